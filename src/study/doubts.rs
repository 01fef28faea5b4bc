//! What the user should know before trusting a study's answer.

use super::{Outcome, Study};
use crate::score::Scheme;
use crate::station::Notice;
use crate::text::{counted, quoted, up_to};

pub fn doubts(study: &Study) -> Vec<Notice> {
    [no_skill(study), lone_slip(study), baseline_leads(study), rows_lost(study)].into_iter().flatten().collect()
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

/// Models are compared on the rows that they all cover, so a patchy one changes every score.
fn rows_lost(study: &Study) -> Option<Notice> {
    let ranked = || study.outcomes.iter().filter(|outcome| !outcome.is_apart);
    let cover =
        |outcome: &Outcome| study.plan.fitting.iter().filter(|&&row| outcome.estimates[row].is_finite()).count();
    let (scored, covered) = (study.recommended()?.fit.as_ref()?.n, ranked().map(cover).max()?);
    if 20 * scored >= 19 * covered {
        return None;
    }
    let patchiest = ranked().min_by_key(|outcome| cover(outcome))?;
    Some(Notice::note(format!(
        "The errors leave out {} that not every model can estimate, so that all are compared on the same rows. The \
         model {} covers the fewest.",
        counted(covered - scored, study.station.step().noun()),
        quoted(&patchiest.model.name())
    )))
}
