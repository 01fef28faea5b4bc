//! Faults of a whole record: stuck or copied radiation, a unit that changes, and rain that is left blank.

use clearness::notice::Choice;
use clearness::project::Project;
use clearness::station::Variable::{self, *};
use clearness::table::{self, BlankRain, Source};

use crate::support::*;

type Days = Vec<(chrono::NaiveDate, [f64; 4])>;

/// A value in the standard unit, as it is written in another.
type Written = fn(f64) -> f64;

const VARIABLES: [Variable; 4] = [Tmax, Tmin, Sunshine, Radiation];

/// From `first` on, one column is written in another unit.
fn changed(days: &Days, column: usize, first: usize, written: Written) -> Days {
    let mut days = days.clone();
    days[first..].iter_mut().for_each(|day| day.1[column] = written(day.1[column]));
    days
}

fn column_of(days: &Days, column: usize) -> Vec<f64> {
    days.iter().map(|day| day.1[column]).collect()
}

fn fahrenheit(celsius: f64) -> f64 {
    1.8 * celsius + 32.0
}

#[test]
fn radiation_that_never_moves_is_flagged() {
    assert_says(&notices(&read_fault("stuck-800-days.csv", "45")), "stuck at one value on 800 days");
}

#[test]
fn months_that_repeat_other_years_and_a_sky_that_is_never_clear_are_told() {
    let told = notices(&read_fault("izmir-copied-months.csv", "38.5"));
    assert_says(&told, "In 16 months the radiation is exactly");
    assert_says(&told, "never passes 0.39");
}

#[test]
fn a_month_of_days_that_is_copied_from_another_year_is_told() {
    let mut days = synthetic_days(730, 0.05);
    assert!(!kinds(&read(&days_csv(&days), "45")).contains(&"radiation-copied"));
    (0..31).for_each(|day| days[365 + day].1[3] = days[day].1[3]);
    assert_says(&notices(&read(&days_csv(&days), "45")), "earlier year: Jan 2002");
}

#[test]
fn a_unit_that_changes_down_a_column_is_converted_and_told_with_its_date() {
    let days = synthetic_days(730, 0.05);
    let cases: [(usize, Written); 6] = [
        (0, fahrenheit),
        (1, |celsius| celsius + 273.15),
        (2, |hours| 10.0 * hours),
        (2, |hours| 60.0 * hours),
        (3, |megajoules| megajoules / 0.0864),
        (3, |megajoules| megajoules / 3.6),
    ];
    for (case, (column, written)) in cases.into_iter().enumerate() {
        for (first, date) in [(120, "1 May 2001"), (546, "1 Jul 2002")] {
            let reading = read(&days_csv(&changed(&days, column, first, written)), "45");
            assert_says(&notices(&reading), &format!("from {date}. Each part was converted"));
            assert_near(reading.station.values(VARIABLES[column]), &column_of(&days, column), 1e-6, &format!("{case}"));
        }
    }
}

#[test]
fn slips_a_short_run_or_a_failing_sensor_change_no_unit() {
    let days = synthetic_days(730, 0.05);
    let cases: [(usize, std::ops::Range<usize>, Written); 7] = [
        (3, 600..601, |megajoules| 1e5 * megajoules),
        (3, 650..658, |megajoules| megajoules / 0.0864),
        (3, 500..530, |megajoules| megajoules / 0.0864),
        (3, 700..730, |megajoules| megajoules / 0.0864),
        (0, 560..568, fahrenheit),
        // No unit is 2.8 or 4.7 times another.
        (3, 400..730, |megajoules| megajoules / 2.8),
        (3, 400..730, |megajoules| megajoules / 4.7),
    ];
    for (column, rows, written) in cases {
        let mut spoilt = days.clone();
        spoilt[rows.clone()].iter_mut().for_each(|day| day.1[column] = written(day.1[column]));
        let reading = read(&days_csv(&spoilt).replace("radiation", "radiation (MJ/m²)"), "45");
        assert!(!kinds(&reading).contains(&"unit-changes"), "{rows:?}: {}", notices(&reading));
        assert_near(reading.station.values(VARIABLES[column]), &column_of(&spoilt, column), 1e-9, "as written");
    }
}

#[test]
fn a_slip_does_not_move_a_change_of_unit() {
    let mut written = changed(&synthetic_days(730, 0.05), 3, 546, |megajoules| megajoules / 3.6);
    written[540].1[3] = 1e-6;
    assert_says(&notices(&read(&days_csv(&written), "45")), "from 1 Jul 2002. Each part");
}

#[test]
fn weeks_of_one_month_are_not_said_to_repeat_another_year() {
    let weeks: String = (1..=52).map(|week| format!("2019,{week},{}\n", 15.0 + f64::from(week / 2) / 10.0)).collect();
    let reading = read(&format!("Year,Week,Radiation (MJ/m²/day)\n{weeks}"), "10");
    assert!(!kinds(&reading).contains(&"radiation-copied"));
}

#[test]
fn months_may_change_from_fahrenheit_and_from_fractions() {
    let (mut table, mut expected) = ("Year,Month,Tmax (°C),RH (%)\n".to_owned(), Vec::new());
    for (year, month) in (2001..=2003).flat_map(|year| (1..=12).map(move |month| (year, month))) {
        let (tmax, humidity) = (30.0 + f64::from(month % 5), 50.0 + f64::from(3 * month));
        let written = if year == 2001 { (fahrenheit(tmax), humidity / 100.0) } else { (tmax, humidity) };
        table += &format!("{year},{month},{},{}\n", written.0, written.1);
        expected.push((tmax, humidity));
    }
    let (reading, (tmax, humidity)): (_, (Vec<f64>, Vec<f64>)) = (read(&table, "9.2"), expected.into_iter().unzip());
    assert_near(reading.station.values(Tmax), &tmax, 1e-9, "Tmax");
    assert_near(reading.station.values(Humidity), &humidity, 1e-9, "humidity");
    assert_says(&notices(&reading), "°F at first; °C from Jan 2002");
}

#[test]
fn a_unit_may_change_from_one_file_to_the_next() {
    let days = synthetic_days(730, 0.05);
    let file = |days: &[_]| {
        let text = days_csv(days).replace("tmin", "tmin (°C)").replace("radiation", "radiation (MJ/m²)");
        Source::from_text("", &text)
    };
    // The cold days in °F would pass for °C on their own.
    let cases: [(usize, usize, Written, &str); 3] = [
        (1, 670, fahrenheit, "°F from 2 Nov 2002"),
        (3, 546, |megajoules| megajoules / 3.6, "kWh/m² per day from 1 Jul 2002"),
        (3, 546, |megajoules| megajoules / 0.0864, "24-hour mean from 1 Jul 2002"),
    ];
    for (column, first, written, told) in cases {
        let written = changed(&days, column, first, written);
        let reading = table::read(&[file(&written[..first]), file(&written[first..])], &options("45")).unwrap();
        assert_says(&notices(&reading), told);
        assert_near(reading.station.values(VARIABLES[column]), &column_of(&days, column), 1e-6, told);
        assert_asks_nothing(&reading);
    }
}

#[test]
fn the_users_own_unit_holds_for_the_whole_column() {
    let written = changed(&synthetic_days(730, 0.05), 3, 546, |megajoules| megajoules / 3.6);
    let mut options = options("45");
    options.set_column("radiation", "radiation:mj").unwrap();
    let reading = table::read(&[Source::from_text("", &days_csv(&written))], &options).unwrap();
    assert_near(reading.station.values(Radiation), &column_of(&written, 3), 1e-9, "as written");
    assert!(kinds(&reading).contains(&"unit-changes"));
}

#[test]
#[ignore = "needs CLEARNESS_DATA"]
fn no_real_record_seems_to_change_its_unit_or_to_be_copied() {
    let list = std::fs::read_to_string(real_path("stations/stations.csv")).unwrap();
    for line in list.lines().skip(1) {
        let cells: Vec<&str> = line.split(',').collect();
        let source = open(real_path(&format!("stations/{}.csv", cells[0])));
        let reading = table::read(&[source], &options(cells[1])).unwrap();
        let doubts = ["unit-changes", "radiation-copied", "radiation-low"];
        assert!(!kinds(&reading).iter().any(|kind| doubts.contains(kind)), "{line}\n{}", notices(&reading));
    }
}

#[test]
fn blank_rain_is_0_on_the_users_word_but_a_marked_cell_stays_missing() {
    let rain = |day: u32| match day {
        2 => "NA",
        _ if day.is_multiple_of(3) => "",
        _ => "4.5",
    };
    let days = (1..=30).map(|day| format!("2019-06-{day:02},31,{}\n", rain(day)));
    let table = format!("date,Tmax (°C),Rain (mm)\n{}", days.collect::<String>());
    let asked = run(&["table", "-", "--lat", "9"], &table);
    assert_eq!(asked.answers(), [["--blank-rain", "zero"], ["--blank-rain", "missing"]]);
    for (answer, third) in [("zero", 0.0), ("missing", f64::NAN)] {
        let answered = run(&["table", "-", "--lat", "9", "--strict", "--blank-rain", answer], &table);
        assert_near(&answered.numbers("rain")[..3], &[4.5, f64::NAN, third], 0.0, answer);
    }

    let mut project = Project::default();
    project.answer(0, &Choice::BlankRain(BlankRain::Zero));
    let project = Project::from_json(&project.to_json()).unwrap();
    let options = project.choices.method.read_options(project.station());
    assert_eq!(table::read(&[Source::from_text("", &table)], &options).unwrap().station.values(Rain)[2], 0.0);
}
