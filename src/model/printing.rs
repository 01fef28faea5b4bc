//! A model's equations, written with their numbers.

use super::equation::Equation;
use super::fitted::FittedModel;
use super::formula::{Formula, Notation};
use crate::station::Station;

impl FittedModel {
    /// [`Self::equations`] with their numbers in, and ρ in front if they are adjusted.
    pub(crate) fn printed(&self, station: &Station) -> Vec<(Option<&str>, Formula)> {
        let print = |equation: &Equation| {
            let formula = equation.formula.with_numbers(&equation.printed_values(station));
            if self.adjustment.is_some() { formula.with_factor() } else { formula }
        };
        self.equations().into_iter().map(|(season, equation)| (season, print(equation))).collect()
    }

    /// The same as one text. In a spreadsheet each season has a row, with its name in the cell after the formula.
    pub(crate) fn written(&self, station: &Station, notation: Notation) -> Option<String> {
        let line = |(season, formula): (Option<&str>, Formula)| {
            let equation = formula.written(notation);
            match (season, notation) {
                (None, _) => equation,
                (Some(season), Notation::Spreadsheet) => format!("{equation}\t{season}"),
                (Some(season), Notation::Latex) => format!(r"\text{{{season}: }} {equation}"),
                (Some(season), _) => format!("{season}: {equation}"),
            }
        };
        let between = match notation {
            Notation::Spreadsheet => "\n",
            Notation::Latex => r" \\ ",
            Notation::Text => "; ",
        };
        let lines: Vec<String> = self.printed(station).into_iter().map(line).collect();
        (!lines.is_empty()).then(|| lines.join(between))
    }
}
