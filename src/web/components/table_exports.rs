//! The buttons that copy a table or save it as CSV.

use yew::prelude::*;

use crate::screen::{Destination, Export, TableId};
use crate::web::store::Store;
use crate::web::widgets::button;

pub fn table_exports(store: &Store, table: TableId) -> Html {
    let export = |label: &str, destination: Destination| button(label, store.export(Export::Table(table, destination)));
    html! { <>{export("Copy", Destination::Clipboard)}{export("CSV", Destination::Csv)}</> }
}
