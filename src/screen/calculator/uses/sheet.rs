//! One use's values, as a table and a plot: by calendar month, or row by row.

use std::collections::BTreeMap;
use std::ops::Range;

use crate::chart::Chart;
use crate::notice::Assumption;
use crate::present::{Cell, Heading, RadiationUnit, Row, Table, date_heading, dated, why_no_mean};
use crate::sample;
use crate::screen::calculator::plots::lines;
use crate::screen::shared::plotting::{Values, place_of};
use crate::screen::shared::{Block, Context};
use crate::station::{Cadence, Date, Step};
use crate::text::counted;
use crate::uses::{DAYS_IN_A_YEAR, TypicalYear, mean_of_days};

/// Of a column that sums a period, and so says nothing new of a day.
pub const TOTAL_FIELD: &str = "total_mm";

/// All that there is to show of one use.
#[derive(Default)]
pub struct Found {
    pub headline: Vec<Block>,
    /// `None` if no row has its inputs.
    pub sheet: Option<Sheet>,
    pub assumptions: Vec<Assumption>,
    pub hint: String,
    pub working: Vec<Block>,
}

impl Found {
    /// `lack` is what the table would need.
    pub fn nothing(lack: Assumption) -> Self {
        Self { assumptions: vec![lack], ..Self::default() }
    }
}

pub struct Sheet {
    pub title: &'static str,
    pub note: String,
    /// What the plot draws, the one that matters first: a daily mean for each row, in the unit shown.
    pub series: Vec<Values>,
    pub y_label: String,
    pub headings: Vec<Heading>,
    /// From each series' mean over so many days.
    pub cells: fn(&[f64], f64, RadiationUnit) -> Vec<Cell>,
}

/// A series of radiation, in the user's unit.
pub fn in_unit(name: &str, megajoules: &[f64], unit: RadiationUnit) -> Values {
    (name.to_owned(), megajoules.iter().map(|&value| unit.convert(value)).collect(), unit.decimals())
}

/// The daily mean of `values`, the span that it is of, and why that is not the year if it is not.
pub fn overall(context: &Context, values: &[f64]) -> (f64, String, Option<Block>) {
    let (year, cadence) = (TypicalYear::of(context.station, values), context.station.cadence());
    match year.mean() {
        Some(mean) => (mean, "the year".to_owned(), None),
        None => {
            let span = format!("{} only", counted(sample::count(values), cadence.noun()));
            (mean_of_days(context.station, values), span, Some(Block::Small(why_no_mean(&year, cadence))))
        }
    }
}

impl Sheet {
    /// `None` where there is no choice. Days that do not make a year are likelier wanted one by one.
    pub fn lists_rows(&self, context: &Context) -> Option<bool> {
        let station = context.station;
        if station.cadence() == Cadence::Month && station.years().len() < 2 {
            return None;
        }
        let years = TypicalYear::of(station, &self.series[0].1);
        Some(context.view.listing.lists_rows.unwrap_or(years.mean().is_none()))
    }

    fn years(&self, context: &Context) -> Vec<TypicalYear> {
        self.series.iter().map(|series| TypicalYear::of(context.station, &series.1)).collect()
    }

    fn table(&self, first: Heading, rows: impl Iterator<Item = Row>) -> Table {
        Table::new(self.title, [vec![first], self.headings.clone()].concat(), rows).noted(&self.note)
    }

    pub fn by_row(&self, context: &Context, rows: Range<usize>) -> Table {
        let row = |row: usize| dated(context.station.dates[row], self.cells_of(context, &[row]));
        let mut table = self.table(date_heading(context.station), rows.map(row));
        if context.station.step() == Step::Daily {
            table.remove_column(TOTAL_FIELD);
        }
        table
    }

    /// The typical year's months; or where there is no such year, each of the record's with the days that it has.
    pub fn by_month(&self, context: &Context) -> Table {
        let (years, first) = (self.years(context), Heading::new("Month", "date"));
        let Some(means) = years.iter().map(TypicalYear::mean).collect::<Option<Vec<f64>>>() else {
            return self.table(first, self.months_as_they_are(context).into_iter());
        };
        let month = |(month, date): (usize, Date)| {
            let means: Vec<f64> = years.iter().map(|year| year.0[month]).collect();
            dated(date, (self.cells)(&means, TypicalYear::days_in(month), context.unit))
        };
        let year = labelled("Year".to_owned(), (self.cells)(&means, DAYS_IN_A_YEAR, context.unit));
        self.table(first, Date::twelve_months().into_iter().enumerate().map(month).chain([year]))
    }

    fn months_as_they_are(&self, context: &Context) -> Vec<Row> {
        let dates = &context.station.dates;
        let rows: Vec<usize> = (0..dates.len()).filter(|&row| self.series[0].1[row].is_finite()).collect();
        let mut months = BTreeMap::<Date, Vec<(usize, f64)>>::new();
        for &row in &rows {
            for (month, weight) in dates[row].months() {
                let days = if dates[row] == month { month.day_count() } else { weight as f64 };
                months.entry(month).or_default().push((row, days));
            }
        }
        let months = months.into_iter().map(|(month, rows)| {
            let (days, cells) = (rows.iter().map(|row| row.1).sum::<f64>(), self.cells_over(context, &rows));
            match days < month.day_count() {
                true => labelled(format!("{} ({})", month.in_words(), counted(days as usize, "day")), cells),
                false => dated(month, cells),
            }
        });
        months.chain([labelled("All".to_owned(), self.cells_of(context, &rows))]).collect()
    }

    /// Of these rows together.
    fn cells_of(&self, context: &Context, rows: &[usize]) -> Vec<Cell> {
        let with_days = |&row: &usize| (row, context.station.dates[row].day_count());
        self.cells_over(context, &rows.iter().map(with_days).collect::<Vec<_>>())
    }

    /// Of rows, each with the number of its days that count.
    fn cells_over(&self, context: &Context, rows: &[(usize, f64)]) -> Vec<Cell> {
        let all_days: f64 = rows.iter().map(|row| row.1).sum();
        let mean = |series: &Values| rows.iter().map(|&(row, days)| series.1[row] * days).sum::<f64>() / all_days;
        (self.cells)(&self.series.iter().map(mean).collect::<Vec<_>>(), all_days, context.unit)
    }

    pub fn chart(&self, context: &Context, lists_rows: bool) -> Chart {
        let plot = |dates: &[Date], series: &[Values]| Chart {
            place: place_of(context.station),
            ..lines(self.title, &self.y_label, dates, series)
        };
        if lists_rows || self.years(context)[0].mean().is_none() {
            return plot(&context.station.dates, &self.series);
        }
        let of_months =
            |((name, _, decimals), year): (&Values, TypicalYear)| (name.clone(), year.0.to_vec(), *decimals);
        let series: Vec<Values> = self.series.iter().zip(self.years(context)).map(of_months).collect();
        plot(&Date::twelve_months(), &series)
    }
}

fn labelled(label: String, cells: Vec<Cell>) -> Row {
    [vec![Cell::Text(label)], cells].concat().into()
}
