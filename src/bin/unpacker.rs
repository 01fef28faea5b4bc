//! Unpacks the other wasm programs, in a worker. They ship as LZMA, which is a fifth smaller than gzip and stays
//! small on a host that compresses nothing.

fn main() {}

/// Called by the worker's script with each packed program, and any other, still packed, that it was packed against.
/// A damaged one gives nothing.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(packed: &[u8], dictionary: &[u8]) -> Vec<u8> {
    fn unpacked(packed: &[u8], dictionary: Option<&[u8]>) -> Option<Vec<u8>> {
        let mut bytes = Vec::new();
        let mut reader = lzma_rust2::LzmaReader::new_mem_limit(packed, u32::MAX, dictionary).ok()?;
        std::io::Read::read_to_end(&mut reader, &mut bytes).ok().map(|_| bytes)
    }
    let streams = unpacked(packed, unpacked(dictionary, None).as_deref());
    streams.and_then(|streams| clearness::streams::joined(&streams)).unwrap_or_default()
}
