//! The list of towns. `scripts/towns.py` describes its file.

use std::rc::Rc;

use super::spelling::Spellings;
use super::town::Town;
use crate::atlas::Position;

pub struct Towns {
    pub(super) countries: Vec<Country>,
}

pub(super) struct Country {
    pub spellings: Spellings,
    /// The largest first.
    pub towns: Vec<Town>,
}

impl Towns {
    /// The page fetches the file instead.
    #[cfg(not(target_arch = "wasm32"))]
    pub fn built_in() -> Self {
        Self::parse(include_str!("../../static/data/towns.txt"))
    }

    pub fn parse(file: &str) -> Self {
        let lines: Vec<&str> = file.lines().collect();
        let paragraphs: Vec<&[&str]> = lines.split(|line| line.is_empty()).collect();
        let country = |at: usize| {
            let lines: Vec<&str> = paragraphs.iter().filter_map(|lines| lines.get(at).copied()).collect();
            Country::parse(&lines)
        };
        Self { countries: (0..).map_while(country).collect() }
    }

    /// Each country's towns, the largest first.
    pub fn by_country(&self) -> impl Iterator<Item = &[Town]> {
        self.countries.iter().map(|country| country.towns.as_slice())
    }

    pub fn iter(&self) -> impl Iterator<Item = &Town> {
        self.countries.iter().flat_map(|country| &country.towns)
    }
}

impl Country {
    /// From its line in each paragraph.
    fn parse(lines: &[&str]) -> Option<Self> {
        let (country_names, columns) = lines.split_first()?;
        let columns: [&str; 5] = columns.try_into().ok()?;
        let [town_names, mut latitudes, mut longitudes, mut elevations, mut populations] =
            columns.map(|line| line.split('\t'));
        let country: Rc<str> = country_names.split('|').next()?.into();
        let degrees = |hundredths: &str| Some(f64::from(hundredths.parse::<i32>().ok()?) / 100.0);
        let town = |names: &str| {
            Some(Town {
                name: names.split('|').next()?.to_owned(),
                country: country.clone(),
                position: Position { latitude: degrees(latitudes.next()?)?, longitude: degrees(longitudes.next()?)? },
                elevation: elevations.next()?.parse().ok(),
                population: populations.next()?.parse().ok()?,
                spellings: Spellings::new(names),
            })
        };
        Some(Self { spellings: Spellings::new(country_names), towns: town_names.map(town).collect::<Option<_>>()? })
    }
}
