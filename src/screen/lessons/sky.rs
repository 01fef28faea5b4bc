//! What the sky takes from H₀, and what a and b mean.

use super::shown::Lessons;
use super::sunlight::{Shares, sunlight};
use crate::chart::{Chart, Ink, Mark, Series};
use crate::math::build::{EQUALS, PLUS, TIMES, equation, letter, number};
use crate::screen::shared::plotting::{points, values_table};
use crate::screen::shared::{Block, LessonView, stressed};
use crate::terms::Step;
use crate::text::fixed;
use crate::uses::Correlation;

/// FAO-56's values, from its equation 35.
const A: f64 = 0.25;
const B: f64 = 0.50;
/// Degrees: a day of twelve hours.
const SUNSET_ANGLE: f64 = 90.0;
const CURVE_STEPS: u32 = 20;

pub fn lesson(view: &LessonView) -> Lessons {
    let shares = shares_at(view.sunshine);
    let [beam, diffuse, _] = shares.in_percent().map(|share| stressed(&share));
    let ground = stressed(&format!("{} %", fixed(100.0 * shares.clearness, 1)));
    let [a, b, sunshine] = [A, B, view.sunshine].map(|value| number(fixed(value, 2)));
    let clearness = number(fixed(shares.clearness, 3));
    let reading = vec![
        Block::Math(equation(letter("K"), vec![letter("a"), PLUS, letter("b"), TIMES, letter("n/N")])),
        Block::Math(equation(letter("K"), vec![a, PLUS, b, TIMES, sunshine, EQUALS, clearness])),
        Block::Text(format!(
            "{ground} of H₀ reaches the ground: {beam} as beam, straight from the sun, and {diffuse} as diffuse \
             light from the sky."
        )),
        Block::Text(format!(
            "An overcast sky lets through {}, and a clear sky {}.",
            stressed(&overcast()),
            stressed(&clear())
        )),
        Block::Small("These a and b are FAO-56's, for a site with none of its own. The diffuse part follows Erbs, Klein and Duffie (1982).".to_owned()),
    ];
    let charts = vec![sunlight(shares, view.sunshine).into(), against_sunshine(view.sunshine).into()];
    Lessons { reading, charts, ..Lessons::default() }
}

fn overcast() -> String {
    format!("a = {}", fixed(A, 2))
}

fn clear() -> String {
    format!("a + b = {}", fixed(A + B, 2))
}

fn shares_at(sunshine: f64) -> Shares {
    let clearness = A + B * sunshine;
    let diffuse = clearness * Correlation::of(Step::Daily, SUNSET_ANGLE).share(clearness);
    // As it is shown, so that the parts add up.
    Shares { clearness, diffuse: (1000.0 * diffuse).round() / 1000.0 }
}

fn against_sunshine(sunshine: f64) -> Chart {
    let x: Vec<f64> = (0..=CURVE_STEPS).map(|step| f64::from(step) / f64::from(CURVE_STEPS)).collect();
    let of = |part: fn(Shares) -> f64| x.iter().map(|&x| part(shares_at(x))).collect::<Vec<f64>>();
    let (clearness, diffuse, beam) = (of(|all| all.clearness), of(|all| all.diffuse), of(Shares::beam));
    let under_line = points(&x, &diffuse).into_iter().chain([(1.0, A + B), (0.0, A)]);
    let under_curve = points(&x, &diffuse).into_iter().chain([(1.0, 0.0), (0.0, 0.0)]);
    let series = vec![
        Series::new("", Mark::Fill, Shares::BEAM_INK, under_line),
        Series::new("", Mark::Fill, Shares::DIFFUSE_INK, under_curve),
        Series::new("", Mark::Line, Ink::Measured, points(&x, &clearness)),
        Series::new("Beam", Mark::Label, Ink::Guide, [(0.76, 0.42)]),
        Series::new("Diffuse", Mark::Label, Ink::Guide, [(0.4, 0.12)]),
        Series::new("", Mark::Rings, Ink::Measured, [(0.0, A), (1.0, A + B)]),
        Series::new(&overcast(), Mark::Label, Ink::Guide, [(0.13, A + 0.22)]),
        Series::new(&clear(), Mark::Label, Ink::Guide, [(0.76, A + B + 0.11)]),
        Series::new("", Mark::Dots, Ink::Alert, [(sunshine, A + B * sunshine)]),
    ];
    let mut chart =
        Chart::new("Beam and diffuse against sunshine", "Sunshine fraction n/N", "Clearness index, K = H/H₀", series);
    (chart.x.range, chart.y.range) = ((-0.07, 1.05), (0.0, 1.0));
    chart.place = "FAO-56's a and b; the diffuse part by Erbs, Klein and Duffie (1982)".to_owned();
    chart.anchors = points(&x, &clearness);
    let columns = [("K", clearness), ("Beam", beam), ("Diffuse", diffuse)];
    let labels = x.iter().map(|&x| fixed(x, 2)).collect();
    chart.values = values_table("n/N", labels, &columns.map(|(name, values)| (name.to_owned(), values, 3)));
    chart
}
