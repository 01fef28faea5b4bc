//! The page's one state, and every way in which it changes. It needs no browser, and is tested without one.

mod action;
mod field;
mod look;
mod message;
mod reducer;
mod setting;
mod tables;

pub use action::Action;
pub use field::Field;
pub use look::{CalculatorLook, LessonLook, Look};
pub use message::Message;
pub use reducer::State;
pub use setting::Setting;
pub use tables::TableChange;
