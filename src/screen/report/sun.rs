//! How H₀ and the length of the day were found.

use super::writer::Writer;
use crate::model::publications;
use crate::screen::calculator::working::sun_equations;
use crate::station::{Station, Step};
use crate::sun::{Declination, MonthDay};
use crate::text::up_to;

pub fn sun(writer: &mut Writer, station: &Station) {
    const CLEARNESS: &str =
        "The clearness index K = H/H₀ is the share of H₀ that reaches the ground as global radiation H.";
    writer.subsection("Extraterrestrial radiation and day length");
    let Some(geometry) = station.geometry else {
        let source = if station.is_in_clearness {
            "With no latitude H₀ is unknown, so every radiation and error here is in K."
        } else {
            "Extraterrestrial radiation H₀ and day length N were taken from the table, where it had them."
        };
        return writer.say(format!("{CLEARNESS} {source}"));
    };
    let source = match geometry.declination {
        Declination::Fao56 => format!("following {}", writer.cite(publications::FAO_56)),
        Declination::Cooper => {
            format!("with the declination of {} and a solar constant of 1367 W/m²", writer.cite(publications::COOPER))
        }
    };
    let days = match geometry.month_day {
        _ if station.step() == Step::Daily => "for each day".to_owned(),
        _ if station.cadence().is_period() => format!("as the mean over each {}'s days", station.cadence().noun()),
        MonthDay::Mean => "as the mean over each month's days".to_owned(),
        MonthDay::Fifteenth => "for the 15th of each month".to_owned(),
        MonthDay::Klein => format!("for the mean day of each month given by {}", writer.cite(publications::KLEIN)),
    };
    writer.say(format!(
        "Extraterrestrial radiation H₀, in MJ/m² per day, and day length N, in hours, were computed {days}, {source}:"
    ));
    for equation in sun_equations(geometry.declination) {
        writer.equation(equation);
    }
    writer.say(format!(
        "Here J is the day of the year, φ the latitude, δ the sun's declination and ω the sunset hour angle, with angles \
         in radians; dr is the inverse relative distance to the sun, and {} the solar constant in MJ/m² per hour. \
         {CLEARNESS}",
        up_to(geometry.declination.solar_constant(), 4)
    ));
}
