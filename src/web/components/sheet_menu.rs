//! Chooses which sheets of a workbook are read.

use yew::prelude::*;

use crate::state::TableChange;
use crate::table::Source;
use crate::web::store::Store;
use crate::web::widgets::select;

/// No sheet's name may hold an asterisk.
const RELATED_SHEETS: &str = "*";

pub fn file_name(source: &Source) -> &str {
    if source.name.is_empty() { "Pasted table" } else { &source.name }
}

/// `table` is its place among the station's tables. Text, or a workbook of one sheet, has no menu.
pub fn sheet_menu(store: &Store, table: usize, source: &Source) -> Html {
    let mut sheets: Vec<(String, String)> =
        source.sheet_names().map(|sheet| (sheet.to_owned(), sheet.to_owned())).collect();
    if !source.related_sheets.is_empty() {
        sheets.insert(0, (RELATED_SHEETS.to_owned(), "Sheets read together".to_owned()));
    }
    let sheet = if source.reads_related { RELATED_SHEETS } else { source.sheet_name() };
    let choose = store.act(move |name: String| {
        if name == RELATED_SHEETS { TableChange::RelatedSheets { table } } else { TableChange::Sheet { table, name } }
    });
    html! { if sheets.len() > 1 { {select(&format!("Sheet of {}", file_name(source)), false, sheets, sheet, choose)} } }
}
