//! Data files that a component needs for itself, rather than for a screen.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::{load_towns, loaded_towns};
use super::widgets::{keeping_focus, link};
use crate::screen::DataFile;
use crate::towns::Towns;

pub struct Loading<T> {
    pub value: Option<T>,
    /// Says why it has not come, and offers another try.
    pub failure: Option<Html>,
    pub retry: Callback<()>,
}

/// `load` runs once `is_wanted`, and fails with a sentence that gives the cause.
#[hook]
pub fn use_loading<T, F>(file: DataFile, is_wanted: bool, load: fn() -> F) -> Loading<T>
where
    T: Clone + 'static,
    F: Future<Output = Result<T, String>> + 'static,
{
    let (outcome, tries) = (use_state(|| None::<Result<T, String>>), use_state_eq(|| 0_u32));
    let setter = outcome.setter();
    use_effect_with((is_wanted, *tries), move |&(is_wanted, _)| {
        if is_wanted {
            spawn_local(async move { setter.set(Some(load().await)) });
        }
    });
    let forget = outcome.setter();
    let retry = Callback::from(move |()| {
        forget.set(None);
        tries.set(*tries + 1);
    });
    let failure = |cause: &String| {
        html! { <p class="warning">{file.not_loaded()}{" "}{cause}{" "}{link("Try again", keeping_focus(retry.clone()))}</p> }
    };
    let outcome = outcome.as_ref();
    Loading {
        value: outcome.and_then(|outcome| outcome.clone().ok()),
        failure: outcome.and_then(|outcome| outcome.as_ref().err()).map(failure),
        retry,
    }
}

/// Has them at once if another component has loaded them.
#[hook]
pub fn use_towns(is_wanted: bool) -> Loading<&'static Towns> {
    let loading = use_loading(DataFile::Towns, is_wanted, load_towns);
    match loaded_towns() {
        Some(towns) => Loading { value: Some(towns), failure: None, ..loading },
        None => loading,
    }
}
