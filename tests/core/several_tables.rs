//! Files that hold several tables: workbooks with a sheet for each year, month or variable, and zip archives.

use std::io::Write;

use clearness::project::Project;
use clearness::screen::{decode, encode};
use clearness::station::Variable::{Radiation, Rain, Tmax, Tmin};
use clearness::table::{self, MAX_BYTES, ReadError, Reading, Source, stations_in};
use serde_json::json;

use crate::packing::{rows, xlsx_bytes, zipped};
use crate::support::*;

pub fn workbook(file: &str, sheets: &[(&str, String)]) -> Source {
    let sheets: Vec<(String, String)> = sheets.iter().map(|(name, text)| ((*name).to_owned(), rows(text))).collect();
    Source::open(file, &xlsx_bytes(&sheets, "", "")).unwrap()
}

fn read_all(sources: &[Source]) -> Reading {
    table::read(sources, &options("9.2")).unwrap()
}

/// Rows numbered from 1, whose value is `first` and then one more in each.
pub fn numbered(header: &str, count: u32, first: u32) -> String {
    (1..=count).fold(header.to_owned(), |text, row| format!("{text}\n{row}\t{}", first + row - 1))
}

fn months(header: &str, first: u32) -> String {
    numbered(&format!("Month\t{header}"), 12, first)
}

#[test]
fn a_sheet_for_each_year_is_one_record_until_a_sheet_is_chosen() {
    let mut source = open(table_path("faults/sheet-a-year.xlsx"));
    let reading = table::read(std::slice::from_ref(&source), &options("45")).unwrap();
    assert_eq!((dates(&reading).len(), dates(&reading)[0].as_str()), (730, "2001-01-01"));
    assert!(kinds(&reading).contains(&"sheets-joined"));
    assert_asks_nothing(&reading);
    assert_eq!(stations_in(source.clone()).len(), 1);

    source.choose_sheet("2001").unwrap();
    assert_eq!(dates(&table::read(&[source], &options("45")).unwrap()).len(), 365);
    let chosen = run(&["table", "faults/sheet-a-year.xlsx", "--lat", "45", "--sheet", "2001"], "");
    assert_eq!(chosen.column("date").len(), 365);
}

#[test]
fn the_year_the_month_or_the_variable_may_be_only_in_the_sheets_name() {
    let years = [("Kano 2001", months("Tmax (°C)", 20)), ("Kano 2002", months("Tmax (°C)", 25))];
    let reading = read_all(&[workbook("a.xlsx", &years)]);
    assert_eq!((dates(&reading)[12].as_str(), reading.station.values(Tmax)[12]), ("2002-01", 25.0));

    let days = |count| numbered("Day\tTmax (°C)", count, 10);
    for (file, names) in
        [("kano 2019.xlsx", ["Jan", "Feb"]), ("a.xlsx", ["2019-01", "2019-02"]), ("a.xlsx", ["Ene2019", "Feb2019"])]
    {
        let reading = read_all(&[workbook(file, &[(names[0], days(31)), (names[1], days(28))])]);
        assert_eq!((dates(&reading).len(), dates(&reading)[31].as_str()), (59, "2019-02-01"), "{names:?}");
    }

    let variables = [("Tmax", months("Value", 25)), ("Tmin", months("Value", 12))];
    let station = read_all(&[workbook("a.xlsx", &variables)]).station;
    assert_eq!((station.values(Tmax)[0], station.values(Tmin)[0]), (25.0, 12.0));
}

#[test]
fn a_sheets_name_gives_a_month_only_if_it_surely_is_one() {
    let days = numbered("Day\tTmax (°C)", 30, 10);
    let first_date = |names: &[&str]| {
        let sheets: Vec<_> = names.iter().map(|&name| (name, days.clone())).collect();
        table::read(&[workbook("2019.xlsx", &sheets)], &options("9.2")).ok().map(|read| dates(&read).swap_remove(0))
    };
    assert_eq!(first_date(&["June"]).as_deref(), Some("2019-06-01"));
    assert_eq!(first_date(&["Set", "Out"]).as_deref(), Some("2019-09-01"));
    for name in ["Data set", "Out", "Mar del Plata", "2019 (2)", "Table 6 2019"] {
        assert_eq!(first_date(&[name]), None, "{name}");
    }
    assert_eq!(first_date(&["Data set 2019", "Data set 2020"]), None);
}

#[test]
fn a_sheet_that_is_named_for_weather_comes_before_a_fuller_one() {
    let sheets = [("Pressure", months("Value", 1000)), ("Tmax", months("Value", 25)), ("Tmin", months("Value", 12))];
    let reading = read_all(&[workbook("a.xlsx", &sheets)]);
    assert_eq!(reading.station.values(Tmax)[0], 25.0);
    assert_says(&notices(&reading), "Read 2 of the 3 sheets");
}

#[test]
fn sheets_of_different_stations_are_not_joined() {
    let (tmax, rain) = (months("Tmax (°C)", 25), months("Rain (mm/day)", 1));
    for names in [["Kano", "Yola"], ["Kano Tmax", "Yola Rain"], ["Kano 2001", "Yola 2002"]] {
        let reading = read_all(&[workbook("a.xlsx", &[(names[0], tmax.clone()), (names[1], rain.clone())])]);
        assert!(reading.station.values(Rain).iter().all(|rain| rain.is_nan()), "{names:?}");
        assert!(kinds(&reading).contains(&"sheet-in-use"), "{names:?}");
    }
    // Stations whose numbers look like years, and stations that only their titles name.
    let dated = |first: u32| {
        (1..=12)
            .fold("Date\tTmax (°C)".to_owned(), |text, month| format!("{text}\n1990-{month:02}\t{}", first + month))
    };
    let titled = |name: &str| format!("Station: {name}\n{tmax}");
    for tables in [[dated(20), dated(25)], [titled("Kano"), titled("Yola")]] {
        let reading = read_all(&[workbook("a.xlsx", &[("2001", tables[0].clone()), ("2002", tables[1].clone())])]);
        assert_eq!(dates(&reading).len(), 12);
        assert!(kinds(&reading).contains(&"table-left-out"), "{}", notices(&reading));
    }
}

#[test]
fn a_saved_project_reads_the_sheets_that_it_read() {
    let sheets =
        [("2001", months("Tmax (°C)", 20)), ("Private", "Call me".to_owned()), ("2002", months("Tmax (°C)", 25))];
    let project = Project { tables: vec![workbook("a.xlsx", &sheets)], ..Project::default() };
    assert_eq!(decode::<Vec<Source>>(&encode(&project.tables)), project.tables);
    let saved = project.without_unused_sheets().to_json();
    assert!(!saved.contains("Call me"));
    assert_eq!(dates(&read_all(&Project::from_json(&saved).unwrap().tables)).len(), 24);

    let sheets = sheets.map(|(name, text)| json!({"name": name, "text": text}));
    let earlier: Source = serde_json::from_value(json!({"name": "a.xlsx", "sheets": sheets, "sheet": 2})).unwrap();
    assert_eq!(dates(&read_all(&[earlier])).len(), 12);
}

#[test]
fn files_or_sheets_that_are_named_by_a_year_alone_give_it_to_their_months() {
    let files = [2015, 2016].map(|year| Source::from_text(&format!("Yola/{year}.csv"), &months("Tmax", year - 1995)));
    let thai = workbook("thai.xlsx", &[("ปี 2558", months("Tmax", 20)), ("ปี 2559", months("Tmax", 21))]);
    for (sources, questions) in [(&files[..], 0), (&[thai], 1)] {
        let reading = read_all(sources);
        assert_eq!((dates(&reading)[12].as_str(), reading.station.values(Tmax)[12]), ("2016-01", 21.0));
        assert_eq!(reading.notices.iter().filter(|notice| notice.is_question()).count(), questions);
    }
}

#[test]
fn a_zip_of_one_table_reads_as_that_table() {
    let [zipped, plain] = ["era5-download.zip", "era5-u10.csv"].map(|name| read_fault(name, "12.05").station);
    assert_eq!(zipped.dates().len(), 31);
    assert_near(zipped.values(Radiation), plain.values(Radiation), 0.0, "radiation");
    assert_eq!(run(&["table", "faults/era5-download.zip"], "").column("date").len(), 31);
}

#[test]
fn a_zip_gives_its_tables_and_passes_over_the_rest() {
    let rain = xlsx_bytes(&[("S".into(), rows(&months("Rain (mm/day)", 1)))], "", "");
    let bytes = zipped(&[
        ("data/tmax.csv", months("Tmax (°C)", 25).into_bytes()),
        ("data/more/rain.xlsx", rain),
        ("__MACOSX/data/._tmax.csv", months("Tmax (°C)", 1).into_bytes()),
        ("README.txt", months("Tmin (°C)", 1).into_bytes()),
        ("map.png", vec![0; 500]),
        ("terms.txt", b"Terms of use, version 2".to_vec()),
    ]);
    let reading = read_all(&Source::open_all("all.zip", &bytes).unwrap());
    assert_eq!([Tmax, Rain].map(|variable| reading.station.values(variable)[0]), [25.0, 1.0]);
    assert!(reading.station.values(Tmin)[0].is_nan());
    assert_says(&notices(&reading), "left out: “all.zip/terms.txt”");
    assert!(matches!(Source::open("all.zip", &bytes), Err(ReadError::SeveralFiles { .. })));
}

#[test]
fn an_archive_that_is_empty_damaged_or_too_large_is_refused() {
    assert!(matches!(Source::open("a.zip", &zipped(&[("a.nc", [0; 500])])), Err(ReadError::NoTableInArchive { .. })));
    assert!(matches!(Source::open("a.zip", &zipped(&[("a.csv", YOLA)])[..90]), Err(ReadError::DamagedArchive { .. })));
    let half = vec![b'1'; MAX_BYTES / 2 + 1];
    assert!(matches!(Source::open("a.zip", &zipped(&[("a", &half), ("b", &half)])), Err(ReadError::TooLarge(_))));
}

#[test]
fn a_gzip_file_is_the_file_in_it() {
    let mut packed = flate2::write::GzEncoder::new(Vec::new(), flate2::Compression::fast());
    packed.write_all(YOLA.as_bytes()).unwrap();
    assert_eq!(Source::open("yola.tsv.gz", &packed.finish().unwrap()), Ok(Source::from_text("yola.tsv", YOLA)));
}

#[test]
fn empty_rows_down_to_a_spreadsheets_last_line_count_for_nothing() {
    let padded = format!("{}\n{}", YOLA.trim_end().replace('\t', ","), ",,,,\r\n".repeat(1_048_576 - 13));
    assert_eq!(read(&padded, "9.2").station.values(Radiation), yola_columns()[3].1);
}

#[test]
fn a_row_typed_with_spaces_is_read_in_a_table_that_has_quotes() {
    let table = "\"Month\",\"Tmax (°C)\",\"Tmin (°C)\"\n1,30,20\n2,31,21\n3,32,22\n4 33 23\n";
    assert_eq!(read(table, "9.2").station.values(Tmax), [30.0, 31.0, 32.0, 33.0]);
}
