//! A text field with a list of matches, as in the ARIA pattern of a combobox with manual selection.

use gloo::utils::{document, window};
use web_sys::{ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use super::controls::input_of;
use super::focus::keep_focus;

#[derive(Clone, PartialEq)]
pub struct Match {
    pub label: String,
    pub details: String,
}

#[derive(Properties, PartialEq)]
pub struct Props {
    pub id: &'static str,
    pub label: &'static str,
    pub value: String,
    pub hint: String,
    /// What the list is called.
    pub list_label: &'static str,
    pub is_open: bool,
    pub matches: Vec<Match>,
    /// Under the matches, or alone while there are none.
    pub note: Option<&'static str>,
    pub on_focus: Callback<FocusEvent>,
    pub on_input: Callback<String>,
    pub on_open: Callback<bool>,
    /// By its place among the matches. Enter with none highlighted gives 0, even if they are yet to come.
    pub on_choose: Callback<usize>,
}

#[component]
pub fn Combobox(props: &Props) -> Html {
    let (id, is_open) = (props.id, props.is_open);
    let count = if is_open { props.matches.len() } else { 0 };
    let pointed = use_state_eq(|| None::<usize>);
    let highlighted = pointed.filter(|&index| index < count);
    let option_id = move |index: usize| format!("{id}-{index}");
    let forget = pointed.setter();
    use_effect_with((props.value.clone(), is_open), move |_| forget.set(None));
    use_effect_with(highlighted, move |highlighted| {
        highlighted.map(option_id).iter().for_each(|id| bring_into_view(id))
    });

    let (on_open, on_choose) = (props.on_open.clone(), props.on_choose.clone());
    let onkeydown = move |event: KeyboardEvent| {
        match event.key().as_str() {
            // The keys are then the input method's.
            _ if event.is_composing() => return,
            "ArrowDown" | "ArrowUp" | "Enter" if !is_open => on_open.emit(true),
            "ArrowDown" if count > 0 => pointed.set(Some(highlighted.map_or(0, |index| (index + 1) % count))),
            "ArrowUp" if count > 0 => pointed.set(Some((highlighted.unwrap_or(0) + count - 1) % count)),
            "Enter" => on_choose.emit(highlighted.unwrap_or(0)),
            "Escape" if is_open => on_open.emit(false),
            _ => return,
        }
        event.prevent_default();
    };
    let option = |(index, found): (usize, &Match)| {
        let onclick = props.on_choose.reform(move |_: MouseEvent| {
            put_screen_keyboard_away();
            index
        });
        html! {
            <li id={option_id(index)} role="option" aria-selected={(highlighted == Some(index)).to_string()} {onclick}>
                {&found.label}{" "}<span class="muted">{&found.details}</span>
            </li>
        }
    };
    let list_id = format!("{id}-list");
    html! {
        <div class="combobox">
            <label class="field">
                <span>{props.label}</span>
                <input {id} type="text" role="combobox" aria-autocomplete="list" aria-expanded={(count > 0).to_string()}
                    aria-controls={list_id.clone()} aria-activedescendant={highlighted.map(option_id)}
                    value={props.value.clone()} placeholder={props.hint.clone()} autocomplete="off" autocapitalize="off"
                    autocorrect="off" spellcheck="false" enterkeyhint="search" onfocus={&props.on_focus} {onkeydown}
                    oninput={props.on_input.reform(|event: InputEvent| input_of(&event).value())}
                    onblur={props.on_open.reform(|_| false)} />
            </label>
            // A press here must not take the focus, or the list would close before the click.
            <div class="matches" hidden={!is_open || (count == 0 && props.note.is_none())} onmousedown={|event: MouseEvent| event.prevent_default()}>
                <ul id={list_id} role="listbox" aria-label={props.list_label} hidden={count == 0} class={highlighted.is_none().then_some("takes-first")}>
                    {for props.matches.iter().take(count).enumerate().map(option)}
                </ul>
                {for props.note.map(|note| html! { <p class="muted">{note}</p> })}
            </div>
        </div>
    }
}

fn bring_into_view(id: &str) {
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    if let Some(element) = document().get_element_by_id(id) {
        element.scroll_into_view_with_scroll_into_view_options(&options);
    }
}

/// It would cover what the choice brings.
fn put_screen_keyboard_away() {
    if window().match_media("(pointer: coarse)").ok().flatten().is_some_and(|query| query.matches()) {
        keep_focus();
    }
}
