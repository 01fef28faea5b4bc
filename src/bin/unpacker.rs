//! Unpacks the other two wasm programs, in a worker. They ship as LZMA, which is a fifth smaller than gzip and stays
//! small on a host that compresses nothing.

fn main() {}

/// Called by the worker's script with each packed program. A damaged one gives nothing.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(packed: &[u8]) -> Vec<u8> {
    use std::io::Read;
    let mut program = Vec::new();
    let reader = lzma_rust2::LzmaReader::new_mem_limit(packed, u32::MAX, None);
    reader.and_then(|mut reader| reader.read_to_end(&mut program)).map(|_| program).unwrap_or_default()
}
