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

    pub async fn record(&self, id: &str) -> Result<Option<Record>, Failure> {
        Ok(self.get(RECORDS, id).await?.map(|json| Record::from_json(&json)))
    }

    pub async fn project(&self, id: &str) -> Result<Option<String>, Failure> {
        self.get(PROJECTS, id).await
    }

    pub async fn name(&self, id: &str) -> Result<Option<String>, Failure> {
        self.get(NAMES, id).await
    }

    /// Without `project`, the tables stay as they are.
    pub fn write(&self, id: &str, record: &Record, project: Option<&str>) -> Result<(), Failure> {
        if let Some(project) = project {
            self.put(PROJECTS, id, project)?;
        }
        self.put(RECORDS, id, &record.to_json())
    }

    /// The work with this id, or all.
    pub fn delete(&self, id: Option<&str>) -> Result<(), Failure> {
        for store in STORES {
            match id {
                Some(id) => _ = self.store(store)?.delete(JsValue::from(id))?,
                None => _ = self.store(store)?.clear()?,
            }
        }
        Ok(())
    }
}

pub async fn rename(id: &str, name: &str) -> Result<(), Failure> {
    let session = Session::begin(TransactionMode::ReadWrite).await?;
    session.put(NAMES, id, name)?;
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
