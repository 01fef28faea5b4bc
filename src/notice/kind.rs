//! Each finding's stable name, and whether it is a warning. docs/command.md lists those that `fit` can give.

use super::finding::Finding::{self, *};

pub struct Kind {
    pub name: &'static str,
    /// Results may be wrong unless the user acts.
    pub is_warning: bool,
}

pub fn kind_of(finding: &Finding) -> Kind {
    let note = |name| Kind { name, is_warning: false };
    let warning = |name| Kind { name, is_warning: true };
    match finding {
        RoleGuessed { .. } => note("role-guessed"),
        ColumnsUnrecognised { .. } => note("columns-unrecognised"),
        RivalColumns { .. } => note("rival-columns"),
        UnitsGuessed { .. } => note("units-guessed"),
        UnitInDoubt { .. } => warning("unit-in-doubt"),
        NoPlausibleUnit { .. } | UnitImplausible { .. } => warning("unit-implausible"),
        MissingCodes { .. } => note("missing-codes"),
        NotANumber { .. } => warning("not-a-number"),

        DateOrderGuessed { .. } => note("date-order-guessed"),
        MonthsAssumed => note("months-assumed"),
        ShortLines { .. } => warning("short-lines"),
        RowsLeftOut { reason, .. } => Kind { name: "rows-left-out", is_warning: reason.is_a_loss() },

        LatitudeInUse { .. } => note("latitude-in-use"),
        LatitudeConflict { .. } => warning("latitude-conflict"),
        PositionListed => note("position-listed"),
        PositionNotListed => note("position-not-listed"),
        ValuesConflict { .. } => warning("values-conflict"),
        SunDiffers { .. } => warning("sun-differs"),
        HumidityFromExtremes => note("humidity-from-extremes"),

        CellsFlagged { .. } => warning("cells-flagged"),
        SeasonsReversed { .. } => warning("seasons-reversed"),
        SunOutdone { .. } => warning("sun-outdone"),
        TooWarm { .. } => warning("too-warm"),
        TemperaturesSwapped { .. } => warning("temperatures-swapped"),
        RadiationComputed(_) => warning("radiation-computed"),
        RadiationFromSatellite { .. } => warning("radiation-from-satellite"),

        ModelFailed { .. } => warning("model-failed"),
        ModelsNotRun { .. } => note("models-not-run"),
        DoubtfulValues { .. } => warning("doubtful-values"),
        UnusualAngstrom { .. } => warning("unusual-coefficients"),
        CoefficientAtBound { .. } => warning("coefficient-at-bound"),

        DaysAveraged { .. } => note("days-averaged"),
        TestYearsUnmeasured { .. } => warning("test-years-unmeasured"),
        Uncalibrated => warning("uncalibrated"),
        NoSkill => warning("no-skill"),
        SuspectValue { .. } => warning("suspect-value"),
        Outlier { .. } => note("outlier"),
        BaselineLeads { .. } => note("baseline-leads"),
        RowsNotScored { .. } => note("rows-not-scored"),
        FillsCapped { .. } => warning("fills-capped"),
        CropFileGaps { .. } => warning("crop-file-gaps"),

        FormInUse { .. } => note("form-in-use"),
        StationNeedsLatitude => warning("station-needs-latitude"),

        NotTheLeader { .. } => warning("not-the-leader"),
        LessonLacksLatitude => note("lesson-lacks-latitude"),
        LessonLacksRows => note("lesson-lacks-rows"),

        Refusal { .. } => warning("refusal"),
    }
}
