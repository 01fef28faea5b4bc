//! The sheets of the file. Each row is packed as it is written, so that a long table is never held twice.

use std::io::Write;
use std::sync::{Arc, Mutex};

use rust_xlsxwriter::{Format, XlsxError};

use super::cells::{self, Formats};
use super::headings::{notes, with_unit};
use crate::export::workbook::{Workbook, WorkbookError};
use crate::present::{Heading, Row};

/// Excel's 1,048,576, less the header.
const MOST_ROWS: usize = 1_048_575;
/// A column's width is taken from about this many of its rows.
const SAMPLED_ROWS: usize = 1000;
/// In characters.
const NARROWEST: usize = 8;
const WIDEST: usize = 100;

impl Workbook {
    /// The bytes of the file. A table with more rows than a sheet holds continues on "Rows 2", and so on.
    ///
    /// # Errors
    ///
    /// If it is too large, or Excel does not allow a sheet's name.
    pub fn to_xlsx(&self) -> Result<Vec<u8>, WorkbookError> {
        Self::check_size(self.cell_count())?;
        write(self).map_err(|error| WorkbookError::Fault { message: error.to_string() })
    }
}

fn write(workbook: &Workbook) -> Result<Vec<u8>, XlsxError> {
    let (mut file, output) = (rust_xlsxwriter::Workbook::new(), Output::default());
    file.save_to_writer_start(output.clone())?;
    for sheet in workbook.sheets.iter().chain(&notes(workbook)) {
        let mut parts = sheet.table.rows.chunks(MOST_ROWS);
        add_sheet(&mut file, &sheet.name, &sheet.table.headings, parts.next().unwrap_or_default())?;
        for (rows, number) in parts.zip(2..) {
            add_sheet(&mut file, &format!("{} {number}", sheet.name), &sheet.table.headings, rows)?;
        }
    }
    file.save_to_writer_finish()?;
    Ok(std::mem::take(&mut output.0.lock().expect("there is one thread")))
}

fn add_sheet(
    file: &mut rust_xlsxwriter::Workbook,
    name: &str,
    headings: &[Heading],
    rows: &[Row],
) -> Result<(), XlsxError> {
    let sheet = file.add_worksheet_with_low_memory_streaming()?;
    let labels: Vec<String> = headings.iter().map(with_unit).collect();
    // The layout must be set before any cell is written.
    sheet.set_name(name)?.set_freeze_panes(1, 0)?;
    for (label, column) in labels.iter().zip(0..) {
        sheet.set_column_width(column, width(label, rows, column.into()) as f64)?;
    }
    let (bold, mut formats) = (Format::new().set_bold(), Formats::default());
    for (label, column) in labels.iter().zip(0..) {
        sheet.write_string_with_format(0, column, cells::storable(label), &bold)?;
    }
    for (row, line) in rows.iter().zip(1..) {
        for (cell, column) in row.cells.iter().zip(0..) {
            cells::write(sheet, line, column, cell, &mut formats)?;
        }
    }
    Ok(())
}

fn width(label: &str, rows: &[Row], column: usize) -> usize {
    const MARGIN: usize = 3;
    let sample = rows.iter().step_by(rows.len() / SAMPLED_ROWS + 1).filter_map(|row| row.cells.get(column));
    let longest = sample.map(|cell| cell.shown().chars().count()).fold(label.chars().count(), usize::max);
    (longest + MARGIN).clamp(NARROWEST, WIDEST)
}

/// The crate keeps the writer that it is given, so the bytes are shared with it.
#[derive(Clone, Default)]
struct Output(Arc<Mutex<Vec<u8>>>);

impl Write for Output {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.0.lock().expect("there is one thread").write(bytes)
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}
