//! The words by which tables and users name roles and units.

mod ids;
mod names;
mod units;
mod words;

pub use ids::parse_meaning;
pub use names::{is_summary, meaning, role_of};
pub use units::{says_per_day, stated_unit};
pub use words::{any_of, is_one_of, split_brackets, words};
