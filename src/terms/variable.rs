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
}

impl Variable {
    pub(crate) const COUNT: usize = 10;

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
    ];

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
