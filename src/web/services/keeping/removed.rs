//! Takes entries out of storage as text, and puts the same text back.

use idb::TransactionMode::ReadWrite;

use super::channel;
use super::database::{Failure, Row, Session};
use super::pending::{self, Pending};

pub struct Removed {
    rows: Vec<Row>,
    pending: Vec<Pending>,
}

/// The entry with this id, or all.
pub async fn remove(id: Option<&str>) -> Result<Removed, Failure> {
    let mut pending = pending::all();
    pending.retain(|pending| id.is_none_or(|id| id == pending.id));
    let rows = match Session::begin(ReadWrite).await {
        Ok(session) => {
            let rows = session.take(id).await?;
            session.end().await?;
            rows
        }
        // With no database, the pending entries are the only ones listed.
        Err(_) if !pending.is_empty() => Vec::new(),
        Err(failure) => return Err(failure),
    };
    pending.iter().for_each(Pending::remove);
    channel::announce();
    Ok(Removed { rows, pending })
}

impl Removed {
    /// Overwrites nothing that has been stored since.
    pub async fn put_back(&self) -> Result<(), Failure> {
        if !self.rows.is_empty() {
            let session = Session::begin(ReadWrite).await?;
            if let Err(failure) = session.put_back(&self.rows).await {
                session.abort();
                return Err(failure);
            }
            session.end().await?;
            channel::announce();
        }
        if self.pending.iter().all(Pending::put_back) { Ok(()) } else { Err(Failure::Full) }
    }
}
