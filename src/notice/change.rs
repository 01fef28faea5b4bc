//! A step or a drift in a record, and the words for it.

use crate::terms::{Date, Variable};
use crate::text::{capitalised, fixed};

#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Change {
    /// Radiation or sunshine.
    pub variable: Variable,
    pub shape: ChangeShape,
    /// How far it reads from its first level, when the change is whole.
    pub percent: f64,
    /// The first and the last month that were looked at.
    pub span: (Date, Date),
}

/// Its dates are months.
#[derive(Debug, Clone, Copy, PartialEq)]
pub enum ChangeShape {
    Step {
        from: Date,
    },
    /// A step, and later one back.
    Spell {
        from: Date,
        to: Date,
    },
    Drift,
}

impl ChangeShape {
    /// How much of the change there is in a month, from 0 to 1.
    pub fn share_at(self, month: Date, (first, last): (Date, Date)) -> f64 {
        match self {
            Self::Step { from } => f64::from(month >= from),
            Self::Spell { from, to } => f64::from(from <= month && month <= to),
            Self::Drift => f64::from(month.serial() - first.serial()) / f64::from(last.serial() - first.serial()),
        }
    }
}

impl Change {
    pub fn subject(&self) -> &'static str {
        if self.variable == Variable::Radiation { "radiation" } else { "sunshine" }
    }

    pub(super) fn text(&self, can_fit: bool, is_avoided: bool) -> String {
        let (subject, (first, last)) = (self.subject(), self.span);
        let size =
            format!("{} % {}", fixed(self.percent.abs(), 0), if self.percent < 0.0 { "lower" } else { "higher" });
        let what = match self.shape {
            ChangeShape::Step { from } => {
                format!("from {} on, the {subject} reads {size} than before", from.in_words())
            }
            ChangeShape::Spell { from, to } => {
                format!(
                    "from {} to {}, the {subject} reads {size} than before and after",
                    from.in_words(),
                    to.in_words()
                )
            }
            ChangeShape::Drift => {
                format!("the {subject} drifts, and by {} reads {size} than in {}", last.in_words(), first.in_words())
            }
        };
        let advice = match (is_avoided, can_fit) {
            (true, _) => "The fit uses only one part of the record.",
            (false, true) if self.shape == ChangeShape::Drift => {
                "An instrument may have aged, or the air grown cleaner or hazier, and one fit cannot suit it all."
            }
            (false, true) => "An instrument may have been changed or been dirty, and one fit cannot suit it all.",
            (false, false) => "The recorder may have changed, and estimates from sunshine change with it.",
        };
        format!("{}, for the same weather. {advice}", capitalised(&what))
    }

    /// The parts of the record that could be fitted alone: a label, and the fitting years as they are typed.
    pub(super) fn parts(&self) -> Vec<(String, String)> {
        let (first, last) = (self.span.0.year().unwrap_or_default(), self.span.1.year().unwrap_or_default());
        // As a run's end is written, where `usual_month` goes without saying.
        let written = |serial: i32, usual_month: i32| match ((serial - 1) / 12, (serial - 1) % 12 + 1) {
            (year, month) if month == usual_month => year.to_string(),
            (year, month) => format!("{year}/{month:02}"),
        };
        let before = |serial: i32| format!("{first}-{}", written(serial - 1, 12));
        let onward = |serial: i32| format!("{}-{last}", written(serial, 1));
        let middle = (self.span.0.serial() + self.span.1.serial() + 1) / 2;
        match self.shape {
            ChangeShape::Step { from } => vec![
                (format!("Fit before {}", from.in_words()), before(from.serial())),
                (format!("Fit from {} on", from.in_words()), onward(from.serial())),
            ],
            ChangeShape::Spell { from, to } => {
                vec![(
                    "Fit without those months".to_owned(),
                    format!("{},{}", before(from.serial()), onward(to.serial() + 1)),
                )]
            }
            ChangeShape::Drift => {
                vec![
                    ("Fit the earlier half".to_owned(), before(middle)),
                    ("Fit the later half".to_owned(), onward(middle)),
                ]
            }
        }
    }
}
