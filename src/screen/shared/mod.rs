//! What every view is given, and what it is made of. Nothing here knows of any one view.

mod block;
mod column;
mod context;
mod paging;
pub mod plotting;
mod read;
mod told;
mod view;

pub use block::{Block, Options, STRESS, stressed};
pub use column::ColumnMenus;
pub use context::Context;
pub use paging::{RowChoice, paged};
pub use read::Read;
pub use told::Told;
pub use view::{CheckView, Detail, GridView, Lesson, LessonView, ListingKind, Page, PlotKind, View};
