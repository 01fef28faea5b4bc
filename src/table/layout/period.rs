//! The year and the month that a title gives to rows that lack them.

use crate::table::source::calendar::spelling;
use crate::table::source::{SheetName, Source, cell};
use crate::table::vocabulary::{any_of, is_one_of, words};
use crate::terms::{Calendar, month_named, solar_hijri_month_named};

/// These start the name of a month in one language, and are common words in another.
const NOT_SURELY_MONTHS: &str = "set out ago des gen mag mehr";
/// What may stand between a month and its year, such as the Thai mark of the Buddhist era.
const BETWEEN: &str = "de del of the year in b e be ano tahun พ ศ ปี ماه سال";
/// Before a year of another calendar, which could else be any number.
const BEFORE_YEARS: &str = "year be ศ ปี سال";
/// A year among these is that of a paper, or of an end of the record.
const OF_OTHER_YEARS: &str = "since from until to desde depuis al source fuente fonte sumber normal* copyright";
/// A title with one of these is about the table, and not a note that happens to hold a year.
const OF_THE_TABLE: &str = "weather climat* clima* klima* meteo* wetter* season* summary report cuaca iklim";
/// After a number that is a height.
const HEIGHTS: &str = "m ft masl msnm meter* metre* metro*";

#[derive(Debug, Clone, Copy, Default, PartialEq, Eq)]
pub struct Period {
    pub year: Option<i32>,
    pub month: Option<u32>,
    /// The title is plainly of the rows of that year, so that even months take it.
    pub is_of_rows: bool,
    /// The file has a table for each of several years, so that even months take theirs.
    pub tells_tables_apart: bool,
}

impl Period {
    /// From the first of `titles` that names a year. A span of years gives none, and a month must be beside its year.
    pub fn in_titles(titles: impl Iterator<Item = String>) -> Self {
        for title in titles {
            // Such as `2019年3月` or `03/2019`.
            let stamps = title.split([' ', ',', ':', '(', ')']).filter_map(spelling);
            let months: Vec<_> = stamps.filter(|parts| parts.year.is_some() && !parts.is_year_short).collect();
            let words = words(&title);
            let years: Vec<(usize, i32)> = (0..words.len()).filter_map(|at| Some((at, year_at(&words, at)?))).collect();
            match (&years[..], &months[..]) {
                ([] | [_], [only]) if !only.is_within_month() && only.month <= Some(12) => {
                    return Self {
                        year: only.year.map(i32::from),
                        month: only.month.map(u32::from),
                        ..Self::default()
                    };
                }
                ([], _) => {}
                (&[(at, year)], _) => {
                    let is_of_rows = is_of_rows(&title, &words, at);
                    return Self { year: Some(year), month: month_beside(&words, at), is_of_rows, ..Self::default() };
                }
                _ => break,
            }
        }
        Self::default()
    }

    /// A sheet's name gives the month that the titles lack, if it is surely one. Among sheets that are read together,
    /// it also overrules them.
    pub fn on_sheet_of(self, source: &Source) -> Self {
        let named = SheetName::read(source.sheet_name());
        if !source.reads_related {
            let is_sure = named.names_no_place() && !any_of(&words(source.sheet_name()), NOT_SURELY_MONTHS);
            return if is_sure { Self { month: self.month.or(named.month), ..self } } else { self };
        }
        Self {
            year: named.year.or(self.year),
            month: named.month.or(self.month),
            tells_tables_apart: self.tells_tables_apart || named.year.is_some(),
            ..self
        }
    }
}

fn year_at(words: &[String], at: usize) -> Option<i32> {
    let is_marked = || (at > 0 && is_one_of(&words[at - 1], BEFORE_YEARS)) || month_beside(words, at).is_some();
    let of_other_calendar = || {
        let year = words[at].parse().ok()?;
        (!Calendar::of_year(year).is_empty() && is_marked()).then_some(year)
    };
    cell::year(&words[at]).or_else(of_other_calendar)
}

fn sure_month(word: &str) -> Option<u32> {
    if is_one_of(word, NOT_SURELY_MONTHS) { None } else { month_named(word).or_else(|| solar_hijri_month_named(word)) }
}

/// The one month that a title names, if only days or fillers part it from the year at `at`.
fn month_beside(words: &[String], at: usize) -> Option<u32> {
    let is_telling = |word: &&String| !is_one_of(word, BETWEEN) && word.parse::<u8>().is_err();
    let neighbours = [words[..at].iter().rfind(is_telling), words[at + 1..].iter().find(is_telling)];
    let month = neighbours.into_iter().flatten().find_map(|word| sure_month(word))?;
    words.iter().filter_map(|word| sure_month(word)).all(|other| other == month).then_some(month)
}

fn is_of_rows(title: &str, words: &[String], at: usize) -> bool {
    let is_number = |word: &String| word.starts_with(|first: char| first.is_ascii_digit());
    let is_part_of_more = words.get(at + 1).is_some_and(|next| is_number(next) || is_one_of(next, HEIGHTS))
        || words[..at].last().is_some_and(is_number);
    // A citation has its year in brackets, and a number with a label is some property of the station.
    let is_set_apart = [format!("({})", words[at]), format!(": {}", words[at]), format!(".{}", words[at])]
        .iter()
        .any(|written| title.contains(written));
    let is_labelled = words.len() == 1 || at > 0 && is_one_of(&words[at - 1], "year ano annee jahr tahun سال ปี");
    // No citation has the word for "year" in its brackets.
    let is_labelled = is_labelled || (words[at].ends_with(['年', '년']) && title.contains(&format!("({})", words[at])));
    let is_of_other_year = is_part_of_more || is_set_apart || any_of(words, OF_OTHER_YEARS);
    is_labelled || (any_of(words, OF_THE_TABLE) && !is_of_other_year && month_beside(words, at).is_none())
}
