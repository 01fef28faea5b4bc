//! The quantities that a station records.

/// A quantity that a station records.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
#[non_exhaustive]
pub enum Variable {
    /// Maximum air temperature, °C.
    Tmax,
    /// Minimum air temperature, °C.
    Tmin,
    /// Bright sunshine n, hours a day.
    Sunshine,
    /// Mean relative humidity, %.
    Humidity,
    /// Cloud cover, oktas.
    Cloud,
    /// Rain, mm a day.
    Rain,
    /// Measured global radiation H, MJ/m² per day.
    Radiation,
    /// Extraterrestrial radiation H₀, MJ/m² per day.
    H0,
    /// Day length N, hours.
    DayLength,
    /// n/N, held only when a table gives it and N is unknown.
    RelativeSunshine,
    /// Tmax − Tmin, °C. Models use it where the station lacks one of those.
    TemperatureRange,
    /// Mean air temperature, °C. Models use it where the station lacks Tmax or Tmin.
    MeanTemperature,
    /// Dew point, °C.
    DewPoint,
    /// Actual vapour pressure, kPa.
    VapourPressure,
    /// Mean wind speed, m/s.
    Wind,
    /// K = H/H₀, held only when a table gives it and H₀ is unknown.
    Clearness,
    /// The day's highest relative humidity, %.
    HumidityMax,
    /// The day's lowest relative humidity, %.
    HumidityMin,
}

impl Variable {
    pub(crate) const COUNT: usize = 18;

    /// In the order of `clearness table`.
    pub(crate) const TABULATED: [Self; 9] = [
        Self::Tmax,
        Self::Tmin,
        Self::Sunshine,
        Self::Humidity,
        Self::Cloud,
        Self::Rain,
        Self::Radiation,
        Self::H0,
        Self::DayLength,
    ];

    /// Each serves in place of what a station lacks.
    pub(crate) const STAND_INS: [Self; 4] =
        [Self::RelativeSunshine, Self::Clearness, Self::TemperatureRange, Self::MeanTemperature];

    /// CSV field, name in a sentence, and unit.
    const WORDS: [(&'static str, &'static str, &'static str); Self::COUNT] = [
        ("tmax", "Tmax", "°C"),
        ("tmin", "Tmin", "°C"),
        ("sunshine", "sunshine", "h"),
        ("rh", "humidity", "%"),
        ("cloud", "cloud", "oktas"),
        ("rain", "rain", "mm per day"),
        ("radiation", "measured radiation", "MJ/m² per day"),
        ("h0", "H₀", "MJ/m² per day"),
        ("day_length", "day length", "h"),
        ("relative_sunshine", "relative sunshine", ""),
        ("t_range", "temperature range", "°C"),
        ("tmean", "mean temperature", "°C"),
        ("dew_point", "dew point", "°C"),
        ("vapour_pressure", "vapour pressure", "kPa"),
        ("wind", "wind", "m/s"),
        ("clearness", "clearness index", ""),
        ("rh_max", "highest humidity", "%"),
        ("rh_min", "lowest humidity", "%"),
    ];

    /// Whether it is read off a thermometer's scale, as a difference of temperatures is not.
    pub(crate) fn is_temperature(self) -> bool {
        matches!(self, Self::Tmax | Self::Tmin | Self::MeanTemperature | Self::DewPoint)
    }

    /// Whether models need it only in place of another variable, or not at all.
    pub(crate) fn is_secondary(self) -> bool {
        matches!(
            self,
            Self::TemperatureRange | Self::MeanTemperature | Self::DewPoint | Self::VapourPressure | Self::Wind
        )
    }

    /// The variable under whose role a table gives it.
    pub(crate) fn of_column(self) -> Self {
        match self {
            Self::RelativeSunshine => Self::Sunshine,
            Self::Clearness => Self::Radiation,
            other => other,
        }
    }

    pub(crate) fn field(self) -> &'static str {
        Self::WORDS[self as usize].0
    }

    pub(crate) fn name(self) -> &'static str {
        Self::WORDS[self as usize].1
    }

    pub(crate) fn unit(self) -> &'static str {
        Self::WORDS[self as usize].2
    }
}
