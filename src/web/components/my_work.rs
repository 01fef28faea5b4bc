//! The list of the work that this browser keeps.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::state::{Action, Message};
use crate::web::services::keeping::{self, Entry};
use crate::web::store::use_store;
use crate::web::widgets::{button, use_modal};

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = Date)]
    type Moment;

    #[wasm_bindgen(constructor, js_class = Date)]
    fn new(milliseconds: f64) -> Moment;

    #[wasm_bindgen(method, js_class = Date, js_name = toLocaleString)]
    fn in_words(this: &Moment, language: &str, style: &JsValue) -> String;
}

/// Such as "25 Dec 2026, 14:05", in the user's time zone.
fn moment(milliseconds: f64) -> String {
    let style = js_sys::JSON::parse(r#"{"dateStyle": "medium", "timeStyle": "short"}"#).unwrap_or_default();
    Moment::new(milliseconds).in_words("en-GB", &style)
}

#[derive(Clone, PartialEq)]
enum Task {
    List,
    Open(String),
    Rename(String, String),
    /// The work with this id, or all.
    Delete(Option<String>),
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_close: Callback<()>,
}

#[component]
pub fn MyWork(props: &Props) -> Html {
    let store = use_store();
    let (dialog, close) = use_modal();
    let entries = use_state(|| None::<Rc<[Entry]>>);
    // A deletion that waits for its second press.
    let asked = use_state(|| Task::List);
    let run = {
        let (state, entries, asked, close) = (store.state.clone(), entries.setter(), asked.setter(), close.clone());
        Callback::from(move |task: Task| {
            let (state, entries, close) = (state.clone(), entries.clone(), close.clone());
            asked.set(Task::List);
            spawn_local(async move {
                let action = carry_out(task, &state.work).await;
                if let Some(action) = action {
                    if !matches!(action, Action::Forget(_)) {
                        close.emit(());
                    }
                    state.dispatch(action);
                }
                entries.set(Some(keeping::entries().await.into()));
            });
        })
    };
    let list = run.clone();
    use_effect_with((), move |()| list.emit(Task::List));

    let task = |label: &str, task: Task| button(label, run.reform(move |()| task.clone()));
    // The button stays in its place, and so keeps the focus.
    let deletion = |label: &str, id: Option<String>| {
        let (wanted, ask) = (Task::Delete(id), asked.setter());
        if *asked == wanted {
            html! { <span class="row deleting">{task(&format!("{label} for good"), wanted)}{task("Keep", Task::List)}</span> }
        } else {
            html! { <span class="row">{button(label, Callback::from(move |()| ask.set(wanted.clone())))}</span> }
        }
    };
    let in_hand = keeping::listed_id(&store.state.work);
    let item = |Entry { id, name, record }: &Entry| {
        let renamed = id.clone();
        let onchange = run.reform(move |event: Event| {
            Task::Rename(renamed.clone(), event.target_unchecked_into::<HtmlInputElement>().value())
        });
        html! {
            <li class="row" key={id.clone()}>
                <div>
                    <input type="text" aria-label="Name" value={name.clone()} {onchange} />
                    <p class="muted">
                        if *id == in_hand { <span class="badge">{"open"}</span>{" "} }
                        if !record.about.is_empty() { {&record.about}{" · "} }
                        {moment(record.changed)}
                    </p>
                </div>
                {task("Open", Task::Open(id.clone()))}
                {deletion("Delete", Some(id.clone()))}
            </li>
        }
    };
    html! {
        <dialog ref={dialog} class="works" aria-labelledby="works" onclose={props.on_close.reform(|_| ())}>
            <div class="row head"><h2 id="works">{"My work"}</h2>{button("Done", close)}</div>
            <div class="contents">
                if entries.as_deref().is_some_and(<[Entry]>::is_empty) { <p>{"Nothing is kept yet. Each table that you paste or open will be listed here."}</p> }
                <ul>{for entries.iter().flat_map(|entries| entries.iter()).map(item)}</ul>
                <p class="muted">{"Type over a name to change it. Work is kept in this browser alone, which may clear it, so save what matters as a file. On a shared computer, delete yours before you leave."}</p>
                if entries.as_deref().is_some_and(|entries| !entries.is_empty()) { {deletion("Delete all", None)} }
            </div>
        </dialog>
    }
}

/// Gives what follows for the page, which has the work `in_hand`.
async fn carry_out(task: Task, in_hand: &str) -> Option<Action> {
    keeping::save().await;
    let failed = |cause| Action::Say(Some(Message::Problem(format!("That was not done, because {cause}."))));
    match task {
        Task::List => None,
        Task::Open(id) => Some(keeping::reopen(&id).await),
        Task::Rename(id, name) => keeping::rename(&id, name.trim()).await.err().map(failed),
        Task::Delete(id) => {
            let is_in_hand = id == Some(keeping::listed_id(in_hand));
            let forget = Action::Forget(if is_in_hand { Some(in_hand.to_owned()) } else { id.clone() });
            Some(keeping::delete(id.as_deref()).await.map_or_else(failed, |()| forget))
        }
    }
}
