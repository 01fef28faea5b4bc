//! Tables with a column, or a group of columns, for each station.

use super::section::{Section, is_default_header};
use crate::station::Site;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{Name, is_summary, is_unit, is_value_label, names_weather, role_of};

/// One section for each station, or none if the table is not laid out so. `pairs` are neighbouring rows of its header.
/// `is_known` if the user has said that it is.
pub fn stations(section: &Section, pairs: &[[Vec<String>; 2]], is_known: bool) -> Vec<Section> {
    let by_groups = pairs.iter().find_map(|[upper, lower]| by_groups(upper, lower));
    let owners = by_groups.or_else(|| by_columns(section, is_known)).unwrap_or_default();
    let mut names: Vec<&String> = Vec::new();
    for name in owners.iter().flatten() {
        if !names.contains(&name) {
            names.push(name);
        }
    }
    let of_station = |name: &String| Section {
        site: Site { name: Some(name.clone()), ..Site::default() },
        others_columns: (0..owners.len())
            .filter(|&at| owners[at].as_ref().is_some_and(|owner| owner != name))
            .collect(),
        ..section.clone()
    };
    if names.len() < 2 { Vec::new() } else { names.into_iter().map(of_station).collect() }
}

fn could_be_a_station(text: &str) -> bool {
    let name = Name::read(text);
    let is_plain = name
        .claims
        .iter()
        .all(|claim| claim.weight <= 2 || claim.meaning.role.variable().is_none() && !claim.meaning.role.is_time());
    !text.is_empty()
        && !is_default_header(text)
        && is_plain
        && !name.is_of_something_else()
        && !is_unit(text)
        && !is_summary(text)
        && !is_value_label(text)
}

/// The station of each column, where one row names stations and the other repeats the quantities.
fn by_groups(upper: &[String], lower: &[String]) -> Option<Vec<Option<String>>> {
    let mut reaching = "";
    let mut spread = |column: usize| {
        reaching = upper.get(column).filter(|cell| !cell.is_empty()).map_or(reaching, String::as_str);
        reaching.to_owned()
    };
    let upper: Vec<String> = (0..lower.len()).map(&mut spread).collect();
    let owners = |stations: &[String], quantities: &[String]| {
        let is_weather = |at: usize| role_of(&quantities[at]).is_some_and(|role| role.variable().is_some());
        let is_repeated =
            |at: usize| (0..at).any(|before| quantities[before] == quantities[at] && stations[before] != stations[at]);
        let weather: Vec<usize> = (0..lower.len()).filter(|&at| is_weather(at)).collect();
        let is_grouped =
            weather.iter().any(|&at| is_repeated(at)) && weather.iter().all(|&at| could_be_a_station(&stations[at]));
        is_grouped.then(|| (0..lower.len()).map(|at| (at >= weather[0]).then(|| stations[at].clone())).collect())
    };
    owners(&upper, lower).or_else(|| owners(lower, &upper))
}

/// The station of each column, where a title names the one quantity that they all hold.
fn by_columns(section: &Section, is_known: bool) -> Option<Vec<Option<String>>> {
    let headers = &section.headers;
    let is_titled = section.subject.is_some()
        && section.is_headed
        && !headers.iter().any(|header| names_weather(header) || is_value_label(header));
    let owner = |column: usize| {
        let is_time = role_of(&headers[column]).is_some_and(|role| role.is_time());
        let is_of_values = column > 0 && !is_time && section.is_mostly(column, |cell| cell::kind(cell) == Kind::Number);
        (is_of_values && (is_known || could_be_a_station(&headers[column]))).then(|| headers[column].clone())
    };
    (is_known || is_titled).then(|| (0..headers.len()).map(owner).collect())
}
