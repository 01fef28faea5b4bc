//! Checks the station's name against its position, by the list of towns.

use crate::notice::{Finding, NameDoubt, Notice};
use crate::project::without_near;
use crate::screen::data::name_in_table;
use crate::screen::shared::Context;

/// The study's notices, after any doubt about the name. There is none until the list of towns has come.
pub fn notices_with_name(context: &Context) -> Vec<Notice> {
    let doubt = name_doubt(context);
    // The town's position mends the slip, so one warning is enough.
    let is_slip = matches!(doubt, Some(NameDoubt::FarFromTown { is_slip: true, .. }));
    let is_repeated = |notice: &Notice| is_slip && matches!(notice.finding(), Some(Finding::PositionUnsuited(_)));
    let others = context.study.notices.iter().filter(|notice| !is_repeated(notice)).cloned();
    doubt.map(|doubt| Finding::NameUnsuited(doubt).into()).into_iter().chain(others).collect()
}

fn name_doubt(context: &Context) -> Option<NameDoubt> {
    let site = &context.station.site;
    let (name, position) = (site.name.as_ref().filter(|_| !context.inputs.is_example)?, site.position()?);
    let has_table = context.main.station().is_some();
    let towns = context.files.towns()?;
    let of_table = || {
        let in_table = name_in_table(context.main.document.as_deref()?, &context.choices.reading)?;
        if in_table == *name || position_conflict(context).is_some() {
            return None;
        }
        let NameDoubt::FarFromTown { town, position, elevation, km, .. } =
            towns.name_doubt(&in_table, position, true)?
        else {
            return None;
        };
        Some(NameDoubt::TableElsewhere { name: in_table, town, position, elevation, km })
    };
    towns.name_doubt(without_near(name).unwrap_or(name), position, has_table).or_else(of_table)
}

/// The reader's warning that the table gives another position.
pub fn position_conflict<'a>(context: &Context<'a>) -> Option<&'a Notice> {
    let notices = &context.main.reading.as_ref().ok()?.notices;
    notices.iter().find(|notice| matches!(notice.finding(), Some(Finding::PositionConflict(_))))
}
