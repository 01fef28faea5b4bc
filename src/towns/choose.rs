//! One town for a name, where nobody can be asked.

use super::list::Towns;
use super::town::Town;
use crate::notice::Finding;
use crate::text::quoted;

const MOST_SUGGESTED: usize = 5;

#[derive(Debug, thiserror::Error)]
pub enum UnknownTown {
    #[error("{} is not in the list, which holds towns of 15,000 people or more.", quoted(.name))]
    Alone { name: String },
    #[error(
        "{} is not in the list, which holds towns of 15,000 people or more. The closest names are: {}.",
        quoted(.name),
        .suggested.join("; ")
    )]
    WithNearMatches { name: String, suggested: Vec<String> },
}

impl Towns {
    /// The largest town that has this whole name, and what to tell of it.
    ///
    /// # Errors
    ///
    /// If there is none.
    pub fn choose(&self, name: &str) -> Result<(&Town, Vec<Finding>), UnknownTown> {
        let named = self.named(name);
        let Some((&town, others)) = named.split_first() else { return Err(self.unknown(name)) };
        let mut findings = vec![Finding::PlaceInUse {
            town: town.to_string(),
            position: town.position.to_string(),
            elevation: town.elevation,
        }];
        if !others.is_empty() {
            let others = others.iter().map(|other| format!("{other} ({})", self.details(other))).collect();
            findings.push(Finding::PlaceAmbiguous { town: town.to_string(), others });
        }
        Ok((town, findings))
    }

    fn unknown(&self, name: &str) -> UnknownTown {
        let mut near = self.search(name);
        if near.is_empty() {
            near = self.suggestions(name);
        }
        let mut suggested: Vec<String> = near.iter().take(MOST_SUGGESTED).map(ToString::to_string).collect();
        suggested.dedup();
        let name = name.to_owned();
        if suggested.is_empty() {
            UnknownTown::Alone { name }
        } else {
            UnknownTown::WithNearMatches { name, suggested }
        }
    }
}
