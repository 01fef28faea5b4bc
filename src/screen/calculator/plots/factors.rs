//! The ratios of measured to estimated through the year, under the adjustment factors learnt from them.

use std::collections::BTreeSet;

use crate::chart::{Chart, Ink, Mark, Series};
use crate::model::{Factors, daily_ratios, ratios};
use crate::present::{Cell, Heading, Table};
use crate::screen::calculator::details;
use crate::screen::shared::plotting::{Values, month_ticks, points, values_table};
use crate::screen::shared::{Block, Context};
use crate::station::{Cadence, Date};
use crate::study::Outcome;

/// Every adjustment of the model in focus. Borrowed factors do not come from this station's ratios, and are left out.
pub fn adjusted<'a>(context: &Context<'a>) -> Vec<(&'a Outcome, &'static str, &'a Factors)> {
    let Some(focus) = context.focus.filter(|focus| !focus.model.is_borrowed()) else { return Vec::new() };
    let is_of_focus =
        |outcome: &&Outcome| focus.model.model.id == outcome.model.model.id && !outcome.model.is_borrowed();
    let of_focus = context.study.outcomes.iter().filter(is_of_focus);
    let mut adjusted: Vec<_> = of_focus
        .filter_map(|outcome| outcome.model.adjustment.as_ref().map(|(kind, factors)| (outcome, kind, factors)))
        .collect();
    adjusted.sort_by_cached_key(|&(_, &kind, _)| kind as usize);
    adjusted.into_iter().map(|(outcome, kind, factors)| (outcome, kind.name(), factors)).collect()
}

pub fn factors(context: &Context) -> Chart {
    let (station, adjusted) = (context.station, adjusted(context));
    let unadjusted = adjusted[0].0.model.unadjusted(station);
    let measured = daily_ratios(&ratios(station, &unadjusted, &context.study.plan.fitting));
    let (dates, label): (Vec<Date>, _) = match station.cadence() {
        Cadence::Day => ((1..=366).filter_map(|day| Date::ordinal(2000, day)).collect(), "Mean ratio on that day"),
        Cadence::Month => (Date::twelve_months(), "Mean ratio in that month"),
        _ => {
            let periods: BTreeSet<Date> = station.dates.iter().filter_map(|date| date.without_year()).collect();
            (periods.into_iter().collect(), "Mean ratio in that period")
        }
    };
    let days: Vec<f64> = dates.iter().map(|date| date.day_of_year()).collect();
    let on_day = |day: &f64| measured.iter().find(|point| point.0 == *day).map_or(f64::NAN, |point| point.1);
    let mut columns: Vec<Values> = vec![(label.to_owned(), days.iter().map(on_day).collect(), 3)];
    columns.extend(adjusted.iter().map(|(_, name, factors)| {
        (crate::text::capitalised(name), dates.iter().map(|&date| factors.at(date)).collect(), 3)
    }));
    let dots = (!measured.is_empty()).then(|| Series::new(label, Mark::Dots, Ink::Measured, measured.clone()));
    let line =
        |(index, (name, y, _)): (usize, &Values)| Series::new(name, Mark::Line, Ink::Series(index), points(&days, y));
    let series = dots.into_iter().chain(columns[1..].iter().rev().enumerate().map(line)).collect();
    let mut chart = Chart::new("Adjustment factors through the year", "Month", "ρ = measured ÷ estimated", series);
    chart.x.name_ticks(month_ticks());
    chart.note = format!("For {}, on the fitting rows.", adjusted[0].0.model.model.name);
    chart.anchors = points(&days, &columns[1].1);
    chart.values =
        values_table("Date", dates.iter().map(|date| date.in_words().replace(" 2000", "")).collect(), &columns);
    chart
}

pub fn tables(context: &Context) -> Vec<Block> {
    let adjusted = adjusted(context);
    let rows = adjusted.iter().flat_map(|&(_, kind, factors)| {
        factors.named().into_iter().map(move |(name, value)| {
            vec![Cell::text(crate::text::capitalised(kind)), Cell::Text(name), Cell::Number(value, 4)]
        })
    });
    let factors = Table::new("Adjustment factors", ["Adjustment", "Factor", "Value"].map(Heading::named).into(), rows);
    [factors]
        .into_iter()
        .chain(adjusted.iter().filter_map(|adjusted| details::harmonic_tests(&adjusted.0.model)))
        .map(Block::Table)
        .collect()
}
