//! The tables that compare stations.

use super::table::{Cell, Heading, Row, Table};
use super::unit::RadiationUnit;
use crate::model::Form;
use crate::study::{Member, Network};

/// A number that each fitted station has.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Figure {
    /// By its place in the equation.
    Coefficient(usize),
    HeldOutRmse,
    FittedRmse,
    Mbe,
    R,
    R2,
    StandardError,
    Rows,
}

impl Figure {
    pub fn all(form: &Form) -> Vec<Self> {
        let statistics =
            [Self::HeldOutRmse, Self::FittedRmse, Self::Mbe, Self::R, Self::R2, Self::StandardError, Self::Rows];
        (0..form.coefficient_names().len()).map(Self::Coefficient).chain(statistics).collect()
    }

    pub fn heading(self, form: &Form, unit: RadiationUnit) -> Heading {
        match self {
            Self::Coefficient(index) => Heading::named(&form.coefficient_names()[index]),
            Self::HeldOutRmse => Heading::new("RMSE, held out", &unit.field("rmse_held_out")),
            Self::FittedRmse => Heading::new("RMSE, fitted", &unit.field("rmse_fitted")),
            Self::Mbe => Heading::new("MBE", &unit.field("mbe")),
            Self::R => Heading::new("r", "r"),
            Self::R2 => Heading::new("R²", "r2"),
            Self::StandardError => Heading::new("SE", "se"),
            Self::Rows => Heading::new("n", "n"),
        }
    }

    /// Errors are in MJ/m² per day.
    fn value(self, member: &Member) -> Option<f64> {
        let outcome = member.outcome()?;
        match self {
            Self::Coefficient(index) => Some(outcome.model.equation()?.values[index]),
            Self::HeldOutRmse => Some(outcome.validation.as_ref()?.rmse),
            Self::FittedRmse => Some(outcome.fit.as_ref()?.rmse),
            Self::Mbe => Some(outcome.fit.as_ref()?.mbe),
            Self::R => outcome.model.regression()?.r,
            Self::R2 => outcome.model.regression()?.r2,
            Self::StandardError => outcome.model.regression()?.se,
            Self::Rows => Some(outcome.model.regression()?.n as f64),
        }
    }

    pub(crate) fn cell(self, member: &Member, unit: RadiationUnit) -> Cell {
        let value = self.value(member);
        match self {
            Self::Coefficient(_) => Cell::significant(value, 4),
            Self::HeldOutRmse | Self::FittedRmse | Self::Mbe => unit.cell(value.unwrap_or(f64::NAN)),
            Self::R | Self::R2 | Self::StandardError => Cell::maybe(value, 4),
            Self::Rows => Cell::maybe(value, 0),
        }
    }
}

/// Position, coefficients and statistics, one row a station.
pub fn station_table(network: &Network, unit: RadiationUnit) -> Table {
    let figures = Figure::all(network.form);
    let mut headings =
        vec![Heading::new("Station", "station"), Heading::new("°N", "latitude"), Heading::new("°E", "longitude")];
    headings.extend(figures.iter().map(|figure| figure.heading(network.form, unit)));
    let row = |member: &Member| {
        let latitude = member.site().and_then(|site| Some(site.latitude?.degrees()));
        let longitude = member.site().and_then(|site| site.longitude);
        let mut cells = vec![Cell::text(&member.name), Cell::maybe(latitude, 2), Cell::maybe(longitude, 2)];
        cells.extend(figures.iter().map(|figure| figure.cell(member, unit)));
        Row { cells, key: member.name.clone(), badge: String::new() }
    };
    let quantity =
        network.members.iter().find_map(|member| member.outcome()?.model.regression()).map_or("K", |fit| fit.quantity);
    Table::new("Coefficients and errors by station", headings, network.members.iter().map(row)).noted(format!(
        "RMSE and MBE are errors in H, in {}. r, R² and the standard error SE are of the regression of {quantity}.",
        unit.label()
    ))
}

/// Each equation's error at each station, for the first `most` stations that have one.
pub fn transfer_table(network: &Network, unit: RadiationUnit, most: usize) -> Table {
    let fitted: Vec<&Member> = network.members.iter().filter(|member| member.outcome().is_some()).take(most).collect();
    let row = |lender: &&Member| {
        let errors: Vec<f64> =
            fitted.iter().map(|borrower| Network::transfer(lender, borrower).unwrap_or(f64::NAN)).collect();
        let away = errors.iter().zip(&fitted).filter(|(_, borrower)| !std::ptr::eq(**borrower, *lender));
        let mean_away = crate::sample::mean(away.map(|(error, _)| *error));
        let numbers = errors.iter().chain([&mean_away]).map(|&error| unit.cell(error));
        Row {
            cells: [Cell::text(&lender.name)].into_iter().chain(numbers).collect(),
            key: lender.borrowed_id().unwrap_or_default(),
            badge: String::new(),
        }
    };
    let at = fitted.iter().map(|member| Heading::new(&format!("At {}", member.name), &member.name));
    let headings = [Heading::new("Equation of", "equation_of")]
        .into_iter()
        .chain(at)
        .chain([Heading::new("Mean elsewhere", "mean_elsewhere")]);
    Table::new("Each station's equation at every station", headings.collect(), fitted.iter().map(row))
        .noted(format!("RMSE in {}. At its own station, an equation shows its held-out RMSE.", unit.label()))
}
