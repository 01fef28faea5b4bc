//! A cell cut into the groups of digits and the words that could be the parts of a date.

use super::clock::split_time;
use crate::table::vocabulary::is_one_of;
use crate::terms::{is_weekday, month_in_roman, month_named, solar_hijri_month_named};

/// Two whole dates.
const MOST_GROUPS: usize = 6;
const LONGEST_CELL: usize = 80;
const MARKS: &str = "-/. ,'’_()~—";

/// Words of a date that are none of its parts.
const FILLERS: &str = "de del of to al au bis st nd rd th er º г года 年 년 月 월 日 일 พ ศ ماه ngày năm";
/// After a month's name, as in `Jan Average`.
const MEANS: &str = "average avg mean";
/// Before the number of a week, and before or after that of a ten-day period.
const WEEK_MARKS: &str = "w wk week sw smw kw semana semaine minggu";
const DEKAD_MARKS: &str = "d dek dekad dekade decade décade decada década das dasarian";
const THIRDS: [&str; 3] = ["上旬", "中旬", "下旬"];

#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Group {
    Number {
        value: u32,
        digits: usize,
    },
    /// By its name, or by its number and a mark, as in `3月` or `2011M03`.
    Month(u16),
    SolarHijriMonth(u16),
    Roman(u16),
    Week(u16),
    Dekad(u16),
}

/// What a word makes of the number beside it.
type Mark = fn(u16) -> Group;

#[derive(Debug, Clone, Copy)]
pub struct Groups<'a> {
    /// The cell without its time of day.
    pub text: &'a str,
    groups: [Group; MOST_GROUPS],
    count: usize,
}

fn named(word: &str) -> Option<Group> {
    let number = |month: u32| month as u16;
    let third = || (1..).zip(THIRDS).find(|third| word.ends_with(third.1)).map(|third| Group::Dekad(third.0));
    let roman = || month_in_roman(word).filter(|_| word.starts_with(char::is_uppercase)).map(number).map(Group::Roman);
    let hijri = || solar_hijri_month_named(word).map(number).map(Group::SolarHijriMonth);
    month_named(word).map(number).map(Group::Month).or_else(roman).or_else(hijri).or_else(third)
}

/// A month whose name ends in a number, as `Tháng 1` does, and the text after it. Its letters end at `letters`.
fn month_with_digits(text: &str, letters: usize) -> Option<(u16, &str)> {
    let digits = text[letters..].bytes().take_while(u8::is_ascii_digit).count();
    let (name, after) = text.split_at(letters + digits);
    let name = name.trim_start_matches(|mark: char| MARKS.contains(mark));
    if digits == 0 || name.len() == digits { None } else { Some((month_named(name)? as u16, after)) }
}

impl<'a> Groups<'a> {
    /// `None` if the cell holds anything that no date does.
    pub fn of(cell: &'a str) -> Option<Self> {
        let text = split_time(cell).0;
        if text.len() > LONGEST_CELL || text.starts_with('-') {
            return None;
        }
        let mut groups = Self { text, groups: [Group::Month(0); MOST_GROUPS], count: 0 };
        let (mut rest, mut mark) = (text, None);
        while !rest.is_empty() {
            let is_number = rest.as_bytes()[0].is_ascii_digit();
            let length = rest.bytes().position(|byte| byte.is_ascii_digit() != is_number).unwrap_or(rest.len());
            let (run, later) = rest.split_at(length);
            if is_number {
                groups.push_number(run, mark.take())?;
            } else if let Some((month, after)) = month_with_digits(rest, length) {
                groups.push(Group::Month(month))?;
                rest = after;
                continue;
            } else {
                mark = groups.push_words(run, later)?;
            }
            rest = later;
        }
        Some(groups)
    }

    pub fn all(&self) -> &[Group] {
        &self.groups[..self.count]
    }

    fn push(&mut self, group: Group) -> Option<()> {
        // A bilingual cell names its month twice.
        if matches!(group, Group::Month(_)) && self.all() == [group] {
            return Some(());
        }
        *self.groups.get_mut(self.count)? = group;
        self.count += 1;
        Some(())
    }

    fn push_number(&mut self, digits: &str, mark: Option<Mark>) -> Option<()> {
        match mark {
            Some(marked) => self.push(marked(digits.parse().ok()?)),
            // What follows the eighth digit is a time, or too fine a fraction to matter.
            None => {
                self.push(Group::Number { value: digits[..digits.len().min(8)].parse().ok()?, digits: digits.len() })
            }
        }
    }

    /// Makes the last number what a word after it says that it is.
    fn mark_last(&mut self, marked: Mark) {
        if let Some(last) = self.groups[..self.count].last_mut()
            && let Group::Number { value, digits: ..=2 } = *last
        {
            *last = marked(value as u16);
        }
    }

    /// Takes all that stands between two numbers, and returns what it makes of the next one.
    fn push_words(&mut self, run: &str, later: &str) -> Option<Option<Mark>> {
        let is_mark = |mark: char| MARKS.contains(mark);
        if run.chars().all(is_mark) {
            return Some(None);
        }
        let digits_next = later.bytes().take_while(u8::is_ascii_digit).count();
        if run.starts_with(['月', '월']) {
            self.mark_last(Group::Month);
        }
        // A name may have spaces or points in it. `Out1` is a sensor, and not 1 October.
        if let Some(group) = named(run.trim_matches(is_mark)) {
            let is_numbered =
                self.count == 0 && digits_next == 1 && run.ends_with(|last: char| last.is_ascii_alphabetic());
            return self.push(group).filter(|_| !is_numbered).map(|_| None);
        }
        let mut mark: Option<Mark> = None;
        for word in run.split(is_mark).filter(|word| !word.is_empty()) {
            let small = word.to_lowercase();
            let is_after_year = matches!(self.all(), [Group::Number { digits: 4, .. }]);
            if is_one_of(&small, WEEK_MARKS) && digits_next > 0 {
                mark = Some(Group::Week);
            } else if is_one_of(&small, DEKAD_MARKS) && digits_next > 0 {
                mark = Some(Group::Dekad);
            } else if is_one_of(&small, DEKAD_MARKS) && small.len() > 1 {
                self.mark_last(Group::Dekad);
            } else if small == "m" && is_after_year && digits_next > 0 {
                mark = Some(Group::Month);
            } else if is_one_of(&small, MEANS) && later.is_empty() && matches!(self.all(), [Group::Month(_)]) {
                continue;
            } else if !is_one_of(&small, FILLERS) && !is_weekday(word) {
                self.push(named(word)?)?;
            }
        }
        Some(mark)
    }
}
