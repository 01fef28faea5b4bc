//! What one source gives when it is read alone.

use crate::notice::Notice;
use crate::station::Station;
use crate::table::join::Document;
use crate::table::options::ReadOptions;
use crate::table::range::CellRange;
use crate::table::source::Source;
use crate::terms::Variable::{self, *};

/// Whether the guessed ranges can read a source that the reader refuses, or reads otherwise.
pub fn guess_changes_reading(source: &Source, options: &ReadOptions, guess: &[CellRange]) -> bool {
    if guess.is_empty() {
        return false;
    }
    // Corrections know their rows by the cells, which ranges put in another order.
    let automatic = ReadOptions { corrections: Vec::new(), ..options.clone() };
    let pointed = ReadOptions { ranges: guess.to_vec(), ..automatic.clone() };
    let Some(by_guess) = first_station(source, &pointed) else { return false };
    first_station(source, &automatic).is_none_or(|station| !have_same_weather(&station, &by_guess))
}

fn first_station(source: &Source, options: &ReadOptions) -> Option<Station> {
    let document = Document::parse(std::slice::from_ref(source), options).ok()?;
    Some(document.read_station(0, options.site().unwrap_or_default(), options).ok()?.station)
}

fn have_same_weather(first: &Station, second: &Station) -> bool {
    let is_same = |variable: Variable| {
        let mut pairs = first.values(variable).iter().zip(second.values(variable));
        pairs.all(|(a, b)| a == b || (a.is_nan() && b.is_nan()))
    };
    first.dates() == second.dates() && [Tmax, Tmin, Sunshine, Humidity, Cloud, Rain, Radiation].into_iter().all(is_same)
}

/// The questions that are about this source, and not only about those that are read with it.
pub fn own_questions(source: &Source, options: &ReadOptions) -> Vec<Notice> {
    let Ok(document) = Document::parse(std::slice::from_ref(source), options) else { return Vec::new() };
    match document.read(options) {
        Ok(reading) => reading.notices.into_iter().filter(Notice::is_question).collect(),
        Err(_) => document.ways_forward(),
    }
}
