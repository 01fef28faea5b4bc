//! One station's result for a comparison, and what it rests on.

use std::hash::{DefaultHasher, Hash, Hasher};
use std::rc::Rc;
use std::sync::Arc;

use super::results::Engine;
use crate::export::has_long_gap;
use crate::notice::Notice;
use crate::screen::protocol::Fingerprint;
use crate::screen::shared::Told;
use crate::screen::stations::StationResult;
use crate::study::{Progress, StationSummary};

fn hash_of(value: impl Hash) -> u64 {
    let mut hasher = DefaultHasher::new();
    value.hash(&mut hasher);
    hasher.finish()
}

impl Engine {
    /// Of the station in view, from the very study that the calculator shows.
    pub(super) fn station_result(&mut self, progress: Progress) -> StationResult {
        let read = self.shown();
        let mut result = StationResult::of_reading(&read);
        let Some(as_read) = read.station().filter(|_| !self.project.station().is_left_out) else { return result };
        let (study, choices) = (self.study(progress), self.project.choices_at(self.project.choices.shown));
        let study = study.as_ref().as_deref().map_err(|problem| problem.text.clone());
        let replaced = study.iter().flat_map(|study| study.accepted_outliers(&choices.replaced)).collect::<Vec<_>>();
        let (summary, notices) = StationSummary::among_others(as_read, study, &choices.settings, &replaced);
        self.ask_for_atlas_at(&as_read.site);
        result.has_long_gap =
            summary.as_ref().is_some_and(|own| has_long_gap(&own.station, &own.series.filled_rows(&own.station)));
        result.summary = summary.map(Arc::new);
        // An example's measurements may be synthetic, and are not the user's to check.
        let is_moot = |notice: &Notice| self.project.example().is_some() && notice.doubts_measurements();
        result.told.extend(notices.into_iter().filter(|notice| !is_moot(notice)).map(Told::from));
        result
    }

    pub(super) fn fingerprint(&mut self, station: usize) -> Fingerprint {
        let hash_all = || self.project.tables.iter().map(hash_of).collect();
        let hashes = self.table_hashes.get_or_insert_with(hash_all);
        let (alone, tables) = self.project.alone(station);
        let choices = serde_json::to_string(&alone.choices).expect("every key is text");
        Fingerprint(hash_of((choices, Vec::from_iter(tables.into_iter().map(|table| hashes[table])))))
    }

    /// `None` if it has yet to come.
    pub(super) fn result_of(&mut self, station: usize) -> Option<Rc<StationResult>> {
        let fingerprint = self.fingerprint(station);
        self.gathered.get(fingerprint)
    }
}
