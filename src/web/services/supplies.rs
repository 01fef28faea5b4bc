//! What the page holds for its workers, and what each of them has been sent.

use std::cell::RefCell;
use std::collections::{BTreeMap, BTreeSet};
use std::rc::Rc;

use serde_bytes::ByteBuf;

use super::loader::fetch_data;
use crate::project::Project;
use crate::screen::{DataFile, Fingerprint, Pending, Request, View, Wanted};
use crate::table::Source;

#[derive(Clone, Default)]
pub struct Supplies(Rc<RefCell<Held>>);

#[derive(Default)]
struct Held {
    files: BTreeMap<DataFile, ByteBuf>,
    /// Each station's latest result, by its place in the list. They outlast a worker that is stopped.
    results: BTreeMap<usize, (Fingerprint, Rc<ByteBuf>)>,
    /// The stations whose results the engine has yet to be sent.
    unsent: BTreeSet<usize>,
}

/// What one worker already holds.
#[derive(Default)]
pub struct Sent {
    tables: Option<Vec<Source>>,
    files: BTreeSet<DataFile>,
}

impl Supplies {
    /// Fails with a sentence that gives the cause.
    pub async fn fetch(&self, file: DataFile) -> Result<(), String> {
        let bytes = fetch_data(file).await?;
        let mut held = self.0.borrow_mut();
        // Results that were made without the atlas are made again.
        if held.files.insert(file, bytes.into()).is_none() && file == DataFile::Atlas {
            held.results.clear();
        }
        Ok(())
    }

    /// With only the tables and files that the worker lacks.
    pub fn request(&self, sent: &mut Sent, project: &Project, view: &View, wanted: Wanted) -> Request {
        let mut request = Request::new(project, view, wanted);
        if sent.tables == request.tables {
            request.tables = None;
        }
        sent.tables = Some(project.tables.clone());
        for (&file, bytes) in &self.0.borrow().files {
            if sent.files.insert(file) {
                request.files.push((file, bytes.clone()));
            }
        }
        request
    }

    pub fn keep_result(&self, Pending { station, fingerprint }: Pending, result: ByteBuf) {
        let mut held = self.0.borrow_mut();
        held.results.insert(station, (fingerprint, Rc::new(result)));
        held.unsent.insert(station);
    }

    /// Whether that result is here. If so, it goes with the engine's next request.
    pub fn offers_result(&self, Pending { station, fingerprint }: Pending) -> bool {
        let mut held = self.0.borrow_mut();
        let is_here = held.results.get(&station).is_some_and(|result| result.0 == fingerprint);
        if is_here {
            held.unsent.insert(station);
        }
        is_here
    }

    /// For the engine, whose project has `station_count` stations.
    pub fn take_unsent(&self, station_count: usize) -> Vec<(Fingerprint, Rc<ByteBuf>)> {
        let Held { results, unsent, .. } = &mut *self.0.borrow_mut();
        results.retain(|&station, _| station < station_count);
        std::mem::take(unsent).into_iter().filter_map(|station| results.get(&station).cloned()).collect()
    }
}
