//! What both formats hold.

use super::error::{CropError, Lack};
use super::gaps::{Column, days_between, is_short};
use crate::notice::{CropNote, Days, quantity};
use crate::sample;
use crate::station::Variable::{self, Radiation, Rain, Tmax, Tmin};
use crate::station::{Date, Site, Station, Step};
use crate::study::{FilledRow, Origin};
use crate::text::Few;

/// Fewer say little of a month's mean temperature.
const DAYS_FOR_A_MONTH: usize = 10;

pub struct Weather<'a> {
    pub site: &'a Site,
    pub latitude: f64,
    /// `None` unless every calendar month is there.
    pub climate: Option<Climate>,
    pub rows: &'a [FilledRow],
    pub radiation: Column,
    pub tmax: Column,
    pub tmin: Column,
    pub rain: Column,
    ends_left_out: Vec<Days>,
}

/// In °C: the mean of the twelve months, and the warmest less the coldest.
#[derive(Clone, Copy)]
pub struct Climate {
    pub mean: f64,
    pub amplitude: f64,
}

impl<'a> Weather<'a> {
    pub fn new(station: &'a Station, rows: &'a [FilledRow]) -> Result<Self, CropError> {
        if station.step() != Step::Daily {
            return Err(CropError(Lack::DailyRows));
        }
        let latitude = station.site.latitude.ok_or(CropError(Lack::Latitude))?.degrees();
        let (rows, ends_left_out) = without_bare_ends(station, rows)?;
        let dates: Vec<Date> = rows.iter().map(|row| row.date).collect();
        let [mut tmax, mut tmin, rain] =
            [Tmax, Tmin, Rain].map(|variable| Column::new(variable, &dates, recorded(station, variable, rows)));
        // DSSAT takes −99 for a real temperature, and the crop freezes with no error.
        for column in [&tmax, &tmin] {
            refuse_gaps("A crop model", column)?;
        }
        keep_apart(&mut tmax, &mut tmin);
        let radiation = rows.iter().map(|row| row.radiation.unwrap_or(f64::NAN)).collect();
        let radiation = Column::new(Radiation, &dates, radiation);
        let climate = Climate::of(station);
        Ok(Self { site: &station.site, latitude, climate, rows, radiation, tmax, tmin, rain, ends_left_out })
    }

    /// In the order of both formats.
    pub fn columns(&self) -> [&Column; 4] {
        [&self.radiation, &self.tmax, &self.tmin, &self.rain]
    }

    /// With nothing that either format reads as syntax.
    pub fn name(&self) -> String {
        let name = self.site.name.as_deref().unwrap_or("Station");
        name.chars().filter(|&c| c.is_alphanumeric() || " -,".contains(c)).take(60).collect()
    }

    /// Of a row's radiation.
    pub fn origin(&self, row: usize) -> Origin {
        if self.radiation.is_filled[row] { Origin::Filled } else { self.rows[row].origin }
    }

    /// Comments for the file's head, one for each short gap.
    pub fn filling_comments(&self) -> String {
        let mut comments = String::new();
        for column in self.columns() {
            let how = if column.variable == Rain { "taken as 0" } else { "filled from the nearest days" };
            for (first, last) in &column.short_gaps {
                let until = if first == last { String::new() } else { format!(" to {last}") };
                comments += &format!("! Missing {} {how}: {first}{until}\n", quantity(column.variable));
            }
        }
        comments
    }

    pub fn notes(&self) -> Vec<CropNote> {
        let mut notes: Vec<CropNote> = self.ends_left_out.iter().copied().map(CropNote::EndLeftOut).collect();
        for column in self.columns() {
            let (variable, few) = (column.variable, |gaps: &[Days]| Few::of(gaps.iter().copied()));
            let days = column.is_filled.iter().filter(|&&is_filled| is_filled).count();
            if days > 0 {
                notes.push(CropNote::Filled { variable, gaps: few(&column.short_gaps), days });
            }
            if variable == Rain && column.is_empty() {
                notes.push(CropNote::NoRain);
            } else if !column.long_gaps.is_empty() {
                notes.push(CropNote::LeftMissing { variable, gaps: few(&column.long_gaps) });
            }
        }
        if self.climate.is_none() {
            notes.push(CropNote::PartOfYear);
        }
        if self.site.longitude.is_none() {
            notes.push(CropNote::NoLongitude);
        }
        if self.site.name.is_none() {
            notes.push(CropNote::NoName);
        }
        notes
    }
}

pub fn refuse_gaps(model: &'static str, column: &Column) -> Result<(), CropError> {
    if column.long_gaps.is_empty() {
        return Ok(());
    }
    let gaps = Few::of(column.long_gaps.iter().copied());
    Err(CropError(Lack::Days { model, quantity: quantity(column.variable), gaps }))
}

fn recorded(station: &Station, variable: Variable, rows: &[FilledRow]) -> Vec<f64> {
    let value = |row: &FilledRow| station.row_of(row.date).map_or(f64::NAN, |at| station.values(variable)[at]);
    rows.iter().map(value).collect()
}

/// A long stretch with no temperatures before or after the record is no gap in it. Also gives the days left out.
fn without_bare_ends<'a>(station: &Station, rows: &'a [FilledRow]) -> Result<(&'a [FilledRow], Vec<Days>), CropError> {
    let dates: Vec<Date> = rows.iter().map(|row| row.date).collect();
    let [tmax, tmin] = [Tmax, Tmin].map(|variable| recorded(station, variable, rows));
    let has_both = |&row: &usize| (tmax[row] + tmin[row]).is_finite();
    let (Some(first), Some(last)) = ((0..rows.len()).find(has_both), (0..rows.len()).rfind(has_both)) else {
        return Err(CropError(Lack::Temperatures));
    };
    let head = days_between(&dates, None, Some(first)).filter(|&days| !is_short(days, &(0..first)));
    let tail = days_between(&dates, Some(last), None).filter(|&days| !is_short(days, &(last + 1..rows.len())));
    let start = if head.is_some() { first } else { 0 };
    let end = if tail.is_some() { last + 1 } else { rows.len() };
    Ok((&rows[start..end], head.into_iter().chain(tail).collect()))
}

/// On a day unlike its neighbours, a filled Tmin can pass the recorded Tmax, or the reverse. It then keeps the range
/// of the day before.
fn keep_apart(tmax: &mut Column, tmin: &mut Column) {
    let ranges = tmax.values.iter().zip(&tmin.values).map(|(high, low)| high - low);
    let mut range = sample::mean(ranges.filter(|&range| range >= 0.0));
    for row in 0..tmax.values.len() {
        let (high, low) = (tmax.values[row], tmin.values[row]);
        if high > low {
            range = high - low;
        } else if tmin.is_filled[row] {
            tmin.values[row] = high - range;
        } else if tmax.is_filled[row] {
            tmax.values[row] = low + range;
        }
    }
}

impl Climate {
    fn of(station: &Station) -> Option<Self> {
        let daily_means: Vec<f64> =
            station.values(Tmax).iter().zip(station.values(Tmin)).map(|(high, low)| (high + low) / 2.0).collect();
        let mut days_in_month = [0; 12];
        for (date, mean) in station.dates.iter().zip(&daily_means) {
            days_in_month[date.month() as usize - 1] += usize::from(mean.is_finite());
        }
        let monthly_means = station.by_calendar_month(&daily_means);
        let (coldest, warmest) = sample::range(monthly_means);
        let climate = Self { mean: sample::mean(monthly_means), amplitude: warmest - coldest };
        days_in_month.iter().all(|&days| days >= DAYS_FOR_A_MONTH).then_some(climate)
    }
}
