//! What a chapter says of the atlas and the satellite's climate.

use super::writer::Writer;
use crate::model::FittedModel;
use crate::present::CREDITS;
use crate::screen::shared::Context;

pub fn rests_on_satellite(model: &FittedModel) -> bool {
    model.atlas().is_some() || model.is_satellite()
}

pub fn describe_satellite(writer: &mut Writer) {
    writer.say(
        "The satellite climate is NASA's mean global radiation for each month from July 1983 to June 2005, on a grid \
         of 1°, interpolated to the site.",
    );
}

pub fn describe_atlas(writer: &mut Writer, has_weather: bool) {
    let weather = match has_weather {
        true => " The station's weather then refined K, through a neural network learnt at other stations.",
        false => "",
    };
    writer.say(format!(
        "Clearness's atlas starts from the clearness index of NASA's satellite climate of 1983–2005, and adds the \
         satellite's errors at weather stations that record sunshine or radiation. These are interpolated to the site by \
         kriging, which gives the nearest stations the most weight.{weather} Its 90 % intervals were calibrated with \
         each country's stations left out in turn. It is untested in South Asia."
    ));
}

/// Whenever the site has a position, since the checks use the atlas too.
pub fn credits(writer: &mut Writer, context: &Context) {
    if context.station.site.climate().is_some() {
        writer.subsection("Sources of the atlas");
        writer.say(CREDITS.join(" "));
    }
}
