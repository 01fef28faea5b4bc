//! Where the data stay, and whether the site will work offline.

use gloo::events::EventListener;
use gloo::utils::{document, window};
use yew::prelude::*;

use crate::present::CREDITS;
use crate::web::services::{Offline, offline};

#[hook]
pub fn use_offline() -> Option<Offline> {
    let redraw = use_force_update();
    use_effect_with((), move |()| {
        let listener = EventListener::new(&window(), "offlinechange", move |_| redraw.force_update());
        move || drop(listener)
    });
    offline()
}

pub fn footer(offline: Option<Offline>) -> Html {
    // The release build names it in the page's head.
    let single_file = document().query_selector("link[rel=alternate]").ok().flatten();
    html! {
        <footer class="muted">
            {"Everything is worked out on this device; your data and your position never leave it. "}
            if let Some(offline) = offline { <span>{in_words(offline)}</span>{" "} }
            if let Some(link) = single_file { <a href={link.get_attribute("href")} download="">{"Download Clearness as one file"}</a> }
            <details class="credits">
                <summary>{"Data from NASA, the WMO and GeoNames"}</summary>
                <p>{CREDITS.join(" ")}</p>
            </details>
        </footer>
    }
}

fn in_words(offline: Offline) -> &'static str {
    match offline {
        Offline::Ready | Offline::Updated => "Ready for use offline.",
        Offline::Storing => "Not yet stored for use offline.",
        Offline::Failed => {
            "Not stored for use offline: a file did not arrive whole, or the browser would not keep it. Reload the page to try again."
        }
        Offline::Insecure => "Not stored for use offline, which needs an address that starts with https.",
        Offline::Unsupported => "Not stored for use offline, which this browser or private window does not allow.",
    }
}
