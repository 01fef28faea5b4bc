//! The tilts that give most to the year and to its lowest month.

use super::year::TypicalYear;

/// MJ/m² per day, which is 0.1 peak sun hours. A month with less at every tilt has only twilight, or a few hours of
/// sun. Twilight is diffuse and favours a flat panel, which would lose much in all the other months.
const LEAST_USEFUL: f64 = 0.36;

/// What a panel gets at one tilt, in MJ/m² per day.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct TiltedYear {
    /// Degrees from the horizontal.
    pub tilt: f64,
    pub mean: f64,
    /// From 0 to 11.
    pub lowest_month: usize,
    pub lowest: f64,
}

impl TiltedYear {
    /// `None` if the year lacks a month.
    pub fn new(tilt: f64, year: &TypicalYear) -> Option<Self> {
        let (lowest_month, _) = year.extremes()?;
        Some(Self { tilt, mean: year.mean()?, lowest_month, lowest: year.0[lowest_month] })
    }
}

/// Each is to the degree, and the flattest of equals.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct BestTilts {
    pub flat: TiltedYear,
    pub for_year: TiltedYear,
    /// `None` if the lowest month has almost no sun at any tilt, as in polar night.
    pub for_lowest_month: Option<TiltedYear>,
}

impl BestTilts {
    /// `None` if the year lacks a month. Every tilt is tried, since the lowest month changes with the tilt.
    pub(super) fn find(year_at: impl Fn(f64) -> TypicalYear) -> Option<Self> {
        let flat = TiltedYear::new(0.0, &year_at(0.0))?;
        let (mut for_year, mut for_lowest_month) = (flat, flat);
        for tilt in (1..=90).map(f64::from) {
            let tilted = TiltedYear::new(tilt, &year_at(tilt))?;
            if tilted.mean > for_year.mean {
                for_year = tilted;
            }
            if tilted.lowest > for_lowest_month.lowest {
                for_lowest_month = tilted;
            }
        }
        let has_sun = for_lowest_month.lowest >= LEAST_USEFUL;
        Some(Self { flat, for_year, for_lowest_month: has_sun.then_some(for_lowest_month) })
    }
}
