//! A table's cell as a number, a date or a string.

use std::collections::HashMap;

use rust_xlsxwriter::{ExcelDateTime, Format, Worksheet, XlsxError};

use crate::present::Cell;

/// In UTF-16 units, as Excel counts.
const LONGEST_TEXT: usize = 32_767;
/// Excel takes 1900 for a leap year, so programs disagree on earlier dates.
const FIRST_MONTH: (u16, u8) = (1900, 3);

#[derive(Clone, Copy, PartialEq, Eq, Hash)]
enum Style {
    Day,
    Month,
    Number { decimals: u8 },
    Signed { decimals: u8 },
}

/// Each is made once.
#[derive(Default)]
pub struct Formats(HashMap<Style, Format>);

impl Formats {
    fn of(&mut self, style: Style) -> &Format {
        let zero = |decimals: u8| format!("{:.*}", usize::from(decimals), 0.0);
        self.0.entry(style).or_insert_with(|| {
            Format::new().set_num_format(match style {
                Style::Day => "yyyy-mm-dd".to_owned(),
                Style::Month => "yyyy-mm".to_owned(),
                Style::Number { decimals } => zero(decimals),
                Style::Signed { decimals } => format!("+{0};-{0};{0}", zero(decimals)),
            })
        })
    }
}

pub fn write(
    sheet: &mut Worksheet,
    row: u32,
    column: u16,
    cell: &Cell,
    formats: &mut Formats,
) -> Result<(), XlsxError> {
    match *cell {
        Cell::Text(ref text) => sheet.write_string(row, column, storable(text))?,
        Cell::Dated(ref words, ref iso) => match date(iso) {
            Some((date, style)) => sheet.write_datetime_with_format(row, column, date, formats.of(style))?,
            // Alone, "03" would not be known for March.
            None if !iso.contains('-') => sheet.write_string(row, column, storable(words))?,
            None => sheet.write_string(row, column, storable(iso))?,
        },
        _ if cell.value().is_none() => sheet,
        Cell::Number(value, decimals) | Cell::Ranked(value, decimals, _) => {
            sheet.write_number_with_format(row, column, value, formats.of(Style::Number { decimals }))?
        }
        Cell::Signed(value, decimals) => {
            sheet.write_number_with_format(row, column, value, formats.of(Style::Signed { decimals }))?
        }
    };
    Ok(())
}

/// Of "2006-03-16" or "2006-03". A month is its first day.
fn date(iso: &str) -> Option<(ExcelDateTime, Style)> {
    let (year, month, day, style) = match iso.split('-').collect::<Vec<_>>()[..] {
        [year, month, day] => (year, month, day, Style::Day),
        [year, month] => (year, month, "1", Style::Month),
        _ => return None,
    };
    let (year, month, day) = (year.parse().ok()?, month.parse().ok()?, day.parse().ok()?);
    if (year, month) < FIRST_MONTH {
        return None;
    }
    Some((ExcelDateTime::from_ymd(year, month, day).ok()?, style))
}

/// Cut to the length that a cell holds. The crate escapes control characters, but not the two others that XML forbids.
pub fn storable(text: &str) -> String {
    let mut text = text.replace(['\u{fffe}', '\u{ffff}'], "\u{fffd}");
    if text.encode_utf16().count() > LONGEST_TEXT {
        let mut length = 0;
        text.retain(|character| {
            length += character.len_utf16();
            length < LONGEST_TEXT
        });
        text.push('…');
    }
    text
}
