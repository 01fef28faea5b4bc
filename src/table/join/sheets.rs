//! The tables of one source: those of its sheet in use, and of the sheets that are read together with that.

use std::collections::BTreeSet;

use super::readings::{check_size, parts_of};
use crate::notice::Finding;
use crate::table::error::ReadError;
use crate::table::infer::Part;
use crate::table::layout::same_name;
use crate::table::options::ReadOptions;
use crate::table::source::Source;
use crate::terms::{Date, Variable};

/// Degrees of latitude between two positions of one station.
const FARTHEST_APART: f64 = 0.5;

/// The tables of one sheet, and what they hold.
struct SheetTables {
    index: usize,
    parts: Vec<Part>,
    dates: BTreeSet<Date>,
    variables: BTreeSet<Variable>,
}

pub fn parts_of_sheets(source: &Source, options: &ReadOptions) -> Result<Vec<Part>, ReadError> {
    let pointed = options.at_pointed_sheet(source);
    let source = pointed.as_ref().unwrap_or(source);
    if let Some(parts) = parts_of_stations_sheet(source, options) {
        return parts;
    }
    let mut parts = parts_of(source, options)?;
    let mut findings = Vec::new();
    let mut names = vec![source.sheet_name().to_owned()];
    if source.reads_related && parts.iter().all(|part| part.dates.is_ok()) {
        let sheets = with_related(SheetTables::new(source.sheet, parts), source, options, &mut findings)?;
        names = sheets.iter().map(|sheet| source.sheets[sheet.index].name.clone()).collect();
        parts = Vec::new();
        for (sheet, name) in sheets.into_iter().zip(&names) {
            for mut part in sheet.parts {
                part.cells.section.file = format!("{} [{name}]", source.name).trim_start().to_owned();
                parts.push(part);
            }
        }
    }
    let (file, count) = (source.name.clone(), source.sheet_names().count());
    if names.len() > 1 {
        findings.push(Finding::SheetsJoined { file, sheets: names, count });
    } else if count > 1 {
        findings.push(Finding::SheetInUse { file, sheet: names.remove(0), count });
    }
    if let Some(first) = parts.first_mut() {
        first.findings.extend(findings);
    }
    Ok(parts)
}

/// Where a workbook has a sheet for each station, to name the station is to choose its sheet.
fn parts_of_stations_sheet(source: &Source, options: &ReadOptions) -> Option<Result<Vec<Part>, ReadError>> {
    let wanted = options.station.as_ref()?;
    let sheet = source.sheets.iter().find(|sheet| same_name(&sheet.name, wanted))?;
    let named = |mut part: Part| {
        part.cells.section.site.name = Some(sheet.name.clone());
        part
    };
    let parts = parts_of(&Source::of_sheet(&source.name, sheet.clone()), options);
    Some(parts.map(|parts| parts.into_iter().map(named).collect()))
}

/// `in_use` and the related sheets that can be joined to it, in the workbook's order.
fn with_related(
    in_use: SheetTables,
    source: &Source,
    options: &ReadOptions,
    findings: &mut Vec<Finding>,
) -> Result<Vec<SheetTables>, ReadError> {
    let (mut sheets, mut unread, mut clashing) = (vec![in_use], Vec::new(), Vec::new());
    for (index, sheet) in source.sheets.iter().enumerate() {
        if index == source.sheet || !source.related_sheets.contains(&index) {
            continue;
        }
        let alone = Source { reads_related: true, ..Source::of_sheet(&source.name, sheet.clone()) };
        match parts_of(&alone, options) {
            Ok(parts) if parts.iter().all(|part| part.dates.is_ok()) => {
                let tables = SheetTables::new(index, parts);
                if sheets.iter().any(|earlier| earlier.clashes_with(&tables)) {
                    clashing.push(sheet.name.clone());
                } else {
                    sheets.push(tables);
                }
            }
            Err(error) if error.is_over_limit() => return Err(error),
            Ok(_) | Err(_) => unread.push(sheet.name.clone()),
        }
        let parts = sheets.iter().flat_map(|sheet| &sheet.parts);
        check_size(parts.map(|part| part.cells.row_count()).collect::<Vec<_>>().into_iter())?;
    }
    if !unread.is_empty() {
        findings.push(Finding::SheetsUnread { sheets: unread });
    }
    if !clashing.is_empty() {
        findings.push(Finding::SheetsClash { sheets: clashing });
    }
    sheets.sort_by_key(|sheet| sheet.index);
    Ok(sheets)
}

impl SheetTables {
    fn new(index: usize, parts: Vec<Part>) -> Self {
        let dates = parts.iter().flat_map(|part| part.dates.iter().flatten().flatten()).copied().collect();
        let columns = parts.iter().flat_map(|part| part.columns.iter());
        let variables = columns.filter_map(|column| column.role.chosen.variable()).collect();
        Self { index, parts, dates, variables }
    }

    /// Whether the two cannot be parts of one station's record.
    fn clashes_with(&self, other: &Self) -> bool {
        let are_unlike = self.dates.first().zip(other.dates.first()).is_some_and(|(own, &theirs)| !own.is_like(theirs));
        let is_weather = |variable: &Variable| !matches!(variable, Variable::H0 | Variable::DayLength);
        let shares_weather = self.variables.intersection(&other.variables).any(is_weather);
        // A year's sheet may run on into the next.
        let shares_dates =
            || 2 * self.dates.intersection(&other.dates).count() > self.dates.len().min(other.dates.len());
        let is_elsewhere = self.parts.iter().all(|own| other.parts.iter().all(|theirs| are_of_two_sites(own, theirs)));
        are_unlike || is_elsewhere || (shares_weather && shares_dates())
    }
}

fn are_of_two_sites(first: &Part, second: &Part) -> bool {
    let (first, second) = (&first.cells.section.site, &second.cells.section.site);
    let names = first.name.as_deref().zip(second.name.as_deref());
    let latitudes = first.latitude.zip(second.latitude);
    names.is_some_and(|(a, b)| !same_name(a, b))
        || latitudes.is_some_and(|(a, b)| (a.degrees() - b.degrees()).abs() > FARTHEST_APART)
}
