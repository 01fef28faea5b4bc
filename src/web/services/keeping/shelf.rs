//! All the kept work, whether it is in the database or still waits to enter it.

use std::collections::BTreeMap;

use idb::TransactionMode::{ReadOnly, ReadWrite};

use super::database::{Failure, Session};
use super::pending;
use crate::project::{Project, Record};
use crate::state::Message;

#[derive(Clone, PartialEq)]
pub struct Entry {
    pub id: String,
    pub name: String,
    pub record: Record,
}

pub struct Loaded {
    pub project: Project,
    /// Empty if the user gave none.
    pub name: String,
    pub changed: f64,
    pub is_in_database: bool,
    /// The database lacks these tables, or has them in an older format.
    pub must_write_whole: bool,
}

pub struct Change {
    pub project: Project,
    pub changed: f64,
    /// Whether to write the tables too.
    pub is_whole: bool,
    /// The entry that this changes or copies.
    pub basis: Option<String>,
    /// For a new entry that has no basis.
    pub name: String,
}

#[derive(Clone, Copy)]
pub enum Written {
    Stored,
    EntryIsDeleted,
}

/// Moves the pending work into the database.
pub async fn take_in_pending() -> Result<(), Failure> {
    for pending in pending::all() {
        let session = Session::begin(ReadWrite).await?;
        let kept = session.record(&pending.id).await?;
        if pending.is_newer_than(kept.as_ref())
            && (kept.is_some() || begin_entry(&session, &pending.id, pending.basis.as_deref(), "").await?)
        {
            session.write(&pending.id, &pending.record, pending.project.as_deref())?;
        }
        session.end().await?;
        pending.remove();
    }
    Ok(())
}

/// Names a new entry: a copy takes the name of its `basis`. Returns false if that has been deleted.
async fn begin_entry(session: &Session, id: &str, basis: Option<&str>, name: &str) -> Result<bool, Failure> {
    let name = match basis {
        Some(basis) if !session.has(basis).await? => return Ok(false),
        Some(basis) => session.name(basis).await?,
        None => name.to_owned(),
    };
    if !name.is_empty() {
        session.set_name(id, &name)?;
    }
    Ok(true)
}

/// The latest first.
pub async fn entries() -> Vec<Entry> {
    let stored = in_database().await;
    let is_readable = stored.is_ok();
    let mut entries = stored.unwrap_or_default();
    for pending in pending::all() {
        let is_listed = |id: &str| entries.iter().any(|entry| entry.id == id);
        let is_deleted = is_readable && pending.basis.as_ref().is_some_and(|basis| !is_listed(basis));
        if !is_listed(&pending.id) && !is_deleted {
            entries.push(Entry { id: pending.id, name: pending.record.title.clone(), record: pending.record });
        }
    }
    entries.sort_by(|a, b| b.record.changed.total_cmp(&a.record.changed));
    entries
}

async fn in_database() -> Result<Vec<Entry>, Failure> {
    let session = Session::begin(ReadOnly).await?;
    let mut entries = Vec::new();
    for id in session.ids().await? {
        let (record, name) = (session.record(&id).await?.unwrap_or_default(), session.name(&id).await?);
        entries.push(Entry { id, name: if name.is_empty() { record.title.clone() } else { name }, record });
    }
    Ok(entries)
}

/// For each id in the database, the name that the user gave, or an empty one.
pub async fn names() -> Result<BTreeMap<String, String>, Failure> {
    let session = Session::begin(ReadOnly).await?;
    let mut names = BTreeMap::new();
    for id in session.ids().await? {
        let name = session.name(&id).await?;
        names.insert(id, name);
    }
    Ok(names)
}

/// The error says why not.
pub async fn load(id: &str) -> Result<Loaded, Message> {
    let (mut record, mut whole, name) = stored(id).await.unwrap_or_default();
    let (is_in_database, mut has_pending_tables) = (record.is_some(), false);
    for pending in pending::all() {
        if pending.id == id && pending.is_newer_than(record.as_ref()) {
            has_pending_tables |= pending.project.is_some();
            (record, whole) = (Some(pending.record), pending.project.or(whole));
        }
    }
    let (Some(record), Some(whole)) = (record, whole) else {
        return Err(Message::Problem("That work could not be read from this browser's storage.".to_owned()));
    };
    let must_write_whole = has_pending_tables || !Project::is_of_this_version(&whole);
    let project = record.open(&whole).map_err(|error| Message::Unreadable { cause: error.to_string(), json: whole })?;
    Ok(Loaded { project, name, changed: record.changed, is_in_database, must_write_whole })
}

async fn stored(id: &str) -> Result<(Option<Record>, Option<String>, String), Failure> {
    let session = Session::begin(ReadOnly).await?;
    Ok((session.record(id).await?, session.project(id).await?, session.name(id).await?))
}

pub async fn write(id: &str, change: &Change) -> Result<Written, Failure> {
    // Before the wait, so that writing a long table out and storing it do not block the page at one stretch.
    let mut whole = change.is_whole.then(|| change.project.to_json());
    let session = Session::begin(ReadWrite).await?;
    if !session.has(id).await? {
        if !begin_entry(&session, id, change.basis.as_deref(), &change.name).await? {
            return Ok(Written::EntryIsDeleted);
        }
        whole.get_or_insert_with(|| change.project.to_json());
    }
    session.write(id, &Record::new(&change.project, change.changed), whole.as_deref())?;
    session.end().await?;
    pending::release(id, change.changed);
    Ok(Written::Stored)
}
