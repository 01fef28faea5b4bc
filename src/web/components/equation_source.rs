//! Where the station takes its equation from: its own measurements, another station, the pool, or typed values.

use yew::prelude::*;

use super::own_values::OwnValues;
use crate::project::{EquationSource, Project};
use crate::screen::Pick;
use crate::state::Setting;
use crate::web::store::Store;
use crate::web::widgets::{by_index, link, select};

/// For the heading of the folded card; `None` if it takes none from elsewhere.
pub fn equation_in_brief(project: &Project) -> Option<String> {
    match project.station().equation.as_ref()? {
        EquationSource::Station { lender, .. } => Some(format!("with an equation from {}", project.label(*lender))),
        EquationSource::Pool => Some("with the pooled equation".to_owned()),
        EquationSource::Typed(ids) if ids.is_empty() => None,
        EquationSource::Typed(_) => Some("with typed values".to_owned()),
    }
}

pub fn equation_source(store: &Store) -> Html {
    let project = &store.state.project;
    let mut sources = vec![(None, "This station".to_owned())];
    for lender in (0..project.choices.stations.len()).filter(|&other| other != project.choices.shown) {
        sources.push((Some(EquationSource::Station { lender, model: None }), project.label(lender)));
    }
    if project.has_several_stations() || project.station().equation == Some(EquationSource::Pool) {
        sources.push((Some(EquationSource::Pool), "The other stations, pooled".to_owned()));
    }
    sources.push((Some(EquationSource::Typed(Vec::new())), "Typed values".to_owned()));

    let in_use = project.station().equation.clone().map(|source| match source {
        EquationSource::Station { lender, .. } => EquationSource::Station { lender, model: None },
        EquationSource::Pool => EquationSource::Pool,
        EquationSource::Typed(_) => EquationSource::Typed(Vec::new()),
    });
    let chosen = sources.iter().position(|source| source.0 == in_use).unwrap_or_default();
    let (sources, labels): (Vec<_>, Vec<String>) = sources.into_iter().unzip();
    let labels: Vec<&str> = labels.iter().map(String::as_str).collect();
    let take = store.act(move |place: usize| Setting::Equation(sources[place].clone()));
    html! {
        <div class="equation-source">
            {by_index("Take the equation from", true, &labels, chosen, take)}
            {for project.station().equation.iter().map(|source| details(store, source))}
        </div>
    }
}

fn details(store: &Store, source: &EquationSource) -> Html {
    let screen = store.screen.calculator();
    match source {
        &EquationSource::Station { lender, ref model } => {
            let options = [vec![(String::new(), "Automatic".to_owned())], screen.lendable.clone()].concat();
            let choose = store.act(move |id: String| {
                Setting::Equation(Some(EquationSource::Station { lender, model: (!id.is_empty()).then_some(id) }))
            });
            select("Which of its models", true, options, model.as_deref().unwrap_or_default(), choose)
        }
        EquationSource::Pool => {
            html! { <p class="muted">{"This pools the model that is fitted under Stations. Until you choose one there, it can change as stations are added."}</p> }
        }
        EquationSource::Typed(ids) => {
            let typed = |pick: &Pick| {
                let rest = ids.iter().filter(|&id| *id != pick.id).cloned().collect();
                html! {
                    <li class="row">
                        <span>{&pick.name} if let Some(lack) = &pick.lack { <span class="muted">{" · "}{lack}</span> }</span>
                        {link("Remove", store.on(Setting::Equation(Some(EquationSource::Typed(rest)))))}
                    </li>
                }
            };
            html! { <><ul class="files">{for screen.picker.typed.iter().map(typed)}</ul><OwnValues /></> }
        }
    }
}
