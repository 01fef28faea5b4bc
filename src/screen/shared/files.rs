//! The files in static/data. They are large and not always needed, so the page fetches each when it is first asked for.

use std::cell::{OnceCell, RefCell};
use std::collections::{BTreeMap, BTreeSet};

use serde::{Deserialize, Serialize};

use crate::towns::Towns;

/// In the order in which they are fetched.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub enum DataFile {
    Atlas,
    Outlines,
    Towns,
    WordStyles,
}

impl DataFile {
    pub fn name(self) -> &'static str {
        match self {
            Self::Atlas => "atlas.bin",
            Self::Outlines => "outlines.txt",
            Self::Towns => "towns.txt",
            Self::WordStyles => "word-styles.xml",
        }
    }

    /// What to tell the user if it does not arrive.
    pub fn not_loaded(self) -> &'static str {
        match self {
            Self::Atlas => "The atlas could not be loaded, so the results do not use the satellite data.",
            Self::Outlines => "The map's outlines could not be loaded.",
            Self::Towns => "The list of towns could not be loaded.",
            Self::WordStyles => "The styles of the Word document could not be loaded.",
        }
    }
}

/// Those that the engine has been given, and those that it has asked for in vain.
#[derive(Default)]
pub struct DataFiles {
    given: BTreeMap<DataFile, Vec<u8>>,
    lacking: RefCell<BTreeSet<DataFile>>,
    towns: OnceCell<Towns>,
}

impl DataFiles {
    pub fn give(&mut self, file: DataFile, bytes: Vec<u8>) {
        self.given.insert(file, bytes);
    }

    /// `None` until it has come. Do without it: the page will fetch it, and make the same request again.
    pub fn get(&self, file: DataFile) -> Option<&[u8]> {
        if !self.given.contains_key(&file) {
            self.lacking.borrow_mut().insert(file);
        }
        self.given.get(&file).map(Vec::as_slice)
    }

    /// As [`Self::get`], but read.
    pub fn towns(&self) -> Option<&Towns> {
        let file = self.get(DataFile::Towns)?;
        Some(self.towns.get_or_init(|| Towns::parse(&String::from_utf8_lossy(file))))
    }

    pub fn take_lacking(&mut self) -> Vec<DataFile> {
        self.lacking.take().into_iter().collect()
    }
}
