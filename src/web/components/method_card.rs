//! Settings that most people never touch. Each appears only where the table gives it a meaning.

use yew::prelude::*;

use crate::model::Seasons;
use crate::screen::{MethodNeeds, Page};
use crate::state::{Field, Setting};
use crate::station::Averaging;
use crate::study::Settings;
use crate::sun::{Declination, MonthDay};
use crate::text::{Few, typed_number, up_to};
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, checkbox, choice, field, filtered};

#[component]
pub fn MethodCard() -> Html {
    let store = use_store();
    let screen = store.screen.calculator();
    card(&store, &screen.method, screen.summary.needs)
}

pub fn stations_method(store: &Store) -> Html {
    let screen = store.screen.stations();
    card(store, &screen.method, screen.needs)
}

/// The calculator has the years of its own station, and the Stations view those of the method.
fn settings_in_view(store: &Store) -> Settings {
    let project = &store.state.project;
    match store.state.view.page {
        Page::Stations => project.choices.method.settings.clone(),
        _ => project.choices_at(project.choices.shown).settings,
    }
}

fn card(store: &Store, in_brief: &str, needs: MethodNeeds) -> Html {
    let (project, settings) = (&store.state.project, settings_in_view(store));
    let has_years = needs.has_measurements || !(settings.train.is_empty() && settings.test.is_empty());
    html! {
        <details class="card method">
            <summary><h2>{"Method"}</h2> if !in_brief.is_empty() { <span class="muted">{" · "}{in_brief}</span> }</summary>
            if project.has_several_stations() { <p class="muted">{"All the stations share this method."}</p> }
            if needs.has_days || needs.has_several_years || settings.averaging != Averaging::None { {rows(store, needs.has_days)} }
            if has_years { {years(store)} }
            if needs.has_measurements || settings.by_season || !settings.adjustments.is_empty() { {seasons(store)}{adjustments(store)}{fitting(store)} }
            {sun(store, needs.has_own_sun)}
            if needs.has_gunn_bellani || !(0.1..=10.0).contains(&project.choices.method.gunn_bellani) { {gunn_bellani(store)} }
        </details>
    }
}

fn group(name: &str, content: Html) -> Html {
    html! { <fieldset><legend>{name}</legend>{content}</fieldset> }
}

fn rows(store: &Store, has_days: bool) -> Html {
    const AVERAGINGS: [(Averaging, &str); 3] = [
        (Averaging::None, "The rows as they are"),
        (Averaging::Months, "Monthly means"),
        (Averaging::LongTerm, "Twelve long-term means"),
    ];
    let settings = &store.state.project.choices.method.settings;
    let days: Vec<String> = (1..=31).map(|days| days.to_string()).collect();
    let days: Vec<(u32, &str)> = (1..).zip(days.iter().map(String::as_str)).collect();
    group(
        "Rows",
        html! {
            <div class="row fields">
                {choice("Work with", true, &AVERAGINGS, settings.averaging, store.act(Setting::Averaging))}
                if settings.averaging != Averaging::None && has_days {
                    {choice("Days a month needs", true, &days, settings.min_days, store.act(Setting::MinDays))}
                }
            </div>
        },
    )
}

fn years(store: &Store) -> Html {
    let project = &store.state.project;
    let settings = settings_in_view(store);
    let stations = project.choices.stations.iter().enumerate();
    let with_own_years = Few::of(Vec::from_iter(stations.filter(|(_, station)| station.years.is_some())).into_iter());
    let rest = |other: &str, unset: &'static str| if other.trim().is_empty() { unset } else { "the rest" };
    let swap = store.on(Setting::SwapYears);
    group(
        "Forward or backward test",
        html! {
            <>
                <div class="row fields">
                    {field("Fitting years", &settings.train, rest(&settings.test, "all"), store.typing(Field::FittingYears))}
                    {button("Swap", swap)}
                    {field("Test years", &settings.test, rest(&settings.train, "none"), store.typing(Field::TestYears))}
                </div>
                <p class="muted">{"Write years like 2002 or 1996-2001, or 1996-2001/06 to end in June. Or write a share: 70% fits on the first 70 % of the measured rows. Test years of “none” leave the rest unused."}</p>
                if store.state.view.page == Page::Stations {
                    if with_own_years.count > 0 {
                        <p class="muted">{format!("These have years of their own, which you can change in the Calculator: {}.", with_own_years.listed(|&(station, _)| project.label(station)))}</p>
                    }
                } else if project.has_several_stations() {
                    {checkbox("These years are for this station alone", project.station().years.is_some(), true, store.act(Setting::OwnYears))}
                }
            </>
        },
    )
}

fn seasons(store: &Store) -> Html {
    let settings = &store.state.project.choices.method.settings;
    let on_months = store.typing(Field::Seasons);
    let on_fit = store.act(Setting::BySeason);
    group(
        "Seasons",
        html! {
            <>
                {field("Months of each season", &settings.seasons, "", on_months)}
                if let Err(mistake) = Seasons::parse(&settings.seasons) { <p class="warning">{mistake.to_string()}</p> }
                {checkbox("Fit coefficients for each season", settings.by_season, true, on_fit)}
            </>
        },
    )
}

fn adjustments(store: &Store) -> Html {
    let settings = &store.state.project.choices.method.settings;
    let is_on = |id: &str| settings.adjustments.iter().any(|chosen| chosen == id);
    let adjustment = |(id, label): (&'static str, &str)| {
        let switch = store.act(move |is_on| Setting::Adjustment { id: id.to_owned(), is_on });
        checkbox(label, is_on(id), true, switch)
    };
    let counts: Vec<String> = (1..=6).map(|count| count.to_string()).collect();
    let harmonics: Vec<(Option<usize>, &str)> = [(None, "As many as are significant")]
        .into_iter()
        .chain((1..).map(Some).zip(counts.iter().map(String::as_str)))
        .collect();
    group(
        "Adjustment factors, on each chosen model",
        html! {
            <>
                <div class="row">{for [("annual", "Annual"), ("seasonal", "Seasonal"), ("fourier", "Fourier")].map(adjustment)}</div>
                if is_on("fourier") {
                    {choice("Harmonics", true, &harmonics, settings.harmonics, store.act(Setting::Harmonics))}
                }
            </>
        },
    )
}

fn quantity(store: &Store) -> Html {
    const QUANTITIES: [(bool, &str); 2] = [(false, "K, as the studies do"), (true, "H, which favours bright months")];
    let is_radiation = store.state.project.choices.method.settings.fit_on_radiation;
    let on_change = store.act(Setting::FitOnRadiation);
    choice("Fit equations in K by their errors in", true, &QUANTITIES, is_radiation, on_change)
}

fn fitting(store: &Store) -> Html {
    let method = &store.state.project.choices.method;
    let on_sign = store.act(Setting::StudiesSign);
    group(
        "Fitting and errors",
        html! {
            <>
                {quantity(store)}
                {checkbox("Percentage errors with the studies' sign, measured − estimated", method.studies_sign, true, on_sign)}
            </>
        },
    )
}

fn sun(store: &Store, has_own_sun: bool) -> Html {
    const DECLINATIONS: [(Declination, &str); 2] =
        [(Declination::Fao56, "FAO-56"), (Declination::Cooper, "Cooper, 1367 W/m²")];
    const DAYS: [(MonthDay, &str); 3] = [
        (MonthDay::Mean, "Mean of its days"),
        (MonthDay::Fifteenth, "The 15th"),
        (MonthDay::Klein, "Klein's mean day"),
    ];
    let method = &store.state.project.choices.method;
    let on_declination = store.act(Setting::Declination);
    let on_day = store.act(Setting::MonthDay);
    let on_own = store.act(Setting::UseTableSun);
    group(
        "The sun",
        html! {
            <>
                <div class="row fields">
                    {choice("Declination", true, &DECLINATIONS, method.geometry.declination, on_declination)}
                    {choice("A month's H₀ and N", true, &DAYS, method.geometry.month_day, on_day)}
                </div>
                if has_own_sun || method.use_table_sun { {checkbox("Always use the table's own H₀ and N", method.use_table_sun, true, on_own)} }
            </>
        },
    )
}

fn gunn_bellani(store: &Store) -> Html {
    let factor = up_to(store.state.project.choices.method.gunn_bellani, 6);
    let set = store.act(Setting::GunnBellani);
    let on_change = filtered(&set, |text: String| typed_number(&text));
    group(
        "Gunn-Bellani readings",
        html! {
            <div class="field">
                <span>{"MJ/m² for each millilitre"}</span>
                <super::cell_input::CellInput label="MJ/m² for each millilitre" text={factor} {on_change} />
            </div>
        },
    )
}
