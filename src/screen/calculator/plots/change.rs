//! How a record reads against the other weather, month by month, with the step or drift that was found in it.

use super::timeline::Timeline;
use crate::chart::{Chart, Ink, Mark, Series};
use crate::screen::shared::plotting::{Values, points};
use crate::study::Evidence;
use crate::text::capitalised;

pub fn change_chart(evidence: &Evidence) -> Chart {
    let timeline = Timeline::new(&evidence.months, &(0..evidence.months.len()).collect::<Vec<_>>(), false);
    let column = |name: &str, values: &[f64]| (name.to_owned(), timeline.means(values, |month| values[month]), 1);
    let columns: [Values; 2] = [column("Each month", &evidence.departures), column("The change", &evidence.explained)];
    let series = vec![
        Series::new(&columns[0].0, Mark::Dots, Ink::Measured, points(&timeline.x, &columns[0].1)),
        Series::new(&columns[1].0, Mark::Line, Ink::Series(0), timeline.broken(&[&columns[1].1])),
    ];
    let subject = evidence.change.subject();
    let y_label = format!("{}, % from expected", capitalised(subject));
    timeline.chart(&format!("The change in the {subject} record"), &y_label, series, &columns)
}
