//! The answer's radiation: the year's mean and its brightest month.

use crate::model::{Basis, World};
use crate::notice::Finding;
use crate::present::{for_panels, in_percent, month_in_words, why_no_mean};
use crate::screen::shared::{Block, Context, stressed};
use crate::station::Station;
use crate::sun::Geometry;
use crate::text::{capitalised, counted};
use crate::uses::{Radiation, TypicalYear, mean_of_days};

pub fn radiation(context: &Context, radiation: &Radiation, is_provisional: bool) -> Vec<Block> {
    let Context { study, station, unit, .. } = *context;
    let rows = |count: usize| counted(count, station.cadence().noun());
    let origin = match (radiation.measured, radiation.estimated) {
        _ if study.is_in_clearness() => return Vec::new(),
        (0, 0) => return Vec::new(),
        (_, 0) => &provider(context).map_or("measured radiation".to_owned(), |name| format!("radiation from {name}")),
        (0, _) => "estimated radiation",
        _ => "radiation",
    };
    let name = if is_provisional { format!("Provisional: {origin}") } else { capitalised(origin) };
    let year = TypicalYear::of(station, &radiation.values);
    let mut blocks = match year.mean().zip(year.extremes()) {
        Some((mean, (_, brightest))) => {
            let mut blocks = vec![
                Block::Small(format!("{name}, mean of the year")),
                Block::Figure(unit.brief_amount(mean)),
                Block::Text(for_panels(mean)),
            ];
            if radiation.estimated > 2 * radiation.measured && !study.plan.is_long() {
                blocks.extend(likely_error(context));
            }
            blocks.push(Block::Small(format!("Brightest: {}", month_in_words(&year, brightest, unit))));
            blocks
        }
        None => {
            let mean = stressed(&unit.brief_amount(mean_of_days(station, &radiation.values)));
            let mut blocks = vec![
                Block::Small(name),
                Block::Text(format!("Over {} only: {mean}.", rows(radiation.measured + radiation.estimated))),
                Block::Text(why_no_mean(&year, station.cadence())),
            ];
            blocks.extend(year_of_place(context).map(Block::Small));
            blocks
        }
    };
    if radiation.measured > 0 && radiation.estimated > 0 {
        let (given, estimated) = (rows(radiation.measured), rows(radiation.estimated));
        blocks.push(Block::Small(match provider(context) {
            Some(provider) => format!("{given} from {provider}, {estimated} estimated"),
            None => format!("{given} measured, {estimated} estimated"),
        }));
    }
    blocks
}

/// The satellite or model whose values stand as the measurements.
fn provider(context: &Context) -> Option<&'static str> {
    context.main.reading.as_ref().ok()?.notices.iter().find_map(|notice| match notice.finding()? {
        Finding::RadiationFromSatellite { provider } | Finding::RadiationModelled { provider } => Some(*provider),
        _ => None,
    })
}

/// What the atlas gives for the place alone, beside a table that makes no year.
fn year_of_place(context: &Context) -> Option<String> {
    let place = Station::without_records(context.station.site.clone(), Geometry::default());
    let mean = TypicalYear::of(&place, &World::general(Basis::Atlas).estimates(&place)).mean()?;
    Some(format!("From the place alone, the atlas gives {} for the year.", context.unit.brief_amount(mean)))
}

/// Of the year's mean, where little or nothing is measured.
fn likely_error(context: &Context) -> Option<Block> {
    let error = context.study.likely_errors()?.year;
    let size = format!("±{}{}", context.unit.brief_amount(error.size), in_percent(error));
    Some(Block::Text(format!("Likely error: {}", stressed(&size))))
}
