//! Practice for a class: a synthetic table for each student, its worked solution, and a check of typed answers.
//!
//! docs/teaching.md gives the method.

mod assignment;
mod check;
mod class;
mod exercise;
mod slip;
mod solution;
mod step;
mod synthetic;
mod towns;

pub use assignment::{Assignment, Column};
pub use check::{Answers, Hint, Verdict};
pub use class::{Class, ClassError};
pub use exercise::{Exercise, HARGREAVES_COEFFICIENT, Question};
pub use slip::Slip;
pub use solution::Solution;
pub use step::{Quantity, Step};
