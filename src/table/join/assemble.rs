//! Gives one station its site, its values from every part, and its checks.

use super::blank_rain::read_blank_rain;
use super::changes::even_out_units;
use super::conflict::site_conflict;
use super::joiner::Joiner;
use super::overruling::take_overruled;
use super::reading::Reading;
use crate::notice::{AddedTable, ColumnAsRead, DateFinding, Finding, warnings_first};
use crate::sample;
use crate::station::{
    Cadence, Site, Station, flag_cells, flagged_cells, parse_elevation, parse_longitude, record_warnings,
};
use crate::sun::Almanac;
use crate::table::error::ReadError;
use crate::table::infer::{Column, Part, PartValues};
use crate::table::layout::{UNKNOWN, site_named};
use crate::table::options::ReadOptions;
use crate::terms::{Date, Role, Step, Variable};

/// As in a study's own averaging, unless the user changes that.
const DAYS_FOR_A_MONTH: usize = 20;

/// `rows` are this station's in each part. `given` overrules what the files say of the site, and they overrule `name`.
pub fn assemble(
    parts: &[Part],
    rows: Vec<Vec<usize>>,
    given: Site,
    name: Option<&String>,
    options: &ReadOptions,
) -> Result<Reading, ReadError> {
    if !(0.1..=10.0).contains(&options.gunn_bellani) {
        return Err(ReadError::BadGunnBellaniFactor(options.gunn_bellani));
    }
    let mut findings = Vec::new();
    // A provider's position and elevation are those of a grid cell.
    let mut own_first: Vec<usize> = (0..parts.len()).collect();
    own_first.sort_by_key(|&at| parts[at].estimator.is_some());
    let sites = own_first.iter().filter_map(|&at| Some(site_in_file(&parts[at], *rows[at].first()?, name)));
    let in_files = sites.fold(Site::default(), |site, next| site.or(&next));
    findings.extend(site_conflict(&given, &in_files, name));
    let site = given.or(&in_files).or(&Site { name: name.cloned(), longitude: None, ..options.fallback_site.clone() });
    let almanac = site.latitude.map(|latitude| Almanac::new(latitude, options.geometry));

    let mut values = Vec::new();
    for (part, rows) in parts.iter().zip(rows) {
        if !rows.is_empty() {
            findings.extend_from_slice(&part.findings);
        }
        values.push(PartValues::read(part, rows, almanac.as_ref(), site.longitude, options, &mut findings)?);
    }
    own_first.retain(|&at| !values[at].used.is_empty());
    let as_read: Vec<(&Part, &PartValues)> = own_first.iter().map(|&at| (&parts[at], &values[at])).collect();
    let raised = findings.clone();
    findings.retain(|finding| !is_settled_by_another_table(finding, &raised, &as_read));
    let averaged = averaged_like_own_records(&as_read, &mut findings);
    let used: Vec<(&Part, &PartValues)> =
        as_read.iter().zip(&averaged).map(|(&(part, read), means)| (part, means.as_ref().unwrap_or(read))).collect();
    let mut station = Station::blank(site, all_dates(&used)?);
    Joiner { station: &mut station, parts: &used, findings: &mut findings }.join(options);
    even_out_units(&mut station, &used, &mut findings);
    if let Some(meaning) = options.blank_rain {
        findings.extend(read_blank_rain(&mut station, &used, meaning));
    }
    station.flags = flag_cells(&station);
    let overruled = take_overruled(&mut station, &as_read);

    let mut findings =
        [record_warnings(&station, &temperature_columns(&used)), findings, flagged_cells(&station)].concat();
    if options.blank_rain.is_some() {
        findings.retain(|finding| !matches!(finding, Finding::RainNeverZero { .. }));
    }
    if station.has(Variable::Radiation) {
        let giving =
            used.iter().filter(|(part, _)| part.columns.with_role(Role::Weather(Variable::Radiation)).is_some());
        findings.extend(giving.filter_map(|(part, _)| part.cells.section.provider.caution()));
    }
    let gives_extremes = |(part, read): &(&Part, &PartValues)| {
        let is_extreme = |column: &Column| {
            column.role.chosen == Role::Weather(Variable::Tmax)
                && (part.cells.section.provider.is_monthly_extreme)(&column.header)
        };
        let is_monthly = read.dates.first().is_some_and(|date| date.step() == Step::Monthly);
        is_monthly && part.columns.iter().any(is_extreme)
    };
    if as_read.iter().any(gives_extremes) {
        findings.push(Finding::MonthlyExtremes);
    }
    Ok(Reading { station, notices: warnings_first(distinct(findings)), parts: values, overruled })
}

/// Whether it is a doubt about a unit that another table, with the same header, leaves in no doubt.
fn is_settled_by_another_table(finding: &Finding, raised: &[Finding], parts: &[(&Part, &PartValues)]) -> bool {
    let Finding::UnitInDoubt { column: doubted, chosen, .. } = finding else { return false };
    let is_same_doubt = |other: &&Finding| matches!(other, Finding::UnitInDoubt { column, .. } if column == doubted);
    let columns = parts.iter().flat_map(|(part, read)| part.columns.iter().zip(&read.columns));
    let agreeing = columns.filter(|(column, read)| {
        column.name() == *doubted && read.chosen_unit() == Some(*chosen) && sample::count(&read.values) > 0
    });
    agreeing.count() > raised.iter().filter(is_same_doubt).count()
}

fn site_in_file(part: &Part, row: usize, name: Option<&String>) -> Site {
    let cell = |role: Role| part.columns.with_role(role).map(|column| part.cells.text(row, column));
    let in_columns = Site {
        name: None,
        latitude: cell(Role::Latitude).and_then(|cell| cell.parse().ok()),
        longitude: cell(Role::Longitude).and_then(parse_longitude),
        elevation: cell(Role::Elevation).and_then(|cell| parse_elevation(cell).ok()),
    };
    let positions = &part.cells.section.positions;
    let only = positions.first().filter(|_| positions.len() == 1 && name.is_none());
    let listed = name.and_then(|name| site_named(positions, name)).or(only).cloned().unwrap_or_default();
    let site = in_columns.or(&Site { name: None, ..listed }).or(&part.cells.section.site);
    Site { elevation: site.elevation.filter(|&metres| metres != UNKNOWN), ..site }
}

/// For each part, its means if it is a provider's and the station's own rows are longer periods.
fn averaged_like_own_records(parts: &[(&Part, &PartValues)], findings: &mut Vec<Finding>) -> Vec<Option<PartValues>> {
    let own = parts.iter().find(|(part, _)| part.estimator.is_none()).and_then(|(_, read)| read.dates.first());
    let averaged = |&(part, read): &(&Part, &PartValues)| {
        let (provider, &own, &first) = (part.estimator?, own?, read.dates.first()?);
        if first.is_like(own) || own.cadence() != Cadence::Month || first.cadence().is_period() {
            return None;
        }
        let is_long_term = own.year().is_none();
        findings.push(Finding::TableAdded { provider, added: AddedTable::Averaged { is_long_term } });
        let months = read.averaged(Date::its_month, if first.step() == Step::Daily { DAYS_FOR_A_MONTH } else { 1 });
        Some(if is_long_term { months.averaged(Date::its_month_of_any_year, 1) } else { months })
    };
    parts.iter().map(averaged).collect()
}

fn all_dates(parts: &[(&Part, &PartValues)]) -> Result<Vec<Date>, ReadError> {
    let mut dates: Vec<Date> = parts.iter().flat_map(|(_, read)| read.dates.iter().copied()).collect();
    dates.sort();
    dates.dedup();
    let &first = dates.first().ok_or(ReadError::Empty)?;
    if dates.iter().all(|date| date.is_like(first)) { Ok(dates) } else { Err(ReadError::MixedSteps) }
}

/// None if several tables hold the same temperature: a fault of the whole record may then lie in only one of them.
fn temperature_columns(parts: &[(&Part, &PartValues)]) -> Vec<ColumnAsRead> {
    let mut found: Vec<ColumnAsRead> = Vec::new();
    for (column, read) in parts.iter().flat_map(|(part, read)| part.columns.iter().zip(&read.columns)) {
        let (Role::Weather(Variable::Tmax | Variable::Tmin), Some(unit)) = (column.role.chosen, &read.unit) else {
            continue;
        };
        if found.iter().any(|earlier| earlier.name.role == column.role.chosen) {
            return Vec::new();
        }
        found.push(ColumnAsRead { name: column.name(), unit: unit.chosen, is_unit_guessed: unit.is_guess() });
    }
    found
}

/// Files of one layout say the same things, and one answer settles the calendar of them all.
fn distinct(findings: Vec<Finding>) -> Vec<Finding> {
    let asks_calendar = |finding: &Finding| matches!(finding, Finding::Dates(DateFinding::CalendarInDoubt { .. }));
    let mut kept = Vec::new();
    for finding in findings {
        let is_asked = asks_calendar(&finding) && kept.iter().any(asks_calendar);
        if !is_asked && !kept.contains(&finding) {
            kept.push(finding);
        }
    }
    kept
}
