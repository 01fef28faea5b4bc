//! The three slots to a list of stations that gives the same results.

use super::slots::{Choices, Version1, opening_examples};
use super::stations_slot::stations_of_slot;
use crate::project::examples::Example;
use crate::project::list::NamesInTable;
use crate::project::method::Method;
use crate::project::station::{EquationSource, StationEntry, TableReading, TestYears, TypedSite};
use crate::project::work::Project;
use crate::station::Site;
use crate::study::{BORROWED_ID, Settings};
use crate::table::{Document, ReadOptions, Source};
use crate::text::up_to;

/// Too many for the rounding to show in any result.
const LATITUDE_DECIMALS: usize = 8;

/// What a link shows, which is kept even if it is only the example that the page opened on.
#[derive(Debug, Clone, Copy, Default)]
pub struct SlotsInView {
    pub main: bool,
    pub stations: bool,
}

impl Version1 {
    /// The calculator's station comes first, and then the one that its model was applied to.
    pub fn migrated(self, in_view: SlotsInView) -> Project {
        let [first_steps, three_stations] = opening_examples();
        let has_stations = !self.tables.stations.is_empty() || !self.choices.positions.trim().is_empty();
        let is_untouched = self.stations_are(three_stations) && self.choices.stations_model.is_empty();
        let keeps_stations = has_stations && (in_view.stations || !is_untouched);
        let keeps_main = !keeps_stations || in_view.main || !(self.main_is(first_steps) || self.main_is_blank());

        let mut project = Project::default();
        project.choices.stations.clear();
        project.choices.method = self.method();
        if keeps_main {
            self.add_main(&mut project);
            self.add_other(&mut project);
        }
        if keeps_stations {
            // The comparison was of that slot's stations alone.
            for station in &mut project.choices.stations {
                station.is_left_out = !self.tables.stations.is_empty();
            }
            self.add_stations(&mut project);
        }
        if project.choices.stations.len() == 1 {
            let TestYears { train, test } = project.station_mut().years.take().unwrap_or_default();
            (project.choices.method.settings.train, project.choices.method.settings.test) = (train, test);
        }
        project.choices.example = match (keeps_main, keeps_stations) {
            (true, false) if self.tables.other.is_empty() => self.choices.example.main,
            (false, true) => self.choices.example.stations,
            _ => None,
        };
        project.choices.is_on_stations = !keeps_main;
        if keeps_main && self.choices.reading.main.station.is_some() {
            list_stations_of_main(&mut project);
        }
        project
    }

    fn main_is(&self, example: &Example) -> bool {
        self.main_is_as_in(&Self::of_examples(&[example]))
    }

    fn main_is_blank(&self) -> bool {
        self.main_is_as_in(&Self::default())
    }

    /// The method is kept whatever becomes of the slot, so it is not compared.
    fn main_is_as_in(&self, other: &Self) -> bool {
        self.tables.main == other.tables.main && self.tables.other.is_empty() && self.main() == other.main()
    }

    fn stations_are(&self, example: &Example) -> bool {
        let (own, opened) = (&self.choices, Self::of_examples(&[example]));
        self.tables.stations == opened.tables.stations
            && own.positions == opened.choices.positions
            && own.reading.stations == opened.choices.reading.stations
    }

    fn method(&self) -> Method {
        let Choices { reading, settings, unit, studies_sign, stations_model, .. } = &self.choices;
        let (train, test) = Default::default();
        Method {
            settings: Settings { own_models: Vec::new(), train, test, ..settings.clone() },
            geometry: reading.main.geometry,
            use_table_sun: reading.main.use_table_sun,
            gunn_bellani: reading.main.gunn_bellani,
            unit: *unit,
            studies_sign: *studies_sign,
            stations_model: stations_model.clone(),
            ..Method::default()
        }
    }

    /// But for its tables.
    fn main(&self) -> StationEntry {
        let Choices { reading, settings, replaced, uses, reported, .. } = &self.choices;
        let years = TestYears { train: settings.train.clone(), test: settings.test.clone() };
        StationEntry {
            equation: (!settings.own_models.is_empty()).then(|| EquationSource::Typed(settings.own_models.clone())),
            years: (years != TestYears::default()).then_some(years),
            replaced: replaced.clone(),
            uses: uses.clone(),
            reported: reported.clone(),
            ..entry(&reading.main)
        }
    }

    fn add_main(&self, project: &mut Project) {
        let tables = project.store_tables(self.tables.main.clone());
        project.choices.stations.push(StationEntry { tables, ..self.main() });
    }

    fn add_other(&self, project: &mut Project) {
        if self.tables.other.is_empty() {
            return;
        }
        let mut other = StationEntry {
            tables: project.store_tables(self.tables.other.clone()),
            equation: Some(EquationSource::Station { lender: 0, model: None }),
            model: Some(BORROWED_ID.to_owned()),
            ..entry(&self.choices.reading.other)
        };
        let home = site_read(&self.tables.main, project.choices.method.read_options(&self.main()));
        take_lacking(&mut other, &home, project);
        project.choices.stations.push(other);
    }

    fn add_stations(&self, project: &mut Project) {
        let example = self.choices.example.stations.as_deref().and_then(Example::with_id);
        let stations = match example {
            Some(example) if self.stations_are(example) => example.project().choices.stations,
            _ => {
                let shared = entry(&self.choices.reading.stations);
                stations_of_slot(&self.tables.stations, &shared, &project.choices.method, &self.choices.positions)
            }
        };
        let places = project.store_tables(self.tables.stations.clone());
        let for_all = self.choices.reading.stations.site().unwrap_or_default();
        for station in stations {
            let tables = station.tables.iter().map(|&table| places[table]).collect();
            let mut station = StationEntry { tables, ..station };
            take_lacking(&mut station, &for_all, project);
            project.choices.stations.push(station);
        }
    }
}

/// The page would do this once it had read the table, and the project would then count as changed.
fn list_stations_of_main(project: &mut Project) {
    let options = ReadOptions { station: None, latitude: String::new(), ..project.choices_at(0).reading };
    if let Some(names) =
        Document::parse(&project.tables_of(0), &options).ok().and_then(|document| document.known_names())
    {
        project.list_stations(&NamesInTable { station: 0, names });
    }
}

fn entry(options: &ReadOptions) -> StationEntry {
    let ReadOptions { name, latitude, longitude, elevation, .. } = options.clone();
    let ReadOptions { station, header_row, layout, year, columns, corrections, .. } = options.clone();
    StationEntry {
        site: TypedSite { name, latitude, longitude, elevation },
        reading: TableReading { station, header_row, layout, year, columns, corrections, ..TableReading::default() },
        ..StationEntry::default()
    }
}

/// Where neither the user nor its tables gave a latitude or an elevation, a station took that of `fallback`.
fn take_lacking(station: &mut StationEntry, fallback: &Site, project: &Project) {
    if fallback.latitude.is_none() && fallback.elevation.is_none() {
        return;
    }
    let sources: Vec<Source> = station.tables.iter().map(|&table| project.tables[table].clone()).collect();
    let own = site_read(&sources, project.choices.method.read_options(station));
    if let (None, Some(latitude), "") = (own.latitude, fallback.latitude, station.site.latitude.trim()) {
        station.site.latitude = up_to(latitude.degrees(), LATITUDE_DECIMALS);
    }
    if let (None, Some(metres), "") = (own.elevation, fallback.elevation, station.site.elevation.trim()) {
        station.site.elevation = metres.to_string();
    }
}

/// Of the station chosen, or else the first. Blank if the tables cannot be read.
fn site_read(sources: &[Source], mut options: ReadOptions) -> Site {
    let Ok(document) = Document::parse(sources, &options) else { return Site::default() };
    options.longitude.clear();
    options.station = options.station.filter(|name| document.stations.contains(name));
    options.station = options.station.or_else(|| document.known_names()?.into_iter().next());
    document.read(&options).map(|reading| reading.station.site).unwrap_or_default()
}
