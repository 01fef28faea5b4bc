//! Changes to how a station's tables are read. Stations that one table names are read alike.

use std::ops::Range;

use super::station::{TableReading, TestYears};
use super::work::Project;
use crate::notice::Choice;
use crate::station::split_off_longitude;
use crate::table::{Correction, Fix, starts_with_header};
use crate::terms::Role;
use crate::text::up_to;

impl TableReading {
    /// `choice` is `role` or `role:unit`.
    pub fn choose_column(&mut self, header: &str, choice: &str) {
        let role = |choice: &str| Role::with_id(choice.split(':').next()?);
        // Only one column can hold a role, and the latest choice should be the one.
        if !role(choice).is_some_and(Role::is_repeatable) {
            self.columns.retain(|_, earlier| role(earlier) != role(choice));
        }
        self.columns.insert(header.to_owned(), choice.to_owned());
    }

    /// To exclude or accept a second time takes it back.
    fn correct(&mut self, correction: &Correction) {
        let was_made = self.corrections.contains(correction);
        self.corrections.retain(|made| match (&made.fix, &correction.fix) {
            _ if made.row != correction.row => true,
            (Fix::Edit { column, .. }, Fix::Edit { column: again, .. }) => column != again,
            (made, again) => made != again,
        });
        let is_needed = match &correction.fix {
            Fix::Edit { column, text } => correction.row.split('\t').nth(*column).unwrap_or_default() != text,
            Fix::Exclude | Fix::Accept { .. } => !was_made,
        };
        if is_needed {
            self.corrections.push(correction.clone());
        }
    }

    /// Takes what `other` says of the columns and the shape, which may hold for any file of the same kind.
    fn follow(&mut self, other: &Self) {
        for (header, choice) in &other.columns {
            self.choose_column(header, choice);
        }
        self.header_row = other.header_row.or(self.header_row);
        self.layout = other.layout.or(self.layout);
        self.year = other.year.or(self.year);
        self.calendar = other.calendar.or(self.calendar);
        self.blank_rain = other.blank_rain.or(self.blank_rain);
    }
}

impl Project {
    pub fn change_reading(&mut self, station: usize, change: impl Fn(&mut TableReading)) {
        for sharer in self.sharers(station) {
            change(&mut self.choices.stations[sharer].reading);
        }
    }

    /// Of the station in view, as are the changes below.
    pub fn correct(&mut self, correction: Correction) {
        if let (Fix::Edit { column, text }, true) = (&correction.fix, self.holds_grid()) {
            return self.type_into_grid(&correction.row, *column, text);
        }
        self.change_reading(self.choices.shown, |reading| reading.correct(&correction));
    }

    /// Edits a cell, or with tabs and line ends a block of them, as far as `rows` and `columns` reach.
    pub fn write_cells(&mut self, rows: &[String], columns: Range<usize>, text: &str) {
        let text = text.trim_end_matches(['\r', '\n']);
        let values = match text.split_once('\n') {
            Some((header, rest))
                if header.contains(char::is_alphabetic) && starts_with_header(text) && !starts_with_header(rest) =>
            {
                rest
            }
            _ => text,
        };
        for (row, line) in rows.iter().zip(values.split('\n')) {
            for (column, cell) in columns.clone().zip(line.trim_end_matches('\r').split('\t')) {
                self.correct(Correction { row: row.clone(), fix: Fix::Edit { column, text: cell.to_owned() } });
            }
        }
    }

    /// Whether [`Self::read_all_alike`] would change anything.
    pub fn can_read_all_alike(&self) -> bool {
        let mut alike = self.clone();
        alike.read_all_alike();
        alike != *self
    }

    /// Has every station's columns read as those of the station in view are.
    pub fn read_all_alike(&mut self) {
        let shown = self.station().reading.clone();
        for station in &mut self.choices.stations {
            station.reading.follow(&shown);
        }
    }

    /// Takes the answer to a question or a warning.
    pub fn answer(&mut self, station: usize, choice: &Choice) {
        match choice {
            Choice::Columns(columns) => {
                for (header, id) in columns {
                    self.change_reading(station, |reading| reading.choose_column(header, id));
                }
            }
            Choice::Latitude(degrees) => {
                let typed = &mut self.choices.stations[station].site.latitude;
                let longitude = split_off_longitude(typed).1.map(|east| format!(", {east}")).unwrap_or_default();
                *typed = format!("{}{longitude}", up_to(*degrees, 6));
            }
            Choice::Position { latitude, longitude } => {
                let site = &mut self.choices.stations[station].site;
                (site.latitude, site.longitude) = (up_to(*latitude, 6), up_to(*longitude, 6));
            }
            Choice::Site { name, latitude, longitude, elevation } => {
                let site = &mut self.choices.stations[station].site;
                (site.latitude, site.longitude) = (up_to(*latitude, 6), up_to(*longitude, 6));
                site.elevation = elevation.map(|metres| up_to(metres, 1)).unwrap_or_default();
                if let Some(name) = name {
                    site.name.clone_from(name);
                }
            }
            Choice::TableSun => self.choices.method.use_table_sun = true,
            Choice::Year(year) => self.change_reading(station, |reading| reading.year = Some(*year)),
            Choice::Shape(shape) => self.change_reading(station, |reading| {
                (reading.layout, reading.header_row) = (shape.layout, shape.header_line);
            }),
            Choice::Month(month) => self.change_reading(station, |reading| reading.month = Some(*month)),
            Choice::Calendar(calendar) => self.change_reading(station, |reading| reading.calendar = Some(*calendar)),
            Choice::BlankRain(meaning) => self.change_reading(station, |reading| reading.blank_rain = Some(*meaning)),
            // A fault in one record says nothing of the other stations' years.
            Choice::FitOn(years) => {
                self.choices.stations[station].years =
                    Some(TestYears { train: years.clone(), test: "none".to_owned() });
            }
        }
    }
}
