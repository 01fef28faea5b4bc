//! Asks the worker for a screen whenever the state changes, and gets any data file or station's result that it lacks.

use std::cell::Cell;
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
    /// A data file or a station is on its way, and a fuller screen will follow.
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
        let is_outdated = Rc::new(Cell::new(false));
        let asking = Asking {
            asked: Box::new((project.clone(), view.clone())),
            is_outdated: is_outdated.clone(),
            calculator,
            news,
            state: dispatcher,
        };
        let replied = asking.ask();
        spawn_local(async move { _ = asking.follow(replied.await).await });
        move || is_outdated.set(true)
    });
    (*answered).clone()
}

/// The screens of one state, each fuller than the last.
struct Asking {
    asked: Box<(Project, View)>,
    /// The state has changed since.
    is_outdated: Rc<Cell<bool>>,
    calculator: Calculator,
    news: UseReducerDispatcher<Answered>,
    state: UseReducerDispatcher<State>,
}

impl Asking {
    fn ask(&self) -> impl Future<Output = Option<Reply>> + use<> {
        self.calculator.ask(&self.asked.0, &self.asked.1, Wanted::Screen)
    }

    fn show(&self, screen: Screen, is_fetching: bool) {
        let refusal = screen.over_limit();
        self.news.dispatch(News::Screen { screen, asked: self.asked.clone(), is_fetching });
        if let Some(reason) = refusal {
            self.state.dispatch(Action::Refuse(reason));
        }
    }

    /// `None` if a later state has taken over.
    async fn follow(self, mut reply: Option<Reply>) -> Option<()> {
        let ((project, view), crew) = (&*self.asked, &self.calculator.crew);
        let mut has_waited = false;
        loop {
            let Reply { content, lacking, listed, mut pending } = reply?;
            let screen = match content {
                Content::Screen(screen) => screen,
                Content::Refused(reason) => Screen::Failed(reason),
                Content::Exported(_) | Content::Sorted(_) | Content::Station(_) => {
                    unreachable!("a screen was asked for")
                }
            };
            if !listed.is_empty() {
                // The screen is of the list as it will be, and is asked for again once it is.
                self.state.dispatch(Action::List { of: Box::new(project.clone()), listed });
                return None;
            }
            if view.stations.is_stopped {
                pending.clear();
            }
            crew.assign(project, &pending);
            if pending.is_empty() {
                self.finish(screen, &lacking).await;
                return Some(());
            }
            // Quick work is spared a screen that lacks some of the stations.
            if has_waited {
                self.show(screen, true);
            }
            crew.wait().await;
            if self.is_outdated.get() {
                return None;
            }
            (reply, has_waited) = (self.ask().await, true);
        }
    }

    async fn finish(&self, screen: Screen, lacking: &[DataFile]) {
        let meanwhile = if lacking.contains(&DataFile::Atlas) { screen.awaiting_atlas() } else { screen.clone() };
        self.show(meanwhile, !lacking.is_empty());
        // One at a time, so that the answer waits for the atlas alone. The next reply names the rest.
        let Some(&first) = lacking.first() else { return };
        match self.calculator.fetch(&[first], None).await {
            Ok(()) => self.state.dispatch(Action::Refresh),
            Err(message) => {
                self.news.dispatch(News::FetchFailed { screen, asked: self.asked.clone() });
                self.state.dispatch(message.into());
            }
        }
    }
}
