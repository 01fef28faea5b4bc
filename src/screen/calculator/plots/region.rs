//! The atlas's mean of the year around the site, as a map.

use crate::atlas::atlas;
use crate::chart::{Axis, Backdrop, Chart, Ink, Mark, Series, borders_around};
use crate::present::{Cell, Heading, Table};
use crate::sample;
use crate::screen::shared::shading::{Grid, Square, colour_scale, yearly_means};
use crate::screen::shared::{Context, DataFile};

/// Degrees of latitude: the side of a cell, which is that of the atlas's land mask, and the map's height.
const CELL: f64 = 0.5;
const HEIGHT: f64 = 16.0;
/// The map's width over its height.
const SHAPE: f64 = 1.25;
/// Every so many cells, each way, answer to the pointer.
const READ_EVERY: usize = 4;

/// `None` with no position.
pub fn region(context: &Context) -> Option<Chart> {
    let (site, atlas, unit) = (context.station.site.position()?, atlas()?, context.unit);
    let snapped = |degrees: f64| (degrees / CELL).round() * CELL;
    let middle = snapped(site.latitude).clamp(HEIGHT / 2.0 - 90.0, 90.0 - HEIGHT / 2.0);
    let aspect = middle.to_radians().cos().max(0.3);
    let half_width = snapped(SHAPE * HEIGHT / aspect / 2.0);
    let east = (snapped(site.longitude) - half_width, snapped(site.longitude) + half_width);
    let north = (middle - HEIGHT / 2.0, middle + HEIGHT / 2.0);
    let grid = Grid { east, north, side: CELL };
    let squares = grid.squares(atlas);
    let means = yearly_means(atlas, &squares, unit);
    let label = format!("Atlas: mean of the year, {}", unit.label());
    let scale = colour_scale(&label, sample::range(means.iter().copied()));

    let mut series = grid.shaded(&squares, &means, &scale);
    let outlines = context.files.get(DataFile::Outlines).map(String::from_utf8_lossy);
    if let Some(outlines) = &outlines {
        series.push(borders_around(outlines, (snapped(site.longitude), middle), half_width));
    }
    let name = context.station.site.name.as_deref().unwrap_or("The site");
    series.push(Series::new(name, Mark::Place(0.0), Ink::Measured, [(site.longitude, site.latitude)]));

    let is_read = |square: &Square| [square.row, square.column].iter().all(|at| at % READ_EVERY == READ_EVERY / 2);
    let read: Vec<(&Square, f64)> = squares.iter().zip(means).filter(|(square, _)| is_read(square)).collect();
    let row = |&(square, mean): &(&Square, f64)| {
        vec![Cell::Text(square.position().to_string()), Cell::Number(mean, unit.decimals() - 1)]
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
        anchors: read.iter().map(|(square, _)| square.centre).collect(),
        ..Chart::default()
    })
}
