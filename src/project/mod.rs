//! Everything that the user has entered: what is saved, shared and undone.

mod edits;
mod examples;
mod format;

use std::ops::{Index, IndexMut};

pub use edits::MOST_TYPED_BYTES;
pub use examples::{EXAMPLES, Example};
pub use format::{ProjectError, SAVED_EXTENSION};
use serde::{Deserialize, Serialize};

use crate::export::RadiationUnit;
use crate::study::Settings;
pub use crate::table::{Correction, Fix};
use crate::table::{ReadOptions, Source};

/// The three places that take tables.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Slot {
    #[default]
    Main,
    /// A table to which the fitted model is applied.
    Other,
    Stations,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Slots<T: Default> {
    main: T,
    other: T,
    stations: T,
}

impl<T: Default> Index<Slot> for Slots<T> {
    type Output = T;

    fn index(&self, slot: Slot) -> &T {
        [&self.main, &self.other, &self.stations][slot as usize]
    }
}

impl<T: Default> IndexMut<Slot> for Slots<T> {
    fn index_mut(&mut self, slot: Slot) -> &mut T {
        match slot {
            Slot::Main => &mut self.main,
            Slot::Other => &mut self.other,
            Slot::Stations => &mut self.stations,
        }
    }
}

pub type Tables = Slots<Vec<Source>>;

/// The field names here and within are the saved format: see docs/formats.md before changing one.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Project {
    pub tables: Tables,
    pub choices: Choices,
}

/// All but the tables, which are large and change seldom.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Choices {
    pub reading: Slots<ReadOptions>,
    /// The id of the example that a table began as.
    pub example: Slots<Option<String>>,
    pub settings: Settings,
    pub unit: RadiationUnit,
    pub studies_sign: bool,
    /// The dates of the outliers that the user has agreed to replace.
    pub replaced: Vec<String>,
    pub positions: String,
    /// The id of the form fitted at every station; empty picks one.
    pub stations_model: String,
}

impl Project {
    /// Whether losing it would lose nothing: it is empty, or an untouched example.
    pub fn is_pristine(&self) -> bool {
        let mut pristine = Self::default();
        [Slot::Main, Slot::Stations]
            .iter()
            .filter_map(|&slot| self.example(slot))
            .for_each(|example| example.open(&mut pristine));
        *self == pristine
    }

    pub fn example(&self, slot: Slot) -> Option<&'static Example> {
        Example::with_id(self.choices.example[slot].as_ref()?)
    }

    /// Whether a slot holds a table of the user's, rather than an example or nothing.
    pub fn has_own_table(&self, slot: Slot) -> bool {
        !self.tables[slot].is_empty() && self.example(slot).is_none()
    }

    /// Bytes of table text.
    pub fn size(&self) -> usize {
        let sources = [Slot::Main, Slot::Other, Slot::Stations].into_iter().flat_map(|slot| &self.tables[slot]);
        sources.flat_map(|source| &source.sheets).map(|sheet| sheet.text.len()).sum()
    }
}

impl Choices {
    /// A slot's own options, with the method that the main table's hold for all.
    pub(crate) fn read_options(&self, slot: Slot) -> ReadOptions {
        let ReadOptions { geometry, use_table_sun, gunn_bellani, .. } = self.reading[Slot::Main];
        ReadOptions { geometry, use_table_sun, gunn_bellani, ..self.reading[slot].clone() }
    }
}
