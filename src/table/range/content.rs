//! What a range can hold.

use crate::table::error::ReadError;
use crate::table::vocabulary::parse_meaning;
use crate::terms::{Meaning, Role};

#[derive(Debug, Clone, Copy, PartialEq)]
#[allow(missing_docs, reason = "for the page alone")]
pub enum Content {
    /// Anything that a column can hold.
    Known(Meaning),
    /// Numbers whose variable is named by other cells.
    Value,
    /// The names of those variables.
    Element,
    /// Their units.
    Unit,
}

#[allow(missing_docs, clippy::missing_errors_doc, reason = "for the page alone")]
impl Content {
    /// Each that is no column's role, with its id in `--range` and its label.
    pub const OF_LONG_FORM: [(Self, &'static str, &'static str); 3] = [
        (Self::Element, "element", "Names of variables"),
        (Self::Value, "value", "Values of the named variables"),
        (Self::Unit, "unit", "Units of the named variables"),
    ];

    pub fn parse(id: &str) -> Result<Self, ReadError> {
        if let Some(own) = Self::OF_LONG_FORM.iter().find(|own| own.1.eq_ignore_ascii_case(id.trim())) {
            return Ok(own.0);
        }
        let has_role = Role::with_id(id.split(':').next().unwrap_or_default().trim()).is_some();
        match parse_meaning(id) {
            Err(ReadError::BadChoice(typed, expected, mut ids)) if !has_role => {
                ids.extend(Self::OF_LONG_FORM.map(|own| own.1.to_owned()));
                Err(ReadError::BadChoice(typed, expected, ids))
            }
            parsed => parsed.map(Self::Known),
        }
    }

    pub fn id(self) -> String {
        match self {
            Self::Known(meaning) => meaning.id(),
            _ => Self::OF_LONG_FORM.iter().find(|own| own.0 == self).map_or("", |own| own.1).to_owned(),
        }
    }

    /// Without its unit.
    pub fn label(self) -> &'static str {
        match self {
            Self::Known(meaning) => meaning.role.label(),
            _ => Self::OF_LONG_FORM.iter().find(|own| own.0 == self).map_or("", |own| own.2),
        }
    }

    pub fn role(self) -> Option<Role> {
        if let Self::Known(meaning) = self { Some(meaning.role) } else { None }
    }

    /// Whether it is numbers to be read, and not labels that say when, where or what they are.
    pub fn is_values(self) -> bool {
        self == Self::Value || self.role().is_some_and(|role| role.variable().is_some() || role == Role::Other)
    }
}
