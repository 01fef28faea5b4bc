//! A finding as the user is told it, and as it is written for other programs.

use serde::{Deserialize, Serialize};

use super::choice::{Answer, answers_to};
use super::finding::Finding;
use super::kind::kind_of;
use crate::terms::Variable;

/// Something that the user should be told: a guess, an omission or a doubt.
///
/// Programs should go by its [`kind`](Self::kind), since the text may be reworded. Serialised, it also holds the
/// `choices` that would answer it, as `clearness fit --json` writes them.
#[derive(Debug, Clone, Serialize, Deserialize)]
#[serde(into = "Written", from = "Written")]
#[non_exhaustive]
pub struct Notice {
    /// True when results may be wrong unless the user acts.
    pub is_warning: bool,
    /// One or two sentences.
    pub text: String,
    basis: Basis,
}

#[derive(Debug, Clone)]
enum Basis {
    Found(Box<Finding>),
    /// Read back from its written form, which leaves out the finding's data.
    Written {
        kind: String,
        choices: Vec<WrittenChoice>,
    },
}

#[derive(Serialize, Deserialize)]
struct Written {
    #[serde(default)]
    kind: String,
    is_warning: bool,
    text: String,
    #[serde(default)]
    choices: Vec<WrittenChoice>,
}

#[derive(Debug, Clone, Serialize, Deserialize)]
struct WrittenChoice {
    label: String,
    arguments: Vec<String>,
}

impl Notice {
    /// A name for what it is about, such as `radiation-computed`, which stays the same in later releases.
    pub fn kind(&self) -> &str {
        match &self.basis {
            Basis::Found(finding) => kind_of(finding).name,
            Basis::Written { kind, .. } => kind,
        }
    }

    /// Whether it is a doubt of the reader's that the user can settle.
    #[doc(hidden)]
    pub fn is_question(&self) -> bool {
        matches!(&self.basis, Basis::Found(finding) if kind_of(finding).is_question)
    }

    /// There are none once it has been written and read back.
    #[doc(hidden)]
    pub fn answers(&self) -> Vec<Answer> {
        match &self.basis {
            Basis::Found(finding) => answers_to(finding),
            Basis::Written { .. } => Vec::new(),
        }
    }

    /// Whether it is a question whose answer could change a result that rests on the variables for which `is_used`.
    pub(crate) fn could_change(&self, is_used: impl Fn(Variable) -> bool) -> bool {
        self.is_question()
            && matches!(&self.basis, Basis::Found(finding) if finding.doubted_variable().is_none_or(is_used))
    }

    pub(crate) fn names_unused_columns(&self) -> bool {
        matches!(&self.basis, Basis::Found(finding) if matches!(**finding, Finding::ColumnsUnrecognised { .. }))
    }

    /// Whether it says that the model which the user chose or borrowed is not in use.
    pub(crate) fn is_of_choice(&self) -> bool {
        matches!(self.finding(), Some(Finding::NotBorrowed { .. } | Finding::ChoiceNotRun { .. }))
    }

    pub(crate) fn doubts_measurements(&self) -> bool {
        matches!(self.finding(), Some(Finding::SuspectValue { .. } | Finding::FarFromAtlas(_)))
    }

    /// Whether it tells of numbers that the ranges miss or cannot place.
    pub(crate) fn names_unread_cells(&self) -> bool {
        use Finding::{CellsUnlabelled, ColumnsUnmarked, LinesBelowRanges, LinesUneven, LinesUnmarked};
        matches!(
            self.finding(),
            Some(
                CellsUnlabelled { .. }
                    | ColumnsUnmarked { .. }
                    | LinesBelowRanges { .. }
                    | LinesUneven { .. }
                    | LinesUnmarked { .. }
            )
        )
    }

    pub(crate) fn finding(&self) -> Option<&Finding> {
        if let Basis::Found(finding) = &self.basis { Some(finding) } else { None }
    }

    /// The same notice, among those of several stations.
    pub(crate) fn at_station(self, name: &str) -> Self {
        Self { text: format!("{name}: {}", self.text), ..self }
    }
}

/// A notice equals itself written and read back.
impl PartialEq for Notice {
    fn eq(&self, other: &Self) -> bool {
        (self.kind(), self.is_warning, &self.text) == (other.kind(), other.is_warning, &other.text)
    }
}

impl Eq for Notice {}

#[doc(hidden)]
impl From<Finding> for Notice {
    fn from(finding: Finding) -> Self {
        Self { is_warning: kind_of(&finding).is_warning, text: finding.text(), basis: Basis::Found(Box::new(finding)) }
    }
}

impl From<Notice> for Written {
    fn from(notice: Notice) -> Self {
        let kind = notice.kind().to_owned();
        let written = |Answer { label, choice, .. }| WrittenChoice { label, arguments: choice.arguments() };
        let choices = match notice.basis {
            Basis::Found(finding) => answers_to(&finding).into_iter().map(written).collect(),
            Basis::Written { choices, .. } => choices,
        };
        Self { kind, is_warning: notice.is_warning, text: notice.text, choices }
    }
}

impl From<Written> for Notice {
    fn from(Written { kind, is_warning, text, choices }: Written) -> Self {
        Self { is_warning, text, basis: Basis::Written { kind, choices } }
    }
}

/// In the order found, but for the warnings, which come first.
pub fn warnings_first(notices: Vec<impl Into<Notice>>) -> Vec<Notice> {
    let (mut warnings, notes): (Vec<Notice>, Vec<Notice>) =
        notices.into_iter().map(Into::into).partition(|notice| notice.is_warning);
    warnings.extend(notes);
    warnings
}
