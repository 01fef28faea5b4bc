//! What passes between the page and its worker.

use std::rc::Rc;

use serde::{Deserialize, Serialize};
use serde_bytes::ByteBuf;

use super::exports::{Export, Exported};
use super::pages::Screen;
use super::shared::{DataFile, View};
use crate::project::{Choices, NamesInTable, Project};
use crate::table::{Group, Preference, Source};

#[derive(Serialize, Deserialize)]
pub struct Request {
    /// `None` when they are as in the last request.
    pub tables: Option<Vec<Source>>,
    /// Those that the worker has not been given before.
    pub files: Vec<(DataFile, ByteBuf)>,
    /// Stations' results that an earlier reply lacked, each as [`Content::Station`] gave it.
    pub results: Vec<(Fingerprint, Rc<ByteBuf>)>,
    /// As JSON, since the saved format leaves out fields, which postcard cannot read back.
    choices: String,
    pub view: View,
    pub wanted: Wanted,
    /// The page's own, without its fragment. A worker cannot tell it.
    pub address: String,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Wanted {
    Screen,
    /// The calculator with this message in place of its results, which stopped the last worker.
    Controls(String),
    Export(Export),
    /// The result of the station in view, for a comparison that another worker makes.
    Station,
    /// Files sorted into stations, before they enter the project. The first `fixed` are one station's already.
    Sorting {
        sources: Vec<Source>,
        fixed: usize,
        preference: Preference,
    },
    /// The screen of a long synthetic record, in place of the project.
    WarmUp,
}

impl Request {
    pub fn new(project: &Project, view: &View, wanted: Wanted) -> Self {
        let choices = serde_json::to_string(&project.choices).expect("every key is text");
        Self {
            tables: Some(project.tables.clone()),
            files: Vec::new(),
            results: Vec::new(),
            choices,
            view: view.clone(),
            wanted,
            address: String::new(),
        }
    }

    pub(super) fn choices(&self) -> serde_json::Result<Choices> {
        serde_json::from_str(&self.choices)
    }
}

#[derive(Serialize, Deserialize)]
pub struct Reply {
    pub content: Content,
    /// The data files that the content had to do without.
    pub lacking: Vec<DataFile>,
    /// The changes to the list of stations that the tables call for, in order. The content is of the project after them.
    pub listed: Vec<NamesInTable>,
    /// The stations whose results the content had to do without.
    pub pending: Vec<Pending>,
}

/// A hash of all that a station's result rests on.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
pub struct Fingerprint(pub(super) u64);

#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub struct Pending {
    /// By its place in the list.
    pub station: usize,
    pub fingerprint: Fingerprint,
}

#[derive(Serialize, Deserialize)]
pub enum Content {
    Screen(Screen),
    Exported(Exported),
    Sorted(Vec<Group>),
    /// Encoded, since the page only passes it on.
    Station(ByteBuf),
    Refused(String),
}

impl Reply {
    pub fn refused(reason: String) -> Self {
        Self { content: Content::Refused(reason), lacking: Vec::new(), listed: Vec::new(), pending: Vec::new() }
    }
}

pub fn encode(message: &impl Serialize) -> Vec<u8> {
    postcard::to_allocvec(message).expect("every list knows its length")
}

pub fn decode<'a, T: Deserialize<'a>>(bytes: &'a [u8]) -> T {
    postcard::from_bytes(bytes).expect("both ends are of one build")
}
