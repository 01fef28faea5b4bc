//! IndexedDB, with three stores that share the works' ids.

use std::future::{Future, poll_fn};
use std::pin::pin;
use std::task::Poll;

use gloo::timers::future::TimeoutFuture;
use idb::{Database, DatabaseEvent, Factory, ObjectStore, ObjectStoreParams, Transaction, TransactionMode};
use wasm_bindgen::JsValue;

use crate::project::Record;

const RECORDS: &str = "records";
const PROJECTS: &str = "projects";
/// Apart from the records, so that a tab that saves its work cannot take back a name given in another.
const NAMES: &str = "names";
const STORES: [&str; 3] = [RECORDS, PROJECTS, NAMES];

/// Some browsers neither open a database nor refuse to.
const MOST_WAIT_MS: u32 = 5000;

#[derive(Debug, Clone, Copy, PartialEq, Eq, thiserror::Error)]
pub enum Failure {
    #[error("this browser's storage is blocked")]
    Blocked,
    #[error("it is more than this browser's storage has room for")]
    Full,
}

impl From<idb::Error> for Failure {
    fn from(_: idb::Error) -> Self {
        Self::Blocked
    }
}

/// One value of one store, as it was stored.
pub struct Row {
    store: &'static str,
    id: JsValue,
    value: JsValue,
}

/// One transaction. Each has a connection of its own, since a phone may cut one that lies idle.
pub struct Session(Transaction);

impl Session {
    pub async fn begin(mode: TransactionMode) -> Result<Self, Failure> {
        let mut request = Factory::new()?.open("clearness", Some(1))?;
        request.on_upgrade_needed(|event| {
            if let Ok(database) = event.database() {
                for store in STORES {
                    _ = database.create_object_store(store, ObjectStoreParams::new());
                }
            }
        });
        let database: Database = in_time(request.into_future()).await.ok_or(Failure::Blocked)??;
        let transaction = database.transaction(&STORES, mode);
        // It closes once the transaction is over.
        database.close();
        Ok(Self(transaction?))
    }

    pub async fn end(self) -> Result<(), Failure> {
        self.0.await.ok().filter(|result| result.is_committed()).map(drop).ok_or(Failure::Full)
    }

    pub fn abort(self) {
        _ = self.0.abort();
    }

    fn store(&self, name: &str) -> Result<ObjectStore, Failure> {
        Ok(self.0.object_store(name)?)
    }

    async fn get(&self, store: &str, id: &str) -> Result<Option<String>, Failure> {
        Ok(self.store(store)?.get(JsValue::from(id))?.await?.and_then(|text| text.as_string()))
    }

    fn put(&self, store: &str, id: &str, text: &str) -> Result<(), Failure> {
        self.store(store)?.put(&text.into(), Some(&id.into())).map(drop).map_err(|_| Failure::Full)
    }

    pub async fn ids(&self) -> Result<Vec<String>, Failure> {
        Ok(self.store(RECORDS)?.get_all_keys(None, None)?.await?.iter().filter_map(JsValue::as_string).collect())
    }

    pub async fn has(&self, id: &str) -> Result<bool, Failure> {
        Ok(self.get(RECORDS, id).await?.is_some())
    }

    pub async fn record(&self, id: &str) -> Result<Option<Record>, Failure> {
        Ok(self.get(RECORDS, id).await?.map(|json| Record::from_json(&json)))
    }

    pub async fn project(&self, id: &str) -> Result<Option<String>, Failure> {
        self.get(PROJECTS, id).await
    }

    /// Empty if the user gave none.
    pub async fn name(&self, id: &str) -> Result<String, Failure> {
        Ok(self.get(NAMES, id).await?.unwrap_or_default())
    }

    pub fn set_name(&self, id: &str, name: &str) -> Result<(), Failure> {
        self.put(NAMES, id, name)
    }

    /// Without `project`, the tables stay as they are.
    pub fn write(&self, id: &str, record: &Record, project: Option<&str>) -> Result<(), Failure> {
        if let Some(project) = project {
            self.put(PROJECTS, id, project)?;
        }
        self.put(RECORDS, id, &record.to_json())
    }

    /// Deletes the entry with this id, or all, and returns what was stored.
    pub async fn take(&self, id: Option<&str>) -> Result<Vec<Row>, Failure> {
        let mut rows = Vec::new();
        for store in STORES {
            let ids = match id {
                Some(id) => vec![JsValue::from(id)],
                None => self.store(store)?.get_all_keys(None, None)?.await?,
            };
            for id in ids {
                if let Some(value) = self.store(store)?.get(id.clone())?.await? {
                    rows.push(Row { store, id, value });
                }
            }
        }
        for row in &rows {
            self.store(row.store)?.delete(row.id.clone())?;
        }
        Ok(rows)
    }

    /// Skips the rows that have been stored again since.
    pub async fn put_back(&self, rows: &[Row]) -> Result<(), Failure> {
        for Row { store, id, value } in rows {
            let store = self.store(store)?;
            if store.get(id.clone())?.await?.is_none() {
                store.put(value, Some(id)).map_err(|_| Failure::Full)?;
            }
        }
        Ok(())
    }
}

/// Stores no name for an entry that has been deleted.
pub async fn rename(id: &str, name: &str) -> Result<(), Failure> {
    let session = Session::begin(TransactionMode::ReadWrite).await?;
    if session.has(id).await? {
        session.set_name(id, name)?;
    }
    session.end().await
}

async fn in_time<T>(task: impl Future<Output = T>) -> Option<T> {
    let (mut task, mut timer) = (pin!(task), pin!(TimeoutFuture::new(MOST_WAIT_MS)));
    poll_fn(|context| match task.as_mut().poll(context) {
        Poll::Ready(result) => Poll::Ready(Some(result)),
        Poll::Pending => timer.as_mut().poll(context).map(|()| None),
    })
    .await
}
