//! The worldwide model at a station: as it ships, or corrected by the station's measurements.

use super::bias::Bias;
use super::correction::{Correction, Terms, corrected};
use super::features::spans_a_year;
use super::forecast::{Forecast, ForecastRow, Records, Route};
use super::spread::Spread;
use crate::fit::{FitError, Moments};
use crate::model::training::Training;
use crate::station::{Station, Variable};

const ROUTES: [Route; 2] = [Route::WithSunshine, Route::WithoutSunshine];

#[derive(Debug, Clone, Default)]
pub struct World {
    /// `None` as it ships.
    local: Option<Local>,
}

#[derive(Debug, Clone)]
struct Local {
    /// In the order of `ROUTES`.
    corrections: Vec<Correction>,
    /// The coefficients of the route that most of the measured rows took.
    term_count: usize,
    surprise: Option<f64>,
    /// A correction learnt without a view of the year would not suit an estimate made with one.
    sees_year: bool,
}

/// One row's K at each stage.
pub struct Stages {
    pub has_sunshine: bool,
    /// What the network adds to.
    pub start: f64,
    pub general: f64,
    pub corrected: Option<f64>,
}

/// The model, its estimates, and those made without each fold.
type WorldTraining = (World, Vec<f64>, Vec<Option<Vec<f64>>>);

/// Each route learns from every measured row that it can take, so that both are ready for a gap in the sunshine.
pub fn train(training: &Training) -> Result<WorldTraining, FitError> {
    let (station, records) = (training.station, Records::of(training.station));
    let mut fold_of = vec![None; station.len()];
    for (fold, rows) in training.folds.iter().enumerate() {
        for &row in rows.iter().filter(|&&row| station.shows_clearness(row)) {
            fold_of[row] = Some(fold);
        }
    }
    let usable: Vec<usize> =
        (0..station.len()).filter(|&row| fold_of[row].is_some() && records.route(row).is_some()).collect();
    let &first_measured = usable.first().ok_or(FitError::TooFewRows { needed: 1, found: 0 })?;
    let memory = training.memory(&usable);

    let sees_year = spans_a_year(station);
    let (mut corrections, mut surprises) = (Vec::new(), Vec::new());
    // The model's own first, and then each fold's.
    let mut estimates = vec![vec![f64::NAN; station.len()]; 1 + training.folds.len()];
    for route in ROUTES {
        let is_served = |row: usize| records.route(row) == Some(route);
        let forecast = Forecast::new(&records, route, sees_year, &|row| is_served(row) || fold_of[row].is_some());
        let measured: Vec<&ForecastRow> = forecast.rows.iter().filter(|own| fold_of[own.row].is_some()).collect();
        let terms = Terms::new(&forecast, station);
        let bias_of = |rows: &[&ForecastRow]| Bias::of(rows, station, records.errors(route, first_measured).site);
        let in_folds = |is_wanted: &dyn Fn(usize) -> bool| -> Vec<&ForecastRow> {
            measured.iter().copied().filter(|own| fold_of[own.row].is_some_and(is_wanted)).collect()
        };
        let moments: Vec<Moments> =
            (0..training.folds.len()).map(|fold| terms.moments(&in_folds(&|other| other == fold), &memory)).collect();
        let without = |left_out: Option<usize>| {
            let mut sum = terms.moments(&[], &memory);
            for (_, own) in moments.iter().enumerate().filter(|(fold, _)| Some(*fold) != left_out) {
                sum.add(own);
            }
            sum.posterior(bias_of(&in_folds(&|fold| Some(fold) != left_out)).prior()).ok_or(FitError::Collinear)
        };
        let correction = terms.correction(without(None)?, &measured);
        let mut coefficients = vec![correction.posterior.mean.clone()];
        for fold in 0..moments.len() {
            coefficients.push(without(Some(fold))?.mean);
        }
        surprises.push(bias_of(&measured).surprise());
        for own in forecast.rows.iter().filter(|own| is_served(own.row)) {
            let (terms, h0) = (terms.of(own), station.values(Variable::H0)[own.row]);
            for (estimates, coefficients) in estimates.iter_mut().zip(&coefficients) {
                estimates[own.row] = h0 * corrected(own, &terms, coefficients);
            }
        }
        corrections.push(correction);
    }
    let sunny = usable.iter().filter(|&&row| records.route(row) == Some(Route::WithSunshine)).count();
    let usual = if 2 * sunny >= usable.len() { Route::WithSunshine } else { Route::WithoutSunshine };
    let term_count = corrections[usual as usize].posterior.mean.len();
    let main = estimates.remove(0);
    Ok((
        World { local: Some(Local { corrections, term_count, surprise: surprises[usual as usize], sees_year }) },
        main,
        estimates.into_iter().map(Some).collect(),
    ))
}

impl World {
    /// How many numbers were learnt from the station's measurements.
    pub fn term_count(&self) -> usize {
        self.local.as_ref().map_or(0, |local| local.term_count)
    }

    /// How far the measurements lie from the model as it ships, as a share of it, if no ordinary site's would.
    pub fn surprise(&self) -> Option<f64> {
        self.local.as_ref()?.surprise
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

    /// `None` if the row has no weather.
    pub fn stages(&self, station: &Station, row: usize) -> Option<Stages> {
        let records = Records::of(station);
        let forecast = self.forecast(&records, records.route(row)?, &|other| other == row);
        let own = forecast.rows.first()?;
        Some(Stages {
            has_sunshine: forecast.route == Route::WithSunshine,
            start: own.start,
            general: own.clearness,
            corrected: self.corrected(&forecast, station).map(|clearness| clearness[0]),
        })
    }

    /// MJ/m² per day on every row, before any cap.
    pub fn estimates(&self, station: &Station) -> Vec<f64> {
        let (records, mut estimates) = (Records::of(station), vec![f64::NAN; station.len()]);
        for route in ROUTES {
            let forecast = self.forecast(&records, route, &|_| true);
            let general = || forecast.rows.iter().map(|own| own.clearness).collect();
            for (own, clearness) in forecast.rows.iter().zip(self.corrected(&forecast, station).unwrap_or_else(general))
            {
                estimates[own.row] = station.values(Variable::H0)[own.row] * clearness;
            }
        }
        estimates
    }

    /// `None` on a row with no weather.
    pub fn spreads(&self, station: &Station) -> Vec<Option<Spread>> {
        let (records, mut spreads) = (Records::of(station), vec![None; station.len()]);
        for route in ROUTES {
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
