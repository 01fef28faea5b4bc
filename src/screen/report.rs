//! The printable report, with a methods paragraph written from the settings in force.

use super::calculator::{Context, answer_blocks};
use super::{Block, PlotKind, data, details, listings, plots};
use crate::export::{ErrorColumns, held_out_rows};
use crate::model::{Adjustment, Base, Factors};
use crate::project::Slot;
use crate::score::{Scheme, Years};
use crate::station::{Averaging, Step};
use crate::study::{Origin, Settings, Study};
use crate::sun::{Declination, MonthDay};
use crate::text::{counted, listed, minus, up_to};

const FAO_56: &str = "Allen, R. G., Pereira, L. S., Raes, D. and Smith, M. (1998). Crop evapotranspiration. FAO Irrigation and Drainage Paper 56.";
const EJIEJI: &str = "Ejieji, C. J. Improvement of the predictions of a temperature-based solar radiation model using empirical adjustment factors at a tropical station Ilorin, Nigeria.";

/// For the heading of the folded settings.
pub fn method_in_brief(study: &Study, settings: &Settings) -> String {
    let validation = match study.plan.scheme {
        _ if study.plan.fitting.is_empty() => "nothing to fit".to_owned(),
        _ if !study.plan.test.is_empty() => format!("tested on {}", Years::of_rows(&study.station, &study.plan.test)),
        Scheme::YearBlocks => "blocks of years left out in turn".to_owned(),
        Scheme::Months => "each month left out in turn".to_owned(),
        Scheme::RowBlocks => "blocks of rows left out in turn".to_owned(),
    };
    if settings.adjustments.is_empty() {
        validation
    } else {
        let chosen = settings.adjustments.iter().filter_map(|id| Adjustment::with_id(id).ok());
        format!("{validation}; {}", listed(chosen.map(Adjustment::name)))
    }
}

pub fn report(context: &Context) -> Vec<Block> {
    let (study, site) = (context.study, &context.station.site);
    let place = [
        site.name.clone(),
        site.latitude.map(|latitude| format!("latitude {latitude}")),
        site.elevation.map(|metres| format!("elevation {} m", minus(&up_to(metres, 0)))),
    ];
    let place: Vec<String> = place.into_iter().flatten().collect();
    let mut blocks = vec![Block::heading("Site and data")];
    blocks.push(Block::Text(if place.is_empty() {
        "The site was not given.".to_owned()
    } else {
        crate::text::capitalised(&place.join(", ")) + "."
    }));
    if let Ok(reading) = &context.main.reading {
        blocks.push(Block::Text(data::sentence(reading, context.choices.reading[Slot::Main].corrections.len())));
        blocks.extend(data::corrections(context.main).into_iter().map(Block::Small));
        blocks.extend(reading.notices.iter().map(|notice| Block::Small(notice.text.clone())));
    }
    blocks.extend([Block::heading("Methods"), Block::Text(methods(context)), Block::heading("Result")]);
    blocks.extend(answer_blocks(context));
    let kinds = plots::plot(context, PlotKind::Curves).kinds.into_iter().map(|kind| kind.0);
    blocks.extend(kinds.map(|kind| Block::Chart(plots::plot(context, kind).chart)));
    if context.has_measurements() && context.focus.is_some() {
        let (ranked, apart) =
            listings::errors(context, ErrorColumns { is_full: false, ..listings::error_columns(context) });
        blocks.extend([Block::heading("Errors"), Block::Table(ranked)].into_iter().chain(apart.map(Block::Table)));
    }
    for outcome in &context.drawn {
        blocks.push(Block::heading(outcome.model.name()));
        blocks.extend(details::details(context, outcome));
    }
    let others =
        study.outcomes.iter().filter(|&outcome| !context.drawn.iter().any(|&drawn| std::ptr::eq(drawn, outcome)));
    for (index, outcome) in others.enumerate() {
        blocks.extend((index == 0).then(|| Block::heading("The other equations")));
        blocks.push(Block::Small(outcome.model.name()));
        blocks.extend(details::statement(context, outcome));
    }
    if context.station.len() <= 36 {
        blocks.extend([
            Block::heading("Estimates"),
            Block::Table(listings::estimates(context, 0..context.station.len())),
        ]);
    }
    blocks.push(Block::heading("References"));
    blocks.extend(references(context).into_iter().map(Block::Small));
    blocks
}

fn methods(context: &Context) -> String {
    let sentences = [
        geometry(context),
        averaging(context),
        fitting(context),
        adjusting(context),
        validation(context),
        filling(context),
    ];
    let sentences: Vec<String> = sentences.into_iter().flatten().collect();
    format!("{} Calculations were made with Clearness {}.", sentences.join(" "), env!("CARGO_PKG_VERSION"))
}

fn geometry(context: &Context) -> Option<String> {
    let Some(geometry) = context.station.geometry else {
        return Some(
            "Extraterrestrial radiation H₀ and day length N were taken from the table, where it had them.".to_owned(),
        );
    };
    let source = match geometry.declination {
        Declination::Fao56 => "following FAO-56 (Allen et al. 1998)",
        Declination::Cooper => "with Cooper's declination and a solar constant of 1367 W/m²",
    };
    let days = match geometry.month_day {
        _ if context.station.step() == Step::Daily => "for each day",
        MonthDay::Mean => "as the mean over each month's days",
        MonthDay::Fifteenth => "for the 15th of each month",
        MonthDay::Klein => "for Klein's mean day of each month",
    };
    Some(format!("Extraterrestrial radiation H₀ and day length N were computed {days}, {source}."))
}

fn averaging(context: &Context) -> Option<String> {
    let Settings { averaging, min_days, .. } = context.choices.settings;
    let to_months = averaging != Averaging::None && context.main.station()?.step() == Step::Daily;
    let sentences = [
        to_months
            .then(|| format!("Days were averaged to months, each mean needing {}.", counted(min_days as usize, "day"))),
        (averaging == Averaging::LongTerm).then(|| "Months were averaged to twelve long-term means.".to_owned()),
    ];
    sentences.into_iter().flatten().reduce(|first, second| format!("{first} {second}"))
}

fn fitting(context: &Context) -> Option<String> {
    let study = context.study;
    let plain = || study.outcomes.iter().filter(|outcome| outcome.model.factors().is_none());
    let fitted: Vec<_> = plain()
        .filter_map(|outcome| outcome.model.equation().filter(|equation| equation.calibration.is_some()))
        .collect();
    if !context.has_measurements() {
        return context
            .focus
            .map(|_| "No radiation was measured, so given coefficients were used without calibration.".to_owned());
    }
    let quantity =
        if context.choices.settings.fit_on_radiation { "H" } else { "the quantity that each gives, K = H/H₀ or H" };
    let nonlinear = if fitted.iter().all(|equation| equation.formula.is_linear()) {
        ""
    } else {
        " (Levenberg–Marquardt for the nonlinear ones)"
    };
    let sentences = [
        (!fitted.is_empty()).then(|| format!("{} fitted by least squares{nonlinear} on {quantity}.", were(fitted.len(), "equation"))),
        plain().any(|outcome| matches!(outcome.model.base, Base::Ridge(_))).then(|| {
            "A ridge regression of K on all inputs, their neighbouring days, the season and their pairwise products was \
             fitted, with its penalty chosen within the fitting rows."
                .to_owned()
        }),
        Some("Estimates were kept between 0 and H₀, and errors are estimated − measured.".to_owned()),
    ];
    Some(sentences.into_iter().flatten().collect::<Vec<_>>().join(" "))
}

fn were(count: usize, noun: &str) -> String {
    format!("{} {}", counted(count, noun), if count == 1 { "was" } else { "were" })
}

fn adjusting(context: &Context) -> Option<String> {
    let learnt = context
        .study
        .outcomes
        .iter()
        .filter_map(|outcome| outcome.model.adjustment.as_ref())
        .filter(|known| !known.0.is_published());
    let describe = |factors: &Factors| match (factors, context.choices.settings.harmonics) {
        (Factors::Annual(_), _) => "for the whole year".to_owned(),
        (Factors::Seasonal(seasons, _), _) => format!("by season ({})", seasons.names.join(", ")),
        (Factors::Fourier(..), Some(count)) => format!("as a Fourier series of {}", counted(count, "harmonic")),
        (Factors::Fourier(..), None) => "as a Fourier series with the harmonics significant at 0.05".to_owned(),
    };
    let kinds: std::collections::BTreeSet<String> = learnt.map(|known| describe(&known.1)).collect();
    (!kinds.is_empty())
        .then(|| format!("Adjustment factors, measured ÷ estimated, were learnt {}, after Ejieji.", listed(kinds)))
}

fn validation(context: &Context) -> Option<String> {
    let (study, plan) = (context.study, &context.study.plan);
    study.recommended()?;
    let folds = match plan.scheme {
        Scheme::YearBlocks => format!("each of {} blocks of consecutive years", plan.folds.len()),
        Scheme::Months => "each calendar month".to_owned(),
        Scheme::RowBlocks => format!("each of {} blocks of consecutive rows", plan.folds.len()),
    };
    let scoring = if plan.test.is_empty() {
        format!("Each fitted model was scored on rows that it never saw, by leaving out {folds} in turn.")
    } else {
        let fitting = Years::of_rows(context.station, &plan.fitting);
        format!(
            "Models were fitted on {fitting} and scored on {}; to choose among them, {folds} was left out in turn within the fitting years.",
            held_out_rows(study)
        )
    };
    Some(format!(
        "{scoring} The recommended model is the one with the fewest coefficients whose held-out mean squared error is \
         within one standard error of the best's."
    ))
}

fn filling(context: &Context) -> Option<String> {
    context.choices.replaced.first()?;
    let replaced = super::filling::filled_series(context).iter().filter(|row| row.origin == Origin::Replaced).count();
    (replaced > 0).then(|| {
        format!(
            "In the filled series, {} replaced by estimates; the fits use the originals.",
            were(replaced, "outlier")
        )
    })
}

fn references(context: &Context) -> Vec<String> {
    let models = || context.study.outcomes.iter().map(|outcome| &outcome.model);
    let forms = models().filter_map(|model| model.model.form).filter(|form| !form.source.is_empty());
    let forms: std::collections::BTreeSet<String> =
        forms.map(|form| format!("{}: {}.", form.name, form.source)).collect();
    let adjustment = models().any(|model| model.factors().is_some()).then_some(EJIEJI);
    [FAO_56].into_iter().chain(adjustment).map(str::to_owned).chain(forms).collect()
}
