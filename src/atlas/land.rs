//! Where land is, by cells of half a degree from the south pole and 180° W.

use super::file::{AtlasError, Numbers};
use super::position::{Point, Position, wrapped};

const ROWS: usize = 360;
const COLUMNS: usize = 720;
const CELL_DEGREES: f64 = 0.5;
const FARTHEST_KM: f64 = 1000.0;
/// The rows that `FARTHEST_KM` can span.
const FARTHEST_ROWS: usize = 19;
/// From a position to where a cell has no weight in the share of sea around it.
const SEA_CELLS: i32 = 6;

pub(super) struct Land(Vec<bool>);

impl Land {
    /// Reads the lengths of runs of sea and land in turn.
    pub fn read(numbers: &mut Numbers) -> Result<Self, AtlasError> {
        let mut cells = Vec::new();
        let mut is_land = false;
        while cells.len() < ROWS * COLUMNS {
            let end = cells.len() + numbers.count()?;
            if end > ROWS * COLUMNS {
                return Err(AtlasError::Damaged);
            }
            cells.resize(end, is_land);
            is_land = !is_land;
        }
        Ok(Self(cells))
    }

    pub fn contains(&self, position: Position) -> bool {
        let column = ((position.longitude + 180.0).rem_euclid(360.0) / CELL_DEGREES) as usize;
        self.0[row_of(position) * COLUMNS + column % COLUMNS]
    }

    /// Whether a cell of the satellite's 1° grid is used for interpolation at some position on land.
    pub fn is_near(&self, degree_row: usize, degree_column: usize) -> bool {
        let mut rows = (2 * degree_row).saturating_sub(1)..(2 * degree_row + 3).min(ROWS);
        let west = 2 * degree_column + COLUMNS - 1;
        rows.any(|row| (west..west + 4).any(|column| self.0[row * COLUMNS + column % COLUMNS]))
    }

    /// The share of sea around a position, with weights that fall linearly each way.
    pub fn sea_share(&self, position: Position) -> f64 {
        let around = |degrees: f64| {
            let at = degrees / CELL_DEGREES - 0.5;
            let cells = (1 - SEA_CELLS..=SEA_CELLS).map(move |step| at.floor() + f64::from(step));
            cells.map(move |cell| (cell, (f64::from(SEA_CELLS) - (cell - at).abs()) / f64::from(SEA_CELLS.pow(2))))
        };
        let mut share = 0.0;
        for (row, row_weight) in around(position.latitude + 90.0) {
            for (column, column_weight) in around(position.longitude + 180.0) {
                let (row, column) = ((row as usize).min(ROWS - 1), column.rem_euclid(COLUMNS as f64) as usize);
                if !self.0[row * COLUMNS + column] {
                    share += row_weight * column_weight;
                }
            }
        }
        share
    }

    /// To the edge of the nearest cell of land.
    pub fn km_from(&self, position: Position) -> f64 {
        if self.contains(position) {
            return 0.0;
        }
        let (point, own_row) = (Point::at(position), row_of(position));
        let mut nearest = FARTHEST_KM;
        for row in own_row.saturating_sub(FARTHEST_ROWS)..(own_row + FARTHEST_ROWS + 1).min(ROWS) {
            for column in (0..COLUMNS).filter(|column| self.0[row * COLUMNS + column]) {
                nearest = nearest.min(point.km_to(Point::at(nearest_in_cell(position, row, column))));
            }
        }
        nearest
    }
}

fn row_of(position: Position) -> usize {
    (((position.latitude + 90.0) / CELL_DEGREES) as usize).min(ROWS - 1)
}

fn nearest_in_cell(position: Position, row: usize, column: usize) -> Position {
    let south = row as f64 * CELL_DEGREES - 90.0;
    let middle = (column as f64 + 0.5) * CELL_DEGREES - 180.0;
    let east_of_middle = wrapped(position.longitude - middle);
    Position {
        latitude: position.latitude.clamp(south, south + CELL_DEGREES),
        longitude: middle + east_of_middle.clamp(-CELL_DEGREES / 2.0, CELL_DEGREES / 2.0),
    }
}
