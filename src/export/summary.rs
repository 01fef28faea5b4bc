//! A study's answer in words, its coefficients, and the whole of it as text or JSON.

use serde::Serialize;

use super::{Cell, ErrorColumns, Heading, RadiationUnit, Table, error_table, left_out_models};
use crate::fit::{Coefficient, Regression};
use crate::model::{FittedModel, Notation};
use crate::score::{Scheme, Statistics, Years};
use crate::study::{Failure, Outcome, Study};
use crate::text::{counted, fixed, significant};

/// What the held-out statistics are of, such as "months it was not fitted to".
pub fn held_out_rows(study: &Study) -> String {
    match study.plan.scheme {
        _ if !study.plan.test.is_empty() => {
            format!("the test years, {}", Years::of_rows(&study.station, &study.plan.test))
        }
        Scheme::YearBlocks => "years it was not fitted to".to_owned(),
        Scheme::Months => "months it was not fitted to".to_owned(),
        Scheme::RowBlocks => "rows it was not fitted to".to_owned(),
    }
}

/// How far to trust the leading model, as the words before, within and after the figure that matters.
pub fn answer(study: &Study, leading: &Outcome, unit: RadiationUnit) -> [String; 3] {
    let figure = |statistics: &Statistics| {
        let percent = statistics.rmse_percent.map(|percent| format!(" ({} %)", fixed(percent, 1)));
        unit.amount(statistics.rmse) + &percent.unwrap_or_default()
    };
    match (&leading.validation, &leading.fit) {
        (Some(statistics), _) if leading.model.learnt_count() > 0 => [
            format!("Typical error (RMSE) on {}: ", held_out_rows(study)),
            figure(statistics),
            format!(".{}", near_tie(study, unit).unwrap_or_default()),
        ],
        (Some(statistics), _) => [
            "Typical error (RMSE) against your measurements: ".to_owned(),
            figure(statistics),
            ". It was not fitted to them.".to_owned(),
        ],
        (None, Some(statistics)) => [
            "Error (RMSE) on the rows fitted: ".to_owned(),
            figure(statistics),
            ". There are too few rows to test it on others, so expect worse.".to_owned(),
        ],
        (None, None) => [
            "These estimates are ".to_owned(),
            "uncalibrated".to_owned(),
            ": with no measured radiation here, nothing was fitted and the error at this site is unknown.".to_owned(),
        ],
    }
}

fn near_tie(study: &Study, unit: RadiationUnit) -> Option<String> {
    let (chosen, rival) = (study.recommended()?, &study.outcomes[study.recommendation?.near_tie?]);
    let (name, rmse) = (rival.model.name(), unit.number(rival.fold_rmse?));
    let rows = counted(chosen.fit.as_ref()?.n, study.station.step().noun());
    Some(match rival.fold_rmse < chosen.fold_rmse {
        _ if !study.plan.test.is_empty() => format!(" Within the fitting years it is a near tie with {name}."),
        true => format!(" It is a near tie: {name} gives {rmse}, too small a gain to tell from chance with {rows}."),
        false => format!(" It is a near tie with {name}, which gives {rmse}."),
    })
}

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

/// The answer, the error table and each equation, for a terminal.
pub fn study_text(study: &Study) -> String {
    let unit = RadiationUnit::Mj;
    let equation = |outcome: &Outcome| match outcome.model.printed(&study.station) {
        Some(formula) => formula.written(Notation::Text),
        None => outcome.model.name(),
    };
    let mut sections = Vec::new();
    if let Some(leading) = study.leading() {
        let role = if study.recommended().is_some() { "Recommended" } else { "Using" };
        sections.push(format!(
            "{role}: {}\n{}\n{}\n",
            leading.model.id(),
            equation(leading),
            answer(study, leading, unit).concat()
        ));
    }
    if !study.plan.fitting.is_empty() {
        let columns = ErrorColumns { is_held_out: !study.plan.test.is_empty(), ..ErrorColumns::default() };
        let id = |outcome: &Outcome| outcome.model.id();
        sections.extend(
            [error_table(study, columns, id)].iter().chain(&left_out_models(study, columns, id)).map(Table::to_text),
        );
    }
    for outcome in &study.outcomes {
        let table = coefficient_table(study, &outcome.model)
            .filter(|_| outcome.model.regression().is_some() || outcome.model.factors().is_some());
        let cautions: String = outcome.model.cautions().iter().map(|caution| format!("{caution}\n")).collect();
        sections.push(format!(
            "{}: {}\n{}{cautions}",
            outcome.model.id(),
            equation(outcome),
            table.map(|table| table.to_text()).unwrap_or_default()
        ));
    }
    sections.join("\n")
}

/// Everything at full precision, with `null` for an undefined value.
pub fn study_json(study: &Study) -> String {
    #[derive(Serialize)]
    struct Whole<'a> {
        recommended: Option<String>,
        models: Vec<OneModel<'a>>,
        failures: &'a [Failure],
    }
    #[derive(Serialize)]
    struct OneModel<'a> {
        id: String,
        name: String,
        equation: Option<String>,
        coefficients: Vec<Coefficient>,
        regression: Option<&'a Regression>,
        fit: &'a Option<Statistics>,
        validation: &'a Option<Statistics>,
        ranked: bool,
        cautions: Vec<String>,
    }
    let models = study.outcomes.iter().map(|outcome| OneModel {
        id: outcome.model.id(),
        name: outcome.model.name(),
        equation: outcome.model.printed(&study.station).map(|formula| formula.written(Notation::Text)),
        coefficients: outcome.model.coefficients(),
        regression: outcome.model.regression(),
        fit: &outcome.fit,
        validation: &outcome.validation,
        ranked: !outcome.is_apart,
        cautions: outcome.model.cautions(),
    });
    let recommended = study.recommended().map(|outcome| outcome.model.id());
    let whole = Whole { recommended, models: models.collect(), failures: &study.failures };
    serde_json::to_string_pretty(&whole).expect("every key is text") + "\n"
}
