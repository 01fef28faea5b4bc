//! Runs the models at the station in view, with any equation that it takes from elsewhere.

use std::rc::Rc;
use std::sync::Arc;

use super::results::{Engine, LenderKey, Studied, StudyKey};
use crate::atlas::{AtlasError, atlas, use_atlas};
use crate::project::EquationSource;
use crate::screen::memo::Memo;
use crate::screen::pages::Problem;
use crate::screen::shared::{DataFile, Inputs, Read};
use crate::station::{Site, Station};
use crate::study::{Lender, Network, Progress, Settings, Study};
use crate::table::{ReadError, Reading};

impl Engine {
    pub(super) fn study(&mut self, progress: Progress) -> Rc<Studied> {
        let (key, lender, read) = (self.study_key(self.project.choices.shown), self.lender_key(), self.shown());
        let mut fitted = std::mem::take(&mut self.fitted);
        let study = fitted.get((key.clone(), lender.clone()), |(key, lender)| match lender {
            None => run(&read, key, None, progress),
            Some(LenderKey::Station { name, model, .. }) => {
                let lender = Lender::Station { name, study: self.lenders_study(progress), model: model.as_deref() };
                run(&read, key, Some(lender), progress)
            }
            Some(LenderKey::Pool { without, .. }) => {
                let (network, empty) = (self.network(progress), Network::from_stations(&[], &key.1, None));
                let network = network.as_ref().as_ref().unwrap_or(&empty);
                run(&read, key, Some(Lender::Pool { network, without: *without }), progress)
            }
        });
        self.fitted = fitted;
        self.ask_for_atlas(&study);
        if let (Some(id), Ok(study)) = (self.project.station().model.clone(), &*study) {
            return self.chosen.get((key, lender, id), |(.., id)| Ok(Arc::new(study.with_choice(id))));
        }
        self.chosen = Memo::default();
        study
    }

    /// Of the station that lends the one in view its equation. What that station borrows itself, it does not lend.
    pub(super) fn lenders_study(&mut self, progress: Progress) -> Option<Arc<Study>> {
        let lender = self.project.station().lender()?;
        let (key, read) = (self.study_key(lender), self.read(lender));
        let study = self.lent.get(key, |key| run(&read, key, None, progress));
        self.ask_for_atlas(&study);
        let study = study.as_ref().clone().ok()?;
        match &self.project.choices.stations[lender].model {
            Some(id) => Some(Arc::new(study.with_choice(id))),
            None => Some(study),
        }
    }

    /// Of the station in view.
    pub(super) fn inputs(&mut self) -> Inputs {
        let shown = self.project.choices.shown;
        let sources = match self.project.station().equation {
            Some(EquationSource::Station { lender, .. }) => vec![lender],
            Some(EquationSource::Pool) => self.project.compared(),
            Some(EquationSource::Typed(_)) | None => Vec::new(),
        };
        let others = sources.into_iter().filter(|&station| station != shown);
        let mut lenders: Vec<_> = others.map(|station| (self.project.label(station), self.read(station))).collect();
        lenders.retain(|(_, read)| read.station().is_some_and(Station::is_measured));
        let is_example = self.project.example().is_some();
        Inputs { read: self.shown(), choices: self.project.choices_at(shown), is_example, lenders }
    }

    fn ask_for_atlas(&self, study: &Studied) {
        if let Ok(study) = study {
            self.ask_for_atlas_at(&study.station.site);
        }
    }

    /// The page has the atlas only once a site has needed it.
    pub(super) fn ask_for_atlas_at(&self, site: &Site) {
        if atlas().is_none() && site.position().is_some() {
            self.files.get(DataFile::Atlas);
        }
    }

    /// Studies that were made without it are dropped.
    pub(super) fn take_atlas(&mut self, bytes: &[u8]) -> Result<(), AtlasError> {
        (self.fitted, self.chosen, self.lent, self.gathered, self.estimation) = Default::default();
        use_atlas(bytes)
    }

    fn study_key(&self, station: usize) -> StudyKey {
        // The errors are grouped afterwards, so that choosing a grouping fits nothing again.
        (self.read_key(station), Settings { errors_by: None, ..self.project.choices_at(station).settings })
    }

    fn lender_key(&self) -> Option<LenderKey> {
        match self.project.station().equation.as_ref()? {
            EquationSource::Station { lender, model } => Some(LenderKey::Station {
                name: self.project.label(*lender),
                study: Box::new(self.study_key(*lender)),
                chosen_there: self.project.choices.stations[*lender].model.clone(),
                model: model.clone(),
            }),
            EquationSource::Pool => Some(LenderKey::Pool {
                network: Box::new(self.network_key()),
                without: self.project.compared().iter().position(|&station| station == self.project.choices.shown),
            }),
            EquationSource::Typed(_) => None,
        }
    }
}

fn run(read: &Read, ((sources, options), settings): &StudyKey, lender: Option<Lender>, progress: Progress) -> Studied {
    let study = match &read.reading {
        Ok(Reading { station, .. }) => {
            // A half-typed formula is pointed to where it is typed, and the other models run on.
            Study::run_borrowing(station, &settings.suited_to(station), lender, progress).map_err(Problem::new)
        }
        Err(ReadError::Empty) if sources.len() <= 1 => {
            let site = options.site().map_err(Problem::new)?;
            Study::run(&Station::without_records(site, options.geometry), &Settings::default()).map_err(|_| {
                Problem::new("Type a town or paste a table to begin. A latitude alone gives H₀ and day length.")
            })
        }
        Err(error) => Err(Problem { text: error.to_string(), is_told_under_data: *error != ReadError::Empty }),
    };
    study.map(Arc::new)
}
