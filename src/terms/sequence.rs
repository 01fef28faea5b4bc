//! What a column of dates shows by its steps: how evenly it runs, and whether its days stand for longer rows.

use std::cmp::Reverse;

use super::calendar::Calendar;
use super::date::Date;
use super::date_parts::DateParts;
use super::period::{ANY_YEAR, Cadence};

/// Fewer dates than this could be a week or ten days apart by chance.
const LEAST_PERIODS: usize = 4;

/// The commonest step from one date to the next, in either direction, and how often it is taken.
pub fn usual_step(dates: &[Date]) -> (Cadence, usize) {
    let steps: Vec<Cadence> = dates.windows(2).filter_map(|pair| step_between(pair[0], pair[1])).collect();
    let count = |step: Cadence| (step, steps.iter().filter(|&&taken| taken == step).count());
    let counts = [Cadence::Month, Cadence::Period, Cadence::Dekad, Cadence::Week, Cadence::Day].map(count);
    counts.into_iter().max_by_key(|count| count.1).unwrap_or((Cadence::Day, 0))
}

fn step_between(one: Date, other: Date) -> Option<Cadence> {
    let (earlier, later) = (one.min(other), one.max(other));
    match (earlier.cadence(), later.first_day().serial() - earlier.last_day().serial()) {
        (Cadence::Day, 1) => Some(Cadence::Day),
        (Cadence::Day, 7) => Some(Cadence::Week),
        (Cadence::Day, 8..=11) => Some(Cadence::Dekad),
        (Cadence::Day, 25..=35) => Some(Cadence::Month),
        (cadence, 1) => Some(if cadence.is_month() { Cadence::Month } else { Cadence::Period }),
        _ => None,
    }
}

/// What days stand for if they are one to a month, a ten-day period or a week. Weeks are standard ones if the days
/// start such weeks, or with `are_ends` end them.
pub fn cadence_in_disguise(
    dates: impl Iterator<Item = Date> + Clone,
    are_ends: bool,
    calendar: Calendar,
) -> Option<Cadence> {
    let days = dates.filter(|date| date.cadence() == Cadence::Day);
    let pairs = days.clone().zip(days.clone().skip(1));
    if pairs.take(100).filter(|pair| pair.0.serial().abs_diff(pair.1.serial()) == 1).count() > 10 {
        return None;
    }
    let mut days: Vec<Date> = days.collect();
    days.sort();
    days.dedup();
    let middle = *days.get(days.len() / 2)?;
    let spare = usize::from(days.len() >= 6) + days.len() / 20;
    let nearly_all = |is_so: &dyn Fn(Date) -> bool| days.iter().filter(|&&day| !is_so(day)).count() <= spare;
    let all_start = |cadence| nearly_all(&|day| day.within(cadence).map(Date::first_day) == Some(day));
    let all_end = |cadence| nearly_all(&|day| day.within(cadence).map(Date::last_day) == Some(day));
    let months_running = days.windows(2).filter(|pair| pair[0].its_month().next() == Some(pair[1].its_month())).count();
    let month = Cadence::month_of(calendar);
    if days.iter().any(|day| day.its_month() != middle.its_month())
        && (all_start(month)
            || nearly_all(&|day| day.day_of_month() == middle.day_of_month())
            || all_end(month)
            || (days.len() >= 10 && months_running + 1 + 2 * spare >= days.len()))
    {
        return Some(month);
    }
    let (step, count) = usual_step(&days);
    let bound: fn(Date) -> Date = if are_ends { Date::last_day } else { Date::first_day };
    let bounds_standard_week = |&day: &Date| day.within(Cadence::StandardWeek).map(bound) == Some(day);
    let are_middles = nearly_all(&|day| matches!(day.day_of_month(), Some(5 | 15 | 25)));
    match step {
        _ if days.len() < LEAST_PERIODS || 2 * count < days.len() => None,
        Cadence::Dekad if all_start(step) || all_end(step) || are_middles => Some(step),
        Cadence::Week if days.iter().all(bounds_standard_week) => Some(Cadence::StandardWeek),
        Cadence::Week => Some(step),
        _ => None,
    }
}

/// Makes runs of days into the days, months, weeks or ten-day periods that nearly all of them are.
fn name_periods(dates: &mut [Option<Date>]) {
    use Cadence::*;
    let runs = || dates.iter().flatten().filter(|date| date.cadence() == Period);
    let are = |&cadence: &Cadence| 10 * runs().filter_map(|run| run.as_one(cadence)).count() > 9 * runs().count();
    let fit = |&cadence: &Cadence| runs().filter_map(|run| run.as_one(cadence)).count();
    // The last of the best wins, so that standard weeks come before any weeks.
    let kinds = [LunarHijriMonth, SolarHijriMonth, Week, StandardWeek, Dekad, Month, Day];
    if let Some(cadence) = kinds.into_iter().filter(are).max_by_key(fit) {
        for date in dates.iter_mut().flatten().filter(|date| date.cadence() == Period) {
            *date = date.as_one(cadence).unwrap_or(*date);
        }
    }
    free_shifting_weeks(dates);
}

/// Makes weeks into plain runs of seven days if a tenth or more start on another weekday than the rest, as those do
/// that are counted from each 1 January.
pub fn free_shifting_weeks(dates: &mut [Option<Date>]) {
    let weeks = || dates.iter().flatten().copied().filter(|date| date.cadence() == Cadence::Week);
    let Some(usual) = commonest_kind(weeks()) else { return };
    if 10 * weeks().filter(|week| !week.is_like(usual)).count() < weeks().count() {
        return;
    }
    for week in dates.iter_mut().flatten().filter(|date| date.cadence() == Cadence::Week && date.year().is_some()) {
        *week = week.until(*week).unwrap_or(*week);
    }
}

/// A spreadsheet that expects the other order swaps the day and the month on days 1 to 12, and leaves the later days
/// as text. Gives the days as they were, if that puts them in sequence.
pub fn unswapped(days: &[Date]) -> Option<Vec<Date>> {
    let swapped = |day: &Date| Date::day(day.year()?, day.day_of_month()?, day.month());
    let can_swap = |day: &Date| day.day_of_month().is_some_and(|day| day <= 12);
    let swappable = days.iter().filter(|day| can_swap(day)).count();
    if swappable == days.len() {
        // The first days of the months of several years become twelve days of each January.
        let new_years = days.windows(2).filter(|pair| pair[0].day_of_month() == Some(12) && pair[0] < pair[1]);
        let are_months = days.iter().all(|day| day.month() == 1) && new_years.count() > 0;
        return days.iter().map(swapped).collect::<Option<_>>().filter(|_| are_months);
    }
    if days.is_sorted() {
        return None;
    }
    let is_rising = days.windows(2).map(|pair| pair[1].cmp(&pair[0]) as i64).sum::<i64>() >= 0;
    // How often the sequence turns back, and then how far it travels.
    let disorder = |days: &[Date]| {
        let steps = days.windows(2).map(|pair| i64::from(pair[1].serial() - pair[0].serial()));
        (steps.clone().filter(|&step| step != 0 && (step > 0) != is_rising).count(), steps.map(i64::abs).sum::<i64>())
    };
    let turns = disorder(days).0;
    if turns == 0 || 3 * swappable > 2 * days.len() {
        return None;
    }
    let (mut mended, mut start) = (days.to_vec(), 0);
    for run in days.chunk_by(|a, b| can_swap(a) == can_swap(b)) {
        let end = start + run.len();
        let with_neighbours = start.saturating_sub(1)..days.len().min(end + 1);
        if let Some(other_way) = run.iter().map(swapped).collect::<Option<Vec<Date>>>() {
            mended[start..end].copy_from_slice(&other_way);
            if disorder(&mended[with_neighbours.clone()]) >= disorder(&days[with_neighbours]) {
                mended[start..end].copy_from_slice(run);
            }
        }
        start = end;
    }
    // Rows in no order would be put a little more in order by chance.
    let turns_left = disorder(&mended).0;
    (turns_left < turns && 20 * turns_left <= days.len()).then_some(mended)
}

/// A spreadsheet takes `Jan-12` for 12 January of the year in which it is opened. Gives the first day of each month that
/// was meant, if those follow one another across a new year.
pub fn with_days_as_years(days: &[Date]) -> Option<Vec<Date>> {
    let opened = days.iter().map(|day| day.year()).max()?;
    let meant = |day: &Date| match 2000 + day.day_of_month()? as i32 {
        _ if day.year() != opened => Some(*day),
        year if Some(year) <= opened => Date::day(year, day.month(), 1),
        _ => None,
    };
    let months: Vec<Date> = days.iter().map(meant).collect::<Option<_>>()?;
    let follow = |pair: &&[Date]| step_between(pair[0], pair[1]) == Some(Cadence::Month);
    let [as_written, as_meant] = [days, &months].map(|dates| dates.windows(2).filter(follow).count());
    (as_meant > as_written && days.len() >= 12 && 10 * as_meant >= 9 * (days.len() - 1)).then_some(months)
}

/// A date of the kind that most rows have. Of two kinds that tie, it is of the shorter, and then the one with a year.
pub fn commonest_kind(dates: impl Iterator<Item = Date>) -> Option<Date> {
    let mut kinds: Vec<(Date, usize)> = Vec::new();
    for date in dates {
        match kinds.iter_mut().find(|kind| kind.0.is_like(date)) {
            Some(kind) => kind.1 += 1,
            None => kinds.push((date, 1)),
        }
    }
    let rank = |&(date, count): &(Date, usize)| (count, Reverse(date.cadence()), date.year().is_some());
    kinds.into_iter().max_by_key(rank).map(|kind| kind.0)
}

/// Each row's date, or `None` where the calendar has none such.
pub fn in_calendar(rows: &[DateParts], calendar: Calendar) -> Vec<Option<Date>> {
    let mut dates = Vec::with_capacity(rows.len());
    for alike in rows.chunk_by(DateParts::eq) {
        dates.resize(dates.len() + alike.len(), alike[0].date(calendar));
    }
    if rows.iter().any(|parts| parts.last_day.is_some()) {
        name_periods(&mut dates);
    }
    dates
}

/// The periods that two columns of days start and end, in either order, if most of them follow one another.
pub fn from_starts_and_ends(one: &[Option<Date>], other: &[Option<Date>]) -> Option<Vec<Option<Date>>> {
    let ends = |(one, other): (&Option<Date>, &Option<Date>)| {
        one.zip(*other).filter(|pair| pair.0.is_like(pair.1)).map(|(a, b)| (a.min(b), a.max(b)))
    };
    let ends: Vec<Option<(Date, Date)>> = one.iter().zip(other).map(ends).collect();
    // An end may be the last day, or the first of the next period.
    [0, -1].into_iter().find_map(|days| {
        let period = |ends: &Option<(Date, Date)>| ends.and_then(|(start, end)| start.until(end.plus_days(days)?));
        let mut periods: Vec<Option<Date>> = ends.iter().map(period).collect();
        let mut distinct: Vec<Date> = periods.iter().flatten().copied().collect();
        distinct.dedup();
        name_periods(&mut periods);
        let (step, count) = usual_step(&distinct);
        (step == Cadence::Period && count > 0 && 2 * count >= distinct.len()).then_some(periods)
    })
}

/// Makes days of the year into months if they are one of each in turn, as the mean days of textbooks are.
pub fn stand_for_months(rows: &mut [DateParts]) -> bool {
    let month = |parts: &DateParts| Some(Date::ordinal(ANY_YEAR, parts.day_of_year?.into())?.month() as u16);
    let are_months = rows.iter().filter_map(month).eq(1..=12);
    if are_months {
        rows.iter_mut().for_each(|parts| *parts = DateParts { month: month(parts), ..DateParts::default() });
    }
    are_months
}

/// Where the rows of one written year start late in it and run on past December, moves those from January into the
/// next year. A water year is named after its end, so there the earlier rows move back. Tells whether any moved.
pub fn run_past_december(rows: &mut [DateParts], is_water_year: bool, starts_station: impl Fn(usize) -> bool) -> bool {
    let place = |parts: &DateParts| (parts.month, parts.day, parts.dekad, parts.week);
    let (mut start, mut has_moved) = (0, false);
    while start < rows.len() {
        let is_another = |&row: &usize| rows[row].year != rows[start].year || starts_station(row);
        let end = (start + 1..rows.len()).find(is_another).unwrap_or(rows.len());
        let year = &mut rows[start..end];
        start = end;
        let is_turn = |pair: &[DateParts]| {
            (pair[0].month, pair[1].month) == (Some(12), Some(1))
                || (pair[0].week >= Some(52) && pair[1].week == Some(1))
        };
        let Some(turn) = year.windows(2).position(is_turn) else { continue };
        let (before, after) = year.split_at_mut(turn + 1);
        // Rows that come round to the first again are another station's or another year's.
        if before[0].year.is_some() && after.iter().all(|parts| place(parts) < place(&before[0])) {
            let (moved, years) = if is_water_year { (before, -1) } else { (after, 1) };
            moved.iter_mut().for_each(|parts| parts.year = parts.year.and_then(|year| year.checked_add_signed(years)));
            has_moved = true;
        }
    }
    has_moved
}
