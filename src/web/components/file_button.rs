//! A button that opens tables into a slot, or a saved project.

use gloo::file::File;
use web_sys::{FileList, HtmlInputElement};
use yew::prelude::*;

use crate::project::Slot;
use crate::state::{Action, Message, TableChange};
use crate::web::services::{Opened, open_files};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, link};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub slot: Slot,
    /// The files join the slot's tables instead of replacing them.
    #[prop_or_default]
    pub adds: bool,
}

#[component]
pub fn FileButton(props: &Props) -> Html {
    let (store, input) = (use_store(), use_node_ref());
    let Props { slot, adds, .. } = *props;
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open(&store, slot, adds, files_in(input.files()));
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    let chooser = input.clone();
    let choose = Callback::from(move |()| {
        if let Some(input) = chooser.cast::<HtmlInputElement>() {
            input.click();
        }
    });
    html! {
        <>
            {if adds { link(&props.label, choose) } else { button(&props.label, choose) }}
            <input type="file" multiple=true hidden=true ref={input} {onchange} />
        </>
    }
}

pub fn files_in(files: Option<FileList>) -> Vec<File> {
    files.map(|files| gloo::file::FileList::from(files).to_vec()).unwrap_or_default()
}

pub fn open(store: &Store, slot: Slot, adds: bool, files: Vec<File>) {
    if files.is_empty() {
        return;
    }
    let state = store.state.dispatcher();
    wasm_bindgen_futures::spawn_local(async move {
        let opened = open_files(files).await;
        state.dispatch(Action::Say(opened.as_ref().err().cloned().map(Message::Refused)));
        match opened {
            Ok(Opened::Project(project)) => state.dispatch(Action::OpenProject(project)),
            Ok(Opened::Tables(sources)) if adds => state.dispatch(Action::Change(slot, TableChange::Add(sources))),
            Ok(Opened::Tables(sources)) => state.dispatch(Action::Change(slot, TableChange::Replace(sources))),
            Err(_) => {}
        }
    });
    // Last, so that the first file is being read while this is drawn.
    store.state.dispatch(Message::Working("Opening…".to_owned()).into());
}
