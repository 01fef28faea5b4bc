//! What the user could choose, to answer a finding.

use serde::{Deserialize, Serialize};

use super::added::AddedTable;
use super::dates::{DateColumn, DateFinding, DateGuess};
use super::finding::{ColumnAsRead, ColumnName, Finding, Use};
use super::naming::{NameDoubt, PositionConflict};
use super::site::Spot;
use crate::atlas::Position;
use crate::terms::{BlankRain, Cadence, Calendar, DateOrder, MONTH_NAMES, Meaning, Role, Scale, Shape, Unit, Variable};
use crate::text::{capitalised, listed, minus, quoted, up_to};

/// A change to the reader's options, or to the method.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Choice {
    /// Headers, each with its `role` or `role:unit`.
    Columns(Vec<(String, String)>),
    /// Degrees north.
    Latitude(f64),
    /// Another position.
    Position {
        /// Degrees north.
        latitude: f64,
        /// Degrees east.
        longitude: f64,
    },
    /// Another position, with its own elevation.
    Site {
        /// `None` keeps the station's name, and an empty one drops it.
        name: Option<String>,
        /// Degrees north.
        latitude: f64,
        /// Degrees east.
        longitude: f64,
        /// Metres above sea level.
        elevation: Option<f64>,
    },
    /// Use the table's own H₀ and N.
    TableSun,
    /// The year of days that have none.
    Year(i32),
    /// The month of days that have none, or of the first of twelve unknown names, from 1 to 12.
    Month(u32),
    /// The calendar that the years are of.
    Calendar(Calendar),
    /// What a blank cell of rain means.
    BlankRain(BlankRain),
    /// The layout or the header's line.
    Shape(Shape),
    /// Fit on these years, as they are typed, and leave the other measurements unused.
    FitOn(String),
}

impl Choice {
    /// The options of the command that make this choice.
    pub fn arguments(&self) -> Vec<String> {
        match self {
            Self::Columns(columns) => {
                columns.iter().flat_map(|(header, id)| ["--column".to_owned(), format!("{header}={id}")]).collect()
            }
            Self::Latitude(degrees) => vec!["--lat".to_owned(), up_to(*degrees, 6)],
            Self::Position { latitude, longitude } => {
                vec!["--lat".to_owned(), up_to(*latitude, 6), "--lon".to_owned(), up_to(*longitude, 6)]
            }
            Self::Site { name, latitude, longitude, elevation } => {
                let mut arguments = Self::Position { latitude: *latitude, longitude: *longitude }.arguments();
                if let Some(metres) = elevation {
                    arguments.extend(["--elevation".to_owned(), up_to(*metres, 1)]);
                }
                if let Some(name) = name.as_ref().filter(|name| !name.is_empty()) {
                    arguments.extend(["--name".to_owned(), name.clone()]);
                }
                arguments
            }
            Self::TableSun => vec!["--table-sun".to_owned()],
            Self::Year(year) => vec!["--year".to_owned(), year.to_string()],
            Self::Month(month) => vec!["--month".to_owned(), month.to_string()],
            Self::Calendar(calendar) => vec!["--calendar".to_owned(), calendar.id().to_owned()],
            Self::BlankRain(meaning) => vec!["--blank-rain".to_owned(), meaning.id().to_owned()],
            Self::Shape(Shape { layout: Some(layout), .. }) => vec!["--layout".to_owned(), layout.id().to_owned()],
            Self::Shape(Shape { header_line, .. }) => {
                vec!["--header-row".to_owned(), header_line.unwrap_or_default().to_string()]
            }
            Self::FitOn(years) => ["--train", years, "--test", "none"].map(str::to_owned).into(),
        }
    }
}

/// A choice, in words short enough for a button under the finding.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "for the page and the command alone")]
pub struct Answer {
    pub label: String,
    pub choice: Choice,
    /// It confirms what was done.
    pub is_in_use: bool,
}

impl Answer {
    fn new(label: impl Into<String>, choice: Choice) -> Self {
        Self { label: label.into(), choice, is_in_use: false }
    }

    fn in_use(self) -> Self {
        Self { is_in_use: true, ..self }
    }

    fn roles(label: &str, roles: [(&String, Role); 2]) -> Self {
        Self::new(label, Choice::Columns(roles.map(|(header, role)| (header.clone(), role.id().to_owned())).into()))
    }

    fn column(label: &str, header: &str, meaning: Meaning) -> Self {
        Self::new(label, Choice::Columns(vec![(header.to_owned(), meaning.id())]))
    }

    fn role(header: &str, meaning: Meaning) -> Self {
        let unit = meaning.unit.map(|unit| format!(" in {}", unit.label())).unwrap_or_default();
        Self::column(&format!("{}{unit}", meaning.role.label()), header, meaning)
    }

    fn unit(column: &ColumnName, unit: Unit) -> Self {
        let id = Meaning::in_unit(column.role, unit).id();
        let id = if column.cadence.is_period() { id.replace("/month", "/period") } else { id };
        Self::new(column.unit_label(unit), Choice::Columns(vec![(column.header.clone(), id)]))
    }

    fn order(column: &DateColumn, order: DateOrder) -> Self {
        Self::column(&capitalised(order.label()), &column.header, Meaning::in_order(column.role, order))
    }

    fn leave_out(header: &str) -> Self {
        Self::column("Leave it out", header, Meaning::of(Role::Other))
    }

    fn blank_rain(meaning: BlankRain) -> Self {
        let label = match meaning {
            BlankRain::Zero => "Blanks are dry days",
            BlankRain::Missing => "Blanks are missing",
        };
        Self::new(label, Choice::BlankRain(meaning))
    }

    fn shape(shape: Shape) -> Self {
        let label = match shape.layout {
            Some(layout) => capitalised(layout.label()),
            None => format!("The header is line {}", shape.header_line.unwrap_or_default()),
        };
        Self::new(label, Choice::Shape(shape))
    }

    fn latitude(degrees: f64) -> Self {
        Self::new(format!("Use latitude {}", minus(&up_to(degrees, 4))), Choice::Latitude(degrees))
    }

    fn spot(spot: &Spot) -> Self {
        let latitude = spot.latitude.degrees();
        match spot.longitude {
            Some(longitude) => Self::new(format!("Use {spot}"), Choice::Position { latitude, longitude }),
            None => Self::latitude(latitude),
        }
    }

    fn site(label: &str, name: Option<String>, position: Position, elevation: Option<f64>) -> Self {
        let Position { latitude, longitude } = position;
        Self::new(label, Choice::Site { name, latitude, longitude, elevation })
    }

    /// One answer that changes all these columns.
    fn for_all(label: &str, columns: &[ColumnAsRead], meaning: impl Fn(&ColumnAsRead) -> Meaning) -> Self {
        let changes = columns.iter().map(|column| (column.name.header.clone(), meaning(column).id()));
        Self::new(label, Choice::Columns(changes.collect()))
    }
}

/// The alternatives to what was done, and for a question what was done too. There are none where only the data can
/// be mended.
pub fn answers_to(finding: &Finding) -> Vec<Answer> {
    let [tmax, tmin] = [Variable::Tmax, Variable::Tmin].map(Role::Weather);
    match finding {
        Finding::RoleGuessed { header, rivals, .. } => {
            rivals.iter().map(|&role| Answer::role(header, Meaning::of(role))).collect()
        }
        Finding::RoleInDoubt { header, taken, rivals } => {
            let rivals = rivals.iter().map(|&meaning| Answer::role(header, meaning));
            taken
                .map(|taken| Answer::role(header, taken).in_use())
                .into_iter()
                .chain(rivals)
                .chain([Answer::leave_out(header)])
                .collect()
        }
        Finding::ExtremeInDoubt { header, role } => {
            vec![Answer::role(header, Meaning::of(*role)), Answer::leave_out(header)]
        }
        Finding::PairInDoubt { high, low } => vec![
            Answer::roles("Tmax and Tmin", [(high, tmax), (low, tmin)]),
            Answer::roles("Leave them out", [(high, Role::Other), (low, Role::Other)]),
        ],
        Finding::RivalColumns { taken, others, is_tied } => {
            let with = |header: &String| Answer::column(&quoted(header), header, Meaning::of(taken.role));
            is_tied.then(|| with(&taken.header).in_use()).into_iter().chain(others.iter().map(with)).collect()
        }
        Finding::TwoHumidities { taken, other } => {
            let with = |header: &String| {
                Answer::column(&quoted(header), header, Meaning::of(Role::Weather(Variable::Humidity)))
            };
            let mean = Answer::roles("Their mean", [(taken, Role::HumidityReading), (other, Role::HumidityReading)]);
            vec![with(taken).in_use(), with(other), mean]
        }
        Finding::UnitInDoubt { column, chosen, rivals } => [Answer::unit(column, *chosen).in_use()]
            .into_iter()
            .chain(rivals.iter().map(|&unit| Answer::unit(column, unit)))
            .collect(),
        Finding::UnitImplausible { column, better, in_use: Use::Chosen, .. } => {
            better.iter().map(|&unit| Answer::unit(column, unit)).collect()
        }
        Finding::UnitImplausible { column, stated, better, .. } => {
            let units = better.iter().chain([stated]).map(|&unit| Answer::unit(column, unit));
            units.chain([Answer::leave_out(&column.header)]).collect()
        }
        Finding::NoPlausibleUnit { column, standard } => {
            vec![Answer::leave_out(&column.header), Answer::unit(column, *standard)]
        }
        Finding::UnitUnknown { column, .. } => vec![Answer::leave_out(&column.header)],
        Finding::ShapeGuessed { taken, rivals } if !rivals.is_empty() => {
            [Answer::shape(*taken).in_use()].into_iter().chain(rivals.iter().copied().map(Answer::shape)).collect()
        }
        Finding::FirstMonthOpen { .. } => {
            let answer = |(month, name)| Answer { is_in_use: month == 1, ..Answer::new(name, Choice::Month(month)) };
            (1..).zip(MONTH_NAMES).map(answer).collect()
        }
        Finding::Dates(finding) => answers_about_dates(finding),
        Finding::LatitudeConflict { in_file, .. } => vec![Answer::latitude(in_file.degrees())],
        Finding::PositionConflict(PositionConflict { in_file, name, elevation, .. }) => {
            vec![Answer::site("Use the file's site", Some(name.clone().unwrap_or_default()), *in_file, *elevation)]
        }
        Finding::NameUnsuited(NameDoubt::FarFromTown { town, position, elevation, .. }) => {
            vec![Answer::site(&format!("Use the position of {town}"), None, *position, *elevation)]
        }
        Finding::NameUnsuited(NameDoubt::TableElsewhere { name, town, position, elevation, .. }) => {
            vec![Answer::site(&format!("Use the position of {town}"), Some(name.clone()), *position, *elevation)]
        }
        Finding::SeasonsReversed { latitude, .. } => vec![Answer::latitude(-latitude.degrees())],
        Finding::PositionUnsuited(doubt) => doubt.likely.iter().map(Answer::spot).collect(),
        Finding::SunDiffers { uses_table: false, .. } => {
            vec![Answer::new("Use the table's own H₀ and N", Choice::TableSun)]
        }
        Finding::TooWarm { columns, .. }
            if !columns.is_empty() && columns.iter().all(|column| column.is_unit_guessed) =>
        {
            let all_in =
                |unit: Unit| Answer::for_all(&unit.label(), columns, |column| Meaning::in_unit(column.name.role, unit));
            vec![all_in(Unit::of(Scale::Fahrenheit)), all_in(columns[0].unit).in_use()]
        }
        Finding::TemperaturesSwapped { columns } if !columns.is_empty() => {
            // With the unit, since one that came with the old role would be lost.
            let swapped = |column: &ColumnAsRead| {
                Meaning::in_unit(if column.name.role == tmax { tmin } else { tmax }, column.unit)
            };
            let headers = listed(columns.iter().map(|column| quoted(&column.name.header)));
            vec![Answer::for_all(&format!("Swap {headers}"), columns, swapped)]
        }
        Finding::UnitChanges { column, first, chosen: None, .. } => {
            let label = format!("All of it is in {}", column.unit_label(*first));
            vec![Answer::column(&label, &column.header, Meaning::in_unit(column.role, *first))]
        }
        Finding::UnitChanges { column, chosen: Some(_), .. } => {
            vec![Answer::column("Convert each part", &column.header, Meaning::of(column.role))]
        }
        Finding::RainNeverZero { .. } => {
            vec![Answer::blank_rain(BlankRain::Zero), Answer::blank_rain(BlankRain::Missing).in_use()]
        }
        Finding::BlankRainRead { meaning, .. } => {
            BlankRain::ALL.into_iter().filter(|other| other != meaning).map(Answer::blank_rain).collect()
        }
        Finding::TableAdded { added: AddedTable::Estimate { header, unit, can_overrule: true }, .. } => {
            let measured = Meaning { unit: *unit, ..Meaning::of(Role::Weather(Variable::Radiation)) };
            vec![Answer::column("Count it as measured", header, measured)]
        }
        Finding::RecordChanged { change, can_fit: true, .. } => {
            change.parts().into_iter().map(|(label, years)| Answer::new(label, Choice::FitOn(years))).collect()
        }
        _ => Vec::new(),
    }
}

fn answers_about_dates(finding: &DateFinding) -> Vec<Answer> {
    use DateOrder::*;
    match finding {
        DateFinding::OrderGuessed { column, order, rival, guess: DateGuess::Close } => {
            vec![Answer::order(column, *order).in_use(), Answer::order(column, *rival)]
        }
        DateFinding::OrderGuessed { column, rival, .. } => vec![Answer::order(column, *rival)],
        DateFinding::OrderOpen { column } => [DayFirst, MonthFirst].map(|order| Answer::order(column, order)).into(),
        DateFinding::Unswapped { column, .. }
        | DateFinding::DaysAreYears { column, .. }
        | DateFinding::Periods { column: Some(column), .. } => {
            vec![Answer::order(column, SameDay)]
        }
        DateFinding::YearOpen { taken } => {
            let year = |label: &str, year: i32| Answer {
                is_in_use: *taken == Some(year),
                ..Answer::new(format!("{label} ({year})"), Choice::Year(year))
            };
            vec![year("Any year of 365 days", 2001), year("Any leap year", 2000)]
        }
        DateFinding::MonthOpen => {
            (1..).zip(MONTH_NAMES).map(|(month, name)| Answer::new(name, Choice::Month(month))).collect()
        }
        DateFinding::CalendarInDoubt { year, taken } => {
            let answer = |&calendar: &Calendar| Answer {
                is_in_use: calendar == *taken,
                ..Answer::new(calendar.label(), Choice::Calendar(calendar))
            };
            Calendar::of_year(*year).iter().chain([&Calendar::Gregorian]).map(answer).collect()
        }
        DateFinding::WeeksNumbered { column: Some(column), first, .. } => match first.cadence() {
            Cadence::StandardWeek => vec![Answer::order(column, IsoWeeks)],
            Cadence::Week => vec![Answer::order(column, StandardWeeks)],
            _ => Vec::new(),
        },
        DateFinding::WeeksInDoubt { column, .. } => {
            vec![
                Answer::order(column, WeekStart).in_use(),
                Answer::order(column, WeekEnd),
                Answer::order(column, SameDay),
            ]
        }
        _ => Vec::new(),
    }
}
