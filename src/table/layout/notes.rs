//! What the lines around a table say: the site, what each column code means, and units.

use crate::station::{Site, parse_elevation, parse_longitude};
use crate::table::source::Grid;
use crate::table::vocabulary::{any_of, is_one_of, role_of, stated_unit, words};
use crate::terms::{Role, Unit, Variable};
use crate::text::folded;

const NAME_LABELS: &str = "station stationname sitename site nome estacao estacion nom weather weatherdata";

/// What files write for a longitude or an elevation that is not known.
pub const UNKNOWN: f64 = -99.0;

/// The site from lines such as `Latitude: 51 58 N`, and from a row of labels over a row of values.
pub fn site(grid: &Grid, note_rows: &[usize], notes: &[String]) -> Site {
    let mut labelled: Vec<String> = Vec::new();
    for pair in note_rows.windows(2) {
        let labels = grid.cells(pair[0]).filter(|&label| label != "@");
        if labels.clone().filter(|label| matches!(role_of(label), Some(Role::Latitude | Role::Longitude))).count() == 2
        {
            // This is DSSAT's layout, in which a longitude of −99 is a missing one.
            let known = labels.zip(grid.cells(pair[1])).filter(|(_, value)| value.parse() != Ok(UNKNOWN));
            labelled.extend(known.map(|(label, value)| format!("{label}: {value}")));
        }
    }
    let lines: Vec<String> = labelled.iter().chain(notes).map(|line| folded(line)).collect();
    let elevation = |text: &str| parse_elevation(text).ok();
    Site {
        name: notes.iter().find_map(|note| name(note)),
        latitude: value_after(&lines, "lat latitude latitud", |text| text.parse().ok()),
        longitude: value_after(&lines, "lon long longitude longitud", parse_longitude),
        elevation: value_after(&lines, "elev elevation alt altitude altitud height", elevation)
            .or_else(|| lines.iter().find_map(|line| elevation_in_prose(line))),
    }
}

fn name(note: &str) -> Option<String> {
    let (label, name) = note.split_once([':', '='])?;
    let name = name.trim_matches([' ', '\'', '"', ',', ';']);
    (is_one_of(&words(label).concat(), NAME_LABELS) && !name.is_empty()).then(|| name.chars().take(80).collect())
}

/// The longest run of text after one of `labels` that `parse` accepts.
fn value_after<T>(lines: &[String], labels: &str, parse: impl Fn(&str) -> Option<T>) -> Option<T> {
    const LONGEST_VALUE: usize = 24;
    let after_label = |line: &str, label: &str| {
        let starts_word = |at: &usize| !line[..*at].ends_with(char::is_alphabetic);
        let mut rests =
            line.match_indices(label).map(|found| found.0).filter(starts_word).map(|at| &line[at + label.len()..]);
        rests.find_map(|rest| {
            let rest = rest.trim_start();
            let rest = if rest.starts_with('(') { rest.split_once(')')?.1 } else { rest };
            let rest = rest.trim_start_matches([' ', ':', '=', ',', ';', '.']);
            // A value ends with a word or a number, never inside one.
            let ends_here = |&end: &usize| {
                let next = &rest[end..];
                let goes_on = next.strip_prefix(['.', ',']).is_some_and(|next| next.starts_with(char::is_numeric));
                !next.starts_with(char::is_alphanumeric) && !goes_on
            };
            let ends = (1..=rest.len().min(LONGEST_VALUE)).rev().filter(|&end| rest.is_char_boundary(end));
            ends.filter(ends_here).find_map(|end| parse(&rest[..end]))
        })
    };
    lines.iter().find_map(|line| labels.split(' ').find_map(|label| after_label(line, label)))
}

/// `25m amsl`, or `Elevation from … = 37.89 meters`.
fn elevation_in_prose(line: &str) -> Option<f64> {
    let before =
        line.split_once("amsl").or_else(|| line.split_once("meters").filter(|_| line.contains("elevation")))?.0;
    parse_elevation(before.split([' ', '=']).rfind(|word| word.contains(char::is_numeric))?).ok()
}

/// What a line such as `TX = Maximum temperature (in 0.1 °C)` says of the column `code`.
pub fn legend<'a>(notes: &'a [String], code: &str) -> Option<&'a str> {
    let describe = |note: &'a String| {
        let rest = note.trim_start_matches(['#', '*', '!', ' ']).strip_prefix(code).filter(|_| !code.is_empty())?;
        let is_code = code.contains('_') || !code.contains(char::is_lowercase) && code.len() > 2;
        let is_defined = rest.trim_start().starts_with([':', '=']) || (is_code && rest.starts_with(' '));
        let description = rest.trim_start_matches([' ', ':', '=', '-']);
        (is_defined && description.starts_with(char::is_alphabetic)).then_some(description)
    };
    notes.iter().find_map(describe)
}

/// The unit in a title such as `Radiation in kWh/m², temperatures in °F`.
pub fn unit_in_titles(notes: &[String], variable: Variable) -> Option<Unit> {
    let is_about = |clause: &&str| match variable {
        Variable::Tmax | Variable::Tmin => any_of(&words(clause), "temp*"),
        _ => role_of(clause) == Some(Role::Weather(variable)),
    };
    let clauses = notes.iter().flat_map(|note| note.split([';', ',']).flat_map(|part| part.split(" and ")));
    clauses.filter(is_about).find_map(|clause| stated_unit(variable, clause))
}
