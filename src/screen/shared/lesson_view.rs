//! Where a lesson's sliders, line and points stand.

use serde::{Deserialize, Serialize};

use crate::towns::Town;

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Lesson {
    #[default]
    Sun,
    Sky,
    /// The second part of the lesson on the sky.
    Towns,
    ByHand,
    Overfitting,
}

impl Lesson {
    pub fn can_use_table(self) -> bool {
        !matches!(self, Self::Sky | Self::Towns)
    }
}

/// With its position, so that a link does not need the list of towns.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LessonTown {
    /// With its country.
    pub name: String,
    /// Degrees.
    pub latitude: f64,
    pub longitude: f64,
    /// Metres.
    pub elevation: Option<f64>,
}

impl LessonTown {
    pub fn of(town: &Town) -> Self {
        let (latitude, longitude) = (town.position.latitude, town.position.longitude);
        Self { name: town.to_string(), latitude, longitude, elevation: town.elevation }
    }

    /// Without its country.
    pub fn short_name(&self) -> &str {
        self.name.split_once(", ").map_or(&self.name, |(town, _)| town)
    }
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct LessonView {
    pub lesson: Lesson,
    pub uses_own_table: bool,
    /// Degrees; `None` is the table's.
    pub latitude: Option<f64>,
    pub day: u32,
    /// n/N.
    pub sunshine: f64,
    pub towns: [LessonTown; 2],
    pub line: Line,
    pub shows_squares: bool,
    pub shows_sums: bool,
    pub degree: usize,
    /// By row: where a point was moved to, or `None` if it was removed.
    pub changed: Vec<(usize, Option<(f64, f64)>)>,
    /// The row last touched.
    pub selected: Option<usize>,
}

#[derive(Debug, Clone, Copy, PartialEq, Serialize, Deserialize)]
pub enum Line {
    FirstGuess,
    Own {
        a: f64,
        b: f64,
    },
    /// It follows the points as they are moved.
    LeastSquares,
}

impl Default for LessonView {
    fn default() -> Self {
        let town = |name: &str, latitude, longitude, elevation| LessonTown {
            name: name.to_owned(),
            latitude,
            longitude,
            elevation: Some(elevation),
        };
        Self {
            lesson: Lesson::Sun,
            uses_own_table: false,
            latitude: None,
            day: 172,
            sunshine: 0.6,
            towns: [town("Riyadh, Saudi Arabia", 24.69, 46.72, 612.0), town("Libreville, Gabon", 0.39, 9.45, 8.0)],
            line: Line::FirstGuess,
            shows_squares: false,
            shows_sums: false,
            degree: 1,
            changed: Vec::new(),
            selected: None,
        }
    }
}

impl LessonView {
    pub fn shows_own_table(&self) -> bool {
        self.uses_own_table && self.lesson.can_use_table()
    }

    /// The line and the points belong to one table.
    pub fn use_own_table(&mut self, uses_own_table: bool) {
        self.start_again();
        (self.uses_own_table, self.latitude) = (uses_own_table, None);
    }

    pub fn start_again(&mut self) {
        (self.line, self.changed, self.selected) = (Line::FirstGuess, Vec::new(), None);
    }

    pub fn change_point(&mut self, row: usize, to: Option<(f64, f64)>) {
        self.restore_point(row);
        self.changed.push((row, to));
    }

    pub fn restore_point(&mut self, row: usize) {
        self.changed.retain(|change| change.0 != row);
        self.selected = Some(row);
    }

    /// Removes a point, or puts back one that was removed.
    pub fn toggle_point(&mut self, row: usize) {
        if self.changed.contains(&(row, None)) { self.restore_point(row) } else { self.change_point(row, None) }
    }
}
