//! The published forms of equation. The picker, the command, the working and the docs all come from these entries.

mod other;
mod sunshine;
mod temperature;

use super::need::Need;
use super::{ILORIN_BASE, ILORIN_SETS};
use crate::fit::Bounds;

/// A form of equation, before it has coefficients.
#[derive(Debug)]
#[non_exhaustive]
pub struct Form {
    /// Its name in commands and files.
    pub id: &'static str,
    /// Its name for people.
    pub name: &'static str,
    /// The equation, in the syntax of a user's formula. Empty for `ridge`, which has none.
    pub equation: &'static str,
    /// Whose it is, as author and year.
    pub source: &'static str,
    /// Coefficients that others have published.
    pub sets: &'static [PublishedSet],
    /// Shown without unfolding the picker.
    pub(crate) is_common: bool,
    /// Beyond what the equation's variables need.
    pub(crate) needs: &'static [Need],
    /// Where a nonlinear fit begins.
    pub(crate) start: &'static [f64],
    pub(crate) bounds: Option<Bounds>,
}

/// Published coefficients, used through the id `form@set`.
#[derive(Debug)]
#[non_exhaustive]
pub struct PublishedSet {
    /// The part of the id after the `@`.
    pub id: &'static str,
    /// Whose values they are, and for which site.
    pub name: &'static str,
    /// In the order of the equation.
    pub values: &'static [f64],
    /// A reason to doubt them.
    pub caution: Option<&'static str>,
}

const fn set(id: &'static str, name: &'static str, values: &'static [f64]) -> PublishedSet {
    PublishedSet { id, name, values, caution: None }
}

const PLAIN: Form = Form {
    id: "",
    name: "",
    equation: "",
    source: "",
    sets: &[],
    is_common: false,
    needs: &[],
    start: &[],
    bounds: None,
};

pub(crate) const FAMILIES: [(&str, &[Form]); 4] = [
    ("Sunshine", sunshine::FORMS),
    ("Several inputs", other::SEVERAL_INPUTS),
    ("Temperature", temperature::FORMS),
    ("Cloud or season alone", other::CLOUD_OR_SEASON),
];

/// Every form, family by family.
pub fn catalogue() -> impl Iterator<Item = &'static Form> {
    FAMILIES.into_iter().flat_map(|family| family.1)
}

/// Every id on a line of its own, followed by its name and its equation or values.
pub fn listing() -> String {
    let mut lines: Vec<(String, String)> = Vec::new();
    for form in catalogue() {
        let equation = if form.equation.is_empty() { String::new() } else { format!(": {}", form.equation) };
        lines.push((form.id.to_owned(), format!("{}{equation}", form.name)));
        for set in form.sets {
            let values: Vec<String> = set.values.iter().map(f64::to_string).collect();
            lines.push((format!("{}@{}", form.id, set.id), format!("{}: {}", set.name, values.join(", "))));
        }
    }
    lines.extend(ILORIN_SETS.map(|set| (format!("{ILORIN_BASE}+{}", set.id()), set.name().to_owned())));
    lines.iter().map(|(id, description)| format!("{id:<35}  {description}\n")).collect()
}
