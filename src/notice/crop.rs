//! What was done to make a crop model's weather file, and what it still lacks.

use crate::terms::{Date, Variable};
use crate::text::{Few, counted};

/// The first and the last of some days on end.
pub type Days = (Date, Date);

#[derive(Debug, Clone, PartialEq)]
pub enum CropNote {
    Filled {
        variable: Variable,
        gaps: Few<Days>,
        days: usize,
    },
    LeftMissing {
        variable: Variable,
        gaps: Few<Days>,
    },
    EndLeftOut(Days),
    NoRain,
    PartOfYear,
    NoLongitude,
    NoName,
    /// The name that DSSAT will look for.
    FileName(String),
}

impl CropNote {
    pub fn text(&self) -> String {
        match self {
            Self::Filled { variable, gaps, days } => format!(
                "The table lacks {} on {}: {}. In the file it is {}.",
                quantity(*variable),
                counted(*days, "day"),
                gaps.listed(days_in_words),
                if *variable == Variable::Rain { "0 mm" } else { "filled in from the nearest days" }
            ),
            Self::LeftMissing { variable, gaps } => format!(
                "The table lacks {} for too long to fill: {}. DSSAT will stop any run that reaches those days.",
                quantity(*variable),
                gaps.listed(days_in_words)
            ),
            Self::EndLeftOut(days) => {
                format!("The file leaves out {}, for want of temperatures.", days_in_words(days))
            }
            Self::NoRain => "The table has no rain, and a crop model will not run without it. Add a column or a file \
                             that has it."
                .to_owned(),
            Self::PartOfYear => "The year's mean temperature and its swing (TAV and AMP) need all twelve months, so \
                                 the file has neither. Add them by hand, or the soil's temperature may be wrong."
                .to_owned(),
            Self::NoLongitude => {
                "The file has no longitude, which some crop models and their tools ask for.".to_owned()
            }
            Self::NoName => "The station has no name, so its files cannot be told from another's.".to_owned(),
            Self::FileName(name) => {
                format!("DSSAT finds a file only by a name of four or eight characters, such as {name}.")
            }
        }
    }
}

/// As it reads within a sentence.
pub fn quantity(variable: Variable) -> &'static str {
    if variable == Variable::Radiation { "radiation" } else { variable.name() }
}

pub fn days_in_words(&(first, last): &Days) -> String {
    if first == last { first.in_words() } else { format!("{} to {}", first.in_words(), last.in_words()) }
}
