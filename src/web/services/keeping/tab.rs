//! Which work, and which lesson, is this tab's.

use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Storage;

use crate::project::Project;
use crate::screen::{LessonView, Link, View};

const IN_HAND: &str = "clearness.tab";
/// Held as a link.
const LESSON: &str = "clearness.lesson";

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(catch, js_namespace = ["navigator", "locks"], js_name = request)]
    fn request_lock(name: &str, options: &Object, hold: &JsValue) -> Result<Promise, JsValue>;

    #[wasm_bindgen(catch, js_namespace = ["navigator", "storage"])]
    fn persist() -> Result<Promise, JsValue>;

    #[wasm_bindgen(js_namespace = performance, js_name = getEntriesByType)]
    fn performance_entries(kind: &str) -> Array;
}

pub enum InHand {
    Kept(String),
    /// An example as it was opened, which is no work to keep.
    Example(Box<Project>),
}

fn storage() -> Option<Storage> {
    gloo::utils::window().session_storage().ok()?
}

/// What it had before a reload.
pub fn in_hand() -> Option<InHand> {
    let text = storage()?.get_item(IN_HAND).ok()??;
    Some(Project::from_json(&text).map_or(InHand::Kept(text), |project| InHand::Example(Box::new(project))))
}

/// `text` is an id, or an example's JSON.
pub fn remember(text: &str) {
    if let Some(storage) = storage() {
        _ = storage.set_item(IN_HAND, text);
    }
}

/// As it stood before a reload.
pub fn lesson_in_hand() -> Option<LessonView> {
    Some(Link::read(&storage()?.get_item(LESSON).ok()??)?.ok()?.view.lessons)
}

pub fn remember_lesson(view: &View) {
    if let Some(storage) = storage() {
        _ = storage.set_item(LESSON, &Link::of_view(view));
    }
}

/// Unlike any other page's.
pub fn new_id() -> String {
    format!("{}.{}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64)
}

/// Takes a work until this page closes, and says whether it was free. `None` where the browser has no locks, as on
/// plain HTTP.
pub async fn claim(id: &str) -> Option<bool> {
    let options = Object::new();
    Reflect::set(&options, &"ifAvailable".into(), &true.into()).ok()?;
    let answer = Promise::new(&mut |resolve, reject| {
        let hold = Closure::once_into_js(move |lock: JsValue| {
            _ = resolve.call1(&JsValue::NULL, &lock);
            Promise::new(&mut |_, _| {})
        });
        match request_lock(&format!("clearness.{id}"), &options, &hold) {
            Ok(held) => wasm_bindgen_futures::spawn_local(async move {
                _ = JsFuture::from(held).await;
                _ = reject.call0(&JsValue::NULL);
            }),
            Err(_) => _ = reject.call0(&JsValue::NULL),
        }
    });
    JsFuture::from(answer).await.ok().map(|lock| lock.is_truthy())
}

/// As against a tab that was duplicated, which starts with the same work in hand.
pub fn was_reloaded() -> bool {
    Reflect::get(&performance_entries("navigation").get(0), &"type".into()).is_ok_and(|kind| kind == "reload")
}

/// Asks the browser not to clear the storage when space is short. It may decline.
pub async fn ask_to_persist() {
    if let Ok(asked) = persist() {
        _ = JsFuture::from(asked).await;
    }
}
