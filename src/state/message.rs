//! What the page says of the work as a whole, in a banner.

use crate::screen::{DataFile, Export};

#[derive(Debug, Clone, PartialEq)]
pub enum Message {
    /// Stays until its work ends.
    Working(String),
    /// Fades by itself.
    Done(String),
    Problem(String),
    /// Why a table was not taken. While it shows, the results are marked as those of the earlier one.
    Refused(String),
    /// Files that were given as one station's have been made these stations, by their places in the list.
    Sorted(Vec<usize>),
    /// Why a block of cells was not taken, or not all of it. The dialog that it was pasted into shows this.
    NotPasted(String),
    Link(String),
    /// What the browser would not copy without another press.
    Uncopied {
        text: String,
        html: Option<String>,
    },
    /// Stored work that could not be opened.
    Unreadable {
        cause: String,
        json: String,
    },
    NotLoaded {
        file: DataFile,
        cause: String,
        /// The export that needed it; `None` if the screen did.
        export: Option<Export>,
    },
}
