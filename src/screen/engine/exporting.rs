//! Finds what each export is made from.

use super::results::Engine;
use crate::present::{StationRadiation, Table, monthly_means_table, pooled_table, transfer_table};
use crate::project::Method;
use crate::screen::calculator::listings;
use crate::screen::exports::{self, Destination, Export, Exported, TableId};
use crate::screen::homework::{Handout, months_down};
use crate::screen::shared::{Context, Page, View};
use crate::screen::stations::Models;
use crate::study::{Comparison, Estimation, Network, Progress};

/// A table with every row, and the name of its station if it is of one.
type Titled = (Table, String);

impl Engine {
    pub(super) fn export(&mut self, export: Export, view: &View, progress: Progress) -> Result<Exported, String> {
        let exported = match export {
            Export::Project => Some(exports::project(&self.project)),
            Export::Homework => Some(exports::homework(view)),
            Export::Link => Some(exports::link(&self.project, view)?),
            Export::Document => {
                let screen = self.report_screen(view, progress);
                Some(exports::document(&screen.report.chapter, &self.files)?)
            }
            Export::QuestionSheets => {
                self.handout(view)?.map(|handout| exports::question_sheets(&handout, &self.files)).transpose()?
            }
            Export::MarkingKey => self.handout(view)?.as_ref().map(exports::key),
            Export::Workbook if view.page == Page::Stations => self
                .of_estimation(progress, |comparison, estimation, method| {
                    exports::workbook(comparison, estimation, method.unit, method.studies_sign)
                })
                .transpose()?,
            Export::Crop(format) if view.page == Page::Stations => self
                .of_estimation(progress, |comparison, estimation, method| {
                    exports::crop_files(comparison, estimation, format, method.long_gaps)
                })
                .transpose()?,
            Export::Workbook => Some(self.in_context(view, progress, exports::station_workbook)??),
            Export::Equation(notation) => {
                self.in_context(view, progress, |context| exports::equation(context, notation))?
            }
            Export::Crop(format) => {
                Some(self.in_context(view, progress, |context| exports::crop_file(context, format))??)
            }
            Export::Table(id, Destination::Clipboard) => exports::copy(&self.tables_as_shown(id, view, progress)?),
            Export::Table(id, Destination::Csv) => {
                self.table(id, view, progress)?.map(|(table, site)| exports::csv(&table, &site))
            }
        };
        exported.ok_or_else(|| "There is nothing to export yet.".to_owned())
    }

    /// With the columns that are in view, and the rows of every page.
    fn tables_as_shown(&mut self, id: TableId, view: &View, progress: Progress) -> Result<Vec<Table>, String> {
        let titled = match id {
            TableId::Groups => return self.in_context(view, progress, listings::copied_groups),
            TableId::Listing => self.table_of_station(view, progress, listings::copied_table)?,
            TableId::Stations => self.table_of_models(view, |models| models.copied_coefficients()),
            TableId::Models
            | TableId::MonthlyMeans
            | TableId::Transfer
            | TableId::Pooled
            | TableId::Students
            | TableId::Assignment => self.table(id, view, progress)?,
        };
        Ok(titled.into_iter().map(|(table, _)| table).collect())
    }

    fn table(&mut self, id: TableId, view: &View, progress: Progress) -> Result<Option<Titled>, String> {
        let unit = self.project.choices.method.unit;
        match id {
            TableId::Listing => self.table_of_station(view, progress, listings::whole_table),
            TableId::Groups => self.table_of_station(view, progress, listings::exported_groups),
            TableId::Models => Ok(self.table_of_models(view, |models| models.whole_errors())),
            TableId::Stations => Ok(self.table_of_models(view, |models| models.whole_coefficients())),
            TableId::MonthlyMeans => Ok(self.of_estimation(progress, |comparison, estimation, _| {
                (monthly_means_table(&StationRadiation::all(comparison, estimation), unit), String::new())
            })),
            TableId::Transfer => {
                self.table_of_network(progress, |network| Some(transfer_table(network, unit, usize::MAX)))
            }
            TableId::Pooled => {
                self.table_of_network(progress, |network| Some(pooled_table(network.form, network.pooled()?, unit)))
            }
            TableId::Students => Ok(self.handout(view)?.map(|handout| (handout.list(), "homework".to_owned()))),
            TableId::Assignment => {
                let assignment = view.homework.attempt.as_ref().map(|attempt| &attempt.assignment);
                Ok(assignment.map(|assignment| (months_down(assignment), assignment.town.clone())))
            }
        }
    }

    /// `None` until its data files have come.
    fn handout(&self, view: &View) -> Result<Option<Handout<'_>>, String> {
        Handout::of(&view.homework.class, &self.files, &self.address).map_err(|error| error.to_string())
    }

    fn table_of_station(
        &mut self,
        view: &View,
        progress: Progress,
        make: fn(&Context) -> Option<Table>,
    ) -> Result<Option<Titled>, String> {
        self.in_context(view, progress, |context| {
            Some((make(context)?, context.station.site.name.clone().unwrap_or_default()))
        })
    }

    /// `None` while some stations are pending, or if none could be read. So it is with the next two.
    fn whole_comparison(&mut self) -> Option<Comparison> {
        let so_far = self.so_far();
        (so_far.progress().is_none() && so_far.comparison.summaries().next().is_some()).then_some(so_far.comparison)
    }

    fn table_of_models(&mut self, view: &View, make: fn(Models) -> Table) -> Option<Titled> {
        let comparison = &self.whole_comparison()?;
        Some((make(Models { comparison, method: &self.project.choices.method, view: &view.stations }), String::new()))
    }

    fn of_estimation<T>(
        &mut self,
        progress: Progress,
        make: impl Fn(&Comparison, &Estimation, &Method) -> T,
    ) -> Option<T> {
        let comparison = self.whole_comparison()?;
        let estimation = self.estimation(&comparison, progress);
        Some(make(&comparison, &estimation, &self.project.choices.method))
    }

    fn table_of_network(
        &mut self,
        progress: Progress,
        make: impl Fn(&Network) -> Option<Table>,
    ) -> Result<Option<Titled>, String> {
        match &*self.network(progress) {
            Ok(network) => Ok(make(network).map(|table| (table, String::new()))),
            Err(error) => Err(error.to_string()),
        }
    }

    /// Fails if the calculator has no results.
    fn in_context<T>(&mut self, view: &View, progress: Progress, make: impl Fn(&Context) -> T) -> Result<T, String> {
        let inputs = self.inputs();
        match &*self.study(progress) {
            Ok(study) => Ok(make(&Context::new(study, &inputs, &view.calculator, &self.files))),
            Err(problem) => Err(problem.text.clone()),
        }
    }
}
