//! The error table, as the user has asked to see it.

use crate::present::{ErrorColumns, Table, error_table, left_out_models};
use crate::screen::shared::Context;
use crate::study::Outcome;

pub fn error_columns(context: &Context) -> ErrorColumns {
    ErrorColumns {
        unit: context.unit,
        is_full: context.view.more_statistics,
        is_held_out: context
            .view
            .held_out
            .filter(|_| context.view.more_statistics)
            .unwrap_or(!context.study.plan.test.is_empty()),
        has_studies_sign: context.choices.studies_sign,
    }
}

/// The ranked models, and those set apart.
pub fn errors(context: &Context, columns: ErrorColumns) -> (Table, Option<Table>) {
    let name = |outcome: &Outcome| outcome.model.name();
    (error_table(context.study, columns, name), left_out_models(context.study, columns, name))
}
