//! Each notice has its kind, and the choices that it offers answer it.

use serde_json::Value;

use crate::support::*;

fn notices_of(arguments: &[&str], table: &str) -> Vec<Value> {
    run(&[&["fit", "-", "--json"], arguments].concat(), table).json()["notices"].as_array().unwrap().clone()
}

fn find(notices: &[Value], kind: &str) -> Option<Value> {
    notices.iter().find(|notice| notice["kind"] == kind).cloned()
}

#[test]
fn json_holds_what_standard_error_says() {
    let run = run(&["fit", "faulty/cells.csv", "--lat", "0", "--model", "angstrom", "--model", "ridge", "--json"], "");
    let line = |notice: &Value| {
        let label = if notice["is_warning"].as_bool().unwrap() { "warning" } else { "note" };
        // Only the command can name its own options.
        let is_unrecognised = notice["kind"] == "columns-unrecognised";
        let advice = if is_unrecognised { " Use --column or --range to say what they hold." } else { "" };
        format!("{label}: {}{advice}\n", notice["text"].as_str().unwrap())
    };
    let notices = run.json()["notices"].as_array().unwrap().clone();
    assert_eq!(notices.iter().map(line).collect::<String>(), run.errors);
    for kind in ["latitude-in-use", "cells-flagged", "rows-left-out", "not-a-number", "missing-codes", "model-failed"] {
        assert!(find(&notices, kind).is_some(), "no {kind} in {notices:#?}");
    }
}

#[test]
fn doubts_about_the_measurements_have_their_kinds() {
    let climwat = std::fs::read_to_string(table_path("look-alikes/climwat.pen")).unwrap();
    for (kind, arguments, table) in [
        ("suspect-value", &["--lat", "9.2", "--model", "angstrom"][..], &YOLA.replace("15.40", "1.540")[..]),
        ("radiation-computed", &[], &climwat),
        ("uncalibrated", &["--lat", "9.2"], "month,sunshine\n1,8\n2,7\n"),
    ] {
        assert_eq!(find(&notices_of(arguments, table), kind).unwrap()["is_warning"], true, "{kind}");
    }
    assert!(
        notices_of(&["--lat", "9.2", "--model", "angstrom"], YOLA).iter().all(|notice| notice["is_warning"] == false)
    );
}

#[track_caller]
fn answered(kind: &str, table: &str, latitude: &str) -> Run {
    answered_with(0, kind, table, latitude)
}

/// Takes a choice of the notice of `kind`, which must then be gone, and gives the table as it is read now.
#[track_caller]
fn answered_with(choice: usize, kind: &str, table: &str, latitude: &str) -> Run {
    let mut arguments = vec!["--lat", latitude];
    let notice = find(&notices_of(&arguments, table), kind).unwrap_or_else(|| panic!("no {kind}"));
    let chosen = notice["choices"][choice]["arguments"].as_array().unwrap();
    if chosen[0] == "--lat" {
        arguments.clear();
    }
    arguments.extend(chosen.iter().map(|argument| argument.as_str().unwrap()));
    assert_eq!(find(&notices_of(&arguments, table), kind), None);
    run(&[&["table", "-"], &arguments[..]].concat(), table)
}

#[test]
fn a_choice_of_unit_or_column_answers_its_notice() {
    let first = |run: Run, field: &str| run.numbers(field)[0];
    assert_eq!(first(answered("unit-implausible", &YOLA.replace("MJm-2day-1", "W/m²"), "9.2"), "radiation"), 17.8);
    let totals = "month,sunshine,radiation\n1,6,165\n2,6,168\n3,5,186\n";
    assert_near(
        &[first(answered_with(1, "unit-in-doubt", totals, "9.2"), "radiation")],
        &[165.0 * 3.6 / 31.0],
        1e-6,
        "kWh",
    );
    let bright = "date,sunshine,dayl (h),Rs (W/m2)\n2001-03-01,8,12,500\n2001-03-02,2,12,250\n";
    assert_eq!(first(answered("unit-implausible", bright, "9"), "radiation"), 21.6);
    let rivals = "month,sunshine,Rs (MJ),GHI (MJ)\n1,8,18,19\n2,8,19,20\n";
    assert_eq!(first(answered("rival-columns", rivals, "9.2"), "radiation"), 18.0);
    assert_eq!(first(answered_with(1, "rival-columns", rivals, "9.2"), "radiation"), 19.0);

    let swapped = "month,sunshine,tmin,tmax\n1,8,30,20\n2,8,31,21\n";
    assert_eq!(first(answered("temperatures-swapped", swapped, "9.2"), "tmax"), 30.0);
    let cold = "month,tmax,tmin\nJan,32,8\nFeb,29,13\nDec,27,12\n";
    assert_eq!(first(answered("too-warm", cold, "44.9"), "tmax"), 0.0);
    let short_days = "month,tmax,tmin,N (h)\n11,8,1,4.4\n12,5,0,3.6\n";
    assert!(first(answered("role-guessed", short_days, "45"), "sunshine").is_nan());
}

#[test]
fn swapping_temperatures_keeps_their_unit() {
    let knmi_in_tenths = "STN,YYYYMMDD,TX,TN,SQ\n260,20010101,7,27,5\n260,20010102,11,55,9\n";
    assert_eq!(answered("temperatures-swapped", knmi_in_tenths, "52").numbers("tmax"), [2.7, 5.5]);
}

#[test]
fn no_choice_changes_temperatures_that_may_be_sound() {
    let choices =
        |arguments: &[&str], table: &str| find(&notices_of(arguments, table), "too-warm").unwrap()["choices"].clone();
    let cold = "month,tmax,tmin\nJan,32,8\nFeb,29,13\nDec,27,12\n";
    assert_eq!(choices(&["--lat", "44.9"], &cold.replace("tmax", "tmax (°C)")), serde_json::json!([]));
    assert_eq!(choices(&["yola.tsv", "--lat", "44.9"], cold), serde_json::json!([]));
}

#[test]
fn a_choice_can_name_a_header_that_looks_like_an_option() {
    let table = "month,sunshine,-Rs (W/m²)\n1,8,18\n2,8,19\n";
    assert_eq!(answered("unit-implausible", table, "9.2").numbers("radiation"), [18.0, 19.0]);
}

#[test]
fn a_choice_of_dates_or_site_answers_its_notice() {
    let dotted = "date,sunshine\n01.02.2001,8\n03.04.2001,7\n";
    assert_eq!(answered("date-order-guessed", dotted, "9.2").column("date"), ["2001-01-02", "2001-03-04"]);
    let january_h0 = |run: Run| run.numbers("h0")[0];
    let elsewhere = format!("Latitude: 9.2\n{YOLA}");
    assert_near(&[january_h0(answered("latitude-conflict", &elsewhere, "5"))], &[32.375], 0.0005, "at Yola");
    assert!(january_h0(answered("seasons-reversed", YOLA, "-12")) < 32.0);

    let own_sun = find(&notices_of(&["--lat", "20"], OWERRI), "sun-differs").unwrap();
    assert_eq!(own_sun["choices"][0]["arguments"], serde_json::json!(["--table-sun"]));
    assert_eq!(own_sun["choices"][0]["label"], "Use the table's own H₀ and N");
}

#[test]
fn long_term_means_of_unlike_years_are_told() {
    let warnings = |unmeasured_months: usize| {
        let row = |at: usize| {
            let sunshine = 5.0 + (at * 7 % 11) as f64 / 3.0;
            let radiation = 9.0 + 1.3 * sunshine + (at % 3) as f64 / 2.0;
            let radiation = if at < unmeasured_months { String::new() } else { format!("{radiation:.1}") };
            format!("{}-{:02},{sunshine:.1},{radiation}\n", 2001 + at / 12, 1 + at % 12)
        };
        let table = format!("date,sunshine,radiation\n{}", (0..36).map(row).collect::<String>());
        run(&["fit", "-", "--lat=9", "--model=angstrom", "--long-term"], &table).errors
    };
    assert_says(&warnings(9), "In 9 months there is radiation or sunshine, but not both.");
    assert!(!warnings(2).contains("same years"));
}
