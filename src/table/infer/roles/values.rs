//! What the features ask of the values of a column that may be weather: whether they suit the site and the others.

use std::collections::HashSet;

use super::sampled::Brightness;
use super::trial::Trial;
use crate::sample::{self, median, quantile, robust_range};
use crate::sun::{Geometry, Latitude};
use crate::table::infer::column::Candidate;
use crate::table::infer::numbers::Numbers;
use crate::table::infer::units::{Fit, Series};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{foreign_unit, split_brackets, weight};
use crate::terms::Variable::{self, *};
use crate::terms::{Date, Meaning, Role, Scale, Unit};

/// Days enough for a rank correlation to be trusted against a name.
const MANY_DAYS: usize = 30;
/// Hours of sunshine that few days pass, outside the polar summer.
const LONGEST_SUNSHINE: f64 = 16.5;

impl Trial<'_> {
    fn numbers(&self) -> &Numbers {
        self.numbers.get_or_init(|| self.table.numbers(self.at, self.role()))
    }

    fn values(&self) -> &[f64] {
        &self.numbers().values
    }

    /// A label has no units to be judged in, and no feature asks for its series.
    fn series(&self) -> Series<'_> {
        self.table.series(self.role().variable().unwrap_or(Radiation), self.values())
    }

    pub fn has_values(&self) -> bool {
        sample::count(self.values()) > 0
    }

    pub fn has_many_days(&self) -> bool {
        !self.table.is_monthly() && sample::count(self.values()) >= MANY_DAYS
    }

    pub fn is_mostly_blank(&self) -> bool {
        5 * sample::count(self.values()) < self.values().len()
    }

    /// Under a clear name, cells that are not numbers are slips to be named, unless they are words or times.
    pub fn is_text(&self) -> bool {
        let is_word = |text: &str| text.starts_with(char::is_alphabetic) && text.len() > 1 && !cell::is_missing(text);
        let is_prose = |text: &str| is_word(text) || text.contains(':') || cell::kind(text) == Kind::Date;
        self.numbers().unreadable.len() > sample::count(self.values())
            && (self.weight() < weight::NAME || self.is_mostly(is_prose))
    }

    fn is_typical(&self) -> bool {
        *self.is_typical.get_or_init(|| self.series().is_typical())
    }

    pub fn suits(&self) -> bool {
        let Some(variable) = self.role().variable().filter(|_| self.has_values()) else { return false };
        let is_by_the_day = matches!(variable, Radiation | Sunshine | Rain | H0 | DayLength);
        match self.candidate.meaning.unit.or_else(|| self.stated_unit()) {
            _ if foreign_unit(variable, &self.column().words()).is_some() => false,
            _ if self.table.are_hours && variable == Radiation && !self.is_named() => self.has_nights(),
            _ if is_by_the_day && !self.table.are_whole_days => self.series().could_be_hours(),
            Some(unit) if !self.is_named() && !self.is_slight() && self.series().fit(unit) == Fit::Suits => true,
            _ => self.is_typical(),
        }
    }

    pub fn belies_stated_unit(&self) -> bool {
        let Some(unit) = self.stated_unit().filter(|_| self.table.are_whole_days) else { return false };
        [Some(unit), unit.as_total()].into_iter().flatten().all(|unit| self.series().fit(unit) != Fit::Suits)
    }

    /// The values do not suit what the provider says, but do suit what the name says.
    pub fn values_deny_provider(&self) -> bool {
        let suits_name = |other: &Candidate| {
            let trial = Trial::new(self.table, self.columns, self.at, other);
            !other.is_providers() && trial.is_named() && trial.suits()
        };
        self.is_claim_to_weather()
            && self.section().provider.headers.is_none()
            && self.has_many_days()
            && self.column().candidates.iter().any(suits_name)
            && !self.suits()
    }

    fn witness(&self) -> Option<&Brightness> {
        let is_other =
            |witness: &&Brightness| witness.column != self.at && Some(witness.variable) != self.role().variable();
        self.table.brightness.iter().find(is_other)
    }

    /// The rank correlation with the brightness that another column tells. It is not worked out, and is 0, for a full
    /// name whose values suit it.
    pub fn agreement(&self) -> f64 {
        *self.agreement.get_or_init(|| match (self.witness(), self.role().variable()) {
            _ if self.weight() >= weight::NAME && self.suits() => 0.0,
            (Some(witness), Some(variable)) => witness.rank_correlation(self.table, variable, self.values()),
            _ => 0.0,
        })
    }

    /// From month to month, only radiation is sure to follow the brightness.
    pub fn is_telling(&self) -> bool {
        !self.table.is_monthly() || self.role().variable() == Some(Radiation)
    }

    pub fn is_sunshine_all_day(&self) -> bool {
        let sunshine = Role::Weather(Sunshine);
        let is_in_hours = |own: &Candidate| own.meaning == Meaning::of(sunshine) && own.weight > weight::HINT;
        if !self.column().candidate(sunshine).is_some_and(is_in_hours) {
            return false;
        }
        let is_whole_day = |unit: Unit| {
            let shares = self.table.series(Sunshine, self.values()).shares(unit);
            let quartiles = [0.25, 0.75].map(|share| quantile(shares.iter().copied(), share));
            sample::count(&shares) >= 6 && quartiles.iter().all(|quartile| (0.97..1.06).contains(quartile))
        };
        self.series().knows_sun()
            && [Scale::Hours, Scale::Minutes, Scale::Seconds].map(Unit::of).into_iter().any(is_whole_day)
    }

    /// Single readings have a decimal or none, where the table's own means have many; and no climate has days whose
    /// range is as wide as that of a month's extremes in most.
    pub(super) fn looks_like_months_extreme(&self) -> bool {
        const WIDEST_DAILY_RANGE: f64 = 21.0;
        let named = |variable: Variable| self.table.named_values(self.columns, variable, weight::SYMBOL);
        let is_finer_than = |step: f64, values: &[f64]| {
            let is_fine = |value: &&f64| (*value / step - (*value / step).round()).abs() > 1e-3;
            2 * values.iter().filter(is_fine).count() > sample::count(values)
        };
        let Some(((_, high), (_, low))) = named(Tmax).zip(named(Tmin)) else { return false };
        let is_beside_means = named(MeanTemperature).is_some_and(|(_, means)| is_finer_than(0.005, &means));
        let range = median(high.iter().zip(&low).map(|(high, low)| high - low));
        let is_celsius =
            self.stated_unit().is_none_or(|unit| unit == Unit::of(Scale::Celsius)) && robust_range(&high).1 <= 52.0;
        let claimants = self.columns.iter().filter(|column| column.candidate(self.role()).is_some()).count();
        claimants == 1
            && is_celsius
            && !is_finer_than(0.01, self.values())
            && range > if is_beside_means { 0.6 * WIDEST_DAILY_RANGE } else { WIDEST_DAILY_RANGE }
    }

    /// Of months, whether it lies further out than another column with its role on nearly every row.
    pub fn lies_beyond_rival(&self) -> bool {
        let outwards = match self.role() {
            Role::Weather(Tmax) if self.table.is_monthly() => 1.0,
            Role::Weather(Tmin) if self.table.is_monthly() => -1.0,
            _ => return false,
        };
        let lies_beyond = |other: usize| {
            let others = self.table.values(other, self.role());
            let gaps = self.values().iter().zip(others).map(|(own, other)| outwards * (own - other));
            quantile(gaps.clone(), 0.1) > 0.5 && median(gaps) < 15.0
        };
        self.columns.all_with(|role| role == self.role()).into_iter().any(lies_beyond)
    }

    /// Most months with days of over twelve hours have none.
    pub fn has_sunless_summer(&self) -> bool {
        if !self.is_claim_to(&[Role::Weather(Sunshine)]) || !self.table.is_monthly() {
            return false;
        }
        let months = self.values().iter().zip(&self.table.rows.day_length);
        median(months.filter(|(_, day)| **day > 12.0).map(|(&value, _)| value)) == 0.0
    }

    /// Even a record of the daylight alone has its dawns.
    pub fn is_never_dim(&self) -> bool {
        if !self.table.are_hours || !self.is_claim_to(&[Role::Weather(Radiation)]) {
            return false;
        }
        let (low, high) = robust_range(self.values());
        sample::count(self.values()) > 100 && low > 0.1 * high && high <= 100.0
    }

    /// A few codes, such as −1 for a trace, do not count.
    pub fn is_rain_below_zero(&self) -> bool {
        if !self.is_claim_to(&[Role::Weather(Rain)]) {
            return false;
        }
        let below: HashSet<u64> =
            self.values().iter().filter(|&&value| value < -0.05).map(|own| own.to_bits()).collect();
        below.len() > 5
    }

    pub fn is_of_the_sun(&self) -> bool {
        matches!(self.role(), Role::Weather(H0 | DayLength)) && self.table.are_whole_days && self.has_values()
    }

    /// Whether H₀ or N keeps its proportion to the sun's at any latitude, since the one in use may be wrong.
    pub fn suits_some_latitude(&self) -> bool {
        const ROWS: usize = 24;
        const GREATEST_SPREAD: f64 = 1.25;
        let rows = self.values().iter().zip(&self.table.rows.dates).step_by(self.values().len() / ROWS + 1);
        let suits = |latitude: Latitude| {
            let ratio = |(value, date): (&f64, &Date)| {
                let sun = Geometry::default().sun(latitude, date.day_of_year() as u32);
                value / if self.is(Role::Weather(H0)) { sun.h0 } else { sun.day_length }
            };
            let [low, high] = [0.2, 0.8].map(|share| quantile(rows.clone().map(ratio), share));
            high.is_nan() || (low > 0.0 && high < GREATEST_SPREAD * low)
        };
        (-40..=40).filter_map(|step| Latitude::new(2.0 * f64::from(step)).ok()).any(suits)
    }

    pub fn counts_days(&self) -> bool {
        let slack = if self.table.is_monthly() { 16.0 } else { 0.0 };
        let is_day = |(value, date): &(&f64, &Date)| (*value - date.day_of_year()).abs() <= slack;
        let (values, dates) = (self.values(), &self.table.rows.dates);
        let days = values.iter().zip(dates).filter(is_day).count();
        values.len() > 3 && 5 * days >= 4 * values.len() && robust_range(values).1 > 24.0
    }

    pub fn counts_rows(&self) -> bool {
        let is_share = |own: &Candidate| own.meaning.unit.is_some_and(|unit| unit.is_share());
        let rises = self.values().windows(2).filter(|pair| pair[1] > pair[0] && pair[1].fract() == 0.0).count();
        let goes_by_ones = rises > 5 && self.values().windows(2).all(|pair| pair[1] <= pair[0] + 1.0);
        (goes_by_ones || self.column().candidates.iter().any(is_share))
            && rises > 0
            && 5 * (rises + 1) >= 4 * self.values().len()
    }

    /// `None` unless it is one of two columns called n, whose case may have been lost.
    pub fn is_shorter_n(&self) -> Option<bool> {
        let is_n = |at: &usize| split_brackets(&self.columns[*at].header).0.eq_ignore_ascii_case("n");
        if !is_n(&self.at) {
            return None;
        }
        let both: Vec<usize> = self.columns.unsettled().into_iter().filter(is_n).collect();
        let [first, second] = both[..] else { return None };
        let hours = |at: usize| median(self.table.values(at, Role::Weather(Sunshine)));
        Some((hours(first) <= hours(second)) == (self.at == first))
    }

    pub fn role_in_pair(&self) -> Option<Role> {
        let place = self.table.pair?.iter().position(|&at| at == self.at)?;
        Some(Role::Weather([Tmax, Tmin][place]))
    }

    pub fn pair_differs_by_case(&self) -> bool {
        self.table
            .pair
            .is_some_and(|[high, low]| self.columns[high].header.eq_ignore_ascii_case(&self.columns[low].header))
    }

    /// Nothing speaks for the role here, and no other column is likely to have it.
    pub fn is_unknown(&self) -> bool {
        self.table.unknown.contains(&self.at)
            && !self.is_called(self.role())
            && self.role().variable().is_some_and(|variable| self.table.sought.contains(&variable))
            && !self.has_foreign_unit()
    }

    pub fn has_nights(&self) -> bool {
        self.table.are_hours && self.series().has_nights()
    }

    pub fn is_all_there_is(&self) -> bool {
        self.table.has_one_unknown_alone() && self.is_unknown() && self.table.are_whole_days && self.is_typical()
    }

    /// By its values alone, among other columns.
    pub fn could_be(&self, variable: Variable) -> bool {
        self.is(Role::Weather(variable))
            && !self.table.has_one_unknown_alone()
            && self.is_unknown()
            && self.table.are_whole_days
            && self.is_typical()
    }

    pub fn follows_brightness_or_h0(&self) -> bool {
        self.agreement() > 0.4 || (self.agreement() >= 0.0 && self.series().follows_h0() == Some(true))
    }

    pub fn meets_clear_sky(&self, least_agreement: f64) -> bool {
        self.agreement() >= least_agreement && self.series().meets_clear_sky()
    }

    /// Day by day, and more closely than anything but sunshine and radiation follow each other.
    pub fn tracks(&self, variable: Variable) -> bool {
        self.has_many_days()
            && self.witness().is_some_and(|witness| witness.variable == variable)
            && self.agreement() > 0.9
    }

    pub fn follows_clearness(&self) -> bool {
        let is_direct = self.witness().is_some_and(|witness| matches!(witness.variable, Radiation | Cloud));
        let is_like_sunshine = self.has_sunless_days() || (self.table.is_monthly() && self.is_like_hours());
        (is_direct && self.agreement() > 0.8) || (is_like_sunshine && self.agreement() > 0.4)
    }

    pub fn is_like_hours(&self) -> bool {
        let (low, high) = robust_range(self.values());
        high <= LONGEST_SUNSHINE && (self.table.is_monthly() || low < 0.25 * high)
    }

    pub fn has_sunless_days(&self) -> bool {
        self.is_like_hours() && robust_range(self.values()).0 == 0.0
    }
}
