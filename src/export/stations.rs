//! The tables that compare stations, as CSV.

use super::tables::table_csv;
use crate::present::{RadiationUnit, station_table, transfer_table};
use crate::study::Network;

/// One row a station: its position, coefficients and statistics.
pub fn stations_csv(network: &Network) -> String {
    table_csv(&station_table(network, RadiationUnit::Mj))
}

/// One row for each station's equation, with its RMSE in MJ/m² per day at every station.
pub fn transfer_csv(network: &Network) -> String {
    table_csv(&transfer_table(network, RadiationUnit::Mj, usize::MAX))
}
