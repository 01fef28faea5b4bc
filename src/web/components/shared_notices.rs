//! What is to be said of the stations. What several share is told once, and answered once.

use yew::prelude::*;

use super::as_read::{question, start_pointing};
use crate::notice::Shared;
use crate::screen::{SharedNotice, Told};
use crate::state::{Action, StationsChange};
use crate::text::{counted, listed};
use crate::web::store::Store;
use crate::web::widgets::{both, button};

/// More names than this would bury the text, and go under it. More wordings of one kind are folded under the first.
const FEW: usize = 3;

pub fn shared_notices(store: &Store, notices: &[SharedNotice]) -> Html {
    // The screen may be of a longer list than the project has now.
    let count = store.state.project.choices.stations.len();
    let current = notices.iter().filter(|shared| shared.stations().iter().all(|&station| station < count));
    let (warnings, notes): (Vec<_>, Vec<_>) = current.partition(|shared| shared.is_warning());
    html! {
        <div class="outcome holds-focus" tabindex="-1" aria-live="polite">
            {for warnings.into_iter().map(|shared| kind(store, shared))}
            if !notes.is_empty() {
                <details class="muted">
                    <summary>{counted(notes.len(), "note")}</summary>
                    {for notes.into_iter().map(|shared| kind(store, shared))}
                </details>
            }
        </div>
    }
}

fn kind(store: &Store, shared: &SharedNotice) -> Html {
    let alone = |own: &Shared<Told>| wording(store, own, &own.stations);
    let [first, others @ ..] = &shared.wordings[..] else { return Html::default() };
    if others.len() < FEW && (others.is_empty() || first.said.answers.is_empty() || !shared.has_same_answers()) {
        return shared.wordings.iter().map(alone).collect();
    }
    let stations = shared.stations();
    let is_answered_together = shared.has_same_answers() && !first.said.answers.is_empty();
    let unanswered = |own: &Shared<Told>| {
        alone(&Shared { said: Told { answers: Vec::new(), ..own.said.clone() }, stations: own.stations.clone() })
    };
    let summary = match (is_answered_together, stations.len()) {
        (true, count) => format!("Your answer is for {}. See the other questions", counted(count, "station")),
        (false, count) => format!("{} more of this kind, at {} in all", others.len(), counted(count, "station")),
    };
    html! {
        <div class="alike">
            {wording(store, first, if is_answered_together { &stations } else { &first.stations })}
            <details>
                <summary class="muted">{summary}</summary>
                {for others.iter().map(|own| if is_answered_together { unanswered(own) } else { alone(own) })}
            </details>
        </div>
    }
}

/// An answer goes to the stations `answered`.
fn wording(store: &Store, own: &Shared<Told>, answered: &[usize]) -> Html {
    let project = &store.state.project;
    let (names, is_many) =
        (listed(own.stations.iter().map(|&station| project.label(station))), own.stations.len() > FEW);
    let lead = if is_many { counted(own.stations.len(), "station") } else { names.clone() };
    let told = Told { notice: own.said.notice.clone().at_station(&lead), ..own.said.clone() };
    let stations = answered.to_vec();
    let on_answer = store.act(move |choice| StationsChange::Answer { stations: stations.clone(), choice });
    let offer = |&station: &usize| {
        let label = format!("Point at the cells of {}", project.label(station));
        html! { <p>{button(&label, both(store.on(Action::Show(station)), start_pointing(store)))}</p> }
    };
    html! {
        <>
            {question(&told, on_answer)}
            if is_many { <p class="muted scrolling names" tabindex="0">{names}</p> }
            if told.offers_pointing { {for own.stations.first().map(offer)} }
        </>
    }
}
