//! Results as tables and prose, in plain data for any front end.

mod answer;
mod atlas;
mod borrowed;
mod coefficients;
mod comparison;
mod dated;
mod errors;
mod estimation;
mod groups;
mod scored;
mod stations;
mod statistics;
mod table;
mod unit;
mod worldwide;
mod year;

pub(crate) use answer::{answer, asides, automatic_leader, origin};
pub use atlas::CREDITS;
pub(crate) use atlas::{what_longitude_gains, what_would_improve};
pub(crate) use borrowed::{fitted_elsewhere, interval_caution};
pub(crate) use coefficients::{coefficient_table, regression_table};
pub(crate) use comparison::{Compared, RankedModel, coefficients_table, models_table, ranked_models, validation_rows};
pub(crate) use dated::{date_heading, dated, interval_cells, interval_headings};
pub(crate) use errors::{error_table, left_out_models};
pub(crate) use estimation::{StationRadiation, monthly_means_table, trial_table, without_results};
pub(crate) use groups::{group_table, matrices};
pub(crate) use scored::held_out_rows;
pub(crate) use stations::{Figure, fitted_table, pooled_table, station_table, transfer_table, without_positions};
pub(crate) use statistics::{ErrorColumns, Extent, Measure};
pub use table::{Cell, Heading, Row, Table};
pub use unit::RadiationUnit;
pub(crate) use worldwide::{beside_fao56, in_percent};
pub(crate) use year::{for_panels, in_peak_hours, month_in_words, peak_sun_hours, why_no_mean};
