//! "Use my position".

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use crate::project::TypedSite;
use crate::state::{Message, PlaceChoice};
use crate::web::services::{GeolocationError, device_position, load_towns};
use crate::web::store::Store;

/// A computer that has only its network's address to go by may be much farther off than this.
const MOST_UNTOLD_KM: f64 = 25.0;

#[derive(PartialEq)]
enum Status {
    Asking,
    Failed(GeolocationError),
}

/// What the press does, and how that stands.
#[hook]
pub fn use_own_position(store: &Store, on_found: Callback<PlaceChoice>) -> (Callback<()>, Html) {
    // With the site at the press, since it is of no interest once that has changed.
    let status = use_state_eq(|| None::<(TypedSite, Status)>);
    let site = &store.state.project.station().site;
    let shown = match &*status {
        Some((asked_at, Status::Asking)) if asked_at == site => {
            html! { <p class="muted">{"Finding your position…"}</p> }
        }
        Some((asked_at, Status::Failed(error))) if asked_at == site => {
            html! { <p class="warning">{error.to_string()}</p> }
        }
        _ => Html::default(),
    };
    let (store, site) = (store.clone(), site.clone());
    let ask = Callback::from(move |()| {
        let (store, site, status, on_found) = (store.clone(), site.clone(), status.setter(), on_found.clone());
        status.set(Some((site.clone(), Status::Asking)));
        spawn_local(async move {
            let outcome = take_position(&store, &on_found).await;
            status.set(outcome.err().map(|error| (site, Status::Failed(error))));
        });
    });
    (ask, shown)
}

async fn take_position(store: &Store, on_found: &Callback<PlaceChoice>) -> Result<(), GeolocationError> {
    // The store gives the latest state, which may be of other work by the time that the position comes.
    let at_press = (*store.state).clone();
    // Fetched while the user answers the browser's question.
    spawn_local(async { _ = load_towns().await });
    let found = device_position().await?;
    let known = store.screen.summary().site.clone().unwrap_or_default();
    let site = at_press.project.site_moved_to(found.position, &known, load_towns().await.ok());
    let choice = at_press.place_choice(site);
    if !store.state.awaits(&choice) {
        return Ok(());
    }
    on_found.emit(choice);
    if found.accuracy_km > MOST_UNTOLD_KM {
        let text = format!("The device may be {:.0} km off in its position. Check it on the map.", found.accuracy_km);
        store.state.dispatch(Message::Problem(text).into());
    }
    Ok(())
}
