//! A program that uses every documented item that the release in commit ef43485 added to the library.
//!
//! Types are spelt out, so that a changed one fails to compile. The figures are FAO-56's, or those that the synthetic
//! records were made from.

use std::collections::HashMap;
use std::error::Error;
use std::fmt::Debug;

use clearness::export;
use clearness::fit::Coefficient;
use clearness::model::{self, Form};
use clearness::notice::Notice;
use clearness::station::{self, Date, Site, SiteError, Station, StationError, Variable};
use clearness::study::{Grouping, Network, Outcome, Settings, Study, StudyError};
use clearness::sun::{Geometry, Latitude, LatitudeOutOfRange};
use clearness::table::{ReadError, ReadOptions, Reading};
use serde::Serialize;
use serde::de::DeserializeOwned;
use serde_json::{Value, json};

use crate::library::{YOLA, assert_near, read, settings};

implement!([Debug]: Reading, Study, Outcome, Network);
implement!([Debug + Copy + Eq + Serialize + DeserializeOwned + Send + Sync]: Grouping);
implement!([Error + Clone + PartialEq + Send + Sync]: StationError);

fn may(day: u32) -> Date {
    Date::day(2001, 5, day).unwrap()
}

fn at_rio(dates: &[Date], columns: &[(Variable, &[f64])]) -> Result<Station, StationError> {
    Station::from_records(Site::at_latitude(-22.9).unwrap(), Geometry::default(), dates, columns)
}

/// The months of 2001 and 2002, with K = a + b n/N exactly. `line` gives a and b for a month.
fn on_a_line(line: fn(u32) -> (f64, f64)) -> Station {
    let dates: Vec<Date> =
        (0..24).map(|row| Date::whole_month(Some(2001 + row / 12), row as u32 % 12 + 1).unwrap()).collect();
    let hours: Vec<f64> = (0..24).map(|row| f64::from(3 + row % 7)).collect();
    let radiation = |(date, hours): (&Date, &f64)| {
        let (a, b) = line(date.month());
        30.0 * (a + b * hours / 12.0)
    };
    let columns: [(Variable, Vec<f64>); 4] = [
        (Variable::H0, vec![30.0; 24]),
        (Variable::DayLength, vec![12.0; 24]),
        (Variable::Radiation, dates.iter().zip(&hours).map(radiation).collect()),
        (Variable::Sunshine, hours),
    ];
    Station::from_records(Site::default(), Geometry::default(), &dates, &columns).unwrap()
}

#[test]
fn dates() {
    let day: Option<Date> = Date::day(2004_i32, 2_u32, 29_u32);
    let month: Option<Date> = Date::whole_month(Some(2004_i32), 2_u32);
    let written = [day, month, Date::whole_month(None, 2)].map(|date| date.unwrap().to_string());
    assert_eq!(written, ["2004-02-29", "2004-02", "02"]);
    assert_eq!([Date::day(2003, 2, 29), Date::whole_month(None, 13)], [None, None]);
}

#[test]
fn a_site_from_numbers_and_a_typed_longitude() {
    let site: Result<Site, LatitudeOutOfRange> = Site::at_latitude(-22.9_f64);
    assert_eq!(site.unwrap().latitude, Latitude::new(-22.9).ok());
    assert_eq!(Site::at_latitude(91.0), Err(LatitudeOutOfRange(91.0)));
    assert_eq!(ReadOptions::at_latitude(91.0), Err(LatitudeOutOfRange(91.0)));

    let mut options: ReadOptions = ReadOptions::at_latitude(-22.9_f64).unwrap();
    options.longitude = "43°30'W".to_owned();
    let Site { latitude, longitude, .. } = options.site().unwrap();
    assert_eq!((latitude, longitude), (Latitude::new(-22.9).ok(), Some(-43.5)));
    options.longitude = "x".to_owned();
    assert_eq!(options.site(), Err(SiteError::Longitude("x".to_owned())));
}

#[test]
fn a_station_from_numbers() {
    use Variable::*;
    let given: [(Variable, [f64; 1]); 7] = [
        (TemperatureRange, [6.0]),
        (MeanTemperature, [22.1]),
        (DewPoint, [18.0]),
        (VapourPressure, [2.1]),
        (Wind, [2.5]),
        (HumidityMax, [84.0]),
        (HumidityMin, [63.0]),
    ];
    let station: Result<Station, StationError> =
        Station::from_records(Site::at_latitude(-22.9).unwrap(), Geometry::default(), &[may(15)], &given);
    let station = station.unwrap();
    for (variable, values) in given {
        assert_eq!(station.values(variable), values);
    }
    // FAO-56, example 10.
    assert_near(station.values(H0)[0], 25.1, 0.05);
    assert_near(station.values(DayLength)[0], 10.9, 0.05);
    assert_near(at_rio(&[may(15)], &[(Clearness, &[0.576])]).unwrap().values(Radiation)[0], 14.5, 0.05);
}

#[test]
fn station_errors() {
    use StationError::*;
    let (date, month, variable) = (may(15), Date::whole_month(Some(2001), 5).unwrap(), Variable::Tmax);
    for (found, error) in [
        (at_rio(&[], &[]), NoDates),
        (at_rio(&[date, date], &[]), RepeatedDate { date }),
        (at_rio(&[date, month], &[]), UnlikeDates { first: date, other: month }),
        (at_rio(&[date], &[(variable, &[25.0]), (variable, &[26.0])]), RepeatedVariable { variable }),
        (at_rio(&[date], &[(variable, &[25.0, 26.0])]), WrongLength { variable, values: 2_usize, dates: 1_usize }),
        (at_rio(&[date], &[(variable, &[f64::INFINITY])]), Infinite { variable, date }),
    ] {
        assert_eq!(found.err(), Some(error));
    }
}

#[test]
fn a_web_page_is_no_table() {
    let page = "<!DOCTYPE html>\n<html><body><p>Not found</p></body></html>\n";
    assert_eq!(read(page, "").err(), Some(ReadError::WebPage(String::new())));
}

#[test]
fn notices_have_kinds_and_choices() {
    // The day has 10.9 hours.
    let warnings: Vec<Notice> = at_rio(&[may(15)], &[(Variable::Sunshine, &[15.0])]).unwrap().warnings();
    let kinds: Vec<&str> = warnings.iter().map(station::Notice::kind).collect();
    assert!(kinds.contains(&"cells-flagged"), "{kinds:?}");

    let Reading { station, notices, .. } = read(YOLA, "-12").unwrap();
    let study = Study::run(&station, &settings(&["angstrom"])).unwrap();
    let json: String = export::study_json_with_notices(&study, &notices[..1]);
    let written = serde_json::from_str::<Value>(&json).unwrap()["notices"].take();
    assert_eq!(written[0]["kind"], "seasons-reversed");
    assert_eq!(written[0]["choices"][0]["arguments"], json!(["--lat", "12"]));
    assert!(written[0]["choices"][0]["label"].is_string());
    let read_back: Vec<Notice> = serde_json::from_value(written).unwrap();
    assert_eq!(read_back.iter().map(Notice::kind).collect::<Vec<&str>>(), ["seasons-reversed"]);
}

#[test]
fn references() {
    let form: &Form = model::catalogue().find(|form| form.id == "angstrom").unwrap();
    let references: Vec<String> = form.references();
    assert!(references.iter().any(|reference| reference.contains("Prescott") && reference.contains("1940")));
}

#[test]
fn a_fit_by_season() {
    let station = on_a_line(|month| if month <= 6 { (0.3, 0.4) } else { (0.2, 0.55) });
    let mut chosen = settings(&["angstrom"]);
    let coefficients = |settings: &Settings| Study::run(&station, settings).unwrap().outcomes[0].model.coefficients();
    assert_eq!(coefficients(&chosen)[0].season, None::<String>);

    (chosen.by_season, chosen.seasons) = (true, "Jan-Jun, Jul-Dec".to_owned());
    let expected = [("Jan–Jun", 0.3), ("Jan–Jun", 0.4), ("Jul–Dec", 0.2), ("Jul–Dec", 0.55)];
    let found: [Coefficient; 4] = coefficients(&chosen).try_into().unwrap();
    for (found, (season, value)) in found.into_iter().zip(expected) {
        assert_eq!(found.season, Some(season.to_owned()));
        assert_near(found.value, value, 1e-9);
    }
}

#[test]
fn errors_by_group() {
    let mut chosen = settings(&["angstrom@0.25,0.5"]);
    assert_eq!((chosen.by_season, chosen.errors_by), (false, None::<Grouping>));
    chosen.seasons = "Jan-Jun, Jul-Dec".to_owned();
    for (grouping, id, count) in
        [(Grouping::Season, "season", 2), (Grouping::Month, "month", 12), (Grouping::Year, "year", 2)]
    {
        assert_eq!(serde_json::to_value(grouping).unwrap(), id);
        chosen.errors_by = Some(grouping);
        let study = Study::run(&on_a_line(|_| (0.2, 0.5)), &chosen).unwrap();
        let groups = serde_json::from_str::<Value>(&export::study_json(&study)).unwrap()["groups"].take();
        assert_eq!(groups.as_array().unwrap().len(), count);
        // a is 0.05 too high, and H₀ is 30.
        assert_near(groups[0]["models"][0]["fit"]["mbe"].as_f64().unwrap(), 1.5, 1e-9);
    }
    assert_eq!(Study::run(&read(YOLA, "9.2").unwrap().station, &chosen).err(), Some(StudyError::NoYearsToGroup));
}

#[test]
fn a_study_in_clearness() {
    let ratios = "month,n/N,H/H0\n1,0.2,0.3\n2,0.4,0.4\n3,0.6,0.5\n4,0.8,0.6\n5,0.5,0.45\n";
    let study = |latitude| Study::run(&read(ratios, latitude).unwrap().station, &settings(&["angstrom"])).unwrap();
    assert_eq!([study("").is_in_clearness(), study("9.2").is_in_clearness()], [true, false]);
    assert_near(study("").outcomes[0].model.coefficients()[1].value, 0.5, 1e-9);
}

#[test]
fn a_network_from_stations_and_its_pooled_equation() {
    let stations: [Station; 2] = [on_a_line(|_| (0.2, 0.5)), on_a_line(|_| (0.3, 0.4))];
    let form: Option<&'static Form> = Network::forms().find(|form| form.id == "angstrom");
    let network: Network = Network::from_stations(&stations, &Settings::default(), form);
    let pooled: String = export::pooled_csv(&network).unwrap();

    // Each station's row has the other's line. Both have the same sunshine, so the line of all is the mean of the two.
    let mut reader = csv::Reader::from_reader(pooled.as_bytes());
    let rows: Vec<HashMap<String, String>> = reader.deserialize().map(Result::unwrap).collect();
    assert_eq!(rows.len(), 3);
    for (row, (a, b)) in rows.iter().zip([(0.3, 0.4), (0.2, 0.5), (0.25, 0.45)]) {
        assert_near(row["a"].parse().unwrap(), a, 1e-6);
        assert_near(row["b"].parse().unwrap(), b, 1e-6);
    }
    assert_eq!(export::pooled_csv(&Network::from_stations(&stations[..1], &Settings::default(), form)), None);
}
