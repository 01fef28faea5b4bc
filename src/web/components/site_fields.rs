//! The name and position of the station in view.

use yew::prelude::*;

use super::place_field::PlaceField;
use crate::atlas::Position;
use crate::project::{SitePart, TypedSite};
use crate::screen::Summary;
use crate::state::{Action, Field};
use crate::web::services::loaded_towns;
use crate::web::store::Store;
use crate::web::widgets::{button, field, keeping_focus};

pub fn site_fields(store: &Store) -> Html {
    let (project, summary) = (&store.state.project, store.screen.summary());
    let (shown, site) = (project.choices.shown, &project.station().site);
    let part = |label: &str, part: SitePart| {
        field(label, site.part(part), summary.site_hints.part(part), store.typing(Field::Site(shown, part)))
    };
    let mistake = project.choices.method.read_options(project.station()).typed_longitude().err();
    let take = keeping_focus(store.on(Action::TakeLastPlace));
    html! {
        <div id="site" class="site holds-focus" tabindex="-1">
            if let Some(place) = &store.state.last_place {
                <div class="warning question" role="status">
                    <p>{"This is a new project. Is it for the same place as the last?"}</p>
                    <div class="row">{button("Use the last place", take)}<span class="muted">{in_brief(place)}</span></div>
                </div>
            }
            <PlaceField />
            <div class="row fields">
                <div class="field latitude">{part("Latitude", SitePart::Latitude)}</div>
                {part("Longitude", SitePart::Longitude)}
                {part("Elevation, m", SitePart::Elevation)}
            </div>
            if project.is_only_example() && !project.has_several_stations() && !project.typed_place().is_blank() {
                <p class="warning">{"The results are still from the example's table. This place will go with the table that you paste."}</p>
            }
            if let Some(mistake) = mistake { <p class="warning" role="alert">{mistake.to_string()}</p> }
            {echo(site, &summary)}
        </div>
    }
}

/// How the position was understood. It is told with a town and its country, which shows up a wrong one.
fn echo(site: &TypedSite, summary: &Summary) -> Html {
    let towns = loaded_towns();
    let whereabouts = || {
        let known = summary.site.as_ref()?;
        towns?.whereabouts(Position { latitude: known.latitude?, longitude: known.longitude? })
    };
    let text = match towns.and_then(|towns| site.town_at_position(towns)) {
        Some(town) => format!("{town}: {}", town.position),
        None if summary.position.is_empty() => return Html::default(),
        None => summary.position.clone() + &whereabouts().map(|words| format!(", {words}")).unwrap_or_default(),
    };
    html! { <p class="muted echo">{text}</p> }
}

/// Such as "Yola · latitude 9.2 · elevation 186".
fn in_brief(place: &TypedSite) -> String {
    let parts = [
        ("", &place.name),
        ("latitude ", &place.latitude),
        ("longitude ", &place.longitude),
        ("elevation ", &place.elevation),
    ];
    let typed = parts.into_iter().filter(|part| !part.1.trim().is_empty());
    typed.map(|(label, text)| format!("{label}{text}")).collect::<Vec<_>>().join(" · ")
}
