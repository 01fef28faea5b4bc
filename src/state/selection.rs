//! The cells that are selected in the raw grid, by mouse, touch or keyboard.

use crate::table::Area;

#[derive(Debug, Clone, Default, PartialEq)]
pub struct Selection {
    /// `None` while nothing is selected.
    pub ends: Option<Ends>,
    /// What its field holds.
    pub text: String,
    /// One cell has been tapped, and the next tap gives the other end.
    pub awaits_last: bool,
}

/// Each is a cell, a whole column or a whole row.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Ends {
    pub first: Area,
    /// The one that the keys move.
    pub last: Area,
}

#[derive(Debug, Clone, PartialEq)]
pub enum Selecting {
    Start(Area),
    Extend(Area),
    Tap(Area),
    /// By so many lines and columns, as far as the cell `corner`.
    Move {
        lines: isize,
        columns: isize,
        extends: bool,
        corner: Area,
    },
    Type(String),
}

impl Selection {
    pub fn area(&self) -> Option<Area> {
        self.ends.map(|ends| ends.first.to(ends.last))
    }

    /// The cell that the keys move from.
    pub fn cursor(&self) -> Option<Area> {
        self.ends.map(|ends| Area::cell(ends.last.top, ends.last.left))
    }

    pub fn after(&self, selecting: Selecting) -> Self {
        let first = self.ends.map(|ends| ends.first);
        match selecting {
            Selecting::Start(cells) => Self::between(cells, cells),
            Selecting::Extend(cells) => Self::between(first.unwrap_or(cells), cells),
            Selecting::Tap(cells) => {
                // A column's letter or a row's number is a whole range at one tap.
                let is_cell = cells.is_one_row() && cells.is_one_column();
                if self.awaits_last && is_cell {
                    self.after(Selecting::Extend(cells))
                } else {
                    Self { awaits_last: is_cell, ..Self::between(cells, cells) }
                }
            }
            Selecting::Move { lines, columns, extends, corner } => {
                let Some(from) = self.cursor() else { return self.after(Selecting::Start(Area::cell(1, 0))) };
                let line = from.top.saturating_add_signed(lines).min(corner.top).max(1);
                let to = Area::cell(line, from.left.saturating_add_signed(columns).min(corner.left));
                self.after(if extends { Selecting::Extend(to) } else { Selecting::Start(to) })
            }
            Selecting::Type(text) => {
                // The keys go on from its first cell, which is the one to bring into view.
                let ends = |area: Area| Ends {
                    first: Area::cell(area.bottom, area.right),
                    last: Area::cell(area.top, area.left),
                };
                Self { ends: text.parse().ok().map(ends), text, awaits_last: false }
            }
        }
    }

    fn between(first: Area, last: Area) -> Self {
        Self { ends: Some(Ends { first, last }), text: first.to(last).to_string(), awaits_last: false }
    }
}
