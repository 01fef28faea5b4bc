//! Tables as other people write them, against values worked out from the files by other means.

use std::path::Path;

use clearness::station::Variable::*;
use clearness::study::Study;
use clearness::table::{self, Reading};

use crate::support::*;

/// A row of `checks.csv`: one right value of a table.
#[derive(serde::Deserialize)]
struct Check {
    files: String,
    lat: String,
    station: String,
    date: String,
    column: String,
    /// A number, nothing, `any`, or `not` and a number.
    value: String,
    /// `offer` if a printed answer that makes it right will do.
    enough: String,
}

impl Check {
    fn run(&self, folder: &Path, answer: &[String]) -> Run {
        let mut arguments: Vec<String> =
            self.files.split(' ').map(|file| folder.join(file).display().to_string()).collect();
        for (option, value) in [("--lat", &self.lat), ("--station", &self.station)] {
            if !value.is_empty() {
                arguments.extend([option.to_owned(), value.clone()]);
            }
        }
        let arguments = ["table"].into_iter().chain(arguments.iter().chain(answer).map(String::as_str));
        run(&arguments.collect::<Vec<_>>(), "")
    }

    fn is_met_by(&self, run: &Run) -> bool {
        let row = (run.status == 0).then(|| run.column("date").iter().position(|date| *date == self.date)).flatten();
        let Some(found) = row.map(|row| run.column(&self.column).swap_remove(row)) else { return false };
        let is_near =
            |value: &str| found.parse().is_ok_and(|found: f64| (found - value.parse::<f64>().unwrap()).abs() < 0.0101);
        match self.value.as_str() {
            "" => found.is_empty(),
            "any" => !found.is_empty(),
            value => value.strip_prefix("not ").map_or_else(|| is_near(value), |wrong| !is_near(wrong)),
        }
    }
}

fn assert_checks_are_met(folder: &Path, least: usize) {
    let mut reader = csv::Reader::from_path(folder.join("checks.csv")).unwrap();
    let checks: Vec<Check> = reader.deserialize().map(Result::unwrap).collect();
    assert!(checks.len() >= least);
    for check in checks {
        let run = check.run(folder, &[]);
        let is_offered = || run.answers().iter().any(|answer| check.is_met_by(&check.run(folder, answer)));
        assert!(check.is_met_by(&run) || (check.enough == "offer" && is_offered()), "{}: {}", check.files, run.errors);
    }
}

#[test]
fn each_small_table_gives_its_right_value() {
    assert_checks_are_met(&table_path("strangers"), 52);
}

#[test]
fn each_table_that_is_easy_to_misread_gives_its_right_value() {
    assert_checks_are_met(&table_path("faults"), 34);
}

#[test]
#[ignore = "needs the real records in CLEARNESS_DATA"]
fn each_real_file_gives_its_right_value() {
    assert_checks_are_met(&real_path("wild"), 95);
}

/// The right results of these were computed with NumPy and FAO-56.
fn paper(name: &str, latitude: &str) -> Reading {
    let reading = table::read(&[open(table_path(&format!("papers/{name}.csv")))], &options(latitude)).unwrap();
    assert_asks_nothing(&reading);
    reading
}

#[test]
fn n_can_be_the_number_of_the_day() {
    let study = study(&paper("n-is-day-number", "43"), "angstrom@fao56");
    let estimates = study.estimates(&study.outcomes[0]);
    assert_near(&[0, 5].map(|month| estimates[month].unwrap().value), &[6.57, 23.96], 0.005, "January and June");
}

#[test]
fn mean_days_are_months_of_no_year() {
    let months: Vec<String> = (1..=12).map(|month| format!("{month:02}")).collect();
    assert_eq!(dates(&paper("mean-day-dates", "43")), months);
}

#[test]
fn a_temperature_range_serves_alone() {
    for name in ["range-read-as-tmax", "delta-t-only"] {
        let reading = paper(name, "11");
        assert!(reading.station.values(Tmax).iter().all(|tmax| tmax.is_nan()), "{name}");
        assert_near(&coefficients(&study(&reading, "hargreaves-samani").outcomes[0]), &[0.160], 0.0005, name);
    }
}

#[test]
fn a_mean_temperature_serves_alone() {
    let mut settings = settings("");
    settings.formula = "K = a + b*Tmean".into();
    let study = Study::run(&paper("tmean-only", "11").station, &settings).unwrap();
    let [a, b] = coefficients(&study.outcomes[0])[..] else { panic!("two coefficients") };
    assert_near(&[a, 100.0 * b], &[0.6614, -0.3739], 0.00005, "a and 100 b");
}

#[test]
fn a_textbooks_units_are_converted() {
    for (name, january) in [("btu", 19.24), ("mm-per-day", 19.23)] {
        assert_near(&paper(name, "11").station.values(Radiation)[..1], &[january], 0.005, name);
    }
}

#[test]
fn ratios_and_codes_give_the_angstrom_coefficients() {
    for (name, latitude, expected) in [
        ("hg-over-ho", "11", [0.215, 0.559]),
        ("ratios-no-latitude", "", [0.215, 0.559]),
        ("solrad-header", "-32", [0.181, 0.590]),
    ] {
        assert_near(&coefficients(&study(&paper(name, latitude), "angstrom").outcomes[0]), &expected, 0.0005, name);
    }
}

#[test]
fn ratios_with_no_latitude_give_no_radiation() {
    let reading = paper("ratios-no-latitude", "");
    let mut settings = settings("angstrom");
    settings.formula = "H = a + b*s".into();
    let study = Study::run(&reading.station, &settings).unwrap();
    assert!(study.is_in_clearness());
    assert_eq!(study.failures[0].reason, "needs the latitude");
    for command in ["estimate", "fill"] {
        assert_says(&run(&[command, "papers/ratios-no-latitude.csv"], "").errors, "error: The latitude is needed");
    }
    assert!(!run(&["fit", "papers/ratios-no-latitude.csv"], "").output.contains("MJ"));
}

#[test]
fn a_workbook_is_read_as_it_looks() {
    let book = |name: &str, latitude: &str| {
        table::read(&[open(table_path(&format!("workbook-cases/{name}")))], &options(latitude)).unwrap()
    };
    let percent = book("percent-format.xlsx", "11").station;
    assert_near(&[percent.values(Sunshine)[0], percent.values(Cloud)[0]], &[7.776, 2.0], 0.0005, "January");
    let hidden = book("hidden-sheet.xlsx", "11");
    assert_eq!(hidden.station.values(Tmax)[0], 33.0);
    assert!(kinds(&hidden).contains(&"sheet-in-use"));
    for name in ["other-sheet-wide.xlsx", "stray-cell.xlsx", "stray-cell.ods"] {
        let station = book(name, "9.2").station;
        for (variable, expected) in yola_columns() {
            assert_near(station.values(variable), &expected, 1e-9, name);
        }
    }
}
