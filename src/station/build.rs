//! A station from a program's own numbers.

use super::flags::flag_cells;
use super::records::Station;
use super::site::Site;
use crate::sample;
use crate::sun::Geometry;
use crate::terms::{Date, Variable};

/// Why some numbers do not make a station.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum StationError {
    #[error("There are no dates.")]
    NoDates,
    #[error("The date {date} is there twice.")]
    RepeatedDate { date: Date },
    #[error("The dates {first} and {other} are not alike. All must be days, months of some year, or months of none.")]
    UnlikeDates { first: Date, other: Date },
    #[error("There are two columns of {}.", .variable.name())]
    RepeatedVariable { variable: Variable },
    #[error("The column of {} has {values} values for {dates} dates. Give NaN for a missing one.", .variable.name())]
    WrongLength { variable: Variable, values: usize, dates: usize },
    #[error("The value of {} for {date} is infinite. Give NaN for a missing one.", .variable.name())]
    Infinite { variable: Variable, date: Date },
}

impl Station {
    /// A station from its dates, in any order, and for each variable one value a date.
    ///
    /// Values are in [the standard units](Variable), with NaN for a missing one; a month holds its daily mean.
    /// H₀ and N follow from the site's latitude and `geometry`, unless they are among the columns. Impossible values
    /// are flagged as the reader flags them, and models skip them: see [`Self::warnings`].
    ///
    /// ```
    /// use clearness::station::{Date, Site, Station, Variable};
    /// use clearness::sun::Geometry;
    ///
    /// // FAO-56, example 10: Rio de Janeiro on 15 May.
    /// let dates = [Date::day(2001, 5, 15).expect("May has a 15th")];
    /// let columns = [(Variable::Sunshine, [7.1])];
    /// let station = Station::from_records(Site::at_latitude(-22.9)?, Geometry::default(), &dates, &columns)?;
    /// assert_eq!(format!("{:.1}", station.values(Variable::H0)[0]), "25.1");
    /// # Ok::<(), Box<dyn std::error::Error>>(())
    /// ```
    ///
    /// # Errors
    ///
    /// If there are no dates, a date or a variable is there twice, days and months are mixed, a column is not as long
    /// as the dates, or a value is infinite.
    pub fn from_records(
        site: Site,
        geometry: Geometry,
        dates: &[Date],
        columns: &[(Variable, impl AsRef<[f64]>)],
    ) -> Result<Self, StationError> {
        let rows = rows_by_date(dates)?;
        let mut station = Self::blank(site, rows.iter().map(|&row| dates[row]).collect());
        station.compute_sun(geometry);
        let (mut relative_sunshine, mut clearness) = (None, None);
        for (index, &(variable, ref values)) in columns.iter().enumerate() {
            if columns[..index].iter().any(|earlier| earlier.0 == variable) {
                return Err(StationError::RepeatedVariable { variable });
            }
            check_column(variable, values.as_ref(), dates)?;
            let values = sample::pick(values.as_ref(), &rows);
            match variable {
                Variable::RelativeSunshine => relative_sunshine = Some(values),
                Variable::Clearness => clearness = Some(values),
                Variable::H0 | Variable::DayLength => station.take_own_sun(variable, values),
                _ => station.set(variable, values),
            }
        }
        if let Some(shares) = relative_sunshine {
            station.take_relative_sunshine(shares);
        }
        if let Some(shares) = clearness {
            station.take_clearness(shares);
        }
        station.flags = flag_cells(&station);
        Ok(station)
    }
}

/// The places of the dates, from the earliest to the latest.
fn rows_by_date(dates: &[Date]) -> Result<Vec<usize>, StationError> {
    let &first = dates.first().ok_or(StationError::NoDates)?;
    if let Some(&other) = dates.iter().find(|date| !date.is_like(first)) {
        return Err(StationError::UnlikeDates { first, other });
    }
    let mut rows: Vec<usize> = (0..dates.len()).collect();
    rows.sort_by_cached_key(|&row| dates[row]);
    match rows.windows(2).find(|pair| dates[pair[0]] == dates[pair[1]]) {
        Some(pair) => Err(StationError::RepeatedDate { date: dates[pair[0]] }),
        None => Ok(rows),
    }
}

fn check_column(variable: Variable, values: &[f64], dates: &[Date]) -> Result<(), StationError> {
    if values.len() != dates.len() {
        return Err(StationError::WrongLength { variable, values: values.len(), dates: dates.len() });
    }
    match values.iter().position(|value| value.is_infinite()) {
        Some(row) => Err(StationError::Infinite { variable, date: dates[row] }),
        None => Ok(()),
    }
}
