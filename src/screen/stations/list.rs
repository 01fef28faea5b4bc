//! The project's stations, a line each, and what is to be said of them.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::result::StationResult;
use crate::notice::{Shared, by_kind};
use crate::project::{Project, TypedSite};
use crate::screen::shared::Told;
use crate::sun::Latitude;
use crate::text::north_or_south;

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationList {
    /// In the project's order.
    pub lines: Vec<StationLine>,
    /// Questions first, then other warnings, then notes.
    pub notices: Vec<SharedNotice>,
    /// Why a table should be refused.
    pub over_limit: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationLine {
    pub is_measured: bool,
    /// Such as "measured · 37.9° N".
    pub about: String,
    /// What stands in for each part of the site where none is typed.
    pub site_hints: TypedSite,
    /// A table that other stations need names it too, so it cannot be removed.
    pub stays: bool,
}

/// One kind of notice, for all the stations that it is true of.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct SharedNotice {
    /// Each way in which it is said, the commonest first. Never empty.
    pub wordings: Vec<Shared<Told>>,
}

impl SharedNotice {
    pub fn is_warning(&self) -> bool {
        self.wordings[0].said.notice.is_warning
    }

    /// In the order of the list.
    pub fn stations(&self) -> Vec<usize> {
        let mut stations: Vec<usize> = self.wordings.iter().flat_map(|wording| &wording.stations).copied().collect();
        stations.sort();
        stations.dedup();
        stations
    }

    /// Whether one press can answer every wording.
    pub fn has_same_answers(&self) -> bool {
        self.wordings.iter().all(|wording| wording.said.answers == self.wordings[0].said.answers)
    }
}

/// `results` has one for each station, or `None` where it has yet to come.
pub fn list(project: &Project, results: &[Option<Rc<StationResult>>]) -> StationList {
    let line = |(station, result): (usize, &Option<Rc<StationResult>>)| line(project, station, result.as_deref());
    StationList {
        lines: results.iter().enumerate().map(line).collect(),
        notices: notices(project, results),
        over_limit: results.iter().flatten().find_map(|result| result.over_limit.clone()),
    }
}

fn notices(project: &Project, results: &[Option<Rc<StationResult>>]) -> Vec<SharedNotice> {
    let compared = project.compared().into_iter().filter_map(|station| Some((station, results[station].as_ref()?)));
    let told = compared.flat_map(|(station, result)| result.told.iter().map(move |told| (station, told.clone())));
    let mut kinds = by_kind(told, |told| &told.notice);
    for wordings in &mut kinds {
        wordings.sort_by_key(|wording| std::cmp::Reverse(wording.stations.len()));
    }
    let mut notices: Vec<SharedNotice> = kinds.into_iter().map(|wordings| SharedNotice { wordings }).collect();
    notices.sort_by_key(|shared| (shared.wordings[0].said.answers.is_empty(), !shared.is_warning()));
    notices
}

fn line(project: &Project, station: usize, result: Option<&StationResult>) -> StationLine {
    let entry = &project.choices.stations[station];
    let is_shared = project.sharers(station).len() > 1;
    let Some(result) = result else {
        return StationLine { about: "not calculated yet".to_owned(), stays: is_shared, ..StationLine::default() };
    };
    let is_measured = result.records.as_ref().is_some_and(|records| records.needs.has_measurements);
    let state = match result.records {
        Some(_) if is_measured => "measured",
        Some(_) => "no pyranometer",
        None if entry.tables.is_empty() => "no table",
        None => "not read",
    };
    let typed = || entry.site.latitude.parse().ok().map(Latitude::degrees);
    let place = match result.records.as_ref().map_or_else(typed, |records| records.latitude) {
        Some(degrees) => north_or_south(degrees, 1),
        None => "no latitude".to_owned(),
    };
    StationLine {
        is_measured,
        about: format!("{state} · {place}{}", if entry.is_left_out { " · not compared" } else { "" }),
        site_hints: result.records.as_ref().map(|records| records.site_hints.clone()).unwrap_or_default(),
        stays: !result.is_gone && is_shared,
    }
}
