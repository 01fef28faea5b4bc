//! Offers the town that a station with no longitude is named after.

use yew::prelude::*;

use crate::project::KnownSite;
use crate::web::loading::use_towns;
use crate::web::store::Store;
use crate::web::widgets::keeping_focus;

#[hook]
pub fn use_town_offer(store: &Store) -> Option<Html> {
    let (project, summary) = (&store.state.project, store.screen.summary());
    let typed = &project.station().site;
    let is_lacking = project.example().is_none() && typed.longitude.trim().is_empty();
    // A stale screen may be the example's, so the offer stays as it was until the screen is current.
    let unplaced = use_mut_ref(|| None::<KnownSite>);
    if !store.is_stale {
        let site = summary.site.clone();
        unplaced.replace(site.filter(|site| is_lacking && site.name.is_some() && site.longitude.is_none()));
    }
    let known = unplaced.borrow().clone();
    let towns = use_towns(known.is_some()).value;
    let town = use_memo((known.clone(), towns.is_some()), |(known, _)| {
        let known = known.as_ref()?;
        towns?.of_station(known.name.as_ref()?, known.latitude)
    });
    let (town, known) = ((*town)?, known?);
    let choice = store.state.place_choice(typed.completed_from(town, &known));
    let take = keeping_focus(store.on(choice));
    let label = if known.latitude.is_some() { "Yes, add its longitude" } else { "Yes, use its position" };
    Some(html! {
        <p class="row offer">
            <span>{format!("Is this {town}?")}</span>
            <button type="button" disabled={store.is_stale} onclick={take.reform(|_| ())}>{label}</button>
        </p>
    })
}
