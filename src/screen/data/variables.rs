//! Each variable in use: where it came from, its range and its shape, so that a misreading is seen at once.

use serde::{Deserialize, Serialize};

use crate::sample;
use crate::screen::shared::ColumnMenus;
use crate::station::Station;
use crate::table::{Part, PartValues, Reading};
use crate::terms::Variable::{self, *};
use crate::terms::{Role, Scale, Unit};
use crate::text::{capitalised, listed, minus, quoted, thousands, up_to};

/// The width and height of a small plot's `path`.
pub const SPARK_SIZE: (f64, f64) = (64.0, 24.0);
const MOST_POINTS: usize = 40;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct VariableLine {
    pub name: String,
    /// Such as `from “TX”`.
    pub source: String,
    /// In the standard unit, without flagged cells.
    pub range: String,
    /// An SVG path.
    pub path: String,
    pub columns: Vec<ColumnMenus>,
}

/// A column of one of the tables that have rows of this station.
#[derive(Clone, Copy)]
struct Place<'a> {
    part: &'a Part,
    values: &'a PartValues,
    index: usize,
}

impl Place<'_> {
    fn header(&self) -> &String {
        &self.part.columns[self.index].header
    }

    fn role(&self) -> Role {
        self.part.columns.role(self.index)
    }

    fn estimate_name(&self) -> Option<&'static str> {
        self.part.columns[self.index].estimate_name
    }

    fn is_mean_over_daylight(&self) -> bool {
        self.values.columns[self.index].chosen_unit().is_some_and(|unit| unit.scale == Scale::DaylightWatts)
    }

    /// Such as `“TX” from °F`; `None` in the standard unit.
    fn conversion(&self) -> Option<String> {
        let standard = self.role().variable().map(Unit::standard);
        let unit = self.values.columns[self.index].chosen_unit().filter(|&unit| Some(unit) != standard)?;
        Some(format!("{} from {}", quoted(self.header()), self.part.columns[self.index].name().unit_label(unit)))
    }

    fn is_among(&self, lines: &[VariableLine]) -> bool {
        lines.iter().flat_map(|line| &line.columns).any(|column| column.header == *self.header())
    }

    fn gives(&self, role: Role) -> bool {
        self.role() == role && sample::count(&self.values.columns[self.index].values) > 0
    }
}

/// What became of a table's columns, but for its dates and places.
#[derive(Default)]
pub struct Variables {
    pub for_models: Vec<VariableLine>,
    /// Those that only evapotranspiration uses.
    pub for_water: Vec<VariableLine>,
    /// The headers of the rest.
    pub unused: Vec<String>,
}

fn places<'a>(parts: &'a [Part], reading: &'a Reading) -> Vec<Place<'a>> {
    let mut places = Vec::new();
    for (part, values) in parts.iter().zip(&reading.parts).filter(|(_, values)| !values.used.is_empty()) {
        places.extend(part.own_columns().map(|index| Place { part, values, index }));
    }
    places
}

/// The columns that the models' inputs came from in another unit than the standard one, each with that unit.
pub fn conversions(parts: &[Part], reading: &Reading) -> Vec<String> {
    let lines = variables(parts, reading).for_models;
    let mut conversions = Vec::new();
    for conversion in places(parts, reading).iter().filter(|place| place.is_among(&lines)).filter_map(Place::conversion)
    {
        if !conversions.contains(&conversion) {
            conversions.push(conversion);
        }
    }
    conversions
}

pub fn variables(parts: &[Part], reading: &Reading) -> Variables {
    let (station, places) = (&reading.station, places(parts, reading));
    let mut lines = Vec::new();
    for variable in in_use(station) {
        let mut values = station.values(variable).to_vec();
        for flag in station.flags.iter().filter(|flag| flag.variable == variable) {
            values[flag.row] = f64::NAN;
        }
        let giving = |roles: &[Role]| {
            places.iter().filter(|place| roles.iter().any(|&role| place.gives(role))).copied().collect::<Vec<_>>()
        };
        let own = [Role::Weather(variable.of_column())];
        let sources = [&own[..]]
            .into_iter()
            .chain(stand_ins(variable).iter().copied())
            .map(giving)
            .find(|sources| !sources.is_empty());
        let Some(mut sources) = sources else { continue };
        if sources.iter().any(Place::is_mean_over_daylight) {
            sources.extend(giving(&[Role::Weather(DayLength)]));
        }
        lines.push(line(&capitalised(variable.name()), variable, &values, station, &sources));
    }
    for extra in station.extras.iter().filter(|extra| extra.is_estimate) {
        let is_it = |place: &&Place| {
            let is_named = place.estimate_name() == Some(&extra.name) || place.header().starts_with(&extra.name);
            place.role() == Role::Estimate && is_named
        };
        let sources: Vec<Place> = places.iter().filter(is_it).take(1).copied().collect();
        let name = match sources.first().and_then(Place::estimate_name) {
            Some(provider) => format!("Estimate by {provider}"),
            None => "Ready-made estimate".to_owned(),
        };
        lines.push(line(&name, Radiation, &extra.values, station, &sources));
    }

    let for_water = water_lines(station, &places, &lines);
    let mut unused: Vec<String> = Vec::new();
    for place in places
        .iter()
        .filter(|place| place.role().variable().is_some() || matches!(place.role(), Role::Other | Role::Ignore))
    {
        if !place.is_among(&lines) && !place.is_among(&for_water) && !unused.contains(place.header()) {
            unused.push(place.header().clone());
        }
    }
    Variables { for_models: lines, for_water, unused }
}

/// A column of wind or moisture is listed even if it could not be read, so that its unit can be given.
fn water_lines(station: &Station, places: &[Place], for_models: &[VariableLine]) -> Vec<VariableLine> {
    const ROLES: [(Variable, Role); 5] = [
        (Wind, Role::Weather(Wind)),
        (VapourPressure, Role::Weather(VapourPressure)),
        (DewPoint, Role::Weather(DewPoint)),
        (HumidityMax, Role::HumidityMax),
        (HumidityMin, Role::HumidityMin),
    ];
    let line_of = |(variable, role): (Variable, Role)| {
        let is_source = |place: &&Place| place.role() == role && !place.is_among(for_models);
        let sources: Vec<Place> = places.iter().filter(is_source).copied().collect();
        (station.has_extremes() && !sources.is_empty())
            .then(|| line(&capitalised(variable.name()), variable, station.values(variable), station, &sources))
    };
    ROLES.into_iter().filter_map(line_of).collect()
}

/// In the order in which a sentence names them.
pub const WEATHER: [Variable; 11] = [
    Sunshine,
    RelativeSunshine,
    Tmax,
    Tmin,
    TemperatureRange,
    MeanTemperature,
    Humidity,
    Cloud,
    Rain,
    Radiation,
    Clearness,
];

/// What is to be estimated comes first.
fn in_use(station: &Station) -> Vec<Variable> {
    let mut variables = WEATHER.to_vec();
    variables.sort_by_cached_key(|variable| !matches!(variable, Radiation | Clearness));
    if station.geometry.is_none() {
        variables.extend([H0, DayLength]);
    }
    variables.retain(|&variable| station.uses(variable));
    variables
}

/// The roles from which a variable is derived where no column has it, in the order in which they are tried.
fn stand_ins(variable: Variable) -> &'static [&'static [Role]] {
    match variable {
        Tmax | Tmin => &[&[Role::Weather(MeanTemperature)]],
        Humidity => &[
            &[Role::HumidityReading],
            &[Role::HumidityMax, Role::HumidityMin],
            &[Role::Weather(DewPoint)],
            &[Role::Weather(VapourPressure)],
        ],
        _ => &[],
    }
}

fn line(name: &str, variable: Variable, values: &[f64], station: &Station, sources: &[Place]) -> VariableLine {
    let mut columns: Vec<ColumnMenus> = Vec::new();
    for place in sources {
        if columns.iter().all(|known| known.header != *place.header()) {
            columns.push(ColumnMenus::of(place.part, Some(place.values), place.index));
        }
    }
    let (low, high) = sample::range(values.iter().copied());
    let number = |value: f64| minus(&up_to(value, if high.abs() < 2.0 { 2 } else { 1 }));
    let lacking = match values.len() - sample::count(values) {
        0 => String::new(),
        count => format!(" · {}\u{a0}missing", thousands(count)),
    };
    VariableLine {
        name: name.to_owned(),
        source: format!("from {}", listed(columns.iter().map(|column| quoted(&column.header)))),
        range: if low.is_nan() {
            "no usable value".to_owned()
        } else {
            format!("{} to {} {}{lacking}", number(low), number(high), variable.unit())
        },
        path: path(&shape(values, station)),
        columns,
    }
}

/// A few dozen points: the rows themselves, the means of runs of them, or for a long record its typical year.
fn shape(values: &[f64], station: &Station) -> Vec<f64> {
    let [first, last] = [station.dates.first(), station.dates.last()].map(|date| date?.year());
    if first.zip(last).is_some_and(|(first, last)| last - first >= 3) {
        return station.by_calendar_month(values).into();
    }
    values.chunks(values.len().div_ceil(MOST_POINTS).max(1)).map(|run| sample::mean(run.iter().copied())).collect()
}

/// The pen lifts over a gap, and a lone point is a dot.
fn path(points: &[f64]) -> String {
    let (low, high) = sample::range(points.iter().copied());
    let mut path = String::new();
    for (at, &value) in points.iter().enumerate().filter(|(_, value)| value.is_finite()) {
        let x = SPARK_SIZE.0 * at as f64 / (points.len() - 1).max(1) as f64;
        let y = SPARK_SIZE.1 * if high > low { (high - value) / (high - low) } else { 0.5 };
        let point = format!("{} {}", up_to(x, 1), up_to(y, 1));
        path += &if at > 0 && points[at - 1].is_finite() { format!("L{point}") } else { format!("M{point}h0") };
    }
    path
}
