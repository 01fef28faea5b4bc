//! The stations to estimate, in groups that one trial can speak for.

use std::collections::BTreeMap;

use super::inputs::Inputs;
use super::target::{Target, rows_of_class};
use crate::model::{ATLAS, Form};
use crate::notice::{EstimationMethod, WeatherClass};
use crate::station::Cadence;
use crate::study::comparison::Comparison;
use crate::study::network::widest_form;
use crate::study::summary::StationSummary;

/// What the stations of a group share.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct StationKind {
    pub cadence: Cadence,
    pub has_years: bool,
    pub class: WeatherClass,
    pub uses_atlas: bool,
}

impl StationKind {
    pub fn baseline(self) -> EstimationMethod {
        if self.uses_atlas { EstimationMethod::Atlas } else { EstimationMethod::WeatherAlone }
    }
}

pub struct Unmeasured<'a> {
    /// In the comparison.
    pub place: usize,
    pub name: &'a str,
    summary: &'a StationSummary,
    usual_inputs: Inputs,
    rows: Vec<usize>,
}

impl Unmeasured<'_> {
    pub fn target(&self) -> Target<'_> {
        Target { station: &self.summary.station, baseline: &self.summary.series, rows: &self.rows }
    }
}

pub struct Group<'a> {
    pub kind: StationKind,
    /// The commonest among its stations. A measured station is given no others in the trial.
    pub inputs: Inputs,
    pub stations: Vec<Unmeasured<'a>>,
}

impl Group<'_> {
    /// The plainest equation of its commonest records.
    pub fn plainest_form(&self) -> &'static Form {
        let typical = self.stations.iter().find(|own| own.usual_inputs == self.inputs).unwrap_or(&self.stations[0]);
        widest_form(&[(&self.inputs.kept_alone(&typical.summary.station), 1)])
    }
}

/// A station is in none if it keeps its own series, or has nothing to estimate from.
pub fn groups(comparison: &Comparison) -> Vec<Group<'_>> {
    let mut by_kind = BTreeMap::<StationKind, Vec<Unmeasured>>::new();
    for (place, compared) in comparison.stations.iter().enumerate() {
        let Some(summary) = compared.summary.as_deref() else { continue };
        let StationSummary { station, series, .. } = summary;
        if summary.keeps_series || series.methods.is_empty() {
            continue;
        }
        let inputs = Inputs::of_rows(station);
        let usual_inputs = Inputs::commonest(inputs.iter().copied());
        let kind = StationKind {
            cadence: station.cadence(),
            has_years: station.dates[0].year().is_some(),
            class: usual_inputs.class(),
            uses_atlas: series.methods.iter().any(|(id, _)| id == ATLAS),
        };
        let rows = rows_of_class(kind.class, &inputs, station, series);
        by_kind.entry(kind).or_default().push(Unmeasured { place, name: &compared.name, summary, usual_inputs, rows });
    }
    let mut groups = Vec::new();
    for (kind, stations) in by_kind {
        groups.push(Group { kind, inputs: Inputs::commonest(stations.iter().map(|own| own.usual_inputs)), stations });
    }
    groups
}
