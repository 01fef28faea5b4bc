//! A drawing of sunlight on its way to the ground, as arrows whose widths are their shares of H₀.
//!
//! Both axes run from 0 to 1.

use std::f64::consts::PI;

use crate::chart::{Backdrop, Chart, Ink, Mark, Series};
use crate::screen::shared::plotting::values_table;
use crate::text::fixed;

const TOP_OF_ATMOSPHERE: f64 = 0.82;
const CLOUD_HEIGHT: f64 = 0.68;
const GROUND: f64 = 0.1;
/// Where H₀ comes in.
const LEFT: f64 = 0.2;
const WIDTH: f64 = 0.5;
/// The point of each arrow: the beam, the diffuse part and the loss.
const TIPS: [Point; 3] = [(0.18, GROUND), (0.54, GROUND), (0.79, 0.42)];
const STEPS: u32 = 72;

type Point = (f64, f64);

/// Of H₀.
#[derive(Clone, Copy)]
pub struct Shares {
    pub clearness: f64,
    pub diffuse: f64,
}

impl Shares {
    pub const BEAM_INK: Ink = Ink::Series(4);
    pub const DIFFUSE_INK: Ink = Ink::Series(0);

    pub fn beam(self) -> f64 {
        self.clearness - self.diffuse
    }

    /// The beam, the diffuse part and the loss.
    fn parts(self) -> [f64; 3] {
        [self.beam(), self.diffuse, 1.0 - self.clearness]
    }

    pub fn in_percent(self) -> [String; 3] {
        self.parts().map(|share| format!("{} %", fixed(100.0 * share, 1)))
    }
}

pub fn sunlight(shares: Shares, sunshine: f64) -> Chart {
    let air = [(0.0, GROUND), (0.0, TOP_OF_ATMOSPHERE), (1.0, GROUND), (1.0, TOP_OF_ATMOSPHERE)];
    let mut series = vec![
        Series::new("Air", Mark::Band, Ink::Series(5), air),
        Series::new("Cloud", Mark::Fill, Ink::Guide, cloud(1.0 - sunshine)),
        Series::new("", Mark::Cells, Ink::Guide, [(0.0, GROUND - 0.015), (1.0, GROUND)]),
    ];
    let [left, right] = [LEFT, LEFT + WIDTH];
    let incoming = [(left, 1.0), (right, 1.0), (right, TOP_OF_ATMOSPHERE), (left, TOP_OF_ATMOSPHERE)];
    series.push(Series::new("", Mark::Fill, Shares::BEAM_INK, incoming));
    let mut edge = LEFT;
    let inks = [Shares::BEAM_INK, Shares::DIFFUSE_INK, Ink::Series(3)];
    for ((share, tip), ink) in shares.parts().into_iter().zip(TIPS).zip(inks) {
        series.push(Series::new("", Mark::Fill, ink, arrow(edge, WIDTH * share, tip)));
        edge += WIDTH * share;
    }
    let [beam, diffuse, loss] = shares.in_percent();
    let labels = [
        ("H₀ = 100 %".to_owned(), (LEFT + WIDTH / 2.0, 0.91)),
        (format!("Beam {beam}"), (TIPS[0].0, 0.035)),
        (format!("Diffuse {diffuse}"), (TIPS[1].0 + 0.04, 0.035)),
        ("Reflected or".to_owned(), (0.82, 0.37)),
        ("absorbed".to_owned(), (0.82, 0.315)),
        (loss, (0.82, 0.26)),
    ];
    series.extend(labels.map(|(text, at)| Series::new(&text, Mark::Label, Ink::Guide, [at])));

    let mut chart = Chart::new("From the top of the atmosphere to the ground", "", "", series);
    (chart.x.range, chart.y.range, chart.backdrop) = ((0.0, 1.0), (0.0, 1.0), Backdrop::Bare);
    chart.place = format!("Sunlight on a day with n/N = {}", fixed(sunshine, 2));
    chart.anchors = TIPS.into();
    let names = ["Beam", "Diffuse", "Reflected or absorbed"].map(str::to_owned).into();
    let percentages = shares.parts().map(|share| 100.0 * share).into();
    chart.values = values_table("Part", names, &[("Share of H₀, %".to_owned(), percentages, 1)]);
    chart
}

/// From 0 to 1.
fn sweep() -> impl DoubleEndedIterator<Item = f64> {
    (0..=STEPS).map(|step| f64::from(step) / f64::from(STEPS))
}

/// A layer with scalloped edges, which is thicker with more `cover`.
fn cloud(cover: f64) -> Vec<Point> {
    let half = |x: f64| cover * (0.05 + 0.035 * (6.0 * PI * x).sin().abs());
    let top = sweep().map(|x| (x, CLOUD_HEIGHT + half(x)));
    top.chain(sweep().rev().map(|x| (x, CLOUD_HEIGHT - half(x)))).collect()
}

/// Its outline. It starts at the top of the atmosphere, and bends toward its tip.
fn arrow(left: f64, width: f64, tip: Point) -> Vec<Point> {
    const HEAD: Point = (0.02, 0.07);
    let (start, neck) = (left + width / 2.0, tip.1 + HEAD.1);
    let at = |along: f64, aside: f64| {
        let bend = (1.0 - (PI * along).cos()) / 2.0;
        (start + bend * (tip.0 - start) + aside, TOP_OF_ATMOSPHERE + along * (neck - TOP_OF_ATMOSPHERE))
    };
    let half = width / 2.0;
    let head = [at(1.0, -half - HEAD.0), tip, at(1.0, half + HEAD.0)];
    sweep().map(|along| at(along, -half)).chain(head).chain(sweep().rev().map(|along| at(along, half))).collect()
}
