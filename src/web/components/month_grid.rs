//! Twelve months to type into, narrow enough for a phone.

use yew::prelude::*;

use super::cell_input::CellInput;
use crate::project::{GRID_COLUMNS, Slot};
use crate::screen::CheckView;
use crate::state::{Action, Edit};
use crate::terms::MONTH_NAMES;
use crate::web::store::Store;
use crate::web::widgets::link;

/// The cells show the project, so that none waits for a screen. Only their faults come from that.
pub fn month_grid(store: &Store, rows: &[Vec<&str>], view: CheckView) -> Html {
    let fault_of = |row: usize, column: usize| {
        let checked = store.screen.check.as_ref()?.rows.iter().find(|checked| checked.index == row)?;
        checked.cells.get(column)?.flag
    };
    let cell = |row: usize, column: usize| {
        let (name, _, unit) = GRID_COLUMNS[column - 1];
        html! {
            <td class={fault_of(row, column).map(|_| "flagged")}>
                <CellInput label={format!("{name} ({unit}), {}", MONTH_NAMES[row])} text={rows[row][column].to_owned()} is_eager=true
                    on_change={write(store, view.slot, row, column)} />
            </td>
        }
    };
    let columns = || 1..=GRID_COLUMNS.len();
    let row = |row: usize| html! { <tr><th scope="row">{MONTH_NAMES[row]}</th>{for columns().map(|column| cell(row, column))}</tr> };
    let heading = |(name, short, unit): (&str, &str, &str)| {
        html! { <th scope="col"><span class="wide">{name}</span><span class="narrow">{short}</span><small>{unit}</small></th> }
    };
    let fault = |(row, column): (usize, usize)| {
        let text = format!("{}, {}: {}.", MONTH_NAMES[row], GRID_COLUMNS[column - 1].0, fault_of(row, column)?.words());
        Some(html! { <p class="warning">{text}</p> })
    };
    let faults: Vec<Html> =
        (0..rows.len()).flat_map(|row| columns().map(move |column| (row, column))).filter_map(fault).collect();
    let show_columns = store.look(move |whole, ()| whole.check = Some(CheckView { shows_columns: true, ..view }));
    html! {
        <>
            <div class="scroll grid months">
                <table>
                    <caption class="unseen">{"Twelve months"}</caption>
                    <thead><tr><th scope="col"><span class="unseen">{"Month"}</span></th>{for GRID_COLUMNS.map(heading)}</tr></thead>
                    <tbody>{for (0..rows.len()).map(row)}</tbody>
                </table>
                <p class="muted">
                    {"Give each month's daily means, in the columns that you have: sunshine alone will do, or Tmax and Tmin. RH is \
                      relative humidity, and radiation is for those who measure it. "}
                    {link("Other units", show_columns)}
                </p>
            </div>
            <div class="faults" role="status" tabindex={(faults.len() > 2).then_some("0")}>{for faults}</div>
        </>
    }
}

/// Undo takes back a cell at a time.
fn write(store: &Store, slot: Slot, row: usize, column: usize) -> Callback<String> {
    store.act(move |text: String| {
        let months = MONTH_NAMES.map(str::to_owned);
        Action::Edit(
            Edit::TypingCell(row, column),
            Box::new(move |project| project.write_cells(slot, &months[row..], column..GRID_COLUMNS.len() + 1, &text)),
        )
    })
}
