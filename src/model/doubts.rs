//! Reasons to doubt a fitted model.

use super::equation::Equation;
use super::fitted::FittedModel;
use super::learned::world;
use crate::notice::{Finding, Learnt, Unusual};
use crate::station::Station;

impl FittedModel {
    /// Reasons to doubt it.
    pub fn cautions(&self) -> Vec<String> {
        self.doubts().iter().map(Finding::text).collect()
    }

    pub(crate) fn doubts(&self) -> Vec<Finding> {
        let published = [self.model.caution, self.adjustment.as_ref().and_then(|known| known.0.caution())];
        let mut doubts: Vec<Finding> =
            published.into_iter().flatten().map(|caution| Finding::DoubtfulValues { caution }).collect();
        for (season, equation) in self.equations() {
            let found = [self.unusual_angstrom(equation), self.coefficient_at_bound(equation), wildness(equation)];
            doubts.extend(found.into_iter().flatten().map(|finding| match season {
                Some(season) => Finding::InSeason { season: season.to_owned(), finding: Box::new(finding) },
                None => finding,
            }));
        }
        let Some(place) = self.fitted_elsewhere() else { return doubts };
        let of_lender = |finding| Finding::FittedElsewhere { place: place.to_owned(), finding: Box::new(finding) };
        doubts.into_iter().map(of_lender).collect()
    }

    /// For the worldwide model, where a station lies beyond the sites or the weather that it learnt.
    #[doc(hidden)]
    pub fn doubt_at(&self, station: &Station) -> Option<Finding> {
        self.world()?;
        let mut strays = world::strays(station);
        // The atlas knows every site, and takes only the weather from the worldwide model.
        if self.atlas().is_some() {
            strays.retain(|stray| matches!(stray.quantity, Learnt::Weather(_)));
        }
        (!strays.is_empty()).then(|| Finding::OutsideLearnt { strays, cadence: station.cadence() })
    }

    pub(crate) fn wild_curve(&self) -> Option<Finding> {
        self.equations().into_iter().find_map(|(_, equation)| wildness(equation))
    }

    fn unusual_angstrom(&self, equation: &Equation) -> Option<Finding> {
        let ("angstrom", &[a, b], None) = (self.model.form?.id, &equation.values[..], self.model.caution) else {
            return None;
        };
        let mut values = vec![
            Unusual { name: "a", value: a, usual: (0.1, 0.4) },
            Unusual { name: "b", value: b, usual: (0.3, 0.7) },
            Unusual { name: "a + b", value: a + b, usual: (0.6, 0.9) },
        ];
        // A typed 0.2 and 0.7 add up to a hair under or over 0.9.
        values.retain(|Unusual { value, usual, .. }| !(usual.0 - 1e-9..=usual.1 + 1e-9).contains(value));
        (!values.is_empty()).then_some(Finding::UnusualAngstrom { values })
    }

    fn coefficient_at_bound(&self, equation: &Equation) -> Option<Finding> {
        equation.calibration.as_ref()?;
        let (index, low, high) = self.model.form?.bounds?;
        let (name, value) = (&equation.formula.coefficients[index], equation.values[index]);
        [low, high].contains(&value).then(|| Finding::CoefficientAtBound { name: name.clone(), bound: value })
    }
}

fn wildness(equation: &Equation) -> Option<Finding> {
    equation.calibration.as_ref()?.wildness.clone()
}
