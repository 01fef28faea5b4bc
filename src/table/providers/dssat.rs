//! The `.WTH` files of the crop model DSSAT, with the columns of its WEATHER.CDE.

use super::provider::{Code, Provider, Rewrite};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{DateOrder, Meaning, Role};

pub const DSSAT: Provider = Provider {
    is_signed: |head| head.lines().any(is_header),
    rewrite: Some(Rewrite::InPlace(rewritten)),
    // SUNH is a percentage in the manual and hours in the sample files, so its values decide.
    columns: &[
        ("DATE", Meaning::in_order(Role::Date, DateOrder::YearAndDay)),
        ("SRAD", Meaning::weather(Radiation, Megajoules)),
        ("TMAX", Meaning::weather(Tmax, Celsius)),
        ("TMIN", Meaning::weather(Tmin, Celsius)),
        ("RAIN", Meaning::weather(Rain, Millimetres)),
        ("SUNH", Meaning::of(Role::Weather(Sunshine))),
        ("WIND", Meaning::weather(Wind, KilometresPerDay)),
        ("DEWP", Meaning::weather(DewPoint, Celsius)),
        ("TDEW", Meaning::weather(DewPoint, Celsius)),
    ],
    names_every_column: true,
    codes: &[Code { header: "", written: -99.0, value: None }],
    ..Provider::GENERAL
};

fn is_header(line: &str) -> bool {
    let first = line.trim_start().strip_prefix('@').and_then(|names| names.split_whitespace().next());
    first.is_some_and(|name| name.eq_ignore_ascii_case("date"))
}

/// The words before any comment, each with the place of its end. Full columns run together, as in `-10.2-18.5`.
fn fields(line: &str) -> Vec<(&str, usize)> {
    let line = line.split('!').next().unwrap_or_default();
    let (mut fields, mut start) = (Vec::new(), 0);
    for (at, character) in line.char_indices().chain([(line.len(), ' ')]) {
        let is_gap = matches!(character, ' ' | '\t' | '@');
        if (is_gap || character == '-') && at > start {
            fields.push((&line[start..at], at));
            start = at;
        }
        if is_gap {
            start = at + 1;
        }
    }
    fields
}

/// A letter after a value says how it was checked.
fn without_flag(value: &str) -> &str {
    value.strip_suffix(|flag: char| flag.is_ascii_alphabetic()).unwrap_or(value)
}

/// A blank is a missing value, known by where its neighbours end. Values that do not line up run from the left.
fn under<'a>(names: &[(&str, usize)], line: &'a str) -> Vec<&'a str> {
    let mut values = fields(line);
    values.retain(|value| !without_flag(value.0).is_empty());
    let column_of = |value: &(&str, usize)| names.iter().position(|name| name.1.abs_diff(value.1) <= 1);
    let mut cells = vec![""; names.len()];
    let columns: Option<Vec<usize>> = values.iter().map(column_of).collect();
    let columns = columns.filter(|columns| values.len() < names.len() && columns.is_sorted_by(|a, b| a < b));
    for (place, value) in values.iter().enumerate() {
        if let Some(cell) = cells.get_mut(columns.as_ref().map_or(place, |columns| columns[place])) {
            *cell = without_flag(value.0);
        }
    }
    cells
}

fn rewritten(text: &str) -> String {
    let (mut table, mut names, mut are_days) = (String::new(), Vec::new(), false);
    for line in text.lines() {
        if line.trim_start().starts_with('@') {
            (names, are_days) = (fields(line), is_header(line));
            if are_days {
                table += &names.iter().map(|name| name.0).collect::<Vec<_>>().join("\t");
            }
        } else if line.trim_start().starts_with(['*', '$', '!']) || names.is_empty() {
            table += &line.replace('\t', " ");
        } else if are_days {
            table += &under(&names, line).join("\t");
        } else {
            table += &site_in_words(&names, line);
        }
        table.push('\n');
    }
    table
}

fn site_in_words(names: &[(&str, usize)], line: &str) -> String {
    const LABELS: [(&str, &str); 3] = [("LAT", "Latitude"), ("LONG", "Longitude"), ("ELEV", "Elevation")];
    let labelled = |(name, value): (&(&str, usize), &str)| {
        let label = LABELS.iter().find(|label| name.0.ends_with(label.0))?.1;
        value
            .parse()
            .is_ok_and(|number: f64| number != -99.0)
            .then(|| format!("{label}: {}; ", value.trim_end_matches('.')))
    };
    names.iter().zip(under(names, line)).filter_map(labelled).collect()
}
