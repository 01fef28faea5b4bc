//! One figure on a map of the stations.

use crate::chart::{Backdrop, Chart, Ink, Mark, Series, countries_around};
use crate::present::{Cell, Figure, Heading, RadiationUnit, Table};
use crate::sample;
use crate::screen::shared::{DataFile, DataFiles};
use crate::study::{Member, Network};

const LEAST_MARGIN_DEGREES: f64 = 2.5;
const MOST_LABELLED: usize = 30;

struct Dot<'a> {
    name: &'a str,
    /// Degrees east and north.
    position: (f64, f64),
    figure: Cell,
}

impl<'a> Dot<'a> {
    fn of(member: &'a Member, figure: Figure, unit: RadiationUnit) -> Option<Self> {
        Some(Self { name: &member.name, position: member.position()?, figure: figure.cell(member, unit) })
    }

    fn label(&self) -> String {
        let name = self.name.split(" (").next().unwrap_or_default();
        if self.figure.value().is_some() { format!("{name} {}", self.figure.shown()) } else { name.to_owned() }
    }
}

/// `None` if no station has a position.
pub fn map(network: &Network, figure: Figure, unit: RadiationUnit, files: &DataFiles) -> Option<Chart> {
    let dots: Vec<Dot> = network.members.iter().filter_map(|member| Dot::of(member, figure, unit)).collect();
    if dots.is_empty() {
        return None;
    }
    let (least, most) = sample::range(dots.iter().filter_map(|dot| dot.figure.value()));
    let series = |dot: &Dot| {
        let share = dot.figure.value().and_then(|value| sample::defined((value - least) / (most - least)));
        let label = if dots.len() <= MOST_LABELLED { dot.label() } else { String::new() };
        let ink = if dot.figure.value().is_some() { Ink::Series(0) } else { Ink::Guide };
        Series::new(&label, Mark::Place(share.unwrap_or(0.0)), ink, [dot.position])
    };
    let label = &figure.heading(network.form, unit).label;
    let mut chart =
        Chart::new(&format!("Map of {label}"), "Longitude, °E", "Latitude, °N", dots.iter().map(series).collect());
    let widened = |(low, high): (f64, f64)| (low - LEAST_MARGIN_DEGREES, high + LEAST_MARGIN_DEGREES);
    (chart.x.range, chart.y.range) = (widened(chart.x.range), widened(chart.y.range));
    let ((west, east), (south, north)) = (chart.x.range, chart.y.range);
    let centre = ((west + east) / 2.0, (south + north) / 2.0);
    let outlines = files.get(DataFile::Outlines).map(String::from_utf8_lossy);
    if let Some(outlines) = &outlines {
        chart.series.splice(..0, countries_around(outlines, centre, (east - west).max(north - south)));
        chart.backdrop = Backdrop::Sea;
    }
    chart.place = format!("{}: {label}", network.form.name);
    chart.aspect = Some(centre.1.to_radians().cos().max(0.3));
    chart.anchors = dots.iter().map(|dot| dot.position).collect();
    let rows = dots.iter().map(|dot| vec![Cell::text(dot.name), dot.figure.clone()]);
    chart.values = Table::new("The values on the map", vec![Heading::named("Station"), Heading::named(label)], rows);
    let grey = if dots.iter().any(|dot| dot.figure.value().is_none()) { ", and a grey one has none" } else { "" };
    let credit = if outlines.is_some() { "Outlines by Natural Earth." } else { "The outlines have not been loaded." };
    chart.note = format!("A larger dot is a larger value{grey}. {credit}");
    Some(chart)
}
