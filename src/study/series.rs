//! A station's radiation on every date, as plain data.

use serde::{Deserialize, Serialize};

use super::fill::{FilledRow, Origin};
use super::results::Study;
use crate::model::{Estimate, Model};
use crate::notice::Remark;
use crate::sample::defined;
use crate::station::{Date, Station, Variable};

/// It goes with a station that is on its full calendar, and has a row for each of that station's.
#[derive(Debug, Clone, Default, Serialize, Deserialize)]
pub struct RadiationSeries {
    pub rows: Vec<SeriesRow>,
    /// The id and the name of each model or method that gave an estimate.
    pub methods: Vec<(String, String)>,
}

/// In MJ/m² per day.
#[derive(Debug, Clone, Copy, Default, Serialize, Deserialize)]
pub struct SeriesRow {
    /// On a measured row it is the leading model's, and only for comparison.
    pub estimate: Option<f64>,
    /// The 90 % interval of the estimate.
    pub interval: Option<(f64, f64)>,
    /// By its place among the series' methods.
    pub method: Option<usize>,
    pub remark: Option<Remark>,
    /// The estimate takes the place of an outlier.
    pub is_replacement: bool,
}

impl RadiationSeries {
    /// As [`Study::filled`] has it.
    pub fn of(study: &Study, as_read: &Station, replaced: &[Date]) -> Self {
        let leading = study.leading().map(|leading| (leading.model.id(), study.estimates(leading)));
        let mut series = Self::default();
        for filled in study.filled(as_read, replaced) {
            let row = match (filled.origin, &filled.model) {
                (Origin::Measured, _) => {
                    let of_row = |(id, estimates): &(String, Vec<Option<Estimate>>)| {
                        let estimate = estimates[study.station.row_of(filled.date)?]?;
                        Some(SeriesRow {
                            estimate: Some(estimate.value),
                            interval: estimate.interval,
                            method: Some(series.place_of(id, study)),
                            remark: estimate.remark(),
                            is_replacement: false,
                        })
                    };
                    leading.as_ref().and_then(of_row).unwrap_or_default()
                }
                (origin, model) => SeriesRow {
                    estimate: filled.radiation,
                    interval: filled.interval,
                    method: model.as_ref().map(|id| series.place_of(id, study)),
                    remark: filled.doubt,
                    is_replacement: origin == Origin::Replaced,
                },
            };
            series.rows.push(row);
        }
        series
    }

    fn place_of(&mut self, id: &str, study: &Study) -> usize {
        self.methods.iter().position(|method| method.0 == id).unwrap_or_else(|| {
            let name = study.outcome(id).map(|outcome| outcome.model.name()).or_else(|| Model::name_of(id));
            self.methods.push((id.to_owned(), name.unwrap_or_default()));
            self.methods.len() - 1
        })
    }

    /// The value to use on a row, and where it came from.
    pub fn at(&self, station: &Station, row: usize) -> (Option<f64>, Origin) {
        let SeriesRow { estimate, is_replacement, .. } = self.rows[row];
        match (defined(station.values(Variable::Radiation)[row]), estimate) {
            (Some(_), Some(_)) if is_replacement => (estimate, Origin::Replaced),
            (Some(measured), _) => (Some(measured), Origin::Measured),
            (None, Some(_)) => (estimate, Origin::Filled),
            (None, None) => (None, Origin::Missing),
        }
    }

    /// The value to use on each row; NaN where there is none.
    pub fn values(&self, station: &Station) -> Vec<f64> {
        (0..self.rows.len()).map(|row| self.at(station, row).0.unwrap_or(f64::NAN)).collect()
    }

    pub fn filled_rows(&self, station: &Station) -> Vec<FilledRow> {
        let filled = |row: usize| {
            let (radiation, origin) = self.at(station, row);
            let own = if origin == Origin::Measured { SeriesRow::default() } else { self.rows[row] };
            FilledRow {
                date: station.dates[row],
                radiation,
                origin,
                original: defined(station.values(Variable::Radiation)[row]),
                model: own.method.map(|place| self.methods[place].0.clone()),
                interval: own.interval,
                remark: Remark::words(own.remark),
                doubt: own.remark,
                has_run_away: false,
            }
        };
        (0..self.rows.len()).map(filled).collect()
    }
}
