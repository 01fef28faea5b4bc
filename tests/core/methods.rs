//! Validation, intervals, formulas and filling, on synthetic records whose truth is known.

use clearness::station::{Averaging, Variable};
use clearness::study::{Origin, Settings, Study};

use crate::support::*;

const SIX_YEARS: usize = 2191;
const RADIATION: usize = 3;
const SUNSHINE: usize = 2;

fn run_on(days: &[(chrono::NaiveDate, [f64; 4])], settings: &Settings) -> Study {
    Study::run(&read(&days_csv(days), "45").station, settings).unwrap()
}

#[test]
fn the_true_equation_is_recovered_and_ridge_does_not_chase_noise() {
    let study = run_on(&synthetic_days(SIX_YEARS, 0.1), &Settings::default());
    let truth = outcome(&study, "angstrom");
    assert_near(&coefficients(truth), &[0.2, 0.55], 0.005, "a and b");
    assert!(held_out_rmse(study.recommended().unwrap()) <= held_out_rmse(truth));
    assert!(held_out_rmse(outcome(&study, "ridge")) < 1.1 * held_out_rmse(truth));
}

#[test]
fn test_years_reach_no_fit_interval_or_choice() {
    let days = synthetic_days(SIX_YEARS, 0.1);
    let mut spoilt = days.clone();
    spoilt[1461..].iter_mut().for_each(|day| day.1[RADIATION] *= 0.6);
    let mut settings = settings("ridge hargreaves-samani bristow-campbell");
    (settings.adjustments, settings.test) = (vec!["fourier".into()], "2005-2006".into());
    let [plain, spoilt] = [days, spoilt].map(|days| run_on(&days, &settings));
    assert_eq!(plain.recommended().unwrap().model.id(), spoilt.recommended().unwrap().model.id());
    for own in &plain.outcomes {
        let other = outcome(&spoilt, &own.model.id());
        assert!(plain.estimates(own) == spoilt.estimates(other), "{}", own.model.id());
        assert!(held_out_rmse(other) > held_out_rmse(own));
    }
}

#[test]
fn a_backward_test_fits_the_late_years() {
    let mut days = synthetic_days(SIX_YEARS, 0.0);
    days[..730].iter_mut().for_each(|day| day.1[RADIATION] *= 0.8);
    let mut settings = settings("angstrom");
    (settings.train, settings.test) = ("2003-2006".into(), "2001-2002".into());
    let study = run_on(&days, &settings);
    let tested = study.outcomes[0].validation.as_ref().unwrap();
    assert_near(&coefficients(&study.outcomes[0]), &[0.2, 0.55], 0.0005, "a and b");
    assert_near(&[tested.n as f64, tested.mpe.unwrap()], &[730.0, 25.0], 0.05, "1/0.8 too high");
}

#[test]
fn intervals_cover_nine_in_ten_and_widen_with_the_sun() {
    let mut settings = settings("angstrom");
    settings.test = "2005-2006".into();
    let study = run_on(&synthetic_days(SIX_YEARS, 0.1), &settings);
    let intervals: Vec<(f64, f64)> =
        study.estimates(&study.outcomes[0]).iter().map(|estimate| estimate.unwrap().interval.unwrap()).collect();
    let tested = intervals.iter().zip(study.station.values(Variable::Radiation)).skip(1461);
    let covered = tested.filter(|((lower, upper), measured)| (lower..=upper).contains(measured)).count();
    assert_near(&[covered as f64 / 730.0], &[0.9], 0.04, "coverage");
    let width = |day: usize| intervals[day].1 - intervals[day].0;
    assert!(width(172) > 3.0 * width(355));
}

#[test]
fn a_patchy_model_is_set_apart_and_does_not_shrink_the_rest() {
    let mut days = synthetic_days(SIX_YEARS, 0.1);
    days[800..].iter_mut().for_each(|day| day.1[SUNSHINE] = f64::NAN);
    let study = run_on(&days, &settings("angstrom hargreaves-samani"));
    assert!(outcome(&study, "angstrom").is_apart);
    assert_eq!(study.recommended().unwrap().fit.as_ref().unwrap().n, SIX_YEARS);
}

#[test]
fn a_model_that_cannot_run_gives_its_reason_and_the_others_go_on() {
    let table = "month,tmax,tmin,sunshine,radiation\n1,9,-1,3,5\n2,9,1,4,8\n3,9,2,5,12\n4,9,3,7,17\n";
    let study = study(&read(table, "45"), "angstrom tmax sunshine-cubic sunshine-rh temperature-ratio ridge");
    let reason = |id: &str| &study.failures.iter().find(|failure| failure.id == id).unwrap().reason;
    assert_eq!(study.recommended().unwrap().model.id(), "angstrom");
    assert_says(reason("tmax"), "constant");
    assert_says(reason("sunshine-cubic"), "at least 5 rows");
    assert_says(reason("sunshine-rh"), "needs humidity");
    assert_says(reason("temperature-ratio"), "Tmin above 0");
    assert_says(reason("ridge"), "daily rows");
}

#[test]
fn a_published_set_is_never_recommended_over_a_fit() {
    let study = study(&read(OWERRI, ""), "angstrom sunshine-tmax@owerri");
    assert_eq!(study.outcomes[0].model.id(), "sunshine-tmax@owerri");
    assert_eq!(study.recommended().unwrap().model.id(), "angstrom");
}

#[test]
fn estimates_stay_within_h0_and_say_when_they_leave_the_fitted_range() {
    let study = study(&read(YOLA, "9.2"), "tmax angstrom@0.9,0.9");
    let capped = study.estimates(outcome(&study, "angstrom@0.9,0.9"))[0].unwrap();
    assert!(capped.is_capped);
    assert_near(&[capped.value], &[32.375], 0.0005, "January's H₀");

    let other = read("month,tmax\nJan,34\nFeb,47\n", "9.2").station;
    let applied = study.apply(outcome(&study, "tmax"), &other).unwrap();
    assert_near(&[applied[0].unwrap().value], &[32.375 * (-0.0675 + 0.0163 * 34.0)], 0.06, "the printed fit");
    assert_eq!(applied.iter().map(|estimate| estimate.unwrap().is_extrapolated).collect::<Vec<_>>(), [false, true]);
}

#[test]
fn a_month_needs_enough_days() {
    let mut days = synthetic_days(59, 0.0);
    days[31..40].iter_mut().for_each(|day| day.1[RADIATION] = f64::NAN);
    let mean = |days: &[(_, [f64; 4])]| days.iter().map(|day| day.1[RADIATION]).sum::<f64>() / days.len() as f64;
    let station = read(&days_csv(&days), "45").station;
    for (needed, february) in [(20, f64::NAN), (19, mean(&days[40..]))] {
        let months = station.prepared(Averaging::Months, needed);
        assert_near(months.values(Variable::Radiation), &[mean(&days[..31]), february], 1e-9, "monthly means");
    }
}

#[test]
fn each_gap_takes_the_best_model_that_its_row_allows() {
    let truth = synthetic_days(SIX_YEARS, 0.02);
    let mut days = truth.clone();
    days[100].1[RADIATION] = f64::NAN;
    (days[101].1[RADIATION], days[101].1[SUNSHINE]) = (f64::NAN, f64::NAN);
    days[200].1[RADIATION] = 0.5;
    days.remove(300);
    let reading = read(&days_csv(&days), "45");
    let study = study(&reading, "angstrom hargreaves-samani");
    let outliers: Vec<_> = study.outliers().iter().map(|outlier| outlier.date).collect();
    assert_eq!(outliers, [reading.station.dates()[200]]);
    assert_eq!(study.filled(&reading.station, &[])[200].origin, Origin::Measured);

    let series = study.filled(&reading.station, &outliers);
    assert_eq!(series.len(), SIX_YEARS);
    let said = |row: usize| (series[row].origin, series[row].model.as_deref(), series[row].original);
    assert_eq!(said(99), (Origin::Measured, None, Some(truth[99].1[RADIATION])));
    assert_eq!(said(100), (Origin::Filled, Some("angstrom"), None));
    assert_eq!(said(101), (Origin::Filled, Some("hargreaves-samani"), None));
    assert_eq!(said(200), (Origin::Replaced, Some("angstrom"), Some(0.5)));
    assert_eq!(said(300), (Origin::Filled, Some("climatology"), None));
    let [found, true_values] =
        [[100, 200].map(|row| series[row].radiation.unwrap()), [100, 200].map(|row| truth[row].1[RADIATION])];
    assert_near(&found, &true_values, 0.5, "the values taken away");
}

#[test]
fn a_model_that_runs_past_h0_fills_a_gap_last_and_says_so() {
    let reading = read("date,tmax,tmin,sunshine\n2001-03-01,30,21,1\n2001-03-02,30,21,11\n", "9.2");
    let filled = |models: &str| {
        let series = study(&reading, models).filled(&reading.station, &[]);
        series.into_iter().map(|row| format!("{} {}", row.model.unwrap(), row.remark)).collect::<Vec<_>>()
    };
    assert_eq!(filled("angstrom@0,2"), ["angstrom@0,2 ", "angstrom@0,2 capped"]);
    assert_eq!(filled("angstrom@0,2 angstrom@fao56"), ["angstrom@0,2 ", "angstrom@fao56 "]);
}

#[test]
fn a_slipped_decimal_and_a_model_with_no_skill_are_pointed_out() {
    let said = |table: &str, latitude: &str| -> String {
        study(&read(table, latitude), "angstrom").notices.into_iter().map(|notice| notice.text).collect()
    };
    assert_eq!(said(YOLA, "9.2"), "");
    assert_says(&said(&YOLA.replace("15.40", "1.540"), "9.2"), "Jul for a slip: its measured radiation is 1.54");
    assert_says(&said(YOLA, "-19"), "no better than the mean");
}

fn with_formula(table: &str, formula: &str) -> Result<Study, String> {
    let mut settings = settings("");
    settings.formula = formula.into();
    Study::run(&read(table, "9.2").station, &settings).map_err(|error| error.to_string())
}

#[test]
fn a_formula_can_use_any_column_and_follows_the_rules_of_arithmetic() {
    let rows: String = (1..=12).map(|x| format!("{x},{x},{}\n", 20.0 - 0.05 * f64::from(x * x))).collect();
    let table = format!("month,Dust load (g),radiation\n{rows}");
    for (formula, expected) in [("H = a + b*-Dust_load^2", [20.0, 0.05]), ("H = a/2/2 - b*Dust_load^2^1", [80.0, 0.05])]
    {
        assert_near(&coefficients(&with_formula(&table, formula).unwrap().outcomes[0]), &expected, 1e-8, formula);
    }
}

#[test]
fn a_mistake_in_a_formula_is_named() {
    let (nested, long) = (format!("K = {}a{}", "(".repeat(40), ")".repeat(40)), format!("K = a{}", " + s".repeat(300)));
    for (formula, cause) in [
        ("K = a + b*Sunn", "Sunn"),
        ("K = a*(s", "never closed"),
        ("a + b*s", "K ="),
        (&nested, "32"),
        (&long, "1,000"),
    ] {
        assert_says(&with_formula(YOLA, formula).err().unwrap(), cause);
    }
}

#[test]
fn a_model_that_narrows_the_rows_scored_is_named() {
    let mut days = synthetic_days(1000, 0.1);
    let said = |days: &[_]| -> String {
        let study = run_on(days, &settings("hargreaves-samani angstrom"));
        study.notices.into_iter().map(|notice| notice.text).collect()
    };
    assert!(!said(&days).contains("leave out"));
    days.iter_mut().step_by(5).for_each(|day| day.1[SUNSHINE] = f64::NAN);
    ["leave out 200 days", "“Ångström–Prescott” covers the fewest"]
        .iter()
        .for_each(|part| assert_says(&said(&days), part));
}
