//! The sums of least squares, row by row, as a student lays them out on paper.

use super::points::Sample;
use crate::fit::Sums;
use crate::math::build::EQUALS;
use crate::math::{Math, Part};
use crate::present::{Cell, Heading, Table};
use crate::screen::shared::{Block, LineFormulas};
use crate::text::{capitalised, fixed, minus};

const DECIMALS: u8 = 4;

pub fn working(sample: &Sample) -> Vec<Block> {
    let rows: Vec<usize> = (0..sample.x.len()).filter(|&row| sample.x[row].is_finite()).collect();
    let points: Vec<(f64, f64)> = rows.iter().map(|&row| (sample.x[row], sample.clearness[row])).collect();
    let sums = Sums::of(&points);

    let line = |label: String, values: [f64; 4]| {
        [vec![Cell::Text(label)], values.map(|value| Cell::Number(value, DECIMALS)).into()].concat()
    };
    let of_rows = rows.iter().zip(&points).map(|(&row, &(x, y))| line(sample.date(row), [x, y, x * x, x * y]));
    let total = line("Sum Σ".to_owned(), [sums.x, sums.y, sums.xx, sums.xy]);
    let headings = [&capitalised(sample.row_noun()), &format!("x = {}", sample.input.symbol), "K", "x²", "xK"];
    let table = Table::new("Sums of least squares", headings.map(Heading::named).into(), of_rows.chain([total]));

    let (symbols, numbers) = (LineFormulas::in_symbols(points.len()), LineFormulas::in_numbers(sums, DECIMALS.into()));
    vec![
        Block::Table(table),
        Block::Math(worked(symbols.slope(), &numbers.slope(), sums.slope())),
        Block::Math(worked(symbols.intercept(), &numbers.intercept(), sums.intercept())),
        Block::Small("These numbers are rounded, so on paper the last digit may differ.".to_owned()),
    ]
}

/// Both equations have one name on their left, which is written once.
fn worked(in_symbols: Math, in_numbers: &[Part], result: f64) -> Math {
    let result = Part::Result { number: minus(&fixed(result, 3)), unit: String::new() };
    [&in_symbols, &in_numbers[1..], &[EQUALS, result]].concat()
}
