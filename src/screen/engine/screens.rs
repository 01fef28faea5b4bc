//! Each page's screen.

use std::rc::Rc;

use super::results::Engine;
use crate::project::Slot;
use crate::screen::pages::{CalculatorScreen, Problem, ReportScreen, Screen, StationsScreen};
use crate::screen::report::StationComparison;
use crate::screen::shared::{Context, Page, View};
use crate::screen::{calculator, check, data, lessons, report, stations};
use crate::study::{Progress, Study};

impl Engine {
    pub(super) fn screen(&mut self, view: &View, progress: Progress) -> Screen {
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

    pub(super) fn calculator_screen(&mut self, view: &View, study: &Result<Study, Problem>) -> CalculatorScreen {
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

    pub(super) fn report_screen(&mut self, view: &View, progress: Progress) -> ReportScreen {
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
}
