//! Divides a grid into stretches of values, each under its header.

use super::across::Across;
use super::notes;
use super::period::Period;
use super::raw::Raw;
use super::{grouped, header};
use crate::table::providers::Provider;
use crate::table::source::Grid;
use crate::table::source::calendar::is_whole_date;
use crate::table::source::cell::{self, Kind};
use crate::table::vocabulary::{Concept, Name, is_unit, role_of, words};
use crate::terms::{Layout, Role, Shape};

/// Rows of values, and the text above them.
#[derive(Default)]
pub struct Stretch {
    pub text_rows: Vec<usize>,
    /// If time goes across: the row that holds it, if any does, and its columns there.
    pub across: Option<(Option<usize>, Across)>,
    pub headers: Vec<String>,
    pub rows: Vec<usize>,
}

impl Stretch {
    fn roles(&self) -> Vec<Role> {
        self.headers.iter().filter_map(|name| role_of(name)).collect()
    }

    fn has_weather(&self) -> bool {
        let roles = self.roles();
        let describes_site =
            roles.contains(&Role::Latitude) && (self.rows.len() == 1 || !roles.iter().any(|role| role.is_time()));
        let describes_site = describes_site && !roles.contains(&Role::Date) && self.rows.len() != 12;
        self.across.is_some() || (!describes_site && roles.iter().any(|role| role.variable().is_some()))
    }

    /// A line such as `Station : Dhaka, Lat. 23° 46′` is a title.
    fn has_own_header(&self) -> bool {
        header::recognised(&self.headers) >= 2
            && self.roles().iter().any(|role| role.is_time() || role.variable().is_some())
    }

    fn period(&self, grid: &Grid) -> Period {
        Period::in_titles(self.text_rows.iter().rev().take(5).map(|&row| grid.sentence(row)))
    }

    /// Takes twelve values on a row for January to December.
    fn assume_months(&mut self, grid: &Grid) {
        let Some(&first) = self.rows.first() else { return };
        let Some(across) = Across::of_twelve_values(grid, first) else { return };
        let is_header = |&row: &usize| grid.width(row) >= across.columns[11].0 && !self.headers.is_empty();
        let header = self.text_rows.last().copied().filter(is_header);
        if self.roles().iter().all(|role| role.variable().is_none()) {
            self.text_rows.retain(|&row| Some(row) != header);
            self.headers.clear();
            self.across = Some((header, across));
        }
    }

    /// Whether `next` is more of this stretch, after a note or a repeat of the header.
    fn goes_on_in(&self, next: &Self, grid: &Grid) -> bool {
        // Days or months with no year of their own may have one title for each year.
        let is_dated_by_title =
            || self.headers == next.headers && !self.roles().iter().any(|role| matches!(role, Role::Date | Role::Year));
        if next.period(grid).year.is_some() && next.period(grid) != self.period(grid) && is_dated_by_title() {
            return false;
        }
        let starts_with_dates =
            next.headers.first().is_some_and(|header| header.len() < 12 && role_of(header).is_some_and(Role::is_time));
        (self.headers == next.headers || (header::recognised(&next.headers) < 2 && !starts_with_dates))
            && (self.rows.len() > 2 || self.has_weather())
    }
}

/// A new stretch starts under each new header.
fn stretches(grid: &Grid, provider: &Provider, layout: Option<Layout>, first_row: usize) -> Vec<Stretch> {
    let mut stretches: Vec<Stretch> = Vec::new();
    let mut text_rows: Vec<usize> = (0..first_row).collect();
    let is_across = matches!(layout, Some(Layout::Across | Layout::StationsDown));
    let are_blocks = layout == Some(Layout::Blocks);
    let mut rows = first_row..grid.len();
    while let Some(row) = rows.next() {
        let may_be_header = || stretches.is_empty() || !text_rows.is_empty() || !grid.is_data(row);
        let across = match layout {
            Some(_) if !is_across && !are_blocks => None,
            _ if may_be_header() => grouped::in_row(grid, row).or_else(|| Across::in_row(grid, row, is_across)),
            _ => Across::in_row(grid, row, is_across),
        };
        let is_in_block = stretches.last().is_some_and(|last| last.across.is_some());
        if let Some(across) = across.filter(|across| !(is_in_block && dates_extremes(grid, row, across))) {
            if across.has_second_row {
                rows.next();
            }
            // A bilingual table has two rows of months, one straight under the other.
            let is_twin = |last: &&Stretch| last.rows.is_empty() && last.across.is_some() && text_rows.is_empty();
            let inherited = stretches.last().filter(is_twin).map(|last| last.text_rows.clone());
            let text_rows = inherited.unwrap_or_else(|| std::mem::take(&mut text_rows));
            stretches.push(Stretch { text_rows, across: Some((Some(row), across)), ..Stretch::default() });
            continue;
        }
        let fits_provider = provider.headers.is_none_or(|headers| grid.width(row) == headers.len());
        let is_spoilt = || is_spoilt_row(grid, row, &text_rows, !stretches.is_empty());
        let is_row = (grid.is_data(row) || is_spoilt()) && !is_dated_title(grid, row);
        if !fits_provider || !is_row || (!text_rows.is_empty() && is_units_row(grid, row)) {
            let is_rule = grid.cells(row).all(|cell| cell.chars().all(|mark| "-=:+_`".contains(mark)));
            if !is_rule {
                text_rows.push(row);
            }
            continue;
        }
        if stretches.is_empty() || !text_rows.is_empty() {
            let headers = match provider.headers {
                Some(headers) => headers.iter().map(|&header| header.to_owned()).collect(),
                None => header::above(grid, &text_rows, row),
            };
            let mut stretch = Stretch { text_rows: std::mem::take(&mut text_rows), headers, ..Stretch::default() };
            match stretches.last() {
                Some(last) if last.across.is_some() && !stretch.has_own_header() => {
                    // A title between blocks that share one row of months.
                    stretch.across = last.across.clone();
                    stretch.headers.clear();
                    if last.rows.is_empty() {
                        stretch.text_rows.splice(..0, last.text_rows.iter().copied());
                    }
                    stretches.push(stretch);
                }
                Some(last) if last.goes_on_in(&stretch, grid) && are_blocks => {
                    stretch.headers.clone_from(&last.headers);
                    stretches.push(stretch);
                }
                Some(last) if last.goes_on_in(&stretch, grid) => {}
                _ => stretches.push(stretch),
            }
        }
        if let Some(stretch) = stretches.last_mut() {
            stretch.rows.push(row);
        }
    }
    if is_across && stretches.iter().all(|stretch| stretch.across.is_none()) {
        stretches.iter_mut().for_each(|stretch| stretch.assume_months(grid));
    }
    stretches
}

/// A row such as `Date of the maximum`, whose cells are dates and no header.
fn dates_extremes(grid: &Grid, row: usize, across: &Across) -> bool {
    let label: Vec<&str> = grid.cells(row).take_while(|cell| cell::kind(cell) == Kind::Text).collect();
    let is_called_date =
        label.first().is_some_and(|word| words(word).first().and_then(|word| role_of(word)) == Some(Role::Date));
    is_called_date
        && Name::read(&label.join(" ")).concepts.has_any(&[Concept::High, Concept::Low])
        && across.columns.iter().all(|column| is_whole_date(&column.1))
}

/// A line such as `March 2019` or `2019`, with a header under it.
fn is_dated_title(grid: &Grid, row: usize) -> bool {
    let (title, next) = (grid.cell(row, 0), row + 1);
    if grid.width(row) != 1 || next == grid.len() {
        return false;
    }
    let is_over_header =
        || Across::in_row(grid, next, false).is_some() || (!grid.is_data(next) && grid.width(next) > 1);
    (is_whole_date(title) && !grid.is_data(next)) || (cell::year(title).is_some() && is_over_header())
}

/// Units such as `0.1 mm` look like values.
fn is_units_row(grid: &Grid, row: usize) -> bool {
    let has_plain_value = |cell: &str| cell.parse::<f64>().is_ok() || cell::kind(cell) == Kind::Date;
    !grid.cells(row).any(has_plain_value) && grid.cells(row).any(|cell| cell.starts_with("0.1") && is_unit(cell))
}

/// A row with more slips than values is still a row, so that its slips are named and not taken for a header or a note.
fn is_spoilt_row(grid: &Grid, row: usize, text_rows: &[usize], is_below_rows: bool) -> bool {
    let has_digit_first = |cell: &str| cell.starts_with(char::is_numeric);
    let has_name = |row: usize| grid.cells(row).any(|cell| !has_digit_first(cell) && role_of(cell).is_some());
    let is_as_wide = |other: usize| grid.width(other) == grid.width(row);
    let has_header = || text_rows.iter().rev().take(2).any(|&above| is_as_wide(above) && has_name(above));
    let is_under_header = || has_header() && !has_name(row);
    // In long form every row names its quantity, as a header would.
    let is_dated_as_next = || {
        let both_dated = |cells: (&str, &str)| [cells.0, cells.1].map(cell::kind) == [Kind::Date; 2];
        row + 1 < grid.len() && is_as_wide(row + 1) && grid.cells(row).zip(grid.cells(row + 1)).any(both_dated)
    };
    let is_next_row = || is_below_rows && text_rows.is_empty() && is_as_wide(row - 1);
    let is_mostly_values = || {
        2 * grid.cells(row).filter(|cell| cell::kind(cell) == Kind::Missing || has_digit_first(cell)).count()
            > grid.width(row)
    };
    match cell::kind(grid.cell(row, 0)) {
        _ if grid.width(row) < 2 => false,
        _ if has_header() && is_dated_as_next() => true,
        Kind::Date => is_below_rows || is_under_header(),
        Kind::Number if grid.cells(row).skip(1).any(has_digit_first) => is_next_row() || is_under_header(),
        _ => is_next_row() && grid.width(row) > 4 && is_mostly_values(),
    }
}

/// The one stretch under the line that the user says is the header; line 0 is no header.
fn under_line(grid: &Grid, line: usize) -> Vec<Stretch> {
    let header = (0..grid.len()).find(|&row| grid.line(row) >= line).filter(|_| line > 0);
    let start = header.map_or(if line > 0 { grid.len() } else { 0 }, |header| header + 1);
    let rows: Vec<usize> =
        (start..grid.len()).filter(|&row| grid.is_data(row) || cell::kind(grid.cell(row, 0)) == Kind::Date).collect();
    let Some(&first) = rows.first() else { return Vec::new() };
    let headers = header.map(|header| header::starting_at(grid, header, first)).unwrap_or_default();
    vec![Stretch { text_rows: (0..first).collect(), across: None, headers, rows }]
}

/// The stretches that name some weather, or else the longest: the rest are numbers in the notes.
pub fn table_stretches(raw: &Raw, shape: Shape) -> Vec<Stretch> {
    let Raw { grid, provider, .. } = raw;
    let first_row =
        shape.header_line.map_or(0, |line| (0..grid.len()).take_while(|&row| grid.line(row) < line).count());
    let mut stretches = stretches(grid, provider, shape.layout, first_row);
    let is_header_across = |across: &(Option<usize>, Across)| across.0.is_none_or(|row| row == first_row);
    if let Some(line) = shape.header_line
        && !stretches.first().and_then(|first| first.across.as_ref()).is_some_and(is_header_across)
    {
        return under_line(grid, line);
    }
    // A shorter lone column is numbers in the notes.
    stretches.retain(|stretch| stretch.rows.len() >= 12 || stretch.rows.iter().any(|&row| grid.width(row) > 1));
    let longest = stretches.iter().map(|stretch| stretch.rows.len()).max().unwrap_or(0);
    // A line or two of numbers among the notes is no table, whatever stands above it.
    let is_dated = |stretch: &Stretch| stretch.roles().iter().any(|role| role.is_time());
    let is_table = |stretch: &Stretch| {
        (stretch.rows.len() >= 10 && is_dated(stretch) && stretch.headers.len() > stretch.roles().len())
            || stretch.has_weather()
                && (stretch.across.is_some() || stretch.rows.len() > 2 || longest < 10 || is_dated(stretch))
    };
    if stretches.iter().any(is_table) {
        stretches.retain(is_table);
        take_captions_below(grid, &mut stretches);
        stretches
    } else {
        stretches.into_iter().max_by_key(|stretch| stretch.rows.len()).into_iter().collect()
    }
}

/// Where nothing names the first of several blocks, and a line under each one names some weather, those are their titles.
fn take_captions_below(grid: &Grid, stretches: &mut [Stretch]) {
    let names_subject = |row: usize| row < grid.len() && notes::subject(&grid.sentence(row)).is_some();
    let caption = |stretch: &Stretch| Some(stretch.rows.last()? + 1).filter(|&row| names_subject(row));
    let is_header = |row: usize| stretches.iter().any(|own| own.across.as_ref().is_some_and(|own| own.0 == Some(row)));
    let [first, _, ..] = &stretches[..] else { return };
    if first.text_rows.iter().any(|&row| names_subject(row)) {
        return;
    }
    let captions = stretches.iter().map(|stretch| caption(stretch).filter(|&row| !is_header(row)));
    let Some(captions) = captions.collect::<Option<Vec<usize>>>() else { return };
    for (stretch, &own) in stretches.iter_mut().zip(&captions) {
        stretch.text_rows.retain(|row| !captions.contains(row));
        // The last of these rows is the header of a table that runs down.
        let place = if stretch.across.is_some() { stretch.text_rows.len() } else { 0 };
        stretch.text_rows.insert(place, own);
    }
}

/// The first few lines that have a name for nearly every column. None lies below a table, which would be lost.
pub fn possible_header_lines(raw: &Raw) -> Vec<usize> {
    const ROWS_SEARCHED: usize = 40;
    const MOST_LINES: usize = 4;
    const MOST_ROWS_ABOVE: usize = 2;
    let grid = &raw.grid;
    let width = grid.usual_width((0..grid.len()).take(10 * ROWS_SEARCHED));
    let is_header = |&row: &usize| {
        // Spaces also divide the words of a name, so only an exact count shows which column each is of.
        let fits = if grid.separator == b' ' { grid.width(row) == width } else { grid.width(row) + 1 >= width };
        fits && grid.cells(row).any(|cell| cell::kind(cell) == Kind::Text && role_of(cell).is_some())
    };
    let mut rows_of_values = 0;
    let is_above_table = |&row: &usize| {
        rows_of_values += usize::from(grid.is_data(row) && grid.width(row) >= width);
        rows_of_values <= MOST_ROWS_ABOVE
    };
    let rows = (0..grid.len()).take(ROWS_SEARCHED).take_while(is_above_table);
    rows.filter(is_header).take(MOST_LINES).map(|row| grid.line(row)).collect()
}
