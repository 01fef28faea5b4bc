//! The list of the work that this browser keeps.

use std::rc::Rc;

use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::state::{Action, Message, State};
use crate::web::services::keeping::{self, Entry};
use crate::web::store::use_store;
use crate::web::widgets::{button, single_click_button, use_focus_on_change, use_modal, use_wait};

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
    UndoDeletion,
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
    // A deletion that waits to be confirmed.
    let asked = use_state(|| Task::List);
    let run = {
        let (state, entries, asked, close) = (store.state.clone(), entries.setter(), asked.setter(), close.clone());
        Callback::from(move |task: Task| {
            let (state, entries, close) = (state.clone(), entries.clone(), close.clone());
            asked.set(Task::List);
            spawn_local(async move {
                if let Some(action) = carry_out(task, &state).await {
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
    use_effect_with((), move |()| {
        list.emit(Task::List);
        let on_change = keeping::listen(move || list.emit(Task::List));
        move || drop(on_change)
    });
    let can_confirm = use_wait((*asked != Task::List).then(|| (*asked).clone()));
    // The dialog is modal, so the deletions made in it are the latest steps of Undo.
    let deletions = store.state.deletions.saturating_sub(*use_memo((), |()| store.state.deletions));
    let outcome = use_focus_on_change(deletions);

    let task = |label: &str, task: Task| single_click_button(label, true, run.reform(move |()| task.clone()));
    // The first button keeps the focus and becomes "Keep", so that Enter alone never deletes.
    let deletion = |label: &str, id: Option<String>| {
        let (wanted, ask) = (Task::Delete(id), asked.setter());
        let is_asked = *asked == wanted;
        let next = if is_asked { Task::List } else { wanted.clone() };
        let toggle = Callback::from(move |()| ask.set(next.clone()));
        html! {
            <span class="row">
                {single_click_button(if is_asked { "Keep" } else { label }, true, toggle)}
                if is_asked {
                    <span class="deleting">
                        {single_click_button(&format!("Yes, {}", label.to_lowercase()), can_confirm, run.reform(move |()| wanted.clone()))}
                    </span>
                }
            </span>
        }
    };
    let in_hand = keeping::listed_id(&store.state.work);
    let item = |Entry { id, name, record }: &Entry| {
        let renamed = id.clone();
        let on_rename = run.reform(move |name| Task::Rename(renamed.clone(), name));
        html! {
            <li class="row" key={id.clone()}>
                <div>
                    <NameField name={name.clone()} {on_rename} />
                    <p class="muted">
                        if *id == in_hand { <span class="badge">{"open"}</span>{" "} }
                        if keeping::is_copy(id) { <span class="badge">{"copy"}</span>{" "} }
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
                <div ref={outcome} role="status" tabindex="-1">
                    if deletions > 0 {
                        <div class="banner row">
                            <span>{"The work is deleted. You can undo this until you close or reload this tab."}</span>
                            {task("Undo", Task::UndoDeletion)}
                        </div>
                    }
                </div>
                if entries.as_deref().is_some_and(<[Entry]>::is_empty) { <p>{"Nothing is kept yet. Each table that you paste or open will be listed here."}</p> }
                <ul>{for entries.iter().flat_map(|entries| entries.iter()).map(item)}</ul>
                <p class="muted">{"Type over a name to change it. Work is kept in this browser alone, which may clear it, so save what matters as a file. On a shared computer, delete your work and close this tab before you leave."}</p>
                if entries.as_deref().is_some_and(|entries| !entries.is_empty()) { {deletion("Delete all", None)} }
            </div>
        </dialog>
    }
}

#[derive(Properties, PartialEq)]
struct NameProps {
    name: String,
    on_rename: Callback<String>,
}

/// Holds what is being typed, which a new drawing of the list would otherwise replace.
#[component]
fn NameField(props: &NameProps) -> Html {
    let typed = use_state(|| None::<String>);
    let text = |event: &Event| event.target_unchecked_into::<HtmlInputElement>().value();
    let (typing, ending) = (typed.setter(), typed.setter());
    let oninput = move |event: InputEvent| typing.set(Some(text(&event)));
    let onchange = props.on_rename.reform(move |event: Event| {
        let name = text(&event);
        ending.set(None);
        name
    });
    let value = typed.as_ref().unwrap_or(&props.name).clone();
    html! { <input type="text" aria-label="Name" {value} {oninput} {onchange} /> }
}

/// Gives what follows for the page.
async fn carry_out(task: Task, state: &UseReducerHandle<State>) -> Option<Action> {
    if task == Task::UndoDeletion {
        state.dispatch(Action::Undo);
        keeping::note_deletions(state.deletions);
    }
    keeping::save().await;
    let failed = |cause| Action::Say(Some(Message::Problem(format!("That was not done, because {cause}."))));
    match task {
        Task::List | Task::UndoDeletion => None,
        Task::Open(id) => Some(keeping::reopen(&id).await),
        Task::Rename(id, name) => keeping::rename(&id, name.trim()).await.err().map(failed),
        Task::Delete(id) => {
            let in_hand = &state.work;
            let is_in_hand = id == Some(keeping::listed_id(in_hand));
            let forget = Action::Forget(if is_in_hand { Some(in_hand.to_owned()) } else { id.clone() });
            Some(keeping::delete(id.as_deref()).await.map_or_else(failed, |()| forget))
        }
    }
}
