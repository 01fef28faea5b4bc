//! A measured station's baselines, kept so that a change at one station does not redo the others.

use std::sync::{Arc, Mutex, PoisonError};

use super::inputs::Inputs;
use crate::station::Averaging;
use crate::study::series::RadiationSeries;

/// All that a baseline depends on, besides the station.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BaselineKey {
    pub inputs: Inputs,
    pub uses_atlas: bool,
    pub averaging: Averaging,
    pub min_days: u32,
}

/// One baseline for each kind of station that this one has stood for.
#[derive(Debug, Default)]
pub struct BaselineCache(Mutex<Vec<(BaselineKey, Arc<RadiationSeries>)>>);

/// A copy starts empty, since its station may then be changed.
impl Clone for BaselineCache {
    fn clone(&self) -> Self {
        Self::default()
    }
}

impl BaselineCache {
    pub(super) fn get_or_make(&self, key: BaselineKey, make: impl FnOnce() -> RadiationSeries) -> Arc<RadiationSeries> {
        let mut kept = self.0.lock().unwrap_or_else(PoisonError::into_inner);
        if let Some((_, series)) = kept.iter().find(|(known, _)| *known == key) {
            return series.clone();
        }
        let series = Arc::new(make());
        kept.push((key, series.clone()));
        series
    }
}
