//! Homework: the lecturer's list and files, and the student's page.

mod attempt;
mod class;
mod feedback;
mod key;
mod sheet;
mod steps;

pub(super) use attempt::assignment_screen;
pub use attempt::{AnswerField, AssignmentScreen, Marking};
pub use class::{ClassScreen, links_reach_students};
pub(super) use class::{Handout, class_screen};
pub(super) use key::marking_key;
pub(super) use sheet::months_down;
