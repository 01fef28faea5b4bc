//! All the kept work, whether it is in the database or still waits to enter it.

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

/// Moves the pending work into the database.
pub async fn take_in_pending() -> Result<(), Failure> {
    for pending in pending::all() {
        let session = Session::begin(ReadWrite).await?;
        if pending.is_newer_than(session.record(&pending.id).await?.as_ref()) {
            session.write(&pending.id, &pending.record, pending.project.as_deref())?;
        }
        session.end().await?;
        pending.remove();
    }
    Ok(())
}

/// The latest first.
pub async fn entries() -> Vec<Entry> {
    let mut entries = in_database().await.unwrap_or_default();
    for pending in pending::all() {
        if !entries.iter().any(|entry| entry.id == pending.id) {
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
        let record = session.record(&id).await?.unwrap_or_default();
        let name = session.name(&id).await?.filter(|name| !name.is_empty()).unwrap_or_else(|| record.title.clone());
        entries.push(Entry { id, name, record });
    }
    Ok(entries)
}

/// The error says why not.
pub async fn load(id: &str) -> Result<Project, Message> {
    let (mut record, mut project) = stored(id).await.unwrap_or_default();
    for pending in pending::all() {
        if pending.id == id && pending.is_newer_than(record.as_ref()) {
            (record, project) = (Some(pending.record), pending.project.or(project));
        }
    }
    let (Some(record), Some(project)) = (record, project) else {
        return Err(Message::Problem("That work could not be read from this browser's storage.".to_owned()));
    };
    record.open(&project).map_err(|error| Message::Unreadable { cause: error.to_string(), json: project })
}

async fn stored(id: &str) -> Result<(Option<Record>, Option<String>), Failure> {
    let session = Session::begin(ReadOnly).await?;
    Ok((session.record(id).await?, session.project(id).await?))
}

pub async fn write(id: &str, project: &Project, changed: f64, has_new_tables: bool) -> Result<(), Failure> {
    // Before the wait, so that writing a long table out and storing it do not block the page at one stretch.
    let mut whole = has_new_tables.then(|| project.to_json());
    let session = Session::begin(ReadWrite).await?;
    // Another tab may have deleted it.
    if whole.is_none() && session.record(id).await?.is_none() {
        whole = Some(project.to_json());
    }
    session.write(id, &Record::new(project, changed), whole.as_deref())?;
    session.end().await?;
    pending::release(id, changed);
    Ok(())
}

/// The work with this id, or all.
pub async fn delete(id: Option<&str>) -> Result<(), Failure> {
    for pending in pending::all().iter().filter(|pending| id.is_none_or(|id| id == pending.id)) {
        pending.remove();
    }
    let session = Session::begin(ReadWrite).await?;
    session.delete(id)?;
    session.end().await
}
