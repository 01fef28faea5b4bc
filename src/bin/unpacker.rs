//! Unpacks the site's other files, in a worker. They ship as LZMA, which is a quarter smaller than gzip and stays
//! small on a host that compresses nothing.

fn main() {}

/// Called by the worker's script with each packed file.
///
/// # Errors
///
/// If the file is damaged.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(packed: &[u8]) -> Result<Vec<u8>, wasm_bindgen::JsError> {
    use std::io::Read;

    let mut bytes = Vec::new();
    lzma_rust2::LzmaReader::new_mem_limit(packed, u32::MAX, None)?.read_to_end(&mut bytes)?;
    Ok(bytes)
}
