//! A table's cell, with a spreadsheet's keys. What is typed in it is never overwritten, and is reported when the user
//! leaves it, or it or the page goes away.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::state::Message;
use crate::table::is_block;
use crate::web::services::{focus_next_cell, take_paste};
use crate::web::store::{Store, use_reset};
use crate::web::widgets::filtered;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub text: AttrValue,
    pub on_change: Callback<String>,
    /// Takes a block of cells that is pasted into it, in place of `on_change`.
    #[prop_or_default]
    pub on_block: Option<Callback<String>>,
    /// Brings up a phone's numeric keypad.
    #[prop_or(true)]
    pub is_number: bool,
    /// Reports each keystroke, where that is cheap and moves nothing.
    #[prop_or_default]
    pub is_eager: bool,
    #[prop_or_default]
    pub is_flagged: bool,
}

#[component]
pub fn CellInput(props: &Props) -> Html {
    let node = use_node_ref();
    // Typed and not yet reported. The style hides the row's flags' links meanwhile, so that Tab does not land on one
    // that the edit will remove.
    let (unreported, is_edited) = (use_mut_ref(|| None::<String>), use_state_eq(|| false));
    let report = {
        let (unreported, is_edited, on_change) = (unreported.clone(), is_edited.setter(), props.on_change.clone());
        Callback::from(move |()| {
            if let Some(text) = unreported.take() {
                on_change.emit(text);
                is_edited.set(false);
            }
        })
    };
    use_report_on_removal(&report);

    let (field, text, typed) = (node.clone(), props.text.clone(), unreported.clone());
    let show = move |even_if_focused: bool| {
        if let Some(input) = field.cast::<HtmlInputElement>().filter(|_| typed.borrow().is_none())
            && (even_if_focused || input.matches(":focus") == Ok(false))
            && input.value().trim() != text.trim()
        {
            input.set_value(&text);
        }
    };
    let show_new = show.clone();
    use_effect_with(props.text.clone(), move |_| show_new(true));
    use_reset(move || show(false));

    let oninput = {
        let (unreported, is_edited, report) = (unreported.clone(), is_edited.setter(), report.clone());
        let is_eager = props.is_eager;
        move |event: InputEvent| {
            unreported.replace(Some(event.target_unchecked_into::<HtmlInputElement>().value()));
            if is_eager { report.emit(()) } else { is_edited.set(true) }
        }
    };
    let (typed, edited) = (unreported.clone(), is_edited.setter());
    let onpaste = filtered(props.on_block.as_ref().unwrap_or(&props.on_change), move |event: Event| {
        let block = take_paste(&event, Callback::noop()).filter(|text| is_block(text))?;
        event.prevent_default();
        // The block takes the place of what was being typed.
        typed.take();
        edited.set(false);
        Some(block)
    });
    let (edited, text) = (is_edited.setter(), props.text.clone());
    let onkeydown = move |event: KeyboardEvent| {
        let input: HtmlInputElement = event.target_unchecked_into();
        match event.key().as_str() {
            "Enter" => _ = focus_next_cell(&input),
            // Only a second one closes the dialog.
            "Escape" if unreported.take().is_some() => {
                event.prevent_default();
                input.set_value(&text);
                edited.set(false);
            }
            _ => {}
        }
    };
    html! {
        <input type="text" ref={node} class={is_edited.then_some("edited")} aria-label={&props.label} aria-invalid={props.is_flagged.then_some("true")} autocomplete="off"
            inputmode={props.is_number.then_some("decimal")} enterkeyhint="next" spellcheck="false" {oninput} {onkeydown} {onpaste}
            onchange={report.reform(|_| ())} onblur={report.reform(|_| ())} />
    }
}

/// Why the last block was not taken.
pub fn not_pasted(store: &Store) -> Option<Html> {
    let Some(Message::NotPasted(reason)) = &store.state.message else { return None };
    Some(html! { <p class="warning" role="alert">{reason}</p> })
}

/// A cell that is removed is never left in the usual way.
#[hook]
fn use_report_on_removal(report: &Callback<()>) {
    let latest = use_mut_ref(Callback::noop);
    latest.replace(report.clone());
    use_effect_with((), move |()| move || latest.borrow().emit(()));
}
