//! A button that opens tables, or a saved project.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use crate::web::files::{Purpose, files_in, open};
use crate::web::store::use_store;
use crate::web::widgets::{button, link};

#[derive(Properties, PartialEq)]
pub struct Props {
    pub label: AttrValue,
    pub purpose: Purpose,
}

#[component]
pub fn FileButton(props: &Props) -> Html {
    let (store, input) = (use_store(), use_node_ref());
    let purpose = props.purpose;
    let onchange = move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        open(&store, purpose, files_in(input.files()));
        // So that choosing the same file again is a change too.
        input.set_value("");
    };
    let chooser = input.clone();
    let choose = Callback::from(move |()| {
        if let Some(input) = chooser.cast::<HtmlInputElement>() {
            input.click();
        }
    });
    html! {
        <>
            {if purpose == Purpose::AddToStation { link(&props.label, choose) } else { button(&props.label, choose) }}
            <input type="file" multiple=true hidden=true ref={input} {onchange} />
        </>
    }
}
