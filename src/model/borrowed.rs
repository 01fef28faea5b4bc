//! A model that is used unchanged at a station where it was not fitted.

use super::catalogue::Form;
use super::chosen::{Coefficients, Kind, Model};
use super::equation::Equation;
use super::fitted::{Base, Borrowed, FittedModel};
use super::learned::world::Basis;
use super::need::Obstacle;
use super::train::Validated;
use super::training::Training;

impl FittedModel {
    pub(crate) fn is_borrowed(&self) -> bool {
        self.borrowed.is_some()
    }

    /// The other station or stations to whose measurements it was fitted.
    pub(crate) fn fitted_elsewhere(&self) -> Option<&str> {
        match self.borrowed.as_ref()? {
            Borrowed::Fitted(place) | Borrowed::Pooled(place) => Some(place),
            Borrowed::Unfitted(_) => None,
        }
    }

    /// The other station whose errors give its intervals.
    pub(crate) fn intervals_from(&self) -> Option<&str> {
        if let Some(Borrowed::Fitted(lender)) = &self.borrowed { Some(lender) } else { None }
    }

    /// This model as another station holds it.
    pub(crate) fn lent_by(&self, lender: &str) -> Self {
        let lender = lender.to_owned();
        let borrowed = if self.learnt_count() > 0 { Borrowed::Fitted(lender) } else { Borrowed::Unfitted(lender) };
        let mut lent = Self { borrowed: Some(borrowed), ..self.clone() };
        // Its usual name says that it was corrected here.
        if matches!(lent.model.kind, Kind::World(Basis::Weather)) {
            lent.model.name = "Corrected worldwide model".to_owned();
        }
        lent
    }

    /// A pooled equation, which estimates as it would with its coefficients typed. `None` if the form has no equation.
    pub(crate) fn pooled_from(lenders: &str, form: &'static Form, values: Vec<f64>) -> Option<Self> {
        let formula = form.formula()?;
        Some(Self {
            base: Base::Equation(Equation::given(&formula, &values).into()),
            model: Model { kind: Kind::Equation(formula, Coefficients::Typed(values)), ..Model::of(form) },
            adjustment: None,
            borrowed: Some(Borrowed::Pooled(lenders.to_owned())),
        })
    }

    /// Nothing is fitted, so its estimate on each fitting row is also its held-out estimate.
    pub(crate) fn validated_unchanged(self, training: &Training) -> Result<Validated, Obstacle> {
        let estimates = self.values(training.station);
        if !estimates.iter().any(|estimate| estimate.is_finite()) {
            return Err(Obstacle::NoCompleteRow);
        }
        let mut held_out = vec![f64::NAN; estimates.len()];
        for row in training.rows(None) {
            held_out[row] = estimates[row];
        }
        Ok(Validated { model: self, estimates, held_out: Some(held_out) })
    }
}
