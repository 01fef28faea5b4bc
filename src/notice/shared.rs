//! Notices that several stations share.

use super::told::{Notice, warnings_first};
use crate::text::listed;

/// One thing to be said, and the stations that it is true of.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub struct Shared<T> {
    /// A notice, or one with its answers.
    pub said: T,
    /// By their places in the list.
    pub stations: Vec<usize>,
}

/// Gathers what is equal, and sorts that by kind. Both are in the order found. Each item comes with its station.
pub fn by_kind<T: PartialEq>(
    items: impl Iterator<Item = (usize, T)>,
    notice: fn(&T) -> &Notice,
) -> Vec<Vec<Shared<T>>> {
    let mut kinds: Vec<Vec<Shared<T>>> = Vec::new();
    for (station, said) in items {
        let is_alike =
            |other: &Notice| (other.kind(), other.is_warning) == (notice(&said).kind(), notice(&said).is_warning);
        let Some(kind) = kinds.iter_mut().find(|kind| is_alike(notice(&kind[0].said))) else {
            kinds.push(vec![Shared { said, stations: vec![station] }]);
            continue;
        };
        match kind.iter_mut().find(|known| known.said == said) {
            Some(known) if known.stations.last() == Some(&station) => {}
            Some(known) => known.stations.push(station),
            None => kind.push(Shared { said, stations: vec![station] }),
        }
    }
    kinds
}

/// Each text once, after the names of all its stations. Warnings come first.
pub fn told_once<'a>(stations: impl Iterator<Item = (&'a str, &'a [Notice])>) -> Vec<Notice> {
    let (names, notices): (Vec<&str>, Vec<&[Notice]>) = stations.unzip();
    let items = notices.into_iter().enumerate().flat_map(|(at, own)| own.iter().map(move |notice| (at, notice)));
    let named =
        |shared: Shared<&Notice>| shared.said.clone().at_station(&listed(shared.stations.iter().map(|&at| names[at])));
    warnings_first(by_kind(items, |notice| notice).into_iter().flatten().map(named).collect())
}
