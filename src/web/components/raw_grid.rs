//! A page of a table's raw cells, in which a range is selected by mouse, touch or keyboard.

use gloo::utils::document;
use web_sys::{Element, ScrollIntoViewOptions, ScrollLogicalPosition};
use yew::prelude::*;

use crate::screen::Pointing;
use crate::state::{Selecting, Selection};
use crate::table::{Area, CellRange, Content, column_letters};
use crate::web::widgets::filtered;

/// Those of `--series-0` and so on.
const COLOURS: usize = 6;
pub const GRID_ID: &str = "raw-cells";

#[derive(Properties, PartialEq)]
pub struct Props {
    pub pointing: Pointing,
    pub selection: Selection,
    pub on_select: Callback<Selecting>,
    /// Enter is pressed.
    pub on_done: Callback<()>,
}

#[component]
pub fn RawGrid(Props { pointing, selection, on_select, on_done }: &Props) -> Html {
    // A mouse selects as it goes down, and drags. Any other press selects when it proves to be a tap and no scroll.
    let is_mouse = use_mut_ref(|| false);
    let onpointerdown = {
        let is_mouse = is_mouse.clone();
        filtered(on_select, move |event: PointerEvent| {
            is_mouse.replace(event.pointer_type() == "mouse");
            if !*is_mouse.borrow() || event.button() != 0 {
                return None;
            }
            let cells = cells_under(&event)?;
            Some(if event.shift_key() { Selecting::Extend(cells) } else { Selecting::Start(cells) })
        })
    };
    let onpointerover = {
        let is_mouse = is_mouse.clone();
        let is_cell = |area: Area| area.is_one_row() && area.is_one_column();
        let began_on_cell = selection.ends.map(|ends| is_cell(ends.first));
        filtered(on_select, move |event: PointerEvent| {
            let is_dragged = *is_mouse.borrow() && event.buttons() == 1;
            // A drag over cells may overshoot onto their letters or numbers.
            cells_under(&event)
                .filter(|&cells| is_dragged && Some(is_cell(cells)) == began_on_cell)
                .map(Selecting::Extend)
        })
    };
    let onclick = filtered(
        on_select,
        move |event: MouseEvent| {
            if is_mouse.take() { None } else { cells_under(&event).map(Selecting::Tap) }
        },
    );
    let (corner, on_done) = (Area::cell(pointing.line_count, pointing.column_count.saturating_sub(1)), on_done.clone());
    let onkeydown = filtered(on_select, move |event: KeyboardEvent| {
        let selecting = moved_by(&event, corner);
        if selecting.is_some() || event.key() == "Enter" {
            event.prevent_default();
        }
        if event.key() == "Enter" {
            on_done.emit(());
        }
        selecting
    });

    let columns = pointing.left..pointing.left + pointing.lines.first().map_or(0, Vec::len);
    let in_view = Area::cell(pointing.top, columns.start)
        .to(Area::cell(pointing.top + pointing.lines.len().saturating_sub(1), columns.end.saturating_sub(1)));
    let cursor = selection.cursor().filter(|&cursor| in_view.contains(cursor));
    let marks = Marks::within(in_view, &pointing.shown.ranges);
    let letter = |column: usize| {
        let letters = column_letters(column);
        html! { <th role="columnheader" data-cells={format!("{letters}:{letters}")}>{letters}</th> }
    };
    let row = |(line, texts): (usize, &Vec<String>)| {
        let cell = |(column, text): (usize, &String)| {
            let own = Area::cell(line, column);
            let is_selected = selection.area().is_some_and(|area| area.contains(own));
            let class = classes!(marks.colour(own), (cursor == Some(own)).then_some("cursor"));
            html! {
                <td role="gridcell" id={cell_id(own)} data-cells={own.to_string()} {class} aria-selected={is_selected.to_string()}>
                    {for marks.names(own).map(|name| html! { <b>{name}{" "}</b> })}<span>{text}</span>
                </td>
            }
        };
        html! { <tr role="row"><th role="rowheader" data-cells={format!("{line}:{line}")}>{line}</th>{for columns.clone().zip(texts).map(cell)}</tr> }
    };
    html! {
        <div id={GRID_ID} class="raw" role="grid" tabindex="0" aria-label="Cells of the table" aria-multiselectable="true"
            aria-activedescendant={cursor.map(cell_id)} {onpointerdown} {onpointerover} {onclick} {onkeydown}>
            <table role="presentation">
                <thead><tr role="row"><th role="columnheader"><span class="unseen">{"Row"}</span></th>{for columns.clone().map(letter)}</tr></thead>
                <tbody>{for (pointing.top..).zip(&pointing.lines).map(row)}</tbody>
            </table>
        </div>
    }
}

fn cell_id(cell: Area) -> String {
    format!("cell-{cell}")
}

/// Returns whether the cell is on the page in view.
pub fn scroll_to_cell(cell: Area) -> bool {
    let Some(element) = document().get_element_by_id(&cell_id(cell)) else { return false };
    let options = ScrollIntoViewOptions::new();
    options.set_block(ScrollLogicalPosition::Nearest);
    options.set_inline(ScrollLogicalPosition::Nearest);
    element.scroll_into_view_with_scroll_into_view_options(&options);
    true
}

/// A cell, or the whole column or row of a letter or a number.
fn cells_under(event: &Event) -> Option<Area> {
    event.target_dyn_into::<Element>()?.closest("[data-cells]").ok()??.get_attribute("data-cells")?.parse().ok()
}

/// With Ctrl or Command, an arrow goes to the table's edge.
fn moved_by(event: &KeyboardEvent, corner: Area) -> Option<Selecting> {
    let step = if event.ctrl_key() || event.meta_key() { Area::END as isize } else { 1 };
    let (lines, columns) = match event.key().as_str() {
        "ArrowUp" => (-step, 0),
        "ArrowDown" => (step, 0),
        "ArrowLeft" => (0, -step),
        "ArrowRight" => (0, step),
        _ => return None,
    };
    Some(Selecting::Move { lines, columns, extends: event.shift_key(), corner })
}

pub fn colour_of(range: usize) -> String {
    format!("series-{}", range % COLOURS)
}

/// The ranges that are in view. Labels and ignored cells come first, since they win a cell that values share.
struct Marks(Vec<Mark>);

struct Mark {
    /// In the list of ranges.
    place: usize,
    cells: Area,
    content: Content,
    /// The first of its cells that is in view, which bears its name.
    named_cell: Area,
}

impl Marks {
    fn within(in_view: Area, ranges: &[CellRange]) -> Self {
        let (mut labels, mut values) = (Vec::new(), Vec::new());
        for (place, range) in ranges.iter().enumerate().filter(|(_, range)| range.cells.overlaps(in_view)) {
            let Ok(content) = Content::parse(&range.meaning) else { continue };
            let named_cell = Area::cell(range.cells.top.max(in_view.top), range.cells.left.max(in_view.left));
            let list = if content.is_values() { &mut values } else { &mut labels };
            list.push(Mark { place, cells: range.cells, content, named_cell });
        }
        labels.extend(values);
        Self(labels)
    }

    fn colour(&self, cell: Area) -> Option<String> {
        self.0.iter().find(|mark| mark.cells.contains(cell)).map(|mark| format!("marked {}", colour_of(mark.place)))
    }

    fn names(&self, cell: Area) -> impl Iterator<Item = &'static str> {
        self.0.iter().filter(move |mark| mark.named_cell == cell).map(|mark| mark.content.label())
    }
}
