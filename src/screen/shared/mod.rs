//! What every view is given, and what it is made of. Nothing here knows of any one view.

mod block;
mod calculator_view;
mod column;
mod context;
mod files;
mod homework_format;
mod homework_view;
mod least_squares;
mod lesson_view;
mod paging;
pub mod plotting;
mod read;
pub mod scatter;
pub mod shading;
pub mod taylor;
mod told;
mod view;

pub use block::{Block, Options, STRESS, stressed};
pub use calculator_view::{CalculatorView, Detail, ListingKind, ListingView, PlotKind, PlotView, Sort};
pub use column::ColumnMenus;
pub use context::{Context, Inputs};
pub use files::{DataFile, DataFiles};
pub use homework_view::{Attempt, HomeworkView};
pub use least_squares::LineFormulas;
pub use lesson_view::{Lesson, LessonTown, LessonView, Line};
pub use paging::{RowChoice, paged};
pub use read::Read;
pub use told::Told;
pub use view::{CheckView, GridView, Page, PointingView, ReportView, StationsTab, StationsView, View};
