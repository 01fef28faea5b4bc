//! The worldwide model or the atlas at a station: as it ships, or corrected by the station's measurements.

use super::campaign::Campaign;
use super::correction::{Correction, Terms, corrected};
use super::forecast::{Forecast, Records};
use super::route::{Basis, Route};
use super::row::ForecastRow;
use super::spread::Spread;
use crate::fit::FitError;
use crate::model::training::Training;
use crate::station::{Station, Variable};

#[derive(Debug, Clone)]
pub struct World {
    pub basis: Basis,
    /// `None` as it ships.
    local: Option<Local>,
}

#[derive(Debug, Clone)]
struct Local {
    /// In the order of the basis's routes.
    corrections: Vec<Correction>,
    usual_route: Route,
    /// A correction learnt without a view of the year would not suit an estimate made with one.
    sees_year: bool,
}

impl Local {
    fn usual(&self) -> &Correction {
        &self.corrections[self.usual_route as usize]
    }
}

/// One row's K at each stage.
pub struct Stages {
    pub route: Route,
    /// The atlas's, for the place alone.
    pub climate: Option<f64>,
    /// What the network adds to.
    pub start: f64,
    pub general: f64,
    pub corrected: Option<f64>,
}

/// The model, its estimates, and those made without each fold.
type WorldTraining = (World, Vec<f64>, Vec<Option<Vec<f64>>>);

/// Each route learns from every measured row that it can take, so that each is ready for a gap in the sunshine.
pub fn train(training: &Training, basis: Basis) -> Result<WorldTraining, FitError> {
    let campaign = Campaign::of(training, basis)?;
    // The model's own first, and then each fold's.
    let mut estimates = vec![vec![f64::NAN; training.station.len()]; 1 + training.folds.len()];
    let mut corrections = Vec::new();
    for &route in basis.routes() {
        corrections.push(campaign.learn(route, &mut estimates)?);
    }
    let local = Local { corrections, usual_route: campaign.usual_route(), sees_year: campaign.sees_year };
    let main = estimates.remove(0);
    Ok((World { basis, local: Some(local) }, main, estimates.into_iter().map(Some).collect()))
}

impl World {
    /// As it ships.
    pub fn general(basis: Basis) -> Self {
        Self { basis, local: None }
    }

    pub fn is_corrected(&self) -> bool {
        self.local.is_some()
    }

    /// How many numbers were learnt from the station's measurements.
    pub fn term_count(&self) -> usize {
        self.local.as_ref().map_or(0, |local| local.usual().posterior.mean.len())
    }

    /// How far the measurements lie from the model as it ships, as a share of it, if no ordinary site's would.
    pub fn surprise(&self) -> Option<f64> {
        self.local.as_ref()?.usual().surprise
    }

    fn forecast(&self, records: &Records, route: Route, wanted: &dyn Fn(usize) -> bool) -> Forecast {
        let sees_year = self.local.as_ref().is_none_or(|local| local.sees_year);
        Forecast::new(records, route, sees_year, &|row| records.route(row) == Some(route) && wanted(row))
    }

    fn correction(&self, route: Route) -> Option<&Correction> {
        Some(&self.local.as_ref()?.corrections[route as usize])
    }

    /// For each row of a forecast; `None` as it ships.
    fn corrected(&self, forecast: &Forecast, station: &Station) -> Option<Vec<f64>> {
        let correction = self.correction(forecast.route)?;
        let terms = Terms::new(forecast, station);
        Some(forecast.rows.iter().map(|own| corrected(own, &terms.of(own), &correction.posterior.mean)).collect())
    }

    /// `None` if the row has no route.
    pub fn stages(&self, station: &Station, row: usize) -> Option<Stages> {
        let records = Records::of(station, self.basis);
        let forecast = self.forecast(&records, records.route(row)?, &|other| other == row);
        let own = forecast.rows.first()?;
        Some(Stages {
            route: forecast.route,
            climate: records.place.as_ref().map(|place| place.clearness(row)),
            start: own.start,
            general: own.clearness,
            corrected: self.corrected(&forecast, station).map(|clearness| clearness[0]),
        })
    }

    /// MJ/m² per day on every row, before any cap.
    pub fn estimates(&self, station: &Station) -> Vec<f64> {
        let (records, mut estimates) = (Records::of(station, self.basis), vec![f64::NAN; station.len()]);
        for &route in self.basis.routes() {
            let forecast = self.forecast(&records, route, &|_| true);
            let general = || forecast.rows.iter().map(|own| own.clearness).collect();
            for (own, clearness) in forecast.rows.iter().zip(self.corrected(&forecast, station).unwrap_or_else(general))
            {
                estimates[own.row] = station.values(Variable::H0)[own.row] * clearness;
            }
        }
        estimates
    }

    /// `None` on a row with no route.
    pub fn spreads(&self, station: &Station) -> Vec<Option<Spread>> {
        let (records, mut spreads) = (Records::of(station, self.basis), vec![None; station.len()]);
        for &route in self.basis.routes() {
            let forecast = self.forecast(&records, route, &|_| true);
            let general = |own: &ForecastRow| Spread::at_any_site(own.output.below, own.output.above, own.errors);
            let of_route = match self.correction(route) {
                Some(correction) => Terms::new(&forecast, station).spreads(correction),
                None => forecast.rows.iter().map(general).collect(),
            };
            for (own, spread) in forecast.rows.iter().zip(of_route) {
                spreads[own.row] = Some(spread);
            }
        }
        spreads
    }
}
