//! A step or a drift in the record: what it is, its plot, and the offer to fit on either side.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::plots::change_chart;
use crate::chart::Chart;
use crate::notice::{Choice, Finding, Notice};
use crate::screen::shared::plotting::place_of;
use crate::screen::shared::{Context, Told};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct RecordChange {
    pub told: Told,
    pub chart: Rc<Chart>,
}

pub fn tells_of_change(notice: &Notice) -> bool {
    matches!(notice.finding(), Some(Finding::RecordChanged { .. }))
}

pub fn record_change(context: &Context) -> Option<RecordChange> {
    let notice = context.study.notices.iter().find(|notice| tells_of_change(notice))?.clone();
    // The buttons stay once one is pressed, so that the other side is a press away.
    let mut answers = notice.answers();
    for answer in &mut answers {
        answer.is_in_use = answer.choice == Choice::FitOn(context.choices.settings.train.clone());
    }
    let chart = Chart { place: place_of(context.station), ..change_chart(context.study.change.as_ref()?) };
    Some(RecordChange { told: Told { notice, answers, offers_pointing: false }, chart: Rc::new(chart) })
}
