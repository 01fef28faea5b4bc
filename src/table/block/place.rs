//! Gives each row of a block its month, and each column its variable.

use super::error::BlockError;
use super::headers::{check_title, check_unit, column_named};
use super::split::grid_of;
use super::turn::{Block, MONTHS, counts_months, named_month};
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{is_unit, names_weather, role_of};
use crate::terms::{MONTH_NAMES, Role, Variable};

/// Bytes: many times what twelve months and their titles take.
const LONGEST_BLOCK: usize = 20_000;

/// One cell of the grid, and what is pasted into it.
#[derive(Debug, Clone, PartialEq, Eq)]
pub struct BlockCell {
    /// 0 to 11.
    pub month: usize,
    /// Its index among the grid's variables.
    pub column: usize,
    /// Empty for a blank.
    pub text: String,
}

/// The cells that `text` fills, row by row, when it is pasted at `month` and `column` of a grid of `variables`.
///
/// # Errors
///
/// If a value would have no place, or is in another unit than its variable's standard one.
pub fn place_block(
    text: &str,
    month: usize,
    column: usize,
    variables: &[Variable],
) -> Result<Vec<BlockCell>, BlockError> {
    if text.len() > LONGEST_BLOCK {
        return Err(BlockError::TooLong);
    }
    let grid = grid_of(text);
    let mut block = Block::of(&grid)?;
    block.drop_footer();
    let width = block.rows.iter().map(Vec::len).max().unwrap_or(0);
    if grid.separator == b' '
        && let Some(row) = block.rows.iter().find(|row| !row.is_empty() && row.len() != width)
    {
        return Err(BlockError::UnevenLine { line: row.join(" ") });
    }
    block.headers.resize(width.max(block.headers.len()), String::new());

    let month_column = (0..width).find(|&at| holds_months(&block, at));
    let months = months_of(&block, month_column, month)?;
    let columns = columns_of(&block, month_column, column, variables)?;
    let mut cells = Vec::new();
    for (row, month) in months {
        for &(at, column) in &columns {
            let text = text_at(&block.rows[row], at);
            if let Some((_, unit)) =
                cell::with_suffix(text).filter(|split| is_unit(split.1) && !cell::is_aside(split.1))
            {
                check_unit(unit, variables[column])?;
            }
            cells.push(BlockCell { month, column, text: text.to_owned() });
        }
    }
    Ok(cells)
}

fn text_at<'a>(row: &[&'a str], column: usize) -> &'a str {
    row.get(column).copied().unwrap_or_default()
}

/// Without its blanks.
fn down<'a>(block: &'a Block, column: usize) -> impl Iterator<Item = &'a str> {
    block.rows.iter().map(move |row| text_at(row, column)).filter(|text| !text.is_empty())
}

fn is_mostly(block: &Block, column: usize, is_so: fn(&str) -> bool) -> bool {
    2 * down(block, column).filter(|text| is_so(text)).count() > down(block, column).count()
}

fn holds_months(block: &Block, column: usize) -> bool {
    let role = role_of(&block.headers[column]);
    // A lone X is a mark for missing.
    is_mostly(block, column, |text| !cell::is_missing(text) && named_month(text).is_some())
        || role == Some(Role::Month)
        || (column == 0 && block.headers.len() > 1 && role.and_then(Role::variable).is_none())
            && counts_months(down(block, column))
}

/// Each row to be placed, with its month.
fn months_of(block: &Block, month_column: Option<usize>, first: usize) -> Result<Vec<(usize, usize)>, BlockError> {
    let rows = block.rows.len();
    let Some(column) = month_column else {
        if rows > MONTHS.saturating_sub(first) {
            return Err(BlockError::TooManyRows { rows });
        }
        return Ok((0..rows).map(|row| (row, first + row)).collect());
    };
    let is_in_order = counts_months(down(block, column));
    let mut months: Vec<(usize, usize)> = Vec::new();
    for (row, cells) in block.rows.iter().enumerate().filter(|(_, cells)| !cells.is_empty()) {
        let text = text_at(cells, column);
        let numbered = cell::whole(text).and_then(|number| (number as usize).checked_sub(1));
        let counted = (is_in_order && !text.is_empty()).then_some(months.len());
        let month = named_month(text).or(numbered).or(counted).filter(|&month| month < MONTHS);
        let month = month.ok_or_else(|| BlockError::NoMonth { line: cells.join(" ") })?;
        if months.iter().any(|placed| placed.1 == month) {
            return Err(BlockError::RepeatedMonth { month: MONTH_NAMES[month] });
        }
        months.push((row, month));
    }
    Ok(months)
}

/// Each column to be placed, with its column of the grid.
fn columns_of(
    block: &Block,
    month_column: Option<usize>,
    first: usize,
    variables: &[Variable],
) -> Result<Vec<(usize, usize)>, BlockError> {
    let mut all: Vec<usize> = (0..block.headers.len()).filter(|&at| Some(at) != month_column).collect();
    let mut filled = all.clone();
    filled.retain(|&at| down(block, at).next().is_some());
    let last = *filled.last().ok_or(BlockError::NoValues)?;
    let unnamed = |at: usize| match block.headers[at].as_str() {
        "" => BlockError::UnnamedColumn { first: down(block, at).next().unwrap_or_default().to_owned() },
        header => BlockError::NoSuchColumn { header: header.to_owned() },
    };
    // A lone column's header is the last line above it that is not a unit.
    let title = block.titles.iter().rfind(|title| !is_unit(title)).filter(|_| filled.len() == 1);
    let header = |at: usize| title.filter(|_| block.headers[at].is_empty()).unwrap_or(&block.headers[at]);

    let mut columns: Vec<(usize, usize)> = Vec::new();
    for &at in &filled {
        if is_mostly(block, at, |text| matches!(cell::kind(text), Kind::Text | Kind::Date)) {
            return Err(unnamed(at));
        } else if let Some(column) = column_named(header(at), variables)? {
            if columns.iter().any(|placed| placed.1 == column) {
                return Err(BlockError::RepeatedVariable { variable: variables[column].name() });
            }
            columns.push((at, column));
        }
    }
    if columns.is_empty() {
        all.retain(|&at| at <= last);
        let is_headed = filled.iter().any(|&at| !header(at).is_empty() && !is_unit(header(at)))
            || block.titles.iter().any(|title| title.split([' ', ',']).any(names_weather));
        if filled.len() > 1 && is_headed {
            return Err(BlockError::UnmatchedHeader);
        } else if all.len() > variables.len().saturating_sub(first) {
            return Err(BlockError::TooManyColumns { columns: all.len() });
        }
        columns = all.into_iter().zip(first..variables.len()).collect();
    } else if let Some(&at) = filled.iter().find(|&&at| columns.iter().all(|placed| placed.0 != at)) {
        return Err(unnamed(at));
    }
    for &(at, column) in &columns {
        check_unit(header(at), variables[column])?;
        for title in &block.titles {
            check_title(title, header(at), variables[column])?;
        }
    }
    Ok(columns)
}
