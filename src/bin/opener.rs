//! Opens workbooks, archives and legacy encodings, in a worker. It is a program of its own because most visits never need it.

fn main() {}

/// Called by the worker's script with each file.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(request: &[u8]) -> Vec<u8> {
    clearness::web::answer_opening(request)
}
