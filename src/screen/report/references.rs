//! The works that a report rests on.

use crate::screen::shared::Context;

const FAO_56: &str = "Allen, R. G., Pereira, L. S., Raes, D. and Smith, M. (1998). Crop evapotranspiration. FAO Irrigation and Drainage Paper 56.";
const EJIEJI: &str = "Ejieji, C. J. Improvement of the predictions of a temperature-based solar radiation model using empirical adjustment factors at a tropical station Ilorin, Nigeria.";

pub fn references(context: &Context) -> Vec<String> {
    let models = || context.study.outcomes.iter().map(|outcome| &outcome.model);
    let forms = models().filter_map(|model| model.model.form).filter(|form| !form.source.is_empty());
    let forms: std::collections::BTreeSet<String> =
        forms.map(|form| format!("{}: {}.", form.name, form.source)).collect();
    let adjustment = models().any(|model| model.factors().is_some()).then_some(EJIEJI);
    [FAO_56].into_iter().chain(adjustment).map(str::to_owned).chain(forms).collect()
}
