//! Adjustment factors ρ that multiply any model's estimate, after Ejieji's study of Ilorin.

use std::collections::BTreeMap;
use std::f64::consts::TAU;

use super::error::ModelError;
use super::seasons::Seasons;
use crate::fit::{Fit, FitError, f_test, least_squares};
use crate::sample;
use crate::terms::Date;

const SIGNIFICANCE: f64 = 0.05;
const MOST_HARMONICS: usize = 12;
/// Where the search starts. Each harmonic tried is one more chance in twenty of keeping noise.
const MOST_HARMONICS_TRIED: usize = 6;

pub const ILORIN_SETS: [Adjustment; 3] =
    [Adjustment::IlorinAnnual, Adjustment::IlorinSeasonal, Adjustment::IlorinFourier];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Adjustment {
    Annual,
    Seasonal,
    Fourier,
    IlorinAnnual,
    IlorinSeasonal,
    IlorinFourier,
}

/// In the order of the enum: id and name.
const ADJUSTMENTS: [(Adjustment, &str, &str); 6] = [
    (Adjustment::Annual, "annual", "annual factor"),
    (Adjustment::Seasonal, "seasonal", "seasonal factors"),
    (Adjustment::Fourier, "fourier", "Fourier factors"),
    (Adjustment::IlorinAnnual, "ilorin-annual", "Ilorin's annual factor"),
    (Adjustment::IlorinSeasonal, "ilorin-seasonal", "Ilorin's seasonal factors"),
    (Adjustment::IlorinFourier, "ilorin-fourier", "Ilorin's Fourier factors (doubtful)"),
];

#[derive(Clone)]
pub struct AdjustOptions {
    pub seasons: Seasons,
    /// `None` starts from many, and drops the highest until it is significant.
    pub harmonics: Option<usize>,
}

/// ρ through the year.
#[derive(Debug, Clone, PartialEq)]
pub enum Factors {
    Annual(f64),
    Seasonal(Seasons, Vec<f64>),
    /// μ, then A and B for each harmonic; and the F-test's p for each harmonic tried, kept or not.
    Fourier(Vec<f64>, Vec<Option<f64>>),
}

impl Adjustment {
    pub fn with_id(id: &str) -> Result<Self, ModelError> {
        let found = ADJUSTMENTS.iter().find(|known| known.1 == id);
        found.map(|known| known.0).ok_or_else(|| ModelError::UnknownAdjustment(id.to_owned()))
    }

    pub fn id(self) -> &'static str {
        ADJUSTMENTS[self as usize].1
    }

    pub fn name(self) -> &'static str {
        ADJUSTMENTS[self as usize].2
    }

    pub fn is_published(self) -> bool {
        ILORIN_SETS.contains(&self)
    }

    pub fn caution(self) -> Option<&'static str> {
        (self == Self::IlorinFourier).then_some(
            "These factors are doubtful: each printed B nearly equals −|A|, and the curve follows the study's own \
             monthly ratios poorly.",
        )
    }

    /// `ratios` are measured ÷ estimated on the fitting rows. Published factors ignore them.
    pub fn factors(self, ratios: &[(Date, f64)], options: &AdjustOptions) -> Result<Factors, FitError> {
        let annual = sample::mean(ratios.iter().map(|ratio| ratio.1));
        Ok(match self {
            Self::IlorinAnnual => Factors::Annual(0.894),
            Self::IlorinSeasonal => Factors::Seasonal(Seasons::usual(), vec![0.869, 0.987, 0.856]),
            Self::IlorinFourier => Factors::Fourier(
                vec![0.8941, 0.010493, -0.010482, -0.038353, -0.038332, -0.037256, -0.037224],
                Vec::new(),
            ),
            _ if ratios.is_empty() => return Err(FitError::TooFewRows { needed: 1, found: 0 }),
            Self::Annual => Factors::Annual(annual),
            Self::Seasonal => {
                let of_season = |season: usize| {
                    let within = ratios.iter().filter(|ratio| options.seasons.of(ratio.0.month()) == season);
                    sample::defined(sample::mean(within.map(|ratio| ratio.1))).unwrap_or(annual)
                };
                Factors::Seasonal(options.seasons.clone(), (0..options.seasons.names.len()).map(of_season).collect())
            }
            Self::Fourier => fourier(&daily_ratios(ratios), options.harmonics)?,
        })
    }
}

/// The mean ratio on each day of the year that has any. A monthly row stands at its month's middle.
pub fn daily_ratios(ratios: &[(Date, f64)]) -> Vec<(f64, f64)> {
    let mut by_half_day = BTreeMap::<u32, Vec<f64>>::new();
    for &(date, ratio) in ratios {
        by_half_day.entry((2.0 * place_in_year(date)) as u32).or_default().push(ratio);
    }
    by_half_day.into_iter().map(|(half_days, ratios)| (f64::from(half_days) / 2.0, sample::mean(ratios))).collect()
}

/// A month or a period has one place, leap year or not.
fn place_in_year(date: Date) -> f64 {
    date.without_year().unwrap_or(date).day_of_year()
}

/// Term 0 is the constant; cosines and sines alternate after it.
fn wave(term: usize, day: f64) -> f64 {
    let angle = TAU * term.div_ceil(2) as f64 * day / 365.0;
    if term > 0 && term.is_multiple_of(2) { angle.sin() } else { angle.cos() }
}

fn fourier(points: &[(f64, f64)], harmonics: Option<usize>) -> Result<Factors, FitError> {
    let ratios: Vec<f64> = points.iter().map(|point| point.1).collect();
    let with = |harmonics: usize| -> Result<Fit, FitError> {
        let column = |term: usize| points.iter().map(|point| wave(term, point.0)).collect();
        least_squares(&(0..=2 * harmonics).map(column).collect::<Vec<_>>(), &ratios)
    };
    let most = harmonics.unwrap_or_else(|| most_harmonics(points)).min(MOST_HARMONICS);
    let (mut fits, mut tests) = (vec![with(0)?], Vec::new());
    for count in 1..=most {
        let richer = match with(count) {
            Err(_) if harmonics.is_none() => break,
            richer => richer?,
        };
        let gain = (fits[count - 1].residual_squares - richer.residual_squares) / 2.0;
        tests.push(f_test(gain / (richer.residual_squares / richer.freedom()), 2.0, richer.freedom()));
        fits.push(richer);
    }
    // From the highest down, since a year with two peaks has little of the first harmonic.
    let highest_significant = tests.iter().rposition(|p| p.is_some_and(|p| p < SIGNIFICANCE)).map_or(0, |at| at + 1);
    Ok(Factors::Fourier(fits.swap_remove(harmonics.map_or(highest_significant, |_| most)).values, tests))
}

/// A wave about as short as the longest gap in the year could do anything within that gap.
fn most_harmonics(points: &[(f64, f64)]) -> usize {
    let around_new_year = points[0].0 + 365.0 - points[points.len() - 1].0;
    let gap = points.windows(2).map(|pair| pair[1].0 - pair[0].0).fold(around_new_year, f64::max);
    let with_rows_to_spare = points.len().saturating_sub(3) / 2;
    ((300.0 / gap) as usize).min(with_rows_to_spare).min(MOST_HARMONICS_TRIED)
}

impl Factors {
    pub fn at(&self, date: Date) -> f64 {
        match self {
            Self::Annual(factor) => *factor,
            Self::Seasonal(seasons, factors) => factors[seasons.of(date.month())],
            Self::Fourier(terms, _) => {
                terms.iter().enumerate().map(|(term, size)| size * wave(term, place_in_year(date))).sum()
            }
        }
    }

    /// Each number with its name.
    pub fn named(&self) -> Vec<(String, f64)> {
        match self {
            Self::Annual(factor) => vec![("ρ".to_owned(), *factor)],
            Self::Seasonal(seasons, factors) => {
                seasons.names.iter().map(|name| format!("ρ {name}")).zip(factors.clone()).collect()
            }
            Self::Fourier(terms, _) => {
                let name = |term: usize| {
                    if term == 0 { "μ".to_owned() } else { format!("{}{}", ["B", "A"][term % 2], term.div_ceil(2)) }
                };
                (0..terms.len()).map(name).zip(terms.clone()).collect()
            }
        }
    }
}
