//! Records and fits that would mislead. The right values of tests/tables/fitting/ were computed with NumPy and FAO-56.

use chrono::Datelike;
use clearness::station::Variable;
use clearness::study::{Settings, Study};

use crate::support::*;

fn fitting_table(name: &str) -> String {
    std::fs::read_to_string(table_path("fitting").join(name)).unwrap()
}

fn default_study(table: &str, latitude: &str) -> Study {
    Study::run(&read(table, latitude).station, &Settings::default()).unwrap()
}

/// The texts of one kind of notice.
fn said(study: &Study, kind: &str) -> String {
    study.notices.iter().filter(|notice| notice.kind() == kind).map(|notice| notice.text.clone()).collect()
}

/// Eight synthetic years with one column multiplied by a factor of the decimal year, and what is said of them.
fn change_in(column: usize, factor: impl Fn(f64) -> f64) -> String {
    let mut days = synthetic_days(2922, 0.2);
    for (date, values) in &mut days {
        values[column] *= factor(f64::from(date.year()) + f64::from(date.month0()) / 12.0);
    }
    said(&study(&read(&days_csv(&days), "45"), "angstrom"), "record-changed")
}

/// The size of a change, with its sign.
fn percent(text: &str) -> f64 {
    let (before, after) = text.split_once(" % ").unwrap();
    let size: f64 = before.rsplit(' ').next().unwrap().parse().unwrap();
    if after.starts_with("lower") { -size } else { size }
}

const SUNSHINE: usize = 2;
const RADIATION: usize = 3;

#[test]
fn a_step_is_told_with_its_date_and_size_and_each_answer_fits_one_side() {
    let call = ["fit", "fitting/pyranometer-step.csv", "--lat=-25", "--json", "--model=angstrom"];
    let whole = run(&call, "");
    assert_says(&whole.errors, "warning: From Jan 2019 on, the radiation reads 20 % lower");
    let answers = whole.answers();
    assert_eq!(answers.len(), 2);
    // The later side reads 0.8 of the earlier.
    for (answer, (expected, tolerance)) in answers.iter().zip([([0.219, 0.539], 0.0005), ([0.175, 0.431], 0.02)]) {
        let side = run(&call.into_iter().chain(answer.iter().map(String::as_str)).collect::<Vec<_>>(), "");
        let model = &side.json()["models"][0];
        let found = [0, 1].map(|at| model["coefficients"][at]["value"].as_f64().unwrap());
        assert_near(&found, &expected, tolerance, &answer.join(" "));
        assert!(model["validation"]["rmse"].as_f64().unwrap() < 0.3, "the other side is not scored");
        assert!(!side.errors.contains("warning"), "{}", side.errors);
    }
}

#[test]
fn each_shape_of_change_is_told_of_the_record_that_changed() {
    let step = change_in(RADIATION, |year| if year >= 2004.5 { 1.15 } else { 1.0 });
    assert_says(&step, "From Jul 2004 on, the radiation reads");
    let spell = change_in(RADIATION, |year| if (2003.0..2004.0).contains(&year) { 0.8 } else { 1.0 });
    assert_says(&spell, "From Jan 2003 to Dec 2003, the radiation reads");
    let drift = change_in(RADIATION, |year| 0.8_f64.powf((year - 2001.0) / 8.0));
    assert_says(&drift, "The radiation drifts, and by Dec 2008 reads");
    let recorder = change_in(SUNSHINE, |year| if year >= 2006.0 { 0.7 } else { 1.0 });
    assert_says(&recorder, "From Jan 2006 on, the sunshine reads");
    let sizes = [step, spell, drift, recorder].map(|text| percent(&text));
    assert_near(&sizes, &[15.0, -20.0, -20.0, -30.0], 1.0, "the sizes planted");
}

#[test]
fn a_sound_record_a_slight_step_and_a_changed_thermometer_draw_no_warning() {
    assert_eq!(change_in(RADIATION, |_| 1.0), "");
    assert_eq!(change_in(RADIATION, |year| if year >= 2005.0 { 0.96 } else { 1.0 }), "");
    assert_eq!(change_in(0, |year| if year >= 2005.0 { 1.3 } else { 1.0 }), "");
    assert_eq!(said(&default_study(&fitting_table("seasonal-a-b.csv"), "-7"), "record-changed"), "");
}

#[test]
fn fitting_years_may_end_in_a_month_and_the_rest_go_unused() {
    let reading = read(&days_csv(&synthetic_days(730, 0.1)), "45");
    let with = |test: &str| {
        let mut settings = settings("angstrom");
        (settings.train, settings.test) = ("2001/03-2002/02".into(), test.into());
        Study::run(&reading.station, &settings).unwrap()
    };
    let counts =
        |study: &Study| [&study.outcomes[0].fit, &study.outcomes[0].validation].map(|own| own.as_ref().unwrap().n);
    assert_eq!(counts(&with("2002/03-2002")), [365, 306]);
    assert_eq!(counts(&with("none")), [365, 365]);
    assert_eq!(with("none").notices, []);
    assert_says(&clearness::export::study_text(&with("")), "the test years, 2001–2001/02, 2002/03–2002");
}

#[test]
fn swapped_digits_are_pointed_out_in_whichever_column_and_sound_tables_are_left_alone() {
    let slip = |table: &str, latitude: &str| said(&default_study(table, latitude), "suspect-value");
    assert_says(
        &slip(&ILORIN.replace("\t19.4", "\t14.9"), "8.47"),
        "Check Apr for a slip: its measured radiation is 14.9",
    );
    assert_says(&slip(&YOLA.replace("34.58", "43.58"), "9.2"), "Check Jan for a slip: its Tmax is 43.58 °C");
    assert_says(&slip(&OWERRI.replace("6.16", "1.66"), "5.48"), "Check Feb for a slip: its sunshine is 1.66 h");
    let unmeasured: Vec<&str> = YOLA.lines().map(|line| line.rsplit_once('\t').unwrap().0).collect();
    assert_says(&slip(&unmeasured.join("\n").replace("18.34", "8.34"), "9.2"), "its Tmin is 8.34 °C");
    let cold_month = YOLA.replace("38.54\t22.42", "32.54\t16.42");
    assert!(!slip(&cold_month, "9.2").contains("its T"), "{}", slip(&cold_month, "9.2"));
    for (table, latitude) in [(ILORIN, "8.47"), (YOLA, "9.2"), (OWERRI, "5.48")] {
        assert_eq!(slip(table, latitude), "");
    }
}

#[test]
fn radiation_computed_from_sunshine_is_told_on_months_days_and_ratios() {
    let months = read(&fitting_table("computed-kt.csv"), "11");
    assert_says(&notices(&months), "K is 0.25 + 0.50 n/N");
    assert_says(&notices(&read(&days_csv(&synthetic_days(40, 0.0)), "45")), "K is 0.20 + 0.55 n/N");
    let rounded = |month: u32| {
        let share = 0.31 + 0.037 * f64::from(month * 5 % 12);
        format!("{month},{share:.2},{:.2}\n", 0.23 + 0.48 * share)
    };
    let ratios = format!("month,n/N,H/H0\n{}", (1..=12).map(rounded).collect::<String>());
    assert!(kinds(&read(&ratios, "")).contains(&"radiation-computed"));
    let by_range = |month: u32| format!("{month},{},20,{:.3}\n", 26 + month, 0.16 * f64::from(6 + month).sqrt());
    let hargreaves = format!("month,tmax,tmin,H/H0\n{}", (1..=12).map(by_range).collect::<String>());
    assert_says(&notices(&read(&hargreaves, "11")), "computed from temperature, not measured: K is 0.00 + 0.16 √ΔT");
    for (table, latitude) in [(ILORIN, "8.47"), (OWERRI, "5.48"), (&days_csv(&synthetic_days(40, 0.1)), "45")] {
        assert!(!kinds(&read(table, latitude)).contains(&"radiation-computed"));
    }
}

#[test]
fn twilight_enters_no_fit_of_k_and_no_factor() {
    let table = fitting_table("arctic-twilight.csv");
    let reading = read(&table, "69.7");
    assert_near(&coefficients(outcome(&study(&reading, "angstrom"), "angstrom")), &[0.223, 0.477], 0.0005, "Tromsø");
    assert!(!kinds(&reading).contains(&"sun-outdone"), "{}", notices(&reading));

    let id = "angstrom@fao56+annual";
    let factor = |table: &str| coefficients(outcome(&study(&read(table, "69.7"), id), id))[2];
    assert_eq!(factor(&table), factor(&table.replace("Nov,0.2,0.2", "Nov,0.2,0.02")));
}

#[test]
fn no_uncalibrated_estimate_passes_clear_sky() {
    let call = ["estimate", "fitting/altiplano-above-clear-sky.csv", "--lat=-15.8", "--elevation=3820"];
    let h0 = run(&["table", call[1], call[2]], "").numbers("h0");
    for model in ["world@general", "hargreaves-samani@fao56-inland", "annandale@coast", "hargreaves-samani@0.2"] {
        let estimates = run(&[&call[..], &["--model", model]].concat(), "").numbers("estimate");
        assert!(estimates.iter().zip(&h0).all(|(estimate, h0)| *estimate <= 0.8264 * h0 + 1e-5), "{model}");
    }
    let fao56 = run(&[&call[..], &["--model=hargreaves-samani@fao56-inland"]].concat(), "");
    assert_near(&fao56.numbers("estimate")[17..18], &[21.66], 0.005, "27 June");
    assert_eq!(fao56.column("remark")[17], "capped");
    assert_says(&run(&[&call[..3], &["--model=hargreaves-samani@0.2"]].concat(), "").errors, "give the elevation");
}

#[test]
fn a_fitted_equation_may_pass_clear_sky() {
    let mut days = synthetic_days(60, 0.05);
    days.iter_mut().for_each(|day| day.1[RADIATION] *= 1.15);
    let study = study(&read(&days_csv(&days), "45"), "angstrom");
    let estimates = study.estimates(&study.outcomes[0]);
    let mut rows = estimates.iter().zip(study.station.values(Variable::H0));
    assert!(rows.any(|(estimate, h0)| estimate.unwrap().value > 0.8 * h0));
}

#[test]
fn a_wild_curve_is_cautioned_and_not_recommended() {
    let table = fitting_table("pyranometer-step.csv");
    let stepped = study(&read(&table, "-25"), "sunshine-cubic sunshine-quadratic");
    assert_eq!(stepped.outcomes[0].model.id(), "sunshine-cubic");
    assert_says(&stepped.outcomes[0].model.cautions().concat(), "bends sharply one way and then the other");
    assert_eq!(stepped.recommended().unwrap().model.id(), "sunshine-quadratic");
    assert_says(&said(&stepped, "passed-over"), "“Sunshine, cubic” scores better");

    let arch = |month: u32| {
        let share = 0.2 + 0.05 * f64::from(month * 5 % 12);
        format!("{month},{share},{}\n", 0.6 - 2.0 * (share - 0.55).powi(2) + 0.002 * f64::from(month % 3))
    };
    let arched = default_study(&format!("month,n/N,H/H0\n{}", (1..=12).map(arch).collect::<String>()), "");
    assert_says(&outcome(&arched, "sunshine-quadratic").model.cautions().concat(), "both rises and falls");
    assert_ne!(arched.recommended().unwrap().model.id(), "sunshine-quadratic");
}

#[test]
fn curves_that_skies_do_follow_are_not_wild() {
    let study = default_study(&std::fs::read_to_string(table_path("synthetic-days.csv")).unwrap(), "45");
    for id in ["sunshine-cubic", "sunshine-power", "bristow-campbell", "donatelli-campbell", "chen", "hunt"] {
        assert!(!outcome(&study, id).model.cautions().concat().contains("curve"), "{id}");
    }
}

#[test]
fn angstrom_wins_its_tie_at_ilorin() {
    let study = default_study(ILORIN, "8.47");
    assert!(held_out_rmse(outcome(&study, "sunshine-log")) < held_out_rmse(outcome(&study, "angstrom")));
    assert_eq!(study.recommended().unwrap().model.id(), "angstrom");
}

#[test]
fn ilorins_table_gives_the_studys_three_harmonics() {
    let id = "hargreaves-samani@fao56-inland+fourier";
    let study = study(&read(ILORIN, "8.47"), id);
    let names: Vec<String> = outcome(&study, id).model.coefficients().into_iter().map(|own| own.name).collect();
    assert_eq!(names, ["a", "μ", "A1", "B1", "A2", "B2", "A3", "B3"]);
    assert_near(&[held_out_rmse(outcome(&study, id))], &[0.84], 0.005, "held out");
}

#[test]
fn an_equations_interval_widens_beyond_a_short_record_and_more_in_an_unseen_season() {
    let mut days = synthetic_days(730, 0.1);
    days.iter_mut().skip(120).for_each(|day| day.1[RADIATION] = f64::NAN);
    let study = study(&read(&days_csv(&days), "45"), "angstrom");
    let (estimates, h0) = (study.estimates(&study.outcomes[0]), study.station.values(Variable::H0));
    let width = |row: usize| estimates[row].unwrap().interval.map(|(low, high)| (high - low) / h0[row]).unwrap();
    let [measured, a_year_on, in_august] = [60, 425, 590].map(width);
    // Noise that is even over ±0.05 has nine tenths within a width of 0.09.
    assert_near(&[measured], &[0.09], 0.01, "within the record");
    assert!(1.05 * measured < a_year_on && 2.0 * a_year_on < in_august, "{measured} {a_year_on} {in_august}");
}
