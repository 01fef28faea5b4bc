//! The words by which tables and users name roles and units.

mod components;
mod concepts;
mod dictionary;
mod height;
mod ids;
mod labels;
mod lexicon;
mod names;
mod unit_words;
mod units;
mod words;

pub use components::{name_two_components, names_component};
pub use concepts::{Concept, Concepts};
pub use height::stated_height;
pub use ids::parse_meaning;
pub use labels::{is_element_label, is_summary, is_unit_label, is_value_label, names_time_of_day};
pub use names::{Claim, Name, names_weather, role_of, weight};
pub use units::{foreign_unit, is_unit, says_per_day, stated_unit, unit_in_prose};
pub use words::{any_of, is_east_asian, is_one_of, split_brackets, words};
