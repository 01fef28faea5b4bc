//! The tables that compare stations, as CSV.

use super::tables::{csv, table_csv};
use crate::present::{Cell, Measure, RadiationUnit, pooled_table, station_table, transfer_table};
use crate::sample::defined;
use crate::station::Variable;
use crate::study::{Comparison, Estimation, ModelSummary, Network, SeriesRow};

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

/// `station,date,measured,estimate,lower,upper,method` for every row of every station. On a measured row the estimate
/// is that of the station's leading model.
pub fn estimation_csv(comparison: &Comparison, estimation: &Estimation) -> String {
    let stations = comparison.stations.iter().enumerate().filter_map(|(place, compared)| {
        Some((&compared.name, &compared.summary.as_deref()?.station, estimation.series_at(comparison, place)?))
    });
    let rows = stations.flat_map(|(name, station, series)| {
        series.rows.iter().enumerate().map(move |(row, &SeriesRow { estimate, interval, method, .. })| {
            let (lower, upper) = interval.unzip();
            let numbers = [defined(station.values(Variable::Radiation)[row]), estimate, lower, upper];
            let mut cells = vec![Cell::text(name), Cell::text(station.dates[row])];
            cells.extend(numbers.map(|number| Cell::maybe(number, 0)));
            cells.push(Cell::text(method.map_or("", |place| &series.methods[place].0)));
            cells
        })
    });
    csv("station,date,measured,estimate,lower,upper,method".split(',').map(str::to_owned), rows)
}
