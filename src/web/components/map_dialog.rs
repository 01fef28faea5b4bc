//! "Pick on the map": a map that moves under a cross.

use std::rc::Rc;

use gloo::timers::callback::Timeout;
use yew::prelude::*;

use super::map_surface::MapSurface;
use crate::project::name_near;
use crate::screen::{DataFile, MapMove, PlaceMap};
use crate::state::PlaceChoice;
use crate::web::loading::{use_loading, use_towns};
use crate::web::services::fetch_data;
use crate::web::store::use_store;
use crate::web::widgets::{ChartView, both, button, use_modal};

/// For this long the map must be still, before its names are placed again.
const SETTLING_MS: u32 = 150;
/// As a share of the map's height.
const BUTTON_STEP: f64 = 0.25;
/// Each is its sign, its name and what it does.
const BUTTONS: [(&str, &str, MapMove); 6] = [
    ("+", "Zoom in", MapMove::Zoom(2.0)),
    ("−", "Zoom out", MapMove::Zoom(0.5)),
    ("←", "Go west", MapMove::Pan { east: -BUTTON_STEP, north: 0.0 }),
    ("↑", "Go north", MapMove::Pan { east: 0.0, north: BUTTON_STEP }),
    ("↓", "Go south", MapMove::Pan { east: 0.0, north: -BUTTON_STEP }),
    ("→", "Go east", MapMove::Pan { east: BUTTON_STEP, north: 0.0 }),
];

#[derive(Properties, PartialEq)]
pub struct Props {
    pub on_pick: Callback<PlaceChoice>,
    pub on_close: Callback<()>,
}

impl Reducible for PlaceMap {
    type Action = MapMove;

    fn reduce(self: Rc<Self>, movement: MapMove) -> Rc<Self> {
        Rc::new(self.after(movement))
    }
}

async fn load_outlines() -> Result<Rc<str>, String> {
    Ok(String::from_utf8_lossy(&fetch_data(DataFile::Outlines).await?).into())
}

#[component]
pub fn MapDialog(props: &Props) -> Html {
    let (store, (dialog, close)) = (use_store(), use_modal());
    let known = store.screen.summary().site.clone().unwrap_or_default();
    let moving = use_reducer_eq(|| PlaceMap::around(&known));
    let (map, settled) = (*moving, use_settled(*moving));
    let (outlines, towns) = (use_loading(DataFile::Outlines, true, load_outlines), use_towns(true));
    let at_hand = (settled, outlines.value.is_some(), towns.value.is_some());
    let features = use_memo(at_hand, |_| settled.features(outlines.value.as_deref(), towns.value));
    let chart = use_memo((map, at_hand), |_| map.chart((*features).clone()));

    let on_move = Callback::from(move |movement| moving.dispatch(movement));
    // The list of towns names the position, so the press waits for it.
    let is_waiting = towns.value.is_none() && towns.failure.is_none();
    let pick = props
        .on_pick
        .reform(move |()| store.state.place_choice(store.state.project.site_moved_to(map.centre, &known, towns.value)));
    let pick = if is_waiting { Callback::noop() } else { both(close.clone(), pick) };
    let overlay = {
        let (on_move, on_pick) = (on_move.clone(), pick.clone());
        Callback::from(move |drawing| html! { <MapSurface {drawing} {map} on_move={&on_move} on_pick={&on_pick} /> })
    };
    let mover = |(sign, name, movement): (&'static str, &'static str, MapMove)| {
        html! { <button type="button" aria-label={name} title={name} onclick={on_move.reform(move |_| movement)}>{sign}</button> }
    };
    let near = towns.value.and_then(|towns| name_near(map.centre, towns));
    html! {
        <dialog ref={dialog} class="map" aria-labelledby="map-heading" onclose={props.on_close.reform(|_| ())}>
            <div class="row head"><h2 id="map-heading">{"Pick on the map"}</h2>{button("Cancel", close)}</div>
            <div class="contents holds-focus" tabindex="-1">
                <p class="muted">{"Press your place, then zoom in to be exact."}</p>
                <div class="row movers">{for BUTTONS.map(mover)}</div>
                <ChartView {chart} height={340.0} {overlay} is_backdrop=true />
                <div role="status">
                    if is_waiting { <p class="muted">{"Loading the list of towns…"}</p> }
                    {for outlines.failure}
                    {for towns.failure}
                </div>
            </div>
            <div class="row picked chief">
                <p role="status"><strong>{map.centre.to_string()}</strong>{" "}<span>{for near}</span></p>
                <button type="button" disabled={is_waiting} onclick={pick.reform(|_| ())}>{"Use this position"}</button>
            </div>
        </dialog>
    }
}

/// The map as it was when it was last still.
#[hook]
fn use_settled(map: PlaceMap) -> PlaceMap {
    let settled = use_state_eq(|| map);
    let setter = settled.setter();
    use_effect_with(map, move |&map| {
        let timer = Timeout::new(SETTLING_MS, move || setter.set(map));
        move || drop(timer)
    });
    *settled
}
