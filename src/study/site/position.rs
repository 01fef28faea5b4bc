//! A position that does not suit a station's records, and the position that was likely meant.

use super::latitude::{could_be_at, unsuited_seasons};
use super::misfit::{Misfit, misfits, overall};
use super::months::Months;
use crate::atlas::{Atlas, Position, atlas};
use crate::notice::{PositionDoubt, PositionSign, Spot};
use crate::station::{Station, Variable, wrong_hemisphere};
use crate::sun::Latitude;

/// The atlas lacks some small islands. The farthest station on one is 52 km from its land.
const OPEN_SEA_KM: f64 = 75.0;
/// A position that is offered is on land, or as near to it as a rounded position on a coast.
const COAST_KM: f64 = 25.0;
/// With no records to judge it by, it has land in this many of the nine cells of half a degree around it.
const LEAST_CELLS_OF_LAND: usize = 4;
const POLE_DEGREES: f64 = 89.0;
/// Of the [`overall`] misfit. Up to this a position fits as well as most right ones, so no other is tried.
const USUAL_MISFIT: f64 = 0.08;
/// Another position fits clearly better if it leaves under this share of the misfit.
const CLEARLY_BETTER: f64 = 0.5;
/// Of a [`Misfit`]: what about one right position in a hundred exceeds in a single year.
const MOST_SEASONS_OF_RADIATION: f64 = 0.28;
const MOST_SEASONS_OF_SUNSHINE: f64 = 0.18;
const MOST_LEVEL_OF_SUNSHINE: f64 = 0.25;

/// A position that a slip of typing would have turned into the given one.
struct Candidate {
    spot: Spot,
    /// Its [`overall`] misfit; NaN if that is not known.
    misfit: f64,
}

struct Check<'a> {
    months: Months,
    given: Spot,
    elevation: Option<f64>,
    has_records: bool,
    atlas: Option<&'a Atlas>,
}

pub fn position_doubt(station: &Station) -> Option<PositionDoubt> {
    let given = Spot { latitude: station.site.latitude?, longitude: station.site.longitude };
    let has_records = [Variable::Radiation, Variable::Sunshine, Variable::Tmax, Variable::Tmin]
        .into_iter()
        .any(|variable| station.has(variable));
    let check =
        Check { months: Months::of(station), given, elevation: station.site.elevation, has_records, atlas: atlas() };
    let doubt = check.doubt()?;
    // The reader has said that the seasons are reversed, and has offered the other hemisphere.
    let is_told = wrong_hemisphere(station).is_some()
        && doubt
            .likely
            .first()
            .is_none_or(|likely| Some(*likely) == spot_at(-given.latitude.degrees(), given.longitude));
    (!is_told).then_some(doubt)
}

impl Check<'_> {
    fn doubt(&self) -> Option<PositionDoubt> {
        let doubt = |sign: PositionSign, likely: Vec<Spot>| Some(PositionDoubt { given: self.given, sign, likely });
        if let Some(seasons) = unsuited_seasons(&self.months, self.given.latitude) {
            return doubt(PositionSign::Seasons(seasons), likeliest(self.candidates(true)));
        }
        let misfits = self.misfits(self.given);
        let misfit = overall(&misfits);
        let km = self.km_to_land(self.given)?;
        if misfit > USUAL_MISFIT {
            let mut better = self.candidates(true);
            better.retain(|candidate| candidate.misfit < CLEARLY_BETTER * misfit);
            if !better.is_empty() {
                let sign = PositionSign::BetterElsewhere { km_to_land: (km > OPEN_SEA_KM).then_some(km) };
                return doubt(sign, likeliest(better));
            }
        }
        if km > OPEN_SEA_KM {
            let mut on_land = self.candidates(false);
            on_land.retain(|candidate| misfit.is_nan() || candidate.misfit < misfit.max(USUAL_MISFIT));
            return doubt(PositionSign::AtSea { km_to_land: km }, likeliest(on_land));
        }
        doubt(misfits.iter().find_map(unsuited_climate)?, Vec::new())
    }

    /// Those that nothing in the records speaks against. A decimal point is moved only where the records can judge it.
    fn candidates(&self, moves_point: bool) -> Vec<Candidate> {
        let (north, east) = (self.given.latitude.degrees(), self.given.longitude);
        let mut slips = vec![(-north, east)];
        if let Some(east) = east {
            slips.extend([(north, Some(-east)), (-north, Some(-east)), (east, Some(north))]);
        }
        if moves_point {
            slips.extend([(north * 10.0, east), (north / 10.0, east)]);
        }
        let mut candidates: Vec<Candidate> = Vec::new();
        for spot in slips.into_iter().filter_map(|(north, east)| spot_at(north, east)) {
            let is_new = spot != self.given && candidates.iter().all(|known| known.spot != spot);
            if is_new
                && could_be_at(&self.months, spot.latitude)
                && self.km_to_land(spot).is_none_or(|km| km <= COAST_KM)
                && (self.has_records || self.is_well_on_land(spot))
            {
                candidates.push(Candidate { spot, misfit: overall(&self.misfits(spot)) });
            }
        }
        candidates
    }

    /// Neither a speck in the ocean nor a pole.
    fn is_well_on_land(&self, spot: Spot) -> bool {
        let (north, steps) = (spot.latitude.degrees(), [-0.5, 0.0, 0.5]);
        let around = steps
            .into_iter()
            .flat_map(|up| steps.map(|right| spot_at(north + up, spot.longitude.map(|east| east + right))));
        let on_land = around.flatten().filter(|&spot| self.km_to_land(spot) == Some(0.0));
        north.abs() < POLE_DEGREES && on_land.count() >= LEAST_CELLS_OF_LAND
    }

    /// `None` with no longitude or no atlas.
    fn km_to_land(&self, spot: Spot) -> Option<f64> {
        Some(self.atlas?.km_to_land(Position { latitude: spot.latitude.degrees(), longitude: spot.longitude? }))
    }

    fn misfits(&self, spot: Spot) -> Vec<Misfit> {
        match (self.atlas, spot.longitude) {
            (Some(atlas), Some(longitude)) => misfits(&self.months, atlas, spot.latitude, longitude, self.elevation),
            _ => Vec::new(),
        }
    }
}

fn spot_at(north: f64, longitude: Option<f64>) -> Option<Spot> {
    Some(Spot { latitude: Latitude::new(north).ok()?, longitude })
}

/// The one that fits best, or all of them where the records cannot choose.
fn likeliest(candidates: Vec<Candidate>) -> Vec<Spot> {
    let judged = candidates.iter().filter(|candidate| candidate.misfit.is_finite());
    match judged.min_by(|a, b| a.misfit.total_cmp(&b.misfit)) {
        Some(best) => vec![best.spot],
        None => candidates.iter().map(|candidate| candidate.spot).collect(),
    }
}

/// The level of radiation has a check of its own, since it more often comes from the instrument.
fn unsuited_climate(misfit: &Misfit) -> Option<PositionSign> {
    let is_sunshine = misfit.variable == Variable::Sunshine;
    if misfit.seasons > if is_sunshine { MOST_SEASONS_OF_SUNSHINE } else { MOST_SEASONS_OF_RADIATION } {
        return Some(PositionSign::OtherSeasons(misfit.variable));
    }
    (is_sunshine && misfit.level.abs() > MOST_LEVEL_OF_SUNSHINE)
        .then_some(PositionSign::OtherSunshine { is_more: misfit.level > 0.0 })
}
