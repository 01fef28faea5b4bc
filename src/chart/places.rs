//! The dots of a map, and room for the names of dots and regions.

use super::data::{Chart, Mark, Series};
use super::frame::{FONT_SIZE, Frame, text_width};

/// In CSS pixels. `share` is the dot's value, from 0 for the least to 1 for the most.
pub fn radius(share: f64) -> f64 {
    4.0 + 7.0 * share
}

/// In CSS pixels. A region narrower than twice this is not named.
const LEAST_ROOM: f64 = 7.0;

/// A rectangle that a name must keep clear of: its centre, and half its width.
struct Taken {
    at: (f64, f64),
    half: f64,
}

impl Taken {
    fn is_clear_of(&self, (x, y): (f64, f64), half: f64) -> bool {
        (self.at.0 - x).abs() >= half + self.half || (self.at.1 - y).abs() >= FONT_SIZE + 1.0
    }
}

/// Each named series and the centre of its name. Dots choose first: the nearest free spot around them. A name with
/// no room is left out, and its dot still answers to the pointer.
pub fn names<'a>(chart: &'a Chart, frame: &Frame) -> Vec<(&'a Series, (f64, f64))> {
    const LINE: f64 = FONT_SIZE + 2.0;
    let (mut placed, mut taken) = (Vec::new(), Vec::<Taken>::new());
    let mut put = |series: &'a Series, spots: Vec<(f64, f64)>, taken: &mut Vec<Taken>| {
        let half = text_width(&series.name) / 2.0;
        if let Some(at) = spots.into_iter().find(|&at| taken.iter().all(|other| other.is_clear_of(at, half))) {
            placed.push((series, at));
            taken.push(Taken { at, half });
        }
    };
    let dot = |series: &'a Series| match series.mark {
        Mark::Place(share) => Some((series, frame.place(*series.points.first()?), radius(share))),
        _ => None,
    };
    let mut dots: Vec<_> = chart.series.iter().filter_map(dot).collect();
    // The name of a dot that is out of view would be pushed to the edge, and seem to be of a place there.
    dots.retain(|&(_, (x, y), _)| (frame.left..=frame.right).contains(&x) && (frame.top..=frame.bottom).contains(&y));
    taken.extend(dots.iter().map(|&(_, at, half)| Taken { at, half }));
    for (series, (x, y), radius) in dots.into_iter().filter(|dot| !dot.0.name.is_empty()) {
        let (half, up) = (text_width(&series.name) / 2.0, radius + 10.0);
        let across = half + radius + 2.0;
        let steps = [(0.0, -up), (0.0, up), (across, 0.0), (-across, 0.0), (0.0, -up - LINE), (0.0, up + LINE)];
        let spots = steps.map(|step| ((x + step.0).max(frame.left + half).min(frame.right - half), y + step.1));
        put(series, spots.into_iter().filter(|spot| spot.1 < frame.bottom).collect(), &mut taken);
    }
    for series in &chart.series {
        let (Mark::Name(room), Some(&(x, y))) = (series.mark, series.points.first()) else { continue };
        let half = text_width(&series.name) / 2.0;
        let is_in_view = |at: &(f64, f64)| {
            (frame.left + half..=frame.right - half).contains(&at.0)
                && (frame.top + LEAST_ROOM..=frame.bottom - LEAST_ROOM).contains(&at.1)
        };
        // A name may spill over its borders, but not so far as to seem another's.
        if frame.place((x, y)).1 - frame.place((x, y + room)).1 >= LEAST_ROOM.max(half / 4.0) {
            put(series, series.points.iter().map(|&point| frame.place(point)).filter(is_in_view).collect(), &mut taken);
        }
    }
    placed
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::chart::data::Ink;

    #[test]
    fn neighbours_names_keep_apart() {
        let place = |(name, at)| Series::new(name, Mark::Place(0.0), Ink::Series(0), [at]);
        let places = [("De Bilt", (5.2, 52.1)), ("Wageningen", (5.7, 52.0)), ("Tokyo", (139.8, 35.7))];
        let chart = Chart::new("", "", "", places.map(place).into());
        let names = names(&chart, &Frame::new(&chart, 600.0, 300.0));
        assert_eq!(names.len(), 3);
        assert!((names[0].1.1 - names[1].1.1).abs() >= FONT_SIZE, "{names:?}");
    }

    #[test]
    fn a_dot_that_is_out_of_view_is_not_named() {
        let perth = Series::new("Perth", Mark::Place(0.0), Ink::Series(0), [(115.9, -32.0)]);
        let mut chart = Chart::new("", "", "", vec![perth]);
        chart.x.range = (-20.0, 60.0);
        assert!(names(&chart, &Frame::new(&chart, 600.0, 300.0)).is_empty());
    }
}
