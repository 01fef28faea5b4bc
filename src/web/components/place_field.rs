//! The station's name, in which a town can be found; and the other ways to choose a place.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::map_dialog::MapDialog;
use super::own_position::use_own_position;
use super::town_offer::use_town_offer;
use crate::project::{SitePart, typed_position};
use crate::state::{Field, PlaceChoice, State};
use crate::text::quoted;
use crate::towns::{Town, Towns};
use crate::web::loading::use_towns;
use crate::web::services::load_towns;
use crate::web::store::use_store;
use crate::web::widgets::{Combobox, Match, input_of, keeping_focus, link};

pub const PLACE_FIELD_ID: &str = "place-field";
pub const TOWNS_CREDIT: &str = "Towns from GeoNames (CC BY 4.0)";
/// Enough for all the towns that share any one name.
pub const MOST_MATCHES: usize = 12;
const MOST_SUGGESTIONS: usize = 3;

/// What the list of towns has for a text.
#[derive(Default)]
struct Found {
    matches: Vec<Match>,
    /// Only if there is no match.
    suggestions: Vec<&'static Town>,
}

impl Found {
    fn new(towns: &'static Towns, text: &str) -> Self {
        let shown = |town: &Town| town_match(towns, town);
        let matches: Vec<Match> = towns.search(text).into_iter().take(MOST_MATCHES).map(shown).collect();
        let mut suggestions = if matches.is_empty() { towns.suggestions(text) } else { Vec::new() };
        // These are shown without their details, so one of each name and country is enough.
        suggestions.dedup_by_key(|town| town.to_string());
        suggestions.truncate(MOST_SUGGESTIONS);
        Self { matches, suggestions }
    }
}

pub fn town_match(towns: &Towns, town: &Town) -> Match {
    Match { label: town.to_string(), details: towns.details(town) }
}

#[component]
pub fn PlaceField() -> Html {
    let store = use_store();
    let project = &store.state.project;
    let name = project.station().site.name.clone();
    let (was_used, is_open, shows_map) = (use_state_eq(|| false), use_state_eq(|| false), use_state_eq(|| false));
    // The name that is being looked for. One that came in another way, as from a table, is not.
    let sought = use_state_eq(|| None::<String>);
    let is_sought = sought.as_ref() == Some(&name) && !name.trim().is_empty();
    let towns = use_towns(*was_used);
    let found = use_memo((name.clone(), is_sought, towns.value.is_some()), |(name, is_sought, _)| match towns.value {
        Some(towns) if *is_sought => Found::new(towns, name),
        _ => Found::default(),
    });
    let offer = use_town_offer(&store);

    let place = {
        let (state, is_open, sought) = (store.state.clone(), is_open.setter(), sought.setter());
        Callback::from(move |choice: PlaceChoice| {
            if state.awaits(&choice) {
                is_open.set(false);
                sought.set(None);
                state.dispatch(choice.into());
            }
        })
    };
    let (ask_position, position_status) = use_own_position(&store, place.clone());
    let state = store.state.clone();
    let name_in_table = store.screen.summary().name_in_table.clone();
    let take_town = {
        let name = name_in_table.clone();
        place.reform(move |town: &Town| state.town_choice(state.project.site_at_town(town, name.as_deref())))
    };
    let on_choose = {
        let (state, place) = (store.state.clone(), place.clone());
        let retry = if towns.failure.is_some() { towns.retry.clone() } else { Callback::noop() };
        Callback::from(move |index: usize| {
            retry.emit(());
            spawn_local(take_match((*state).clone(), index, name_in_table.clone(), place.clone()));
        })
    };
    let seek = {
        let (was_used, is_open, sought) = (was_used.setter(), is_open.setter(), sought.setter());
        move |text: String| {
            was_used.set(true);
            is_open.set(true);
            sought.set(Some(text));
        }
    };
    let on_open = {
        let (seek, is_open, name) = (seek.clone(), is_open.setter(), name.clone());
        Callback::from(move |opens: bool| if opens { seek(name.clone()) } else { is_open.set(false) })
    };
    let on_input = store.typing(Field::Site(project.choices.shown, SitePart::Name)).reform(move |text: String| {
        seek(text.clone());
        text
    });
    let has_own_table = project.has_own_table();
    let on_focus = Callback::from(move |event: FocusEvent| {
        was_used.set(true);
        // So that typing replaces the example's name, or the last town's.
        if !has_own_table {
            input_of(&event).select();
        }
    });
    let show_map = |is_shown: bool| {
        let setter = shows_map.setter();
        Callback::from(move |()| setter.set(is_shown))
    };

    let is_position = is_sought && typed_position(&name).is_some();
    let is_loading = is_sought && towns.value.is_none() && towns.failure.is_none();
    let is_unknown = is_sought && !is_position && towns.value.is_some() && found.matches.is_empty() && offer.is_none();
    let note = if is_position {
        Some("Press Enter to use this position.")
    } else if is_loading {
        Some("Loading the list of towns…")
    } else {
        (!found.matches.is_empty()).then_some(TOWNS_CREDIT)
    };
    let hint = match &store.screen.summary().site_hints.name[..] {
        "" if project.station().tables.is_empty() => "e.g. Niamey".to_owned(),
        from_table => from_table.to_owned(),
    };
    html! {
        <>
            <Combobox id={PLACE_FIELD_ID} label="Place or station" list_label="Towns" value={name.clone()} {hint} is_open={*is_open}
                matches={found.matches.clone()} {note} {on_focus} {on_input} {on_open} {on_choose} />
            <p class="muted ways">
                {"Type a town, "}
                <button type="button" class="link" id="place-on-map" onclick={show_map(true).reform(|_| ())}>{"pick on the map"}</button>
                {" or "}
                <button type="button" class="link" id="place-of-device" onclick={ask_position.reform(|_| ())}>{"use my position"}</button>
            </p>
            <div role="status">
                if is_sought { {for towns.failure} }
                if is_unknown { {unknown_town(&name, &found.suggestions, &take_town)} }
                {position_status}
                {for offer}
            </div>
            if *shows_map { <MapDialog on_pick={place} on_close={show_map(false)} /> }
        </>
    }
}

/// Takes a town, or a position that was typed. It waits for the list of towns, if Enter was pressed before that came.
async fn take_match(at_press: State, index: usize, name_in_table: Option<String>, place: Callback<PlaceChoice>) {
    let (project, towns) = (&at_press.project, load_towns().await.ok());
    let (text, name) = (&project.station().site.name, name_in_table.as_deref());
    let site = match typed_position(text) {
        Some(position) => Some(project.site_at_typed(position, name, towns)),
        None => towns.and_then(|towns| Some(project.site_at_town(towns.search(text).get(index)?, name))),
    };
    if let Some(site) = site {
        place.emit(at_press.town_choice(site));
    }
}

fn unknown_town(name: &str, suggestions: &[&'static Town], take_town: &Callback<&'static Town>) -> Html {
    let text = format!(
        "{} is not in the list, which holds towns of 15,000 people or more. It stays as the station's name. For its \
         position, try a nearby town, pick on the map, or type it below.",
        quoted(name.trim())
    );
    let suggestion = |&town: &&'static Town| link(&town.to_string(), keeping_focus(take_town.reform(move |()| town)));
    html! {
        <div class="unknown muted">
            <p>{text}</p>
            if !suggestions.is_empty() { <p class="row">{"Closest names:"}{for suggestions.iter().map(suggestion)}</p> }
        </div>
    }
}
