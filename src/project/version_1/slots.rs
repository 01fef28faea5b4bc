//! A project as version 1 wrote it. These field names never change.

use serde::Deserialize;

use crate::present::RadiationUnit;
use crate::project::examples::{EXAMPLES, Example};
use crate::project::work::Project;
use crate::study::Settings;
use crate::table::{ReadOptions, Source};
use crate::uses::UseOptions;

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Slots<T: Default> {
    /// The calculator's.
    pub main: T,
    /// A table to which the calculator's model was applied.
    pub other: T,
    /// The Stations view's.
    pub stations: T,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Version1 {
    pub tables: Slots<Vec<Source>>,
    pub choices: Choices,
}

#[derive(Default, Deserialize)]
#[serde(default)]
pub struct Choices {
    /// The main slot's also held the method of the sun and the Gunn-Bellani factor, for all three.
    pub reading: Slots<ReadOptions>,
    pub example: Slots<Option<String>>,
    pub settings: Settings,
    pub unit: RadiationUnit,
    pub studies_sign: bool,
    pub replaced: Vec<String>,
    /// A line for each station of the Stations view.
    pub positions: String,
    pub stations_model: String,
    pub uses: UseOptions,
    pub reported: Option<Vec<String>>,
}

/// The examples that the calculator and the Stations view held until the user put something there.
pub fn opening_examples() -> [&'static Example; 2] {
    [&EXAMPLES[0], Example::with_id("three-stations").expect("a link names it")]
}

impl Version1 {
    /// The page as it first opened, and then each of these examples.
    pub fn of_examples(examples: &[&Example]) -> Self {
        let mut project = Self::default();
        for example in opening_examples().iter().chain(examples) {
            project.open(example.project());
        }
        project
    }

    fn open(&mut self, example: Project) {
        let (choices, reading) = (&mut self.choices, example.choices_at(0).reading);
        let (method, stations) = (example.choices.method, example.choices.stations);
        if stations.len() == 1 {
            (self.tables.main, choices.example.main) = (example.tables, example.choices.example);
            (choices.reading.main, choices.settings) = (reading, method.settings);
            choices.studies_sign = method.studies_sign;
            return;
        }
        (self.tables.stations, choices.example.stations) = (example.tables, example.choices.example);
        let columns = stations.iter().flat_map(|station| station.reading.columns.clone()).collect();
        choices.reading.stations = ReadOptions { columns, ..ReadOptions::default() };
        choices.positions = stations.iter().map(|station| station.site.line() + "\n").collect();
        choices.stations_model = method.stations_model;
    }
}
