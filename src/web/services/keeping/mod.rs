//! Keeps the user's work in the browser between visits. docs/formats.md says what is stored where.

mod channel;
mod database;
mod deleting;
mod keeper;
mod opening;
mod pending;
mod removed;
mod shelf;
mod status;
mod tab;
mod watching;
mod work;

pub use channel::listen;
pub use deleting::{delete, note_deletions};
pub use keeper::{hold_unsaved, note, note_download, save};
pub use opening::{reopen, restore};
pub use shelf::{Entry, entries};
pub use status::{Notice, Status, dismiss_notice, status};
pub use tab::{homework_in_hand, is_copy, lesson_in_hand, remember_homework, remember_lesson};
pub use watching::{check, keep_again, rename};
pub use work::{given_name, listed_id};
