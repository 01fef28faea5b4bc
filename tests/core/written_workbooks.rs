//! The workbooks that Clearness writes, as calamine reads them back.

use std::io::{Cursor, Read};

use calamine::{Data, Reader, Xlsx};
use clearness::export::{Workbook, Worksheet};
use clearness::present::{Cell, Heading, Table};
use clearness::screen::{Content, Engine, Export, Exported, View, Wanted};

use crate::screens::{content, project_of};
use crate::support::*;

fn heading(label: &str, field: &str) -> Heading {
    Heading { label: label.to_owned(), field: field.to_owned(), help: String::new() }
}

/// One sheet, "Rows", of one column.
fn column_of(cells: impl IntoIterator<Item = Cell>) -> Workbook {
    let rows = cells.into_iter().map(|cell| vec![cell].into()).collect();
    let table = Table { headings: vec![heading("=Value", "value")], rows, ..Table::default() };
    Workbook { sheets: vec![Worksheet { name: "Rows".to_owned(), table }] }
}

fn opened(workbook: &Workbook) -> Xlsx<Cursor<Vec<u8>>> {
    Xlsx::new(Cursor::new(workbook.to_xlsx().unwrap())).unwrap()
}

fn rows(file: &mut Xlsx<Cursor<Vec<u8>>>, sheet: &str) -> Vec<Vec<Data>> {
    file.worksheet_range(sheet).unwrap().rows().map(<[Data]>::to_vec).collect()
}

fn read_back(cells: impl IntoIterator<Item = Cell>) -> Vec<Data> {
    rows(&mut opened(&column_of(cells)), "Rows")[1..].concat()
}

fn part(workbook: &Workbook, path: &str) -> String {
    let mut archive = zip::ZipArchive::new(Cursor::new(workbook.to_xlsx().unwrap())).unwrap();
    let mut xml = String::new();
    archive.by_name(path).unwrap().read_to_string(&mut xml).unwrap();
    xml
}

fn string(text: &str) -> Data {
    Data::String(text.to_owned())
}

#[test]
fn text_stays_text() {
    let texts = [
        "=1+1",
        "{=A1}",
        "+cmd",
        "-2",
        "@x",
        "007",
        "1E5",
        "TRUE",
        "#N/A",
        "2001-01-01",
        "https://example.org",
        " <b>&\"' ",
        "a\u{0}b\u{1}c\u{1b}d\te\nf",
        "_x0041_",
        "Łódź القاهرة 東京 🌞",
    ];
    let cells = || texts.map(|text| Cell::Text(text.to_owned()));
    assert_eq!(read_back(cells()), texts.map(string));
    let sheet = part(&column_of(cells()), "xl/worksheets/sheet1.xml");
    assert!(!sheet.contains("<f") && !sheet.contains("hyperlink"), "{sheet}");
    assert!(!part(&column_of(cells()), "xl/sharedStrings.xml").contains(['\u{0}', '\u{1}', '\u{1b}']));
}

#[test]
fn text_is_cut_to_what_excel_and_xml_allow() {
    let texts = ["x".repeat(32_767), "x".repeat(32_768), "🌞".repeat(20_000), "a\u{ffff}".to_owned()];
    let kept = ["x".repeat(32_767), "x".repeat(32_766) + "…", "🌞".repeat(16_383) + "…", "a\u{fffd}".to_owned()];
    assert_eq!(read_back(texts.map(Cell::Text)), kept.map(Data::String));
}

#[test]
fn numbers_keep_every_digit_and_show_their_decimals() {
    let cells = [
        Cell::Number(1.0 / 3.0, 4),
        Cell::Number(f64::NAN, 2),
        Cell::Number(f64::INFINITY, 2),
        Cell::Signed(-1.5e-9, 3),
        Cell::Ranked(0.1 + 0.2, 1, 2),
    ];
    let expected = [Data::Float(1.0 / 3.0), Data::Empty, Data::Empty, Data::Float(-1.5e-9), Data::Float(0.1 + 0.2)];
    assert_eq!(read_back(cells.clone()), expected);
    let styles = part(&column_of(cells), "xl/styles.xml");
    for code in ["\"0.0000\"", "\"+0.000;-0.000;0.000\"", "\"0.0\"", "<b/>"] {
        assert_says(&styles, code);
    }
}

#[test]
fn days_and_months_are_dates_from_march_1900() {
    let dated = |iso: &str| Cell::Dated("Mar".to_owned(), iso.to_owned());
    // The serial numbers of ECMA-376's 1900 date system.
    for (iso, serial) in [("2008-01-01", 39448.0), ("2008-02", 39479.0), ("1900-03-01", 61.0)] {
        let read = read_back([dated(iso)]);
        assert!(matches!(read[0], Data::DateTime(date) if date.as_f64() == serial), "{iso}: {read:?}");
    }
    let others = ["1900-02-28", "1899-12", "2006-03-12/2006-03-18", "03-12/03-18"];
    assert_eq!(read_back(others.map(dated)), others.map(string));
    assert_eq!(read_back([dated("03")]), [string("Mar")]);
}

#[test]
fn units_are_in_the_frozen_header_and_notes_on_a_sheet_of_their_own() {
    let mut workbook = column_of([]);
    let table = &mut workbook.sheets[0].table;
    table.headings = vec![heading("RMSE", "rmse_kwh_m2_day"), heading("H, W/m²", "h_w_m2"), heading("n", "n")];
    (table.note, table.headings[2].help) = ("Uncalibrated.".to_owned(), "The number of rows".to_owned());
    let mut file = opened(&workbook);
    assert_eq!(rows(&mut file, "Rows"), [["RMSE (kWh/m² per day)", "H, W/m²", "n"].map(string)]);
    let notes =
        [[string("Rows"), Data::Empty, string("Uncalibrated.")], ["Rows", "n", "The number of rows"].map(string)];
    assert_eq!(rows(&mut file, "Notes")[1..], notes);
    assert_says(&part(&workbook, "xl/worksheets/sheet1.xml"), r#"ySplit="1" topLeftCell="A2""#);
}

#[test]
fn a_long_table_continues_on_another_sheet() {
    // Excel has 1,048,576 rows. Empty cells keep the test quick.
    let empty = std::iter::repeat_n(Cell::Number(f64::NAN, 0), 1_048_574);
    let mut file = opened(&column_of(empty.chain([Cell::Number(1.0, 0), Cell::Number(2.0, 0)])));
    assert_eq!(file.sheet_names(), ["Rows", "Rows 2"]);
    assert_eq!(file.worksheet_range("Rows").unwrap().get_value((1_048_575, 0)), Some(&Data::Float(1.0)));
    assert_eq!(rows(&mut file, "Rows 2"), [[string("=Value")], [Data::Float(2.0)]]);
}

#[test]
fn too_many_cells_are_refused_with_advice() {
    let mut workbook = column_of(std::iter::repeat_n(Cell::Number(1.0, 0), 5000));
    workbook.sheets[0].table.headings = vec![heading("a", "a"); 4000];
    assert_says(&workbook.to_xlsx().unwrap_err().to_string(), "would have 20,000,000 cells");
}

#[test]
fn the_calculator_gives_its_rows_as_a_workbook() {
    let (project, wanted) = (project_of(YOLA, "9.2"), Wanted::Export(Export::Workbook));
    let exported = content(&mut Engine::default(), &project, &View::default(), wanted);
    let Content::Exported(Exported::Workbook { name, workbook }) = exported else { panic!("no workbook") };
    assert!(name.ends_with(".xlsx"), "{name}");
    let rows = rows(&mut opened(&workbook), "Rows");
    assert_eq!(rows.len(), 13);
    assert!(rows.concat().contains(&Data::Float(17.8)));
}
