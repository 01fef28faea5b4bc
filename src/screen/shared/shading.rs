//! A map's colour scale, and the atlas's mean radiation as squares shaded on it.

use crate::atlas::{Atlas, Position, wrapped};
use crate::chart::{Axis, Ink, Mark, SHADE_COUNT, Series};
use crate::present::RadiationUnit;
use crate::text::{decimals_for, minus, up_to};

/// Squares that cover a map. All is in degrees, and the longitude runs on past 180°, so that the map has no seam.
#[derive(Clone, Copy)]
pub struct Grid {
    pub east: (f64, f64),
    pub north: (f64, f64),
    pub side: f64,
}

pub struct Square {
    pub row: usize,
    pub column: usize,
    /// Degrees east and north.
    pub centre: (f64, f64),
}

impl Square {
    pub fn position(&self) -> Position {
        Position { latitude: self.centre.1, longitude: wrapped(self.centre.0) }
    }
}

impl Grid {
    /// Those on land, from the north-west; or all of them, where there is hardly any land.
    pub fn squares(self, atlas: &Atlas) -> Vec<Square> {
        let Self { east, north, side } = self;
        let count = |(low, high): (f64, f64)| ((high - low) / side).round() as usize;
        let mut squares = Vec::new();
        for row in 0..count(north) {
            for column in 0..count(east) {
                let centre = (east.0 + (column as f64 + 0.5) * side, north.1 - (row as f64 + 0.5) * side);
                squares.push(Square { row, column, centre });
            }
        }
        let on_land = squares.iter().filter(|square| atlas.is_land(square.position())).count();
        if 20 * on_land > squares.len() {
            squares.retain(|square| atlas.is_land(square.position()));
        }
        squares
    }

    /// A series for each shade. Each square has one of `values`.
    pub fn shaded(self, squares: &[Square], values: &[f64], scale: &Axis) -> Vec<Series> {
        let mut series: Vec<Series> =
            (0..SHADE_COUNT).map(|step| Series::new("", Mark::Cells, Ink::Shade(step), [])).collect();
        let half = self.side / 2.0;
        for (&Square { centre: (x, y), .. }, &value) in squares.iter().zip(values) {
            series[shade(value, scale)].points.extend([(x - half, y + half), (x + half, y - half)]);
        }
        series
    }
}

/// The atlas's mean of the year at each square.
pub fn yearly_means(atlas: &Atlas, squares: &[Square], unit: RadiationUnit) -> Vec<f64> {
    let positions: Vec<Position> = squares.iter().map(Square::position).collect();
    atlas.yearly_means(&positions).into_iter().map(|mean| unit.convert(mean)).collect()
}

/// Each shade is one round step wide, and every other edge between them is labelled.
pub fn colour_scale(label: &str, (least, most): (f64, f64)) -> Axis {
    /// As a share of the values. Finer steps would show only their errors.
    const LEAST_STEP: f64 = 0.01;
    let count = SHADE_COUNT as f64;
    let size = least.abs().max(most.abs());
    let least_step = if size > 0.0 { ((most - least) / (count - 1.0)).max(LEAST_STEP * size) } else { 1.0 };
    let power = 10_f64.powf(least_step.log10().floor());
    let steps = [1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].map(|digit| digit * power);
    let step = steps.into_iter().find(|&step| step >= least_step).unwrap_or(10.0 * power);
    let centred = (((least + most) / step - count) / 2.0).round();
    // In steps. The scale goes below zero only if a value does.
    let start = if least >= 0.0 { centred.max(0.0) } else { centred };
    let edges = (1..SHADE_COUNT).step_by(2).map(|edge| (start + edge as f64) * step);
    let ticks = edges.map(|edge| (edge, minus(&up_to(edge, decimals_for(step, 2))))).collect();
    Axis { label: label.to_owned(), range: (start * step, (start + count) * step), ticks, ..Axis::default() }
}

/// The step of the scale that holds a value.
pub fn shade(value: f64, scale: &Axis) -> usize {
    let (low, high) = scale.range;
    (((value - low) / (high - low) * SHADE_COUNT as f64) as usize).min(SHADE_COUNT - 1)
}
