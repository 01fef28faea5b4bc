//! Joins the parts by date into one station, gives it H₀ and N, and checks it.

use std::collections::BTreeMap;

use super::words::split_brackets;
use super::{Correction, Fix, Part, PartValues, ReadError, ReadOptions, Role, Unit, notes};
use crate::order::Order;
use crate::sample;
use crate::station::Variable::{self, *};
use crate::station::{
    Date, Extra, Flag, Notice, Site, Station, flag_cells, parse_elevation, parse_longitude, table_warnings,
};
use crate::sun::Almanac;
use crate::text::{counted, first_few, fixed, quoted, up_to};

/// A station as it was read, and what the user should know about that.
#[non_exhaustive]
pub struct Reading {
    /// In standard units. Flagged cells are still there; [`Station::prepared`] leaves them out.
    pub station: Station,
    /// Guesses, omissions and doubts, warnings first.
    pub notices: Vec<Notice>,
    pub(crate) parts: Vec<PartValues>,
    /// Flags that the user has overruled, and the correction that overrules each.
    pub(crate) overruled: Vec<(Flag, Correction)>,
}

impl Reading {
    pub(crate) fn unreadable_cells(&self) -> usize {
        self.parts.iter().flat_map(|part| &part.columns).map(|column| column.unreadable.len()).sum()
    }

    pub(crate) fn rows_left_out(&self) -> usize {
        self.parts.iter().map(|part| part.left_out.len()).sum()
    }
}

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
    let mut notices = Vec::new();
    let sites = parts.iter().zip(&rows).filter_map(|(part, rows)| Some(site_in_file(part, *rows.first()?)));
    let in_files = sites.fold(Site::default(), |site, next| site.or(&next));
    if let (Some(typed), Some(in_file)) = (given.latitude, in_files.latitude)
        && (typed.degrees() - in_file.degrees()).abs() > 0.5
    {
        notices.push(Notice::warning(format!("Latitude {typed} is in use, but the file says {in_file}.")));
    }
    let site = given.or(&in_files).or(&Site { name: name.cloned(), longitude: None, ..options.fallback_site.clone() });
    let almanac = site.latitude.map(|latitude| Almanac::new(latitude, options.geometry));

    let mut values = Vec::new();
    for (part, rows) in parts.iter().zip(rows) {
        notices.extend(part.notices.iter().filter(|_| !rows.is_empty()).cloned());
        values.push(PartValues::read(part, rows, almanac.as_ref(), options, &mut notices)?);
    }
    let mut joiner = Joiner { station: Station::blank(site, all_dates(&values)?), parts, values: &values, notices };
    joiner.join_sun(options);
    joiner.join_weather()?;
    joiner.join_extras();
    let overruled = joiner.flag();

    let Joiner { station, mut notices, .. } = joiner;
    notices.splice(..0, table_warnings(&station));
    let cautions = parts.iter().filter_map(|part| part.block.provider.caution);
    notices.extend(cautions.filter(|_| station.has(Radiation)).map(Notice::warning));
    let mut seen = std::collections::HashSet::new();
    notices.retain(|notice| seen.insert(notice.text.clone()));
    notices.order_by_key(|notice| !notice.is_warning);
    Ok(Reading { station, notices, parts: values, overruled })
}

fn site_in_file(part: &Part, row: usize) -> Site {
    let cell = |role: Role| part.column_of(role).map(|column| part.cell(row, column));
    let in_columns = Site {
        name: None,
        latitude: cell(Role::Latitude).and_then(|cell| cell.parse().ok()),
        longitude: cell(Role::Longitude).and_then(parse_longitude),
        elevation: cell(Role::Elevation).and_then(|cell| parse_elevation(cell).ok()),
    };
    let site = in_columns.or(&part.block.site);
    Site { elevation: site.elevation.filter(|&metres| metres != notes::UNKNOWN), ..site }
}

fn all_dates(parts: &[PartValues]) -> Result<Vec<Date>, ReadError> {
    let mut dates: Vec<Date> = parts.iter().flat_map(|part| part.dates.iter().copied()).collect();
    dates.order();
    dates.dedup();
    let kind = |date: &Date| (date.step(), date.year().is_some());
    let first = dates.first().ok_or(ReadError::Empty)?;
    if dates.iter().any(|date| kind(date) != kind(first)) { Err(ReadError::MixedSteps) } else { Ok(dates) }
}

struct Joiner<'a> {
    station: Station,
    parts: &'a [Part],
    values: &'a [PartValues],
    notices: Vec<Notice>,
}

impl Joiner<'_> {
    /// Each part that has rows here, with its values.
    fn used_parts(&self) -> impl Iterator<Item = (&Part, &PartValues)> {
        self.parts.iter().zip(self.values).filter(|(_, values)| !values.used.is_empty())
    }

    /// One value for each date, from the columns that are `wanted`. Where two give one, the first is kept.
    fn joined(&mut self, what: &str, wanted: impl Fn(&Part, usize, Option<Unit>) -> bool) -> Vec<f64> {
        let mut joined = vec![f64::NAN; self.station.len()];
        let (mut conflicts, mut is_first) = (Vec::new(), true);
        for (part, values) in self.used_parts() {
            for (_, column) in values.columns.iter().enumerate().filter(|(at, column)| wanted(part, *at, column.unit)) {
                // A lone table has every date already, and a long one is much quicker copied than matched.
                if std::mem::take(&mut is_first) && column.values.len() == joined.len() {
                    joined.copy_from_slice(&column.values);
                    continue;
                }
                let mut row = self.station.row_of(values.dates[0]).unwrap_or(0);
                for (&value, &date) in column.values.iter().zip(&values.dates) {
                    row += self.station.dates[row..].iter().take_while(|&&earlier| earlier < date).count();
                    conflicts.extend(((joined[row] - value).abs() > 1e-6).then_some(date));
                    joined[row] = if joined[row].is_nan() { value } else { joined[row] };
                }
            }
        }
        if !conflicts.is_empty() {
            let dates = first_few(conflicts.iter().map(Date::to_string));
            self.notices.push(Notice::warning(format!(
                "Duplicate dates give two values of {what}; the first was kept for {dates}."
            )));
        }
        joined
    }

    /// The columns with `role` that are shares of H₀ or N, or those that are not.
    fn with_role(&mut self, role: Role, shares: bool) -> Vec<f64> {
        let what = role.variable().map_or("", Variable::name);
        self.joined(what, |part, at, unit| part.role(at) == role && unit.is_some_and(Unit::is_share) == shares)
    }

    fn join_sun(&mut self, options: &ReadOptions) {
        self.station.compute_sun(options.geometry);
        for variable in [H0, DayLength] {
            let in_table = self.with_role(Role::Weather(variable), false);
            if sample::count(&in_table) == 0 {
                continue;
            }
            let use_table = options.use_table_sun || self.station.site.latitude.is_none();
            let pairs = in_table.iter().zip(self.station.values(variable)).filter(|pair| *pair.1 > 1.0);
            let (_, most) = sample::range(pairs.map(|(table, computed)| 100.0 * (table / computed - 1.0).abs()));
            if most > 2.0 {
                let (name, most) = (variable.name(), fixed(most, 1));
                let used = if use_table { "table's" } else { "latitude's" };
                let text =
                    format!("The table's {name} differs from the latitude's by up to {most} %. The {used} is in use.");
                self.notices.push(Notice::warning(text));
            }
            if use_table {
                self.station.set(variable, in_table);
                self.station.geometry = None;
            }
        }
    }

    fn join_weather(&mut self) -> Result<(), ReadError> {
        for variable in [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain, Radiation] {
            let values = self.with_role(Role::Weather(variable), false);
            self.station.set(variable, values);
        }
        let relative_sunshine = self.with_role(Role::Weather(Sunshine), true);
        if self.station.has(DayLength) {
            self.fill(Sunshine, |station, row| relative_sunshine[row] * station.values(DayLength)[row]);
        } else {
            self.station.set(RelativeSunshine, relative_sunshine);
        }
        let clearness = self.with_role(Role::Weather(Radiation), true);
        if sample::count(&clearness) > 0 && !self.station.has(H0) {
            let header =
                self.parts.iter().find_map(|part| Some(part.header(part.column_of(Role::Weather(Radiation))?)));
            return Err(ReadError::ClearnessNeedsLatitude(header.unwrap_or_default().to_owned()));
        }
        self.fill(Radiation, |station, row| clearness[row] * station.values(H0)[row]);

        if !self.station.has(Humidity) {
            let [high, low] = [Role::HumidityMax, Role::HumidityMin].map(|role| self.with_role(role, false));
            self.fill(Humidity, |_, row| (high[row] + low[row]) / 2.0);
            let note = || Notice::note("Humidity is the mean of the daily maximum and minimum.");
            self.notices.extend(self.station.has(Humidity).then(note));
        }
        Ok(())
    }

    fn fill(&mut self, variable: Variable, value: impl Fn(&Station, usize) -> f64) {
        let known = self.station.values(variable).iter().enumerate();
        let values =
            known.map(|(row, &known)| if known.is_nan() { value(&self.station, row) } else { known }).collect();
        self.station.set(variable, values);
    }

    fn join_extras(&mut self) {
        let mut headers: Vec<(String, Role)> = Vec::new();
        for (part, _) in self.used_parts() {
            for at in (0..part.columns.len()).filter(|&at| matches!(part.role(at), Role::Other | Role::Estimate)) {
                if headers.iter().all(|known| known.0 != part.header(at)) {
                    headers.push((part.header(at).to_owned(), part.role(at)));
                }
            }
        }
        for (header, role) in headers {
            let is_it = |part: &Part, at: usize| part.header(at) == header && part.role(at) == role;
            let mut values =
                self.joined(&quoted(&header), |part, at, unit| is_it(part, at) && !unit.is_some_and(Unit::is_share));
            if role == Role::Estimate && sample::count(&values) == 0 {
                let clearness = self.joined(&quoted(&header), |part, at, _| is_it(part, at));
                values = clearness.iter().zip(self.station.values(H0)).map(|(k, h0)| k * h0).collect();
            }
            let short = split_brackets(&header).0;
            let is_taken = short.is_empty() || self.station.extras.iter().any(|extra| extra.name == short);
            if sample::count(&values) > 0 {
                let name = if is_taken { header } else { short };
                self.station.extras.push(Extra { name, values, is_estimate: role == Role::Estimate });
            }
        }
    }

    /// Flags the station's cells, and returns the flags that the user has overruled.
    fn flag(&mut self) -> Vec<(Flag, Correction)> {
        // Tmax and Tmin are flagged as a pair, so vouching for one is vouching for both.
        let paired = |variable: Variable| match variable {
            Tmin => Tmax,
            RelativeSunshine => Sunshine,
            other => other,
        };
        let accepted_in = |(part, values): (&Part, &PartValues)| -> Vec<((Date, Variable), Correction)> {
            let cell = |&(row, column): &(usize, usize)| {
                let date = part.dates.as_ref().ok()?[values.rows[values.rows.binary_search(&row).ok()?]].ok()?;
                let variable = paired(part.columns.get(column)?.choice.role.variable()?);
                Some(((date, variable), Correction { row: part.key(row), fix: Fix::Accept { column } }))
            };
            part.accepted_cells().iter().filter_map(cell).collect()
        };
        let accepted: Vec<((Date, Variable), Correction)> = self.used_parts().flat_map(accepted_in).collect();
        let (mut overruled, mut flags) = (Vec::new(), Vec::new());
        for flag in flag_cells(&self.station) {
            let cell = (self.station.dates[flag.row], paired(flag.variable));
            match accepted.iter().find(|(accepted, _)| *accepted == cell) {
                Some((_, correction)) => overruled.push((flag, correction.clone())),
                None => flags.push(flag),
            }
        }

        let mut by_reason = BTreeMap::<&str, Vec<&Flag>>::new();
        flags.iter().for_each(|flag| by_reason.entry(flag.reason).or_default().push(flag));
        for (reason, mut flags) in by_reason {
            flags.dedup_by_key(|flag| flag.row);
            let describe = |flag: &&Flag| {
                let value = up_to(self.station.values(flag.variable)[flag.row], 2);
                format!("{} ({} {value})", self.station.dates[flag.row].in_words(), flag.variable.name())
            };
            let (count, cells) =
                (counted(flags.len(), self.station.step().noun()), first_few(flags.iter().map(describe)));
            self.notices
                .push(Notice::warning(format!("Flagged for {reason} on {count}: {cells}. Models skip those cells.")));
        }
        self.station.flags = flags;
        overruled
    }
}
