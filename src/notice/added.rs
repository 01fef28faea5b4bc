//! What became of a satellite's or a model's table that was joined to other records, and its words.

use crate::terms::{Unit, Variable};
use crate::text::{listed, quoted};

#[derive(Debug, Clone, PartialEq)]
pub enum AddedTable {
    /// Its radiation is an estimate to compare. `unit` is known where the provider gives it.
    Estimate {
        header: String,
        unit: Option<Unit>,
        can_overrule: bool,
    },
    WeatherUnused {
        headers: Vec<String>,
    },
    WeatherUsed {
        variables: Vec<Variable>,
    },
    /// To months, or to twelve long-term means.
    Averaged {
        is_long_term: bool,
    },
    /// It has months beside the station's days, or long-term means beside its months.
    TooCoarse,
}

impl AddedTable {
    pub(super) fn text(&self, provider: &str) -> String {
        match self {
            Self::Estimate { header, can_overrule, .. } => {
                let done = format!(
                    "The radiation from {provider} is an estimate. It is scored beside the models, and is not mixed with \
                     the radiation of the other table."
                );
                if !can_overrule {
                    return done;
                }
                format!(
                    "{done} To count it as measured where that table has none, set column {} to radiation.",
                    quoted(header)
                )
            }
            Self::WeatherUnused { headers } => format!(
                "Another table has the same weather, so these columns from {provider} are not used: {}.",
                listed(headers.iter().map(|header| quoted(header)))
            ),
            Self::WeatherUsed { variables } => format!(
                "This weather is taken from {provider}, and not from your own records: {}.",
                listed(variables.iter().map(|variable| variable.name().to_owned()))
            ),
            Self::Averaged { is_long_term: false } => {
                format!("The days from {provider} were averaged to months, to match your table.")
            }
            Self::Averaged { is_long_term: true } => {
                format!("All the years from {provider} were averaged to twelve monthly means, to match your table.")
            }
            Self::TooCoarse => format!(
                "The table from {provider} is not used, because its rows are means of longer periods than your rows. To \
                 compare the two, download its daily values."
            ),
        }
    }
}
