//! What was done to make a crop model's weather file, and what it still lacks.

use crate::terms::{Date, Variable};
use crate::text::{Few, counted, listed, thousands};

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
    /// Long gaps hold the weather of other dates.
    Copied {
        variables: Vec<Variable>,
        gaps: Few<Days>,
        days: usize,
        all_days: usize,
    },
    WholeYears {
        kept: Days,
        left_out: Vec<Days>,
        /// Those that have no long gap either, but are not next to the years kept.
        other_years: Vec<i32>,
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
                gaps_in_words(gaps),
                if *variable == Variable::Rain { "0 mm" } else { "filled in from the nearest days" }
            ),
            Self::LeftMissing { variable, gaps } => format!(
                "The table lacks {} for too long to fill: {}. DSSAT will stop any run that reaches those days.",
                quantity(*variable),
                gaps_in_words(gaps)
            ),
            Self::Copied { variables, gaps, days, all_days } => format!(
                "Long gaps in {} are filled on {} of the file's {}: {}. The values are copied from the same time of \
                 year at this station, so that wet and dry days are kept. They are not the real weather of those dates.",
                listed(variables.iter().copied().map(quantity)),
                thousands(*days),
                counted(*all_days, "day"),
                gaps_in_words(gaps),
            ),
            Self::WholeYears { kept, left_out, other_years } => {
                let text = format!(
                    "The file holds only whole years with no long gap: {}. It leaves out {}.",
                    days_in_words(kept),
                    listed(left_out.iter().map(days_in_words))
                );
                if other_years.is_empty() {
                    return text;
                }
                format!(
                    "{text} There is also no long gap in {}, but the years in a crop model's file must follow one \
                     another.",
                    listed(other_years.iter().map(i32::to_string))
                )
            }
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

/// The first few, and then how many more gaps there are, which could else be taken for days.
pub fn gaps_in_words(gaps: &Few<Days>) -> String {
    gaps.listed_with_rest(days_in_words, |rest| counted(rest, "more gap"))
}

pub fn days_in_words(&(first, last): &Days) -> String {
    if first == last { first.in_words() } else { format!("{} to {}", first.in_words(), last.in_words()) }
}
