//! Why a closer fit can predict worse.

use super::points::{Curves, INPUT, Sample};
use super::shown::Lessons;
use crate::chart::{Chart, Ink, Mark, Series};
use crate::sample;
use crate::screen::shared::plotting::{Values, points, values_table};
use crate::screen::shared::{Block, LessonView, stressed};
use crate::study::Outcome;
use crate::text::{counted, fixed};

const MOST_DEGREE: usize = 7;
const CURVE_POINTS: usize = 120;

pub fn lesson(measured: &Sample, view: &LessonView) -> Option<Lessons> {
    let sample = measured.changed(view);
    // Centred and scaled, since high powers of a narrow input cannot be told apart.
    let (centre, spread) = (sample::mean(sample.x.iter().copied()), sample::standard_deviation(&sample.x));
    let polynomial = |degree: usize| {
        let terms: Vec<String> = (1..=degree).map(|power| format!(" + a{power}*X^{power}")).collect();
        format!("K = a0{}; X = ({INPUT} - {centre:.12})/{spread:.12}", terms.concat())
    };
    let validated = |degree: usize| sample.fit(&polynomial(degree)).filter(|outcome| outcome.validation.is_some());
    let fits: Vec<Outcome> = (1..=MOST_DEGREE).map_while(validated).collect();
    let degree = view.degree.clamp(1, fits.len().max(1));
    let equation = fits.get(degree - 1)?.model.equation()?;

    let at =
        |x: f64| equation.values.iter().rev().fold(0.0, |sum, coefficient| sum * (x - centre) / spread + coefficient);
    let (low, high) = sample::range(sample.x.iter().copied());
    let curve = (0..=CURVE_POINTS)
        .map(|step| low + (high - low) * (1.08 * step as f64 / CURVE_POINTS as f64 - 0.04))
        .map(|x| (x, at(x)));
    let curve = Series::new(&format!("Degree {degree}"), Mark::Line, Ink::Series(0), curve);
    let curves = Curves { title: "The fitted polynomial", series: vec![curve], possible_names: vec!["Degree 0"] };
    let mut lesson = sample.lesson(curves, sample.x.iter().map(|&x| at(x)).collect(), view);

    let rmse =
        |of: fn(&Outcome) -> Option<f64>| fits.iter().map(|fit| of(fit).unwrap_or(f64::NAN)).collect::<Vec<f64>>();
    let (fitted, held_out) = (rmse(|fit| Some(fit.fit.as_ref()?.rmse)), rmse(|fit| fit.fold_rmse));
    let best = 1 + (0..fits.len()).min_by(|&a, &b| held_out[a].total_cmp(&held_out[b])).unwrap_or(0);
    let reading = format!(
        "With {}, the calibration RMSE is {} and the validation RMSE is {}. {}",
        counted(degree + 1, "coefficient"),
        stressed(&fixed(fitted[degree - 1], 2)),
        stressed(&format!("{} MJ/m² per day", fixed(held_out[degree - 1], 2))),
        if degree == best {
            "No other degree predicts better.".to_owned()
        } else {
            format!("Degree {best} predicts best.")
        }
    );
    let errors = Chart { place: lesson.charts[0].place.clone(), ..errors_by_degree(fitted, held_out, degree) };
    lesson.charts.push(errors.into());
    let reading = [Block::Text(reading)].into_iter().chain(capping(&sample, &fits[degree - 1])).collect();
    Some(Lessons { reading, most_degree: fits.len(), ..lesson })
}

/// Without this, a student who repeats the test by hand would find a far larger error.
fn capping(sample: &Sample, fit: &Outcome) -> Option<Block> {
    let is_capped = |&(&estimate, &h0): &(&f64, &f64)| h0 > 0.0 && (estimate <= 0.0 || estimate >= h0);
    let count = fit.held_out.as_ref()?.iter().zip(sample.h0()).filter(is_capped).count();
    (count > 0).then(|| {
        Block::Text(format!(
            "The curve predicts an impossible K for {}. Such a K is set to 0 or 1, which makes the error smaller.",
            counted(count, &format!("hidden {}", sample.row_noun()))
        ))
    })
}

fn errors_by_degree(fitted: Vec<f64>, held_out: Vec<f64>, degree: usize) -> Chart {
    let degrees: Vec<f64> = (1..=fitted.len()).map(|degree| degree as f64).collect();
    let chosen = Series::new(
        "",
        Mark::Rings,
        Ink::Alert,
        [&fitted, &held_out].map(|errors| (degree as f64, errors[degree - 1])),
    );
    let columns: [Values; 2] = [("Validation".to_owned(), held_out, 2), ("Calibration".to_owned(), fitted, 2)];
    let line = |index: usize| {
        Series::new(&columns[index].0, Mark::Line, Ink::Series(index + 1), points(&degrees, &columns[index].1))
    };
    let mut chart = Chart::new(
        "Error against degree",
        "Degree of the polynomial",
        "RMSE, MJ/m² per day",
        vec![line(1), line(0), chosen],
    );
    let labels: Vec<String> = degrees.iter().map(f64::to_string).collect();
    chart.x.ticks = degrees.iter().copied().zip(labels.clone()).collect();
    // High degrees may leave the plot, so that the dip among the low ones can be seen.
    chart.y.range = (0.0, chart.y.range.1.min(3.0 * columns[0].1[0]).max(1.1 * columns[0].1[degree - 1]));
    chart.anchors = points(&degrees, &columns[0].1);
    chart.values = values_table("Degree", labels, &columns);
    chart
}
