//! Which work, which lesson and which homework are this tab's.

use std::cell::RefCell;

use js_sys::{Array, Object, Promise, Reflect};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::Storage;

use crate::project::Project;
use crate::screen::{HomeworkView, LessonView, Link, View};

const IN_HAND: &str = "clearness.tab";
/// The id of the database entry that the open work was read from or written to.
const BASIS: &str = "clearness.basis";
/// Held as a link.
const LESSON: &str = "clearness.lesson";
/// Held as JSON.
const HOMEWORK: &str = "clearness.homework";
/// Ends the id of a copy.
const COPY: &str = ".copy";

thread_local! {
    /// The ids whose locks this page holds. A browser refuses a second request, even from the holder.
    static CLAIMED: RefCell<Vec<String>> = RefCell::default();
}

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

/// The database entry that its work had before a reload.
pub fn basis() -> Option<String> {
    storage()?.get_item(BASIS).ok()?
}

pub fn remember_basis(id: Option<&str>) {
    if let Some(storage) = storage() {
        _ = match id {
            Some(id) => storage.set_item(BASIS, id),
            None => storage.remove_item(BASIS),
        };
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

/// As it stood before a reload.
pub fn homework_in_hand() -> Option<HomeworkView> {
    HomeworkView::from_json(&storage()?.get_item(HOMEWORK).ok()??).ok()
}

pub fn remember_homework(view: &HomeworkView) {
    let Some(storage) = storage() else { return };
    _ = if *view == HomeworkView::default() {
        storage.remove_item(HOMEWORK)
    } else {
        storage.set_item(HOMEWORK, &view.to_json())
    };
}

/// Unlike any other page's.
pub fn new_id() -> String {
    format!("{}.{}", js_sys::Date::now() as u64, (js_sys::Math::random() * 1e9) as u64)
}

pub fn new_copy_id() -> String {
    new_id() + COPY
}

/// Whether the entry was made because another tab had its original.
pub fn is_copy(id: &str) -> bool {
    id.ends_with(COPY)
}

/// Takes a work until this page closes, and says whether it was free. `None` where the browser has no locks, as on
/// plain HTTP.
pub async fn claim(id: &str) -> Option<bool> {
    if CLAIMED.with_borrow(|claimed| claimed.iter().any(|held| held == id)) {
        return Some(true);
    }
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
    let is_free = JsFuture::from(answer).await.ok()?.is_truthy();
    if is_free {
        CLAIMED.with_borrow_mut(|claimed| claimed.push(id.to_owned()));
    }
    Some(is_free)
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
