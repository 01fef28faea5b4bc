//! Asks the worker for a screen whenever the state changes, and fetches any data file that it lacks.

use std::rc::Rc;

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::Calculator;
use crate::project::Project;
use crate::screen::{Content, DataFile, Reply, Screen, View, Wanted};
use crate::state::{Action, State};

/// A screen, and the state that it was made from.
#[derive(Clone, Default)]
pub struct Answered {
    pub screen: Screen,
    asked: Option<(Project, View)>,
    /// Counts screens. They hold NaNs, so they cannot be compared.
    pub revision: usize,
    /// A data file is being fetched, and a fuller screen will follow.
    pub is_fetching: bool,
}

impl Answered {
    pub fn is_of(&self, state: &State) -> bool {
        self.asked.as_ref().is_some_and(|(project, view)| *project == state.project && *view == state.view)
    }
}

pub enum News {
    Screen {
        screen: Screen,
        asked: Box<(Project, View)>,
        is_fetching: bool,
    },
    /// With the screen that does without the file.
    FetchFailed {
        screen: Screen,
        asked: Box<(Project, View)>,
    },
}

impl Reducible for Answered {
    type Action = News;

    fn reduce(self: Rc<Self>, news: News) -> Rc<Self> {
        Rc::new(match news {
            News::Screen { screen, asked, is_fetching } => {
                Self { screen, asked: Some(*asked), revision: self.revision + 1, is_fetching }
            }
            News::FetchFailed { screen, asked } if self.asked.as_ref() == Some(&*asked) => {
                Self { screen, asked: Some(*asked), revision: self.revision + 1, is_fetching: false }
            }
            News::FetchFailed { .. } => Self { is_fetching: false, ..Rc::unwrap_or_clone(self) },
        })
    }
}

#[hook]
pub fn use_screen(state: &UseReducerHandle<State>, calculator: &Calculator) -> Answered {
    let answered = use_reducer(Answered::default);
    let (news, dispatcher, calculator) = (answered.dispatcher(), state.dispatcher(), calculator.clone());
    use_effect_with((state.project.clone(), state.view.clone(), state.refreshes), move |(project, view, _)| {
        let (replied, asked) = (calculator.ask(project, view, Wanted::Screen), (project.clone(), view.clone()));
        spawn_local(async move {
            let Some(Reply { content, lacking, listed }) = replied.await else { return };
            let screen = match content {
                Content::Screen(screen) => screen,
                Content::Refused(reason) => Screen::Failed(reason),
                Content::Exported(_) | Content::Sorted(_) => unreachable!("a screen was asked for"),
            };
            if !listed.is_empty() {
                // The screen is of the list as it will be, and is asked for again once it is.
                return dispatcher.dispatch(Action::List { of: Box::new(asked.0), listed });
            }
            let refusal = screen.over_limit();
            let (asked, is_fetching) = (Box::new(asked), !lacking.is_empty());
            let meanwhile = if lacking.contains(&DataFile::Atlas) { screen.awaiting_atlas() } else { screen.clone() };
            news.dispatch(News::Screen { screen: meanwhile, asked: asked.clone(), is_fetching });
            if let Some(reason) = refusal {
                dispatcher.dispatch(Action::Refuse(reason));
            }
            // One at a time, so that the answer waits for the atlas alone. The next reply names the rest.
            let Some(&first) = lacking.first() else { return };
            match calculator.fetch(&[first], None).await {
                Ok(()) => dispatcher.dispatch(Action::Refresh),
                Err(message) => {
                    news.dispatch(News::FetchFailed { screen, asked });
                    dispatcher.dispatch(message.into());
                }
            }
        });
    });
    (*answered).clone()
}
