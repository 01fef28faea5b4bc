//! "Use it": the choice of a use, its fields, and what it assumed.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::HtmlElement;
use yew::prelude::*;

use super::as_read::variables;
use super::long_gaps::long_gaps_menu;
use super::working_date::working_date;
use crate::export::CropFormat;
use crate::present::Row;
use crate::screen::{Calculator, Export, ListingKind};
use crate::state::{CalculatorLook, Field, Setting};
use crate::uses::TiltAim;
use crate::web::store::Store;
use crate::web::widgets::{
    ChartView, TableExtras, blocks, both, button, checkbox, choice, link, notice, number_field, opener, table, tabs,
};

pub const CARD_ID: &str = "listing";

const USES: [(ListingKind, &str); 5] = [
    (ListingKind::Tilted, "Tilted panel"),
    (ListingKind::Diffuse, "Diffuse and beam"),
    (ListingKind::CropWater, "Crop water"),
    (ListingKind::Filled, "Fill gaps"),
    (ListingKind::CropFiles, "Crop-model files"),
];

pub fn show(store: &Store, kind: ListingKind) -> Callback<()> {
    store.on(CalculatorLook::Listing(kind))
}

/// From elsewhere on the page, so the focus goes there too.
pub fn go_to_use(store: &Store, kind: ListingKind) -> Callback<()> {
    let focus_card = Callback::from(|()| {
        if let Some(card) = document().get_element_by_id(CARD_ID) {
            _ = card.unchecked_ref::<HtmlElement>().focus();
            card.scroll_into_view();
        }
    });
    both(show(store, kind), focus_card)
}

pub fn menu_of_uses(store: &Store, calculator: &Calculator) -> Html {
    let listing = &calculator.listing;
    let offered = USES.into_iter().filter(|(kind, _)| listing.kinds.contains(kind));
    let uses = offered.map(|(kind, label)| (label, kind == listing.kind, show(store, kind)));
    html! { <div class="uses">{tabs("Uses", uses.collect())}</div> }
}

/// What comes before the result. The fields stay while what is typed in them is refused.
pub fn fields_of_use(store: &Store, calculator: &Calculator) -> Html {
    let (typed, details) = (&store.state.project.station().uses, &calculator.listing.details);
    let summary = store.screen.summary();
    let every_row = format!("Every {}", calculator.row_noun);
    let rows = [(false, "By month"), (true, every_row.as_str())];
    let on_rows = store.act(CalculatorLook::ListsRows);
    html! {
        <div class="row controls">
            if calculator.listing.kind == ListingKind::Tilted {
                {tilt_controls(store, &details.hint)}
                {number_field("Ground reflects", &typed.albedo, "0.2", store.typing(Field::Albedo))}
            }
            if calculator.listing.kind == ListingKind::CropWater && (summary.has_wind || !typed.wind_height.is_empty()) {
                {number_field("Wind's height, m", &typed.wind_height, &details.hint, store.typing(Field::WindHeight))}
            }
            {for details.lists_rows.map(|lists_rows| choice("Show", true, &rows, lists_rows, on_rows))}
        </div>
    }
}

fn tilt_controls(store: &Store, hint: &str) -> Html {
    let typed = &store.state.project.station().uses;
    let aims = [("Best for the year", TiltAim::Year), ("Best for the lowest month", TiltAim::LowestMonth)];
    let aims = aims.map(|(label, aim)| (label, typed.tilt_aim() == Some(aim), store.on(Setting::BestTilt(aim))));
    // The pressed button shows this choice, and leaves the field free for a number.
    let degrees = if typed.tilt == TiltAim::LowestMonth.text() { "" } else { &typed.tilt };
    html! {
        <>
            <div class="aims">{tabs("Best tilt", aims.into())}</div>
            {number_field("Tilt, degrees", degrees, hint, store.typing(Field::Tilt))}
        </>
    }
}

/// What comes between the result and its table.
pub fn extras_of_use(store: &Store, calculator: &Calculator) -> Html {
    match calculator.listing.kind {
        ListingKind::Filled => filling(store, calculator),
        ListingKind::CropFiles => crop_files(store, calculator),
        kind => html! {
            <>
                if kind == ListingKind::CropWater { {variables(&store.screen.summary().water_variables)} }
                if let Some(chart) = &calculator.listing.details.chart { <ChartView chart={chart.clone()} height={180.0} /> }
            </>
        },
    }
}

/// What the result rests on, and its working.
pub fn grounds_of_use(store: &Store, calculator: &Calculator) -> Html {
    let (details, is_open) = (&calculator.listing.details, store.state.view.calculator.listing.shows_working);
    html! {
        if !details.assumptions.is_empty() {
            <div class="grounds">
                <h3>{"What this assumes"}</h3>
                {for details.assumptions.iter().map(notice)}
                <p class="openers">{opener("Show the working", is_open, store.on(CalculatorLook::WorkingOfUse(!is_open)))}</p>
            </div>
            if is_open {
                <div class="detail">
                    <div class="row controls">{working_date(store, calculator)}</div>
                    {blocks(&details.working)}
                </div>
            }
        }
    }
}

fn filling(store: &Store, calculator: &Calculator) -> Html {
    let first_cell = |row: &Row| {
        let date = row.key.clone();
        let replace = store.act(move |is_on| Setting::Replace { date: date.clone(), is_on });
        checkbox(&row.cells[0].shown(), store.state.project.station().replaced.contains(&row.key), true, replace)
    };
    let Some(outliers) = &calculator.listing.outliers else { return crop_files(store, calculator) };
    let dates: Vec<String> = outliers.rows.iter().map(|row| row.key.clone()).collect();
    let has_any = !store.state.project.station().replaced.is_empty();
    let all_or_none = store.on(Setting::Replaced(if has_any { Vec::new() } else { dates }));
    html! {
        <>
            {crop_files(store, calculator)}
            <div class="tall">
                {table(outliers, &TableExtras { first_cell: Some(&first_cell), ..TableExtras::default() })}
                {link(if has_any { "Replace none" } else { "Replace all listed" }, all_or_none)}
            </div>
        </>
    }
}

fn crop_files(store: &Store, calculator: &Calculator) -> Html {
    html! {
        if calculator.is_daily {
            if calculator.listing.has_long_gap { {long_gaps_menu(store)} }
            <p class="row">
                {"The daily series, for a crop model:"}
                {button("DSSAT .WTH", store.export(Export::Crop(CropFormat::Dssat)))}
                {button("APSIM .met", store.export(Export::Crop(CropFormat::Apsim)))}
            </p>
        }
    }
}
