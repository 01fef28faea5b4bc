//! Chooses one of the towns that a lesson compares.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::place_field::{MOST_MATCHES, TOWNS_CREDIT, town_match};
use crate::screen::LessonTown;
use crate::state::LessonLook;
use crate::towns::{Town, Towns};
use crate::web::loading::use_towns;
use crate::web::services::load_towns;
use crate::web::store::use_store;
use crate::web::widgets::{Combobox, Match, input_of};

/// The id and the label of each field.
const FIELDS: [(&str, &str); 2] = [("first-town", "First town"), ("second-town", "Second town")];

#[derive(Properties, PartialEq)]
pub struct Props {
    /// 0 or 1.
    pub side: usize,
}

#[component]
pub fn TownField(&Props { side }: &Props) -> Html {
    let store = use_store();
    let chosen = store.state.view.lessons.towns[side].name.clone();
    // When the field is left, it names the town in the plot again.
    let (typed, was_used) = (use_state_eq(|| None::<String>), use_state_eq(|| false));
    let towns = use_towns(*was_used);
    let found = use_memo(((*typed).clone(), towns.value.is_some()), |(typed, _)| match (towns.value, typed) {
        (Some(towns), Some(text)) => offered(towns, text),
        _ => Offered::default(),
    });
    let matches: Vec<Match> =
        towns.value.iter().flat_map(|towns| found.towns.iter().map(|town| town_match(towns, town))).collect();
    let note = match towns.value {
        None if towns.failure.is_some() => None,
        None => Some("Loading the list of towns…"),
        Some(_) if found.is_match => Some(TOWNS_CREDIT),
        Some(_) => Some("The list has no town of this name. It holds towns of 15,000 people or more."),
    };

    let on_choose = {
        let (typed, choose) = (typed.clone(), store.act(move |town| LessonLook::Town { side, town }));
        Callback::from(move |index: usize| {
            let (typed, choose) = (typed.clone(), choose.clone());
            // Enter may be pressed before the list has come.
            spawn_local(async move {
                if let (Ok(towns), Some(text)) = (load_towns().await, typed.as_ref())
                    && let Some(town) = offered(towns, text).towns.get(index)
                {
                    choose.emit(LessonTown::of(town));
                    typed.set(None);
                }
            });
        })
    };
    let setter = typed.setter();
    let on_input = Callback::from(move |text: String| setter.set(Some(text)));
    let (setter, name) = (typed.setter(), chosen.clone());
    let on_open = Callback::from(move |opens: bool| setter.set(opens.then(|| name.clone())));
    let on_focus = Callback::from(move |event: FocusEvent| {
        was_used.set(true);
        input_of(&event).select();
    });
    let (id, label) = FIELDS[side];
    let is_open = typed.as_ref().is_some_and(|text| !text.trim().is_empty());
    html! {
        <>
            <Combobox {id} {label} list_label="Towns" value={(*typed).clone().unwrap_or(chosen)} hint="Type a town" {is_open}
                {matches} {note} {on_focus} {on_input} {on_open} {on_choose} />
            if typed.is_some() { {for towns.failure} }
        </>
    }
}

#[derive(Default)]
struct Offered {
    towns: Vec<&'static Town>,
    /// Else they are the closest names.
    is_match: bool,
}

fn offered(towns: &'static Towns, text: &str) -> Offered {
    let matches = towns.search(text);
    let is_match = !matches.is_empty();
    let found = if is_match { matches } else { towns.suggestions(text) };
    Offered { towns: found.into_iter().take(MOST_MATCHES).collect(), is_match }
}
