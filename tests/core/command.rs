//! The command's public interface, as docs/command.md gives it.

use crate::support::*;

#[test]
fn table_works_without_a_latitude_and_keeps_its_columns() {
    let run = run(&["table", "-"], YOLA);
    assert!(run.output.starts_with("date,tmax,tmin,sunshine,rh,cloud,rain,radiation,h0,day_length"));
    assert_says(&run.output, "\n01,34.580,18.340,8.330,,,,17.800,,");
}

#[test]
fn table_averages_days_to_months() {
    let run = run(&["table", "-", "--lat", "45", "--monthly"], &days_csv(&synthetic_days(59, 0.0)));
    assert_eq!(run.column("date"), ["2001-01", "2001-02"]);
}

#[test]
fn a_column_can_be_overruled() {
    let run = run(&["table", "yola.tsv", "--lat", "9.2", "--column", "Hm=radiation:kwh"], "");
    assert_near(&run.numbers("radiation")[..1], &[17.8 * 3.6], 1e-9, "January");
}

#[test]
fn fit_gives_every_form_that_the_data_allow_and_faos_values() {
    let json = run(&["fit", "yola.tsv", "--lat", "9.2", "--json"], "").json();
    let ids: Vec<&str> = json["models"].as_array().unwrap().iter().map(|model| model["id"].as_str().unwrap()).collect();
    assert_eq!(json["recommended"], "temperature-ratio");
    assert!(["angstrom", "chen", "angstrom@fao56", "hargreaves-samani@fao56-inland"].iter().all(|id| ids.contains(id)));
    assert!(!ids.contains(&"sunshine-rh"));
}

#[test]
fn fit_prints_an_equation_that_reproduces_the_estimates() {
    let call = |command: &str| run(&[command, "owerri.tsv", "--model", "sunshine-tmax-rh"], "");
    let equation = call("fit").output.lines().nth(1).unwrap().to_owned();
    let typed = run(&["estimate", "owerri.tsv", "--formula", &equation], "");
    assert_near(&typed.numbers("estimate"), &call("estimate").numbers("estimate"), 0.01, &equation);
}

#[test]
fn an_undefined_statistic_is_null() {
    let json =
        run(&["fit", "-", "--lat", "0", "--model", "angstrom@fao56", "--json"], "month,sunshine,radiation\n1,6,18\n")
            .json();
    assert_eq!(json["models"][0]["fit"]["n"], 1);
    assert!(json["models"][0]["fit"]["r"].is_null() && json["recommended"].is_null());
}

#[test]
fn estimate_has_a_row_for_every_month_and_names_the_adjustment() {
    let run =
        run(&["estimate", "-", "--lat", "9.2", "--model", "tmax", "--adjust", "seasonal"], &YOLA.replace("19.26", ""));
    assert!(run.output.starts_with("date,measured,estimate,lower,upper,model"));
    assert_eq!(run.column("model"), ["tmax+seasonal"; 12]);
    let [measured, lower, estimate, upper] =
        ["measured", "lower", "estimate", "upper"].map(|name| run.numbers(name)[1]);
    assert!(measured.is_nan() && lower < estimate && estimate < upper);
}

#[test]
fn a_fitted_model_is_applied_to_another_table() {
    let run = run(
        &["estimate", "yola.tsv", "--lat", "9.2", "--model", "hargreaves-samani", "--apply-to", "-"],
        "month,tmax,tmin\n1,36,20\n",
    );
    assert_near(&run.numbers("estimate"), &[32.375 * 0.1451 * 4.0], 0.01, "January");
}

#[test]
fn stations_are_fitted_apart_and_tried_on_each_other() {
    let arguments = ["stations", "owerri.tsv", "yola.tsv", "--positions", "-", "--model", "angstrom"];
    let fitted = run(&arguments, "Yola, 9.2, 12.5\n");
    assert_near(&fitted.numbers("b"), &[0.9044, 0.5536], 0.00005, "each station's own fit");

    let transfer = run(&[&arguments[..], &["--transfer"]].concat(), "Yola, 9.2, 12.5\n");
    let owerris = format!("angstrom@{},{}", fitted.numbers("a")[0], fitted.numbers("b")[0]);
    let borrowed = fit_rmse(&study(&read(YOLA, "9.2"), &owerris).outcomes[0]);
    assert_near(
        &transfer.numbers("yola"),
        &[borrowed, 1.5783],
        0.0001,
        "Owerri's equation at Yola, and Yola's held out",
    );
}

#[test]
fn models_lists_an_id_at_the_start_of_each_line() {
    let listing = run(&["models"], "").output;
    let ids: Vec<&str> = listing.lines().map(|line| line.split(' ').next().unwrap()).collect();
    assert!(["angstrom", "ridge", "supit-clearness", "temperature-ratio@minna"].iter().all(|id| ids.contains(id)));
    // An unknown id would be an error.
    study(&read(YOLA, "9.2"), &ids.join(" "));
}

#[test]
fn unusable_input_exits_with_1_and_a_wrong_call_with_2() {
    for (arguments, status, cause) in [
        ("fit absent.csv", 1, "absent.csv"),
        ("fit yola.tsv", 1, "--lat"),
        ("fit -", 1, "empty"),
        ("fit yola.tsv --lat 9.2 --model hunt", 1, "needs rain"),
        ("fit yola.tsv --lat 95", 2, "−90 to 90"),
        ("fit yola.tsv --lat 9.2 --model angstrum", 2, "angstrum"),
        ("fit yola.tsv --lat 9.2 --formula K=a+", 2, "^"),
        ("fit yola.tsv --lat 9.2 --train soon", 2, "soon"),
        ("table yola.tsv --column Hm=radiation:parsecs", 2, "kwh"),
        ("fit", 2, "FILE"),
    ] {
        let run = run(&arguments.split(' ').collect::<Vec<_>>(), "");
        assert_eq!((run.status, run.output.as_str()), (status, ""), "{arguments}");
        assert_says(&run.errors, cause);
    }
}

#[test]
fn a_closed_output_ends_nothing_in_a_panic() {
    use std::process::{Command, Stdio};
    let closed = || Stdio::from(std::io::pipe().unwrap().1);
    let call = |latitude: &str, output: Stdio, errors: Stdio| {
        let mut command = Command::new(env!("CARGO_BIN_EXE_clearness"));
        command.arg("fit").arg(table_path("yola.tsv")).args(["--lat", latitude]);
        command.stdout(output).stderr(errors).output().unwrap()
    };
    let unheard = call("9.2", Stdio::piped(), closed());
    assert!(unheard.status.success() && !unheard.stdout.is_empty());
    let unread = call("9.2", closed(), Stdio::piped());
    assert!(unread.status.success() && !String::from_utf8_lossy(&unread.stderr).contains("error"));
    assert_eq!(call("north", closed(), closed()).status.code(), Some(2));
}
