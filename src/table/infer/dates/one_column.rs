//! Dates that one column spells out. Its form is the one under which it is most valid, repeats least and runs most evenly.

use std::collections::HashSet;

use crate::notice::{DateColumn, DateFinding, DateGuess, Finding};
use crate::table::error::ReadError;
use crate::table::infer::column::Column;
use crate::table::source::calendar::{FORMS, Form, could_be_date, iso_day};
use crate::table::source::clock::split_time;
use crate::table::source::groups::Groups;
use crate::terms::DateOrder::*;
use crate::terms::sequence::usual_step;
use crate::terms::{Cadence, Date, DateParts};

/// Different dates that are weighed: enough for a year of days to turn twice.
const SAMPLE: usize = 800;
/// A column that was typed by several hands has several forms.
const MOST_FORMS: usize = 4;

/// Whether most cells give more than a month, a day or a year.
pub fn gives_whole_dates<'a>(cells: impl Iterator<Item = &'a str> + Clone) -> bool {
    2 * cells.clone().filter(|cell| could_be_date(cell)).count() > cells.count()
}

/// A form, as it reads the sample.
struct Trial {
    form: &'static Form,
    dates: Vec<Date>,
    step: Cadence,
    steps: usize,
}

/// `has_years` if another column gives them.
pub fn read_column(
    cells: &[&str],
    column: &Column,
    has_years: bool,
    findings: &mut Vec<Finding>,
) -> Result<Vec<DateParts>, ReadError> {
    if let Some(days) = cells.iter().map(|cell| iso_day(cell)).collect() {
        return Ok(days);
    }
    let texts: Vec<&str> = cells.iter().map(|cell| split_time(cell).0).collect();
    let mut rows: Vec<Option<DateParts>> = texts.iter().map(|text| iso_day(text)).collect();
    for _ in 0..MOST_FORMS {
        let unread: Vec<usize> = (0..rows.len()).filter(|&row| rows[row].is_none() && !texts[row].is_empty()).collect();
        let runs = || unread.chunk_by(|&a, &b| texts[a] == texts[b]);
        let sample: Vec<Groups> = runs().filter_map(|run| Groups::of(texts[run[0]])).take(SAMPLE).collect();
        // `15 April` is a day, and so is a lone `April 15`.
        let is_spaced = sample.first().is_some_and(|first| first.text.contains(' ') && !first.text.contains('\''));
        let is_allowed = |form: &&Form| match form.order {
            order if order.is_some() && order == column.date_order => true,
            Some(YearAndMonth) if has_years || is_spaced => false,
            Some(MonthAndYear) if has_years || (is_spaced && sample.len() == 1) => false,
            _ => form.is_usual || unread.len() >= rows.iter().flatten().count(),
        };
        let are_hours = 2 * runs().count() < unread.len();
        let trials = FORMS.iter().filter(is_allowed).filter_map(|form| tried(form, &sample, are_hours)).collect();
        let Some(best) = chosen(trials, &sample, column, findings)? else { break };
        for run in runs() {
            let mut parts = Groups::of(texts[run[0]]).and_then(|groups| best.form.read(&groups));
            // Such as `17 Jan` and `16 Feb`, the days that stand for their months.
            if let Some(parts) = parts.as_mut().filter(|parts| parts.year.is_none() && !has_years) {
                parts.day = parts.day.filter(|_| best.step != Cadence::Month || parts.last_day.is_some());
            }
            run.iter().for_each(|&row| rows[row] = parts);
        }
        if matches!(best.form.order, Some(DayFirst | MonthFirst)) && best.form.order != column.date_order {
            check_one_order(
                unread.iter().filter_map(|&row| Some((texts[row], rows[row]?))),
                column.as_dates(),
                findings,
            )?;
        }
    }
    Ok(rows.into_iter().map(Option::unwrap_or_default).collect())
}

fn tried(form: &'static Form, sample: &[Groups], are_hours: bool) -> Option<Trial> {
    let read = sample.iter().filter_map(|groups| form.read(groups));
    let dates: Vec<Date> = read.filter_map(|parts| parts.date(parts.likeliest_calendar())).collect();
    let (step, steps) = usual_step(&dates);
    // Nobody records the hours of one day in each month.
    let steps = if are_hours && step == Cadence::Month && dates.first()?.cadence() == Cadence::Day { 0 } else { steps };
    (!dates.is_empty()).then_some(Trial { form, dates, step, steps })
}

/// The best trial. Another is its rival if it is as valid, and puts the rows in other months.
fn chosen(
    mut trials: Vec<Trial>,
    sample: &[Groups],
    column: &Column,
    findings: &mut Vec<Finding>,
) -> Result<Option<Trial>, ReadError> {
    let is_users = |trial: &Trial| trial.form.order.is_some() && trial.form.order == column.date_order;
    if trials.iter().any(is_users) {
        trials.retain(is_users);
    }
    let different = |trial: &Trial| trial.dates.iter().collect::<HashSet<_>>().len();
    trials.sort_by_cached_key(|trial| std::cmp::Reverse(trial.dates.len() + different(trial) + trial.steps));
    let mut trials = trials.into_iter();
    let Some(best) = trials.next() else { return Ok(None) };
    let differs = |other: &Trial| other.dates.iter().zip(&best.dates).position(|(a, b)| a.month() != b.month());
    let is_rival =
        |other: &Trial| other.form.is_usual && other.dates.len() == best.dates.len() && differs(other).is_some();
    let (Some(order), Some(rival)) =
        (best.form.order, trials.find(|other| is_rival(other) && other.form.order.is_some()))
    else {
        return Ok(Some(best));
    };
    let example = sample[differs(&rival).unwrap_or(0)].text;
    let is_dotted = example.contains('.') && [order, rival.form.order.unwrap_or(order)].contains(&DayFirst);
    let is_clear = best.steps > 2 * rival.steps && 2 * best.steps >= best.dates.len();
    let are_months = |trial: &Trial| {
        let are_firsts = trial.dates.iter().filter(|date| date.day_of_month().is_some_and(|day| day > 1)).count() <= 1;
        trial.step == Cadence::Month && trial.dates.len() >= 12 && are_firsts
    };
    let mut pair = [best, rival];
    let (taken, guess) = match pair.iter().position(are_months) {
        _ if is_clear && !are_months(&pair[0]) => (0, DateGuess::RunsOn),
        _ if is_dotted => (usize::from(order != DayFirst), DateGuess::Dotted),
        Some(months) => (months, DateGuess::Months),
        None if pair[0].dates.len() > 12 && 2 * pair[0].steps >= pair[0].dates.len() => {
            (usize::from(pair[0].steps == pair[1].steps && pair[1].step == Cadence::Day), DateGuess::RunsOn)
        }
        None if matches!(order, DayFirst | MonthFirst) => return Err(ambiguous(column.as_dates(), example, findings)),
        None => (0, DateGuess::Close),
    };
    pair.swap(0, taken);
    let [order, rival] = pair.each_ref().map(|trial| trial.form.order.unwrap_or(order));
    findings.push(DateFinding::OrderGuessed { column: column.as_dates(), order, rival, guess }.into());
    Ok(pair.into_iter().next())
}

/// One slip does not outvote a column, but a real mixture of day/month and month/day cannot be trusted.
fn check_one_order<'a>(
    read: impl Iterator<Item = (&'a str, DateParts)> + Clone,
    column: DateColumn,
    findings: &mut Vec<Finding>,
) -> Result<(), ReadError> {
    let is_month = |part: Option<u16>| part.is_some_and(|part| part <= 12);
    let in_favour = read.clone().filter(|(_, parts)| is_month(parts.month) && !is_month(parts.day)).count();
    let against = read.clone().filter(|(_, parts)| !is_month(parts.month) && is_month(parts.day)).count();
    let is_settled = against == 0 || in_favour > 10 * against || (against == 1 && in_favour != 1 && in_favour != 2);
    match read.clone().find(|(_, parts)| parts.day != parts.month) {
        Some((example, _)) if !is_settled => Err(ambiguous(column, example, findings)),
        _ => Ok(()),
    }
}

fn ambiguous(column: DateColumn, example: &str, findings: &mut Vec<Finding>) -> ReadError {
    let error = ReadError::AmbiguousDates(column.header.clone(), example.to_owned());
    findings.push(DateFinding::OrderOpen { column }.into());
    error
}
