//! What the engine has worked out, kept until a change spoils it.

use std::rc::Rc;

use crate::model::{Form, FormKind, Model};
use crate::project::{Example, Project, Slot, Slots};
use crate::screen::memo::Memo;
use crate::screen::pages::Problem;
use crate::screen::shared::{Block, DataFiles, Read};
use crate::screen::studies;
use crate::station::Station;
use crate::study::{Network, Progress, Settings, Study};
use crate::table::{ReadError, ReadOptions, Reading, Source};

type ReadKey = (Vec<Source>, ReadOptions);

#[derive(Default)]
pub struct Engine {
    pub(super) project: Project,
    pub(super) files: DataFiles,
    reads: Slots<Memo<ReadKey, Read>>,
    study: Memo<(ReadKey, Settings), Result<Study, Problem>>,
    network: Memo<(ReadKey, Settings, String, String), Result<Network, ReadError>>,
    comparison: Memo<&'static str, Vec<Block>>,
}

impl Engine {
    fn key(&self, slot: Slot) -> ReadKey {
        (self.project.tables[slot].clone(), self.project.choices.read_options(slot))
    }

    pub(super) fn read(&mut self, slot: Slot) -> Rc<Read> {
        let mut key = self.key(slot);
        if slot == Slot::Other {
            key.1.fallback_site =
                self.read(Slot::Main).station().map(|station| station.site.clone()).unwrap_or_default();
        }
        self.reads[slot].get(key, |(sources, options)| Read::new(slot, sources, options))
    }

    pub(super) fn study(&mut self, progress: Progress) -> Rc<Result<Study, Problem>> {
        let main = self.read(Slot::Main);
        // The errors are grouped afterwards, so that choosing a grouping fits nothing again.
        let key = (self.key(Slot::Main), Settings { errors_by: None, ..self.project.choices.settings.clone() });
        self.study.get(key, |((sources, options), settings)| match &main.reading {
            Ok(Reading { station, .. }) => {
                // A half-typed formula is pointed to where it is typed, and the other models run on.
                let formula = Some(&settings.formula).filter(|text| Model::from_formula(text, station).is_ok());
                let settings = Settings { formula: formula.cloned().unwrap_or_default(), ..settings.clone() };
                Study::run_with_progress(station, &settings, progress).map_err(Problem::new)
            }
            Err(ReadError::Empty) if sources.len() <= 1 => {
                let site = options.site().map_err(Problem::new)?;
                Study::run(&Station::without_records(site, options.geometry), &Settings::default()).map_err(|_| {
                    Problem::new("Paste a table or choose a file to begin. A latitude alone gives H₀ and day length.")
                })
            }
            Err(error) => Err(Problem { text: error.to_string(), is_told_under_data: *error != ReadError::Empty }),
        })
    }

    pub(super) fn network(&mut self) -> Rc<Result<Network, ReadError>> {
        let choices = &self.project.choices;
        // Years and models chosen for the calculator's table mean nothing for other stations.
        let Settings { averaging, min_days, fit_on_radiation, .. } = choices.settings;
        let settings = Settings { averaging, min_days, fit_on_radiation, ..Settings::default() };
        let key = (self.key(Slot::Stations), settings, choices.positions.clone(), choices.stations_model.clone());
        self.network.get(key, |((sources, options), settings, positions, form)| {
            let form = Form::with_id(form).filter(|form| form.kind == FormKind::Equation);
            Network::run(sources, positions, options, settings, form)
        })
    }

    pub(super) fn comparison(&mut self, example: Option<&'static Example>) -> Vec<Block> {
        example
            .map(|example| self.comparison.get(example.id, |_| studies::comparison(example)).to_vec())
            .unwrap_or_default()
    }
}
