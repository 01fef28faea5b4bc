//! Two towns' years of H₀ and H, from the atlas.

use super::shown::Lessons;
use crate::atlas::atlas;
use crate::chart::{Chart, Ink, Mark, Series};
use crate::model::{Basis, World};
use crate::present::{Cell, Heading, Table};
use crate::screen::shared::plotting::{month_ticks, points, values_table};
use crate::screen::shared::{Block, DataFile, DataFiles, LessonTown, LessonView};
use crate::station::{Site, Station, Variable};
use crate::sun::{Geometry, Latitude};
use crate::terms::MONTH_NAMES;
use crate::text::north_or_south;
use crate::uses::mean_of_days;

/// MJ/m² per day. A smaller difference in H may be the atlas's own error.
const LEAST_DIFFERENCE: f64 = 1.0;

/// Radiation is in MJ/m² per day.
struct Year<'a> {
    town: &'a LessonTown,
    /// What tells it from the other town.
    name: String,
    h0: Vec<f64>,
    radiation: Vec<f64>,
    mean_h0: f64,
    mean_radiation: f64,
}

impl<'a> Year<'a> {
    fn of(town: &'a LessonTown, has_namesake: bool) -> Self {
        let name = if has_namesake { with_latitude(town) } else { town.short_name().to_owned() };
        let latitude = Latitude::new(town.latitude).ok();
        let site = Site { name: None, latitude, longitude: Some(town.longitude), elevation: town.elevation };
        let place = Station::without_records(site, Geometry::default());
        let (h0, radiation) = (place.values(Variable::H0).to_vec(), World::general(Basis::Atlas).estimates(&place));
        let (mean_h0, mean_radiation) = (mean_of_days(&place, &h0), mean_of_days(&place, &radiation));
        Self { town, name, h0, radiation, mean_h0, mean_radiation }
    }

    fn clearness(&self) -> f64 {
        self.mean_radiation / self.mean_h0
    }
}

fn with_latitude(town: &LessonTown) -> String {
    format!("{} ({})", town.short_name(), north_or_south(town.latitude, 1))
}

pub fn lesson(view: &LessonView, files: &DataFiles) -> Lessons {
    if atlas().is_none() {
        files.get(DataFile::Atlas);
        return Lessons { reading: vec![Block::text("The atlas is not loaded yet.")], ..Lessons::default() };
    }
    let are_namesakes = view.towns[0].short_name() == view.towns[1].short_name();
    let years = view.towns.each_ref().map(|town| Year::of(town, are_namesakes));
    let highest = years.iter().flat_map(|year| &year.h0).copied().fold(40.0, f64::max);
    let charts = years.iter().map(|year| chart(year, highest).into()).collect();
    let source =
        "H is from the atlas, with data from NASA POWER and the WMO. It may be off by 1 MJ/m² per day or more.";
    let reading = vec![Block::Table(means(&years)), Block::Text(comparison(&years)), Block::Small(source.to_owned())];
    Lessons { reading, charts, ..Lessons::default() }
}

fn means(years: &[Year; 2]) -> Table {
    let headings = ["Mean of the year", "H₀", "H", "K"].map(Heading::named).into();
    let row = |year: &Year| {
        let [h0, radiation] = [year.mean_h0, year.mean_radiation].map(|mean| Cell::Number(mean, 1));
        vec![Cell::text(&year.name), h0, radiation, Cell::Number(year.clearness(), 2)]
    };
    Table::new("Means of the year", headings, years.iter().map(row)).noted("H₀ and H are in MJ/m² per day.")
}

fn comparison([first, second]: &[Year; 2]) -> String {
    let (bright, dull) = if first.mean_radiation > second.mean_radiation { (first, second) } else { (second, first) };
    let difference = bright.mean_radiation - dull.mean_radiation;
    // H = K H₀, so this part and the sky's add up to the difference.
    let from_h0 = (bright.mean_h0 - dull.mean_h0) * (bright.clearness() + dull.clearness()) / 2.0;
    if difference < LEAST_DIFFERENCE && from_h0.abs() < 2.0 * LEAST_DIFFERENCE {
        return "About as much reaches the ground in one town as in the other.".to_owned();
    } else if difference < LEAST_DIFFERENCE {
        let name = &if from_h0 > 0.0 { bright } else { dull }.name;
        return format!(
            "About as much reaches the ground in both. {name} has more H₀, but its sky takes a larger share."
        );
    }
    let name = &bright.name;
    match from_h0 / difference {
        ..0.25 => format!("{name} is brighter, because its sky lets a larger share through."),
        ..0.75 => format!("{name} is brighter, because it has more H₀ and its sky lets a larger share through."),
        _ => format!("{name} is brighter, because it has more H₀."),
    }
}

/// Both towns are drawn to the same `highest` radiation.
fn chart(year: &Year, highest: f64) -> Chart {
    let town = year.town;
    let days: Vec<f64> = month_ticks().iter().map(|tick| tick.0).collect();
    let lost = (0..days.len()).flat_map(|month| [(days[month], year.radiation[month]), (days[month], year.h0[month])]);
    let series = vec![
        Series::new("Taken by the sky", Mark::Band, Ink::Series(3), lost),
        Series::new("H, at the ground", Mark::Line, Ink::Series(0), points(&days, &year.radiation)),
        Series::new("H₀", Mark::Line, Ink::Series(1), points(&days, &year.h0)),
    ];
    let mut chart = Chart::new(&format!("H₀ and H at {}", town.name), "Month", "Radiation, MJ/m² per day", series);
    chart.inset = vec![with_latitude(town)];
    // With room above the curves for the name.
    (chart.x.range, chart.y.range) = ((0.0, 365.0), (0.0, 1.14 * highest));
    chart.x.name_ticks(month_ticks());
    chart.place = format!("{}, from the atlas", town.name);
    chart.anchors = points(&days, &year.radiation);
    let clearness = year.radiation.iter().zip(&year.h0).map(|(radiation, h0)| radiation / h0).collect();
    let columns = [
        ("H₀, MJ/m² per day".to_owned(), year.h0.clone(), 1),
        ("H, MJ/m² per day".to_owned(), year.radiation.clone(), 1),
        ("K".to_owned(), clearness, 2),
    ];
    chart.values = values_table("Month", MONTH_NAMES.map(str::to_owned).into(), &columns);
    chart
}
