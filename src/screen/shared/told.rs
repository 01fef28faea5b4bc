//! A notice with the buttons that answer it.

use serde::{Deserialize, Serialize};

use crate::notice::{Answer, Finding, Notice};

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Told {
    pub notice: Notice,
    pub answers: Vec<Answer>,
    /// It tells of cells that were not read, and that the user could point at.
    pub offers_pointing: bool,
}

impl From<Notice> for Told {
    /// A note offers nothing: the menus are there for those who disagree.
    fn from(notice: Notice) -> Self {
        let offers_pointing = matches!(
            notice.finding(),
            Some(
                Finding::ColumnsUnrecognised { .. }
                    | Finding::TableLeftOut { .. }
                    | Finding::SheetsUnread { .. }
                    | Finding::SheetsClash { .. }
                    | Finding::FilesUnread { .. }
                    | Finding::ShortLines { .. }
                    | Finding::CellsUnlabelled { .. }
                    | Finding::LinesUneven { .. }
                    | Finding::ColumnsUnmarked { .. }
                    | Finding::LinesUnmarked { .. }
                    | Finding::LinesBelowRanges { .. }
            )
        );
        Self { answers: if notice.is_warning { notice.answers() } else { Vec::new() }, offers_pointing, notice }
    }
}
