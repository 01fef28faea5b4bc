//! Weather files for crop models. tests/dssat runs them in DSSAT itself.

use clearness::export::{CropFormat, crop_file};
use clearness::station::Variable::*;

use crate::support::*;

/// June 2001, with Tmax 20 + day, Tmin 5 + day, 2 mm of rain and 20 MJ/m², after `change` to each day's four cells.
fn june(change: impl Fn(u32, &mut [String; 4])) -> String {
    let line = |day: u32| {
        let mut cells = [20 + day, 5 + day, 2 * (day % 2), 18 + day % 5].map(|value| value.to_string());
        change(day, &mut cells);
        format!("2001-06-{day:02},{}\n", cells.join(","))
    };
    "date,tmax (C),tmin (C),rain (mm),radiation (MJ/m2)\n".to_owned() + &(1..=30).map(line).collect::<String>()
}

fn blank(column: usize, days: std::ops::RangeInclusive<u32>) -> String {
    june(|day, cells| {
        if days.contains(&day) {
            cells[column].clear();
        }
    })
}

fn fill(format: &str, table: &str) -> Run {
    run(&["fill", "-", "--lat", "45", "--model", "hargreaves-samani@0.12", "--format", format], table)
}

#[test]
fn crop_model_files_read_back_equal() {
    let mut days = synthetic_days(1500, 0.1);
    days[40].1[3] = f64::NAN;
    let reading = read(&days_csv(&days), "45");
    let study = study(&reading, "angstrom");
    let series = study.filled(&reading.station, &[]);
    let radiation: Vec<f64> = series.iter().map(|row| row.radiation.unwrap()).collect();
    for format in [CropFormat::Dssat, CropFormat::Apsim] {
        let back = read(&crop_file(format, &study.station, &series).unwrap(), "");
        assert_eq!(dates(&back), dates(&reading));
        assert_eq!(back.station.site().latitude.unwrap().degrees(), 45.0);
        assert_near(back.station.values(Radiation), &radiation, 0.005, "radiation");
        for variable in [Tmax, Tmin] {
            assert_near(back.station.values(variable), reading.station.values(variable), 0.051, "temperature");
        }
    }
}

#[test]
fn a_longitude_typed_after_the_latitude_reaches_the_crop_files() {
    let days = "date,tmax,tmin\n2001-01-01,30,18\n2001-01-02,31,17\n";
    for (typed, longitude) in
        [("12.05, -8.52", Some(-8.52)), ("8°28'N, 4°33'W", Some(-4.55)), ("12, 8", Some(8.0)), ("7,23", None)]
    {
        for format in ["dssat", "apsim"] {
            let file = run(&["fill", "-", "--lat", typed, "--format", format], days);
            assert_eq!(read(&file.output, "").station.site().longitude, longitude, "{}", file.output);
        }
    }
}

#[test]
fn dssat_keeps_the_century_of_an_old_record() {
    let file = run(
        &["fill", "-", "--lat", "-30", "--format", "dssat"],
        "date,tmax,tmin\n1905-01-01,30,18\n1905-01-02,31,17\n",
    );
    assert_eq!(dates(&read(&file.output, "")), ["1905-01-01", "1905-01-02"]);
}

#[test]
fn a_short_gap_in_temperature_is_filled_along_a_line_and_told() {
    let (dssat, apsim) = (fill("dssat", &blank(1, 10..=14)), fill("apsim", &blank(1, 10..=14)));
    assert_says(&dssat.output, "\n01163 20.00 32.00 17.00  0.00\n");
    assert_says(&apsim.output, "\n2001 163 20.00 32.00 17.00 0.00 3\n");
    assert_says(&apsim.output, "\n2001 166 18.00 35.00 20.00 2.00 0\n");
    for file in [dssat, apsim] {
        assert_says(&file.errors, "warning: The table lacks Tmin on 5 days: 10 Jun 2001 to 14 Jun 2001.");
        assert_says(&file.output, "! Missing Tmin filled from the nearest days: 2001-06-10 to 2001-06-14\n");
    }
}

#[test]
fn an_absent_day_is_filled_whole_and_never_coded_as_measured() {
    let file = fill("apsim", &june(|_, _| {}).replace("2001-06-11,31,16,2,19\n", ""));
    let day = file.output.lines().find(|line| line.starts_with("2001 162 ")).unwrap();
    assert!(day.ends_with(" 31.00 16.00 0.00 1") && !file.output.contains("NaN"), "{day}");
    assert_says(&file.errors, "lacks rain on 1 day: 11 Jun 2001. In the file it is 0 mm.");
}

#[test]
fn a_day_that_no_model_can_estimate_takes_its_neighbours_radiation() {
    let days = "date,tmax,tmin\n2001-06-01,25,9\n2001-06-02,25,\n2001-06-03,25,9\n";
    let file = fill("apsim", days).output;
    let radiation = read(&file, "").station.values(Radiation).to_vec();
    assert_near(&radiation[1..2], &[(radiation[0] + radiation[2]) / 2.0], 0.011, &file);
    assert_says(&file, "\nyear day radn maxt mint code\n");
    assert!(file.lines().rev().take(3).all(|day| day.ends_with(" 1")), "{file}");
}

#[test]
fn a_filled_tmin_stays_under_a_cold_days_tmax() {
    let cold = june(|day, cells| {
        if day == 12 {
            (cells[0], cells[1]) = ("16".to_owned(), String::new());
        }
    });
    assert_says(&fill("dssat", &cold).output, "\n01163 20.00 16.00  1.00");
}

#[test]
fn a_long_gap_in_temperature_is_refused_with_its_dates() {
    for format in ["dssat", "apsim"] {
        let file = fill(format, &blank(0, 10..=15));
        assert_eq!((file.status, file.output.as_str()), (1, ""));
        assert_says(&file.errors, "needs Tmax on every day");
        assert_says(&file.errors, "10 Jun 2001 to 15 Jun 2001");
    }
}

#[test]
fn a_long_gap_in_rain_is_refused_for_apsim_and_left_for_dssat_to_stop_at() {
    let (dssat, apsim) = (fill("dssat", &blank(2, 10..=20)), fill("apsim", &blank(2, 10..=20)));
    assert_says(&dssat.output, "\n01163 20.00 32.00 17.00 -99.0\n");
    assert_says(&dssat.errors, "10 Jun 2001 to 20 Jun 2001. DSSAT will stop");
    assert_eq!(apsim.status, 1);
    assert_says(&apsim.errors, "APSIM needs rain on every day");
}

#[test]
fn an_end_with_no_temperatures_is_filled_if_short_and_else_left_out() {
    assert_says(&fill("dssat", &blank(0, 1..=2)).output, "\n01152 19.00 23.00  6.00");
    let file = fill("dssat", &blank(0, 21..=30));
    assert!(file.output.lines().last().unwrap().starts_with("01171 "), "{}", file.output);
    assert_says(&file.errors, "leaves out 21 Jun 2001 to 30 Jun 2001");
}

#[test]
fn the_years_mean_and_swing_need_all_twelve_months() {
    let part = fill("dssat", &june(|_, _| {}));
    assert_says(&part.output, "  STAT   45.000  -99.000   -99 -99.0 -99.0");
    assert_says(&part.errors, "need all twelve months");
    assert!(!fill("apsim", &june(|_, _| {})).output.contains("tav"));
    // Each month's mean is its number: 6.5 on average, and 11 from end to end.
    let day = |(date, _): &(chrono::NaiveDate, _)| {
        let month = f64::from(chrono::Datelike::month(date));
        (*date, [month + 5.0, month - 5.0, f64::NAN, f64::NAN])
    };
    let year: Vec<_> = synthetic_days(365, 0.0).iter().map(day).collect();
    assert_says(&fill("apsim", &days_csv(&year)).output, "tav = 6.50 (oC)\namp = 11.00 (oC)\n");
}

#[test]
fn the_longitude_and_name_are_asked_for_until_given() {
    let table = june(|_, _| {});
    let asked = fill("dssat", &table).errors;
    assert!(asked.contains("Use --lon DEG.") && asked.contains("Use --name NAME."), "{asked}");
    let given = run(&["fill", "-", "--lat", "38.6", "--lon", "7.9 W", "--name", "Évora", "--format", "dssat"], &table);
    assert_says(&given.output, "  EVOR   38.600   -7.900");
    assert_says(&given.errors, "EVOR.WTH");
    assert!(!given.errors.contains("Use --"), "{}", given.errors);
    assert_says(
        &run(&["fill", "-", "--lat", "38.6", "--lon", "200 W", "--format", "dssat"], &table).output,
        " 160.000",
    );
    assert_eq!(run(&["fill", "-", "--lat", "38.6", "--lon", "east"], &table).status, 2);
}

#[test]
fn dssat_has_four_digits_for_a_year_that_it_would_misread() {
    for (year, day) in [("2035", "\n35152 "), ("2036", "\n2036153 "), ("1939", "\n1939152 ")] {
        let file = fill("dssat", &june(|_, _| {}).replace("2001", year)).output;
        assert_says(&file, day);
        assert_eq!(dates(&read(&file, ""))[0], format!("{year}-06-01"));
    }
}

#[test]
fn a_mistyped_year_is_pointed_to_and_not_filled_up_to() {
    let table = june(|_, _| {});
    for (mistyped, rows) in [("2981-06-1", 40), ("1801-06-15", 31), ("2011-06-15", 31), ("2981-06-15", 31)] {
        let table = table.replace(&format!("2001{}", &mistyped[4..]), mistyped);
        let filled = fill("csv", &table);
        assert_eq!(filled.column("date").len(), rows, "{mistyped}");
        assert_says(&filled.errors, &format!("Jun {} lies far from the rest", &mistyped[..4]));
    }
    let file = fill("dssat", &table.replace("2001-06-15", "2981-06-15")).output;
    assert_eq!(dates(&read(&file, "")), dates(&read(&table, "45")));
    let few = fill("csv", "date,tmax,tmin\n2001-06-01,25,9\n2001-06-02,25,8\n2981-06-03,25,9\n");
    assert_eq!(few.column("date").len(), 3);
}

#[test]
fn a_mistyped_date_does_not_displace_the_day_that_it_repeats() {
    let table = june(|_, _| {}).replace("2001-06-05", "2001-06-25");
    let file = fill("dssat", &table);
    assert_says(&file.output, "\n01176 18.00 45.00 30.00  2.00\n");
    assert_says(&file.errors, "line 6");
}

#[test]
fn years_that_are_absent_from_a_long_record_are_still_filled() {
    let mut days = synthetic_days(2200, 0.1);
    days.drain(500..1700);
    assert_eq!(fill("csv", &days_csv(&days)).column("date").len(), 2200);
}
