//! What every component is given: the state, the latest screen, and ways to act on them.

use std::cell::Cell;
use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::{self, Calculator, Job, PromisedCopy, keeping};
use crate::chart::Theme;
use crate::project::Project;
use crate::screen::{Export, Exported, Reply, Screen, View, Wanted};
use crate::state::{Action, Edit, Message, State};

impl Reducible for State {
    type Action = Action;

    fn reduce(self: Rc<Self>, action: Action) -> Rc<Self> {
        let mut state = (*self).clone();
        state.apply(action);
        Rc::new(state)
    }
}

#[derive(Clone)]
pub struct Store {
    pub state: UseReducerHandle<State>,
    pub screen: Rc<Screen>,
    /// Counts screens. They hold NaNs, so they cannot be compared.
    pub revision: usize,
    /// The screen is of an earlier state.
    pub is_stale: bool,
    pub theme: Theme,
    pub calculator: Calculator,
}

impl PartialEq for Store {
    fn eq(&self, other: &Self) -> bool {
        (self.revision, self.is_stale, self.theme) == (other.revision, other.is_stale, other.theme)
            && self.state == other.state
    }
}

#[hook]
pub fn use_store() -> Store {
    use_context().expect("App provides the store")
}

/// Runs `reset` after each drawing of a current screen. A control that shows the screen needs it, since a change
/// that is undone or comes to nothing leaves the screen's value as it was.
#[hook]
pub fn use_reset<F: FnOnce() + 'static>(reset: F) {
    let is_stale = use_store().is_stale;
    use_effect(move || {
        if !is_stale {
            reset();
        }
    });
}

impl Store {
    pub fn act<T>(&self, action: impl Fn(T) -> Action + 'static) -> Callback<T> {
        let state = self.state.dispatcher();
        Callback::from(move |value| state.dispatch(action(value)))
    }

    pub fn edit<T: 'static>(&self, change: impl Fn(&mut Project, T) + 'static) -> Callback<T> {
        self.edit_shared(Edit::Single, Rc::new(change))
    }

    pub fn typing<T: 'static>(&self, field: &'static str, change: impl Fn(&mut Project, T) + 'static) -> Callback<T> {
        self.edit_shared(Edit::Typing(field), Rc::new(change))
    }

    pub fn new_table<T: 'static>(&self, change: impl Fn(&mut Project, T) + 'static) -> Callback<T> {
        self.edit_shared(Edit::NewTable, Rc::new(change))
    }

    // Kept apart from `edit`, as `look_shared` is from `look`, so that it is not compiled again for every closure.
    fn edit_shared<T: 'static>(&self, edit: Edit, change: Change<Project, T>) -> Callback<T> {
        self.act(move |value| {
            let change = change.clone();
            Action::Edit(edit, Box::new(move |project| change(project, value)))
        })
    }

    pub fn look<T: 'static>(&self, change: impl Fn(&mut View, T) + 'static) -> Callback<T> {
        self.look_shared(Rc::new(change))
    }

    fn look_shared<T: 'static>(&self, change: Change<View, T>) -> Callback<T> {
        self.act(move |value| {
            let change = change.clone();
            Action::Look(Box::new(move |view| change(view, value)))
        })
    }

    pub fn export(&self, export: Export) -> Callback<()> {
        let Self { state, calculator, .. } = self.clone();
        Callback::from(move |()| {
            let promised = Cell::new(match export {
                Export::Table { as_csv: false }
                | Export::Transfer { as_csv: false }
                | Export::Pooled { as_csv: false }
                | Export::Groups { as_csv: false } => PromisedCopy::begin(true),
                Export::Equation(_) => PromisedCopy::begin(false),
                _ => None,
            });
            let (dispatcher, project) = (state.dispatcher(), state.project.clone());
            let done = Callback::from(move |reply| {
                if export == Export::Project && matches!(reply, Reply::Exported(_)) {
                    keeping::note_download(&project);
                }
                let (dispatcher, promised) = (dispatcher.clone(), promised.take());
                spawn_local(async move { dispatcher.dispatch(Action::Say(deliver(reply, promised).await)) });
            });
            calculator.submit(Job {
                project: state.project.clone(),
                view: state.view.clone(),
                wanted: Wanted::Export(export),
                done,
            });
        })
    }
}

type Change<S, T> = Rc<dyn Fn(&mut S, T)>;

async fn deliver(reply: Reply, promised: Option<PromisedCopy>) -> Option<Message> {
    match reply {
        Reply::Exported(Exported::File { name, text, caution }) => {
            services::download_text(&name, &text);
            caution.map(Message::Problem)
        }
        Reply::Exported(Exported::Document { name, document }) => (!services::download_document(&name, &document))
            .then(|| Message::Problem("This browser would not draw the figures. Print the report instead.".to_owned())),
        Reply::Exported(Exported::Copy { what, text, html }) => {
            let is_copied = match promised {
                Some(promised) => promised.give(&text, html.as_deref()).await,
                None => false,
            };
            Some(if is_copied || services::copy(&text, html.as_deref()) {
                Message::Done(format!("{what} is copied."))
            } else {
                Message::Uncopied(text, html)
            })
        }
        Reply::Exported(Exported::Link(fragment)) => Some(Message::Link(services::own_address() + &fragment)),
        Reply::Refused(reason) => Some(Message::Problem(reason)),
        Reply::Screen(_) => None,
    }
}
