//! Against SciPy and statsmodels, whose results tests/reference/independent.py writes.

use clearness::score::Statistics;
use clearness::study::Study;
use clearness::table;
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

fn debilt(models: &Value) -> Option<Study> {
    let mut options = options("52.1");
    // Not its height, but enough for Annandale's correction to show.
    options.elevation = "1000".into();
    let reading = table::read(&[open(real_path("stations/debilt.csv")?)], &options).unwrap();
    Some(study(&reading, &models.as_object().unwrap().keys().cloned().collect::<Vec<_>>().join(" ")))
}

#[test]
fn every_daily_form_agrees_with_scipy_at_de_bilt() {
    for (id, expected) in reference()["debilt"].as_object().unwrap() {
        // Alone, so that it is scored on its own rows.
        let Some(study) = debilt(&serde_json::json!({ id: null })) else { return };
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

#[test]
fn the_fixed_forms_agree_with_numpy_at_de_bilt() {
    let expected = &reference()["debilt_fixed"];
    let Some(study) = debilt(expected) else { return };
    for (id, rmse) in expected.as_object().unwrap() {
        assert_near(&[fit_rmse(outcome(&study, id))], &[rmse.as_f64().unwrap()], 1e-9, id);
    }
}

#[test]
fn ridge_agrees_with_numpy_on_the_rows_fitted_and_on_those_held_out() {
    let Some(study) = debilt(&serde_json::json!({ "ridge": null })) else { return };
    let ridge = outcome(&study, "ridge");
    assert_near(&[fit_rmse(ridge), held_out_rmse(ridge)], &numbers(&reference()["debilt_ridge"]), 1e-8, "ridge");
}

#[test]
fn a_typed_formula_finds_scipys_solution_with_no_starting_values() {
    const BRISTOW: &str = "K = a*(1 - exp(-b*D^c))";
    let typed = |station: &str, latitude: &str, formula: &str| {
        let source = open(real_path(&format!("stations/{station}.csv"))?);
        let mut settings = settings("");
        settings.formula = formula.into();
        let study = Study::run(&table::read(&[source], &options(latitude)).unwrap().station, &settings).unwrap();
        Some((coefficients(outcome(&study, "formula")), study.outcomes[0].model.regression()?.se?))
    };
    let expected = reference();
    let Some((power, _)) = typed("debilt", "52.1", "K = a + b*s^c") else { return };
    assert_near(&power, &numbers(&expected["debilt"]["sunshine-power"]["values"]), 1e-5, "a power");
    let (dry, _) = typed("maricopa", "33.069", BRISTOW).unwrap();
    assert_near(&dry, &numbers(&expected["maricopa_bristow"]["values"]), 1e-4, "in a dry climate");
    // Here there is no finite minimum and each search stops somewhere else, so only the depth reached can be compared.
    let (_, cloudy) = typed("debilt", "52.1", BRISTOW).unwrap();
    assert!(cloudy <= expected["debilt_unbounded"]["regression_se"].as_f64().unwrap(), "{cloudy}");
}

#[test]
fn harmonics_are_added_while_statsmodels_finds_them_significant() {
    let Some(path) = real_path("stations/anguededou.csv") else { return };
    let id = "hargreaves-samani@fao56-inland+fourier";
    let mut settings = settings(id);
    settings.train = "1978-1986".into();
    let study = Study::run(&table::read(&[open(path)], &options("5.38")).unwrap().station, &settings).unwrap();
    assert_near(&coefficients(outcome(&study, id))[1..], &numbers(&reference()["anguededou_fourier"]), 1e-9, id);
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
