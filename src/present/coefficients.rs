//! A model's coefficients, with their uncertainty.

use super::borrowed::fitted_elsewhere;
use super::table::{Cell, Heading, Table};
use crate::fit::{Coefficient, Regression};
use crate::model::FittedModel;
use crate::study::Study;
use crate::text::{counted, significant};

/// `None` if the model has no coefficients to list.
pub fn coefficient_table(study: &Study, model: &FittedModel) -> Option<Table> {
    let coefficients = Some(model.coefficients()).filter(|coefficients| !coefficients.is_empty())?;
    let printed: Vec<String> =
        model.equations().iter().flat_map(|(_, equation)| equation.printed_values(&study.station)).collect();
    let columns = if model.is_fitted_equation() { 7 } else { 2 };
    let headings = ["Coefficient", "Value", "Standard error", "t", "p", "95 % from", "95 % to"];
    let row = |(index, coefficient): (usize, &Coefficient)| {
        let decimals = printed.get(index).map_or(4, |text| text.split_once('.').map_or(0, |parts| parts.1.len() as u8));
        let like_value = |value: Option<f64>| Cell::maybe(value, decimals);
        let cells = [
            Cell::Text(match &coefficient.season {
                Some(season) => format!("{}, {season}", coefficient.name),
                None => coefficient.name.clone(),
            }),
            like_value(Some(coefficient.value)),
            like_value(coefficient.se),
            Cell::maybe(coefficient.t, 2),
            Cell::probability(coefficient.p),
            like_value(coefficient.lower),
            like_value(coefficient.upper),
        ];
        cells[..columns].to_vec()
    };
    let headings = headings[..columns].iter().map(|label| Heading::named(label)).collect();
    let table =
        Table::new(&format!("Coefficients of {}", model.name()), headings, coefficients.iter().enumerate().map(row));
    if let Some(origin) = fitted_elsewhere(model) {
        return Some(table.noted(origin));
    }
    let sentence = |(season, regression): (Option<&str>, &Regression)| {
        season.map(|season| format!("{season}: ")).unwrap_or_default() + &regression_sentence(regression)
    };
    Some(table.noted(regressions(model).into_iter().map(sentence).collect::<Vec<_>>().join(" ")))
}

/// Each fitted equation's, with its season if it has one.
fn regressions(model: &FittedModel) -> Vec<(Option<&str>, &Regression)> {
    let equations = model.equations().into_iter();
    equations.filter_map(|(season, equation)| Some((season, &equation.calibration.as_ref()?.regression))).collect()
}

/// One row for each fitted equation; `None` if there is none.
pub fn regression_table(models: &[FittedModel]) -> Option<Table> {
    let mut rows = Vec::new();
    for model in models {
        for (season, regression) in regressions(model) {
            let mut cells = vec![
                Cell::Text(model.name() + &season.map(|season| format!(": {season}")).unwrap_or_default()),
                Cell::text(regression.quantity),
                Cell::Number(regression.n as f64, 0),
            ];
            cells.extend([regression.r, regression.r2, regression.adjusted_r2].map(|value| Cell::maybe(value, 3)));
            cells.extend([Cell::significant(regression.se, 3), Cell::probability(regression.p)]);
            rows.push(cells);
        }
    }
    let headings = ["Model", "Of", "n", "r", "R²", "Adjusted R²", "SE", "p"].map(Heading::named).into();
    let note = "Of the quantity that was fitted, K or H. SE is the standard error of the residuals, in MJ/m² per day for \
                H, and p is that of the F-test. For an equation with no constant, that test is against zero and not \
                the mean, and R² is less than r².";
    (!rows.is_empty()).then(|| Table::new("Statistics of the regressions", headings, rows.into_iter()).noted(note))
}

fn regression_sentence(regression: &Regression) -> String {
    let number = |value: Option<f64>| Cell::maybe(value, 4).shown();
    let p = Cell::probability(regression.p).shown();
    format!(
        "Regression of {} on {}: r = {}, R² = {}, adjusted R² = {}, standard error = {}{}, F-test p {}{p}.",
        regression.quantity,
        counted(regression.n, "row"),
        number(regression.r),
        number(regression.r2),
        number(regression.adjusted_r2),
        regression.se.map_or("–".to_owned(), |se| significant(se, 4)),
        if regression.quantity == "H" { " MJ/m² per day" } else { "" },
        if p.starts_with('<') { "" } else { "= " },
    )
}
