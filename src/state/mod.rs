//! The page's one state, and every way in which it changes. It needs no browser, and is tested without one.

mod action;
mod data;
mod field;
mod history;
mod listing;
mod look;
mod message;
mod months;
mod opening;
mod placing;
mod reducer;
mod selection;
mod setting;
mod stations;
mod tables;
mod taking;

pub use action::Action;
pub use data::State;
pub use field::Field;
pub use look::{CalculatorLook, HomeworkLook, LessonLook, Look, StationsLook};
pub use message::Message;
pub use placing::PlaceChoice;
pub use selection::{Selecting, Selection};
pub use setting::Setting;
pub use stations::StationsChange;
pub use tables::TableChange;
