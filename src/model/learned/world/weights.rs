//! What was learnt at the world's stations, as `scripts/learn` writes it. Errors are in K.

use std::collections::BTreeMap;
use std::sync::OnceLock;

use serde::Deserialize;

use crate::fit::dot;

/// K for one unit of an output.
const OUTPUT_UNIT: f64 = 0.1;

static WEIGHTS: OnceLock<Weights> = OnceLock::new();

#[derive(Deserialize)]
pub struct Weights {
    pub stations: usize,
    /// By equation and step, such as `angstrom_days`.
    pub fao56: BTreeMap<String, Errors>,
    /// FAO-56's error on three Nigerian tables of monthly sunshine.
    pub tropical_sunshine: f64,
    pub days: Network,
    pub sunshine_days: Network,
    pub months: Network,
    /// It adds nothing to FAO-56's value.
    pub sunshine_months: Network,
}

#[derive(Deserialize)]
pub struct Network {
    pub features: Vec<String>,
    /// By what a row has, such as `temperature_and_more`.
    pub errors: BTreeMap<String, Errors>,
    /// The least and the most of each quantity among the rows learnt.
    pub ranges: BTreeMap<String, Vec<f64>>,
    /// For each unit: its constant, then a weight for each feature.
    hidden: Vec<Vec<f64>>,
    /// For each output: its constant, a weight for each feature, then one for each unit.
    outputs: Vec<Vec<f64>>,
}

/// Root mean squares at stations that had no part in the estimate.
#[derive(Clone, Copy, Deserialize)]
pub struct Errors {
    /// Of a site's mean.
    pub site: f64,
    /// Of a month about its site's mean.
    pub month: f64,
    /// Of a row about its site's mean. A network gives each row's own instead.
    #[serde(default)]
    pub row: f64,
    /// What an interval made from these must be multiplied by, to cover 90 % of rows.
    pub widen: f64,
}

/// What a network gives for one row, in K.
#[derive(Clone, Copy)]
pub struct Output {
    pub change: f64,
    /// How far off the 5th and 95th percentiles lie at a site with no bias.
    pub below: f64,
    pub above: f64,
}

pub fn weights() -> &'static Weights {
    WEIGHTS.get_or_init(|| serde_json::from_str(include_str!("weights.json")).expect("the shipped weights are tested"))
}

/// Puts other weights in place of the shipped ones, so that the benchmark can leave a region out. It has no effect
/// once a model has run.
///
/// # Errors
///
/// If they are not as `scripts/learn` writes them.
pub fn use_world_weights(json: &str) -> Result<(), serde_json::Error> {
    let weights = serde_json::from_str(json)?;
    WEIGHTS.get_or_init(|| weights);
    Ok(())
}

impl Network {
    /// `values` are 1 and then the features. It adds the units to them.
    pub fn output(&self, values: &mut Vec<f64>) -> Output {
        for unit in &self.hidden {
            let sum = dot(unit, values);
            values.push(sum / (1.0 + sum * sum).sqrt());
        }
        let output = |index: usize| dot(&self.outputs[index], values);
        Output {
            change: OUTPUT_UNIT * output(0),
            below: OUTPUT_UNIT * output(1).exp(),
            above: OUTPUT_UNIT * output(2).exp(),
        }
    }
}
