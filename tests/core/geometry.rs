//! H₀ and day length against FAO-56 (Allen et al. 1998).

use clearness::station::Variable::{DayLength, H0};
use clearness::sun::{Declination, Geometry, Latitude, MonthDay};
use clearness::table::{self, Source};

use crate::support::*;

#[test]
fn h0_and_day_length_hold_from_pole_to_pole() {
    // The first two are FAO-56's examples 8 to 10; the rest follow from its equations 21–25 and 34.
    for (latitude, day, h0, hours) in [
        (-20.0, 246, 32.194, 11.666),
        (-22.9, 135, 25.111, 10.895),
        (-33.45, 172, 16.467, 9.781),
        (45.0, 366, 10.750, 8.655),
        (70.0, 172, 42.695, 24.0),
        (70.0, 355, 0.0, 0.0),
        (-90.0, 355, 48.485, 24.0),
    ] {
        let sun = Geometry::default().sun(Latitude::new(latitude).unwrap(), day);
        assert_near(&[sun.h0, sun.day_length], &[h0, hours], 0.0005, &format!("{latitude}°, day {day}"));
    }
}

#[test]
fn fao_56_example_10_is_estimated_with_no_measurements() {
    let month = run(&["estimate", "-", "--lat=-22.9", "--month-day=15"], "date,sunshine\n2001-05,7.1\n");
    assert_near(&month.numbers("estimate"), &[14.46], 0.005, "Rio de Janeiro in May");
    assert_eq!(month.column("model"), ["angstrom@fao56"]);
    assert_says(&month.errors, "uncalibrated");
    let day = run(&["estimate", "-", "--lat=-22.9"], "date,sunshine\n2001-05-15,7.1\n");
    assert_near(&day.numbers("fao56"), &[14.46], 0.005, "beside the worldwide model");
}

#[test]
fn a_month_is_the_mean_of_its_days() {
    let station = read(YOLA, "9.2").station;
    assert_near(&[station.values(H0)[0], station.values(DayLength)[0]], &[32.375, 11.530], 0.0005, "Yola in January");
}

#[test]
fn coopers_declination_on_kleins_day_gives_the_textbook_value() {
    // Duffie and Beckman, example 1.10.1: 33.8 MJ/m² at 43° N on 15 April, which is Klein's day for that month.
    let mut options = options("43");
    (options.geometry.declination, options.geometry.month_day) = (Declination::Cooper, MonthDay::Klein);
    let station = table::read(&[Source::from_text("", YOLA)], &options).unwrap().station;
    assert_near(&[station.values(H0)[3]], &[33.8], 0.05, "April");
}

#[test]
fn polar_night_is_estimated_as_zero_and_enters_no_percentage() {
    let table =
        "date,sunshine,radiation\n2001-03-20,5,7\n2001-04-20,6,14\n2001-06-21,12,21\n2001-08-02,4,11\n2001-12-21,0,0\n";
    let study = study(&read(table, "70"), "angstrom");
    let angstrom = outcome(&study, "angstrom");
    assert_eq!(study.estimates(angstrom)[4].unwrap().value, 0.0);
    assert_eq!(angstrom.model.regression().unwrap().n, 4);
    assert!(angstrom.fit.as_ref().unwrap().mape.unwrap() < 20.0);
}

#[test]
fn latitudes_are_read_as_people_write_them() {
    let written =
        [("7.23", 7.23), ("7,23", 7.23), ("−33.45", -33.45), ("33.45 S", -33.45), ("8°28'N", 8.0 + 28.0 / 60.0)];
    for (text, degrees) in written {
        assert_near(&[text.parse::<Latitude>().unwrap().degrees()], &[degrees], 1e-12, text);
    }
    for text in ["91", "north", "-5 N", "8°61'", "NaN", "12 E"] {
        assert!(text.parse::<Latitude>().is_err(), "{text}");
    }
}
