//! Holds the state and its screen, and shows the page in view.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::window;
use yew::prelude::*;

use super::assignment_page::AssignmentPage;
use super::banners::Banners;
use super::calculator_page::CalculatorPage;
use super::check_dialog::CheckDialog;
use super::footer::{footer, use_offline};
use super::header::Header;
use super::learn_page::LearnPage;
use super::pointing_dialog::PointingDialog;
use super::report_page::ReportPage;
use super::stations_page::StationsPage;
use crate::chart::Theme;
use crate::screen::{Page, Screen};
use crate::state::{Action, Look, Message, State};
use crate::web::files::use_dropped_files;
use crate::web::screens::use_screen;
use crate::web::services::{self, Calculator, Offline};
use crate::web::steady::use_steady;
use crate::web::store::Store;

#[derive(Properties, PartialEq)]
pub struct AppProps {
    /// To start from.
    pub state: State,
}

#[component]
pub fn App(props: &AppProps) -> Html {
    let state = use_reducer(|| props.state.clone());
    let offline = use_offline();
    let progress = use_state_eq(|| None::<f64>);
    let calculator = {
        let progress = progress.setter();
        (*use_memo((), |()| Calculator::new(Callback::from(move |share| progress.set(Some(share)))))).clone()
    };
    let latest = use_screen(&state, &calculator);
    let answered = use_steady(latest);
    let finished = progress.setter();
    use_effect_with(answered.revision, move |_| finished.set(None));
    use_links(state.dispatcher());
    use_back_button(&state);
    use_effect_with(state.view.homework.clone(), services::keeping::remember_homework);
    let is_stale = !answered.is_of(&state);
    // After a result, so that the rest of the site does not hold it up.
    use_effect_with(is_stale, |&is_stale| {
        if !is_stale {
            services::store_offline();
        }
    });
    use_effect_with(answered.revision > 0, |&has_result| {
        if has_result {
            wasm_bindgen_futures::spawn_local(services::warm_up());
        }
    });
    let is_busy = is_stale || answered.is_fetching;
    let (is_slow, is_dimmed) = (use_lasting(is_busy), use_lasting(is_stale));
    let store = Store {
        screen: answered.screen.clone(),
        revision: answered.revision,
        is_stale,
        theme: use_theme(),
        calculator,
        state: state.clone(),
    };
    use_dropped_files(&store);
    html! {
        <ContextProvider<Store> context={store}>
            <Header />
            <main class={classes!(is_dimmed.then_some("stale"), state.shows_earlier_table().then_some("earlier"))} aria-busy={is_busy.to_string()}>
                if is_slow { <progress aria-label="Calculating" value={progress.map(|share| share.to_string())} /> }
                <Banners has_update={offline == Some(Offline::Updated)} />
                if let Screen::Failed(reason) = &answered.screen { <p class="banner" role="alert">{reason}</p> }
                {match state.view.page {
                    Page::Calculator => html! { <CalculatorPage /> },
                    Page::Stations => html! { <StationsPage /> },
                    Page::Learn | Page::Homework => html! { <LearnPage /> },
                    Page::Assignment => html! { <AssignmentPage /> },
                    Page::Report => html! { <ReportPage /> },
                }}
                if let Some(view) = state.view.check { <CheckDialog {view} /> }
                if let Some(view) = state.view.pointing { <PointingDialog {view} /> }
            </main>
            if state.view.page != Page::Learn { {footer(offline)} }
        </ContextProvider<Store>>
    }
}

/// Whether `is_so` has held for long enough to notice. Quick updates are thus spared a flicker, and a repaint.
#[hook]
fn use_lasting(is_so: bool) -> bool {
    const NOTICEABLE_MS: u32 = 150;
    let has_lasted = use_state_eq(|| false);
    let setter = has_lasted.setter();
    use_effect_with(is_so, move |&is_so| {
        setter.set(false);
        let timer = is_so.then(|| Timeout::new(NOTICEABLE_MS, move || setter.set(true)));
        move || drop(timer)
    });
    is_so && *has_lasted
}

/// Follows a share link, whether the page was loaded with it or it was pasted into the address later.
#[hook]
fn use_links(state: UseReducerDispatcher<State>) {
    use_effect_with((), move |()| {
        let follow = move || match services::take_link() {
            Some(Ok(link)) => state.dispatch(Action::Follow(Box::new(link))),
            Some(Err(error)) => state.dispatch(Message::Problem(format!("The link was not opened: {error}.")).into()),
            None => {}
        };
        follow();
        let listener = EventListener::new(&window(), "hashchange", move |_| follow());
        move || drop(listener)
    });
}

/// Gives each view a place in the browser's history.
#[hook]
fn use_back_button(state: &UseReducerHandle<State>) {
    use_effect_with(state.view.page, |&page| services::remember_page(page));
    let state = state.dispatcher();
    use_effect_with((), move |()| {
        let go_back =
            move |_: &Event| state.dispatch(Look::Page(services::remembered_page().unwrap_or_default()).into());
        let listener = EventListener::new(&window(), "popstate", go_back);
        move || drop(listener)
    });
}

#[hook]
fn use_theme() -> Theme {
    let query = use_memo((), |()| window().match_media("(prefers-color-scheme: dark)").ok().flatten());
    let redraw = use_force_update();
    let watched = query.clone();
    use_effect_with((), move |()| {
        let listener =
            watched.as_ref().as_ref().map(|query| EventListener::new(query, "change", move |_| redraw.force_update()));
        move || drop(listener)
    });
    if query.as_ref().as_ref().is_some_and(|query| query.matches()) { Theme::DARK } else { Theme::LIGHT }
}
