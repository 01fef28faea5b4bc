//! The atlas's mean of the year around the site, as a map.

use crate::atlas::{Atlas, Position, atlas, wrapped};
use crate::chart::{Axis, Backdrop, Chart, Ink, Mark, SHADE_COUNT, Series, countries_around};
use crate::present::{Cell, Heading, Table};
use crate::sample;
use crate::screen::shared::{Context, DataFile};
use crate::text::{decimals_for, up_to};

/// Degrees of latitude: the side of a cell, which is that of the atlas's land mask, and the map's height.
const CELL: f64 = 0.5;
const HEIGHT: f64 = 16.0;
/// The map's width over its height.
const SHAPE: f64 = 1.25;
/// Every so many cells, each way, answer to the pointer.
const READ_EVERY: usize = 4;

struct Square {
    /// Degrees east and north. The longitude runs on past 180°, so that the map has no seam.
    centre: (f64, f64),
    value: f64,
    is_read: bool,
}

impl Square {
    fn position(&self) -> Position {
        Position { latitude: self.centre.1, longitude: wrapped(self.centre.0) }
    }
}

/// `None` with no position.
pub fn region(context: &Context) -> Option<Chart> {
    let (site, atlas, unit) = (context.station.site.position()?, atlas()?, context.unit);
    let snapped = |degrees: f64| (degrees / CELL).round() * CELL;
    let middle = snapped(site.latitude).clamp(HEIGHT / 2.0 - 90.0, 90.0 - HEIGHT / 2.0);
    let aspect = middle.to_radians().cos().max(0.3);
    let half_width = snapped(SHAPE * HEIGHT / aspect / 2.0);
    let east = (snapped(site.longitude) - half_width, snapped(site.longitude) + half_width);
    let north = (middle - HEIGHT / 2.0, middle + HEIGHT / 2.0);
    let mut squares = squares(atlas, east, north);
    for square in &mut squares {
        square.value = unit.convert(square.value);
    }
    let mut scale = scale(sample::range(squares.iter().map(|square| square.value)));
    scale.label = format!("Atlas: mean of the year, {}", unit.label());

    let mut series = shades(&squares, scale.range);
    let outlines = context.files.get(DataFile::Outlines).map(String::from_utf8_lossy);
    if let Some(outlines) = &outlines {
        let mut countries = countries_around(outlines, (site.longitude, middle), half_width).into_iter();
        series.extend(countries.next().map(|land| Series { mark: Mark::Borders, ..land }));
    }
    let name = context.station.site.name.as_deref().unwrap_or("The site");
    series.push(Series::new(name, Mark::Place(0.0), Ink::Measured, [(site.longitude, site.latitude)]));

    let read: Vec<&Square> = squares.iter().filter(|square| square.is_read).collect();
    let row = |square: &&Square| {
        vec![Cell::Text(square.position().to_string()), Cell::Number(square.value, unit.decimals() - 1)]
    };
    let headings = vec![Heading::named("Position"), Heading::named(&scale.label)];
    Some(Chart {
        title: "Map of the atlas's mean radiation in the region".to_owned(),
        backdrop: Backdrop::Sea,
        x: Axis { label: "Longitude, °E".to_owned(), range: east, ..Axis::default() },
        y: Axis { label: "Latitude, °N".to_owned(), range: north, ..Axis::default() },
        series,
        aspect: Some(aspect),
        scale: Some(scale),
        note: if outlines.is_some() { "Outlines by Natural Earth.".to_owned() } else { String::new() },
        values: Table::new("The values on the map", headings, read.iter().map(row)),
        anchors: read.iter().map(|square| square.centre).collect(),
        ..Chart::default()
    })
}

/// Those on land, from the north-west; or all of them, where there is hardly any land.
fn squares(atlas: &Atlas, east: (f64, f64), north: (f64, f64)) -> Vec<Square> {
    let count = |(low, high): (f64, f64)| ((high - low) / CELL).round() as usize;
    let mut squares = Vec::new();
    for row in 0..count(north) {
        for column in 0..count(east) {
            let centre = (east.0 + (column as f64 + 0.5) * CELL, north.1 - (row as f64 + 0.5) * CELL);
            let is_read = row % READ_EVERY == READ_EVERY / 2 && column % READ_EVERY == READ_EVERY / 2;
            squares.push(Square { centre, value: f64::NAN, is_read });
        }
    }
    let on_land = squares.iter().filter(|square| atlas.is_land(square.position())).count();
    if 20 * on_land > squares.len() {
        squares.retain(|square| atlas.is_land(square.position()));
    }
    let positions: Vec<Position> = squares.iter().map(Square::position).collect();
    for (square, mean) in squares.iter_mut().zip(atlas.yearly_means(&positions)) {
        square.value = mean;
    }
    squares
}

/// Each shade is one round step wide, and every other edge between them is labelled.
fn scale((least, most): (f64, f64)) -> Axis {
    /// As a share of the values. Finer steps would show only the atlas's own errors.
    const LEAST_STEP: f64 = 0.01;
    let count = SHADE_COUNT as f64;
    let least_step = ((most - least) / (count - 1.0)).max(LEAST_STEP * most);
    let power = 10_f64.powf(least_step.log10().floor());
    let steps = [1.0, 1.5, 2.0, 2.5, 3.0, 4.0, 5.0, 6.0, 8.0].map(|digit| digit * power);
    let step = steps.into_iter().find(|&step| step >= least_step).unwrap_or(10.0 * power);
    let start = (((least + most) / step - count) / 2.0).round() * step;
    let edges = (1..SHADE_COUNT).step_by(2).map(|edge| start + edge as f64 * step);
    let ticks = edges.map(|edge| (edge, up_to(edge, decimals_for(step, 2)))).collect();
    Axis { range: (start, start + count * step), ticks, ..Axis::default() }
}

fn shades(squares: &[Square], (low, high): (f64, f64)) -> Vec<Series> {
    let mut series: Vec<Series> =
        (0..SHADE_COUNT).map(|step| Series::new("", Mark::Cells, Ink::Shade(step), [])).collect();
    for &Square { centre: (x, y), value, .. } in squares {
        let step = ((value - low) / (high - low) * SHADE_COUNT as f64) as usize;
        let corners = [(x - CELL / 2.0, y + CELL / 2.0), (x + CELL / 2.0, y - CELL / 2.0)];
        series[step.min(SHADE_COUNT - 1)].points.extend(corners);
    }
    series
}
