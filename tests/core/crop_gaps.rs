//! Crop models' files from records with long gaps, and several stations' files in one zip.

use std::collections::BTreeMap;
use std::io::{Cursor, read_to_string};

use chrono::{Datelike, NaiveDate};
use clearness::export::{CropArchive, CropError, CropFormat, LongGaps, crop_archive};
use clearness::project::Project;
use clearness::screen::{Export, ListingKind};
use clearness::state::Setting;
use clearness::station::Station;
use clearness::study::FilledRow;

use crate::session::*;
use crate::support::*;

const MODEL: &str = "hargreaves-samani@0.16";

/// Tmax, Tmin, rain and radiation. Tmax ends in the year's last digit, and two days in three are dry.
fn weather(date: NaiveDate) -> [f64; 4] {
    let (year, day) = (f64::from(date.year() % 10), f64::from(date.day()));
    let rain = if date.day().is_multiple_of(3) { day + year } else { 0.0 };
    [25.0 + day % 7.0 + year / 10.0, 12.0 + day % 5.0, rain, 15.0 + day % 4.0 + year / 10.0]
}

/// Each gap is its first day, its last, and the columns of [`weather`] that are blank in it.
fn table(first: &str, last: &str, gaps: &[(&str, &str, &[usize])]) -> String {
    let day = |text: &str| text.parse::<NaiveDate>().unwrap();
    let line = |date: NaiveDate| {
        let mut cells = weather(date).map(|value| format!("{value:.1}"));
        for gap in gaps.iter().filter(|gap| (day(gap.0)..=day(gap.1)).contains(&date)) {
            gap.2.iter().for_each(|&column| cells[column].clear());
        }
        format!("{date},{}\n", cells.join(","))
    };
    let lines: String = day(first).iter_days().take_while(|&date| date <= day(last)).map(line).collect();
    format!("date,tmax (C),tmin (C),rain (mm),radiation (MJ/m2)\n{lines}")
}

const ALL: &[usize] = &[0, 1, 2, 3];

fn fill(format: &str, way: &str, table: &str) -> Run {
    run(&["fill", "-", "--lat", "5", "--model", MODEL, "--format", format, "--long-gaps", way], table)
}

/// The radn, maxt, mint, rain and code of each day of an APSIM file.
fn days_of(file: &Run) -> BTreeMap<NaiveDate, Vec<f64>> {
    let lines = file.output.lines().filter(|line| line.starts_with("20"));
    let day = |line: &str| {
        let values: Vec<f64> = line.split(' ').map(|value| value.parse().unwrap()).collect();
        (NaiveDate::from_yo_opt(values[0] as i32, values[1] as u32).unwrap(), values[2..].to_vec())
    };
    lines.map(day).collect()
}

#[test]
fn whole_years_are_the_longest_run_and_the_rest_is_told() {
    let gaps =
        [("2002-05-01", "2002-05-06", &[2][..]), ("2003-12-30", "2004-01-02", &[0]), ("2005-03-01", "2005-04-01", ALL)];
    let table = table("2000-07-01", "2006-12-31", &gaps);
    for format in ["dssat", "apsim"] {
        let file = fill(format, "whole-years", &table);
        let dates = dates(&read(&file.output, ""));
        assert_eq!((dates.len(), &*dates[0], &*dates[730]), (731, "2003-01-01", "2004-12-31"));
        assert_says(&file.errors, "leaves out 1 Jul 2000 to 31 Dec 2002 and 1 Jan 2005 to 31 Dec 2006.");
        assert_says(&file.errors, "no long gap in 2001 and 2006");
        assert_says(&file.errors, "lacks Tmax on 4 days");
        assert_says(&file.output, "! Whole years only. Left out: 2000-07-01 to 2002-12-31\n");
    }
}

#[test]
fn a_gap_over_the_new_year_spoils_both_years() {
    let file = fill("dssat", "whole-years", &table("2001-01-01", "2002-12-31", &[("2001-12-29", "2002-01-03", ALL)]));
    assert_eq!(file.status, 1);
    assert_says(&file.errors, "no whole calendar year");
}

#[test]
fn a_record_with_no_long_gap_is_the_same_every_way() {
    let table = table("2001-06-01", "2002-02-01", &[("2001-07-01", "2001-07-05", ALL)]);
    for way in ["whole-years", "fill"] {
        assert_eq!(fill("apsim", way, &table).output, fill("apsim", "refuse", &table).output);
    }
}

#[test]
fn a_long_gap_takes_the_real_days_of_the_nearest_year_that_has_them() {
    let gaps = [("2002-06-01", "2002-06-30", ALL), ("2001-06-10", "2001-06-10", ALL)];
    let file = fill("apsim", "fill", &table("2001-01-01", "2004-12-31", &gaps));
    let days = days_of(&file);
    assert_eq!(days.len(), 1461);
    for (date, values) in days.iter().filter(|(date, _)| date.year() == 2002) {
        let (source, code) = if date.month() == 6 { (date.with_year(2003).unwrap(), 4.0) } else { (*date, 0.0) };
        let [tmax, tmin, rain, radiation] = weather(source);
        assert_near(values, &[radiation, tmax, tmin, rain, code], 0.001, &date.to_string());
    }
    assert_says(&file.output, "Tmax, Tmin and rain copied from 2003-06-01 to 2003-06-30: 2002-06-01 to 2002-06-30\n");
    assert_says(&file.output, "!Code 4 is");
    assert_says(&file.errors, "filled on 30 of the file's 1,461 days: 1 Jun 2002 to 30 Jun 2002.");
}

#[test]
fn what_was_measured_in_a_long_gap_is_kept() {
    let days =
        days_of(&fill("apsim", "fill", &table("2003-01-01", "2004-12-31", &[("2004-02-20", "2004-03-05", &[0])])));
    // 2003 has no 29 February, and gives 1 March.
    for (date, source) in [("2004-02-21", "2003-02-21"), ("2004-02-29", "2003-03-01"), ("2004-03-03", "2003-03-03")] {
        let ([_, tmin, rain, radiation], [tmax, ..]) =
            (weather(date.parse().unwrap()), weather(source.parse().unwrap()));
        assert_near(&days[&date.parse().unwrap()], &[radiation, tmax, tmin, rain, 4.0], 0.001, date);
    }
}

#[test]
fn two_missing_years_do_not_copy_the_same_year() {
    let file = fill("dssat", "fill", &table("2001-01-01", "2005-12-31", &[("2004-01-01", "2005-12-31", &[2])]));
    assert_says(&file.output, "! Missing rain copied from 2003-07-01 to 2003-07-31: 2004-07-01 to 2004-07-31\n");
    assert_says(&file.output, "! Missing rain copied from 2002-07-01 to 2002-07-31: 2005-07-01 to 2005-07-31\n");
}

#[test]
fn one_year_fills_a_gap_from_nearby_days_but_not_from_another_season() {
    let with_gap_until = |last| fill("apsim", "fill", &table("2001-01-01", "2001-12-31", &[("2001-06-01", last, ALL)]));
    assert_says(
        &with_gap_until("2001-06-10").output,
        "copied from 2001-06-11 to 2001-06-20: 2001-06-01 to 2001-06-10\n",
    );
    let refused = with_gap_until("2001-08-31");
    assert_eq!(refused.status, 1);
    assert_says(&refused.errors, "could not be filled: 16 Jun 2001 to 16 Aug 2001.");
}

#[test]
fn a_refusal_names_the_ways_on() {
    let table = table("2001-06-01", "2001-06-30", &[("2001-06-10", "2001-06-20", ALL)]);
    assert_says(&fill("dssat", "refuse", &table).errors, "--long-gaps whole-years");
    assert_eq!(fill("csv", "fill", &table).status, 2);
}

#[test]
fn the_page_offers_the_choice_only_for_a_long_gap_and_saves_it() {
    let open = |last| {
        let table = table("2001-01-01", "2002-01-31", &[("2002-01-10", last, ALL)]);
        let models = Setting::Models(Some(vec![MODEL.to_owned()]));
        let mut session = Session::after([paste(&table), models.into(), type_latitude("5")]);
        session.state.view.calculator.listing.kind = ListingKind::CropFiles;
        session
    };
    assert!(!open("2002-01-14").results().listing.has_long_gap);
    let mut session = open("2002-01-15");
    assert!(!session.export(Export::Project).contains("long_gaps"));
    session.apply(Setting::LongGaps(LongGaps::WholeYears));
    assert!(session.results().listing.has_long_gap);
    assert_says(&session.export(Export::Crop(CropFormat::Apsim)), "Left out: 2002-01-01 to 2002-01-31");
    let saved = Project::from_json(&session.export(Export::Project)).unwrap();
    assert_eq!(saved.choices.method.long_gaps, LongGaps::WholeYears);
}

/// A station whose label starts with "Broken" has a gap of eleven days.
fn archive(format: CropFormat, long_gaps: LongGaps, labels: &[&str]) -> Result<CropArchive, CropError> {
    let filled = |gaps| -> (Station, Vec<FilledRow>) {
        let reading = read(&table("2001-06-01", "2001-06-30", gaps), "5");
        let rows = study(&reading, MODEL).filled(&reading.station, &[]);
        (reading.station, rows)
    };
    let (whole, broken) = (filled(&[]), filled(&[("2001-06-15", "2001-06-25", ALL)]));
    let stations = labels.iter().map(|&label| {
        let (station, rows) = if label.starts_with("Broken") { &broken } else { &whole };
        (label, station, &rows[..])
    });
    crop_archive(format, long_gaps, &stations.collect::<Vec<_>>())
}

/// Each file's name and text, in order.
fn unzipped(archive: &CropArchive) -> Vec<(String, String)> {
    let mut zip = zip::ZipArchive::new(Cursor::new(&archive.bytes)).unwrap();
    let file = |index: usize| {
        let file = zip.by_index(index).unwrap();
        (file.name().unwrap().to_string(), read_to_string(file).unwrap())
    };
    (0..archive.written.len() + 1).map(file).collect()
}

#[test]
fn no_two_stations_in_a_zip_share_a_name() {
    let labels = ["Santa Ana", "Santa Rosa", "Santa Rita", "santa ana", "Łódź", "東京", "القاهرة", "../Ib"];
    let files = unzipped(&archive(CropFormat::Dssat, LongGaps::Refuse, &labels).unwrap());
    for ((name, text), code) in files.iter().zip(["SANT", "SANR", "SA02", "SANA", "LODZ", "XXXX", "XX02", "IBXX"]) {
        assert_eq!(*name, format!("{code}.WTH"));
        assert_says(text, &format!("\n  {code}    5.000"));
    }
    assert_says(&files[1].1, "*WEATHER DATA : Santa Rosa\n");
    let files = unzipped(&archive(CropFormat::Apsim, LongGaps::Refuse, &labels).unwrap());
    let names = [0, 3, 5, 7].map(|index| files[index].0.as_str());
    assert_eq!(names, ["santa-ana-weather.met", "santa-ana-weather-2.met", "東京-weather.met", "ib-weather.met"]);
    let many = unzipped(&archive(CropFormat::Dssat, LongGaps::Refuse, &["Farm"; 120]).unwrap());
    assert_eq!([&many[98].0, &many[119].0], ["FA99.WTH", "F120.WTH"]);
}

#[test]
fn a_zip_lists_each_station_and_why_one_has_no_file() {
    let refusing = archive(CropFormat::Dssat, LongGaps::Refuse, &["Broken Hill", "Yola"]).unwrap();
    assert_eq!((&refusing.written[..], refusing.refused[0].0.as_str()), (&["Yola".to_owned()][..], "Broken Hill"));
    let (name, list) = unzipped(&refusing).pop().unwrap();
    assert_eq!(name, "README.txt");
    assert_says(&list, "Station: Broken Hill\nThere is no file. A crop model needs Tmax on every day");
    assert_says(&list, "Station: Yola\nFile: YOLA.WTH\nDates: 1 Jun 2001 to 30 Jun 2001\n");
    let filling = archive(CropFormat::Dssat, LongGaps::Fill, &["Broken Hill", "Yola"]).unwrap();
    let kinds: Vec<&str> = filling.notices[0].1.iter().map(|notice| notice.kind()).collect();
    assert_eq!(kinds, ["crop-file-copied", "crop-file-part-year", "longitude-needed"]);
    assert_says(&unzipped(&filling)[2].1, "filled on 11 of the file's 30 days");
    let none = archive(CropFormat::Apsim, LongGaps::Refuse, &["Broken Hill"]).unwrap_err();
    assert_says(&none.to_string(), "No station can have a file. This is the reason at “Broken Hill”: A crop model");
}
