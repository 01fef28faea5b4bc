//! Work that waits in `localStorage` to enter the database: the last changes of a page that was closing, which could
//! not wait for it, and whatever the first release stored.

use serde::{Deserialize, Serialize};
use web_sys::Storage;

use crate::project::{Project, Record};

const UNSAVED: &str = "clearness.unsaved.";
/// The first release's: work set aside, work that other work replaced, and the work in hand.
const FIRST_RELEASE: [&str; 3] = ["clearness.unreadable", "clearness.replaced", "clearness.project"];

pub struct Pending {
    key: String,
    value: String,
    pub id: String,
    pub record: Record,
    /// `None` if the database has its tables.
    pub project: Option<String>,
    /// The entry that it changes or copies. If that has been deleted, this is dropped.
    pub basis: Option<String>,
}

/// The first line of an unsaved value. The field names are a saved format.
#[derive(Serialize)]
struct FirstLine<'a> {
    #[serde(flatten)]
    record: &'a Record,
    #[serde(skip_serializing_if = "Option::is_none")]
    basis: Option<&'a str>,
}

fn basis_in(first_line: &str) -> Option<String> {
    #[derive(Deserialize)]
    struct Basis {
        basis: String,
    }
    serde_json::from_str::<Basis>(first_line).ok().map(|line| line.basis)
}

impl Pending {
    pub fn is_newer_than(&self, kept: Option<&Record>) -> bool {
        match kept {
            None => self.project.is_some(),
            // The first release's is dated when it is found, so any that is kept already is the later.
            Some(kept) => self.key.starts_with(UNSAVED) && self.record.changed >= kept.changed,
        }
    }

    /// Reverses `remove`, unless another tab has written there since. Returns whether there was room.
    pub fn put_back(&self) -> bool {
        storage().is_some_and(|storage| {
            matches!(storage.get_item(&self.key), Ok(Some(_))) || storage.set_item(&self.key, &self.value).is_ok()
        })
    }

    /// Unless another tab has written there since.
    pub fn remove(&self) {
        if let Some(storage) = storage()
            && storage.get_item(&self.key).ok().flatten().as_ref() == Some(&self.value)
        {
            _ = storage.remove_item(&self.key);
        }
    }
}

fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}

pub fn all() -> Vec<Pending> {
    let Some(storage) = storage() else { return Vec::new() };
    let keys = (0..storage.length().unwrap_or(0)).filter_map(|index| storage.key(index).ok()?);
    let now = js_sys::Date::now();
    let pending = |key: String| {
        let place = FIRST_RELEASE.iter().position(|known| *known == key);
        let value = storage.get_item(&key).ok()??;
        let (id, record, project, basis) = match place {
            Some(place) => (id_of(&value), Record::of_json(&value, now + place as f64), migrated(&value), None),
            None => {
                let id = key.strip_prefix(UNSAVED)?;
                let (first_line, project) = value.split_once('\n')?;
                (id.to_owned(), Record::from_json(first_line), project.to_owned(), basis_in(first_line))
            }
        };
        let project = Some(project).filter(|project| !project.is_empty());
        Some(Pending { key, value, id, record, project, basis })
    };
    keys.filter_map(pending).collect()
}

/// The project in this version's format, like the record that is made for it. Text that cannot be opened is unchanged.
fn migrated(json: &str) -> String {
    match Project::from_json(json) {
        Ok(project) if !Project::is_of_this_version(json) => project.to_json(),
        _ => json.to_owned(),
    }
}

/// By its text, so that two tabs that find it make one entry.
fn id_of(text: &str) -> String {
    let hash = text.bytes().fold(0_u64, |hash, byte| hash.wrapping_mul(257).wrapping_add(byte.into()));
    format!("first-release-{hash}")
}

/// Returns whether there was room.
pub fn hold(id: &str, record: &Record, project: Option<&str>, basis: Option<&str>) -> bool {
    let first_line = serde_json::to_string(&FirstLine { record, basis }).expect("every key is text");
    let value = format!("{first_line}\n{}", project.unwrap_or_default());
    storage().is_some_and(|storage| storage.set_item(&format!("{UNSAVED}{id}"), &value).is_ok())
}

/// Once the database has that work as it was at `changed`.
pub fn release(id: &str, changed: f64) {
    for pending in all().iter().filter(|pending| pending.id == id && pending.record.changed <= changed) {
        pending.remove();
    }
}
