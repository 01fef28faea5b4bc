//! A file that cannot be read, among others that may be.

use crate::notice::{Finding, Notice};
use crate::table::error::ReadError;

#[doc(hidden)]
#[derive(Debug, Clone, PartialEq)]
pub struct UnreadFile {
    pub name: String,
    pub error: ReadError,
}

impl UnreadFile {
    /// The warning that it was left out.
    pub fn notice(&self) -> Notice {
        let file = (!self.error.names_file()).then(|| self.name.clone());
        Finding::FileLeftOut { file, reason: self.error.to_string() }.into()
    }
}
