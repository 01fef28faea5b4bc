//! Changes to the tables of the station in view.

use super::station::StationEntry;
use super::work::Project;
use crate::table::{Source, data_rows, is_whole_table, moved_corrections, moved_ranges};

/// A longer text would make the text box slow, so it is listed like a file.
const MOST_TYPED_BYTES: usize = 100_000;

impl Project {
    /// What the text box holds; `None` when the tables are listed as files instead.
    pub fn typed_text(&self) -> Option<&str> {
        match self.station().tables[..] {
            [] => Some(""),
            [only] => {
                let source = &self.tables[only];
                let is_text = source.sheet_names().next().is_none() && source.text().len() <= MOST_TYPED_BYTES;
                is_text.then(|| source.text())
            }
            _ => None,
        }
    }

    /// Whether pasted text should replace what the box holds, rather than go in at the caret.
    pub fn is_whole_table(&self, pasted: &str) -> bool {
        pasted.len() > MOST_TYPED_BYTES
            || (self.choices.example.is_some() && pasted.lines().count() > 2)
            || is_whole_table(pasted)
    }

    /// Whether `text` differs from what the box holds by no more than a character or two, in one place.
    pub fn is_keystroke(&self, text: &str) -> bool {
        self.difference(text).is_some_and(|parts| parts.iter().all(|part| part.chars().count() <= 2))
    }

    /// Whether `text` is the table in the box with changes, rather than another: it differs within one line, keeps
    /// most of the rows of values, or has no others.
    pub fn is_edit(&self, text: &str) -> bool {
        let Some(parts) = self.difference(text) else { return false };
        let old = self.typed_text().unwrap_or_default();
        if self.is_keystroke(text)
            || (old.trim().contains('\n') && !parts.concat().contains('\n') && parts[0].len() < old.len() / 2)
        {
            return true;
        }
        let (old_rows, rows) = (data_rows(old), data_rows(text));
        let kept = old_rows.intersection(&rows).count();
        old_rows.is_empty() || 2 * kept > old_rows.len() || (kept > 0 && kept == rows.len())
    }

    /// What `text` takes out of the box, and what it puts in. `None` unless both are texts that the box can hold.
    fn difference(&self, text: &str) -> Option<[String; 2]> {
        let old = self.typed_text().filter(|old| !old.is_empty())?;
        if text.is_empty() || text.len() > MOST_TYPED_BYTES {
            return None;
        }
        let alike = |pair: &(char, char)| pair.0 == pair.1;
        let start: usize = old.chars().zip(text.chars()).take_while(alike).map(|pair| pair.0.len_utf8()).sum();
        let (old, new) = (&old[start..], &text[start..]);
        let end: usize = old.chars().rev().zip(new.chars().rev()).take_while(alike).map(|pair| pair.0.len_utf8()).sum();
        Some([old, new].map(|rest| rest[..rest.len() - end].to_owned()))
    }

    /// Whether `source` is the station's one table with changes, or with more rows at its end.
    pub fn is_revision(&self, source: &Source) -> bool {
        let [table] = self.station().tables[..] else { return false };
        let old = self.tables[table].text().trim_end();
        (old.lines().nth(2).is_some() && source.text().starts_with(old)) || self.is_edit(source.text())
    }

    /// Changes the text in the box.
    pub fn edit_text(&mut self, text: &str) {
        self.revise(Source::from_text("", text));
    }

    /// Puts `edited` in the place of the station's one table. The ranges follow their cells, and the corrections their rows.
    pub fn revise(&mut self, mut edited: Source) {
        let [table] = self.station().tables[..] else { return };
        if edited.name.is_empty() {
            edited.name = self.tables[table].name.clone();
        }
        let options = self.choices.method.read_options(self.station());
        let ranges = moved_ranges(&self.tables[table], &edited, &options.ranges);
        let corrections = moved_corrections(&self.tables[table], &edited, &options, &ranges);
        self.tables[table] = edited;
        self.change_reading(self.choices.shown, |reading| {
            (reading.corrections, reading.ranges) = (corrections.clone(), ranges.clone());
        });
    }

    /// `place` is among the station's own tables.
    pub fn choose_sheet(&mut self, place: usize, name: &str) {
        if let Some(&table) = self.station().tables.get(place) {
            _ = self.tables[table].choose_sheet(name);
        }
    }

    /// `place` is among the station's own tables.
    pub fn choose_related_sheets(&mut self, place: usize) {
        if let Some(&table) = self.station().tables.get(place) {
            self.tables[table].choose_related_sheets();
        }
    }

    /// `place` is among the station's own tables. With the last goes all that was said of them, and every other
    /// station that they named.
    pub fn remove_table(&mut self, place: usize) {
        let Some(&table) = self.station().tables.get(place) else { return };
        let (shown, sharers) = (self.choices.shown, self.sharers(self.choices.shown));
        for &station in &sharers {
            let entry = &mut self.choices.stations[station];
            entry.tables.retain(|&own| own != table);
            entry.reading.ranges.retain(|range| range.file.as_ref() != Some(&self.tables[table].name));
        }
        if self.station().tables.is_empty() {
            let StationEntry { site, is_left_out, .. } = self.station().clone();
            *self.station_mut() = StationEntry { site, is_left_out, ..StationEntry::default() };
        }
        for station in sharers.into_iter().rev() {
            if station != shown && self.choices.stations[station].tables.is_empty() {
                self.remove_station(station);
            }
        }
        self.drop_unused_tables();
    }
}
