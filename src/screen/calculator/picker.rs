//! The models on offer, and what each lacks.

use serde::{Deserialize, Serialize};

use crate::model::{
    ATLAS, ATLAS_GENERAL, FAMILIES, Form, FormKind, ILORIN_BASE, ILORIN_SETS, Model, OF_THE_PLACE, SATELLITE, SYMBOLS,
    WORLD_GENERAL, catalogue, identifier_for,
};
use crate::station::{Station, Variable};
use crate::study::{Settings, default_models};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct Picker {
    /// The ids in use, whether chosen or automatic.
    pub running: Vec<String>,
    /// Those that need only a position.
    pub of_place: Vec<Pick>,
    /// The others, by family.
    pub common: Vec<(String, Vec<Pick>)>,
    pub more: Vec<(String, Vec<Pick>)>,
    /// Those that the table allows, and any that are chosen.
    pub published: Vec<Pick>,
    pub typed: Vec<Pick>,
    pub has_measurements: bool,
    pub formula: FormulaHelp,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Pick {
    pub id: String,
    pub name: String,
    /// Such as "needs Tmin"; `None` if it can run.
    pub lack: Option<String>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct FormulaHelp {
    /// The text before the mistake, the mistake, the text after it, and what is wrong.
    pub mistake: Option<[String; 4]>,
    /// The names that this table allows, and their meanings.
    pub variables: Vec<(String, String)>,
}

pub fn picker(station: Option<&Station>, settings: &Settings) -> Picker {
    let running = settings
        .models
        .clone()
        .or_else(|| station.map(|station| default_models(station, settings.by_season)))
        .unwrap_or_default();
    let pick = |id: &str| {
        let (model, adjustment) = Model::parse(id).ok()?;
        let lack = station.and_then(|station| model.lacks(station)).map(|obstacle| obstacle.to_string());
        Some(Pick { id: id.to_owned(), name: model.full_name(adjustment), lack })
    };
    let families = |wanted: &dyn Fn(&Form) -> bool| {
        let picks = |forms: &[Form]| {
            forms.iter().filter(|form| wanted(form)).filter_map(|form| pick(form.id)).collect::<Vec<_>>()
        };
        FAMILIES
            .iter()
            .filter(|family| family.0 != OF_THE_PLACE)
            .map(|(name, forms)| ((*name).to_owned(), picks(forms)))
            .filter(|family| !family.1.is_empty())
            .collect()
    };
    // The learnt models earn a place at the top wherever they can run.
    let is_common = |form: &Form| {
        form.is_common
            || (form.kind != FormKind::Equation
                && pick(form.id).is_some_and(|learnt| station.is_some() && learnt.lack.is_none()))
    };
    let sets = catalogue().flat_map(|form| form.sets.iter().map(|set| format!("{}@{}", form.id, set.id)));
    let mut sets: Vec<String> = sets.chain(ILORIN_SETS.map(|set| format!("{ILORIN_BASE}+{}", set.id()))).collect();
    sets.sort_by_cached_key(|id| id != WORLD_GENERAL);
    let has_measurements = station.is_some_and(|station| station.has(Variable::Radiation));
    // With nothing to correct it, the atlas is uncorrected already.
    sets.retain(|id| id != ATLAS_GENERAL || has_measurements || running.contains(id));
    Picker {
        of_place: [ATLAS, SATELLITE].into_iter().filter_map(pick).collect(),
        common: families(&is_common),
        more: families(&|form| !is_common(form)),
        published: sets
            .iter()
            .filter_map(|id| pick(id))
            .filter(|set| set.lack.is_none() || running.contains(&set.id))
            .collect(),
        typed: settings.own_models.iter().filter_map(|id| pick(id)).collect(),
        has_measurements,
        formula: station.map(|station| formula_help(station, &settings.formula)).unwrap_or_default(),
        running,
    }
}

fn formula_help(station: &Station, formula: &str) -> FormulaHelp {
    const CONTEXT: usize = 40;
    let error = Model::from_formula(formula, station).err().filter(|_| !formula.trim().is_empty());
    let part = |from: usize, to: usize| formula.chars().chain([' ']).take(to).skip(from).collect::<String>();
    let mistake = error.map(|error| {
        let (start, end) = (error.span.start, error.span.end);
        [
            part(start.saturating_sub(CONTEXT), start),
            part(start, end),
            part(end, end + CONTEXT),
            crate::text::capitalised(&error.message),
        ]
    });
    let standard = SYMBOLS
        .iter()
        .filter(|symbol| symbol.is_available(station))
        .map(|symbol| (symbol.names[0].to_owned(), symbol.meaning.to_owned()));
    let columns = station.listed_extras().map(|extra| (identifier_for(&extra.name), "your column".to_owned()));
    FormulaHelp { mistake, variables: standard.chain(columns).collect() }
}
