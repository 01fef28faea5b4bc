//! Finds what each export is made from.

use super::results::Engine;
use crate::present::{Table, pooled_table, station_table, transfer_table};
use crate::screen::calculator::listings;
use crate::screen::exports::{self, Export, Exported, TableId};
use crate::screen::shared::{Context, View};
use crate::study::{Network, Progress};

/// A table with every row, and the name of its station if it is of one.
type Titled = (Table, String);

impl Engine {
    pub(super) fn export(&mut self, export: Export, view: &View, progress: Progress) -> Result<Exported, String> {
        let exported = match export {
            Export::Project => Some(exports::project(&self.project)),
            Export::Link => Some(exports::link(&self.project, view)?),
            Export::Document => {
                let screen = self.report_screen(view, progress);
                Some(exports::document(&screen.report.chapter, &self.files)?)
            }
            Export::Workbook => Some(self.in_context(view, progress, exports::station_workbook)??),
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
        exported.ok_or_else(|| "There is nothing to export yet.".to_owned())
    }

    fn table(&mut self, id: TableId, view: &View, progress: Progress) -> Result<Option<Titled>, String> {
        let unit = self.project.choices.method.unit;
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
    ) -> Result<Option<Titled>, String> {
        self.in_context(view, progress, |context| {
            Some((make(context)?, context.station.site.name.clone().unwrap_or_default()))
        })
    }

    fn table_of_network(&mut self, make: impl Fn(&Network) -> Option<Table>) -> Result<Option<Titled>, String> {
        match &*self.network() {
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
