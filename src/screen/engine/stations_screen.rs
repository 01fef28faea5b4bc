//! The screen of the Stations view.

use super::comparing::SoFar;
use super::results::Engine;
use crate::screen::data::MethodNeeds;
use crate::screen::pages::StationsScreen;
use crate::screen::shared::{DataFile, StationsTab, StationsView};
use crate::screen::stations::{self, Models, OneForm, TabContent};
use crate::screen::{calculator, report};
use crate::study::Progress;

const NONE_SCORED: &str = "No model was scored. That needs a station with measured radiation and a latitude, and a model \
                           that can run there.";

impl Engine {
    pub(super) fn stations_screen(&mut self, view: &StationsView, progress: Progress) -> StationsScreen {
        let so_far = self.so_far();
        let SoFar { results, comparison } = &so_far;
        let has_results = comparison.summaries().next().is_some();
        if self.project.tables.is_empty() {
            // So that they come while the user is choosing files.
            _ = [DataFile::Atlas, DataFile::Outlines].map(|file| self.files.get(file));
        }
        let tab = has_results.then(|| self.tab(&so_far, view, progress));
        let estimation = (has_results && so_far.progress().is_none()).then(|| self.estimation(comparison, progress));
        let study = if self.project.has_several_stations() { self.comparison() } else { Vec::new() };
        let method = &self.project.choices.method;
        let models = Models { comparison, method, view };
        let records = self.project.compared().into_iter().filter_map(|at| results[at].as_ref()?.records.as_ref());
        StationsScreen {
            list: stations::list(&self.project, results),
            picker: calculator::picker(&comparison.unlike_stations(), &method.settings),
            model_count: comparison.models().len(),
            needs: records.map(|records| records.needs).fold(MethodNeeds::default(), MethodNeeds::or),
            method: report::comparison_in_brief(comparison, method),
            progress: so_far.progress(),
            tab,
            radiation: estimation.map(|estimation| stations::radiation(models, &estimation, &self.files)),
            has_long_gap: results.iter().flatten().any(|result| result.has_long_gap),
            study,
        }
    }

    fn tab(&mut self, so_far: &SoFar, view: &StationsView, progress: Progress) -> TabContent {
        let (comparison, is_whole) = (&so_far.comparison, so_far.progress().is_none());
        let (models, unit) =
            (Models { comparison, method: &self.project.choices.method, view }, self.project.choices.method.unit);
        let has_scores = comparison.scored().next().is_some();
        match view.tab {
            StationsTab::Models if has_scores => TabContent::Models(models.errors()),
            StationsTab::Coefficients if has_scores => TabContent::Coefficients(models.coefficients()),
            _ if !is_whole => TabContent::Nothing(String::new()),
            StationsTab::Models | StationsTab::Coefficients => TabContent::Nothing(NONE_SCORED.to_owned()),
            StationsTab::Between | StationsTab::Figures => match &*self.network(progress) {
                Ok(network) if view.tab == StationsTab::Between => {
                    TabContent::Between(OneForm::of(network.form), stations::between(network, unit))
                }
                Ok(network) => TabContent::Figures(OneForm::of(network.form), stations::figures(network, unit)),
                Err(error) => TabContent::Nothing(error.to_string()),
            },
        }
    }
}
