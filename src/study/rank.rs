//! Scores the models on the same rows, and puts them in order.

use super::outcome::{Outcome, ScoredRows};
use crate::model::{Base, Validated};
use crate::sample::{self, pick};
use crate::score::{Candidate, Plan, Recommendation, Scheme, Statistics, recommend};
use crate::station::{Station, Step, Variable};

/// In this order, these win a tie with forms that have as many coefficients.
const BEST_KNOWN: [&str; 2] = ["angstrom", "hargreaves-samani"];
/// In mean squared error. At real stations, a slighter lead of `world` over `ridge` did not last into later years.
const RIDGE_MARGIN: f64 = 1.04;

pub struct Ranking {
    pub outcomes: Vec<Outcome>,
    pub recommendation: Option<Recommendation>,
    pub scored: ScoredRows,
    pub best_year_round: Option<(String, f64)>,
}

/// `year_round` are the models that were fitted by season, fitted again for the whole year. They are not ranked.
pub fn rank(models: Vec<Validated>, year_round: &[Validated], plan: &Plan, station: &Station) -> Ranking {
    let measured = station.values(Variable::Radiation);
    let (fitting, is_apart) = common_rows(&models, &plan.fitting, &vec![false; models.len()]);
    let (test, is_apart_in_test) = common_rows(&models, &plan.test, &is_apart);
    let compare =
        |estimates: &[f64], rows: &[usize]| Statistics::compare(&pick(estimates, rows), &pick(measured, rows));
    let mut is_common = vec![false; station.len()];
    for &row in &fitting {
        is_common[row] = true;
    }
    let mut folds = plan.folds.clone();
    for fold in &mut folds {
        fold.retain(|&row| is_common[row]);
    }

    let validation = |twin: &Validated, fitting: &[usize], test: &[usize]| {
        if plan.test.is_empty() { compare(twin.held_out.as_ref()?, fitting) } else { compare(&twin.estimates, test) }
    };
    let rival = |twin: &Validated| {
        let errors = validation(twin, &fitting, &test).filter(|_| twin.model.wild_curve().is_none())?;
        let covers_all = errors.n == if plan.test.is_empty() { fitting.len() } else { test.len() };
        covers_all.then(|| (twin.model.name(), errors.rmse))
    };
    let best_year_round = year_round.iter().filter_map(rival).min_by(|a, b| a.1.total_cmp(&b.1));

    let mut ranked: Vec<(Outcome, bool)> = Vec::new();
    for (index, Validated { model, estimates, held_out }) in models.into_iter().enumerate() {
        let own_fitting = if is_apart[index] { &plan.fitting } else { &fitting };
        let own_test = if is_apart_in_test[index] { &plan.test } else { &test };
        let in_folds = held_out.as_ref().and_then(|held_out| compare(held_out, own_fitting));
        let twin = year_round.iter().find(|twin| twin.model.id() == model.id());
        let outcome = Outcome {
            year_round_rmse: twin.and_then(|twin| validation(twin, own_fitting, own_test)).map(|errors| errors.rmse),
            fit: compare(&estimates, own_fitting),
            fold_rmse: in_folds.as_ref().map(|statistics| statistics.rmse),
            validation: if plan.test.is_empty() { in_folds } else { compare(&estimates, own_test) },
            is_apart: is_apart_in_test[index],
            model,
            estimates,
            held_out,
        };
        ranked.push((outcome, is_apart[index]));
    }
    let error = |outcome: &Outcome| outcome.validation.as_ref().map_or(f64::INFINITY, |statistics| statistics.rmse);
    ranked.sort_by(|(a, _), (b, _)| a.is_apart.cmp(&b.is_apart).then(error(a).total_cmp(&error(b))));

    let candidate = |(index, (outcome, is_apart)): (usize, &(Outcome, bool))| {
        let coefficients = Some(outcome.model.learnt_count()).filter(|&count| count > 0 && !is_apart)?;
        let held_out = outcome.held_out.as_ref()?;
        let mse = |rows: &Vec<usize>| sample::mean(rows.iter().map(|&row| (held_out[row] - measured[row]).powi(2)));
        let form = outcome.model.model.form.map(|form| form.id);
        Some(Candidate {
            index,
            // Its network has more weights than any other model has coefficients.
            coefficients: if outcome.model.world().is_some() { usize::MAX } else { coefficients },
            strangeness: BEST_KNOWN.iter().position(|&id| Some(id) == form).unwrap_or(BEST_KNOWN.len()),
            mse: outcome.fold_rmse?.powi(2),
            fold_mses: folds.iter().map(mse).collect(),
        })
    };
    let candidates: Vec<Candidate> = ranked.iter().enumerate().filter_map(candidate).collect();
    let outcomes: Vec<Outcome> = ranked.into_iter().map(|(outcome, _)| outcome).collect();
    let recommendation = recommend(&eligible(candidates, &outcomes, plan, station.step()));
    Ranking { outcomes, recommendation, scored: ScoredRows { fitting, test }, best_year_round }
}

/// Those that may be recommended. Held-out errors from a short record cannot show all that is wrong with a model.
fn eligible(mut candidates: Vec<Candidate>, outcomes: &[Outcome], plan: &Plan, step: Step) -> Vec<Candidate> {
    let model = |candidate: &Candidate| &outcomes[candidate.index].model;
    let is_world = |candidate: &Candidate| model(candidate).world().is_some();
    let is_plain_world = |candidate: &Candidate| is_world(candidate) && model(candidate).adjustment.is_none();
    // The atlas is the worldwide model with a better start, which matters only until years have been measured.
    let is_atlas = |candidate: &Candidate| model(candidate).atlas().is_some();
    let is_preferred = |candidate: &Candidate| is_world(candidate) && is_atlas(candidate) != plan.is_long();
    if candidates.iter().any(is_preferred) {
        candidates.retain(|candidate| is_preferred(candidate) || !is_world(candidate));
    }
    // Fewer coefficients win a tie because they carry over better to other years. With a year or two to fit on, so
    // does what was learnt elsewhere.
    let best = candidates.iter().min_by(|a, b| a.mse.total_cmp(&b.mse));
    let leads_short_record = plan.scheme != Scheme::YearBlocks && best.is_some_and(is_plain_world);
    let is_close_ridge = |candidate: &Candidate| {
        matches!(model(candidate).base, Base::Ridge(_))
            && best.is_some_and(|best| candidate.mse < RIDGE_MARGIN * best.mse)
    };
    let yields_to_ridge = !plan.lacks_seasons && candidates.iter().any(is_close_ridge);
    let is_plain_atlas = |candidate: &Candidate| is_atlas(candidate) && is_plain_world(candidate);
    if plan.lacks_months && !plan.is_long() && candidates.iter().any(is_plain_atlas) {
        candidates.retain(is_plain_atlas);
    } else if step == Step::Monthly || yields_to_ridge {
        candidates.retain(|candidate| !is_world(candidate));
    } else if leads_short_record || (plan.lacks_seasons && candidates.iter().any(is_plain_world)) {
        candidates.retain(is_plain_world);
    }
    let uses_weather = |candidate: &Candidate| !model(candidate).is_baseline();
    let is_tame = |candidate: &Candidate| model(candidate).wild_curve().is_none();
    if candidates.iter().any(|candidate| uses_weather(candidate) && is_tame(candidate)) {
        candidates.retain(is_tame);
    }
    // Within one year, a curve through the neighbouring months scores well yet says nothing of any other year.
    if plan.scheme != Scheme::YearBlocks && candidates.iter().any(uses_weather) {
        candidates.retain(uses_weather);
    }
    candidates
}

/// The rows that all the ranked models can estimate, and for each model whether it is left out of the ranking:
/// because it covers under half the rows, or would leave the rest under a quarter.
fn common_rows(models: &[Validated], rows: &[usize], already_apart: &[bool]) -> (Vec<usize>, Vec<bool>) {
    let covered = |index: usize, rows: &[usize]| sample::present(&models[index].estimates, rows);
    let mut by_cover: Vec<(usize, usize)> =
        (0..models.len()).map(|index| (covered(index, rows).len(), index)).collect();
    by_cover.sort_by(|a, b| b.cmp(a));
    let (mut common, mut is_apart) = (rows.to_vec(), already_apart.to_vec());
    // If only patchy models were chosen, the fullest of them sets the standard.
    let best_cover = by_cover.first().map_or(0, |fullest| fullest.0);
    for (cover, index) in by_cover {
        let narrowed = covered(index, &common);
        is_apart[index] |= 2 * cover < best_cover || 4 * narrowed.len() < best_cover;
        if !is_apart[index] {
            common = narrowed;
        }
    }
    (common, is_apart)
}
