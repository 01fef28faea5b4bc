//! A list of stations and where they are.

use crate::station::{Site, parse_elevation, parse_longitude};
use crate::sun::Latitude;
use crate::table::error::ReadError;
use crate::table::source::cell::{Decimal, is_missing, number};
use crate::table::source::{Grid, tidied};
use crate::table::vocabulary::{any_of, is_one_of, role_of, words};
use crate::terms::Role;
use crate::text::up_to;

/// Whether two spellings name one station: case, accents, punctuation and leading zeros aside.
pub fn same_name(a: &str, b: &str) -> bool {
    a == b || name_key(a) == name_key(b)
}

/// What all spellings of a station's name have in common.
pub fn name_key(name: &str) -> String {
    let key = words(name).concat().trim_start_matches('0').to_owned();
    if key.is_empty() { name.to_owned() } else { key }
}

pub fn site_named<'a>(sites: &'a [Site], name: &str) -> Option<&'a Site> {
    sites.iter().find(|site| site.name.as_ref().is_some_and(|listed| same_name(listed, name)))
}

/// The position in a row of a table, by the header in the row `header`.
pub fn site_in_row(grid: &Grid, header: usize, row: usize, name: Option<&str>) -> Option<Site> {
    let cell = |role: Role| Some(grid.cell(row, grid.cells(header).position(|cell| role_of(cell) == Some(role))?));
    Some(Site {
        name: name.map(str::to_owned),
        latitude: Some(cell(Role::Latitude)?.parse().ok()?),
        longitude: cell(Role::Longitude).and_then(parse_longitude),
        elevation: cell(Role::Elevation).and_then(|cell| parse_elevation(cell).ok()),
    })
}

/// Each line has its own separator, since such a list is often gathered from several places.
fn cells_of(text: &str) -> Grid {
    let mut grid = Grid::default();
    for (number, line) in (1..).zip(text.lines()) {
        let separator = [b'\t', b';', b'|', b','].into_iter().find(|&mark| line.contains(char::from(mark)));
        // In `Belem, -1,41, -48,44` only a comma before a space divides cells.
        let own = match separator {
            Some(b',') if has_decimal_commas(line) => Grid::split_at(&line.replace(", ", ";"), b';'),
            _ => Grid::split_at(line, separator.unwrap_or(b' ')),
        };
        (0..own.len()).for_each(|row| grid.push(number, own.cells(row)));
    }
    grid
}

fn has_decimal_commas(line: &str) -> bool {
    let is_decimal = |cell: &str| cell.contains(',') && number(cell.trim(), Decimal::Comma).is_some();
    // With fewer commas, each may divide the four cells of a line.
    line.matches(',').count() > 3 && !line.contains(['.', '"']) && line.split(", ").skip(1).any(is_decimal)
}

/// An angle with the compass letter that its header gives, if that is south or west and the angle has no sign or letter.
fn with_side(angle: String, header: &str, sides: &str, letter: char) -> String {
    let is_bare = angle.starts_with(|c: char| c.is_ascii_digit()) && !angle.contains(char::is_alphabetic);
    let header = words(header);
    // `N/S` names both sides.
    let is_one_side = any_of(&header, sides) && !any_of(&header, "n e north* nord norte east* est este leste");
    if is_bare && is_one_side { format!("{angle} {letter}") } else { angle }
}

fn in_metres(elevation: &str, header: &str) -> String {
    const METRES_IN_A_FOOT: f64 = 0.3048;
    match number(elevation, Decimal::Point) {
        Some(feet) if any_of(&words(header), "ft feet foot pieds pies pes") => up_to(feet * METRES_IN_A_FOOT, 1),
        _ => elevation.to_owned(),
    }
}

fn column_with(grid: &Grid, role: Option<Role>, names: &str) -> Option<usize> {
    grid.cells(0).position(|cell| (role.is_some() && role_of(cell) == role) || is_one_of(&words(cell).concat(), names))
}

fn latitude_column(grid: &Grid) -> Option<usize> {
    column_with(grid, Some(Role::Latitude), "latd latdeg*")
}

/// The sites in a file whose header names a latitude, but no date or weather, and is too short to name the months.
pub fn headed_positions(text: &str) -> Option<Vec<Site>> {
    let header = cells_of(&tidied(text.lines().find(|line| !line.trim().is_empty())?));
    let is_of_records = |role: Role| role.is_time() || role.variable().is_some();
    let is_list = header.len() == 1
        && latitude_column(&header).is_some()
        && header.cells(0).count() < 12
        && !header.cells(0).filter_map(role_of).any(is_of_records);
    is_list.then(|| positions(text).ok())?
}

/// The cells of each line of a block from a spreadsheet. A blank line keeps its place.
pub fn position_cells(text: &str) -> Vec<Vec<String>> {
    let cells = |line: &str| line.split('\t').map(|cell| cell.trim().to_owned()).collect();
    tidied(text).trim_end().lines().map(cells).collect()
}

pub fn positions(text: &str) -> Result<Vec<Site>, ReadError> {
    let site = |[name, latitude, longitude, elevation]: [String; 4]| Site {
        name: Some(name),
        latitude: latitude.parse().ok(),
        longitude: parse_longitude(&longitude),
        elevation: parse_elevation(&elevation).ok(),
    };
    Ok(typed_positions(text)?.into_iter().map(site).collect())
}

/// Reads lines of name, latitude, longitude and elevation, in that order unless a header gives another, and gives
/// them as written. Minutes may have their own columns, `Latm` and `Longm`. Some lines may lack the latitude.
pub fn typed_positions(text: &str) -> Result<Vec<[String; 4]>, ReadError> {
    let grid = cells_of(&tidied(text));
    if grid.len() == 0 {
        return Ok(Vec::new());
    }
    let find = |role: Option<Role>, names: &str| column_with(&grid, role, names);
    let headed_latitude = latitude_column(&grid);
    let [name, latitude, longitude, elevation] = match headed_latitude {
        Some(_) => [
            find(Some(Role::Station), "name").or(Some(0)),
            headed_latitude,
            find(Some(Role::Longitude), "longd lond londeg*"),
            find(Some(Role::Elevation), "elev* alt*"),
        ],
        None => [0, 1, 2, 3].map(Some),
    };
    let minutes = [find(None, "latm latmin*"), find(None, "longm lonm lonmin*")];

    let site = |row: usize| {
        let cell = |column: Option<usize>| column.map_or("", |column| grid.cell(row, column).trim_end_matches(','));
        let angle = |degrees: Option<usize>, minutes: Option<usize>| match number(cell(minutes), Decimal::Point) {
            Some(minutes) => format!("{} {minutes}", cell(degrees)),
            None => cell(degrees).to_owned(),
        };
        let header = |column: Option<usize>| headed_latitude.and(column).map_or("", |column| grid.cell(0, column));
        let north = with_side(angle(latitude, minutes[0]), header(latitude), "s south* sud sur sul", 'S');
        let east = with_side(angle(longitude, minutes[1]), header(longitude), "w o west* ouest oeste", 'W');
        let north = if is_missing(cell(latitude)) { String::new() } else { north };
        [cell(name).to_owned(), north, east, in_metres(cell(elevation), header(elevation))]
    };
    let rows = (usize::from(headed_latitude.is_some())..grid.len()).filter(|&row| !grid.cell(row, 0).starts_with("--"));
    let sites: Vec<(usize, [String; 4])> = rows.map(|row| (row, site(row))).collect();
    let has_latitudes = sites.iter().any(|(_, [_, north, ..])| !north.is_empty());
    let checked = |(row, site): (usize, [String; 4])| {
        if site[1].parse::<Latitude>().is_ok() || (site[1].is_empty() && has_latitudes) {
            Ok(site)
        } else {
            Err(ReadError::BadPosition(grid.line(row), grid.sentence(row)))
        }
    };
    sites.into_iter().map(checked).collect()
}

/// Whether `wanted` is a station's name, or some words of it: `Omaha` for `OMAHA EPPLEY AIRFIELD, NE US`.
pub fn names_station(wanted: &str, name: &str) -> bool {
    let own = words(wanted);
    same_name(wanted, name) || (!own.is_empty() && words(name).windows(own.len()).any(|run| run == own))
}
