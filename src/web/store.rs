//! What every component is given: the state, the latest screen, and ways to act on them.

use std::rc::Rc;

use yew::prelude::*;

use super::exporting;
use super::services::Calculator;
use crate::chart::Theme;
use crate::screen::{Export, Screen};
use crate::state::{Action, Field, State};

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
    pub screen: Screen,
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
    /// Takes the action that is made of a control's value.
    pub fn act<T, A: Into<Action>>(&self, action: impl Fn(T) -> A + 'static) -> Callback<T> {
        let state = self.state.dispatcher();
        Callback::from(move |value| state.dispatch(action(value).into()))
    }

    /// Takes this one action, whatever the event.
    pub fn on<T: 'static>(&self, action: impl Into<Action>) -> Callback<T> {
        let action = action.into();
        self.act(move |_| action.clone())
    }

    pub fn typing(&self, field: Field) -> Callback<String> {
        self.act(move |text| Action::Type(field, text))
    }

    pub fn export(&self, export: Export) -> Callback<()> {
        let Self { state, calculator, .. } = self.clone();
        Callback::from(move |()| exporting::export(export, &state, &calculator))
    }
}
