//! The tables that compare stations.

use super::{Cell, Heading, RadiationUnit, Row, Table};
use crate::study::{Member, Network};

/// Position, coefficients and statistics, one row a station.
pub fn station_table(network: &Network, unit: RadiationUnit) -> Table {
    let names = network.form.coefficient_names();
    let position =
        [Heading::new("Station", "station"), Heading::new("°N", "latitude"), Heading::new("°E", "longitude")];
    let statistics = [
        Heading::new("RMSE, held out", &unit.field("rmse_held_out")),
        Heading::new("RMSE, fitted", &unit.field("rmse_fitted")),
        Heading::new("MBE", &unit.field("mbe")),
        Heading::new("r", "r"),
        Heading::new("R²", "r2"),
        Heading::new("SE", "se"),
        Heading::new("n", "n"),
    ];
    let row = |member: &Member| {
        let (site, outcome) = (member.site(), member.outcome());
        let latitude = site.and_then(|site| Some(site.latitude?.degrees()));
        let mut cells = vec![
            Cell::text(&member.name),
            Cell::maybe(latitude, 2),
            Cell::maybe(site.and_then(|site| site.longitude), 2),
        ];
        let equation = outcome.and_then(|outcome| outcome.model.equation());
        cells.extend(
            (0..names.len()).map(|index| Cell::significant(equation.map(|equation| equation.values[index]), 4)),
        );
        let (fit, validation) =
            (outcome.and_then(|own| own.fit.as_ref()), outcome.and_then(|own| own.validation.as_ref()));
        let errors = [validation.map(|own| own.rmse), fit.map(|own| own.rmse), fit.map(|own| own.mbe)];
        cells.extend(errors.map(|error| unit.cell(error.unwrap_or(f64::NAN))));
        let regression = outcome.and_then(|outcome| outcome.model.regression());
        let explained = regression.map_or([None; 3], |regression| [regression.r, regression.r2, regression.se]);
        cells.extend(explained.map(|value| Cell::maybe(value, 4)));
        cells.push(Cell::maybe(regression.map(|regression| regression.n as f64), 0));
        Row { cells, key: member.name.clone(), badge: String::new() }
    };
    let headings =
        position.into_iter().chain(names.iter().map(|name| Heading::named(name))).chain(statistics).collect();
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

/// One row a station: its position, coefficients and statistics.
pub fn stations_csv(network: &Network) -> String {
    station_table(network, RadiationUnit::Mj).to_csv()
}

/// One row for each station's equation, with its RMSE in MJ/m² per day at every station.
pub fn transfer_csv(network: &Network) -> String {
    transfer_table(network, RadiationUnit::Mj, usize::MAX).to_csv()
}
