//! The tables that compare stations.

use super::table::{Cell, Heading, Table};
use super::unit::RadiationUnit;
use crate::model::Form;
use crate::score::Statistics;
use crate::station::{Cadence, Station};
use crate::study::{Member, Network, Pooled};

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

    /// As a link names it. A coefficient goes by its letter.
    pub fn id(self, form: &Form) -> String {
        let id = match self {
            Self::Coefficient(index) => return form.coefficient_names().swap_remove(index),
            Self::HeldOutRmse => "rmse-held-out",
            Self::FittedRmse => "rmse-fitted",
            Self::Mbe => "mbe",
            Self::R => "r",
            Self::R2 => "r2",
            Self::StandardError => "se",
            Self::Rows => "n",
        };
        id.to_owned()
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
        cells
    };
    let quantity = network.quantity();
    Table::new("Coefficients and errors by station", headings, network.members.iter().map(row)).noted(format!(
        "RMSE and MBE are errors in H, in {}. r, R² and the standard error SE are of the regression of {quantity}.{}",
        unit.label(),
        mixed_steps(network)
    ))
}

/// A sentence to end a note with, or nothing.
fn mixed_steps(network: &Network) -> &'static str {
    let fitted = network.members.iter().filter(|member| member.outcome().is_some());
    let cadences: Vec<Cadence> = fitted.filter_map(|member| member.station.as_ref()).map(Station::cadence).collect();
    if cadences.iter().all(|cadence| cadence.is_as_long_as(cadences[0])) {
        ""
    } else if cadences.iter().all(|cadence| cadence.is_day_or_month()) {
        " Some stations have days and others months, and a day's error is larger. To compare them, work with monthly means."
    } else {
        " The stations' rows differ in length, and a shorter row's error is larger. To compare them, work with monthly means."
    }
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
        [Cell::text(&lender.name)].into_iter().chain(numbers).collect::<Vec<_>>()
    };
    let at = fitted.iter().map(|member| Heading::new(&format!("At {}", member.name), &member.name));
    let headings = [Heading::new("Equation of", "equation_of")]
        .into_iter()
        .chain(at)
        .chain([Heading::new("Mean elsewhere", "mean_elsewhere")]);
    Table::new("Each station's equation at every station", headings.collect(), fitted.iter().map(row)).noted(format!(
        "RMSE in {}. At its own station, an equation shows its held-out RMSE.{}",
        unit.label(),
        mixed_steps(network)
    ))
}

/// For each station, the coefficients that the others give and their errors there; and last, the equation of them all.
pub fn pooled_table(form: &Form, pooled: &Pooled, unit: RadiationUnit) -> Table {
    let names = form.coefficient_names();
    let row = |name: &str, values: Option<&Vec<f64>>, errors: &Option<Statistics>, own_rmse: Option<f64>| {
        let of_errors = |value: fn(&Statistics) -> f64| errors.as_ref().map_or(f64::NAN, value);
        let mut cells = vec![Cell::text(name)];
        cells.extend((0..names.len()).map(|index| Cell::significant(values.map(|values| values[index]), 4)));
        cells.extend([
            unit.cell(of_errors(|errors| errors.rmse)),
            unit.signed_cell(of_errors(|errors| errors.mbe)),
            unit.cell(own_rmse.unwrap_or(f64::NAN)),
            Cell::Number(of_errors(|errors| errors.n as f64), 0),
        ]);
        cells
    };
    let stations = pooled.stations.iter().map(|own| row(&own.name, own.values.as_ref(), &own.errors, own.own_rmse));
    let rows = stations.chain([row("All stations", Some(&pooled.values), &pooled.errors, None)]);
    let mut headings = vec![Heading::new("Station", "station")];
    headings.extend(names.iter().map(|name| Heading::named(name)));
    headings.extend([
        Heading::new("RMSE, left out", &unit.field("rmse_left_out")),
        Heading::new("MBE, left out", &unit.field("mbe_left_out")),
        Heading::new("RMSE of its own equation", &unit.field("rmse_own_held_out")),
        Heading::new("n", "n"),
    ]);
    Table::new("The pooled equation, with each station left out", headings, rows).noted(format!(
        "{}. A station's row has the coefficients that the other stations give, and their errors there; its own \
         equation's RMSE is held out. The last row has the equation of them all, and those errors together. Every row \
         of data counts alike, so a long record weighs more.{}",
        unit.label(),
        if pooled.averages_days {
            " Rows shorter than a month were averaged to months, so that all the stations match."
        } else {
            ""
        }
    ))
}
