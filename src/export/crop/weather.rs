//! What both formats hold, and what is said of it.

use super::error::{CropError, Lack};
use super::gaps::Column;
use super::long_gaps::LongGaps;
use super::series::Series;
use super::years::whole_years;
use crate::notice::{CropNote, Days, quantity};
use crate::sample;
use crate::station::Variable::{Rain, Tmax, Tmin};
use crate::station::{Site, Station};
use crate::study::FilledRow;
use crate::text::{Few, listed};

/// Fewer say little of a month's mean temperature.
const DAYS_FOR_A_MONTH: usize = 10;

pub struct Weather<'a> {
    pub site: &'a Site,
    pub name: Option<&'a str>,
    pub latitude: f64,
    /// `None` unless every calendar month is there.
    pub climate: Option<Climate>,
    pub series: Series<'a>,
    long_gaps: LongGaps,
    /// If only whole years are kept: the days before and after them, and the whole years among those.
    left_out: Option<(Vec<Days>, Vec<i32>)>,
}

/// In °C: the mean of the twelve months, and the warmest less the coldest.
#[derive(Clone, Copy)]
pub struct Climate {
    pub mean: f64,
    pub amplitude: f64,
}

impl<'a> Weather<'a> {
    pub fn new(station: &'a Station, rows: &'a [FilledRow], long_gaps: LongGaps) -> Result<Self, CropError> {
        let (mut series, mut left_out) = (Series::new(station, rows)?, None);
        let latitude = station.site.latitude.ok_or(CropError(Lack::Latitude))?.degrees();
        match long_gaps {
            LongGaps::WholeYears if series.has_long_gap() => {
                let years = whole_years(&series.dates, &series.columns_in_table()).ok_or(CropError(Lack::WholeYear))?;
                let kept = series.days(years.rows.clone());
                left_out = Some((days_outside(rows, kept), years.others));
                series.cut_to(years.rows);
            }
            LongGaps::Fill if series.has_long_gap() => series.fill_long_gaps(),
            _ => {}
        }
        series.keep_temperatures_apart();
        let (site, climate) = (&station.site, Climate::of(station));
        let weather = Self { site, name: site.name.as_deref(), latitude, climate, series, long_gaps, left_out };
        // DSSAT takes −99 for a real temperature, and the crop freezes with no error.
        for column in [&weather.series.tmax, &weather.series.tmin] {
            weather.refuse_gaps("A crop model", column)?;
        }
        Ok(weather)
    }

    pub fn refuse_gaps(&self, model: &'static str, column: &Column) -> Result<(), CropError> {
        if column.long_gaps.is_empty() {
            return Ok(());
        }
        let (quantity, gaps) = (quantity(column.variable), Few::of(column.long_gaps.iter().copied()));
        Err(CropError(match self.long_gaps {
            LongGaps::Fill => Lack::DaysToCopy { model, quantity, gaps },
            LongGaps::Refuse | LongGaps::WholeYears => Lack::Days { model, quantity, gaps },
        }))
    }

    /// With nothing that either format reads as syntax.
    pub fn plain_name(&self) -> String {
        let name = self.name.unwrap_or("Station");
        name.chars().filter(|&c| c.is_alphanumeric() || " -,".contains(c)).take(60).collect()
    }

    /// The file's first day and its last.
    pub fn days(&self) -> Days {
        self.series.days(0..self.series.dates.len())
    }

    /// Comments for the file's head, one for each stretch that is left out or filled.
    pub fn filling_comments(&self) -> String {
        let span = |(first, last): Days| if first == last { first.to_string() } else { format!("{first} to {last}") };
        let (series, mut comments) = (&self.series, String::new());
        for &days in self.left_out.iter().flat_map(|(days, _)| days) {
            comments += &format!("! Whole years only. Left out: {}\n", span(days));
        }
        for column in series.columns() {
            let how = if column.variable == Rain { "taken as 0" } else { "filled from the nearest days" };
            for &days in &column.short_gaps {
                comments += &format!("! Missing {} {how}: {}\n", quantity(column.variable), span(days));
            }
        }
        for copied in &series.copies {
            comments += &format!(
                "! Missing {} copied from {}: {}\n",
                listed(copied.variables.iter().copied().map(quantity)),
                span(series.days(copied.source..copied.source + copied.rows.len())),
                span(series.days(copied.rows.clone())),
            );
        }
        comments
    }

    pub fn notes(&self) -> Vec<CropNote> {
        let few = |gaps: &[Days]| Few::of(gaps.iter().copied());
        let mut notes: Vec<CropNote> = self.series.ends_left_out.iter().copied().map(CropNote::EndLeftOut).collect();
        if let Some((left_out, other_years)) = self.left_out.clone() {
            notes.push(CropNote::WholeYears { kept: self.days(), left_out, other_years });
        }
        notes.extend(self.copying_note());
        for column in self.series.columns() {
            let variable = column.variable;
            let days = column.short_gaps.iter().copied().map(day_count).sum();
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
        if self.name.is_none() {
            notes.push(CropNote::NoName);
        }
        notes
    }

    fn copying_note(&self) -> Option<CropNote> {
        let series = &self.series;
        let stretches = series.copies.chunk_by(|a, b| a.rows.end == b.rows.start);
        let gaps: Vec<Days> =
            stretches.map(|run| series.days(run[0].rows.start..run[run.len() - 1].rows.end)).collect();
        if gaps.is_empty() {
            return None;
        }
        let copied = series.columns().into_iter().filter(|column| column.is_copied.contains(&true));
        Some(CropNote::Copied {
            variables: copied.map(|column| column.variable).collect(),
            days: gaps.iter().copied().map(day_count).sum(),
            all_days: series.dates.len(),
            gaps: Few::of(gaps.into_iter()),
        })
    }
}

fn day_count((first, last): Days) -> usize {
    (last.serial() - first.serial() + 1) as usize
}

/// The days of `rows` before `kept`, and those after.
fn days_outside(rows: &[FilledRow], (first, last): Days) -> Vec<Days> {
    let before = &rows[..rows.partition_point(|row| row.date < first)];
    let after = &rows[rows.partition_point(|row| row.date <= last)..];
    [before, after].into_iter().filter_map(|rows| Some((rows.first()?.date, rows.last()?.date))).collect()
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
