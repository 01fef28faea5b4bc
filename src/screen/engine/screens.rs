//! Each page's screen.

use std::rc::Rc;

use super::results::{Engine, Studied};
use crate::project::EquationSource;
use crate::screen::pages::{CalculatorScreen, Problem, ReportScreen, Screen, StationsScreen};
use crate::screen::pointing::{AsRead, PointedTable, Pointing, pointing, table_to_mend};
use crate::screen::report::StationComparison;
use crate::screen::shared::{Context, Inputs, Options, Page, PointingView, Read, View};
use crate::screen::{calculator, check, data, lessons, report, stations};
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
            Page::Stations => Screen::Stations(Rc::new(self.stations_screen(view))),
            Page::Learn => Screen::Learn(Rc::new(lessons::lessons(self.shown().station(), &view.lessons))),
            Page::Report => Screen::Report(Rc::new(self.report_screen(view, progress))),
        }
    }

    /// Whether the screen may rest on every station, rather than the one in view.
    pub(super) fn needs_all_stations(&self, view: &View) -> bool {
        matches!(view.page, Page::Stations | Page::Report)
            || self.project.station().equation == Some(EquationSource::Pool)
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
            check: view.check.map(|wanted| check::check(read, wanted)),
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

    fn stations_screen(&mut self, view: &View) -> StationsScreen {
        let (network, compared) = (self.network(), self.compared());
        let reads: Vec<Rc<Read>> = (0..self.project.choices.stations.len()).map(|station| self.read(station)).collect();
        let study = if self.project.has_several_stations() { self.comparison() } else { Vec::new() };
        let (network, method) = (network.as_ref().as_ref().ok(), &self.project.choices.method);
        StationsScreen {
            list: stations::list(&self.project, &reads, network, &compared),
            method: report::shared_method_in_brief(&method.settings, method.geometry),
            results: network.map(|network| stations::stations(network, method.unit, &view.stations, &self.files)),
            study,
        }
    }

    pub(super) fn report_screen(&mut self, view: &View, progress: Progress) -> ReportScreen {
        let is_of_stations = view.report.is_of_stations;
        let is_apart = self.project.station().is_left_out && !self.compared().is_empty();
        let wants_both = view.report.has_both.unwrap_or(is_apart);
        let inputs = self.inputs();
        let study = (wants_both || !is_of_stations).then(|| self.study(progress));
        let network = (wants_both || is_of_stations).then(|| self.network());
        let (study, network) = (study.as_deref().map(Result::as_deref), network.as_deref().map(Result::as_ref));
        let problem = study.and_then(Result::err).cloned().or(network.and_then(Result::err).map(Problem::new));
        let (study, network) = (study.and_then(Result::ok), network.and_then(Result::ok));

        let unit = inputs.choices.unit;
        let context = study.map(|study| Context::new(study, &inputs, &view.calculator, &self.files));
        let comparison = network.map(|network| StationComparison { network, unit, files: &self.files });
        ReportScreen { report: report::report(context.as_ref(), comparison), wants_both, problem }
    }
}
