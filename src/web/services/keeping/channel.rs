//! Tells the other tabs that entries were deleted, stored again or renamed.

use gloo::events::EventListener;
use wasm_bindgen::JsValue;
use web_sys::BroadcastChannel;

thread_local! {
    /// One channel for both directions, so that a tab does not receive its own messages.
    static CHANNEL: Option<BroadcastChannel> = BroadcastChannel::new("clearness.work").ok();
}

/// The message is empty: each tab reads the database to learn what changed.
pub fn announce() {
    CHANNEL.with(|channel| {
        if let Some(channel) = channel {
            _ = channel.post_message(&JsValue::NULL);
        }
    });
}

pub fn listen(on_change: impl Fn() + 'static) -> Option<EventListener> {
    CHANNEL.with(|channel| Some(EventListener::new(channel.as_ref()?, "message", move |_| on_change())))
}
