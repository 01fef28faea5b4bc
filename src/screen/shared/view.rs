//! What the user is looking at. None of it changes a result, so it is neither saved nor undone.

use serde::{Deserialize, Serialize};

use super::calculator_view::CalculatorView;
use super::homework_view::HomeworkView;
use super::lesson_view::LessonView;
use crate::table::Area;

/// Each page keeps its own view while another is shown.
#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct View {
    pub page: Page,
    pub calculator: CalculatorView,
    pub stations: StationsView,
    pub lessons: LessonView,
    pub homework: HomeworkView,
    pub report: ReportView,
    /// Open over the calculator.
    pub check: Option<CheckView>,
    /// The same.
    pub pointing: Option<PointingView>,
}

impl View {
    /// Closes whatever is open over the calculator.
    pub fn turn_to(&mut self, page: Page) {
        (self.page, self.check, self.pointing) = (page, None, None);
    }
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationsView {
    pub tab: StationsTab,
    /// The id of the statistic that compares the models; empty is the RMSE.
    pub statistic: String,
    pub all_models: bool,
    /// The id of the model whose coefficients are shown, or empty for them all. `None` is the project's one equation.
    pub model: Option<String>,
    pub shows_means: bool,
    /// The user has cancelled the stations that are not yet calculated.
    pub is_stopped: bool,
    /// The id of the figure on the map.
    pub mapped: String,
    /// The grid of positions is open.
    pub shows_positions: bool,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum StationsTab {
    #[default]
    Models,
    Coefficients,
    Between,
    Figures,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Serialize, Deserialize)]
pub struct ReportView {
    /// It was asked for in the Stations view.
    pub is_of_stations: bool,
    /// Whether it has the other view's results too; `None` is if the calculator's station is not among those compared.
    pub has_both: Option<bool>,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum Page {
    #[default]
    Calculator,
    Stations,
    Learn,
    Report,
    /// Under Learn, where a lecturer makes it.
    Homework,
    /// One student's homework.
    Assignment,
}

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct CheckView {
    /// Which of the station's tables.
    pub part: usize,
    pub page: usize,
    pub only_flagged: bool,
    pub grid: GridView,
}

/// Whether the check view is the plain grid of twelve typed months.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub enum GridView {
    #[default]
    IfTyped,
    /// Beside another table it is blank, and takes that table's place only when something is typed.
    Always,
    /// Typed months are shown as any table is, with the menus of their columns.
    Never,
}

/// The raw grid, in which the user points at cells.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct PointingView {
    /// By its place among the station's tables and sheets in use; `None` is the first that needs mending.
    pub table: Option<usize>,
    pub page: usize,
    pub column_page: usize,
    /// The user has removed every range, and so does not start from the reader's guess.
    pub hides_guess: bool,
}

impl PointingView {
    /// On a page. They hold fifty years of months, or a month of days and their labels.
    pub const LINES: usize = 60;
    pub const COLUMNS: usize = 40;

    /// Turned to the page that has this cell.
    pub fn showing(self, cell: Area) -> Self {
        Self { page: (cell.top - 1) / Self::LINES, column_page: cell.left / Self::COLUMNS, ..self }
    }
}
