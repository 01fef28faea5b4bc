//! One row's reference evapotranspiration, step by step as in FAO-56's examples.

use super::diffuse::{ENERGY, begin};
use crate::notice::VapourSource;
use crate::screen::calculator::steps::{DECIMALS, Steps};
use crate::screen::shared::{Block, Context};
use crate::station::{Variable, saturation_pressure};
use crate::text::up_to;
use crate::uses::{CropWater, Terms};

/// The weather that the formulas can name.
const INPUTS: [(&str, Variable); 7] = [
    ("Tmax", Variable::Tmax),
    ("Tmin", Variable::Tmin),
    ("Tdew", Variable::DewPoint),
    ("RH", Variable::Humidity),
    ("RHmax", Variable::HumidityMax),
    ("RHmin", Variable::HumidityMin),
    ("Uz", Variable::Wind),
];

pub fn working(context: &Context, water: &CropWater, radiation: f64, row: usize) -> Vec<Block> {
    let Some(terms) = water.terms(row) else { return vec![Block::text("This row lacks radiation, Tmax or Tmin.")] };
    let mut steps = Steps::default();
    begin(&mut steps, context, radiation, row);
    for (name, variable) in INPUTS {
        steps.know(name, context.station.values(variable)[row]);
    }
    steps.know("z", context.station.site.elevation.unwrap_or(0.0));
    air(&mut steps, &terms, [Variable::Tmax, Variable::Tmin].map(|extreme| context.station.values(extreme)[row]));
    wind(&mut steps, &terms, water.wind_height());
    energy(&mut steps, &terms, radiation);
    steps.blocks.push(Block::heading("Penman–Monteith"));
    let equation = "(0.408*Δ*(Rn - G) + 900*γ*U*(es - ea)/(Tmean + 273))/(Δ + γ*(1 + 0.34*U))";
    steps.step(("ET", "0"), equation, terms.penman_monteith(), "mm per day");
    if terms.penman_monteith() < 0.0 {
        steps.say("Below 0, dew or frost forms, and ET₀ counts as 0.");
    }
    steps.blocks
}

fn saturated(temperature: &str) -> String {
    format!("0.6108*exp(17.27*{temperature}/({temperature} + 237.3))")
}

fn air(steps: &mut Steps, terms: &Terms, [tmax, tmin]: [f64; 2]) {
    steps.blocks.push(Block::heading("The air"));
    steps.say(
        "P is the pressure at z metres and γ the psychrometric constant. Saturated air holds the vapour pressure es, \
         which grows by Δ for each degree, and this air holds ea.",
    );
    steps.step(("T", "mean"), "(Tmax + Tmin)/2", terms.mean_temperature, "°C");
    steps.step(("P", ""), "101.3*((293 - 0.0065*z)/293)^5.26", terms.pressure, "kPa");
    steps.step(("γ", ""), "0.000665*P", terms.psychrometric, "kPa/°C");
    steps.step(("Δ", ""), &format!("4098*{}/(Tmean + 237.3)^2", saturated("Tmean")), terms.slope, "kPa/°C");
    steps.step(("emax", ""), &saturated("Tmax"), saturation_pressure(tmax), "kPa");
    steps.step(("emin", ""), &saturated("Tmin"), saturation_pressure(tmin), "kPa");
    steps.step(("es", ""), "(emax + emin)/2", terms.saturation, "kPa");
    let formula = match terms.vapour_source {
        VapourSource::Given => {
            steps.know("ea", terms.vapour);
            return steps.say(format!("Your table gives ea = {} kPa.", up_to(terms.vapour, DECIMALS)));
        }
        VapourSource::DewPoint => &saturated("Tdew"),
        VapourSource::HumidityExtremes => "(emin*RHmax + emax*RHmin)/200",
        VapourSource::MeanHumidity => "es*RH/100",
        VapourSource::HumidityMax => "emin*RHmax/100",
        VapourSource::HumidityMin => "emax*RHmin/100",
        VapourSource::Tmin => "emin",
    };
    steps.step(("ea", ""), formula, terms.vapour, "kPa");
}

fn wind(steps: &mut Steps, terms: &Terms, height: f64) {
    steps.know("U", terms.wind());
    match terms.measured_wind {
        None => steps.say("With no wind on this row, its speed at 2 m is taken as U = 2 m/s."),
        Some(speed) if height == 2.0 => steps.say(format!("The wind at 2 m is U = {} m/s.", up_to(speed, DECIMALS))),
        Some(speed) => {
            steps.say(format!("The wind Uz is brought from {} m to 2 m.", up_to(height, 2)));
            steps.step(("U", ""), &format!("Uz*4.87/ln(67.8*{height} - 5.42)"), speed, "m/s");
        }
    }
}

fn energy(steps: &mut Steps, terms: &Terms, radiation: f64) {
    steps.blocks.push(Block::heading("The energy"));
    steps.say(
        "A clear sky would give Rso, and this one gives the share F of that. The grass keeps 0.77 of the light and \
         loses Rnl as heat radiation, which leaves Rn. G goes into the soil.",
    );
    steps.step(("Rso", ""), "(0.75 + 0.00002*z)*H0", terms.clear_sky, ENERGY);
    if terms.clear_sky > 0.0 {
        steps.step(("F", ""), "H/Rso", radiation / terms.clear_sky, "");
    }
    if radiation / terms.clear_sky != terms.relative_radiation {
        let why = if terms.clear_sky > 0.0 { "That is kept within 0.3 to 1" } else { "The sun does not rise" };
        steps.say(format!("{why}, so F is taken as {}.", terms.relative_radiation));
    }
    steps.know("F", terms.relative_radiation);
    let longwave = "4.903*10^-9*(0.34 - 0.14*sqrt(ea))*(1.35*F - 0.35)*((Tmax + 273.16)^4 + (Tmin + 273.16)^4)/2";
    steps.step(("Rnl", ""), longwave, terms.longwave, ENERGY);
    steps.step(("Rn", ""), "0.77*H - Rnl", terms.net_radiation, ENERGY);
    steps.know("Tbefore", terms.neighbours.0.unwrap_or(f64::NAN));
    steps.know("Tafter", terms.neighbours.1.unwrap_or(f64::NAN));
    let formula = match terms.neighbours {
        (Some(_), Some(_)) => "0.07*(Tafter - Tbefore)",
        (Some(_), None) => "0.14*(Tmean - Tbefore)",
        (None, Some(_)) => "0.14*(Tafter - Tmean)",
        (None, None) => {
            steps.know("G", 0.0);
            return steps.say("For less than a month, or a month with no neighbour, G = 0.");
        }
    };
    steps.say("Tbefore and Tafter are the mean temperatures of the months beside this one.");
    steps.step(("G", ""), formula, terms.soil_heat, ENERGY);
}
