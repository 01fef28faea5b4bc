//! The catalogue of models, and fitting one to a station.
//!
//! A model's id is `form`, `form@set` for published coefficients or `form@0.2,0.5` for typed ones, which may
//! name their station as `form@0.2,0.5:Yola`. Each takes an optional `+adjustment`.

mod adjust;
mod catalogue;
mod equation;
mod fitted;
mod formula;
mod need;
mod ridge;
mod seasons;
mod symbol;
mod train;

use std::sync::{Arc, LazyLock};

pub(crate) use adjust::{AdjustOptions, Adjustment, Factors, ILORIN_BASE, ILORIN_SETS, daily_ratios};
pub(crate) use catalogue::FAMILIES;
pub use catalogue::{Form, PublishedSet, catalogue, listing};
pub(crate) use equation::Equation;
pub(crate) use fitted::Base;
pub use fitted::{Estimate, FittedModel};
pub use formula::FormulaError;
#[doc(hidden)]
pub use formula::Notation;
pub(crate) use formula::{Formula, Input, Quantity, identifier_for};
pub(crate) use seasons::Seasons;
pub(crate) use symbol::{SYMBOLS, temperature_range};
pub(crate) use train::{Training, Validated, ratios, train};

use crate::station::{Station, Variable};
use crate::text::quoted;
use need::Need;

pub(crate) const FORMULA_ID: &str = "formula";

/// A model that is asked for wrongly.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum ModelError {
    #[error("There is no model {}.", quoted(.0))]
    Unknown(String),
    #[error("{} needs {} after the @, with commas between.", quoted(.0), crate::text::counted(*.1, "number"))]
    CoefficientCount(String, usize),
    #[error("There is no adjustment {}. Choose annual, seasonal or fourier.", quoted(.0))]
    UnknownAdjustment(String),
    #[error("Ilorin's published factors belong on {ILORIN_BASE} only.")]
    IlorinElsewhere,
    #[error("The seasons were not understood: {0}. Write them like Nov-Feb, Mar-May, Jun-Oct.")]
    Seasons(String),
    #[error(transparent)]
    Formula(#[from] FormulaError),
}

/// A model that is chosen but not yet fitted.
#[derive(Debug, Clone)]
pub(crate) struct Model {
    /// Without the adjustment.
    pub id: String,
    pub name: String,
    pub kind: Kind,
    pub form: Option<&'static Form>,
    pub caution: Option<&'static str>,
}

#[derive(Debug, Clone)]
pub(crate) enum Kind {
    Unfitted(Arc<Formula>),
    Published(Arc<Formula>, Vec<f64>),
    Typed(Arc<Formula>, Vec<f64>),
    Ridge,
    /// Ready-made estimates, by the name of their column.
    Column(String),
}

impl Form {
    pub(crate) fn with_id(id: &str) -> Option<&'static Form> {
        catalogue().find(|form| form.id == id)
    }

    /// `None` for `ridge`.
    pub(crate) fn formula(&self) -> Option<Arc<Formula>> {
        static PARSED: LazyLock<Vec<Option<Arc<Formula>>>> =
            LazyLock::new(|| catalogue().map(|form| Formula::parse(form.equation, &[]).ok().map(Arc::new)).collect());
        PARSED[catalogue().position(|form| form.id == self.id)?].clone()
    }

    /// Its coefficients' letters, in the order of the equation.
    pub fn coefficient_names(&self) -> Vec<String> {
        self.formula().map(|formula| formula.coefficients.clone()).unwrap_or_default()
    }
}

impl Model {
    /// Reads a whole id, giving the model and its adjustment.
    pub fn parse(id: &str) -> Result<(Self, Option<Adjustment>), ModelError> {
        let id = id.trim();
        let suffix = id.rsplit_once('+').filter(|(_, name)| name.starts_with(char::is_alphabetic));
        let model = Self::with_id(suffix.map_or(id, |(base, _)| base))?;
        let adjustment = suffix.map(|(_, name)| Adjustment::with_id(name)).transpose()?;
        if adjustment.is_some_and(Adjustment::is_published) && model.id != ILORIN_BASE {
            return Err(ModelError::IlorinElsewhere);
        }
        Ok((model, adjustment))
    }

    fn with_id(id: &str) -> Result<Self, ModelError> {
        let unknown = || ModelError::Unknown(id.to_owned());
        let (form_id, choice) = id.split_once('@').map_or((id, None), |(form, choice)| (form, Some(choice)));
        let form = Form::with_id(form_id).ok_or_else(unknown)?;
        let Some(choice) = choice else { return Ok(Self::of(form)) };
        let formula = form.formula().ok_or_else(unknown)?;
        let named = |what: &str, kind: Kind| Self {
            id: id.to_owned(),
            name: format!("{}, {what}", form.name),
            kind,
            ..Self::of(form)
        };
        if let Some(set) = form.sets.iter().find(|set| set.id == choice) {
            return Ok(Self { caution: set.caution, ..named(set.name, Kind::Published(formula, set.values.to_vec())) });
        }
        let (choice, lender) = choice.split_once(':').map_or((choice, None), |(values, name)| (values, Some(name)));
        let number = |text: &str| text.trim().parse().ok().filter(|value: &f64| value.abs() < 1e12);
        let values: Vec<f64> = choice.split(',').map(number).collect::<Option<_>>().ok_or_else(unknown)?;
        if values.len() != formula.coefficients.len() {
            return Err(ModelError::CoefficientCount(form.id.to_owned(), formula.coefficients.len()));
        }
        let own = || format!("my values ({})", crate::text::minus(&choice.replace(',', ", ")));
        Ok(named(&lender.map_or_else(own, |name| format!("borrowed from {name}")), Kind::Typed(formula, values)))
    }

    pub fn of(form: &'static Form) -> Self {
        let kind = form.formula().map_or(Kind::Ridge, Self::kind_of);
        Self { id: form.id.to_owned(), name: form.name.to_owned(), kind, form: Some(form), caution: None }
    }

    fn kind_of(formula: Arc<Formula>) -> Kind {
        if formula.coefficients.is_empty() { Kind::Published(formula, Vec::new()) } else { Kind::Unfitted(formula) }
    }

    pub fn from_formula(text: &str, station: &Station) -> Result<Self, FormulaError> {
        let columns: Vec<String> = station.extras.iter().map(|extra| identifier_for(&extra.name)).collect();
        let kind = match Self::kind_of(Formula::parse(text, &columns)?.into()) {
            Kind::Published(formula, values) => Kind::Typed(formula, values),
            unfitted => unfitted,
        };
        Ok(Self { id: FORMULA_ID.to_owned(), name: "My formula".to_owned(), kind, form: None, caution: None })
    }

    pub fn from_column(name: &str) -> Self {
        let kind = Kind::Column(name.to_owned());
        Self { id: format!("column:{name}"), name: format!("{name} (from the table)"), kind, form: None, caution: None }
    }

    pub fn formula(&self) -> Option<&Formula> {
        match &self.kind {
            Kind::Unfitted(formula) | Kind::Published(formula, _) | Kind::Typed(formula, _) => Some(formula),
            Kind::Ridge | Kind::Column(_) => None,
        }
    }

    pub fn needs_fitting(&self) -> bool {
        matches!(self.kind, Kind::Unfitted(_) | Kind::Ridge)
    }

    /// Why it cannot estimate at this station, such as "needs Tmin".
    pub fn lacks_inputs(&self, station: &Station) -> Option<String> {
        let inputs = self.formula().into_iter().flat_map(|formula| &formula.inputs);
        let of_inputs = inputs.flat_map(|input| if let Input::Symbol(symbol) = input { symbol.needs } else { &[] });
        let needs = of_inputs.chain(self.form.into_iter().flat_map(|form| form.needs)).copied();
        let h0 = (!matches!(self.kind, Kind::Column(_))).then_some(Need::Has(Variable::H0));
        need::unmet(needs.chain(h0), station)
    }

    /// Why it cannot run at this station.
    pub fn lacks(&self, station: &Station) -> Option<String> {
        let measured = self.needs_fitting().then_some(Need::Has(Variable::Radiation));
        self.lacks_inputs(station).or_else(|| need::unmet(measured, station))
    }
}
