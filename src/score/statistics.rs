//! How far estimates are from measurements.

use serde::Serialize;

use crate::fit::t_quantile;
use crate::sample::{self, defined};

/// Errors in H, in MJ/m² per day unless named as a percentage. An error is estimated − measured, so positive means too
/// high. `None` is undefined.
#[derive(Debug, Clone, PartialEq, Serialize)]
#[non_exhaustive]
pub struct Statistics {
    /// Rows compared.
    pub n: usize,
    /// Mean error.
    pub mbe: f64,
    /// Mean absolute error.
    pub mae: f64,
    /// Root mean square error.
    pub rmse: f64,
    /// MBE as a percentage of the measured mean.
    pub mbe_percent: Option<f64>,
    /// MAE as a percentage of the measured mean.
    pub mae_percent: Option<f64>,
    /// RMSE as a percentage of the measured mean.
    pub rmse_percent: Option<f64>,
    /// Mean percentage error, over the rows measured above 0, as are the next four.
    pub mpe: Option<f64>,
    /// Mean absolute percentage error.
    pub mape: Option<f64>,
    /// Root mean square percentage error.
    pub rmspe: Option<f64>,
    /// The largest percentage error.
    pub max_pe: Option<f64>,
    /// The smallest, or most negative, percentage error.
    pub min_pe: Option<f64>,
    /// Stone's t for the bias.
    pub t: Option<f64>,
    /// The t above which the bias is significant at 5 %, two-sided.
    pub t_critical: Option<f64>,
    /// 1 − SSE/SST, the Nash–Sutcliffe efficiency.
    pub r2: Option<f64>,
    /// Pearson's correlation.
    pub r: Option<f64>,
    /// Willmott's index of agreement.
    pub d: Option<f64>,
    /// The slope of estimated on measured.
    pub slope: Option<f64>,
    /// The intercept of estimated on measured.
    pub intercept: Option<f64>,
}

/// A variance below this share of the mean square is rounding, and makes a ratio undefined rather than huge.
const ROUNDING: f64 = 1e-20;

/// The means of five terms of each estimated and measured pair, in one pass, since a long record has many to score.
fn means(pairs: &[(f64, f64)], terms: &dyn Fn(f64, f64) -> [f64; 5]) -> [f64; 5] {
    let add = |sums: [f64; 5], &(estimated, measured): &(f64, f64)| {
        let [a, b, c, d, e] = terms(estimated, measured);
        [sums[0] + a, sums[1] + b, sums[2] + c, sums[3] + d, sums[4] + e]
    };
    pairs.iter().fold([0.0; 5], add).map(|sum| sum / pairs.len() as f64)
}

impl Statistics {
    /// Compares the rows in which neither is NaN; `None` if there are none.
    pub fn compare(estimated: &[f64], measured: &[f64]) -> Option<Self> {
        let pairs: Vec<(f64, f64)> =
            estimated.iter().copied().zip(measured.iter().copied()).filter(|(e, m)| (e - m).is_finite()).collect();
        let n = Some(pairs.len()).filter(|&n| n > 0)?;
        let percentages: Vec<f64> =
            pairs.iter().filter(|pair| pair.1 > 0.0).map(|(e, m)| 100.0 * (e - m) / m).collect();
        let [mean_estimated, mean_measured, mbe, mae, mse] =
            means(&pairs, &|e, m| [e, m, e - m, (e - m).abs(), (e - m).powi(2)]);
        let [estimated_variance, measured_variance, covariance, error_variance, potential] = means(&pairs, &|e, m| {
            let (de, dm) = (e - mean_estimated, m - mean_measured);
            [de * de, dm * dm, de * dm, (e - m - mbe).powi(2), ((e - mean_measured).abs() + dm.abs()).powi(2)]
        });
        let significant = |variance: f64| if variance > ROUNDING * mean_measured.powi(2) { variance } else { f64::NAN };
        let [estimated_variance, measured_variance] = [estimated_variance, measured_variance].map(significant);
        let (slope, freedom) = (covariance / measured_variance, (n - 1) as f64);
        let (min_pe, max_pe) = sample::range(percentages.iter().copied());
        let percent = |value: f64| defined(100.0 * value / mean_measured);
        Some(Self {
            n,
            mbe,
            mae,
            rmse: mse.sqrt(),
            mbe_percent: percent(mbe),
            mae_percent: percent(mae),
            rmse_percent: percent(mse.sqrt()),
            mpe: defined(sample::mean(percentages.iter().copied())),
            mape: defined(sample::mean(percentages.iter().map(|error| error.abs()))),
            rmspe: defined(sample::mean(percentages.iter().map(|error| error * error)).sqrt()),
            max_pe: defined(max_pe),
            min_pe: defined(min_pe),
            t: defined((freedom * mbe * mbe / significant(error_variance)).sqrt()),
            t_critical: defined(t_quantile(0.975, freedom)),
            r2: defined(1.0 - mse / measured_variance),
            r: defined(covariance / (measured_variance * estimated_variance).sqrt()),
            d: defined(1.0 - mse / significant(potential)),
            slope: defined(slope),
            intercept: defined(mean_estimated - slope * mean_measured),
        })
    }
}
