//! One column's values, kept small, to be compared with another file's.

use std::rc::Rc;

/// Fewer dates in common prove nothing, unless they are most of the shorter series.
const FEWEST_SHARED: usize = 5;
/// More dates in common would not change the answer.
const MOST_COMPARED: usize = 100;
/// Two downloads of one record can be rounded differently.
const ROUNDING: f32 = 0.06;

pub struct Series {
    subject: String,
    /// A number for each date, in rising order.
    dates: Rc<[i32]>,
    values: Vec<f32>,
}

impl Series {
    /// `values` has one for each date, with NaN for missing. `None` if all are missing.
    pub fn new(subject: &str, dates: &Rc<[i32]>, values: &[f64]) -> Option<Self> {
        values.iter().any(|value| value.is_finite()).then(|| Self {
            subject: subject.to_owned(),
            dates: dates.clone(),
            values: values.iter().map(|&value| value as f32).collect(),
        })
    }

    fn differs_from(&self, other: &Self) -> bool {
        let (mut shared, mut different) = (0, 0);
        let start = self.dates.partition_point(|date| Some(date) < other.dates.first());
        for (date, &own) in self.dates.iter().zip(&self.values).skip(start) {
            if shared == MOST_COMPARED || Some(date) > other.dates.last() {
                break;
            }
            let Some(&theirs) = other.dates.binary_search(date).ok().and_then(|at| other.values.get(at)) else {
                continue;
            };
            // Any two stations share many days without rain.
            if (own - theirs).is_finite() && (own != 0.0 || theirs != 0.0) {
                shared += 1;
                different += usize::from((own - theirs).abs() > ROUNDING);
            }
        }
        let is_enough = shared >= FEWEST_SHARED || 2 * shared > self.dates.len().min(other.dates.len());
        is_enough && 2 * different > shared
    }
}

/// Whether two series of one subject mostly differ on the dates that they share.
pub fn any_differ(first: &[Series], second: &[Series]) -> bool {
    first.iter().any(|a| second.iter().any(|b| a.subject == b.subject && a.differs_from(b)))
}
