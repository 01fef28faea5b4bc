//! A wasm program running off the main thread.

use futures_channel::mpsc;
use gloo::events::EventListener;
use js_sys::{Array, Uint8Array};
use wasm_bindgen::prelude::*;
use web_sys::{ErrorEvent, MessageEvent};
use yew::Callback;

use super::loader::start_worker;
use crate::screen::Crash;

pub enum Heard {
    Answer(Vec<u8>),
    /// From 0 to 1.
    Progress(f64),
    Crash(Crash),
}

/// Stops when dropped, even in the middle of its work.
pub struct Worker {
    worker: web_sys::Worker,
    _listeners: [EventListener; 2],
}

impl Worker {
    /// Fails with a sentence that says why the program could not be loaded.
    pub async fn start(program: &str, hear: Callback<Heard>) -> Result<Self, String> {
        let worker = start_worker(program).await?;
        let hear_crash = hear.clone();
        let on_error = EventListener::new(&worker, "error", move |event| {
            let message = event.dyn_ref().map(ErrorEvent::message).unwrap_or_default();
            hear_crash.emit(Heard::Crash(Crash::of_error(&message)));
        });
        let on_message = EventListener::new(&worker, "message", move |event| {
            let data = event.unchecked_ref::<MessageEvent>().data();
            hear.emit(
                data.as_f64()
                    .map_or_else(|| Heard::Answer(data.unchecked_ref::<Uint8Array>().to_vec()), Heard::Progress),
            );
        });
        Ok(Self { worker, _listeners: [on_error, on_message] })
    }

    pub fn send(&self, request: &[u8]) {
        let bytes = Uint8Array::from(request);
        _ = self.worker.post_message_with_transfer(&bytes, &Array::of1(&bytes.buffer()));
    }
}

/// A worker that is asked one thing at a time, and whose progress nobody follows.
pub struct Conversation {
    worker: Worker,
    heard: mpsc::UnboundedReceiver<Heard>,
}

impl Conversation {
    /// Fails as [`Worker::start`] does.
    pub async fn start(program: &str) -> Result<Self, String> {
        let (tell, heard) = mpsc::unbounded();
        let worker = Worker::start(program, Callback::from(move |said| _ = tell.unbounded_send(said))).await?;
        Ok(Self { worker, heard })
    }

    pub async fn ask(&mut self, request: &[u8]) -> Result<Vec<u8>, Crash> {
        self.worker.send(request);
        loop {
            match self.heard.recv().await.expect("the worker holds the sender") {
                Heard::Progress(_) => {}
                Heard::Answer(bytes) => return Ok(bytes),
                Heard::Crash(crash) => return Err(crash),
            }
        }
    }
}

/// Starts a worker for one request. The outer error is that of [`Worker::start`].
pub async fn ask_once(program: &str, request: &[u8]) -> Result<Result<Vec<u8>, Crash>, String> {
    Ok(Conversation::start(program).await?.ask(request).await)
}

impl Drop for Worker {
    fn drop(&mut self) {
        self.worker.terminate();
    }
}
