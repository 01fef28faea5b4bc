//! Keeps this page's works in step with their entries, which any tab may delete, store again or rename.

use super::database::{self, Failure};
use super::status::{self, Notice};
use super::work::{self, Deleted, Work};
use super::{channel, shelf, tab};

/// Reads which entries exist, and their names.
pub async fn check() {
    // A work that is first stored during the read may be missing from it.
    let stored: Vec<(String, String)> = work::with_all(|works| {
        works.iter().filter_map(|work| Some((work.id.clone(), work.basis()?.to_owned()))).collect()
    });
    let Ok(names) = shelf::names().await else { return };
    for (id, basis) in stored {
        work::with(&id, |work| {
            if work.basis() == Some(&basis) && work.deleted != Some(Deleted::InThisTab) {
                follow_entry(work, names.get(&id).or(names.get(&basis)));
            }
        });
    }
    if matches!(status::notice(), Some(Notice::DeletedBeforeReload { id }) if names.contains_key(&id)) {
        status::dismiss_notice();
    }
    work::remember_open();
}

/// `name` is `None` if the entry is gone.
fn follow_entry(work: &mut Work, name: Option<&String>) {
    match name {
        Some(name) => (work.deleted, work.name) = (None, name.clone()),
        None => work.deleted = Some(Deleted::InAnotherTab),
    }
}

/// Has the next save store a work that another tab deleted.
pub async fn keep_again(id: &str) {
    tab::claim(id).await;
    work::with(id, |work| {
        (work.deleted, work.stored, work.original, work.was_in_database) = (None, None, None, false);
    });
}

pub async fn rename(id: &str, name: &str) -> Result<(), Failure> {
    _ = shelf::take_in_pending().await;
    database::rename(id, name).await?;
    channel::announce();
    check().await;
    Ok(())
}
