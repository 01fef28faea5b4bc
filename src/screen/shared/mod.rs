//! What every view is given, and what it is made of. Nothing here knows of any one view.

mod block;
mod context;
mod paging;
pub mod plotting;
mod read;
mod view;

pub use block::{Block, Options, STRESS, stressed};
pub use context::Context;
pub use paging::paged;
pub use read::Read;
pub use view::{CheckView, Detail, Lesson, LessonView, ListingKind, Page, PlotKind, View};
