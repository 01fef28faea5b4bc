//! Gathers files into groups, and names each group.

use serde::{Deserialize, Serialize};

use super::stem::shared_words;
use super::summary::Summary;
use crate::table::layout::{headed_positions, name_key};
use crate::table::source::{Source, UnreadFile};

/// What to do with files that could be one station's or several.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Preference {
    /// Join them unless some clash.
    Together,
    /// Join only those that are named alike.
    Apart,
}

/// The files of one station, or of several stations that share their tables.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
pub struct Group {
    /// Empty, or unlike every other group's.
    pub name: String,
    /// Indices of the sources, in order, and then those of any lists of positions.
    pub sources: Vec<usize>,
    /// Whether the sources, but for any fixed ones, name more than one station. The name is then empty.
    pub names_several: bool,
    /// The warning, if this is one file that is over a limit and is to be left out.
    pub left_out: Option<String>,
}

/// Sorts files into stations. The first `fixed` are known to be one station's, and start the first group.
pub fn sort_into_stations(sources: &[Source], fixed: usize, preference: Preference) -> Vec<Group> {
    let (mut files, mut lists) = (Vec::new(), Vec::new());
    for (index, source) in sources.iter().enumerate() {
        match headed_positions(source.text()) {
            Some(_) => lists.push(index),
            None => files.push(Summary::read(index, source)),
        }
    }
    let left_out = take_over_limit(&mut files, sources, fixed);
    let mut taken = Vec::new();
    let group = |members: Vec<&Summary>| {
        let name = if names_several(&members) { String::new() } else { unused_name(&name_of(&members), &mut taken) };
        let sources = members.iter().map(|file| file.index).chain(lists.iter().copied()).collect();
        let added: Vec<&Summary> = members.into_iter().filter(|file| file.index >= fixed).collect();
        Group { name, sources, names_several: names_several(&added), left_out: None }
    };
    gathered(&files, fixed, preference).into_iter().map(group).chain(left_out).collect()
}

/// A group for each added file that is over a limit. If they all are, they stay, and are refused when they are read.
fn take_over_limit(files: &mut Vec<Summary>, sources: &[Source], fixed: usize) -> Vec<Group> {
    if !files.iter().any(|file| file.index >= fixed && file.over_limit.is_none()) {
        return Vec::new();
    }
    let group = |file: Summary| {
        let unread = UnreadFile { name: sources[file.index].name.clone(), error: file.over_limit? };
        let left_out = Some(unread.notice().text);
        Some(Group { name: String::new(), sources: vec![file.index], names_several: false, left_out })
    };
    files.extract_if(.., |file| file.index >= fixed && file.over_limit.is_some()).filter_map(group).collect()
}

fn gathered<'a>(files: &'a [Summary<'a>], fixed: usize, preference: Preference) -> Vec<Vec<&'a Summary<'a>>> {
    let is_together = preference == Preference::Together;
    let clash = |earlier: &Summary, later: &Summary| {
        later.index >= fixed && earlier.clashes_with(later, is_together && earlier.index < fixed)
    };
    let fits = |file: &Summary, group: &[&Summary]| !group.iter().any(|member| clash(member, file));
    let all: Vec<&Summary> = files.iter().collect();
    if is_together && !all.is_empty() && (0..all.len()).all(|at| fits(all[at], &all[..at])) {
        return vec![all];
    }

    let mut groups: Vec<Vec<&Summary>> = Vec::new();
    for file in files {
        let belongs = |group: &&mut Vec<&Summary>| {
            file.index < fixed || (group.iter().any(|member| member.is_named_like(file)) && fits(file, group))
        };
        match groups.iter_mut().find(belongs) {
            Some(group) => group.push(file),
            None => groups.push(vec![file]),
        }
    }
    // Names come first, so that kano_sun.csv stays with kano_temp.csv although the fixed files lack sunshine.
    if is_together && files.first().is_some_and(|file| file.index < fixed) {
        for group in groups.split_off(1) {
            if group.iter().all(|file| fits(file, &groups[0])) {
                groups[0].extend(group);
            } else {
                groups.push(group);
            }
        }
        groups[0] = files.iter().filter(|file| groups[0].iter().any(|member| member.index == file.index)).collect();
    }
    groups
}

/// As in the reader, names in headers do not count beside names in a column.
fn names_several(members: &[&Summary]) -> bool {
    let by_column = members.iter().any(|file| file.has_station_column);
    let mut keys = members.iter().filter(|file| file.has_station_column == by_column).flat_map(|file| &file.keys);
    keys.next().is_some_and(|first| keys.any(|key| key != first))
}

/// A name from a header is preferred, since a column often has only a number.
fn name_of(members: &[&Summary]) -> String {
    let in_header = members.iter().filter(|file| !file.has_station_column).find_map(|file| file.name.as_ref());
    match in_header.or_else(|| members.iter().find_map(|file| file.name.as_ref())) {
        Some(name) => name.clone(),
        None => shared_words(&members.iter().map(|file| file.stem).filter(|stem| !stem.is_empty()).collect::<Vec<_>>()),
    }
}

/// Adds a number to a name whose key is `taken`, and then takes the key.
fn unused_name(name: &str, taken: &mut Vec<String>) -> String {
    let (mut unused, mut number) = (name.to_owned(), 1);
    while !name.is_empty() && taken.contains(&name_key(&unused)) {
        number += 1;
        unused = format!("{name} ({number})");
    }
    taken.push(name_key(&unused));
    unused
}
