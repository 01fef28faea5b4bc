//! The dots of a map, and room for their names.

use super::data::{Chart, Mark};
use super::frame::{FONT_SIZE, Frame, text_width};

/// In CSS pixels. `share` is the dot's value, from 0 for the least to 1 for the most.
pub fn radius(share: f64) -> f64 {
    4.0 + 7.0 * share
}

/// Each name and its centre: the nearest spot above or below its dot that no earlier name has taken. A name with no
/// room is left out, and its dot still answers to the pointer.
pub fn names<'a>(chart: &'a Chart, frame: &Frame) -> Vec<(&'a str, (f64, f64))> {
    const LINE: f64 = FONT_SIZE + 2.0;
    let mut placed: Vec<(&str, (f64, f64))> = Vec::new();
    for series in chart.series.iter().filter(|series| !series.name.is_empty()) {
        let (Mark::Place(share), Some(&point)) = (series.mark, series.points.first()) else { continue };
        let ((x, y), half, reach) = (frame.place(point), text_width(&series.name) / 2.0, radius(share) + 8.0);
        let x = x.max(frame.left + half).min(frame.right - half);
        let is_free = |y: &f64| {
            placed
                .iter()
                .all(|(other, at)| (at.0 - x).abs() >= half + text_width(other) / 2.0 || (at.1 - y).abs() >= FONT_SIZE)
        };
        let spot = [y - reach, y + reach, y - reach - LINE, y + reach + LINE].into_iter().find(is_free);
        placed.extend(spot.map(|y| (series.name.as_str(), (x, y))));
    }
    placed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chart::data::{Ink, Series};

    #[test]
    fn neighbours_names_take_different_lines() {
        let place = |(name, at)| Series::new(name, Mark::Place(0.0), Ink::Series(0), [at]);
        let places = [("De Bilt", (5.2, 52.1)), ("Wageningen", (5.7, 52.0)), ("Tokyo", (139.8, 35.7))];
        let chart = Chart::new("", "", "", places.map(place).into());
        let names = names(&chart, &Frame::new(&chart, 600.0, 300.0));
        assert_eq!(names.len(), 3);
        assert!((names[0].1.1 - names[1].1.1).abs() >= FONT_SIZE, "{names:?}");
    }
}
