//! What the reader found in dating the rows, and its words.

use crate::terms::{Cadence, Calendar, Date, DateOrder, Role};
use crate::text::{counted, quoted};

/// A column of dates, or of one of their parts.
#[derive(Debug, Clone, PartialEq)]
pub struct DateColumn {
    pub header: String,
    pub role: Role,
}

#[derive(Debug, Clone, PartialEq)]
pub enum DateFinding {
    OrderGuessed {
        column: DateColumn,
        order: DateOrder,
        rival: DateOrder,
        guess: DateGuess,
    },
    OrderOpen {
        column: DateColumn,
    },
    /// A spreadsheet had swapped the day and the month of `count` dates, of which one is given.
    Unswapped {
        column: DateColumn,
        count: usize,
        written: Date,
        taken: Date,
    },
    /// A spreadsheet had taken years of two digits for days.
    DaysAreYears {
        column: DateColumn,
        written: Date,
        taken: Date,
    },
    YearOpen {
        taken: Option<i32>,
    },
    MonthOpen,
    YearFromTitle {
        year: i32,
    },
    YearsRunOn {
        is_water_year: bool,
    },
    CalendarInDoubt {
        year: i32,
        taken: Calendar,
    },
    DaysRenumbered,
    MonthsAssumed,
    /// `first` is the week with that number. There is no column if the cells give their years too.
    WeeksNumbered {
        column: Option<DateColumn>,
        week: u16,
        first: Date,
    },
    /// The dates are a week apart.
    WeeksInDoubt {
        column: DateColumn,
        first: Date,
    },
    /// The column is one whose dates could also be single days.
    Periods {
        column: Option<DateColumn>,
        first: Date,
    },
}

/// Why one order of dates was taken.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum DateGuess {
    /// So they are a year or more of months.
    Months,
    Dotted,
    /// Only so does each date follow the last.
    RunsOn,
    /// It is the more usual, and no more.
    Close,
    Logger,
}

impl DateFinding {
    pub(super) fn text(&self) -> String {
        match self {
            Self::OrderGuessed { column, order, rival, guess } => order_guessed(column, *order, *rival, *guess),
            Self::OrderOpen { column } => {
                format!("Which comes first in column {}, the day or the month?", quoted(&column.header))
            }
            Self::Unswapped { column, count, written, taken } => format!(
                "The day and the month seem swapped in {} of column {}, as a spreadsheet does on days 1 to 12. They \
                 were swapped back, which puts the rows in sequence: {} was taken as {}.",
                counted(*count, "date"),
                quoted(&column.header),
                written.in_words(),
                taken.in_words()
            ),
            Self::DaysAreYears { column, written, taken } => format!(
                "A spreadsheet seems to have taken the years in column {} for days, as it does with “Jan-12”. They were \
                 made years again, which puts the months in sequence: {} was taken as {}.",
                quoted(&column.header),
                written.in_words(),
                taken.in_words()
            ),
            Self::YearOpen { taken: None } => {
                "Which year are the days of? If any will do, choose one of these.".to_owned()
            }
            Self::YearOpen { taken: Some(year) } => format!("Which year are the days of? They were put in {year}."),
            Self::MonthOpen => "Which month are the days of?".to_owned(),
            Self::YearFromTitle { year } => {
                format!("The rows have no year of their own, so they took {year} from a title or the file's name.")
            }
            Self::YearsRunOn { is_water_year: true } => {
                "A water year is named after its end, so its rows up to December were put in the year before."
                    .to_owned()
            }
            Self::YearsRunOn { is_water_year: false } => {
                "The rows of one year run on past December, so those from January were put in the next year. If that \
                 is wrong, give each row its calendar year and sort them."
                    .to_owned()
            }
            Self::CalendarInDoubt { year, taken: Calendar::Gregorian } => {
                format!(
                    "Is {year} a Gregorian year? It was taken as one, although no weather records are of that time."
                )
            }
            Self::CalendarInDoubt { year, taken } => format!(
                "Which calendar is the year {year} of? It was taken as a {} year, and the dates were made Gregorian.",
                taken.label()
            ),
            Self::DaysRenumbered => {
                "The days run to 366 in a year of 365, so day 60 was taken as a 29 February left blank.".to_owned()
            }
            Self::MonthsAssumed => {
                "No column holds months, so the twelve rows were taken as January to December.".to_owned()
            }
            Self::WeeksNumbered { week, first, .. } => weeks_numbered(*week, *first),
            Self::WeeksInDoubt { column, first } => format!(
                "The dates in {} are a week apart. Does each start its week? That was assumed, so the first row is \
                 {}.",
                quoted(&column.header),
                first.in_words()
            ),
            Self::Periods { first, .. } => format!(
                "Each row was taken as a {}, with the H₀ and N of its own days. The first is {}.",
                first.cadence().noun(),
                first.in_words()
            ),
        }
    }
}

fn order_guessed(column: &DateColumn, order: DateOrder, rival: DateOrder, guess: DateGuess) -> String {
    let (header, order) = (quoted(&column.header), order.label());
    match guess {
        DateGuess::Months => format!("The dates in {header} were taken as {order}, which makes one row a month."),
        DateGuess::Dotted => format!("The dates in {header} were taken as day.month.year."),
        DateGuess::RunsOn => format!("The dates in {header} were taken as {order}, since each then follows the last."),
        DateGuess::Close => {
            format!("Are the dates in {header} {order} or {}? They were taken as {order}.", rival.label())
        }
        DateGuess::Logger => format!(
            "The dates in {header} were taken as the end of each row's day, as a logger writes them: a row is of the \
             day before."
        ),
    }
}

fn weeks_numbered(week: u16, first: Date) -> String {
    let days = first.in_words();
    match first.cadence() {
        Cadence::StandardWeek => format!(
            "The weeks were taken as standard meteorological weeks, 52 from 1 January, so week {week} is {days}. Each \
             has the H₀ and N of its own days."
        ),
        Cadence::Week => format!(
            "The weeks were taken as ISO weeks, from Monday to Sunday, so week {week} is {days}. Each has the H₀ and \
             N of its own days."
        ),
        _ => format!(
            "The weeks were counted from the first day of the year, so week {week} is {days}. Each has the H₀ and N \
             of its own days."
        ),
    }
}
