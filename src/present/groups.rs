//! Errors by season, month or year, as tables.

use super::scored::held_out_rows;
use super::statistics::ErrorColumns;
use super::table::{Cell, Heading, Table};
use super::unit::RadiationUnit;
use crate::study::{Group, GroupScore, Grouping, Outcome, Study};
use crate::text::capitalised;

/// The error table of each group in turn, best first; `label` names each model.
pub fn group_table(
    study: &Study,
    (grouping, groups): (Grouping, &[Group]),
    columns: ErrorColumns,
    label: fn(&Outcome) -> String,
) -> Table {
    let noun = grouping.noun();
    let mut headings =
        vec![Heading::new(&capitalised(noun), noun), Heading::new("Model", "model"), Heading::new("Rank", "rank")];
    headings.extend(columns.headings(&held_out_rows(study)));
    let labels: Vec<String> = study.outcomes.iter().filter(|outcome| !outcome.is_apart).map(label).collect();
    let mut rows = Vec::new();
    for group in groups {
        let mut scores: Vec<(&GroupScore, &String)> = group.models.iter().zip(&labels).collect();
        scores.sort_by_cached_key(|(score, _)| score.rank.unwrap_or(usize::MAX));
        for (score, label) in scores {
            let first = vec![Cell::text(&group.name), Cell::text(label), Cell::maybe(score.rank.map(|n| n as f64), 0)];
            rows.push([first, columns.cells(&score.validation, &score.fit)].concat());
        }
    }
    let note = format!("{} Ranks are by held-out RMSE.", columns.note(&format!("each {noun}'s rows")));
    Table::new(&format!("Ranks and errors by {noun}"), headings, rows.into_iter()).noted(note)
}

/// The held-out RMSE with its rank among `shown`, and the bias, of those models in each group.
pub fn matrices(study: &Study, by: (Grouping, &[Group]), shown: &[&Outcome], unit: RadiationUnit) -> [Table; 2] {
    let ids: Vec<String> = shown.iter().map(|outcome| outcome.model.id()).collect();
    let rmse = |group: &Group, score: &GroupScore| {
        let (Some(errors), Some(rank)) = (&score.validation, score.rank) else { return Cell::maybe(None, 0) };
        let is_better = |other: &&GroupScore| ids.contains(&other.id) && other.rank.is_some_and(|other| other < rank);
        Cell::Ranked(unit.convert(errors.rmse), unit.decimals(), 1 + group.models.iter().filter(is_better).count())
    };
    let bias = |_: &Group, score: &GroupScore| {
        unit.signed_cell(score.validation.as_ref().map_or(f64::NAN, |errors| errors.mbe))
    };
    let noun = by.0.noun();
    let rows = match by.0 {
        Grouping::Year if !study.plan.test.is_empty() => "rows left out of the fit".to_owned(),
        _ => held_out_rows(study),
    };
    let basis = format!("{}, each on {rows}.", unit.label());
    [
        matrix(&format!("RMSE and rank by {noun}"), by, shown, &rmse).noted(format!(
            "{basis} In brackets is its rank among these models, before rounding: 1 is the best in that {noun}."
        )),
        matrix(&format!("Bias (MBE) by {noun}"), by, shown, &bias).noted(format!("{basis} Positive means too high.")),
    ]
}

/// Whichever are fewer, the groups or the models, go across.
fn matrix(
    caption: &str,
    (grouping, groups): (Grouping, &[Group]),
    shown: &[&Outcome],
    cell: &dyn Fn(&Group, &GroupScore) -> Cell,
) -> Table {
    let at = |group: usize, model: usize| {
        let (group, id) = (&groups[group], shown[model].model.id());
        group.models.iter().find(|score| score.id == id).map_or(Cell::maybe(None, 0), |score| cell(group, score))
    };
    let group_names: Vec<String> = groups.iter().map(|group| group.name.clone()).collect();
    let model_names: Vec<String> = shown.iter().map(|outcome| outcome.model.name()).collect();
    let groups_go_across = groups.len() <= shown.len().max(4);
    let (corner, down, across) = if groups_go_across {
        ("Model".to_owned(), model_names, group_names)
    } else {
        (capitalised(grouping.noun()), group_names, model_names)
    };
    let row = |(row, name): (usize, &String)| {
        let cells = (0..across.len()).map(|column| if groups_go_across { at(column, row) } else { at(row, column) });
        [Cell::text(name)].into_iter().chain(cells).collect::<Vec<_>>()
    };
    let headings = [&corner].into_iter().chain(&across).map(|label| Heading::named(label)).collect();
    Table::new(caption, headings, down.iter().enumerate().map(row))
}
