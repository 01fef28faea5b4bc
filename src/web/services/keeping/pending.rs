//! Work that waits in `localStorage` to enter the database: the last changes of a page that was closing, which could
//! not wait for it, and whatever the first release stored.

use web_sys::Storage;

use crate::project::Record;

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
}

impl Pending {
    pub fn is_newer_than(&self, kept: Option<&Record>) -> bool {
        match kept {
            None => self.project.is_some(),
            // The first release's is dated when it is found, so any that is kept already is the later.
            Some(kept) => self.key.starts_with(UNSAVED) && self.record.changed >= kept.changed,
        }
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
        let (id, record, project) = match place {
            Some(place) => (id_of(&value), Record::of_json(&value, now + place as f64), &value[..]),
            None => {
                let id = key.strip_prefix(UNSAVED)?;
                let (record, project) = value.split_once('\n')?;
                (id.to_owned(), Record::from_json(record), project)
            }
        };
        let project = Some(project.to_owned()).filter(|project| !project.is_empty());
        Some(Pending { key, value, id, record, project })
    };
    keys.filter_map(pending).collect()
}

/// By its text, so that two tabs that find it make one entry.
fn id_of(text: &str) -> String {
    let hash = text.bytes().fold(0_u64, |hash, byte| hash.wrapping_mul(257).wrapping_add(byte.into()));
    format!("first-release-{hash}")
}

/// Returns whether there was room.
pub fn hold(id: &str, record: &Record, project: Option<&str>) -> bool {
    let value = format!("{}\n{}", record.to_json(), project.unwrap_or_default());
    storage().is_some_and(|storage| storage.set_item(&format!("{UNSAVED}{id}"), &value).is_ok())
}

/// Once the database has that work as it was at `changed`.
pub fn release(id: &str, changed: f64) {
    for pending in all().iter().filter(|pending| pending.id == id && pending.record.changed <= changed) {
        pending.remove();
    }
}
