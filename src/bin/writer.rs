//! Writes workbooks, in a worker. It is a program of its own because most visits never need it.

fn main() {}

/// Called by the worker's script with a workbook. It answers with the file, or with why there is none.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub fn answer(request: &[u8]) -> Vec<u8> {
    use clearness::export::Workbook;
    use clearness::screen::{decode, encode};

    // The page hears of a panic as the worker's error.
    std::panic::set_hook(Box::new(|panic| wasm_bindgen::throw_str(&panic.to_string())));
    let file = decode::<Workbook>(request).to_xlsx();
    encode(&file.map(serde_bytes::ByteBuf::from).map_err(|error| error.to_string()))
}
