//! Says when the work is not being kept, was deleted in another tab, or was copied.

use yew::prelude::*;

use crate::screen::Export;
use crate::web::keeping::Keeping;
use crate::web::services::keeping::Notice;
use crate::web::store::use_store;
use crate::web::widgets::button;

#[derive(Properties, PartialEq)]
pub struct Props {
    pub keeping: Keeping,
}

#[component]
pub fn KeepingBanners(props: &Props) -> Html {
    let store = use_store();
    let Keeping { status, keep_again, dismiss_notice } = props.keeping.clone();
    let save = button("Save a project file", store.export(Export::Project));
    let close = button("Close", dismiss_notice);
    let (text, controls) = match (status.failure, status.notice) {
        _ if status.is_deleted => (
            "This work was deleted in another tab, and is not being kept.".to_owned(),
            vec![button("Keep it again", keep_again), save],
        ),
        (Some(cause), _) => (format!("Your work is not being kept, because {cause}."), vec![save]),
        (None, Some(Notice::Copied)) => (
            "Your changes are kept in a copy, because another tab may be using this work. Both are under My work."
                .to_owned(),
            vec![close],
        ),
        (None, Some(Notice::DeletedBeforeReload { .. })) => {
            ("The work that was open here was deleted in another tab.".to_owned(), vec![close])
        }
        (None, None) => return Html::default(),
    };
    html! { <div class="pinned"><div class="banner row"><span>{text}</span>{for controls}</div></div> }
}
