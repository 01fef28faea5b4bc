//! The stations' results that other workers have made.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::screen::protocol::{Fingerprint, Pending};
use crate::screen::stations::StationResult;

#[derive(Default)]
pub(super) struct Gathered {
    results: BTreeMap<Fingerprint, Rc<StationResult>>,
    /// Those that were asked for in vain.
    pending: Vec<Pending>,
}

impl Gathered {
    pub fn give(&mut self, fingerprint: Fingerprint, result: StationResult) {
        self.results.insert(fingerprint, Rc::new(result));
    }

    pub fn get(&self, fingerprint: Fingerprint) -> Option<Rc<StationResult>> {
        self.results.get(&fingerprint).cloned()
    }

    /// `fingerprints` has one for each station. Those that are `None` become pending, and all other results are dropped.
    pub fn of_stations(&mut self, fingerprints: &[Fingerprint]) -> Vec<Option<Rc<StationResult>>> {
        let found: Vec<_> = fingerprints.iter().map(|&fingerprint| self.get(fingerprint)).collect();
        (self.results, self.pending) = Default::default();
        for (station, (&fingerprint, result)) in fingerprints.iter().zip(&found).enumerate() {
            match result {
                Some(result) => _ = self.results.insert(fingerprint, result.clone()),
                None => self.pending.push(Pending { station, fingerprint }),
            }
        }
        found
    }

    pub fn take_pending(&mut self) -> Vec<Pending> {
        std::mem::take(&mut self.pending)
    }
}
