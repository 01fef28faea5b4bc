//! What a word in a header can be about, whatever its language.

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Concept {
    // Quantities.
    Temperature,
    Humidity,
    Sunshine,
    /// Sunshine or radiation, as in "sol" and "insolation".
    Sun,
    Solar,
    Radiation,
    Global,
    Clearness,
    Extraterrestrial,
    Daylight,
    Rain,
    /// Rain and snow together.
    Precipitation,
    Cloud,
    Dew,
    Vapour,
    Pressure,
    Wind,
    /// Anything that the models have no use for: soil, evaporation, a battery.
    Foreign,

    // Statistics.
    High,
    Low,
    /// "Highest" and "lowest": of a day its maximum and minimum, but of a month more than their means.
    Superlative,
    Mean,
    Total,
    Range,

    // Qualifiers.
    NotAir,
    NotGlobal,
    Possible,
    Relative,
    Estimated,
    Measured,
    Peak,
    Duration,
    Length,
    Day,
    Daily,
    Time,
    /// It is about a quantity, but is not its value: a flag, an error, a count of days, a record.
    Remark,
    /// A word that changes nothing.
    Filler,
}

/// As the word lists write them.
const NAMES: [(&str, Concept); 38] = [
    ("temperature", Concept::Temperature),
    ("humidity", Concept::Humidity),
    ("sunshine", Concept::Sunshine),
    ("sun", Concept::Sun),
    ("solar", Concept::Solar),
    ("radiation", Concept::Radiation),
    ("global", Concept::Global),
    ("clearness", Concept::Clearness),
    ("extraterrestrial", Concept::Extraterrestrial),
    ("daylight", Concept::Daylight),
    ("rain", Concept::Rain),
    ("precipitation", Concept::Precipitation),
    ("cloud", Concept::Cloud),
    ("dew", Concept::Dew),
    ("vapour", Concept::Vapour),
    ("pressure", Concept::Pressure),
    ("wind", Concept::Wind),
    ("foreign", Concept::Foreign),
    ("high", Concept::High),
    ("low", Concept::Low),
    ("superlative", Concept::Superlative),
    ("mean", Concept::Mean),
    ("total", Concept::Total),
    ("range", Concept::Range),
    ("not-air", Concept::NotAir),
    ("not-global", Concept::NotGlobal),
    ("possible", Concept::Possible),
    ("relative", Concept::Relative),
    ("estimated", Concept::Estimated),
    ("measured", Concept::Measured),
    ("peak", Concept::Peak),
    ("duration", Concept::Duration),
    ("length", Concept::Length),
    ("day", Concept::Day),
    ("daily", Concept::Daily),
    ("time", Concept::Time),
    ("remark", Concept::Remark),
    ("filler", Concept::Filler),
];

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Concepts(u64);

impl Concepts {
    pub const NONE: Self = Self(0);

    pub fn of(concepts: &[Concept]) -> Self {
        Self(concepts.iter().fold(0, |bits, &concept| bits | 1 << concept as u8))
    }

    /// From a key of the word lists, such as `temperature high`.
    pub fn named(names: &str) -> Option<Self> {
        names.split(' ').try_fold(Self::NONE, |all, name| {
            let &(_, concept) = NAMES.iter().find(|known| known.0 == name)?;
            Some(all.with(Self::of(&[concept])))
        })
    }

    pub fn has(self, concept: Concept) -> bool {
        self.has_any(&[concept])
    }

    pub fn has_any(self, concepts: &[Concept]) -> bool {
        self.only(concepts) != Self::NONE
    }

    pub fn includes(self, others: Self) -> bool {
        self.with(others) == self
    }

    pub fn only(self, concepts: &[Concept]) -> Self {
        Self(self.0 & Self::of(concepts).0)
    }

    pub fn with(self, other: Self) -> Self {
        Self(self.0 | other.0)
    }

    pub fn without(self, concepts: &[Concept]) -> Self {
        Self(self.0 & !Self::of(concepts).0)
    }

    pub fn name_a_statistic(self) -> bool {
        self.has_any(&[Concept::High, Concept::Low, Concept::Mean, Concept::Total, Concept::Range])
    }

    /// Whether any of them is a quantity, of use or not.
    pub fn name_a_quantity(self) -> bool {
        self.0.trailing_zeros() <= Concept::Foreign as u32
    }
}
