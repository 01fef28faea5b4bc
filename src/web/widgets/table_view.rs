//! A table of results.

use yew::prelude::*;

use crate::present::{Heading, Row, Table};

type CellOf<'a> = &'a dyn Fn(&Row) -> Html;

/// What a table can do beyond being read.
#[derive(Default)]
pub struct TableExtras<'a> {
    /// The field that it is sorted by, whether that descends, and what to do when a heading is pressed.
    pub sorting: Option<(&'a str, bool, Callback<String>)>,
    /// Takes the place of the first cell's text.
    pub first_cell: Option<CellOf<'a>>,
    /// The card's own heading says what it is.
    pub hides_caption: bool,
    /// Each cell carries its heading, for a style that stacks them on a narrow screen.
    pub labels_cells: bool,
}

pub fn plain_table(shown: &Table) -> Html {
    table(shown, &TableExtras::default())
}

pub fn table(table: &Table, extras: &TableExtras) -> Html {
    let classes: Vec<Option<&'static str>> =
        (0..table.headings.len()).map(|column| table.is_text(column).then_some("text")).collect();
    let heading = |(heading, &class): (&Heading, &Option<&'static str>)| {
        // Left to wrap, a model's name would make the whole row of headings tall.
        let class = classes!(class, (heading.label.len() > 24).then_some("long"));
        let Some((field, is_descending, on_sort)) = &extras.sorting else {
            return html! { <th scope="col" {class}>{&heading.label}</th> };
        };
        let order = (heading.field == *field).then_some(if *is_descending { "descending" } else { "ascending" });
        let pressed = heading.field.clone();
        html! {
            <th scope="col" {class} aria-sort={order}>
                <button type="button" title={heading.help.clone()} onclick={on_sort.reform(move |_| pressed.clone())}>{&heading.label}</button>
            </th>
        }
    };
    let row = |row: &Row| {
        let first = extras.first_cell.map_or_else(|| row.cells[0].shown().into(), |first_cell| first_cell(row));
        let cell = |column: usize| {
            let label = extras.labels_cells.then(|| table.headings[column].label.clone());
            html! { <td class={classes!(classes[column], row.cells[column].is_best().then_some("best"))} data-label={label}>{row.cells[column].shown()}</td> }
        };
        let rest = (1..row.cells.len().min(classes.len())).map(cell);
        html! {
            <tr class={row.badge.replace(' ', "-")}>
                <th scope="row">{first} if !row.badge.is_empty() { {" "}<span class="badge">{&row.badge}</span> }</th>
                {for rest}
            </tr>
        }
    };
    html! {
        <>
            <div class="scroll" tabindex="0">
                <table>
                    <caption class={extras.hides_caption.then_some("unseen")}>{&table.caption}</caption>
                    <thead>
                        <tr>{for table.headings.iter().zip(&classes).map(heading)}</tr>
                    </thead>
                    <tbody>{for table.rows.iter().map(row)}</tbody>
                </table>
            </div>
            if !table.note.is_empty() { <p class="muted">{&table.note}</p> }
        </>
    }
}
