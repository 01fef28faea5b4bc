//! What a chapter says of the atlas and the satellite's climate.

use super::writer::Writer;
use crate::model::{FittedModel, has_weather};
use crate::present::{CREDITS, in_peak_hours};
use crate::screen::calculator::lowest::cautious_value;
use crate::screen::shared::Context;
use crate::study::Outcome;
use crate::terms::MONTH_NAMES;
use crate::uses::TypicalYear;

pub fn rests_on_satellite(model: &FittedModel) -> bool {
    model.atlas().is_some() || model.is_satellite()
}

pub fn describe_satellite(writer: &mut Writer) {
    writer.say(
        "The satellite climate is NASA's mean global radiation for each month from July 1983 to June 2005, on a grid \
         of 1°, interpolated to the site.",
    );
}

pub fn describe_atlas(writer: &mut Writer, context: &Context) {
    let weather = match has_weather(context.station) {
        true => " The station's weather then refined K, through a neural network learnt at other stations.",
        false => "",
    };
    writer.say(format!(
        "Clearness's atlas starts from the clearness index of NASA's satellite climate of 1983–2005, and corrects it by \
         kriging its differences from the sunshine normals of weather stations.{weather} Its 90 % intervals were \
         calibrated at stations that it did not learn from, none of them in South Asia."
    ));
}

/// Whenever the site has a position, since the checks use the atlas too.
pub fn credits(writer: &mut Writer, context: &Context) {
    if context.station.site.climate().is_some() {
        writer.subsection("Sources of the atlas");
        writer.say(CREDITS.join(" "));
    }
}

/// `None` unless the model's error for that month is known.
pub fn lowest_month(context: &Context, outcome: &Outcome) -> Option<String> {
    let year = TypicalYear::of(context.station, &context.radiation(Some(outcome)).values);
    let (month, _) = year.extremes().filter(|_| !context.study.is_in_clearness())?;
    let cautious = in_peak_hours(cautious_value(context, &year, month)?);
    Some(format!(
        "The lowest month, {}, has {} on a horizontal surface. It is unlikely to have less than {cautious}, the lower \
         end of its 90 % interval.",
        MONTH_NAMES[month],
        in_peak_hours(year.0[month])
    ))
}
