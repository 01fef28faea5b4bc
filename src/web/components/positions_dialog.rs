//! Every station's name and position, as a grid into which a list can be pasted.

use yew::prelude::*;

use super::cell_input::not_pasted;
use super::header::undo_button;
use crate::project::SitePart;
use crate::screen::StationLine;
use crate::state::{Field, Look, Message, StationsChange};
use crate::table::typed_positions;
use crate::web::services::{focus_next_cell, take_paste};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, filtered, input_of, keep_focus, use_modal};

const COLUMNS: [(SitePart, &str); 4] = [
    (SitePart::Name, "Name"),
    (SitePart::Latitude, "Latitude"),
    (SitePart::Longitude, "Longitude"),
    (SitePart::Elevation, "Elevation, m"),
];
const ADVICE: &str = "Paste a list into any cell, with a line for each station: name, latitude, longitude, elevation. A \
                      grey value comes from the station's file.";

#[component]
pub fn PositionsDialog() -> Html {
    let (store, (dialog, close)) = (use_store(), use_modal());
    let (project, screen) = (&store.state.project, store.screen.stations());
    let count = project.choices.stations.len();
    let lines = if screen.list.lines.len() == count { &screen.list.lines[..] } else { &[] };
    let mistake = |station: usize| {
        let mistake = project.choices.method.read_options(&project.choices.stations[station]).site().err()?;
        Some(html! { <p class="warning">{format!("{}: {mistake}", project.label(station))}</p> })
    };
    let removal = match &store.state.message {
        Some(Message::Problem(text)) => Some(html! { <p class="warning">{text}</p> }),
        _ => None,
    };
    let faults: Vec<Html> =
        not_pasted(&store).into_iter().chain(removal).chain((0..count).filter_map(mistake)).collect();
    html! {
        <dialog ref={dialog} class="positions" aria-labelledby="positions" onclose={store.on::<Event>(Look::Positions(false))}>
            <div class="row head"><h2 id="positions">{"Positions"}</h2>{button("Done", close)}{undo_button(&store)}</div>
            <p class="muted">{ADVICE}</p>
            <div class="scroll grid holds-focus" tabindex="-1">
                <table>
                    <caption class="unseen">{"Positions"}</caption>
                    <thead>
                        <tr>
                            {for COLUMNS.map(|(_, label)| html! { <th scope="col">{label}</th> })}
                            <th scope="col">{"Compare"}</th>
                            <th scope="col"><span class="unseen">{"Remove"}</span></th>
                        </tr>
                    </thead>
                    <tbody>{for (0..count).map(|station| row(&store, station, lines.get(station)))}</tbody>
                </table>
            </div>
            <div class="faults" role="status" tabindex={(!faults.is_empty()).then_some("0")}>{for faults}</div>
        </dialog>
    }
}

fn row(store: &Store, station: usize, line: Option<&StationLine>) -> Html {
    let (entry, label) = (&store.state.project.choices.stations[station], store.state.project.label(station));
    let cell = |(part, heading): (SitePart, &str)| {
        let from_file = line.map_or("", |line| line.site_hints.part(part));
        let hint = if part == SitePart::Name { &label } else { from_file }.to_owned();
        let oninput = store.typing(Field::Site(station, part)).reform(|event: InputEvent| input_of(&event).value());
        let paste = store.act(move |text| StationsChange::Positions { at: (station, part), text });
        let onpaste = filtered(&paste, |event: Event| {
            let block = take_paste(&event, Callback::noop()).filter(|text| is_list(text))?;
            event.prevent_default();
            Some(block)
        });
        let onkeydown = |event: KeyboardEvent| {
            if event.key() == "Enter" {
                focus_next_cell(&input_of(&event));
            }
        };
        html! {
            <td>
                <input type="text" aria-label={format!("{heading} of {label}")} value={entry.site.part(part).to_owned()} placeholder={hint}
                    autocomplete="off" autocapitalize="off" spellcheck="false" enterkeyhint="next" {oninput} {onpaste} {onkeydown} />
            </td>
        }
    };
    let compare = store.act(move |event: Event| StationsChange::Compare { station, is_on: input_of(&event).checked() });
    // The next station's button comes under the pointer, so the second click of two is passed over.
    let remove =
        filtered(&store.on(StationsChange::Remove(station)), |event: MouseEvent| (event.detail() < 2).then(keep_focus));
    html! {
        <tr>
            {for COLUMNS.map(cell)}
            <td><input type="checkbox" aria-label={format!("Compare {label}")} checked={!entry.is_left_out} onchange={compare} /></td>
            <td>
                if line.is_some_and(|line| !line.stays) { <button type="button" class="link" aria-label={format!("Remove {label}")} onclick={remove}>{"Remove"}</button> }
            </td>
        </tr>
    }
}

/// Several cells, or one line of a name and a position. `12.05, 8.52` is one latitude with its longitude.
fn is_list(text: &str) -> bool {
    let is_named = |[name, ..]: &[String; 4]| name.contains(char::is_alphabetic) && !name.contains('°');
    text.trim().contains(['\t', '\n'])
        || (text.contains([',', ';']) && typed_positions(text).is_ok_and(|sites| sites.iter().any(is_named)))
}
