//! Offers the town that a station with no longitude is named after, or that its table's title names.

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
    let unplaced = use_mut_ref(|| None::<(KnownSite, Vec<String>)>);
    if !store.is_stale {
        let is_unplaced =
            |site: &KnownSite| site.longitude.is_none() && (site.name.is_some() || !summary.title.is_empty());
        let site = summary.site.clone().filter(|site| is_lacking && is_unplaced(site));
        unplaced.replace(site.map(|site| (site, summary.title.clone())));
    }
    let unplaced = unplaced.borrow().clone();
    let towns = use_towns(unplaced.is_some()).value;
    let town = use_memo((unplaced.clone(), towns.is_some()), |(unplaced, _)| {
        let (known, title) = unplaced.as_ref()?;
        match &known.name {
            Some(name) => towns?.of_station(name, known.latitude),
            None => towns?.of_title(title, known.latitude),
        }
    });
    let (town, (known, _)) = ((*town)?, unplaced?);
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
