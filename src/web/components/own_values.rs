//! Coefficients that the user types, as from a paper about a nearby site.

use yew::prelude::*;

use crate::model::Form;
use crate::project::EquationSource;
use crate::state::Setting;
use crate::study::Network;
use crate::text::quoted;
use crate::web::store::use_store;
use crate::web::widgets::{button, equation, field, select};

#[component]
pub fn OwnValues() -> Html {
    let store = use_store();
    let options =
        use_memo((), |()| Network::forms().map(|form| (form.id.to_owned(), form.name.to_owned())).collect::<Vec<_>>());
    let (form_id, texts) = (use_state(|| options[0].0.clone()), use_state(|| vec![String::new(); 8]));
    let problem = use_state(String::new);
    let Some(formula) = Form::with_id(&form_id).and_then(Form::formula) else { return Html::default() };

    let coefficient = |(index, name): (usize, &String)| {
        let texts = texts.clone();
        let typed = texts[index].clone();
        let on_input = Callback::from(move |text| {
            let mut changed = (*texts).clone();
            changed[index] = text;
            texts.set(changed);
        });
        field(&format!("Coefficient {name}"), &typed, "", on_input)
    };
    let numbers: Vec<String> = texts
        .iter()
        .take(formula.coefficients.len())
        .map(|text| text.trim().replace(',', ".").replace('−', "-"))
        .collect();
    let is_number = |text: &str| text.parse::<f64>().is_ok_and(|value| value.abs() < 1e12);
    let slip = formula.coefficients.iter().zip(&numbers).find(|(_, text)| !is_number(text));
    let slip = slip.map(|(name, text)| {
        if text.is_empty() {
            format!("Give a value for {name}.")
        } else {
            format!("{name} is {}, which is not a number.", quoted(text))
        }
    });
    let id = format!("{}@{}", *form_id, numbers.join(","));
    let mut ids = store.state.project.station().typed_equations().to_vec();
    ids.retain(|earlier| *earlier != id);
    ids.push(id);
    let (add, report) = (store.on(Setting::Equation(Some(EquationSource::Typed(ids)))), problem.setter());
    let on_add = Callback::from(move |()| {
        report.set(slip.clone().unwrap_or_default());
        if slip.is_none() {
            add.emit(());
        }
    });
    let choose = form_id.setter();
    html! {
        <>
            {select("Equation", true, (*options).clone(), &form_id, Callback::from(move |id| choose.set(id)))}
            {for formula.lines().iter().map(|line| equation(line))}
            <div class="row fields">{for formula.coefficients.iter().enumerate().map(coefficient)}{button("Add", on_add)}</div>
            if !problem.is_empty() { <p class="warning" role="alert">{&*problem}</p> }
        </>
    }
}
