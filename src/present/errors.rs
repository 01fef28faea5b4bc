//! The error table: one row a model, and each statistic with its formula.

use super::answer::held_out_rows;
use super::table::{Cell, Heading, Row, Table};
use super::unit::RadiationUnit;
use crate::score::Statistics;
use crate::station::Step;
use crate::study::{Outcome, Study};
use crate::text::counted;

/// Which statistics to show, and how.
#[derive(Debug, Clone, Copy, Default)]
pub struct ErrorColumns {
    pub unit: RadiationUnit,
    pub extent: Extent,
    /// Take all but the two RMSEs from the held-out rows.
    pub is_held_out: bool,
    /// Percentage errors as (measured − estimated)/measured, as the five studies have them.
    pub has_studies_sign: bool,
}

/// How many statistics a table has.
#[derive(Debug, Clone, Copy, Default, PartialEq, Eq, PartialOrd, Ord)]
pub enum Extent {
    Brief,
    #[default]
    Usual,
    Full,
}

#[derive(Clone, Copy)]
enum Scale {
    Radiation,
    SignedRadiation,
    Percent,
    SignedPercent,
    Plain(u8),
}

struct Statistic {
    label: &'static str,
    field: &'static str,
    help: &'static str,
    scale: Scale,
    /// The least extent that shows it.
    extent: Extent,
    value: fn(&Statistics) -> Option<f64>,
}

const fn statistic(
    label: &'static str,
    field: &'static str,
    scale: Scale,
    value: fn(&Statistics) -> Option<f64>,
    help: &'static str,
) -> Statistic {
    Statistic { label, field, help, scale, extent: Extent::Full, value }
}

const fn brief(statistic: Statistic) -> Statistic {
    Statistic { extent: Extent::Brief, ..statistic }
}

const fn usual(statistic: Statistic) -> Statistic {
    Statistic { extent: Extent::Usual, ..statistic }
}

const STATISTICS: [Statistic; 18] = {
    use Scale::*;
    [
        statistic("n", "n", Plain(0), |s| Some(s.n as f64), "The rows compared."),
        brief(statistic(
            "MBE",
            "mbe",
            SignedRadiation,
            |s| Some(s.mbe),
            "Mean bias error, Σe/n, where e = estimated − measured. Positive means too high on average.",
        )),
        statistic("MAE", "mae", Radiation, |s| Some(s.mae), "Mean absolute error, Σ|e|/n."),
        statistic("RMSE %", "rmse_percent", Percent, |s| s.rmse_percent, "100 RMSE / mean measured."),
        statistic("MBE %", "mbe_percent", SignedPercent, |s| s.mbe_percent, "100 MBE / mean measured."),
        statistic("MAE %", "mae_percent", Percent, |s| s.mae_percent, "100 MAE / mean measured."),
        usual(statistic("MPE %", "mpe", SignedPercent, |s| s.mpe, "Mean percentage error: the mean of PE.")),
        statistic("MAPE %", "mape", Percent, |s| s.mape, "The mean of |PE|."),
        statistic("RMS PE %", "rmspe", Percent, |s| s.rmspe, "√(ΣPE²/n)."),
        statistic("Largest PE %", "max_pe", SignedPercent, |s| s.max_pe, "The highest PE."),
        statistic("Smallest PE %", "min_pe", SignedPercent, |s| s.min_pe, "The lowest PE."),
        statistic("t", "t", Plain(2), |s| s.t, "Stone's t, √((n − 1) MBE² / (RMSE² − MBE²)). Smaller is better."),
        statistic(
            "t critical",
            "t_critical",
            Plain(2),
            |s| s.t_critical,
            "A t above this shows a real bias (5 %, two-sided).",
        ),
        brief(statistic(
            "R²",
            "r2",
            Plain(3),
            |s| s.r2,
            "1 − Σe²/Σ(measured − its mean)², or Nash–Sutcliffe. 1 is perfect; below 0 is worse than the mean.",
        )),
        statistic("r", "r", Plain(3), |s| s.r, "Pearson's correlation of estimated with measured. It ignores bias."),
        statistic(
            "d",
            "d",
            Plain(3),
            |s| s.d,
            "Willmott's index, 1 − Σe²/Σ(|estimated − m| + |measured − m|)², where m is the measured mean.",
        ),
        statistic("Slope", "slope", Plain(3), |s| s.slope, "Of the line of estimated on measured. Ideally 1."),
        statistic("Intercept", "intercept", SignedRadiation, |s| s.intercept, "Of that line. Ideally 0."),
    ]
};

impl Statistic {
    fn heading(&self, unit: RadiationUnit) -> Heading {
        let has_unit = matches!(self.scale, Scale::Radiation | Scale::SignedRadiation);
        Heading::new(self.label, &if has_unit { unit.field(self.field) } else { self.field.to_owned() })
            .explained(self.help)
    }

    fn cell(&self, statistics: Option<&Statistics>, unit: RadiationUnit) -> Cell {
        let value = statistics.and_then(self.value).unwrap_or(f64::NAN);
        match self.scale {
            Scale::Radiation => unit.cell(value),
            Scale::SignedRadiation => Cell::Signed(unit.convert(value), unit.decimals()),
            Scale::Percent => Cell::Number(value, 2),
            Scale::SignedPercent => Cell::Signed(value, 2),
            Scale::Plain(decimals) => Cell::Number(value, decimals),
        }
    }
}

fn with_studies_sign(statistics: Statistics) -> Statistics {
    let negated = |value: Option<f64>| value.map(|value| -value);
    Statistics {
        mpe: negated(statistics.mpe),
        max_pe: negated(statistics.min_pe),
        min_pe: negated(statistics.max_pe),
        ..statistics
    }
}

/// The ranked models; `label` names each in the first column.
pub fn error_table(study: &Study, columns: ErrorColumns, label: fn(&Outcome) -> String) -> Table {
    let ranked: Vec<&Outcome> = study.outcomes.iter().filter(|outcome| !outcome.is_apart).collect();
    let count = |statistics: Option<&Statistics>| {
        counted(statistics.map_or(0, |statistics| statistics.n), study.station.step().noun())
    };
    let rows = match ranked.first() {
        Some(best) if !study.plan.test.is_empty() => {
            format!("the same {} fitted and {} held out", count(best.fit.as_ref()), count(best.validation.as_ref()))
        }
        best => format!("the same {}", count(best.and_then(|best| best.fit.as_ref()))),
    };
    table("Errors of each model", study, &ranked, columns, label, &rows)
}

/// The models that cover too few rows to be ranked, if there are any.
pub fn left_out_models(study: &Study, columns: ErrorColumns, label: fn(&Outcome) -> String) -> Option<Table> {
    let apart: Vec<&Outcome> = study.outcomes.iter().filter(|outcome| outcome.is_apart).collect();
    let rows = "each model's own rows, too few to rank it with the rest";
    (!apart.is_empty()).then(|| table("Models whose inputs cover few rows", study, &apart, columns, label, rows))
}

fn table(
    caption: &str,
    study: &Study,
    outcomes: &[&Outcome],
    columns: ErrorColumns,
    label: fn(&Outcome) -> String,
    rows: &str,
) -> Table {
    let ErrorColumns { unit, extent, is_held_out, has_studies_sign } = columns;
    let shown = || STATISTICS.iter().filter(move |statistic| statistic.extent <= extent);
    let held_out_help =
        format!("Root mean square error, √(Σe²/n), on {}. Judge a model by this.", held_out_rows(study));
    let first_headings = [
        Heading::new("Model", "model"),
        Heading::new("Coefficients", "coefficients").explained("How many numbers were fitted to your measurements."),
        Heading::new("RMSE, held out", &unit.field("rmse_held_out")).explained(&held_out_help),
        Heading::new("RMSE, fitted", &unit.field("rmse_fitted"))
            .explained("The same on the rows fitted. More coefficients always flatter it."),
    ];
    let row = |outcome: &&Outcome| {
        let rmse = |statistics: &Option<Statistics>| {
            unit.cell(statistics.as_ref().map_or(f64::NAN, |statistics| statistics.rmse))
        };
        let learnt = Some(outcome.model.learnt_count()).filter(|&count| count > 0);
        let count = learnt.map_or(Cell::text("fixed"), |count| Cell::Number(count as f64, 0));
        let statistics = if is_held_out { &outcome.validation } else { &outcome.fit };
        let statistics = statistics.clone().map(|own| if has_studies_sign { with_studies_sign(own) } else { own });
        let first = [Cell::Text(label(outcome)), count, rmse(&outcome.validation), rmse(&outcome.fit)];
        let is_recommended = study.recommended().is_some_and(|recommended| std::ptr::eq(recommended, *outcome));
        Row {
            cells: first
                .into_iter()
                .chain(shown().map(|statistic| statistic.cell(statistics.as_ref(), unit)))
                .collect(),
            key: outcome.model.id(),
            badge: if is_recommended {
                "recommended"
            } else if outcome.model.is_baseline() {
                "baseline"
            } else if outcome.model.world().is_some() && study.station.step() == Step::Monthly {
                "no equation"
            } else {
                ""
            }
            .to_owned(),
        }
    };
    let headings = first_headings.into_iter().chain(shown().map(|statistic| statistic.heading(unit))).collect();
    let table = Table::new(caption, headings, outcomes.iter().map(row));
    let of_the_rest = if is_held_out { "held-out" } else { "fitted" };
    if extent == Extent::Brief {
        return table.noted(format!(
            "{}, on {rows}. RMSE is the typical error. MBE, the bias, and R² are of the {of_the_rest} rows.",
            unit.label()
        ));
    }
    table.noted(format!(
        "{}, on {rows}. Error e = estimated − measured: positive means too high. Percentage error PE = {}. Columns \
         after the RMSEs are for the {of_the_rest} rows; a dash is undefined.",
        unit.label(),
        if has_studies_sign { "−100 e/measured, the studies' sign" } else { "100 e/measured" },
    ))
}
