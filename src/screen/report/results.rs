//! One station's results: the doubts and the equations, and then the errors and the estimates.

use super::chosen::named;
use super::errors::{by_group, error_tables};
use super::estimates::estimates;
use super::writer::{Writer, impersonal};
use crate::model::{Base, FittedModel};
use crate::notice::Notice;
use crate::present::{Cell, Heading, Table, coefficient_table, origin, regression_table};
use crate::screen::calculator::answer::is_of_ranking;
use crate::screen::calculator::caveats::caveats;
use crate::screen::calculator::naming::notices_with_name;
use crate::screen::calculator::{details, record_change};
use crate::screen::shared::{Block, Context};
use crate::study::Outcome;

pub fn results(writer: &mut Writer, context: &Context, chosen: &[&Outcome]) {
    if let Some(choice) = context.study.overriding_choice() {
        writer.say(format!("The model {} was the author's choice for estimating the radiation.", named(choice)));
    }
    for caveat in caveats(context) {
        writer.notice(&caveat.into());
    }
    let all = notices_with_name(context);
    let notices = || all.iter().filter(|notice| !is_of_ranking(notice));
    for warning in notices().filter(|notice| notice.is_warning) {
        writer.notice(warning);
    }
    if let Some(change) = record_change(context) {
        writer.say(format!("{} shows the change in the record.", writer.next_figure()));
        writer.figure(&change.chart.title, &change.chart);
    }
    equations(writer, context, chosen);
    if context.has_measurements() && !chosen.is_empty() {
        error_tables(writer, context, chosen);
    }
    // Most notes are about the leading model, and have no place in a chapter that leaves it out.
    if chosen.iter().any(|outcome| context.study.is_leading(outcome)) {
        let notes: Vec<String> = notices().filter(|own| !own.is_warning).map(|own| impersonal(&own.text)).collect();
        writer.say(notes.join(" "));
    }
    if context.has_measurements() {
        by_group(writer, context, chosen);
    }
    estimates(writer, context, chosen);
}

fn equations(writer: &mut Writer, context: &Context, chosen: &[&Outcome]) {
    let has_statement = |outcome: &&&Outcome| {
        !matches!(outcome.model.base, Base::Column(_) | Base::Satellite) || outcome.model.factors().is_some()
    };
    let stated: Vec<&Outcome> = chosen.iter().filter(has_statement).copied().collect();
    if stated.is_empty() || context.is_of_place_alone() {
        return;
    }
    writer.subsection("Equations");
    for outcome in &stated {
        equation(writer, context, outcome);
    }
    // An adjusted model has the coefficients of the one that it adjusts.
    let mut fitted: Vec<FittedModel> = Vec::new();
    for model in stated.iter().map(|outcome| &outcome.model).filter(|model| model.is_fitted_equation()) {
        if fitted.iter().all(|known| known.model.id != model.model.id) {
            fitted.push(FittedModel { adjustment: None, ..model.clone() });
        }
    }
    if let (Some(coefficients), Some(regressions)) = (coefficients(context, &fitted), regression_table(&fitted)) {
        writer.say(format!("{} gives each fitted coefficient with its uncertainty.", writer.next_table()));
        writer.table(&format!("Fitted coefficients{}", context.at_site()), &coefficients);
        writer.say(format!(
            "{} shows how well each regression explains the rows that it was fitted to.",
            writer.next_table()
        ));
        writer.table(&regressions.caption, &regressions);
    }
}

fn equation(writer: &mut Writer, context: &Context, outcome: &Outcome) {
    let (model, name) = (&outcome.model, named(outcome));
    for (index, (season, formula)) in model.printed(context.station).into_iter().enumerate() {
        let verb = if model.learnt_count() > 0 { "was fitted as" } else { "was used as" };
        writer.say(match (index, season) {
            (0, None) => format!("{name} {verb}:"),
            (0, Some(season)) => format!("{name} {verb} follows. For {season}:"),
            (_, season) => format!("For {}:", season.unwrap_or_default()),
        });
        writer.formula(&formula);
    }
    if let Some(origin) = origin(context.study, outcome) {
        writer.say(format!("{name} has no equation short enough to print. {}", impersonal(&origin)));
    }
    if let Some(table) = details::influences(context, model) {
        writer.say(format!(
            "{name} has too many terms to print. {} shows which inputs it leans on.",
            writer.next_table()
        ));
        writer.table("The influence of each input on the ridge regression", &table);
    }
    writer.blocks(model.factors().map(details::factors_in_words).into_iter().collect());
    writer.blocks(details::harmonic_tests(model).map(Block::Table).into_iter().collect());
    for doubt in model.doubts() {
        writer.notice(&Notice::from(doubt));
    }
}

/// Those of all the models in one table, each model's set in under its name.
fn coefficients(context: &Context, models: &[FittedModel]) -> Option<Table> {
    let mut whole: Option<Table> = None;
    for model in models {
        let mut table = coefficient_table(context.study, model)?;
        for row in &mut table.rows {
            row.cells[0] = Cell::Text(format!("\u{2003}{}", row.cells[0].shown()));
        }
        let mut title = vec![Cell::text(""); table.headings.len()];
        title[0] = Cell::Text(model.name());
        table.rows.insert(0, title.into());
        table.headings[0] = Heading::named("Model and coefficient");
        match &mut whole {
            Some(whole) => whole.rows.extend(table.rows),
            None => whole = Some(table),
        }
    }
    Some(
        whole?.noted(
            "t and p test whether a coefficient differs from 0. The last two columns are its confidence interval.",
        ),
    )
}
