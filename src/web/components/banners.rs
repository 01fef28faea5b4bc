//! Messages about the work as a whole: copied, not kept, a link to open, a new version.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use wasm_bindgen::prelude::*;
use yew::prelude::*;

use crate::project::SAVED_EXTENSION;
use crate::screen::Export;
use crate::state::{Action, Message};
use crate::web::services;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, field};

/// Milliseconds.
const QUIET_BEFORE_KEEPING: u32 = 300;
/// Storing a long table takes a core from the worker, so it waits for the results, though not for ever.
const MOST_WAIT_FOR_RESULTS: u32 = 2000;
const DONE_MESSAGE_LIFE: u32 = 5000;

/// Characters.
const MOST_SAFE_LINK: usize = 8000;

#[wasm_bindgen]
extern "C" {
    /// In static/loader.js.
    #[wasm_bindgen(js_name = applyUpdate)]
    fn apply_update();
}

#[component]
pub fn Banners() -> Html {
    let store = use_store();
    let not_kept = use_keeping(&store);
    let has_update = use_state_eq(|| false);
    let announce = has_update.setter();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "updateready", move |_| announce.set(true));
        move || drop(listener)
    });
    let dismiss = store.act(|()| Action::Say(None));
    let fade = dismiss.clone();
    use_effect_with(store.state.message.clone(), move |message| {
        let timer =
            matches!(message, Some(Message::Done(_))).then(|| Timeout::new(DONE_MESSAGE_LIFE, move || fade.emit(())));
        move || drop(timer)
    });

    let save = || button("Save a project file", store.export(Export::Project));
    let offer = store.state.offer.clone().map(|offered| {
        let buttons = [button("Open the link", store.act(move |()| Action::OpenProject(offered.clone()))), button("Keep mine", store.act(|()| Action::DeclineOffer)), save()];
        banner("This link holds a project, and you have work of your own here. Opening it replaces yours; Undo brings yours back.", buttons.into())
    });
    let update = has_update.then(|| {
        let text = if not_kept.is_some() {
            "A new version is ready. Save your work before you reload."
        } else {
            "A new version is ready. Your work is kept."
        };
        banner(text, vec![button("Reload", Callback::from(|()| apply_update()))])
    });
    html! {
        <div class="banners" role="status">
            {for offer}
            {for not_kept.map(|cause| banner(&format!("Your work will not survive a reload, because {cause}."), vec![save()]))}
            {for update}
            {for store.state.message.as_ref().map(|said| message(&store, said, dismiss))}
        </div>
    }
}

fn banner(text: &str, controls: Vec<Html>) -> Html {
    html! { <div class="banner row"><span>{text}</span>{for controls}</div> }
}

fn message(store: &Store, message: &Message, dismiss: Callback<()>) -> Html {
    let close = button("Close", dismiss.clone());
    let floating = |content: Html| html! { <div class="floating">{content}</div> };
    match message.clone() {
        Message::Done(text) => floating(banner(&text, Vec::new())),
        Message::Problem(text) => floating(banner(&text, vec![close])),
        Message::Refused(reason) => floating(banner(
            &format!("{reason} Your work is as it was."),
            vec![button("Keep the earlier table", dismiss)],
        )),
        Message::Link(address) => {
            let text = if address.starts_with("file:") {
                "This link holds the data and settings, but points to a file on this device. To share, save a project file."
            } else if address.len() > MOST_SAFE_LINK {
                "This link holds the data and settings, but is so long that mail and chat may cut it. A project file is safer."
            } else {
                "Anyone with this link gets a copy of the data and settings. They are in the link itself, not on a server."
            };
            let shown = field("Share link", &address, "", Callback::noop());
            let copy = store.act(move |()| {
                let kept_open = || Message::Link(address.clone());
                Action::Say(Some(if services::copy(&address, None) {
                    Message::Done("The link is copied.".to_owned())
                } else {
                    kept_open()
                }))
            });
            floating(banner(text, vec![shown, button("Copy link", copy), close]))
        }
        Message::Unreadable(cause, json) => {
            let download =
                Callback::from(move |()| services::download_text(&format!("unopened.{SAVED_EXTENSION}"), &json));
            banner(
                &format!("The work stored in this browser was not opened: {cause}. It has been set aside."),
                vec![button("Download it", download), close],
            )
        }
    }
}

/// Stores the work after each pause and as the page is hidden or closed. Returns why it is not being kept, if that matters.
#[hook]
fn use_keeping(store: &Store) -> Option<&'static str> {
    let failure = use_state_eq(|| None);
    let (state, report) = (store.state.clone(), failure.setter());
    let last_kept = use_mut_ref(|| store.state.project.clone());
    use_effect_with((store.state.project.clone(), store.is_stale), move |&(_, is_stale)| {
        // The handle gives the latest state, even one that has not been drawn yet.
        let keep = Callback::from(move |()| {
            // Only after a change, so that an idle tab never writes over what another has stored since.
            if last_kept.replace(state.project.clone()) != state.project {
                report.set(services::keep(&state).err().filter(|_| !state.project.is_pristine()));
            }
        });
        // A phone may end a hidden page with no further word.
        let on_leaving = ["pagehide", "visibilitychange"].map(|name| {
            let keep = keep.clone();
            EventListener::new(&window(), name, move |_| {
                services::finish_typing();
                keep.emit(());
            })
        });
        let pause = if is_stale { MOST_WAIT_FOR_RESULTS } else { QUIET_BEFORE_KEEPING };
        let waits = (Timeout::new(pause, move || keep.emit(())), on_leaving);
        move || drop(waits)
    });
    *failure
}
