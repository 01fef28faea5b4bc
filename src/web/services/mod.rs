//! The browser's workers, files, clipboard, address and storage.

mod address;
mod answering;
mod browser;
mod calculator;
mod cells;
mod clipboard;
mod crew;
mod geolocation;
pub mod keeping;
mod loader;
mod opening;
mod output;
mod painting;
mod pasting;
mod supplies;
mod towns;
mod warm_up;
mod worker;
mod writing;

pub use address::{own_address, remember_page, remembered_page, take_link};
pub use answering::answer_request;
pub use calculator::Calculator;
pub use cells::{finish_typing, flip_sign, focus_next_cell, focused_cell};
pub use clipboard::{PromisedCopy, copy};
pub use geolocation::{GeolocationError, device_position};
pub use loader::{Offline, fetch_data, offline, store_offline, typed_early};
pub use opening::{Opened, answer_opening, open_files};
pub use output::{download, download_png, download_svg};
pub use painting::paint;
pub use pasting::take_paste;
pub use towns::{load_towns, loaded_towns};
pub use warm_up::warm_up;
pub use writing::write_workbook;
