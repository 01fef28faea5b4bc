//! What the user should know before trusting a study's answer.

use super::Study;
use crate::score::Scheme;
use crate::station::Notice;
use crate::text::{quoted, up_to};

pub fn doubts(study: &Study) -> Vec<Notice> {
    [no_skill(study), lone_slip(study), baseline_leads(study)].into_iter().flatten().collect()
}

fn no_skill(study: &Study) -> Option<Notice> {
    (study.recommended()?.validation.as_ref()?.r2? <= 0.0).then(|| {
        Notice::warning(
            "On rows held out, this does no better than the mean of the measurements. Check the latitude and its sign, \
             and each column's role and unit.",
        )
    })
}

/// An outlier that alone makes over half the squared error, as a slipped decimal does in a short table.
fn lone_slip(study: &Study) -> Option<Notice> {
    let held_out = study.recommended()?.held_out.as_ref()?;
    let squared = |&row: &usize| (held_out[row] - study.measured()[row]).powi(2);
    let squares = || study.plan.fitting.iter().map(|row| (squared(row), *row)).filter(|miss| miss.0.is_finite());
    let (worst, row) = squares().max_by(|a, b| a.0.total_cmp(&b.0))?;
    let date = study.station.dates[row];
    let is_dominant = 2.0 * worst > squares().map(|miss| miss.0).sum::<f64>();
    (is_dominant && study.outliers().iter().any(|outlier| outlier.date == date)).then(|| {
        Notice::warning(format!(
            "Most of this error comes from {}, where the measurement is {} MJ/m² per day. Check that row for a slip.",
            date.in_words(),
            up_to(study.measured()[row], 2)
        ))
    })
}

fn baseline_leads(study: &Study) -> Option<Notice> {
    let best = &study.outcomes.first()?.model;
    (best.is_baseline() && !study.recommended()?.model.is_baseline() && study.plan.scheme != Scheme::YearBlocks).then(|| {
        Notice::note(format!(
            "The model {} scores best but is only a baseline: it draws a curve through these measurements, and cannot \
             tell one year's weather from another's.",
            quoted(&best.name())
        ))
    })
}
