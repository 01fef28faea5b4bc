//! Checks the station's name against its position, by the list of towns.

use crate::notice::{Finding, NameDoubt, Notice};
use crate::project::without_near;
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
    context.files.towns()?.name_doubt(without_near(name).unwrap_or(name), position, has_table)
}
