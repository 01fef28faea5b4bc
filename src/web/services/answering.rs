//! The worker's end of the line, which holds the [`Engine`].

use std::cell::RefCell;

use wasm_bindgen::prelude::*;

use super::painting::png_in_worker;
use crate::export::WordDocument;
use crate::screen::{Content, Engine, Exported, decode, encode};

/// Milliseconds. Quicker work needs no progress bar.
const QUIET: f64 = 120.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn report_progress(share: f64);
}

pub async fn answer_request(request: &[u8]) -> Vec<u8> {
    thread_local!(static ENGINE: RefCell<Engine> = RefCell::default());
    let started = js_sys::Date::now();
    let progress = |done: usize, all: usize| {
        if js_sys::Date::now() - started > QUIET {
            report_progress(done as f64 / all as f64);
        }
    };
    let mut reply = ENGINE.with_borrow_mut(|engine| engine.reply(decode(request), &progress));
    if let Content::Exported(Exported::Document { name, document }) = &reply.content {
        reply.content = match packed(document).await {
            Some(bytes) => Content::Exported(Exported::File { name: name.clone(), bytes: bytes.into(), caution: None }),
            None => Content::Refused(NOT_DRAWN.to_owned()),
        };
    }
    if let Content::Exported(Exported::Workbook { name, workbook }) = &reply.content {
        let encoded = Exported::EncodedWorkbook { name: name.clone(), bytes: encode(workbook).into() };
        reply.content = Content::Exported(encoded);
    }
    encode(&reply)
}

const NOT_DRAWN: &str = "This browser could not draw the figures. Print the report instead, or use a newer browser.";

async fn packed(document: &WordDocument) -> Option<Vec<u8>> {
    let mut pictures = Vec::new();
    for chart in document.charts() {
        pictures.push(png_in_worker(chart).await?);
    }
    Some(document.pack(&pictures))
}
