//! Stations built from numbers and dates.

use clearness::station::Variable::{self, *};
use clearness::station::{Averaging, Date, Site, Station, StationError};
use clearness::study::{Network, Outcome, Study};
use clearness::sun::Geometry;
use clearness::table::{ReadOptions, Source};

use crate::support::*;

fn months() -> Vec<Date> {
    (1..=12).map(|month| Date::whole_month(None, month).unwrap()).collect()
}

fn at_yola(dates: &[Date], columns: &[(Variable, Vec<f64>)]) -> Result<Station, StationError> {
    Station::from_records(Site::at_latitude(9.2).unwrap(), Geometry::default(), dates, columns)
}

#[test]
fn numbers_in_any_order_give_the_studys_fit() {
    let backward = yola_columns().map(|(variable, values)| (variable, values.into_iter().rev().collect()));
    let station = at_yola(&months().into_iter().rev().collect::<Vec<_>>(), &backward).unwrap();
    assert_eq!((station.dates(), station.warnings()), (&months()[..], Vec::new()));
    let study = Study::run(&station, &settings("angstrom")).unwrap();
    assert_near(&coefficients(&study.outcomes[0]), &[0.1680, 0.5536], 0.00005, "statsmodels' a and b");
}

#[test]
fn built_stations_are_compared() {
    let stations = [at_yola(&months(), &yola_columns()).unwrap(), at_yola(&months(), &yola_columns()[..2]).unwrap()];
    let network = Network::from_stations(&stations, &settings(""), Network::forms().find(|form| form.id == "angstrom"));
    let table = Run { status: 0, output: clearness::export::stations_csv(&network), errors: String::new() };
    assert_near(&table.numbers("b"), &[0.5536, f64::NAN], 0.00005, "statsmodels' b");
    assert_eq!(network.notices[0].text, "Station 2: Ångström–Prescott needs sunshine.");
}

#[test]
fn impossible_numbers_are_flagged_and_named() {
    let mut columns = yola_columns();
    columns[3].1[0] = 71.8;
    let station = at_yola(&months(), &columns).unwrap();
    assert_eq!(station.warnings()[0].kind(), "cells-flagged");
    assert_says(&station.warnings()[0].text, "radiation above H₀ on 1 month: Jan");
    assert_near(&station.prepared(Averaging::None, 20).values(Radiation)[..2], &[f64::NAN, 19.26], 0.0, "radiation");
}

#[test]
fn a_given_sun_stands_and_relative_sunshine_becomes_hours() {
    let columns = [(RelativeSunshine, vec![0.5]), (DayLength, vec![11.0]), (H0, vec![30.0])];
    let station = at_yola(&months()[..1], &columns).unwrap().prepared(Averaging::LongTerm, 20);
    assert_eq!([Sunshine, DayLength, H0].map(|variable| station.values(variable)[0]), [5.5, 11.0, 30.0]);
}

#[test]
fn numbers_that_make_no_station_say_why() {
    let (january, day) = (months()[0], Date::day(2001, 1, 1).unwrap());
    let refusal = |dates: &[Date], columns: &[(Variable, Vec<f64>)]| at_yola(dates, columns).unwrap_err();
    assert_eq!(refusal(&[], &[]), StationError::NoDates);
    assert_eq!(refusal(&[january, months()[1], january], &[]), StationError::RepeatedDate { date: january });
    for other in [day, Date::whole_month(Some(2001), 1).unwrap()] {
        assert_eq!(refusal(&[january, other], &[]), StationError::UnlikeDates { first: january, other });
    }
    assert_eq!(
        refusal(&[day], &[(Rain, vec![1.0]), (Rain, vec![2.0])]),
        StationError::RepeatedVariable { variable: Rain }
    );
    assert_eq!(refusal(&[day], &[(Rain, vec![f64::INFINITY])]), StationError::Infinite { variable: Rain, date: day });
    assert_says(&refusal(&months(), &[(Tmax, vec![30.0; 11])]).to_string(), "Tmax has 11 values for 12 dates");
    assert_eq!([Date::day(2001, 2, 29), Date::whole_month(None, 13)], [None, None]);
}

#[test]
fn a_latitude_given_as_a_number_loses_nothing() {
    for degrees in [9.2, -33.45, 8.0 + 28.0 / 60.0, 1e-7, -90.0] {
        let site = ReadOptions::at_latitude(degrees).unwrap().site().unwrap();
        assert_eq!(site.latitude.unwrap().degrees(), degrees);
    }
    for degrees in [90.1, f64::NAN] {
        assert!(ReadOptions::at_latitude(degrees).is_err() && Site::at_latitude(degrees).is_err());
    }
}

#[test]
fn results_can_be_printed_for_debugging() {
    let reading = read(YOLA, "9.2");
    assert_says(&format!("{reading:?}"), "34.58");
    let network = Network::run(&[Source::from_text("Owerri", OWERRI)], "", &options(""), &settings(""), None).unwrap();
    assert_says(&format!("{network:?}"), "Owerri");
    let study = study(&reading, "angstrom");
    let best: &Outcome = &study.outcomes[0];
    assert_says(&format!("{study:?}"), &format!("recommended: Some(\"angstrom\"), outcomes: [{best:?}]"));
}
