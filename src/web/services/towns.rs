//! The list of towns, which is fetched and read once. It is searched on the page's own thread, since the worker may be
//! busy with a long table.

use std::cell::OnceCell;

use super::loader::fetch_data;
use crate::screen::DataFile;
use crate::towns::Towns;

thread_local! {
    static TOWNS: OnceCell<&'static Towns> = const { OnceCell::new() };
}

pub fn loaded_towns() -> Option<&'static Towns> {
    TOWNS.with(|towns| towns.get().copied())
}

/// Fails with a sentence that gives the cause.
pub async fn load_towns() -> Result<&'static Towns, String> {
    if let Some(towns) = loaded_towns() {
        return Ok(towns);
    }
    let file = fetch_data(DataFile::Towns).await?;
    let parse = || &*Box::leak(Box::new(Towns::parse(&String::from_utf8_lossy(&file))));
    Ok(TOWNS.with(|towns| *towns.get_or_init(parse)))
}
