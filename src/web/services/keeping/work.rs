//! The works that this page has had open, and how much of each is stored.

use std::cell::RefCell;

use super::tab;
use crate::project::Project;

#[derive(Clone, Copy, PartialEq)]
pub enum Deleted {
    InThisTab,
    InAnotherTab,
}

#[derive(Default)]
pub struct Work {
    pub id: String,
    /// The name that the user gave it under My work, or empty.
    pub name: String,
    pub latest: Project,
    /// Milliseconds since 1970.
    pub changed: f64,
    /// The project as it was last read or written.
    pub stored: Option<Project>,
    /// The entry that this work is a copy of, until the copy is stored. That happens at its first change.
    pub original: Option<String>,
    /// Its entry was seen in the database, so a missing entry means that it was deleted.
    pub was_in_database: bool,
    /// The database lacks these tables, or has them in an older format.
    pub must_write_whole: bool,
    /// The writes that are under way, which take effect in the order that they began.
    pub writing: Vec<Project>,
    pub deleted: Option<Deleted>,
    pub is_downloaded: bool,
}

impl Work {
    pub fn listed_id(&self) -> &str {
        self.original.as_ref().unwrap_or(&self.id)
    }

    /// The entry that must still be in the database for this work to be stored.
    pub fn basis(&self) -> Option<&str> {
        self.was_in_database.then(|| self.listed_id())
    }

    fn differs(&self, is_same: impl Fn(&Project, &Project) -> bool) -> bool {
        self.stored.is_none() || self.stored.iter().chain(&self.writing).any(|other| !is_same(other, &self.latest))
    }

    /// Moving to another station or view is not a change.
    pub fn has_changes(&self) -> bool {
        self.differs(Project::is_same_work)
    }

    pub fn needs_writing(&self) -> bool {
        self.deleted.is_none() && if self.original.is_some() { self.has_changes() } else { self.differs(Project::eq) }
    }

    /// Whether a write must include the tables.
    pub fn needs_whole(&self) -> bool {
        self.must_write_whole || self.original.is_some() || self.differs(|a, b| a.tables == b.tables)
    }
}

thread_local! {
    static WORKS: RefCell<Vec<Work>> = RefCell::default();
    static OPEN_ID: RefCell<String> = RefCell::default();
}

pub fn with_all<T>(act: impl FnOnce(&mut Vec<Work>) -> T) -> T {
    WORKS.with_borrow_mut(act)
}

pub fn with<T>(id: &str, act: impl FnOnce(&mut Work) -> T) -> Option<T> {
    with_all(|works| works.iter_mut().find(|work| work.id == id).map(act))
}

/// Acts on the work that the page shows. An untouched example is not a work.
pub fn with_open<T>(act: impl FnOnce(&mut Work) -> T) -> Option<T> {
    OPEN_ID.with_borrow(|id| with(id, act))
}

pub fn set_open(id: &str) {
    OPEN_ID.set(id.to_owned());
}

/// Replaces any work with the same id.
pub fn add(work: Work) {
    remove(&work.id);
    with_all(|works| works.push(work));
}

pub fn remove(id: &str) {
    with_all(|works| works.retain(|work| work.id != id));
}

/// Records which entry a reload returns to.
pub fn remember_open() {
    with_open(|work| {
        tab::remember(if work.needs_writing() { &work.id } else { work.listed_id() });
        tab::remember_basis(work.basis());
    });
}

/// The id under which a work is listed.
pub fn listed_id(id: &str) -> String {
    with(id, |work| work.listed_id().to_owned()).unwrap_or_else(|| id.to_owned())
}

/// The name that the user gave a work under My work.
pub fn given_name(id: &str) -> Option<String> {
    with(id, |work| work.name.clone()).filter(|name| !name.is_empty())
}
