//! Against SciPy and statsmodels, whose results tests/reference/independent.py writes.

use std::path::PathBuf;

use clearness::score::Statistics;
use clearness::study::Study;
use clearness::table::{self, Reading};
use serde_json::Value;

use crate::support::*;

fn reference() -> Value {
    serde_json::from_str(include_str!("../reference/independent.json")).unwrap()
}

fn numbers(list: &Value) -> Vec<f64> {
    list.as_array().unwrap().iter().map(|number| number.as_f64().unwrap()).collect()
}

#[track_caller]
fn assert_fields_agree(found: &Value, expected: &Value) {
    for (field, expected) in expected.as_object().unwrap() {
        let expected = expected.as_f64().unwrap();
        assert_near(&[found[field].as_f64().unwrap()], &[expected], 1e-7 * expected.abs(), field);
    }
}

fn record(path: PathBuf, latitude: &str) -> Reading {
    let mut options = options(latitude);
    // Not its height, but enough for Annandale's correction to show.
    options.elevation = "1000".into();
    table::read(&[open(path)], &options).unwrap()
}

fn synthetic() -> Reading {
    record(table_path("synthetic-days.csv"), "45")
}

fn debilt() -> Reading {
    record(real_path("stations/debilt.csv"), "52.1")
}

fn assert_fitted_forms_agree(reading: &Reading, expected: &Value) {
    for (id, expected) in expected.as_object().unwrap() {
        // Alone, so that it is scored on its own rows.
        let study = study(reading, id);
        let fitted = outcome(&study, id);
        assert_eq!(fitted.model.regression().unwrap().n as u64, expected["n"], "{id}");
        let pairs = numbers(&expected["values"]).into_iter().zip(numbers(&expected["se"]));
        assert_eq!(pairs.len(), fitted.model.coefficients().len());
        for (found, (value, se)) in fitted.model.coefficients().iter().zip(pairs) {
            assert_near(&[found.value, found.se.unwrap()], &[value, se], 0.005 * se, id);
        }
        assert_near(&[held_out_rmse(fitted)], &[expected["held_out_rmse"].as_f64().unwrap()], 1e-5, id);
    }
}

fn assert_fixed_forms_agree(reading: &Reading, expected: &Value) {
    for (id, rmse) in expected.as_object().unwrap() {
        assert_near(&[fit_rmse(outcome(&study(reading, id), id))], &[rmse.as_f64().unwrap()], 1e-9, id);
    }
}

/// On the rows fitted and on those held out.
fn assert_ridge_agrees(reading: &Reading, expected: &Value) {
    let study = study(reading, "ridge");
    let ridge = outcome(&study, "ridge");
    assert_near(&[fit_rmse(ridge), held_out_rmse(ridge)], &numbers(expected), 1e-8, "ridge");
}

fn assert_harmonics_agree(reading: &Reading, fitting_years: &str, expected: &Value) {
    let id = "hargreaves-samani@fao56-inland+fourier";
    let mut settings = settings(id);
    settings.train = fitting_years.into();
    let study = Study::run(&reading.station, &settings).unwrap();
    assert_near(&coefficients(outcome(&study, id))[1..], &numbers(expected), 1e-9, id);
}

const POWER: &str = "K = a + b*s^c";
const BRISTOW: &str = "K = a*(1 - exp(-b*D^c))";

/// A typed formula has no starting values. This gives its coefficients and the regression's standard error.
fn typed(reading: &Reading, formula: &str) -> (Vec<f64>, f64) {
    let mut settings = settings("");
    settings.formula = formula.into();
    let study = Study::run(&reading.station, &settings).unwrap();
    let fitted = outcome(&study, "formula");
    (coefficients(fitted), fitted.model.regression().unwrap().se.unwrap())
}

#[test]
fn every_daily_form_agrees_with_scipy_on_synthetic_days() {
    assert_fitted_forms_agree(&synthetic(), &reference()["synthetic"]);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn every_daily_form_agrees_with_scipy_at_de_bilt() {
    assert_fitted_forms_agree(&debilt(), &reference()["debilt"]);
}

#[test]
fn the_fixed_forms_agree_with_numpy_on_synthetic_days() {
    assert_fixed_forms_agree(&synthetic(), &reference()["synthetic_fixed"]);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn the_fixed_forms_agree_with_numpy_at_de_bilt() {
    assert_fixed_forms_agree(&debilt(), &reference()["debilt_fixed"]);
}

#[test]
fn ridge_agrees_with_numpy_on_synthetic_days() {
    assert_ridge_agrees(&synthetic(), &reference()["synthetic_ridge"]);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn ridge_agrees_with_numpy_at_de_bilt() {
    assert_ridge_agrees(&debilt(), &reference()["debilt_ridge"]);
}

#[test]
fn a_typed_formula_finds_scipys_solution_on_synthetic_days() {
    let (days, expected) = (synthetic(), &reference()["synthetic"]);
    assert_near(&typed(&days, POWER).0, &numbers(&expected["sunshine-power"]["values"]), 1e-5, POWER);
    assert_near(&typed(&days, BRISTOW).0, &numbers(&expected["bristow-campbell"]["values"]), 1e-4, BRISTOW);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn a_typed_formula_finds_scipys_solution_at_real_stations() {
    let (debilt, maricopa) = (debilt(), record(real_path("stations/maricopa.csv"), "33.069"));
    let expected = reference();
    assert_near(&typed(&debilt, POWER).0, &numbers(&expected["debilt"]["sunshine-power"]["values"]), 1e-5, "a power");
    let dry = numbers(&expected["maricopa_bristow"]["values"]);
    assert_near(&typed(&maricopa, BRISTOW).0, &dry, 1e-4, "in a dry climate");
    // Here there is no finite minimum and each search stops somewhere else, so only the depth reached can be compared.
    let (_, cloudy) = typed(&debilt, BRISTOW);
    assert!(cloudy <= expected["debilt_unbounded"]["regression_se"].as_f64().unwrap(), "{cloudy}");
}

#[test]
fn harmonics_are_dropped_until_statsmodels_finds_one_significant_on_synthetic_days() {
    assert_harmonics_agree(&synthetic(), "2001-2004", &reference()["synthetic_fourier"]);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn harmonics_are_dropped_until_statsmodels_finds_one_significant_at_anguededou() {
    let reading = record(real_path("stations/anguededou.csv"), "5.38");
    assert_harmonics_agree(&reading, "1978-1986", &reference()["anguededou_fourier"]);
}

#[test]
fn uncertainty_and_every_statistic_agree_with_statsmodels() {
    let expected = &reference()["owerri"];
    let found = &run(&["fit", "owerri.tsv", "--model", "sunshine-rh", "--json"], "").json()["models"][0];
    (0..3).for_each(|at| assert_fields_agree(&found["coefficients"][at], &expected["coefficients"][at]));
    assert_fields_agree(&found["regression"], &expected["regression"]);
    assert_fields_agree(&found["fit"], &expected["fit"]);
}

#[test]
fn uncertainty_on_days_agrees_with_statsmodels_newey_west() {
    let expected = &reference()["synthetic_unbroken"];
    let days = std::fs::read_to_string(table_path("synthetic-days.csv")).unwrap();
    let rows = days.lines().skip_while(|line| !line.starts_with(expected["first"].as_str().unwrap())).take(90);
    let table = days.lines().nth(1).into_iter().chain(rows).collect::<Vec<_>>().join("\n");
    let fit = |model: &str| run(&["fit", "-", "--lat=45", "--json", model], &table).json();

    let found = &fit("--model=sunshine-tmax")["models"][0]["coefficients"];
    (0..3).for_each(|at| assert_fields_agree(&found[at], &expected["coefficients"][at]));
    assert_near(&[found[2]["p"].as_f64().unwrap()], &[expected["tmax_p"].as_f64().unwrap()], 1e-8, "p");
    let weak = fit("--formula=K = a + b*Tmin");
    let weak = weak["models"].as_array().unwrap().iter().find(|model| model["id"] == "formula").unwrap();
    assert_near(&[weak["regression"]["p"].as_f64().unwrap()], &[expected["tmin_f_p"].as_f64().unwrap()], 1e-8, "F's p");
}

#[test]
fn twelve_rows_get_the_regressions_own_prediction_interval() {
    let run = run(&["estimate", "owerri.tsv", "--model", "sunshine-rh"], "");
    let expected: Vec<Vec<f64>> = reference()["owerri"]["intervals"].as_array().unwrap().iter().map(numbers).collect();
    for (at, end) in ["lower", "upper"].into_iter().enumerate() {
        assert_near(&run.numbers(end), &expected.iter().map(|ends| ends[at]).collect::<Vec<_>>(), 1e-6, end);
    }
}

#[test]
fn the_monthly_forms_and_a_fit_on_h_agree_with_statsmodels() {
    let expected = &reference()["owerri"];
    let reading = read(OWERRI, "");
    let logarithmic = coefficients(outcome(&study(&reading, "sunshine-log"), "sunshine-log"));
    assert_near(&logarithmic, &numbers(&expected["sunshine-log"]), 1e-9, "sunshine-log");

    let mut settings = settings("sunshine-rh");
    settings.fit_on_radiation = true;
    let on_h = coefficients(outcome(&Study::run(&reading.station, &settings).unwrap(), "sunshine-rh"));
    assert_near(&on_h, &numbers(&expected["on_h"]), 1e-9, "on H");

    let by_rule = run(&["fit", "owerri.tsv", "--lat=5.5", "--table-sun", "--model=angstrom-latitude", "--json"], "");
    assert_fields_agree(&by_rule.json()["models"][0]["fit"], &expected["angstrom-latitude"]);
}

#[test]
fn the_critical_t_agrees_with_scipy_at_any_length() {
    for pair in reference()["t_critical"].as_array().unwrap().iter().map(numbers) {
        let values = vec![1.0; pair[0] as usize];
        let found = Statistics::compare(&values, &values).unwrap().t_critical.unwrap();
        assert_near(&[found], &pair[1..], 1e-5, &format!("{} rows", pair[0]));
    }
}
