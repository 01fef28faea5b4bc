//! Messages about the work as a whole: copied, not kept, a new version.

use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use super::keeping_banners::KeepingBanners;
use crate::project::SAVED_EXTENSION;
use crate::screen::Page;
use crate::state::{Action, Message, StationsChange};
use crate::web::keeping::use_keeping;
use crate::web::services;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, field};

/// Milliseconds.
const DONE_MESSAGE_LIFE: u32 = 5000;

/// Characters.
const MOST_SAFE_LINK: usize = 8000;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub has_update: bool,
}

#[component]
pub fn Banners(&Props { has_update }: &Props) -> Html {
    let store = use_store();
    let keeping = use_keeping(&store);
    let dismiss = store.on(Action::Say(None));
    let fade = dismiss.clone();
    use_effect_with(store.state.message.clone(), move |message| {
        let timer =
            matches!(message, Some(Message::Done(_))).then(|| Timeout::new(DONE_MESSAGE_LIFE, move || fade.emit(())));
        move || drop(timer)
    });

    let update = has_update.then(|| {
        let text = if !keeping.status.is_kept() {
            "A new version is ready. Save your work before you reload."
        } else {
            "A new version is ready. Your work is kept."
        };
        banner(text, vec![button("Reload", Callback::from(|()| _ = window().location().reload()))])
    });
    html! {
        <div class="banners" role="status">
            <KeepingBanners {keeping} />
            {for update}
            {left_out(&store)}
            {for store.state.message.as_ref().map(|said| message(&store, said, dismiss))}
        </div>
    }
}

fn banner(text: &str, controls: Vec<Html>) -> Html {
    html! { <div class="banner row"><span>{text}</span>{for controls}</div> }
}

fn left_out(store: &Store) -> Html {
    html! {
        if !store.state.left_out.is_empty() {
            <div class="banner row">
                <div class="lines" tabindex="0">{for store.state.left_out.iter().map(|warning| html! { <div>{warning}</div> })}</div>
                {button("Close", store.on(Action::NameLeftOut(Vec::new())))}
            </div>
        }
    }
}

fn message(store: &Store, message: &Message, dismiss: Callback<()>) -> Html {
    let close = button("Close", dismiss.clone());
    let floating = |content: Html| html! { <div class="floating">{content}</div> };
    match message.clone() {
        Message::Working(text) | Message::Done(text) => floating(banner(&text, Vec::new())),
        Message::Problem(text) => floating(banner(&text, vec![close])),
        Message::Refused(reason) => floating(banner(
            &format!("{reason} Your work is as it was."),
            vec![button("Keep the earlier table", dismiss)],
        )),
        Message::Sorted(stations) => {
            let text = format!(
                "These files do not fit together as one record, so they were read as {} stations.",
                stations.len()
            );
            banner(&text, vec![button("They are one station", store.on(StationsChange::Join(stations))), close])
        }
        Message::NotPasted(_) if store.state.view.check.is_some() || store.state.view.stations.shows_positions => {
            Html::default()
        }
        Message::NotPasted(text) => floating(banner(&text, vec![close])),
        Message::Link(address) => {
            let text = if address.starts_with("file:") {
                "This link holds the data and settings, but points to a file on this device. To share, save a project file."
            } else if store.state.view.page == Page::Homework {
                "This link is for you, not for your students: it opens the class list and the marking key. Each student's own link is in the list."
            } else if store.state.view.page == Page::Assignment {
                "This link opens this table and its questions. It holds none of your answers."
            } else if !address.contains("#project=") {
                "This link opens what is in view now. It holds no table of yours."
            } else if address.len() > MOST_SAFE_LINK {
                "This link holds the data and settings, but is so long that mail and chat may cut it. A project file is safer."
            } else if store.state.project.has_several_stations() {
                "Anyone with this link gets a copy of every station's data, and the settings. They are in the link itself, not on a server."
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
        Message::Uncopied { text, html } => {
            let copy = store.act(move |()| {
                Action::Say(Some(if services::copy(&text, html.as_deref()) {
                    Message::Done("It is copied.".to_owned())
                } else {
                    Message::Problem("The browser would not copy it. Select it by hand instead.".to_owned())
                }))
            });
            floating(banner(
                "It is ready, but this browser needs another press.",
                vec![button("Copy now", copy), close],
            ))
        }
        Message::NotLoaded { file, cause, export } => {
            let again = export.map_or_else(|| store.on(Action::Refresh), |export| store.export(export));
            let advice = match export {
                Some(_) => "Your file cannot be written yet. Check the connection, or reload the page.",
                None => "Check the connection, or reload the page.",
            };
            let text = format!("{} {cause} {advice}", file.not_loaded());
            floating(banner(&text, vec![button("Try again", again), close]))
        }
        Message::Unreadable { cause, json } => {
            let download =
                Callback::from(move |()| services::download(&format!("unopened.{SAVED_EXTENSION}"), json.as_bytes()));
            banner(
                &format!("The work stored in this browser was not opened: {cause}. It is still under My work."),
                vec![button("Download it", download), close],
            )
        }
    }
}
