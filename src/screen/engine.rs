//! Answers the page's requests, redoing only the work that a change has spoilt.

use std::rc::Rc;

use super::calculator::listings;
use super::exports::{self, Export, Exported, NOTHING_YET, TableId};
use super::memo::Memo;
use super::pages::{CalculatorScreen, Problem, ReportScreen, Screen, StationsScreen};
use super::protocol::{Content, Reply, Request, Wanted};
use super::report::StationComparison;
use super::shared::{Block, Context, DataFiles, Page, Read, View};
use super::{calculator, check, data, lessons, report, stations, studies};
use crate::model::{Form, FormKind, Model};
use crate::present::{Table, pooled_table, station_table, transfer_table};
use crate::project::{Example, Project, Slot, Slots, warm_up_project};
use crate::station::Station;
use crate::study::{Network, Progress, Settings, Study};
use crate::table::{ReadError, ReadOptions, Reading, Source};

type ReadKey = (Vec<Source>, ReadOptions);

#[derive(Default)]
pub struct Engine {
    project: Project,
    files: DataFiles,
    reads: Slots<Memo<ReadKey, Read>>,
    study: Memo<(ReadKey, Settings), Result<Study, Problem>>,
    network: Memo<(ReadKey, Settings, String, String), Result<Network, ReadError>>,
    comparison: Memo<&'static str, Vec<Block>>,
}

impl Engine {
    pub fn reply(&mut self, request: Request, progress: Progress) -> Reply {
        let content = self.content(request, progress).unwrap_or_else(Content::Refused);
        Reply { content, lacking: self.files.take_lacking() }
    }

    fn content(&mut self, request: Request, progress: Progress) -> Result<Content, String> {
        let choices = request.choices();
        let Request { tables, files, view, wanted, .. } = request;
        if let Some(tables) = tables {
            self.project.tables = tables;
        }
        for (file, bytes) in files {
            self.files.give(file, bytes.into_vec());
        }
        self.project.choices = choices.map_err(|error| error.to_string())?;
        Ok(match wanted {
            Wanted::Screen => Content::Screen(self.screen(&view, progress)),
            Wanted::Controls(reason) => {
                let screen = self.calculator_screen(&view, &Err(Problem::new(reason)));
                Content::Screen(Screen::Calculator(Rc::new(screen)))
            }
            Wanted::WarmUp => Content::Screen(Self::warm_up()),
            Wanted::Export(export) => Content::Exported(self.export(export, &view, progress)?),
        })
    }

    /// More than once, since a function that runs only briefly each time is optimised later.
    fn warm_up() -> Screen {
        const ROUNDS: usize = 3;
        let (project, mut screen) = (warm_up_project(), Screen::Blank);
        for _ in 0..ROUNDS {
            screen = Self { project: project.clone(), ..Self::default() }.screen(&View::default(), &|_, _| {});
        }
        screen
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

    fn study(&mut self, progress: Progress) -> Rc<Result<Study, Problem>> {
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

    fn screen(&mut self, view: &View, progress: Progress) -> Screen {
        match view.page {
            Page::Calculator => {
                let study = self.study(progress);
                Screen::Calculator(Rc::new(self.calculator_screen(view, &study)))
            }
            Page::Stations => Screen::Stations(Rc::new(self.stations_screen(view))),
            Page::Learn => Screen::Learn(Rc::new(lessons::lessons(self.read(Slot::Main).station(), &view.lessons))),
            Page::Report => Screen::Report(Rc::new(self.report_screen(view, progress))),
        }
    }

    fn check(&mut self, view: &View) -> Option<check::Check> {
        view.check.map(|wanted| check::check(&self.read(wanted.slot), wanted))
    }

    fn calculator_screen(&mut self, view: &View, study: &Result<Study, Problem>) -> CalculatorScreen {
        let (main, other, check) = (self.read(Slot::Main), self.read(Slot::Other), self.check(view));
        let comparison = self.comparison(self.project.example(Slot::Main));
        let (choices, study) = (&self.project.choices, study.as_ref());
        let results = |study| calculator::calculator(&Context::new(study, &main, &other, choices, &view.calculator));
        CalculatorScreen {
            summary: Rc::new(data::of_station(&main, &choices.reading[Slot::Main])),
            other_summary: Rc::new(data::of_station(&other, &choices.reading[Slot::Other])),
            check,
            picker: calculator::picker(study.ok().map(|study| &study.station).or(main.station()), &choices.settings),
            method: study.map(|study| report::method_in_brief(study, &choices.settings)).unwrap_or_default(),
            results: study.map(results).map_err(Problem::clone),
            study: comparison,
        }
    }

    fn stations_screen(&mut self, view: &View) -> StationsScreen {
        let (network, check) = (self.network(), self.check(view));
        let comparison = self.comparison(self.project.example(Slot::Stations));
        let choices = &self.project.choices;
        let results = |network| stations::stations(network, choices, &view.stations, &self.files);
        StationsScreen {
            summary: Rc::new(data::of_network(&network)),
            check,
            method: report::shared_method_in_brief(&choices.settings, choices.reading[Slot::Main].geometry),
            results: network.as_ref().as_ref().ok().map(results),
            study: comparison,
        }
    }

    fn report_screen(&mut self, view: &View, progress: Progress) -> ReportScreen {
        let is_of_stations = view.report.is_of_stations;
        let other_slot = if is_of_stations { Slot::Main } else { Slot::Stations };
        let wants_both = view.report.has_both.unwrap_or(self.project.has_own_table(other_slot));
        let (main, other) = (self.read(Slot::Main), self.read(Slot::Other));
        let study = (wants_both || !is_of_stations).then(|| self.study(progress));
        let network = (wants_both || is_of_stations).then(|| self.network());
        let (study, network) = (study.as_deref().map(Result::as_ref), network.as_deref().map(Result::as_ref));
        let problem = study.and_then(Result::err).cloned().or(network.and_then(Result::err).map(Problem::new));
        let (study, network) = (study.and_then(Result::ok), network.and_then(Result::ok));

        let choices = &self.project.choices;
        let context = study.map(|study| Context::new(study, &main, &other, choices, &view.calculator));
        let comparison = network.map(|network| StationComparison { network, unit: choices.unit, files: &self.files });
        ReportScreen { report: report::report(context.as_ref(), comparison), wants_both, problem }
    }

    fn export(&mut self, export: Export, view: &View, progress: Progress) -> Result<Exported, String> {
        let exported = match export {
            Export::Project => Some(exports::project(&self.project)),
            Export::Link => Some(exports::link(&self.project, view)?),
            Export::Document => {
                let screen = self.report_screen(view, progress);
                Some(exports::document(&screen.report.chapter, &self.files)?)
            }
            Export::Equation(notation) => {
                self.in_context(view, progress, |context| exports::equation(context, notation))?
            }
            Export::Crop(format) => {
                Some(self.in_context(view, progress, |context| exports::crop_file(context, format))??)
            }
            Export::Table(id, destination) => {
                self.table(id, view, progress)?.map(|(table, site)| exports::table(&table, &site, destination))
            }
        };
        exported.ok_or_else(|| NOTHING_YET.to_owned())
    }

    /// With every row, and the name of its station if it is of one.
    fn table(&mut self, id: TableId, view: &View, progress: Progress) -> Result<Option<(Table, String)>, String> {
        let unit = self.project.choices.unit;
        match id {
            TableId::Listing => self.table_of_station(view, progress, listings::whole_table),
            TableId::Groups => self.table_of_station(view, progress, listings::exported_groups),
            TableId::Stations => self.table_of_network(|network| Some(station_table(network, unit))),
            TableId::Transfer => self.table_of_network(|network| Some(transfer_table(network, unit, usize::MAX))),
            TableId::Pooled => {
                self.table_of_network(|network| Some(pooled_table(network.form, network.pooled()?, unit)))
            }
        }
    }

    fn table_of_station(
        &mut self,
        view: &View,
        progress: Progress,
        make: fn(&Context) -> Option<Table>,
    ) -> Result<Option<(Table, String)>, String> {
        self.in_context(view, progress, |context| {
            Some((make(context)?, context.station.site.name.clone().unwrap_or_default()))
        })
    }

    fn table_of_network(
        &mut self,
        make: impl Fn(&Network) -> Option<Table>,
    ) -> Result<Option<(Table, String)>, String> {
        match &*self.network() {
            Ok(network) => Ok(make(network).map(|table| (table, String::new()))),
            Err(error) => Err(error.to_string()),
        }
    }

    /// Fails if the calculator has no results.
    fn in_context<T>(&mut self, view: &View, progress: Progress, make: impl Fn(&Context) -> T) -> Result<T, String> {
        let (main, other) = (self.read(Slot::Main), self.read(Slot::Other));
        match &*self.study(progress) {
            Ok(study) => Ok(make(&Context::new(study, &main, &other, &self.project.choices, &view.calculator))),
            Err(problem) => Err(problem.text.clone()),
        }
    }
}
