//! The tables that compare stations, as CSV.

use super::tables::{csv, table_csv};
use crate::present::{Cell, Measure, RadiationUnit, pooled_table, station_table, transfer_table};
use crate::study::{Comparison, ModelSummary, Network};

/// One row a station: its position, coefficients and statistics.
pub fn stations_csv(network: &Network) -> String {
    table_csv(&station_table(network, RadiationUnit::Mj))
}

/// One row for each station's equation, with its RMSE in MJ/m² per day at every station.
pub fn transfer_csv(network: &Network) -> String {
    table_csv(&transfer_table(network, RadiationUnit::Mj, usize::MAX))
}

/// One equation for all the stations: for each, the coefficients that the others give and their errors there, and a
/// last row for them all. `None` unless two stations have an equation, and their rows can be fitted together.
pub fn pooled_csv(network: &Network) -> Option<String> {
    Some(table_csv(&pooled_table(network.form, network.pooled()?, RadiationUnit::Mj)))
}

/// `station,model,n,rmse,mbe`, the other validation statistics, `rmse_fitted` and `ranked`: a row for each model at
/// each station. `None` if no station has measurements to score one on.
pub fn comparison_csv(comparison: &Comparison) -> Option<String> {
    comparison.scored().next()?;
    let mut measures: Vec<Measure> = Measure::all().collect();
    measures.sort_by_key(|measure| (measure.id() != "n", measure.is_of_fitted_rows()));
    let row = |station: &str, model: &ModelSummary| {
        let statistics = measures.iter().map(|measure| Cell::Number(measure.value(model, false), 0));
        let names = [Cell::text(station), Cell::text(&model.id)];
        names.into_iter().chain(statistics).chain([Cell::text(!model.is_apart)]).collect()
    };
    let rows = comparison.scored().flat_map(|(name, summary)| summary.models.iter().map(move |model| row(name, model)));
    let fields = ["station", "model"].into_iter().chain(measures.iter().map(|measure| measure.id())).chain(["ranked"]);
    Some(csv(fields.map(str::to_owned), rows))
}
