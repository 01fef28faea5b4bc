//! Why a workbook, or only one of its sheets, cannot be read.

use crate::table::error::ReadError;

/// A [`ReadError`] that does not yet know the file's name.
#[derive(Debug, Clone)]
pub enum Fault {
    TooLarge,
    TooManyRows,
    TooManyColumns,
    Damaged { cause: String },
}

impl Fault {
    /// A library's message can quote the file, so it is cut short.
    pub fn damaged(cause: impl ToString) -> Self {
        Self::Damaged { cause: cause.to_string().chars().take(120).collect() }
    }

    pub fn inconsistent() -> Self {
        Self::damaged("its parts do not agree")
    }

    pub fn cut_short() -> Self {
        Self::damaged("it is cut short")
    }

    pub fn locked() -> Self {
        Self::damaged("it is protected by a password")
    }

    /// For a zip or gzip file that is no workbook.
    pub fn into_archive_error(self, name: &str) -> ReadError {
        match self {
            Self::Damaged { cause } => ReadError::DamagedArchive { file: name.to_owned(), cause },
            other => other.into_error(name),
        }
    }

    pub fn into_error(self, name: &str) -> ReadError {
        match self {
            Self::TooLarge => ReadError::TooLarge(name.to_owned()),
            Self::TooManyRows => ReadError::TooManyRows,
            Self::TooManyColumns => ReadError::TooManyColumns,
            Self::Damaged { cause } => ReadError::DamagedWorkbook(name.to_owned(), cause),
        }
    }
}
