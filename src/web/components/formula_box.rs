//! The user's own equations.

use yew::prelude::*;

use crate::screen::FormulaHelp;
use crate::state::Field;
use crate::web::store::Store;
use crate::web::widgets::field;

/// A field for each formula, and an empty one after the last.
pub fn formula_box(store: &Store, help: &FormulaHelp) -> Html {
    let settings = &store.state.project.choices.method.settings;
    let mut formulas: Vec<&str> =
        [&settings.formula].into_iter().chain(&settings.more_formulas).map(String::as_str).collect();
    if formulas.last().is_some_and(|last| !last.is_empty()) {
        formulas.push("");
    }
    let formula = |(place, text): (usize, &str)| {
        let (label, hint) = match place {
            0 => ("Formula".to_owned(), "K = a + b*s^c + d*RH"),
            _ => (format!("Formula {}", place + 1), "Another, to compare"),
        };
        html! {
            <div key={place}>
                {field(&label, text, hint, store.typing(Field::Formula(place)))}
                <div aria-live="polite">
                    if let Some([before, mistake, after, message]) = help.mistakes.get(&place) {
                        <p class="warning"><code>{before}<mark>{mistake}</mark>{after}</code><br />{message}</p>
                    }
                </div>
            </div>
        }
    };
    html! {
        <div class="formula">
            <div>{for formulas.into_iter().enumerate().map(formula)}</div>
            <p class="muted">
                {"Begin with K = or H =. Other small letters are coefficients to fit. You can use + − * / ^, sqrt, exp, ln, \
                  log10, sin, cos, tan, abs, pi, and:"}
            </p>
            <dl class="muted">
                {for help.variables.iter().map(|(name, meaning)| html! { <><dt><code>{name}</code></dt><dd>{meaning}</dd></> })}
            </dl>
        </div>
    }
}
