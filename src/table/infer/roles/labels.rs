//! What the features ask of the cells of a column that may say when or where.

use std::collections::HashSet;
use std::ops::RangeInclusive;

use super::trial::Trial;
use crate::table::infer::dates::gives_whole_dates;
use crate::table::layout::same_name;
use crate::table::source::cell::{self, Kind};
use crate::table::source::{calendar, clock};
use crate::table::vocabulary::{is_one_of, weight, words};
use crate::terms::{Role, month_in_roman};

/// Enough neighbouring rows to show a sequence.
const ROWS_IN_SEQUENCE: usize = 2000;

fn is_clock(cell: &str) -> bool {
    cell::kind(cell) != Kind::Date && !cell.contains(['.', ',']) && clock::minutes(cell).is_some()
}

fn is_between(cell: &str, least: u32, most: u32) -> bool {
    cell::whole(cell).is_some_and(|number| (least..=most).contains(&number))
}

impl Trial<'_> {
    pub fn is_mostly(&self, is_so: impl Fn(&str) -> bool) -> bool {
        self.section().is_mostly(self.at, is_so)
    }

    pub fn is_of_kind(&self, kind: Kind) -> bool {
        self.is_mostly(|cell| cell::kind(cell) == kind)
    }

    pub fn is_between(&self, least: u32, most: u32) -> bool {
        self.is_mostly(|cell| is_between(cell, least, most))
    }

    /// More than a slip or two. Means of counts, such as days with snow, are often a whole 0.
    pub fn is_fractional(&self) -> bool {
        let sample = || self.section().sample(self.at);
        let fractions = sample().filter(|cell| cell::kind(cell) == Kind::Number && cell::whole(cell).is_none()).count();
        self.is_mostly(|cell| cell::kind(cell) == Kind::Number) && 4 * fractions > sample().count()
    }

    pub fn is_no_month(&self) -> bool {
        self.is_mostly(|cell| is_between(cell, 13, 999) || cell == "0")
    }

    pub fn holds_years(&self) -> bool {
        self.is_mostly(|cell| cell::year(cell).is_some())
    }

    /// Such as `1901-2000` or `1991/2020`, the period of a normal.
    pub fn holds_spans_of_years(&self) -> bool {
        let is_year = |text: &str| cell::year(text.trim()).is_some();
        let are_years = |(first, last): (&str, &str)| is_year(first) && is_year(last);
        self.is_mostly(|cell| cell.split_once(['-', '/']).is_some_and(are_years))
    }

    pub fn repeats_years_and_months(&self) -> bool {
        let is_named = |role: Role| self.columns.iter().any(|column| column.candidate(role).is_some());
        let is_month = |(year, month): (&str, &str)| cell::year(year).is_some() && month.len() <= 2;
        is_named(Role::Year)
            && is_named(Role::Month)
            && self.is_mostly(|cell| cell.split_once('.').is_some_and(is_month))
    }

    pub fn holds_words(&self) -> bool {
        self.is_mostly(|cell| cell.starts_with(char::is_alphabetic) && cell::kind(cell) == Kind::Text)
    }

    /// Such a column keeps its role, so that its cells are refused by name.
    pub fn is_plainly_first(&self) -> bool {
        self.at == 0 && words(&self.column().header).len() == 1
    }

    pub fn gives_whole_dates(&self) -> bool {
        gives_whole_dates(self.section().sample(self.at))
    }

    /// Beside a column of months, whole dates give only their years.
    pub fn alone_dates_rows(&self) -> bool {
        self.is_mostly(calendar::is_whole_date) && self.columns.iter().all(|own| own.candidate(Role::Month).is_none())
    }

    pub fn runs_dates_together(&self) -> bool {
        self.is_mostly(|cell| calendar::run_of_digits(cell).is_some())
    }

    fn varies(&self) -> bool {
        let mut sample = self.section().sample(self.at);
        sample.next().is_some_and(|first| sample.any(|cell| cell != first))
    }

    fn first_cells(&self, column: usize) -> Vec<&str> {
        let section = self.section();
        section.rows.iter().take(ROWS_IN_SEQUENCE).map(|&row| section.grid.cell(row, column)).collect()
    }

    fn distinct_count(&self) -> usize {
        self.first_cells(self.at).into_iter().collect::<HashSet<&str>>().len()
    }

    /// As the day on which each station was set up is.
    pub fn is_seldom_new(&self) -> bool {
        let sample: Vec<&str> = self.section().sample(self.at).collect();
        sample.iter().collect::<HashSet<_>>().len() <= (sample.len() / 20).max(1)
    }

    pub fn never_repeats(&self) -> bool {
        self.section().rows.len() > 2 && self.distinct_count() == self.section().rows.len()
    }

    /// Stations that take turns change it on every row, but among few values.
    pub fn changes_often(&self) -> bool {
        let rows = self.section().rows.len().min(ROWS_IN_SEQUENCE);
        rows > 6 && 4 * self.distinct_count() > rows
    }

    /// `13:30`; or a bare `1330` under "Time", after the dates.
    pub fn holds_times_of_day(&self) -> bool {
        let section = self.section();
        let is_dated = |before: usize| {
            gives_whole_dates(section.sample(before)) || section.is_mostly(before, |cell| cell::year(cell).is_some())
        };
        self.is_mostly(|cell| cell.contains([':', 'h', '時']) && is_clock(cell))
            || (words(&self.column().header) == ["time"] && (0..self.at).any(is_dated) && self.is_mostly(is_clock))
    }

    /// Under a name that could be weather too, as `HR` can, they must also step evenly.
    pub fn could_be_hours(&self) -> bool {
        let has_rival = self.best_weight(|role| role.variable().is_some()) >= weight::HINT;
        self.is_mostly(|cell| is_clock(cell) || is_between(cell, 0, 24)) && (!has_rival || self.steps_evenly())
    }

    fn steps_evenly(&self) -> bool {
        let times: Vec<i32> = self.first_cells(self.at).into_iter().filter_map(clock::minutes).collect();
        let even = times.windows(3).filter(|run| run[1] - run[0] == run[2] - run[1]).count();
        2 * even >= times.len().saturating_sub(2)
    }

    pub fn is_minutes_after_hours(&self) -> bool {
        self.at > 0
            && self.columns[self.at - 1].candidate(Role::Hour).is_some()
            && is_one_of(&words(&self.column().header).concat(), "mm mi min mn minute*")
            && self.is_between(0, 59)
    }

    /// A station's number may have eight digits too, but does not change from row to row.
    pub fn spells_lacking_dates(&self) -> bool {
        let is_told = |at: usize| self.columns[at].is_users() && self.columns.role(at) != Role::Year;
        let has_months = !self.lacks(Role::Month) || self.columns.of_time().into_iter().any(is_told);
        (!has_months || self.is_mostly(|cell| cell.contains(':')))
            && !self.spells_lacking_months()
            && (self.is_of_kind(Kind::Date) || self.runs_dates_together())
            && self.varies()
    }

    pub fn spells_lacking_months(&self) -> bool {
        !self.lacks(Role::Date) && self.is_mostly(calendar::is_lone_month)
    }

    /// Marks of quality or class may be Roman too, but do not run so far.
    pub fn counts_in_roman(&self) -> bool {
        self.is_mostly(|cell| month_in_roman(cell).is_some())
            && self.section().sample(self.at).any(|cell| month_in_roman(cell) == Some(7))
    }

    pub fn holds_lacking_years(&self) -> bool {
        let is_year_or_label = |cell: &str| cell::year(cell).is_some() || cell::kind(cell) == Kind::Text;
        self.column().is_nameless
            && self.columns.of_time().last().is_none_or(|&last| self.at <= last + 1)
            && self.section().sample(self.at).all(is_year_or_label)
            && self.holds_years()
    }

    /// Whether it counts up to a number in `highest`, at most two places from the column of a longer period.
    pub fn counts_beside(&self, longer: Role, highest: RangeInclusive<u32>) -> bool {
        let is_beside = self.columns.with_role(longer).is_some_and(|other| other.abs_diff(self.at) <= 2);
        let has_finer = self.columns.any_role(|role| role.is_time() && ![Role::Year, longer].contains(&role));
        if !is_beside || has_finer || !self.is_between(1, *highest.end()) {
            return false;
        }
        // A part of a period leaves that period as it was on most rows.
        let periods = self.columns.with_role(longer).map(|at| self.first_cells(at)).unwrap_or_default();
        let changes =
            periods.windows(2).filter(|pair| pair[0] != pair[1] && !pair[0].is_empty() && !pair[1].is_empty());
        if 2 * changes.count() > periods.len() {
            return false;
        }
        let numbers: Vec<u32> = self.first_cells(self.at).into_iter().filter_map(cell::whole).collect();
        let steps = numbers.windows(2).filter(|pair| matches!(pair[1].checked_sub(pair[0]), Some(0 | 1))).count();
        10 * steps >= 8 * numbers.len() && numbers.iter().max().is_some_and(|most| highest.contains(most))
    }

    pub fn holds_times_after_dates(&self) -> bool {
        let Some(&date) = self.columns.of_time().last() else { return false };
        let repeats = |dates: Vec<&str>| 2 * dates.windows(2).filter(|pair| pair[0] == pair[1]).count() > dates.len();
        self.at == date + 1
            && self.column().candidates.is_empty()
            && !matches!(self.columns.role(date), Role::Year | Role::Month)
            && repeats(self.first_cells(date))
            && self.is_mostly(is_clock)
            && self.steps_evenly()
    }

    /// Names or whole numbers that each stand for several rows, under a header that means nothing.
    pub fn is_few_names(&self) -> bool {
        let distinct = || self.section().sample(self.at).collect::<HashSet<&str>>().len();
        self.column().is_nameless && !self.is_fractional() && 2 * distinct() <= self.section().rows.len()
    }

    /// A number that changes on every row is likelier an hour or a depth than a station's.
    pub fn tells_rows_apart(&self) -> bool {
        let is_name = || self.is_of_kind(Kind::Text) || !self.is_between(0, 2400) || !self.changes_on_most_rows();
        self.table.dates_repeat() && self.is_few_names() && is_name() && self.table.is_told_apart_by(self.at)
    }

    fn changes_on_most_rows(&self) -> bool {
        let cells = self.first_cells(self.at);
        2 * cells.windows(2).filter(|pair| pair[0] != pair[1]).count() > cells.len()
    }

    pub fn holds_wanted_station(&self) -> bool {
        let Some(wanted) = self.table.wanted_station else { return false };
        let names: HashSet<&str> = self.table.cells.down(self.at).collect();
        names.into_iter().any(|name| same_name(name, wanted))
    }
}
