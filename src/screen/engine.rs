//! Answers the page's requests, redoing only the work that a change has spoilt.

use std::rc::Rc;

use super::exports::{self, Export, Exported};
use super::lessons::Lessons;
use super::link::Link;
use super::memo::Memo;
use super::protocol::{Problem, Reply, Request, Screen, Wanted};
use super::report::{Report, StationComparison};
use super::shared::{Block, Context, Page, Read, View};
use super::{calculator, check, data, lessons, report, stations, studies};
use crate::model::{Form, FormKind, Model};
use crate::project::{Example, Project, Slot, Slots};
use crate::station::Station;
use crate::study::{Network, Progress, Settings, Study};
use crate::table::{ReadError, ReadOptions, Reading, Source};

const OUT_OF_MEMORY: &str = "The calculation stopped, most likely for want of memory. Your work is intact: try fewer \
                             models under Models, or monthly means under Method.";

type ReadKey = (Vec<Source>, ReadOptions);

#[derive(Default)]
pub struct Engine {
    project: Project,
    reads: Slots<Memo<ReadKey, Read>>,
    study: Memo<(ReadKey, Settings), Result<Study, Problem>>,
    network: Memo<(ReadKey, Settings, String, String), Result<Network, ReadError>>,
    comparison: Memo<&'static str, Vec<Block>>,
}

impl Engine {
    /// From an encoded [`Request`] to an encoded [`Reply`].
    pub fn answer(&mut self, request: &[u8], progress: Progress) -> Vec<u8> {
        let reply = self.reply(request, progress).unwrap_or_else(Reply::Refused);
        postcard::to_allocvec(&reply).unwrap_or_default()
    }

    fn reply(&mut self, request: &[u8], progress: Progress) -> Result<Reply, String> {
        let Request { tables, choices, view, wanted } =
            postcard::from_bytes(request).map_err(|error| error.to_string())?;
        self.project.choices = serde_json::from_str(&choices).map_err(|error| error.to_string())?;
        if let Some(tables) = tables {
            self.project.tables = tables;
        }
        match wanted {
            Wanted::Screen => Ok(Reply::Screen(Box::new(self.screen(&view, false, progress)))),
            Wanted::Controls => Ok(Reply::Screen(Box::new(self.screen(&view, true, progress)))),
            Wanted::Export(export) => self.export(export, &view, progress).map(Reply::Exported),
        }
    }

    fn key(&self, slot: Slot) -> ReadKey {
        (self.project.tables[slot].clone(), self.project.choices.read_options(slot))
    }

    fn read(&mut self, slot: Slot) -> Rc<Read> {
        let mut key = self.key(slot);
        if slot == Slot::Other {
            key.1.fallback_site =
                self.read(Slot::Main).station().map(|station| station.site.clone()).unwrap_or_default();
        }
        self.reads[slot].get(key, |(sources, options)| Read::new(slot, sources, options))
    }

    fn study(&mut self, main: &Read, progress: Progress) -> Rc<Result<Study, Problem>> {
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

    fn network(&mut self) -> Rc<Result<Network, ReadError>> {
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

    fn comparison(&mut self, example: Option<&'static Example>) -> Vec<Block> {
        example
            .map(|example| self.comparison.get(example.id, |_| studies::comparison(example)).to_vec())
            .unwrap_or_default()
    }

    fn screen(&mut self, view: &View, has_crashed: bool, progress: Progress) -> Screen {
        let mut screen = Screen::default();
        if let Some(wanted) = view.check {
            screen.check = Some(check::check(&self.read(wanted.slot), wanted));
        }
        if view.page == Page::Stations {
            screen.summaries[Slot::Stations] = data::of_network(&self.network());
            if let Ok(network) = &*self.network() {
                screen.stations = Some(stations::stations(network, &self.project.choices, view));
            }
            let choices = &self.project.choices;
            screen.method = report::shared_method_in_brief(&choices.settings, choices.reading[Slot::Main].geometry);
            screen.study = self.comparison(self.project.example(Slot::Stations));
            return screen;
        }
        let main = self.read(Slot::Main);
        if view.page == Page::Learn {
            let shown = lessons::lessons(main.station(), &view.lessons);
            screen.lessons = Some(Lessons { link: Link::of_view(view), ..shown });
            return screen;
        }
        if view.page == Page::Report && !has_crashed {
            let (report, problem) = self.report(view, progress);
            return Screen { report: Some(report), problem, ..screen };
        }
        let study = if has_crashed { Rc::new(Err(Problem::new(OUT_OF_MEMORY))) } else { self.study(&main, progress) };
        let other = self.read(Slot::Other);
        screen.study = self.comparison(self.project.example(Slot::Main));
        let choices = &self.project.choices;
        screen.summaries[Slot::Main] = data::of_station(&main, &choices.reading[Slot::Main]);
        screen.summaries[Slot::Other] = data::of_station(&other, &choices.reading[Slot::Other]);
        screen.picker = calculator::picker(
            study.as_ref().as_ref().ok().map(|study| &study.station).or(main.station()),
            &choices.settings,
        );
        match &*study {
            Err(problem) => screen.problem = Some(problem.clone()),
            Ok(study) => {
                let context = Context::new(study, &main, &other, choices, view);
                screen.method = report::method_in_brief(study, &choices.settings);
                screen.calculator = Some(calculator::calculator(&context));
            }
        }
        screen
    }

    /// With the reason why a part that was wanted is not there.
    fn report(&mut self, view: &View, progress: Progress) -> (Report, Option<Problem>) {
        let other_slot = if view.reports_stations { Slot::Main } else { Slot::Stations };
        let wants_both = view.reports_both.unwrap_or(self.project.has_own_table(other_slot));
        let (main, other) = (self.read(Slot::Main), self.read(Slot::Other));
        let study = (wants_both || !view.reports_stations).then(|| self.study(&main, progress));
        let network = (wants_both || view.reports_stations).then(|| self.network());
        let (study, network) = (study.as_deref().map(Result::as_ref), network.as_deref().map(Result::as_ref));
        let problem = study.and_then(Result::err).cloned().or(network.and_then(Result::err).map(Problem::new));
        let (study, network) = (study.and_then(Result::ok), network.and_then(Result::ok));

        let choices = &self.project.choices;
        let context = study.map(|study| Context::new(study, &main, &other, choices, view));
        let comparison = network.map(|network| StationComparison { network, unit: choices.unit });
        (Report { wants_both, ..report::report(context.as_ref(), comparison) }, problem)
    }

    fn export(&mut self, export: Export, view: &View, progress: Progress) -> Result<Exported, String> {
        if let Some(saved) = exports::of_project(&self.project, view, export) {
            return saved;
        } else if export == Export::Document {
            return exports::of_chapter(&self.report(view, progress).0.chapter);
        } else if view.page == Page::Stations {
            let network = self.network();
            return exports::of_network(
                network.as_ref().as_ref().map_err(ToString::to_string)?,
                self.project.choices.unit,
                export,
            );
        }
        let main = self.read(Slot::Main);
        let (study, other) = (self.study(&main, progress), self.read(Slot::Other));
        let study = study.as_ref().as_ref().map_err(|problem| problem.text.clone())?;
        exports::of_study(&Context::new(study, &main, &other, &self.project.choices, view), export)
    }
}
