//! Radiation on a tilted panel, and its working.

use super::diffuse::{ENERGY, split};
use super::lowest_month::{best_tilts, lowest_month};
use super::sheet::{Found, Sheet, in_unit, overall};
use crate::notice::{Assumption, TiltReason};
use crate::present::{Cell, Heading, for_panels, peak_sun_hours};
use crate::sample;
use crate::screen::calculator::steps::{DECIMALS, Steps};
use crate::screen::shared::{Block, Context, stressed};
use crate::text::{fixed, minus, up_to};
use crate::uses::{Panel, Sky, UseError};

pub fn tilted(context: &Context, radiation: &[f64], working_row: Option<usize>) -> Result<Found, UseError> {
    let (unit, sky) = (context.unit, Sky::new(context.station, radiation));
    let Some(panel) =
        Panel::new(context.station, &sky, &context.choices.uses)?.filter(|panel| sample::count(&panel.values) > 0)
    else {
        return Ok(Found::nothing(Assumption::PanelNeedsLatitude));
    };
    let tilt = up_to(panel.plane.tilt, 2);
    let sheet = Sheet {
        title: "Radiation on the panel",
        note: format!("{}. A peak sun hour is 1 kWh/m² on the panel: an hour of full sun.", unit.label()),
        series: vec![in_unit(&format!("Tilted {tilt}°"), &panel.values, unit), in_unit("Flat", radiation, unit)],
        y_label: format!("Radiation, {}", unit.label()),
        headings: vec![
            Heading::new("Flat", &unit.field("radiation")),
            Heading::new(&format!("Tilted {tilt}°"), &unit.field("tilted")),
            Heading::new("Peak sun hours", "peak_sun_hours"),
            Heading::new("Gain, %", "gain_percent"),
        ],
        cells: |means, _, unit| {
            let (tilted, flat) = (means[0], means[1]);
            vec![
                Cell::Number(flat, unit.decimals()),
                Cell::Number(tilted, unit.decimals()),
                Cell::Number(peak_sun_hours(tilted / unit.convert(1.0)), 2),
                Cell::Signed(100.0 * (tilted / flat - 1.0), 1),
            ]
        },
    };
    Ok(Found {
        headline: headline(context, &panel, radiation),
        sheet: Some(sheet),
        hint: match panel.reason {
            TiltReason::BestForYear | TiltReason::BestForLowestMonth => format!("best: {tilt}"),
            TiltReason::Chosen | TiltReason::LowestMonthDark | TiltReason::Latitude { .. } => tilt,
        },
        working: working_row.map(|row| working(context, &panel, &sky, radiation[row], row)).unwrap_or_default(),
        assumptions: [vec![panel.assumption()], sky.assumptions].concat(),
    })
}

fn headline(context: &Context, panel: &Panel, radiation: &[f64]) -> Vec<Block> {
    let ((mean, span, why), (flat, ..)) = (overall(context, &panel.values), overall(context, radiation));
    let hours = |mean: f64| fixed(peak_sun_hours(mean), 2);
    let (tilt, side) = (panel.plane.tilt, if panel.plane.faces_north() { "north" } else { "south" });
    let stance = if tilt > 0.0 { format!("Facing {side} at {}°", up_to(tilt, 2)) } else { "Lying flat".to_owned() };
    let mut blocks =
        vec![Block::Small(format!("{stance}, mean of {span}")), Block::Figure(context.unit.brief_amount(mean))];
    let energy = if why.is_none() { for_panels(mean) } else { format!("{} peak sun hours", hours(mean)) };
    let gain = sample::defined(100.0 * (mean / flat - 1.0))
        .filter(|_| tilt > 0.0)
        .map(|gain| format!(" · {} % {} than flat", fixed(gain.abs(), 1), if gain < 0.0 { "less" } else { "more" }));
    blocks.push(Block::Text(energy + &gain.unwrap_or_default()));
    blocks.extend(lowest_month(context, panel, radiation));
    blocks.extend(panel.best.as_ref().map(|best| Block::Table(best_tilts(best))));
    blocks.extend(why);
    blocks
}

fn working(context: &Context, panel: &Panel, sky: &Sky, radiation: f64, row: usize) -> Vec<Block> {
    let mut steps = Steps::default();
    if !split(&mut steps, context, sky, radiation, row) {
        return steps.blocks;
    }
    let (plane, date) = (&panel.plane, context.station.dates[row]);
    let days = Vec::from_iter(date.sun_days(plane.geometry.month_day));
    let day = days[(days.len() - 1) / 2];
    let sun = plane.geometry.sun(plane.latitude, day);
    let angles = [
        ("φ", plane.latitude.radians()),
        ("β", plane.tilt.to_radians()),
        ("δ", sun.declination),
        ("ω", sun.sunset_angle),
    ];
    angles.iter().for_each(|&(name, angle)| steps.know(name, angle));
    let [latitude, tilt, declination, sunset] = angles.map(|(_, angle)| minus(&fixed(angle, DECIMALS)));
    steps.say(format!(
        "In radians, the latitude is φ = {latitude} and the tilt β = {tilt}. On day {day} of the year the declination is \
         δ = {declination} and the sunset angle ω = {sunset}. The panel lies parallel to level ground at latitude λ, \
         where the sun sets at ωp."
    ));
    steps.step(("λ", ""), if plane.faces_north() { "phi + β" } else { "phi - β" }, plane.parallel(), "rad");
    steps.step(("ωp", ""), "acos(-tan(λ)*tan(δ))", plane.sunset_at_parallel(&sun), "rad");
    steps.know("ψ", plane.sunset_angle(&sun));
    steps.say(format!(
        "(If the number in the acos is beyond ±1, ωp is 0 or π.) The sun leaves the panel at the smaller of ω and ωp, \
         ψ = {}. Rb is the beam on the panel over that on level ground.",
        fixed(plane.sunset_angle(&sun), DECIMALS)
    ));
    if sun.h0 > 0.0 {
        let ratio = "(cos(λ)*cos(δ)*sin(ψ) + ψ*sin(λ)*sin(δ))/(cos(phi)*cos(δ)*sin(ω) + ω*sin(phi)*sin(δ))";
        steps.step(("Rb", ""), ratio, plane.beam_ratio(day..=day), "");
    }
    let ratio = plane.beam_ratio(days.iter().copied());
    if let [first, .., last] = days[..] {
        let noun = date.cadence().noun();
        steps.say(format!(
            "That is the middle of the {noun}. The mean of days {first} to {last}, each weighed by its H₀, is the {noun}'s {}.",
            stressed(&format!("Rb = {}", fixed(ratio, DECIMALS)))
        ));
    }
    steps.know("Rb", ratio);
    steps.know("ρ", panel.albedo);
    steps.say("The panel gets the beam, the part of the sky that it sees, and what the ground reflects, ρ.");
    steps.step(("HT", ""), "Hb*Rb + Hd*(1 + cos(β))/2 + ρ*H*(1 - cos(β))/2", panel.values[row], ENERGY);
    steps.blocks
}
