//! What the sections on several stations are written from.

use crate::screen::shared::DataFiles;
use crate::screen::stations::Models;
use crate::study::{Estimation, Network};

#[derive(Clone, Copy)]
pub struct StationComparison<'a> {
    pub models: Models<'a>,
    /// The one equation that is pooled and lent.
    pub network: &'a Network,
    pub estimation: &'a Estimation,
    pub files: &'a DataFiles,
}
