//! Buttons and fields, each with its label.

use web_sys::{HtmlInputElement, HtmlTextAreaElement};
use yew::prelude::*;

pub fn button(label: &str, on_press: Callback<()>) -> Html {
    html! { <button type="button" onclick={on_press.reform(|_| ())}>{label}</button> }
}

/// A button that sits in a sentence.
pub fn link(label: &str, on_press: Callback<()>) -> Html {
    html! { <button type="button" class="link" onclick={on_press.reform(|_| ())}>{label}</button> }
}

/// A link that shows or hides what follows it.
pub fn opener(label: &str, is_open: bool, on_press: Callback<()>) -> Html {
    html! { <button type="button" class="link" aria-expanded={is_open.to_string()} onclick={on_press.reform(|_| ())}>{label}</button> }
}

/// Passes on only the events that `pick` makes something of.
pub fn filtered<E: 'static, T: 'static>(
    callback: &Callback<T>,
    pick: impl Fn(E) -> Option<T> + 'static,
) -> Callback<E> {
    let callback = callback.filter_reform(pick);
    Callback::from(move |event| _ = callback.emit(event))
}

pub fn both(first: Callback<()>, second: Callback<()>) -> Callback<()> {
    Callback::from(move |()| {
        first.emit(());
        second.emit(());
    })
}

pub fn input_of(event: &Event) -> HtmlInputElement {
    event.target_unchecked_into()
}

pub fn field(label: &str, value: &str, hint: &str, on_input: Callback<String>) -> Html {
    text_field(label, value, hint, None, on_input)
}

/// For a number that is never below 0, since a phone's keypad may have no minus.
pub fn number_field(label: &str, value: &str, hint: &str, on_input: Callback<String>) -> Html {
    html! { <span class="number">{text_field(label, value, hint, Some("decimal"), on_input)}</span> }
}

fn text_field(label: &str, value: &str, hint: &str, keypad: Option<&'static str>, on_input: Callback<String>) -> Html {
    html! {
        <label class="field">
            <span>{label}</span>
            <input type="text" inputmode={keypad} value={value.to_owned()} placeholder={hint.to_owned()} autocomplete="off" autocapitalize="off"
                spellcheck="false" oninput={on_input.reform(|event: InputEvent| input_of(&event).value())} />
        </label>
    }
}

pub fn text_area(label: &str, value: &str, hint: &str, on_input: Callback<String>, on_paste: Callback<Event>) -> Html {
    let oninput = on_input.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <textarea aria-label={label.to_owned()} value={value.to_owned()} placeholder={hint.to_owned()} wrap="off" rows="5"
            spellcheck="false" autocapitalize="off" {oninput} onpaste={on_paste} />
    }
}

pub fn checkbox(label: &str, is_checked: bool, is_enabled: bool, on_change: Callback<bool>) -> Html {
    html! {
        <label class="check">
            <input type="checkbox" checked={is_checked} disabled={!is_enabled}
                onchange={on_change.reform(|event: Event| input_of(&event).checked())} />
            <span>{label}</span>
        </label>
    }
}

/// `range` is least, most and step.
pub fn slider(label: &str, shown: &str, value: f64, range: [f64; 3], on_input: Callback<f64>) -> Html {
    let [min, max, step] = range.map(|number| number.to_string());
    html! {
        <label class="slider">
            <span>{label}{" "}<strong aria-hidden="true">{shown}</strong></span>
            <input type="range" {min} {max} {step} value={value.to_string()} aria-valuetext={shown.to_owned()}
                oninput={on_input.reform(|event: InputEvent| input_of(&event).value_as_number())} />
        </label>
    }
}

/// Each tab is its label, whether it is the one in view, and what pressing it does.
pub fn tabs(name: &str, tabs: Vec<(&str, bool, Callback<()>)>) -> Html {
    let tab = |(label, is_current, on_press): (&str, bool, Callback<()>)| {
        html! { <button type="button" aria-pressed={is_current.to_string()} onclick={on_press.reform(|_| ())}>{label}</button> }
    };
    html! { <div class="tabs" role="group" aria-label={name.to_owned()}>{for tabs.into_iter().map(tab)}</div> }
}

pub fn pager(wanted: usize, pages: usize, on_turn: Callback<usize>) -> Html {
    let page = wanted.min(pages.saturating_sub(1));
    let turn = |label: &str, to: usize| button(label, on_turn.reform(move |()| to));
    let onchange = on_turn.reform(|event: Event| (input_of(&event).value_as_number() as usize).saturating_sub(1));
    html! {
        if pages > 1 {
            <div class="row pager">
                {turn("Previous", page.saturating_sub(1))}
                <label>{"Page "}<input type="number" min="1" max={pages.to_string()} value={(page + 1).to_string()} {onchange} /></label>
                <span>{format!("of {pages}")}</span>
                {turn("Next", (page + 1).min(pages - 1))}
            </div>
        }
    }
}
