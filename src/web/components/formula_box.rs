//! The user's own equation.

use yew::prelude::*;

use crate::state::Field;
use crate::web::store::use_store;
use crate::web::widgets::field;

#[component]
pub fn FormulaBox() -> Html {
    let store = use_store();
    let screen = store.screen.calculator();
    let (help, formula) = (&screen.picker.formula, &store.state.project.choices.method.settings.formula);
    let on_input = store.typing(Field::Formula);
    html! {
        <div class="formula">
            {field("Formula", formula, "K = a + b*s^c + d*RH", on_input)}
            <div aria-live="polite">
                if let Some([before, mistake, after, message]) = &help.mistake {
                    <p class="warning"><code>{before}<mark>{mistake}</mark>{after}</code><br />{message}</p>
                }
            </div>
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
