//! Fitting a line by eye, and then by least squares.

use super::points::{Curves, INPUT, Sample};
use super::shown::{Grip, Handle, Lessons};
use super::sums;
use crate::chart::{Ink, Mark, Series};
use crate::model::Formula;
use crate::sample;
use crate::screen::shared::{Block, LessonView, Line, stressed};
use crate::text::{fixed, minus};

/// An intercept and a slope.
type Coefficients = (f64, f64);

pub fn lesson(measured: &Sample, view: &LessonView) -> Option<Lessons> {
    let sample = measured.changed(view);
    let (first_best, best) = (least_squares(measured)?, least_squares(&sample)?);
    let (a, b) = match view.line {
        Line::FirstGuess => ((sample::mean(measured.clearness.iter().copied()) * 100.0).round() / 100.0, 0.0),
        Line::Own { a, b } => (a, b),
        Line::LeastSquares => best,
    };
    let (low, high) = sample.range();
    let across = |(a, b): Coefficients, beyond: f64| {
        [low - beyond * (high - low), high + beyond * (high - low)].map(|x| (x, a + b * x))
    };
    let estimated = on_line(&sample, (a, b));
    let mut series = vec![residuals(&sample, &estimated, view.shows_squares)];
    if sample.is_changed() {
        series.push(Series::new("Best line before", Mark::Line, Ink::Series(1), across(first_best, 1.0)));
        if view.line != Line::LeastSquares {
            series.push(Series::new("Best line now", Mark::Line, Ink::Series(2), across(best, 1.0)));
        }
    }
    let name = if view.line == Line::LeastSquares { "Least squares" } else { "Your line" };
    series.push(Series::new(name, Mark::Line, Ink::Series(0), across((a, b), 1.0)));

    let possible_names = vec!["Least squares", "Best line now", "Best line before", residuals_name(view.shows_squares)];
    let curves = Curves { title: "A line through the measurements", series, possible_names };
    let mut lesson = sample.lesson(curves, estimated, view);
    if view.shows_sums {
        lesson.sums = sums::working(&sample);
    }
    lesson.handles.splice(..0, line_handles(across((a, b), 0.09)));
    lesson.reading = reading(&sample, (a, b), best)?;
    if sample.is_changed() {
        let [before, now] = [first_best.1, best.1].map(|slope| minus(&fixed(slope, 3)));
        lesson.reading.push(Block::Text(format!("The best slope was {before}, and is now {}.", stressed(&now))));
    }
    let steepest = (20.0 * first_best.1.abs()).ceil().max(1.0) / 10.0;
    let intercepts = (first_best.0.min(0.0).floor().min(-0.5), first_best.0.ceil().max(1.0));
    let slopes = if first_best.1 < 0.0 { (-steepest, steepest) } else { (-steepest / 2.0, steepest) };
    Some(Lessons { line: (a, b), intercepts, slopes, ..lesson })
}

fn least_squares(sample: &Sample) -> Option<Coefficients> {
    let outcome = sample.fit(&format!("K = a + b*{INPUT}"))?;
    let values = &outcome.model.equation()?.values;
    Some((values[0], values[1]))
}

fn on_line(sample: &Sample, (a, b): Coefficients) -> Vec<f64> {
    sample.x.iter().map(|x| a + b * x).collect()
}

fn residuals_name(as_squares: bool) -> &'static str {
    if as_squares { "Squared residuals" } else { "Residuals" }
}

fn residuals(sample: &Sample, estimated: &[f64], as_squares: bool) -> Series {
    let name = residuals_name(as_squares);
    let sides = (0..sample.x.len()).map(|row| [sample.clearness[row], estimated[row]].map(|y| (sample.x[row], y)));
    if as_squares {
        return Series::new(name, Mark::Squares, Ink::Alert, sides.flatten());
    }
    Series::new(name, Mark::Line, Ink::Alert, sides.flat_map(|[from, to]| [from, to, (f64::NAN, f64::NAN)]))
}

fn line_handles([left, right]: [(f64, f64); 2]) -> [Handle; 3] {
    let middle = ((left.0 + right.0) / 2.0, (left.1 + right.1) / 2.0);
    [
        Handle { grip: Grip::Line { ends: [left, right] }, at: middle, label: "The whole line".to_owned() },
        Handle { grip: Grip::End { pivot: right }, at: left, label: "Left end of the line".to_owned() },
        Handle { grip: Grip::End { pivot: left }, at: right, label: "Right end of the line".to_owned() },
    ]
}

fn reading(sample: &Sample, line: Coefficients, best: Coefficients) -> Option<Vec<Block>> {
    let errors = |line: Coefficients| -> Vec<f64> {
        on_line(sample, line).iter().zip(&sample.clearness).map(|(estimated, measured)| estimated - measured).collect()
    };
    let rmse = |errors: &[f64]| sample::root_mean_square(errors.iter().copied());
    let (own, least) = (rmse(&errors(line)), rmse(&errors(best)));
    let verdict = match own / least {
        _ if own < least * 1.000_001 + 1e-12 => "This is the least-squares line: none does better in K.".to_owned(),
        ratio if ratio < 1.05 => "Very close: within 5 % of the least possible.".to_owned(),
        ratio if ratio < 100.0 => format!("That is {} times the least possible.", fixed(ratio, 1)),
        _ => "That is far above the least possible.".to_owned(),
    };
    let formula = Formula::parse(&format!("K = a + b*{}", sample.input.formula), &[]).ok()?;
    Some(vec![
        Block::Math(formula.with_numbers(&[line.0, line.1].map(|value| fixed(value, 3))).equation()),
        Block::Text(format!(
            "{} in K, or {} MJ/m² per day in H. {verdict}",
            stressed(&format!("RMSE = {}", fixed(own, 4))),
            fixed(rmse(&sample.in_radiation(&errors(line))), 2)
        )),
    ])
}
