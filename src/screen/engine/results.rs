//! What the engine has worked out, kept until a change spoils it.

use std::rc::Rc;
use std::sync::Arc;

use super::gathered::Gathered;
use crate::project::Project;
use crate::screen::memo::{Memo, Memos};
use crate::screen::pages::Problem;
use crate::screen::pointing::AsRead;
use crate::screen::protocol::Fingerprint;
use crate::screen::shared::{Block, DataFiles, Read};
use crate::screen::studies;
use crate::study::{Estimation, Network, Settings, Study};
use crate::table::{Document, RawCells, ReadError, ReadOptions, Source};

pub(super) type ReadKey = (Vec<Source>, ReadOptions);
pub(super) type StudyKey = (ReadKey, Settings);
/// The stations with their names, the settings, and the id of the form.
pub(super) type NetworkKey = (Vec<(String, ReadKey)>, Settings, String);
/// The same, for the results that an estimation is made of.
pub(super) type EstimationKey = (Vec<(String, Fingerprint)>, Option<&'static str>);
pub(super) type Studied = Result<Arc<Study>, Problem>;

#[derive(Clone, PartialEq)]
pub(super) enum LenderKey {
    Station { name: String, study: Box<StudyKey>, chosen_there: Option<String>, model: Option<String> },
    Pool { network: Box<NetworkKey>, without: Option<usize> },
}

#[derive(Default)]
pub struct Engine {
    pub(super) project: Project,
    pub(super) files: DataFiles,
    /// The page's own, for links.
    pub(super) address: String,
    /// By a station's first table.
    pub(super) documents: Memos<ReadKey, Result<Rc<Document>, ReadError>>,
    pub(super) reads: Memos<ReadKey, Read>,
    /// Of the station in view, before and after the user's choice of a model; and of the one that it borrows from.
    pub(super) fitted: Memo<(StudyKey, Option<LenderKey>), Studied>,
    pub(super) chosen: Memo<(StudyKey, Option<LenderKey>, String), Studied>,
    pub(super) lent: Memo<StudyKey, Studied>,
    pub(super) network: Memo<NetworkKey, Result<Network, ReadError>>,
    /// One for each of the project's tables; `None` until they are needed.
    pub(super) table_hashes: Option<Vec<u64>>,
    pub(super) gathered: Gathered,
    pub(super) estimation: Memo<EstimationKey, Estimation>,
    /// Of the table that the user is pointing at.
    pub(super) raw_cells: Memo<Source, Result<RawCells, ReadError>>,
    pub(super) as_read: Memo<(Source, ReadOptions, bool), AsRead>,
    comparison: Memo<&'static str, Vec<Block>>,
}

impl Engine {
    pub(super) fn comparison(&mut self) -> Vec<Block> {
        let Some(example) = self.project.example() else { return Vec::new() };
        self.comparison.get(example.id, |_| studies::comparison(example)).to_vec()
    }
}
