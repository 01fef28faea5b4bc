//! Each page's screen.

use std::rc::Rc;

use super::comparing::SoFar;
use super::results::{Engine, Studied};
use crate::screen::check::Suspect;
use crate::screen::pages::{CalculatorScreen, Problem, ReportScreen, Screen};
use crate::screen::pointing::{AsRead, PointedTable, Pointing, pointing, table_to_mend};
use crate::screen::report::StationComparison;
use crate::screen::shared::{Context, Inputs, Options, Page, PointingView, View};
use crate::screen::stations::Models;
use crate::screen::{calculator, check, data, homework, lessons, report};
use crate::study::Progress;
use crate::table::RawCells;

impl Engine {
    pub(super) fn screen(&mut self, view: &View, progress: Progress) -> Screen {
        match view.page {
            Page::Calculator => {
                let study = self.study(progress);
                let lendable = self.lendable(&study, progress);
                Screen::Calculator(Rc::new(CalculatorScreen { lendable, ..self.calculator_screen(view, &study) }))
            }
            Page::Stations => Screen::Stations(Rc::new(self.stations_screen(&view.stations, progress))),
            Page::Learn => Screen::Learn(Rc::new(lessons::lessons(self.shown().station(), &view.lessons, &self.files))),
            Page::Report => Screen::Report(Rc::new(self.report_screen(view, progress))),
            Page::Homework => Screen::Class(Rc::new(homework::class_screen(&view.homework.class, &self.files))),
            Page::Assignment => {
                Screen::Assignment(view.homework.attempt.as_ref().map(homework::assignment_screen).map(Rc::new))
            }
        }
    }

    /// The models of the station that lends an equation, of those that can run at the one in view.
    fn lendable(&mut self, study: &Studied, progress: Progress) -> Options {
        let (Ok(study), Some(lender)) = (study, self.lenders_study(progress)) else { return Options::new() };
        lender.lendable(&study.station).iter().map(|outcome| (outcome.model.id(), outcome.model.name())).collect()
    }

    pub(super) fn calculator_screen(&mut self, view: &View, study: &Studied) -> CalculatorScreen {
        let pointing = view.pointing.and_then(|wanted| self.pointing(wanted));
        let inputs = self.inputs();
        let Inputs { read, choices, .. } = &inputs;
        let (study, settings) = (study.as_deref(), &choices.settings);
        let results = |study| calculator::calculator(&Context::new(study, &inputs, &view.calculator, &self.files));
        CalculatorScreen {
            summary: Rc::new(data::of_station(read, &choices.reading)),
            check: view.check.map(|wanted| check::check(read, wanted, study.ok().and_then(Suspect::in_study))),
            pointing,
            picker: calculator::picker(study.ok().map(|study| &study.station).or(read.station()).as_slice(), settings),
            lendable: Options::new(),
            method: study.map(|study| report::method_in_brief(study, settings)).unwrap_or_default(),
            results: study.map(results).map_err(Problem::clone),
            study: if self.project.has_several_stations() { Vec::new() } else { self.comparison() },
        }
    }

    /// `None` if the station has no table.
    fn pointing(&mut self, view: PointingView) -> Option<Pointing> {
        let (sheets, (_, options)) = (self.project.sheets_in_use(), self.read_key(self.project.choices.shown));
        let place =
            view.table.filter(|&place| place < sheets.len()).unwrap_or_else(|| table_to_mend(&sheets, &options));
        let source = sheets.get(place)?;
        let cells = self.raw_cells.get(source.clone(), RawCells::of);
        let key = (source.clone(), options.clone(), sheets.len() > 1);
        let as_read = self
            .as_read
            .get(key, |(source, options, is_one_of_several)| AsRead::of(source, options, *is_one_of_several));
        Some(pointing(&PointedTable { place, source, cells: &cells, as_read: &as_read }, &self.shown(), &options, view))
    }

    pub(super) fn report_screen(&mut self, view: &View, progress: Progress) -> ReportScreen {
        let is_of_stations = view.report.is_of_stations;
        let is_apart = self.project.station().is_left_out && !self.project.compared().is_empty();
        let wants_both = view.report.has_both.unwrap_or(is_apart);
        let inputs = self.inputs();
        let study = (wants_both || !is_of_stations).then(|| self.study(progress));
        let so_far = (wants_both || is_of_stations).then(|| self.so_far());
        let stations_done = so_far.as_ref().and_then(SoFar::progress);
        let comparison = so_far.map(|so_far| so_far.comparison).filter(|_| stations_done.is_none());
        let network = comparison.is_some().then(|| self.network(progress));
        let estimation = comparison.as_ref().map(|comparison| self.estimation(comparison, progress));
        let (study, network) = (study.as_deref().map(Result::as_deref), network.as_deref().map(Result::as_ref));
        let problem = study.and_then(Result::err).cloned().or(network.and_then(Result::err).map(Problem::new));
        let (study, network) = (study.and_then(Result::ok), network.and_then(Result::ok));

        let context = study.map(|study| Context::new(study, &inputs, &view.calculator, &self.files));
        let method = &self.project.choices.method;
        let comparison = match (&comparison, network, &estimation) {
            (Some(comparison), Some(network), Some(estimation)) => {
                let models = Models { comparison, method, view: &view.stations };
                Some(StationComparison { models, network, estimation, files: &self.files })
            }
            _ => None,
        };
        ReportScreen {
            report: report::report(context.as_ref(), comparison),
            wants_both,
            problem,
            progress: stations_done,
        }
    }
}
