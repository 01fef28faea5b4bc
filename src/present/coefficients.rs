//! A model's coefficients, with their uncertainty.

use super::table::{Cell, Heading, Table};
use crate::fit::{Coefficient, Regression};
use crate::model::FittedModel;
use crate::study::Study;
use crate::text::{counted, significant};

/// `None` if the model has no coefficients to list.
pub fn coefficient_table(study: &Study, model: &FittedModel) -> Option<Table> {
    let coefficients = Some(model.coefficients()).filter(|coefficients| !coefficients.is_empty())?;
    let printed = model.equation().map(|equation| equation.printed_values(&study.station)).unwrap_or_default();
    let columns = if model.regression().is_some() { 7 } else { 2 };
    let headings = ["Coefficient", "Value", "Standard error", "t", "p", "95 % from", "95 % to"];
    let row = |(index, coefficient): (usize, &Coefficient)| {
        let decimals = printed.get(index).map_or(4, |text| text.split_once('.').map_or(0, |parts| parts.1.len() as u8));
        let like_value = |value: Option<f64>| Cell::maybe(value, decimals);
        let cells = [
            Cell::text(&coefficient.name),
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
    Some(table.noted(model.regression().map(regression_sentence).unwrap_or_default()))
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
