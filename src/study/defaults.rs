//! The models that run when the user names none.

use crate::model::{Model, catalogue};
use crate::station::{Station, Variable};

/// Models that need no fitting, of any kind. They are scored beside the fitted ones, and where nothing is measured
/// the first that can run is the default.
const UNFITTED: [&str; 3] = ["angstrom@fao56", "hargreaves-samani@fao56-inland", "hargreaves-samani@fao56-coast"];
/// Only where nothing is measured and none of those can run.
const LAST_RESORTS: [&str; 1] = ["cloud-quadratic@black"];

/// The ids that `Settings::models` of `None` stands for at this station.
pub fn default_models(station: &Station) -> Vec<String> {
    let runs = |id: &&str| Model::parse(id).is_ok_and(|(model, _)| model.lacks(station).is_none());
    let ids: Vec<&str> = if station.has(Variable::Radiation) {
        catalogue().map(|form| form.id).chain(UNFITTED).collect()
    } else if UNFITTED.iter().any(runs) {
        UNFITTED.to_vec()
    } else {
        LAST_RESORTS.to_vec()
    };
    ids.into_iter().filter(runs).map(str::to_owned).collect()
}
