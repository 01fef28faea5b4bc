//! Takes chosen, dropped or pasted files into the project.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::file::File;
use gloo::utils::window;
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::spawn_local;
use web_sys::FileList;
use yew::prelude::*;

use super::services::{Opened, open_files};
use super::store::Store;
use crate::project::{SitePart, SortedFiles};
use crate::screen::{Content, Page, Wanted};
use crate::state::{Action, Message, StationsChange, TableChange};
use crate::table::{Preference, Source, headed_positions, stations_in, tables_in};

/// What tables are given for. A saved project opens whichever it is.
#[derive(Clone, Copy, PartialEq)]
pub enum Purpose {
    /// In place of those of the station in view.
    Replace,
    AddToStation,
    AddStations,
}

pub fn files_in(files: Option<FileList>) -> Vec<File> {
    files.map(|files| gloo::file::FileList::from(files).to_vec()).unwrap_or_default()
}

pub fn open(store: &Store, purpose: Purpose, files: Vec<File>) {
    if files.is_empty() {
        return;
    }
    let opening = store.clone();
    spawn_local(async move {
        let mut left_out = Vec::new();
        let action = match open_files(files).await {
            Ok(Opened::Project(project)) => Ok(Action::OpenProject(project)),
            Ok(Opened::Homework(link)) => Ok(Action::Follow(link)),
            Ok(Opened::Tables { sources, left_out: unopened }) => {
                left_out = unopened;
                taking(&opening, purpose, sources, &mut left_out).await
            }
            Err(reason) => Err(reason),
        };
        opening.state.dispatch(Action::Say(None));
        opening.state.dispatch(action.unwrap_or_else(|reason| Message::Refused(reason).into()));
        opening.state.dispatch(Action::NameLeftOut(left_out));
    });
    // Last, so that the first file is being read while this is drawn.
    store.state.dispatch(Message::Working("Opening…".to_owned()).into());
}

/// Starts a project with a station for each of a workbook's sheets.
pub fn open_sheets(store: &Store, workbook: Source) {
    let (store, sources) = (store.clone(), tables_in(workbook));
    spawn_local(async move {
        let mut left_out = Vec::new();
        store.state.dispatch(match sorted(&store, sources, 0, Preference::Apart, &mut left_out).await {
            Ok(files) if files.groups.is_empty() => return,
            Ok(files) => TableChange::Replace(files).into(),
            Err(reason) => Message::Refused(reason).into(),
        });
        store.state.dispatch(Action::NameLeftOut(left_out));
    });
}

/// Adds to `left_out` a warning for each file that is over a limit.
async fn taking(
    store: &Store,
    purpose: Purpose,
    sources: Vec<Source>,
    left_out: &mut Vec<String>,
) -> Result<Action, String> {
    let project = &store.state.project;
    if purpose != Purpose::AddToStation && sources.iter().all(|source| headed_positions(source.text()).is_some()) {
        let text = sources.iter().map(Source::text).collect::<Vec<_>>().join("\n");
        return Ok(StationsChange::Positions { at: (0, SitePart::Name), text }.into());
    }
    match purpose {
        Purpose::Replace if sources.len() < 2 => Ok(TableChange::Replace(SortedFiles::of_one_station(sources)).into()),
        Purpose::Replace => {
            let files = sorted(store, sources, 0, Preference::Together, left_out).await?;
            let files = if files.groups.len() > 1 { files } else { SortedFiles::of_one_station(files.sources) };
            Ok(TableChange::Replace(files).into())
        }
        Purpose::AddToStation => {
            let own = project.tables_of(project.choices.shown);
            let (fixed, sources) = (own.len(), [own, sources].concat());
            Ok(TableChange::Add(sorted(store, sources, fixed, Preference::Together, left_out).await?).into())
        }
        Purpose::AddStations => {
            let sources: Vec<Source> = sources.into_iter().flat_map(stations_in).collect();
            Ok(StationsChange::Add(sorted(store, sources, 0, Preference::Apart, left_out).await?).into())
        }
    }
}

async fn sorted(
    store: &Store,
    sources: Vec<Source>,
    fixed: usize,
    preference: Preference,
    left_out: &mut Vec<String>,
) -> Result<SortedFiles, String> {
    let wanted = Wanted::Sorting { sources: sources.clone(), fixed, preference };
    let reply = store.calculator.ask(&store.state.project, &store.state.view, wanted).await;
    match reply.expect("only a screen is ever outdated").content {
        Content::Sorted(groups) => {
            let mut files = SortedFiles { sources, groups };
            left_out.extend(files.take_left_out());
            Ok(files)
        }
        Content::Refused(reason) => Err(reason),
        Content::Screen(_) | Content::Exported(_) | Content::Station(_) => unreachable!("files were to be sorted"),
    }
}

/// Takes files that are dropped anywhere on the page, which the browser would else open in its place.
#[hook]
pub fn use_dropped_files(store: &Store) {
    let store = store.clone();
    use_effect_with(store.state.view.page, move |&page| {
        let purpose = if page == Page::Stations { Purpose::AddStations } else { Purpose::Replace };
        let listen = |name: &'static str| {
            let (store, options) = (store.clone(), EventListenerOptions::enable_prevent_default());
            EventListener::new_with_options(&window(), name, options, move |event| {
                let Some(dragged) = event.unchecked_ref::<DragEvent>().data_transfer() else { return };
                if dragged.types().includes(&"Files".into(), 0) {
                    event.prevent_default();
                    if name == "drop" {
                        open(&store, purpose, files_in(dragged.files()));
                    }
                }
            })
        };
        let listeners = ["dragover", "drop"].map(listen);
        move || drop(listeners)
    });
}
