//! The browser's workers, files, clipboard, address and storage.

mod address;
mod calculator;
mod cells;
mod opening;
mod output;
mod pasting;
mod storage;
mod worker;

pub use address::{own_address, remember_page, remembered_page, take_linked_project};
pub use calculator::{Calculator, Job, answer_request};
pub use cells::{finish_typing, flip_sign, focus_next_cell, focused_cell};
pub use opening::{Opened, answer_opening, open_files};
pub use output::{copy, download_png, download_svg, download_text, paint};
pub use pasting::take_paste;
pub use storage::{keep, restore};
