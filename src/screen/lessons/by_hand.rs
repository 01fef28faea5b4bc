//! Fitting a line by eye, and then by least squares.

use super::points::Sample;
use super::shown::Lessons;
use crate::chart::{Ink, Mark, Series};
use crate::model::{Formula, Notation};
use crate::sample;
use crate::screen::shared::{Block, LessonView, stressed};
use crate::station::Variable;
use crate::text::fixed;

pub fn lesson(sample: &Sample, view: LessonView) -> Lessons {
    let text = format!("K = a + b*{}", sample.input);
    let best = sample.fit(&text).and_then(|outcome| Some(outcome.model.equation()?.values.clone()));
    let (Some(&[best_a, best_b]), Ok(formula)) = (best.as_deref(), Formula::parse(&text, &[])) else {
        return Lessons::default();
    };
    let flat = ((sample::mean(sample.clearness.iter().copied()) * 100.0).round() / 100.0, 0.0);
    let (a, b) = view.line.unwrap_or(flat);
    let on_line = |a: f64, b: f64| sample.x.iter().map(|x| a + b * x).collect::<Vec<f64>>();
    let rmse = |errors: &dyn Fn(usize) -> f64| sample::mean((0..sample.x.len()).map(|row| errors(row).powi(2))).sqrt();
    let (estimated, best_estimated) = (on_line(a, b), on_line(best_a, best_b));
    let [own, least] = [&estimated, &best_estimated].map(|line| rmse(&|row| line[row] - sample.clearness[row]));
    let in_radiation = rmse(&|row| estimated[row] * sample.station.values(Variable::H0)[row] - sample.measured()[row]);

    let (low, high) = sample::range(sample.x.iter().copied());
    let ends = [low - 0.1 * (high - low), high + 0.1 * (high - low)].map(|x| (x, a + b * x));
    let sticks = (0..sample.x.len())
        .flat_map(|row| [sample.clearness[row], estimated[row], f64::NAN].map(|y| (sample.x[row], y)));
    let series = vec![
        Series::new("Residuals", Mark::Line, Ink::Alert, sticks),
        Series::new("Your line", Mark::Line, Ink::Series(0), ends),
    ];
    let verdict = match own / least {
        ratio if ratio < 1.000_001 => "This is the least-squares line: no other has a smaller RMSE in K.".to_owned(),
        ratio if ratio < 1.05 => "Very close: you are within 5 % of the smallest there is.".to_owned(),
        ratio => format!("That is {} times the smallest there is.", fixed(ratio, 1)),
    };
    let reading = vec![
        Block::Math(formula.with_numbers(&[a, b].map(|value| fixed(value, 3))).written(Notation::MathMl)),
        Block::Text(format!(
            "{} in K, or {} MJ/m² per day in H. {verdict}",
            stressed(&format!("RMSE = {}", fixed(own, 4))),
            fixed(in_radiation, 2)
        )),
    ];
    let steepest = (2.0 * best_b.abs()).max(0.1);
    let charts = vec![sample.chart("Your line through the measurements", series, estimated).into()];
    Lessons {
        reading,
        charts,
        line: (a, b),
        best_line: (best_a, best_b),
        steepest: (10.0 * steepest).ceil() / 10.0,
        ..Lessons::default()
    }
}
