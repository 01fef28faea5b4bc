//! The two distributions that the tests of significance need.

use statrs::distribution::{ContinuousCDF, FisherSnedecor, StudentsT};

/// Beyond this statrs loses accuracy, and t differs from its limit only in the fifth decimal.
const MOST_FREEDOM: f64 = 100_000.0;

/// NaN with no degrees of freedom.
pub fn t_quantile(probability: f64, freedom: f64) -> f64 {
    StudentsT::new(0.0, 1.0, freedom.min(MOST_FREEDOM)).map_or(f64::NAN, |t| t.inverse_cdf(probability))
}

/// The chance of an F at least this large.
pub fn f_test(f: f64, terms: f64, freedom: f64) -> Option<f64> {
    let distribution = FisherSnedecor::new(terms, freedom.min(MOST_FREEDOM)).ok()?;
    f.is_finite().then(|| distribution.sf(f))
}
