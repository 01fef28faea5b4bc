//! The check view: a page of the table as it was read.

use serde::{Deserialize, Serialize};

use super::engine::Read;
use super::{CheckView, Options, paged};
use crate::order::Order;
use crate::station::{Date, Flag, Notice, Step, Variable};
use crate::table::{Correction, DATE_ORDERS, Fix, Part, PartValues, ROLES, Reading, Role, Unit};
use crate::text::{counted, minus, up_to};

/// Cells on a page, so that a wide table costs no more to show than a narrow one.
const MOST_CELLS: usize = 600;
const MOST_ROWS: usize = 31;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Check {
    pub notices: Vec<Notice>,
    /// The tables to choose among, and the one shown.
    pub parts: Vec<String>,
    pub part: usize,
    /// The same for every column.
    pub roles: Options,
    pub columns: Vec<CheckColumn>,
    pub rows: Vec<CheckRow>,
    pub pages: usize,
    /// Rows that are left out, or have a flagged or corrected cell.
    pub flagged: usize,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckColumn {
    pub header: String,
    pub role: String,
    pub unit: String,
    /// Units, or for a date its forms.
    pub units: Options,
    pub is_guessed: bool,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CheckRow {
    /// Names the row in a correction.
    pub key: String,
    pub line: usize,
    /// The date as understood.
    pub date: String,
    /// Why it is left out; empty if it is used.
    pub left_out: String,
    /// Whether using it is up to the user.
    pub is_usable: bool,
    pub cells: Vec<CheckCell>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct CheckCell {
    pub text: String,
    /// The value in the standard unit, where that differs, and the original of an edit.
    pub remark: String,
    pub flag: String,
    /// What overrules the flag, or would; `None` if nothing can. It may be on the other cell of a pair.
    pub overruling: Option<Correction>,
}

pub(super) fn check(read: &Read, view: CheckView) -> Check {
    let reading = read.reading.as_ref();
    let notices = reading.map_or_else(
        |error| vec![Notice::warning(error.to_string())],
        |reading| reading.notices.iter().take(8).cloned().collect(),
    );
    let Some(document) = &read.document else { return Check { notices, ..Check::default() } };
    let has_rows = |&index: &usize| reading.map_or(true, |reading| !reading.parts[index].rows.is_empty());
    let with_rows: Vec<usize> = (0..document.parts.len()).filter(has_rows).collect();
    let shown = view.part.min(with_rows.len().saturating_sub(1));
    let Some(&index) = with_rows.get(shown) else { return Check { notices, ..Check::default() } };
    let table =
        Shown { part: &document.parts[index], read: reading.ok().map(|reading| (reading, &reading.parts[index])) };

    let all_rows = table.read.map_or_else(|| (0..table.part.len()).collect(), |(_, values)| values.rows.clone());
    let flagged = table.flagged_rows();
    let rows = if view.only_flagged { &flagged } else { &all_rows };
    let (pages, on_page) =
        paged(rows.len(), view.page, (MOST_CELLS / table.part.columns.len().max(1)).clamp(2, MOST_ROWS));
    let name = |&index: &usize| {
        let part = &document.parts[index];
        format!(
            "{} ({} from line {})",
            if part.file().is_empty() { "Text" } else { part.file() },
            counted(part.len(), "row"),
            part.line(0)
        )
    };
    Check {
        notices,
        parts: with_rows.iter().map(name).collect(),
        part: shown,
        roles: ROLES.iter().map(|role| (role.1.to_owned(), role.2.to_owned())).collect(),
        columns: (0..table.part.columns.len()).map(|column| table.column(column)).collect(),
        rows: rows[on_page].iter().map(|&row| table.row(row)).collect(),
        pages,
        flagged: flagged.len(),
    }
}

struct Shown<'a> {
    part: &'a Part,
    /// `None` while the table cannot be read.
    read: Option<(&'a Reading, &'a PartValues)>,
}

impl Shown<'_> {
    fn date(&self, row: usize) -> Option<Date> {
        self.part.dates.as_ref().ok()?[row].ok()
    }

    fn flagged_rows(&self) -> Vec<usize> {
        let mut rows: Vec<usize> = self.part.edited_cells().map(|(row, _)| row).collect();
        if let Some((reading, values)) = self.read {
            let flags = reading.station.flags.iter().chain(reading.overruled.iter().map(|(flag, _)| flag));
            let own = flags.filter(|flag| (0..self.part.columns.len()).any(|column| self.is_about(flag, column)));
            rows.extend(own.filter_map(|flag| {
                Some(values.used[values.dates.binary_search(&reading.station.dates[flag.row]).ok()?])
            }));
            rows.extend(values.left_out.keys().chain(values.columns.iter().flat_map(|column| &column.unreadable)));
        }
        rows.order();
        rows.dedup();
        rows
    }

    fn is_about(&self, flag: &Flag, column: usize) -> bool {
        let variable = if flag.variable == Variable::RelativeSunshine { Variable::Sunshine } else { flag.variable };
        self.part.role(column) != Role::Estimate && self.part.role(column).variable() == Some(variable)
    }

    fn column(&self, column: usize) -> CheckColumn {
        let (choice, read) =
            (self.part.columns[column].choice, self.read.and_then(|(_, values)| values.columns.get(column)));
        let step = self.read.map_or(Step::Monthly, |(reading, _)| reading.station.step());
        let unit = read.and_then(|read| read.unit).or(choice.unit);
        let automatic = || (String::new(), "as it looks".to_owned());
        let units = match choice.role.variable() {
            Some(variable) => unit
                .is_none()
                .then(automatic)
                .into_iter()
                .chain(Unit::all(variable, step).map(|unit| (unit.id(), unit.label())))
                .collect(),
            None if matches!(choice.role, Role::Date | Role::Day)
                || choice.date_order.is_some()
                || (choice.role.is_time() && self.read.is_none()) =>
            {
                [automatic()]
                    .into_iter()
                    .chain(DATE_ORDERS.map(|(id, label)| (id.to_owned(), label.to_owned())))
                    .collect()
            }
            None => Vec::new(),
        };
        CheckColumn {
            header: self.part.header(column).to_owned(),
            role: choice.role.id().to_owned(),
            unit: unit.map(Unit::id).or(choice.date_order.map(str::to_owned)).unwrap_or_default(),
            units,
            is_guessed: self.part.columns[column].is_guessed || read.is_some_and(|read| read.is_unit_guessed),
        }
    }

    fn row(&self, row: usize) -> CheckRow {
        let left_out = self.read.and_then(|(_, values)| values.left_out.get(&row).copied());
        let date = self.date(row).filter(|_| left_out.is_none());
        CheckRow {
            key: self.part.key(row),
            line: self.part.line(row),
            date: date.map(Date::in_words).unwrap_or_default(),
            left_out: left_out.unwrap_or_default().to_owned(),
            is_usable: left_out.is_none() || self.part.is_excluded(row),
            cells: (0..self.part.columns.len()).map(|column| self.cell(row, column, date)).collect(),
        }
    }

    fn cell(&self, row: usize, column: usize, date: Option<Date>) -> CheckCell {
        let (text, original) = (self.part.cell(row, column), self.part.original(row, column));
        let was = (text != original)
            .then(|| if original.is_empty() { "was empty".to_owned() } else { format!("was {original}") });
        let mut cell = CheckCell { text: text.to_owned(), remark: was.unwrap_or_default(), ..CheckCell::default() };
        let (Some((reading, values)), Some(date), Some(variable)) =
            (self.read, date, self.part.role(column).variable())
        else {
            return cell;
        };
        let (read, station_row) = (&values.columns[column], reading.station.row_of(date));
        let value = values.dates.binary_search(&date).map_or(f64::NAN, |used| read.values[used]);
        let is_own = |flag: &Flag| Some(flag.row) == station_row && self.is_about(flag, column);
        let flags = &reading.station.flags;
        let on_row = flags[flags.partition_point(|flag| Some(flag.row) < station_row)..].iter();
        if read.unreadable.binary_search(&row).is_ok() {
            cell.flag = "not a number".to_owned();
        } else if let Some(flag) = on_row.take_while(|flag| Some(flag.row) == station_row).find(|flag| is_own(flag)) {
            let accept = Correction { row: self.part.key(row), fix: Fix::Accept { column } };
            (cell.flag, cell.overruling) = (flag.reason.to_owned(), Some(accept));
        } else if let Some((flag, correction)) = reading.overruled.iter().find(|(flag, _)| is_own(flag)) {
            (cell.flag, cell.overruling) = (flag.reason.to_owned(), Some(correction.clone()));
        }
        if cell.remark.is_empty() && value.is_nan() && !text.is_empty() && cell.flag.is_empty() {
            cell.remark = "missing".to_owned();
        } else if cell.remark.is_empty()
            && value.is_finite()
            && read.unit.is_some_and(|unit| !unit.is_standard() && !unit.is_share())
        {
            cell.remark = format!("{} {}", minus(&up_to(value, 2)), variable.unit().trim_end_matches(" per day"));
        }
        cell
    }
}
