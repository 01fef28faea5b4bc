//! NASA's Surface meteorology and Solar Energy, release 6: monthly means of 1983 to 2005 on a 1° grid.
//!
//! The file holds every cell near land. For the open sea it holds every third cell each way, in larger steps.

use std::array;

use super::file::{AtlasError, Numbers};
use super::land::Land;
use super::position::Position;

const ROWS: usize = 180;
const COLUMNS: usize = 360;
/// MJ/m² per day.
const FINE_STEP: f64 = 0.1;
const FINE_STEPS_IN_COARSE: i32 = 4;

/// Twelve months for each cell, in rows from the south pole and columns from 180° W.
struct Grid {
    columns: usize,
    cells: Vec<[i16; 12]>,
}

impl Grid {
    fn at(&self, row: usize, column: usize, month: usize) -> i32 {
        i32::from(self.cells[row * self.columns + column % self.columns][month])
    }

    /// The plane through the cells to the south, west and south-west. Beyond the grid's edges all is 0.
    fn plane(&self, row: usize, column: usize, month: usize) -> i32 {
        match (row, column) {
            (0, 0) => 0,
            (0, _) => self.at(0, column - 1, month),
            (_, 0) => self.at(row - 1, 0, month),
            _ => {
                self.at(row, column - 1, month) + self.at(row - 1, column, month) - self.at(row - 1, column - 1, month)
            }
        }
    }

    /// The file holds what is left of a value after the plane, and 3/4 of the last month's distance from its plane.
    fn read_cell(&mut self, row: usize, column: usize, numbers: &mut Numbers) -> Result<(), AtlasError> {
        let mut off_plane = 0_i32;
        for month in 0..12 {
            off_plane = (3 * off_plane + 2).div_euclid(4) + numbers.next()?;
            let value = self.plane(row, column, month) + off_plane;
            // No month has more than 50 MJ/m² per day.
            if !(0..=500).contains(&value) {
                return Err(AtlasError::Damaged);
            }
            self.cells[row * self.columns + column][month] = value as i16;
        }
        Ok(())
    }

    /// From the coarse grid to the fine one, bilinearly. It is in whole numbers, so that the writer gets the same.
    fn refined(&self) -> Self {
        let mut cells = Vec::with_capacity(ROWS * COLUMNS);
        for row in 0..ROWS {
            let from_first = row.clamp(1, ROWS - 2) - 1;
            let (south, up) = (from_first / 3, from_first as i32 % 3);
            let north = from_first.div_ceil(3);
            for column in 0..COLUMNS {
                let from_first = (column + COLUMNS - 1) % COLUMNS;
                let (west, across) = (from_first / 3, from_first as i32 % 3);
                cells.push(array::from_fn(|month| {
                    let along = |row| (3 - across) * self.at(row, west, month) + across * self.at(row, west + 1, month);
                    let ninths = (3 - up) * along(south) + up * along(north);
                    ((FINE_STEPS_IN_COARSE * ninths + 4) / 9) as i16
                }));
            }
        }
        Self { columns: COLUMNS, cells }
    }
}

pub(super) struct Satellite(Grid);

impl Satellite {
    pub fn read(numbers: &mut Numbers, land: &Land) -> Result<Self, AtlasError> {
        let mut coarse = Grid { columns: COLUMNS / 3, cells: vec![[0; 12]; ROWS * COLUMNS / 9] };
        for row in 0..ROWS / 3 {
            for column in 0..COLUMNS / 3 {
                coarse.read_cell(row, column, numbers)?;
            }
        }
        let mut fine = coarse.refined();
        for row in 0..ROWS {
            for column in (0..COLUMNS).filter(|&column| land.is_near(row, column)) {
                fine.read_cell(row, column, numbers)?;
            }
        }
        Ok(Self(fine))
    }

    /// MJ/m² per day, bilinear between the centres of the cells.
    pub fn radiation(&self, position: Position) -> [f64; 12] {
        let row = (position.latitude + 89.5).clamp(0.0, (ROWS - 1) as f64);
        let column = (position.longitude + 179.5).rem_euclid(360.0);
        let (south, west) = ((row as usize).min(ROWS - 2), column as usize);
        let (up, across) = (row - south as f64, column - west as f64);
        array::from_fn(|month| {
            let at = |row, column| f64::from(self.0.at(row, column, month));
            let along = |row| (1.0 - across) * at(row, west) + across * at(row, west + 1);
            FINE_STEP * ((1.0 - up) * along(south) + up * along(south + 1))
        })
    }
}
