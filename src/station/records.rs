//! A site and its rows of values.

use super::site::Site;
use crate::notice::{Flag, WindColumn};
use crate::sun::{Almanac, Geometry};
use crate::terms::{Cadence, Date, Step, Variable};

/// A column beyond the standard variables.
#[derive(Debug, Clone, PartialEq, serde::Serialize, serde::Deserialize)]
pub(crate) struct Extra {
    /// Its header, without the unit.
    pub name: String,
    pub values: Vec<f64>,
    /// True for a ready-made estimate of radiation, in MJ/m² per day.
    pub is_estimate: bool,
    /// False where the station holds it as a variable: it is kept only for formulas that know it by its header.
    pub is_listed: bool,
}

/// What evapotranspiration must say of the columns that it draws on, since the reader asks nothing about them.
#[derive(Debug, Clone, Default)]
pub(crate) struct WaterColumns {
    pub wind: Option<WindColumn>,
    /// The humidity's header, if that names an hour of the day.
    pub humidity_at_one_hour: Option<String>,
    /// Those that were given, but not in any unit that could be right.
    pub unread: Vec<Variable>,
}

/// One site's records, in date order with no date twice.
#[derive(Debug, Clone)]
pub struct Station {
    pub(crate) site: Site,
    pub(crate) dates: Vec<Date>,
    pub(crate) columns: [Vec<f64>; Variable::COUNT],
    pub(crate) extras: Vec<Extra>,
    /// The cells that failed a quality check and that the user has not vouched for.
    pub(crate) flags: Vec<Flag>,
    /// How H₀ was computed; `None` when it is the table's own, or unknown.
    pub(crate) geometry: Option<Geometry>,
    /// H₀ is unknown and stands as 1, so that radiation is K.
    pub(crate) is_in_clearness: bool,
    pub(crate) water_columns: WaterColumns,
}

impl Station {
    pub(crate) fn blank(site: Site, dates: Vec<Date>) -> Self {
        let columns = std::array::from_fn(|_| vec![f64::NAN; dates.len()]);
        Self {
            site,
            dates,
            columns,
            extras: Vec::new(),
            flags: Vec::new(),
            geometry: None,
            is_in_clearness: false,
            water_columns: WaterColumns::default(),
        }
    }

    /// Twelve months with nothing but H₀ and N, which a latitude alone gives.
    pub fn without_records(site: Site, geometry: Geometry) -> Self {
        let mut station = Self::blank(site, Date::twelve_months());
        station.compute_sun(geometry);
        station
    }

    /// The same records at a site whose longitude is unknown, so that no model rests on the atlas.
    #[doc(hidden)]
    pub fn without_longitude(mut self) -> Self {
        self.site.longitude = None;
        self
    }

    /// Where it stands.
    pub fn site(&self) -> &Site {
        &self.site
    }

    /// The date of each row.
    pub fn dates(&self) -> &[Date] {
        &self.dates
    }

    pub(crate) fn cadence(&self) -> Cadence {
        self.dates.first().map_or(Cadence::Month, |date| date.cadence())
    }

    /// Whether its rows are days or longer.
    pub fn step(&self) -> Step {
        self.dates.first().map_or(Step::Monthly, |date| date.step())
    }

    /// One value a row, NaN where it is missing.
    pub fn values(&self, variable: Variable) -> &[f64] {
        &self.columns[variable as usize]
    }

    pub(crate) fn set(&mut self, variable: Variable, values: Vec<f64>) {
        self.columns[variable as usize] = values;
    }

    pub(crate) fn len(&self) -> usize {
        self.dates.len()
    }

    pub(crate) fn has(&self, variable: Variable) -> bool {
        self.values(variable).iter().any(|value| value.is_finite())
    }

    /// Whether it has radiation, or with no latitude the clearness index.
    pub(crate) fn is_measured(&self) -> bool {
        self.has(Variable::Radiation) || self.has(Variable::Clearness)
    }

    /// Whether models get anything from a variable: a range or a mean gives nothing beside both extremes.
    pub(crate) fn uses(&self, variable: Variable) -> bool {
        let follows_from_extremes = matches!(variable, Variable::TemperatureRange | Variable::MeanTemperature);
        self.has(variable) && !(follows_from_extremes && self.has_extremes())
    }

    pub(crate) fn has_extremes(&self) -> bool {
        self.has(Variable::Tmax) && self.has(Variable::Tmin)
    }

    pub(crate) fn listed_extras(&self) -> impl Iterator<Item = &Extra> {
        self.extras.iter().filter(|extra| extra.is_listed)
    }

    pub(crate) fn row_of(&self, date: Date) -> Option<usize> {
        self.dates.binary_search(&date).ok()
    }

    pub(crate) fn years(&self) -> Vec<i32> {
        let mut years: Vec<i32> = self.dates.iter().filter_map(|date| date.year()).collect();
        years.dedup();
        years
    }

    /// K = H/H₀; missing in polar night.
    pub(crate) fn clearness(&self) -> Vec<f64> {
        let rows = self.values(Variable::Radiation).iter().zip(self.values(Variable::H0));
        rows.map(|(h, &h0)| if h0 > 0.0 { h / h0 } else { f64::NAN }).collect()
    }

    /// Whether K means anything on a row. In twilight it is a small number over a smaller one.
    pub(crate) fn shows_clearness(&self, row: usize) -> bool {
        const LEAST_H0: f64 = 1.0;
        self.values(Variable::H0)[row] >= LEAST_H0
    }

    /// Fills H₀ and N from the latitude, if there is one.
    pub(crate) fn compute_sun(&mut self, geometry: Geometry) {
        let Some(latitude) = self.site.latitude else { return };
        let almanac = Almanac::new(latitude, geometry);
        let (h0, day_length) = self.dates.iter().map(|date| date.sun(&almanac)).unzip();
        self.set(Variable::H0, h0);
        self.set(Variable::DayLength, day_length);
        self.geometry = Some(geometry);
    }

    /// Puts a table's own H₀ or N in place of the latitude's.
    pub(crate) fn take_own_sun(&mut self, variable: Variable, values: Vec<f64>) {
        self.set(variable, values);
        self.geometry = None;
    }

    /// Gives a value to each row that lacks `variable`.
    pub(crate) fn complete(&mut self, variable: Variable, value: impl Fn(&Self, usize) -> f64) {
        let known = self.values(variable).iter().enumerate();
        let values = known.map(|(row, &known)| if known.is_nan() { value(self, row) } else { known }).collect();
        self.set(variable, values);
    }

    /// Takes n/N for each row: as hours where N is known, and else as it is.
    pub(crate) fn take_relative_sunshine(&mut self, shares: Vec<f64>) {
        if self.has(Variable::DayLength) {
            self.complete(Variable::Sunshine, |station, row| shares[row] * station.values(Variable::DayLength)[row]);
        } else {
            self.set(Variable::RelativeSunshine, shares);
        }
    }

    /// Takes K for each row: as radiation where H₀ is known, and else as it is.
    pub(crate) fn take_clearness(&mut self, shares: Vec<f64>) {
        if self.has(Variable::H0) {
            self.complete(Variable::Radiation, |station, row| shares[row] * station.values(Variable::H0)[row]);
        } else {
            self.set(Variable::Clearness, shares);
        }
    }

    /// Lets equations in K be fitted to a station that has K and no H₀.
    pub(crate) fn measure_in_clearness(&mut self) {
        self.set(Variable::Radiation, self.values(Variable::Clearness).to_vec());
        self.set(Variable::H0, vec![1.0; self.len()]);
        self.extras.retain(|extra| !extra.is_estimate);
        self.is_in_clearness = true;
    }

    /// The same site on other dates, with each column made from this one's.
    pub(super) fn resampled(&self, dates: Vec<Date>, resample: impl Fn(&[f64]) -> Vec<f64>) -> Self {
        let extra = |extra: &Extra| Extra {
            name: extra.name.clone(),
            values: resample(&extra.values),
            is_estimate: extra.is_estimate,
            is_listed: extra.is_listed,
        };
        let mut station = Self {
            columns: self.columns.each_ref().map(|column| resample(column)),
            extras: self.extras.iter().map(extra).collect(),
            water_columns: self.water_columns.clone(),
            ..Self::blank(self.site.clone(), dates)
        };
        if let Some(geometry) = self.geometry {
            station.compute_sun(geometry);
        }
        station
    }

    /// As [`Self::by_calendar_month`], but NaN for a month that has fewer than `least_days` days over all the years.
    pub(crate) fn typical_months(&self, values: &[f64], least_days: usize) -> [f64; 12] {
        let counts = self.sums_by_calendar_month(values).map(|(_, count)| count as usize);
        let least = if self.cadence() == Cadence::Month { 1 } else { least_days };
        let means = self.by_calendar_month(values);
        std::array::from_fn(|month| if counts[month] >= least { means[month] } else { f64::NAN })
    }

    /// The mean of `values`, one a row, in each calendar month.
    pub(crate) fn by_calendar_month(&self, values: &[f64]) -> [f64; 12] {
        self.sums_by_calendar_month(values).map(|(sum, count)| sum / count)
    }

    /// With the number of rows in each, or of days where the rows are periods.
    fn sums_by_calendar_month(&self, values: &[f64]) -> [(f64, f64); 12] {
        let mut sums = [(0.0, 0.0); 12];
        for (date, value) in self.dates.iter().zip(values).filter(|(_, value)| value.is_finite()) {
            for (month, weight) in date.months() {
                let (sum, count) = &mut sums[month.month() as usize - 1];
                (*sum, *count) = (*sum + value * weight as f64, *count + weight as f64);
            }
        }
        sums
    }
}
