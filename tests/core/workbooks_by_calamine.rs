//! Every cell of every workbook in `tables/`, against what the crate calamine reads there.

use std::collections::BTreeMap;
use std::path::Path;

use calamine::{Data, ExcelDateTime, ExcelDateTimeType, Reader, Sheets};

use crate::pointing::files_under;
use crate::support::{open, table_path};

/// By row and column, from 0.
type Cells<T> = BTreeMap<(u32, u32), T>;

/// calamine does not read XML Spreadsheet 2003, finds no sheet at a path such as `./sheet1.xml`, and would fill
/// gigabytes up to the stray cell of an ods. `workbooks.rs` checks these three.
const BEYOND_CALAMINE: [&str; 3] = ["spreadsheetml-2003.xls", "relative-target.xlsx", "stray-cell.ods"];
const UNCALCULATED: &str = "=formula without a value";
/// The reader drops a few cells that lie this many rows or columns beyond the table.
const FAR: u32 = 100;

fn theirs(book: &mut Sheets<impl std::io::Read + std::io::Seek>, sheet: &str) -> Cells<Data> {
    let mut cells = Cells::new();
    if let Sheets::Xlsx(xlsx) = book {
        // Cell by cell, so that a stray one fills no rectangle.
        let mut reader = xlsx.worksheet_cells_reader(sheet).unwrap();
        while let Some(cell) = reader.next_cell().unwrap() {
            cells.insert(cell.get_position(), cell.get_value().clone().into());
        }
    } else {
        let range = book.worksheet_range(sheet).unwrap();
        let (top, left) = range.start().unwrap_or_default();
        cells.extend(range.used_cells().map(|(row, at, cell)| ((top + row as u32, left + at as u32), cell.clone())));
    }
    cells.retain(|_, cell| !cell.to_string().trim().is_empty());
    cells
}

fn ours(text: &str) -> Cells<&str> {
    let cells = (0..)
        .zip(text.lines())
        .flat_map(|(row, line)| (0..).zip(line.split('\t')).map(move |(at, cell)| ((row, at), cell)));
    cells.filter(|(_, cell)| !cell.is_empty()).collect()
}

fn as_date(moment: ExcelDateTime) -> String {
    let (year, month, day, hour, minute, ..) = moment.to_ymd_hms_milli();
    format!("{year}-{month:02}-{day:02} {hour:02}:{minute:02}").replace(" 00:00", "")
}

/// The minutes of `6:30`.
fn minutes(text: &str) -> Option<f64> {
    let (hours, minutes) = text.split_once(':')?;
    Some(60.0 * hours.parse::<f64>().ok()? + minutes.parse::<f64>().ok()?)
}

fn agree(own: &str, other: &Data, counts_from_1904: bool) -> bool {
    match other {
        // What a script stores for a formula that it cannot work out.
        Data::Float(0.0) if own == UNCALCULATED => true,
        Data::Float(number) => match own.strip_suffix('%') {
            Some(percent) => percent.parse().is_ok_and(|percent: f64| (percent - 100.0 * number).abs() < 1e-9),
            None if own.parse() == Ok(*number) => true,
            None => counts_from_1904 && own == as_date(ExcelDateTime::new(*number, ExcelDateTimeType::DateTime, true)),
        },
        Data::DateTime(moment) => own == as_date(*moment) || minutes(own) == Some((1440.0 * moment.as_f64()).round()),
        Data::DateTimeIso(moment) => {
            let moment = moment.replace('T', " ");
            moment.get(..16).unwrap_or(&moment).replace(" 00:00", "") == own
        }
        Data::DurationIso(duration) => {
            let in_minutes = |part: &str| {
                let (number, unit) = part.split_at(part.len() - 1);
                let sizes = [("D", 1440.0), ("H", 60.0), ("M", 1.0), ("S", 0.0)];
                number.trim_start_matches(['P', 'T']).parse::<f64>().unwrap()
                    * sizes.iter().find(|size| size.0 == unit).unwrap().1
            };
            minutes(own) == Some(duration.split_inclusive(['D', 'H', 'M', 'S']).map(in_minutes).sum())
        }
        other => own == other.to_string().trim().replace(['\t', '\n', '\r', '"'], " "),
    }
}

/// The number of cells compared, and a line for each that differs.
fn compared(path: &Path) -> (usize, Vec<String>) {
    let (mut source, mut book) = (open(path.to_owned()), calamine::open_workbook_auto(path).unwrap());
    let counts_from_1904 = matches!(&book, Sheets::Xlsx(xlsx) if xlsx.has_1904_epoch());
    let (mut count, mut unlike) = (0, Vec::new());
    for sheet in book.sheet_names() {
        let others = theirs(&mut book, &sheet);
        let text = if source.choose_sheet(&sheet).is_ok() { source.text() } else { "" };
        if text.starts_with("This sheet was not read.") {
            assert!(others.keys().any(|&(_, column)| column >= 500), "{}: {text}", path.display());
            continue;
        }
        let own = ours(text);
        let (last_row, last_column) = own.keys().fold((0, 0), |last, at| (last.0.max(at.0), last.1.max(at.1)));
        for at in others.keys().chain(own.keys().filter(|at| !others.contains_key(at))) {
            let is_alike = match (own.get(at), others.get(at)) {
                (Some(own), Some(other)) => agree(own, other, counts_from_1904),
                (Some(&own), None) => own == UNCALCULATED,
                (None, _) => at.0 > last_row + FAR || at.1 > last_column + FAR,
            };
            if !is_alike {
                unlike.push(format!("{} {sheet} {at:?}: {:?}, {:?}", path.display(), own.get(at), others.get(at)));
            }
            count += 1;
        }
    }
    (count, unlike)
}

#[test]
fn every_cell_is_what_calamine_reads() {
    let is_workbook = |path: &&std::path::PathBuf| {
        path.extension().is_some_and(|extension| ["xlsx", "xls", "ods"].iter().any(|known| extension == *known))
            && !BEYOND_CALAMINE.iter().any(|name| path.ends_with(name))
    };
    let (mut books, mut unlike) = (0, Vec::new());
    for path in files_under(table_path("")).iter().filter(is_workbook) {
        let (count, own) = compared(path);
        assert!(count > 0, "{}", path.display());
        unlike.extend(own.into_iter().take(5));
        books += 1;
    }
    assert!(books >= 17, "{books}");
    assert!(unlike.is_empty(), "{}", unlike.join("\n"));
}
