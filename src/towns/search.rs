//! The towns that a typed text stands for.

use std::cmp::Reverse;

use super::list::{Country, Towns};
use super::spelling::{Fit, words};
use super::town::Town;

/// One way to take a text: as a town, or as a town and then its country. Both are plain letters with no spaces.
struct Query {
    town: String,
    country: Option<String>,
}

/// The least is the best.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Rank {
    town: Fit,
    /// `None` if all of the text is the town's name.
    country: Option<Fit>,
}

impl Towns {
    /// Whole names come first, then those that start with the text, then those with a later word that does. Among
    /// each the largest is first.
    pub fn search(&self, text: &str) -> Vec<&Town> {
        self.ranked(&queries(text)).into_iter().map(|(_, town)| town).collect()
    }

    /// Those whose whole name it is, the largest first. "Niger" is here never the start of "Nigeria".
    pub fn named(&self, text: &str) -> Vec<&Town> {
        let mut named = Vec::new();
        for query in queries(text) {
            let is_whole_country = query.country.as_ref().is_some_and(|name| self.countries_named(name).count() > 0);
            for (rank, town) in self.ranked(&[query]) {
                if rank.town == Fit::Whole && (!is_whole_country || rank.country == Some(Fit::Whole)) {
                    named.push((rank, town));
                }
            }
        }
        let best = named.iter().map(|&(rank, _)| rank).min();
        named.into_iter().filter(|&(rank, _)| Some(rank) == best).map(|(_, town)| town).collect()
    }

    pub(super) fn countries_named(&self, letters: &str) -> impl Iterator<Item = &Country> {
        self.countries.iter().filter(|country| country.spellings.fit(letters) == Some(Fit::Whole))
    }

    fn ranked(&self, queries: &[Query]) -> Vec<(Rank, &Town)> {
        let mut ranked = Vec::new();
        for country in &self.countries {
            let in_country: Vec<(&str, Option<Fit>)> =
                queries.iter().filter_map(|query| query.within(country)).collect();
            for town in &country.towns {
                let rank = |&(name, country): &(&str, _)| Some(Rank { town: town.spellings.fit(name)?, country });
                ranked.extend(in_country.iter().filter_map(rank).min().map(|rank| (rank, town)));
            }
        }
        ranked.sort_by_key(|&(rank, town)| (rank, Reverse(town.population)));
        ranked
    }
}

impl Query {
    /// The town to look for there, and how the country fits. `None` if the query is of another country.
    fn within(&self, country: &Country) -> Option<(&str, Option<Fit>)> {
        match &self.country {
            None => Some((&self.town, None)),
            Some(name) => match country.spellings.fit(name)? {
                Fit::LaterWord => None,
                fit => Some((&self.town, Some(fit))),
            },
        }
    }
}

/// The country may begin at any word, or only after a comma if there is one.
fn queries(text: &str) -> Vec<Query> {
    let all = words(text);
    if all.is_empty() {
        return Vec::new();
    }
    let after_commas: Vec<usize> = text.match_indices(',').map(|(at, _)| words(&text[..at]).len()).collect();
    let mut queries = vec![Query { town: all.concat(), country: None }];
    for start in 1..all.len() {
        if after_commas.is_empty() || after_commas.contains(&start) {
            queries.push(Query { town: all[..start].concat(), country: Some(all[start..].concat()) });
        }
    }
    queries
}
