//! The ids that the code itself needs to know.

/// The user's own formula.
pub const FORMULA_ID: &str = "formula";

/// The model that Ilorin's published factors belong on.
pub const ILORIN_BASE: &str = "hargreaves-samani@fao56-inland";
