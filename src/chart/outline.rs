//! The world's countries, from Natural Earth (public domain). `scripts/outline.py` describes the file.

use super::data::{Ink, Mark, Series};
use crate::sample;

/// Each way across a country, in the search for where to name it.
const SEARCH_STEPS: u32 = 16;
const MOST_SPOTS: usize = 80;

/// Degrees east and north.
type Point = (f64, f64);

/// Comes after each outline.
const BREAK: Point = (f64::NAN, f64::NAN);

#[derive(Clone, Copy)]
struct Bounds {
    east: (f64, f64),
    north: (f64, f64),
}

impl Bounds {
    fn of(points: &[Point]) -> Self {
        let [east, north] =
            [|point: &Point| point.0, |point: &Point| point.1].map(|of| sample::range(points.iter().map(of)));
        Self { east, north }
    }

    fn around((east, north): Point, reach: Point) -> Self {
        Self { east: (east - reach.0, east + reach.0), north: (north - reach.1, north + reach.1) }
    }

    /// `None` if they do not meet.
    fn within(self, other: Self) -> Option<Self> {
        let shared = |a: (f64, f64), b: (f64, f64)| Some((a.0.max(b.0), a.1.min(b.1))).filter(|(low, high)| low < high);
        Some(Self { east: shared(self.east, other.east)?, north: shared(self.north, other.north)? })
    }
}

/// The land and the countries' names, for a map that shows at least `span` degrees each way around `centre`.
pub fn countries_around(outlines: &str, centre: Point, span: f64) -> Vec<Series> {
    let (drawn, named) = (Bounds::around(centre, (6.0 * span, 3.0 * span)), Bounds::around(centre, (2.0 * span, span)));
    let (mut land, mut names) = (Vec::new(), Vec::new());
    for line in outlines.lines() {
        let name = line.split('\t').next().unwrap_or_default();
        let mut spots: Vec<(f64, Point)> = Vec::new();
        for (outline, bounds) in outlines_within(line, drawn) {
            if let Some(searched) = bounds.within(named) {
                spots.extend(spots_within(&outline, searched));
            }
            land.extend(outline);
            land.push(BREAK);
        }
        // Deep inside is best, but beyond a tenth of the map it matters more to be in view.
        let merit = |&(depth, (east, north)): &(f64, Point)| {
            depth.min(0.1 * span) - 0.02 * (east - centre.0).hypot(north - centre.1)
        };
        spots.sort_by(|a, b| merit(b).total_cmp(&merit(a)));
        let room = sample::range(spots.iter().map(|spot| spot.0)).1;
        spots.retain(|spot| spot.0 > 0.4 * room.min(0.1 * span));
        if !spots.is_empty() {
            let spots = spots.into_iter().take(MOST_SPOTS).map(|spot| spot.1);
            names.push((room, Series::new(name, Mark::Name(room), Ink::Guide, spots)));
        }
    }
    names.sort_by(|a, b| b.0.total_cmp(&a.0));
    [Series::new("", Mark::Land, Ink::Guide, land)].into_iter().chain(names.into_iter().map(|name| name.1)).collect()
}

/// The borders alone, for a map that shows at most `span` degrees each way around `centre`.
pub fn borders_around(outlines: &str, centre: Point, span: f64) -> Series {
    let within = outlines.lines().flat_map(|line| outlines_within(line, Bounds::around(centre, (span, span))));
    Series::new("", Mark::Borders, Ink::Guide, within.flat_map(|(outline, _)| outline.into_iter().chain([BREAK])))
}

/// Those of a country's outlines that reach into `area`, which may lie across the date line.
fn outlines_within(country: &str, area: Bounds) -> Vec<(Vec<Point>, Bounds)> {
    let mut found = Vec::new();
    for outline in country.split('\t').skip(1).map(outline) {
        let Bounds { east, north } = Bounds::of(&outline);
        for turn in [-360.0, 0.0, 360.0] {
            let bounds = Bounds { east: (east.0 + turn, east.1 + turn), north };
            if bounds.within(area).is_some() {
                found.push((outline.iter().map(|&(east, north)| (east + turn, north)).collect(), bounds));
            }
        }
    }
    found
}

fn outline(steps: &str) -> Vec<Point> {
    let steps: Vec<f64> = steps.split(' ').filter_map(|step| step.parse().ok()).collect();
    let (mut points, mut at) = (Vec::new(), (0.0, 0.0));
    for &[east, north] in steps.as_chunks().0 {
        at = (at.0 + east / 10.0, at.1 + north / 10.0);
        points.push(at);
    }
    points
}

/// The points of a grid that lie inside an outline, each with its distance from the edge.
fn spots_within(outline: &[Point], bounds: Bounds) -> Vec<(f64, Point)> {
    let along =
        |(low, high): (f64, f64), step: u32| low + (high - low) * (f64::from(step) + 0.5) / f64::from(SEARCH_STEPS);
    let grid = (0..SEARCH_STEPS.pow(2))
        .map(|index| (along(bounds.east, index % SEARCH_STEPS), along(bounds.north, index / SEARCH_STEPS)));
    grid.filter(|&point| is_inside(outline, point)).map(|point| (distance_to_edge(outline, point), point)).collect()
}

/// A line from a point inside crosses the outline an odd number of times.
fn is_inside(outline: &[Point], (x, y): Point) -> bool {
    let crosses = |edge: &&[Point]| {
        let ((x1, y1), (x2, y2)) = (edge[0], edge[1]);
        (y1 > y) != (y2 > y) && x < x1 + (x2 - x1) * (y - y1) / (y2 - y1)
    };
    outline.windows(2).filter(crosses).count() % 2 == 1
}

fn distance_to_edge(outline: &[Point], (x, y): Point) -> f64 {
    let squared = |edge: &[Point]| {
        let ((x1, y1), (dx, dy)) = (edge[0], (edge[1].0 - edge[0].0, edge[1].1 - edge[0].1));
        let share = (((x - x1) * dx + (y - y1) * dy) / (dx * dx + dy * dy)).clamp(0.0, 1.0);
        (x1 + share * dx - x).powi(2) + (y1 + share * dy - y).powi(2)
    };
    sample::range(outline.windows(2).map(squared)).0.sqrt()
}
