//! The one table of features by which roles and units are weighed.
//!
//! A role starts with the weight of the words that name it, from 8 for the quantity's name down to 1 for a letter's rare
//! meaning. Each feature that holds adds its own, and [`Confidence`](super::decision::Confidence) says what the sum is
//! worth. The parts are applied in the order in which they stand, so each can look at the sums so far.

use super::decision::Feature;
use super::roles::{RoleFeature, Trial};
use super::units::{Fit, UnitFeature, UnitTrial};
use crate::table::source::cell::Kind;
use crate::table::source::clock::says_utc;
use crate::table::vocabulary::{Concept, weight};
use crate::terms::Role::{self, Weather};
use crate::terms::Scale::*;
use crate::terms::Variable::*;
use crate::terms::{Scale, Unit, is_weekday};

const fn role(weight: i32, name: &'static str, holds: fn(&Trial) -> bool) -> RoleFeature {
    Feature { weight, name, holds }
}

const fn unit(weight: i32, name: &'static str, holds: fn(&UnitTrial) -> bool) -> UnitFeature {
    Feature { weight, name, holds }
}

/// More than any words and values together, unless one of them contradicts it.
pub const PROVIDER: i32 = 20;
const RULED_OUT: i32 = -50;

/// What a header's unit and the provider say of the weather.
pub const OF_WORDS: &[RoleFeature] = &[
    role(2, "a symbol, in one of its units", |t| (1..weight::NAME).contains(&t.weight()) && t.has_own_unit()),
    role(-4, "a symbol, in another quantity's unit", |t| t.weight() < weight::NAME && t.has_anothers_unit()),
    role(2, "no name, but energy on an area", |t| t.is(Weather(Radiation)) && t.has_only_energy_unit()),
    role(3, "no name, but oktas", |t| t.has_only_unit(Cloud, Oktas)),
    role(0, "no name, but millimetres", |t| t.has_only_unit(Rain, Millimetres)),
    role(0, "no name, but hours", |t| t.has_only_unit(Sunshine, Hours)),
    role(0, "no name, but per cent", |t| t.has_only_unit(Humidity, HumidityPercent)),
    role(RULED_OUT, "the provider's, against the header's unit", |t| t.is_providers() && t.header_denies_provider()),
    role(RULED_OUT, "not in the provider's full list", |t| t.weight() < weight::NAME && t.is_unlisted_weather()),
];

/// Columns whose names say when or where. A name is not enough: the cells must be of that kind.
pub const OF_LABELS: &[RoleFeature] = &[
    role(RULED_OUT, "more plainly a name of the weather", |t| t.is_label() && t.is_named_rather_as_weather()),
    role(9, "called a date, but years", |t| t.is(Role::Year) && t.is_called(Role::Date) && t.holds_years()),
    role(9, "called a year, but dates", |t| t.is(Role::Date) && t.is_called(Role::Year) && t.alone_dates_rows()),
    role(9, "called a date, but times", |t| t.is(Role::Hour) && t.is_called(Role::Date) && t.holds_times_of_day()),
    role(9, "called an hour, but dates", |t| t.is(Role::Date) && t.is_called(Role::Hour) && t.gives_whole_dates()),
    role(10, "mm after the hour", |t| t.is(Role::Minute) && t.is_minutes_after_hours()),
    role(9, "called a day, but weekdays", |t| t.is(Role::Ignore) && t.is_called(Role::Day) && t.is_mostly(is_weekday)),
    role(9, "a new station on every row", |t| t.is(Role::Ignore) && t.is_called(Role::Station) && t.never_repeats()),
    role(-9, "words for dates", |t| t.is_claim_to(&[Role::Date]) && t.holds_words() && !t.is_plainly_first()),
    role(-9, "a span of years for dates", |t| t.is_claim_to(&[Role::Date]) && t.holds_spans_of_years()),
    role(-9, "2017.01 beside years and months", |t| t.is_claim_to(&[Role::Date]) && t.repeats_years_and_months()),
    role(-9, "no times for hours", |t| t.is_claim_to(&[Role::Hour]) && !t.could_be_hours()),
    role(-9, "minutes past 59", |t| t.is_claim_to(&[Role::Minute]) && !t.is_between(0, 59)),
    role(-9, "months past 12", |t| t.is_claim_to(&[Role::Month]) && t.is_no_month() && !t.gives_whole_dates()),
    role(-9, "weeks or dekads past 53", |t| t.is_claim_to(&[Role::Week, Role::Dekad]) && t.is_between(54, 2200)),
    role(-9, "fractions for a count", |t| t.is_claim_to(COUNTED) && t.is_fractional() && !t.gives_whole_dates()),
    // The sun has an elevation too, and a cloud a height.
    role(-9, "an elevation that changes often", |t| t.is_claim_to(&[Role::Elevation]) && t.changes_often()),
];

const COUNTED: &[Role] = &[Role::Month, Role::Week, Role::Dekad, Role::Day, Role::DayOfYear, Role::Station];

pub const TELLS_STATIONS_APART: &str = "tells apart the rows of one date";

/// Columns that say when or where under any name, for a role that no name has taken.
pub const OF_UNNAMED_LABELS: &[RoleFeature] = &[
    role(RULED_OUT, "all of its name is of a quantity", |t| {
        t.is_named_as_quantity() && !t.is(Role::Day) && !t.runs_dates_together()
    }),
    role(4, "spelt as dates", |t| t.is(Role::Date) && t.spells_lacking_dates()),
    role(4, "month names beside days", |t| t.is(Role::Month) && t.spells_lacking_months()),
    role(4, "Roman numerals that run to VII", |t| t.is(Role::Month) && t.lacks(Role::Date) && t.counts_in_roman()),
    role(4, "years beside the other pieces", |t| t.is(Role::Year) && t.holds_lacking_years()),
    role(4, "counts to 12 beside years", |t| t.is(Role::Month) && t.counts_beside(Role::Year, 1..=12)),
    role(4, "counts to 31 beside months", |t| t.is(Role::Day) && t.counts_beside(Role::Month, 2..=31)),
    role(5, "counts to 36 beside years", |t| t.is(Role::Dekad) && t.counts_beside(Role::Year, 36..=36)),
    role(4, "counts to 53 beside years", |t| t.is(Role::Week) && t.counts_beside(Role::Year, 32..=53)),
    role(4, "counts to 366 beside years", |t| t.is(Role::DayOfYear) && t.counts_beside(Role::Year, 54..=366)),
    role(4, "even times after dates that repeat", |t| t.is(Role::Hour) && t.holds_times_after_dates()),
    role(4, TELLS_STATIONS_APART, |t| t.is(Role::Station) && t.tells_rows_apart()),
    role(4, "holds the station asked for", |t| t.is(Role::Station) && t.is_few_names() && t.holds_wanted_station()),
];

pub const MONTHS_EXTREME: &str = "a month's extreme for its mean";

/// What the values say of each claim to be weather. A clear name stands against its values, which are then asked about
/// as being in some other unit.
pub const OF_VALUES: &[RoleFeature] = &[
    role(RULED_OUT, "words for numbers", |t| t.is_claim_to_weather() && t.is_text()),
    role(2, "values that suit the site", |t| t.is_claim_to_weather() && t.suits() && !t.is_months_extreme()),
    role(-3, "a hint that its values do not suit", |t| t.is_hint() && t.has_values() && !t.suits()),
    role(1, "rises with the brightness", |t| t.is_claim_to_weather() && t.suits() && t.agreement() >= 0.25),
    role(1, "rises closely with the brightness", |t| t.is_claim_to_weather() && t.suits() && t.agreement() >= 0.8),
    role(-3, "a hint that falls with the brightness", |t| t.is_hint() && t.is_telling() && t.agreement() < 0.0),
    role(-4, "a name that falls with the brightness", |t| t.is_named() && t.has_many_days() && t.agreement() < -0.6),
    role(-6, MONTHS_EXTREME, |t| t.is_months_extreme()),
    role(RULED_OUT, "one reading for the day's mean", |t| t.is(Weather(MeanTemperature)) && t.is_daily_reading()),
    // Not even a desert has the sun for all of N, as a table of "hours of sun" from sunrise to sunset does.
    role(-6, "sunshine all day", |t| t.is(Weather(Sunshine)) && t.is_sunshine_all_day()),
    role(RULED_OUT, "radiation as long as the day", |t| t.is(Weather(Radiation)) && t.is_sunshine_all_day()),
    role(-4, "a symbol for sunshine, with sunless summers", |t| t.weight() < weight::NAME && t.has_sunless_summer()),
    role(-6, "a symbol for radiation, in hours never dim", |t| t.weight() < weight::NAME && t.is_never_dim()),
    role(-6, "a symbol for rain, often below zero", |t| t.weight() < weight::NAME && t.is_rain_below_zero()),
    role(-6, "the sun's at no latitude", |t| t.is_named() && t.is_of_the_sun() && !t.suits_some_latitude()),
    role(RULED_OUT, "the provider's, against the values", |t| t.is_providers() && t.values_deny_provider()),
    role(20, "an n that counts the days", |t| t.is(Role::DayOfYear) && t.is_letter_for_sunshine() && t.counts_days()),
    role(20, "an S/N or N° that counts the rows", |t| {
        t.is(Role::Ignore) && t.is_letter_for_sunshine() && t.counts_rows() && !t.counts_days()
    }),
];

pub const SHORTER_N: &str = "the shorter of two columns called n";

/// What the other columns leave to be found. Values alone never make a role clear.
pub const OF_THE_REST: &[RoleFeature] = &[
    role(6, SHORTER_N, |t| t.is(Weather(Sunshine)) && t.is_shorter_n() == Some(true)),
    role(6, "the longer of two columns called n", |t| t.is(Weather(DayLength)) && t.is_shorter_n() == Some(false)),
    role(RULED_OUT, "neither n nor N", |t| t.is_shorter_n().is_some_and(|is_shorter| !t.is(role_of_n(is_shorter)))),
    // Spanish tables tell `TM` from `Tm` by case alone.
    role(6, "one of a pair that differ by case", |t| t.role_in_pair() == Some(t.role()) && t.pair_differs_by_case()),
    role(RULED_OUT, "one of a pair", |t| t.role_in_pair().is_some_and(|own| !t.is(own) || !t.pair_differs_by_case())),
    role(2, "the only numbers there are", |t| t.is_all_there_is()),
    role(1, "the only numbers, as radiation", |t| t.is(Weather(Radiation)) && t.is_all_there_is()),
    role(2, "hours that are dark by night", |t| t.is(Weather(Radiation)) && t.is_unknown() && t.has_nights()),
    role(2, "follows the brightness or H₀", |t| t.could_be(Radiation) && t.follows_brightness_or_h0()),
    role(1, "follows it closely", |t| t.could_be(Radiation) && (t.agreement() > 0.7 || t.meets_clear_sky(0.0))),
    role(1, "follows it day by day", |t| t.could_be(Radiation) && (t.tracks(Sunshine) || t.meets_clear_sky(0.3))),
    role(2, "follows the clearness", |t| t.could_be(Sunshine) && t.follows_clearness()),
    role(1, "follows it in hours", |t| t.could_be(Sunshine) && t.follows_clearness() && t.is_like_hours()),
    role(1, "follows it down to nothing", |t| t.could_be(Sunshine) && t.tracks(Radiation) && t.has_sunless_days()),
];

fn role_of_n(is_shorter: bool) -> Role {
    Weather(if is_shorter { Sunshine } else { DayLength })
}

/// Which of several columns with one role is taken. Equal sums are a question.
pub const AMONG_RIVALS: &[RoleFeature] = &[
    role(200, "the user's choice", |t| t.column().is_users()),
    role(40, "holds the station asked for", |t| t.is(Role::Station) && t.holds_wanted_station()),
    role(-20, "only a piece of a date", |t| t.is(Role::Date) && !t.gives_whole_dates()),
    role(-10, "one date for many rows", |t| t.is(Role::Date) && t.is_seldom_new()),
    role(-4, "UTC rather than local time", |t| t.is_label() && says_utc(&t.column().header)),
    role(-2, "a station's number rather than its name", |t| t.is(Role::Station) && t.is_of_kind(Kind::Number)),
    role(-100, "no values", |t| !t.is_label() && !t.has_values()),
    role(60, "the provider's", |t| !t.is_label() && t.is_providers()),
    role(-40, "not clear", |t| !t.is_label() && !t.is_clear()),
    role(-30, "in an unknown unit", |t| t.has_foreign_unit()),
    role(-25, "values that its unit does not suit", |t| t.belies_stated_unit()),
    role(-20, "a month's extreme", |t| t.table.is_monthly() && t.says(Concept::Superlative)),
    role(-6, "further out than a rival, month by month", |t| t.lies_beyond_rival() && !t.says(Concept::Measured)),
    role(-16, "a share rather than an amount", |t| t.is_share()),
    role(-12, "a level at one hour", |t| !t.is_label() && !t.is_amount() && t.names_time_of_day()),
    role(8, "a mean, where one is wanted", |t| t.wants_mean() && t.says(Concept::Mean)),
    role(6, "snow as well as rain", |t| t.is(Weather(Rain)) && t.says(Concept::Precipitation)),
    role(-5, "a day's mean for its total", |t| t.is_amount() && t.is_called_days_mean()),
    role(1, "called the day's total", |t| t.is_amount() && t.is_called_days_total()),
    role(-4, "mostly blank", |t| !t.is_label() && t.is_mostly_blank()),
    role(-3, "named only by a hint", |t| !t.is_label() && t.is_only_hinted_at()),
    role(2, "called measured or global", |t| t.says(Concept::Measured) || t.says(Concept::Global)),
    role(1, "at screen height", |t| t.is_temperature_at_two_metres()),
];

/// Units this near to the weightiest are asked about.
pub const UNIT_MARGIN: f64 = 1.0;
/// For radiation: the weight lost for each unit of the log of K by which it misses what is expected.
pub const MISFIT: f64 = 10.0;

/// Models write rain as a flux in kg/m² per second.
pub const RAIN_FLUX: Unit = Unit::multiple(86_400.0, Millimetres);
pub const TENTHS_OF_WIND: Unit = Unit::multiple(0.1, MetresPerSecond);

const ENERGIES: &[Scale] =
    &[Megajoules, KilowattHours, Watts, JoulesPerSquareCentimetre, WattHours, Kilojoules, Langleys];

/// The units that a table may use without saying so. One for which none of these speaks is not tried further.
pub const OF_UNSTATED_UNITS: &[UnitFeature] = &[
    unit(20, "a possible K", |u| u.is_of(Radiation) && u.is_ever_unstated() && u.gives_possible_clearness()),
    unit(8, "the latitude's H₀", |u| u.is_of(H0) && (u.is_any(ENERGIES) || u.is(MillimetresEvaporated)) && u.is_h0()),
    unit(4, "some latitude's H₀", |u| {
        u.is_of(H0) && u.is_any(ENERGIES) && (14.0..=50.0).contains(&u.converted_top())
    }),
    unit(10, "the other temperatures' unit", |u| u.series.temperatures == Some(u.unit)),
    unit(8, "from 200 to 335", |u| u.is(Kelvin) && u.could_be_kelvin()),
    unit(6, "over 125, or 45 apart", |u| u.is(TenthsOfCelsius) && (u.top > 125.0 || u.has_range_of_tenths())),
    unit(4, "over 52", |u| u.is(Fahrenheit) && u.top > 52.0),
    unit(2, "degrees", |u| u.is(Celsius)),
    unit(12, "hours beside tenths", |u| u.is(TenthsOfHour) && u.is_beside_tenths() && u.fills_days()),
    unit(10, "no day over 1", |u| u.is(FractionOfDay) && u.top > 0.0 && u.top <= 1.05 && !u.is_of_hours()),
    unit(7, "hundredths that stop at 59", |u| u.is_of(Sunshine) && u.is(HoursAndMinutes) && u.has_minutes()),
    unit(6, "no day over 24", |u| u.is(Hours) && u.top <= 24.0),
    unit(4, "per cent that fill the day", |u| u.is(PercentOfDay) && !u.is_of_hours() && u.fills_days()),
    unit(4, "a month's hours", |u| u.is_total_of(Hours) && u.fills_days()),
    unit(4, "whole tenths that fill the day", |u| u.is(TenthsOfHour) && u.could_be_tenths() && u.fills_days()),
    unit(4, "seconds, or a month's minutes", |u| (u.is(Seconds) || u.is_total_of(Minutes)) && u.fills_days()),
    // Minutes would fit most columns of hours or tenths, and are seldom left unsaid.
    unit(2, "minutes that fill the day", |u| u.is(Minutes) && u.fills_days()),
    unit(4, "no value over 1", |u| u.is_any(&[HumidityFraction, FractionOfSky]) && u.top <= 1.05),
    unit(2, "per cent", |u| u.is(HumidityPercent) || (u.is(PercentOfSky) && u.top > 10.0 && u.top <= 100.0)),
    unit(3, "no value over 8", |u| u.is(Oktas) && u.top > 1.05 && u.could_be_oktas()),
    // Means seldom reach either end of their scale.
    unit(2, "many days that stop at 8", |u| u.is(Oktas) && u.could_be_oktas() && u.has_many_days() && u.top >= 7.5),
    unit(2, "no value over 10", |u| u.is(TenthsOfSky) && u.top <= 10.0),
    unit(12, "tiny depths", |u| u.is(Metres) && u.is_tiny()),
    unit(12, "a tiny flux", |u| u.unit == RAIN_FLUX && u.is_tiny() && u.top < 0.002 && !u.is_of_hours()),
    unit(1, "no depth of 2 mm in a month", |u| u.unit == RAIN_FLUX && u.is_tiny() && u.top < 0.002 && u.count() >= 30),
    unit(9, "rain beside tenths", |u| u.is_depth_in(TenthsOfMillimetre) && u.is_beside_tenths()),
    unit(6, "rain beside °F", |u| u.is_depth_in(Inches) && u.is_beside(Fahrenheit) && u.could_be_inches()),
    unit(2, "millimetres", |u| u.is_depth_in(Millimetres)),
    unit(6, "no pressure over 4.5", |u| u.is(Kilopascals) && u.top <= 4.5),
    unit(4, "no pressure over 60", |u| u.is(Hectopascals) && u.top <= 60.0),
    unit(2, "pascals", |u| u.is(Pascals)),
    unit(8, "wind beside tenths", |u| u.unit == TENTHS_OF_WIND && u.is_beside_tenths()),
    unit(6, "wind mostly over 25", |u| u.is(KilometresPerDay) && u.middle > 25.0),
    unit(4, "wind beside °F", |u| u.is(MilesPerHour) && u.is_beside(Fahrenheit)),
    unit(2, "metres a second", |u| u.is(MetresPerSecond)),
];

/// What then tells those units apart, and a stated unit's daily mean from its total.
pub const AMONG_UNITS: &[UnitFeature] = &[
    unit(RULED_OUT, "impossible values", |u| u.is_level() && u.series.fit(u.unit) == Fit::Impossible),
    unit(-2, "a less usual unit of energy", |u| u.is_any(&[Langleys, BtuPerSquareFoot]) || u.is_total_energy()),
    unit(-4, "a mean over daylight", |u| u.is(DaylightWatts)),
    unit(RULED_OUT, "watts that suit the whole day", |u| u.is(DaylightWatts) && u.watts_are_likelier()),
    unit(-2, "energy where power is usually logged", |u| u.is_of(Radiation) && u.is_of_hours() && !u.is(Watts)),
    unit(RULED_OUT, "hours that could be watts, with no latitude", |u| u.gives_way_to_watts()),
    unit(4, "too wet for daily means", |u| u.is_of(Rain) && u.unit.is_total && u.daily_top() > 25.0),
    unit(1, "a unit in which totals are usual", |u| u.is_of(Rain) && u.unit.is_total && u.unit.scale != Millimetres),
    unit(1, "the total of a week or ten days", |u| u.is_of(Rain) && u.unit.is_total && u.is_of_part_of_month()),
    unit(3, "no rain at all", |u| u.is_of(Rain) && !u.unit.is_total && u.top == 0.0),
];
