//! The page. The same program runs in a worker, where it only answers requests.

fn main() {
    #[cfg(target_arch = "wasm32")]
    clearness::web::start();
}

/// Called by the worker's script with each request.
#[cfg(target_arch = "wasm32")]
#[wasm_bindgen::prelude::wasm_bindgen]
pub async fn answer(request: Vec<u8>) -> Vec<u8> {
    clearness::web::answer_request(&request).await
}
