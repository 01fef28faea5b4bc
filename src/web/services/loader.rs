//! What static/loader.js knows: the site's files and workers, what was typed before the page started, and whether the
//! site is stored.

use js_sys::{Error, Uint8Array};
use wasm_bindgen::prelude::*;

use crate::project::{Project, SortedFiles};
use crate::screen::DataFile;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_name = fetchData)]
    async fn fetch_data_named(name: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(catch, js_name = startWorker)]
    async fn start_worker_named(program: &str) -> Result<JsValue, JsValue>;

    #[wasm_bindgen(js_name = takeEarlyInput)]
    fn take_early_input(name: &str) -> String;

    #[wasm_bindgen(js_name = offlineState)]
    fn offline_state() -> String;

    /// Stores the site for use offline, unless that is done or under way.
    #[wasm_bindgen(js_name = storeOffline)]
    pub fn store_offline();
}

/// Fails with a sentence that gives the cause, as does [`start_worker`].
pub async fn fetch_data(file: DataFile) -> Result<Vec<u8>, String> {
    Ok(fetch_data_named(file.name()).await.map_err(cause)?.unchecked_into::<Uint8Array>().to_vec())
}

pub async fn start_worker(program: &str) -> Result<web_sys::Worker, String> {
    Ok(start_worker_named(program).await.map_err(cause)?.unchecked_into())
}

fn cause(error: JsValue) -> String {
    error.unchecked_into::<Error>().message().into()
}

/// The project that the user began while the page was loading.
pub fn typed_early() -> Option<Project> {
    let (table, latitude) = (take_early_input("table"), take_early_input("latitude"));
    if table.is_empty() && latitude.is_empty() {
        return None;
    }
    let mut project = Project::default();
    if !table.is_empty() {
        project.add_stations(SortedFiles::of_text(&table));
    }
    project.station_mut().site.latitude = latitude;
    Some(project)
}

#[derive(Clone, Copy, PartialEq)]
pub enum Offline {
    Storing,
    Ready,
    /// A newer build is stored, and a reload will start it.
    Updated,
    Failed,
    Insecure,
    Unsupported,
}

/// `None` for the single file, and on a development server.
pub fn offline() -> Option<Offline> {
    match offline_state().as_str() {
        "storing" => Some(Offline::Storing),
        "ready" => Some(Offline::Ready),
        "updated" => Some(Offline::Updated),
        "failed" => Some(Offline::Failed),
        "insecure" => Some(Offline::Insecure),
        "unsupported" => Some(Offline::Unsupported),
        _ => None,
    }
}
