//! Moving about a table of text fields, and the keys that a phone's keypad lacks.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, EventInit, HtmlInputElement};

pub fn focused_cell() -> Option<HtmlInputElement> {
    document().active_element().filter(|element| element.matches("td input") == Ok(true))?.dyn_into().ok()
}

/// Down a column, and from its foot to the head of the next.
pub fn focus_next_cell(input: &HtmlInputElement) -> Option<()> {
    let cell = input.closest("td").ok()??;
    let column = std::iter::successors(Some(cell.clone()), Element::previous_element_sibling).count();
    let row = cell.parent_element()?;
    let (row, column) = match row.next_element_sibling() {
        Some(below) => (below, column),
        None => (row.parent_element()?.first_element_child()?, column + 1),
    };
    let next: HtmlInputElement = row.query_selector(&format!("td:nth-child({column}) input")).ok()??.unchecked_into();
    next.select();
    next.focus().ok()
}

/// As if the user had typed the change.
pub fn flip_sign(input: &HtmlInputElement) -> Option<()> {
    let text = input.value();
    input.set_value(&text.strip_prefix(['-', '−']).map_or_else(|| format!("-{text}"), str::to_owned));
    let bubbling = EventInit::new();
    bubbling.set_bubbles(true);
    input.dispatch_event(&Event::new_with_event_init_dict("input", &bubbling).ok()?).ok().map(drop)
}

/// Has a cell report what is being typed in it, as if the user had left it. The focus stays.
pub fn finish_typing() {
    if let (Some(focused), Ok(blur)) = (document().active_element(), Event::new("blur")) {
        _ = focused.dispatch_event(&blur);
    }
}
