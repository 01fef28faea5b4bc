//! The words of every finding and flag.

use std::fmt;

use super::doubts;
use super::finding::Finding::{self, *};
use super::finding::{ComputedSign, Learnt, Place, RoleGuess, Stray, Subject, Unusual, Wildness};
use super::flag::{Fault, Omission, Remark};
use crate::terms::{BlankRain, Cadence, MONTH_NAMES, Unit};
use crate::text::{Few, capitalised, counted, fixed, listed, minus, quoted, up_to};

impl Finding {
    /// One or two sentences.
    pub(crate) fn text(&self) -> String {
        match self {
            RoleGuessed { header, guess, .. } => format!("Column {} was taken as {}.", quoted(header), guess.words()),
            ColumnsUnrecognised { headers } => {
                let headers = headers.listed(|header| quoted(header));
                format!("Not recognised, and kept only for your own formula: {headers}.")
            }
            RoleInDoubt { header, taken, rivals } => doubts::role_in_doubt(header, *taken, rivals),
            ExtremeInDoubt { header, role } => doubts::extreme_in_doubt(header, *role),
            PairInDoubt { high, low } => format!(
                "Are columns {} and {} Tmax and Tmin? They are not used until you say.",
                quoted(high),
                quoted(low)
            ),
            RivalColumns { taken, others, is_tied } => doubts::rival_columns(taken, others, *is_tied),
            TwoHumidities { taken, other } => format!(
                "Two columns hold humidity, {} and {}, and the first is in use. Which do you want?",
                quoted(taken),
                quoted(other)
            ),
            UnitsGuessed { columns } => {
                let guesses: Vec<String> = columns
                    .iter()
                    .map(|(column, unit)| format!("{} as {}", quoted(&column.header), column.unit_label(*unit)))
                    .collect();
                format!("Units judged from the values: {}.", guesses.join("; "))
            }
            UnitInDoubt { column, chosen, rivals } => doubts::unit_in_doubt(column, *chosen, rivals),
            NoPlausibleUnit { column, .. } => doubts::needs_factor(
                column,
                "states no unit, and no usual unit makes its values plausible at this latitude",
            ),
            UnitImplausible { column, stated, better, in_use } => {
                doubts::unit_implausible(column, *stated, better, *in_use)
            }
            UnitUnknown { column, written } => {
                doubts::needs_factor(column, &format!("is in {}, which is no unit known for it", quoted(written)))
            }
            UnitChanges { column, first, changes, chosen } => {
                let label = |unit: &Unit| unit.label_over(column.cadence);
                let later = changes.iter().map(|(date, unit)| format!("{} from {}", label(unit), date.in_words()));
                let (header, units) = (quoted(&column.header), later.collect::<Vec<_>>().join("; "));
                let found = format!("The unit of column {header} seems to change: {} at first; {units}.", label(first));
                match chosen {
                    None => format!("{found} Each part was converted from its own unit."),
                    Some(unit) => format!("{found} All of it is read as {}, as you chose.", label(unit)),
                }
            }
            FormulasUncalculated { header, count } => format!(
                "Column {} has {} with no stored value. Open the workbook in a spreadsheet program and save it again.",
                quoted(header),
                counted(*count, "formula")
            ),
            MissingCodes { header, codes } => {
                let codes = listed(codes.iter().map(|&code| up_to(code, 2)));
                format!("In column {}, {codes} was taken to mean missing.", quoted(header))
            }
            NotANumber { header, cells } => {
                let cells = cells.listed(|(place, text)| format!("{} for {place}", quoted(text)));
                format!("Not a number, so left out of column {}: {cells}.", quoted(header))
            }

            Dates(finding) => finding.text(),
            DaysFromHours { rows, minutes, clock } => doubts::days_from_hours(*rows, *minutes, *clock),
            TableLeftOut { place, reason } => format!("The table from {place} was left out. {reason}"),
            SheetInUse { file, sheet, count } => {
                format!("Read the sheet {}, one of {count} in {}.", quoted(sheet), quoted(file))
            }
            ShapeGuessed { taken, rivals } => doubts::shape_guessed(*taken, rivals),
            StationNotNamed { wanted } => {
                format!(
                    "You chose the station {}, but the table names no stations. All its rows were read.",
                    quoted(wanted)
                )
            }
            SheetsJoined { file, sheets, count } if sheets.len() < *count => format!(
                "Read {} of the {count} sheets of {} together, as one station's record: {}. To read one of these alone, \
                 or another, choose it.",
                sheets.len(),
                quoted(file),
                some_names(sheets)
            ),
            SheetsJoined { file, sheets, .. } => format!(
                "Read {} sheets of {} together, as one station's record: {}. To read one alone, choose it.",
                sheets.len(),
                quoted(file),
                some_names(sheets)
            ),
            SheetsUnread { sheets } => format!(
                "No weather with dates was found on these sheets, so they were left out: {}. Choose one to see why.",
                some_names(sheets)
            ),
            SheetsClash { sheets } => format!(
                "These sheets were left out, since they repeat the dates of the others, have another kind of date, or \
                 are of another station: {}. Choose one to read it alone.",
                some_names(sheets)
            ),
            FilesUnread { files } => format!(
                "No weather with dates was found in these files, so they were left out: {}. Open one alone to see why.",
                some_names(files)
            ),
            FileLeftOut { file: Some(file), reason } => format!("The file {} was left out. {reason}", quoted(file)),
            FileLeftOut { file: None, reason } => format!("A file was left out. {reason}"),
            MonthNamesAssumed { first, month } => format!(
                "The names of the months are not known. {} was taken as {}, and the others as the months after it.",
                quoted(first),
                MONTH_NAMES[*month as usize - 1]
            ),
            FirstMonthOpen { first } => format!(
                "Which month is {}? The names of the months are not known, so it is taken as January until you say.",
                quoted(first)
            ),
            TwelveValuesAssumed => {
                "No range holds the months, so each run of twelve values was taken as January to December.".to_owned()
            }
            CellsUnlabelled { cells } => format!(
                "These cells were left out, since their row or column lacks a date or a name: {}.",
                cells.listed(String::clone)
            ),
            LinesUneven { lines } => format!(
                "These lines were left out, since they have more or fewer cells than the others: {}. Give each a range \
                 of its own to read it.",
                lines.listed(usize::to_string)
            ),
            ColumnsUnmarked { columns } => format!(
                "These columns have numbers that are in no range, and so are not read: {}.",
                columns.listed(|(letters, header)| match header {
                    Some(header) => format!("{letters} ({})", quoted(header)),
                    None => letters.clone(),
                })
            ),
            LinesUnmarked { lines } => format!(
                "These lines have numbers that are in no range, and so are not read: {}.",
                lines.listed(usize::to_string)
            ),
            LinesBelowRanges { lines } => {
                format!("These lines have numbers, but lie below all the ranges: {}.", lines.listed(usize::to_string))
            }
            ShortLines { lines } => {
                format!("Some lines lack cells and were read from the left: {}.", lines.listed(usize::to_string))
            }
            RowsLeftOut { reason, date_cells } => format!(
                "Left out {} ({}): {}.",
                counted(date_cells.count, "row"),
                if *reason == Omission::RepeatedDate { "a duplicate date" } else { reason.words() },
                date_cells.listed(|(place, text)| format!("{place} ({})", quoted(text)))
            ),

            LatitudeInUse { latitude, is_from_file: true } => format!("Latitude {latitude}, from the file."),
            LatitudeInUse { latitude, is_from_file: false } => format!("Latitude {latitude}."),
            LatitudeConflict { in_use, in_file } => {
                format!("Latitude {in_use} is in use, but the file says {in_file}.")
            }
            PositionConflict(conflict) => conflict.text(),
            PlaceInUse { town, position, elevation: Some(metres) } => {
                format!("GeoNames puts {town} at {position}, and {} m above sea level.", minus(&fixed(*metres, 0)))
            }
            PlaceInUse { town, position, elevation: None } => {
                format!("GeoNames puts {town} at {position}. Its elevation is not known.")
            }
            PlaceAmbiguous { town, others } => format!(
                "{town} is the largest town of that name, and is in use. The list also holds: {}.",
                others.join("; ")
            ),
            PositionListed => "Its position is from the file that lists positions.".to_owned(),
            PositionNotListed => "The file that lists positions has none under this station's name.".to_owned(),
            ValuesConflict { subject, dates } => format!(
                "Duplicate dates give two values of {}; the first was kept for {}.",
                subject.words(),
                dates.listed(ToString::to_string)
            ),
            SunDiffers { variable, most_percent, uses_table } => format!(
                "The table's {} differs from the latitude's by up to {} %. The {} is in use.",
                variable.name(),
                fixed(*most_percent, 1),
                if *uses_table { "table's" } else { "latitude's" }
            ),
            HumidityDerived(source) => doubts::humidity_derived(*source),
            WindFromComponents { headers: [first, second] } => format!(
                "Columns {} and {} are the two components of the wind, so its speed is √(u² + v²).",
                quoted(first),
                quoted(second)
            ),
            MonthlyExtremes => {
                "This provider's monthly Tmax and Tmin are the month's extremes, not the means of its days', so \
                                their range is too wide for published coefficients. Download the days instead."
                    .to_owned()
            }

            CellsFlagged { fault, cadence, cells } => format!(
                "Flagged for {} on {}: {}. Models skip those cells.",
                fault.words(),
                counted(cells.count, cadence.noun()),
                cells.listed(|(date, variable, value)| {
                    format!("{} ({} {})", date.in_words(), variable.name(), up_to(*value, 2))
                })
            ),
            SeasonsReversed { latitude, witness } => format!(
                "The seasons run against latitude {latitude}: {} is highest when the sun is lowest. Is the \
                 latitude {}?",
                witness.name(),
                up_to(-latitude.degrees(), 4)
            ),
            SunOutdone { latitude, rows, cadence } => format!(
                "{} have more radiation or sunshine than the sun can give at latitude {latitude}. Check the latitude, \
                 and then the units.",
                counted(*rows, cadence.noun())
            ),
            TooWarm { latitude, rows, cadence, .. } => format!(
                "In °C, Tmax is too warm for the season at latitude {latitude} ({}). Check the latitude, and whether \
                 the temperatures are in °F.",
                counted(*rows, cadence.noun())
            ),
            TemperaturesSwapped { .. } => "Tmax is below Tmin in most rows: the two columns look swapped.".to_owned(),
            RainNeverFalls => "It never rains in a year or more of this record. If the gauge was not read, leave the \
                               column out: dry weather raises the estimates."
                .to_owned(),
            RainNeverZero { blanks } => format!(
                "Rain is never 0, and is blank on {}. Were those days dry? If they are left as missing, the site will \
                 seem wetter and duller than it is.",
                counted(*blanks, "day")
            ),
            BlankRainRead { meaning: BlankRain::Zero, blanks } => {
                format!("Blank rain is read as 0, as you chose, in {}.", counted(*blanks, "row"))
            }
            BlankRainRead { meaning: BlankRain::Missing, blanks } => {
                format!("Blank rain is read as missing, as you chose, in {}.", counted(*blanks, "row"))
            }
            RadiationCopied { months } => format!(
                "In {} the radiation is exactly that of the same month in an earlier year: {}. It looks copied, not \
                 measured, and errors will look smaller than they are.",
                counted(months.count, "month"),
                months.listed(|month| month.in_words())
            ),
            NeverClear { highest } => format!(
                "The clearness index K never passes {}, which is lower than in the dullest climates. Check the \
                 radiation's unit, and the sensor.",
                fixed((100.0 * highest).ceil() / 100.0, 2)
            ),
            RadiationComputed(ComputedSign::Provider(provider)) => format!(
                "{provider}'s radiation is computed from sunshine, not measured: a fit only finds FAO's equation again."
            ),
            RadiationComputed(ComputedSign::SunlessDays { years, scatter }) => format!(
                "The radiation looks computed from sunshine, not measured, {}: on sunless days K varies by only {}. \
                 Sunshine models will look better than they are.",
                in_years(years),
                fixed(*scatter, 3)
            ),
            RadiationComputed(ComputedSign::OnALine { is_of_sunshine, a, b, scatter }) => format!(
                "The radiation looks computed from {}, not measured: K is {} + {} {} to within {}, closer than \
                 instruments agree. A fit only finds that equation again.",
                if *is_of_sunshine { "sunshine" } else { "temperature" },
                minus(&fixed(*a, 2)),
                fixed(*b, 2),
                if *is_of_sunshine { "n/N" } else { "√ΔT" },
                fixed(scatter.max(0.001), 3)
            ),
            RadiationFromSatellite { provider } => {
                format!("{provider}'s radiation is a satellite estimate, not a measurement on the ground.")
            }
            RadiationModelled { provider } => {
                format!("{provider}'s radiation comes from a model, and is not a measurement on the ground.")
            }
            TableAdded { provider, added } => added.text(provider),

            ModelFailed { model, reason } => format!("{model} {reason}."),
            ModelsNotRun { names, reason } => match &names[..] {
                [name] => format!("The model “{name}” {reason}."),
                _ => format!("Each of {} {reason}.", listed(names.iter().map(|name| format!("“{name}”")))),
            },
            DoubtfulValues { caution } => (*caution).to_owned(),
            UnusualAngstrom { values } => format!(
                "{}. Check the units, and do not use the equation beyond these skies.",
                values.iter().map(Unusual::words).collect::<Vec<_>>().join("; ")
            ),
            CoefficientAtBound { name, bound } => {
                format!("{name} ran to its bound of {}: these rows do not settle it.", up_to(*bound, 3))
            }
            WildCurve { input, how } => {
                format!("Within the range fitted, the equation's curve {}. Do not rely on it.", how.words(input))
            }
            InSeason { season, finding } => format!("{season}: {}", finding.text()),
            FittedElsewhere { place, finding } => format!("The model in use was fitted at {place}. {}", finding.text()),

            ChoiceNotRun { chosen, reason, used } => {
                let cause = match (chosen, reason) {
                    (Some(chosen), Some(reason)) => {
                        format!("Your chosen model, “{chosen}”, does not run here, because it {reason}.")
                    }
                    (Some(chosen), None) => format!("Your chosen model, “{chosen}”, does not run here."),
                    (None, _) => "Your chosen model does not run here.".to_owned(),
                };
                format!("{cause} {}", used_instead(used.as_deref()))
            }
            NotBorrowed { failure, used } => format!("{} {}", failure.text(), used_instead(used.as_deref())),
            BorrowedAboveClearSky { rows, cadence } => format!(
                "On {} this equation gives more radiation than a clear sky does, so it does not suit this station. Try another.",
                counted(*rows, cadence.noun())
            ),
            BorrowedOutsideRange { rows, cadence } => format!(
                "On {} the weather here is outside the range that this equation was fitted to. Those estimates may be far off.",
                counted(*rows, cadence.noun())
            ),
            SeasonsCompared { model, ratio, rival } => {
                let (model, percent) = (quoted(model), |ratio: f64| (100.0 * (ratio - 1.0)).round());
                let own = match percent(*ratio) {
                    0.0 => format!("Fitting by season does not change the validation RMSE of {model}."),
                    more @ 0.0.. => format!("Fitting by season raises the validation RMSE of {model} by {more} %."),
                    less => format!("Fitting by season lowers the validation RMSE of {model} by {} %.", -less),
                };
                let Some((rival, ratio)) = rival else { return own };
                format!(
                    "{own} With one fit for the whole year, {} has an RMSE {} % below that of {model} by season.",
                    quoted(rival),
                    -percent(*ratio)
                )
            }
            SeasonsUnfitted { model, reason } => format!(
                "Nothing could be fitted by season: “{model}” {reason}. Choose fewer seasons, or fit the whole year."
            ),
            SeasonsUntested { count, .. } => format!(
                "{} could not be tested, since a season has too few rows to leave any out. An untested fit may only \
                 follow noise: it needs fewer seasons or more years.",
                counted(*count, "model")
            ),
            MeansOfUnlikeYears { variable, months } => format!(
                "The long-term means are not all of the same years. In {} there is radiation or {}, but not both. An \
                 equation fitted to such means can mislead, so work with monthly means instead.",
                counted(*months, "month"),
                variable.name()
            ),
            DaysAveraged { min_days, cadence } => {
                format!("{}s were averaged to months; a mean needs {min_days} days.", capitalised(cadence.noun()))
            }
            TestYearsUnmeasured { fitting_years } => format!(
                "The test years have no measurements, so the held-out errors come from the fitting years, \
                 {fitting_years}."
            ),
            ScoredAgainstReference { model } => format!(
                "Nothing was measured, so the models are scored against the estimates of the reference, {}. The scores \
                 show agreement with it, and not error.",
                quoted(model)
            ),
            ReferenceNeedless => "The reference is not used, since there are measurements to score against.".to_owned(),
            ReferenceNotRun { id } => format!("The reference, {}, does not run on this table.", quoted(id)),
            Uncalibrated => "With no measured radiation the estimates are uncalibrated.".to_owned(),
            FittedInClearness => {
                "With no latitude, only equations in K are fitted, and the errors are in K. Give the latitude to \
                                  get radiation."
                    .to_owned()
            }
            NoSkill { model } => format!(
                "In validation, {} does no better than the mean of the measurements. Check the latitude and its sign, \
                 and each column's role and unit.",
                quoted(model)
            ),
            NoSkillInTestYears { model } => format!(
                "{} suits the calibration rows, but on the test rows does no better than their own mean. The sky or the \
                 instruments may have differed between them.",
                quoted(model)
            ),
            NoSkillInChoice => {
                "In validation, your chosen model does no better than the mean of the measurements.".to_owned()
            }
            SuspectValue { date, measured } => format!(
                "Over half of the squared error in validation comes from {}, where the measurement is {} MJ/m² per \
                 day. Check that row for a slip.",
                date.in_words(),
                up_to(*measured, 2)
            ),
            LikelySlip { date, variable, value, expected } => {
                let decimals = if variable.unit().is_empty() { 2 } else { 1 };
                format!(
                    "Check {} for a slip: its {} is {}, where the rest of the table suggests about {}. \
                     It may only have been an unusual month.",
                    date.in_words(),
                    variable.name(),
                    format!("{} {}", minus(&up_to(*value, 2)), variable.unit()).trim_end(),
                    minus(&fixed(*expected, decimals))
                )
            }
            RecordChanged { change, can_fit, is_avoided } => change.text(*can_fit, *is_avoided),
            OutsideLearnt { strays, cadence } => format!(
                "The station lies outside what the worldwide model learnt, so its error may be larger than stated: {}.",
                strays.iter().map(|stray| stray.words(*cadence)).collect::<Vec<_>>().join("; ")
            ),
            FarFromWorld { percent } => format!(
                "Your measurements are {} % {} what the model gives without them. Few sites differ so much. The \
                 estimates follow them, so check their unit, the sensor and the position.",
                fixed(percent.abs(), 0),
                if *percent < 0.0 { "below" } else { "above" }
            ),
            FarFromAtlas(far) => far.text(),
            NameUnsuited(doubt) => doubt.text(),
            PositionUnsuited(doubt) => doubt.text(),
            SeasonsUnseen { months, model, is_learnt_elsewhere: false } => format!(
                "{} was fitted to only {months} of the twelve calendar months. In the other seasons its error may \
                 be several times its error on those.",
                quoted(model)
            ),
            SeasonsUnseen { months, model, is_learnt_elsewhere: true } => format!(
                "Only {months} of the twelve calendar months were measured. In the other seasons, {} rests mostly on what \
                 it learnt at other stations.",
                quoted(model)
            ),
            HeldToClearSky { rows, cadence, ceiling, has_elevation } => format!(
                "On {} the estimate is capped at what a clear sky gives, {} H₀.{}",
                counted(*rows, cadence.noun()),
                up_to(*ceiling, 3),
                if *has_elevation { "" } else { " That is at sea level: give the elevation if the site is high." }
            ),
            WildPassedOver { model, input, how } => {
                format!("{} scores better, but is not recommended: its curve {}.", quoted(model), how.words(input))
            }
            Outlier { date, measured, estimated } => {
                format!("Outlier on {date}: measured {measured:.2}, estimated {estimated:.2}.")
            }
            BaselineLeads { model } => format!(
                "The model {} scores best but is only a baseline: it draws a curve through these measurements, and \
                 cannot tell one year's weather from another's.",
                quoted(model)
            ),
            RowsNotScored { rows, cadence, patchiest_model } => format!(
                "The errors leave out {} that not every model can estimate, so that all are compared on the same \
                 rows. The model {} covers the fewest.",
                counted(*rows, cadence.noun()),
                quoted(patchiest_model)
            ),
            FillsCapped { dates } => format!(
                "Every chosen model runs past 0 or H₀ on {}, so those values are capped and not to be trusted. Tick a \
                 plainer model to fill them.",
                dates.listed(|date| date.in_words())
            ),
            FarDate { date, nearest } => format!(
                "{} lies far from the rest of the record, whose nearest date is {}, so nothing between them is \
                 filled. If its year is mistyped, correct it.",
                date.in_words(),
                nearest.in_words()
            ),
            Crop(note) => note.text(),

            Assumed(assumption) => assumption.text(),

            FormInUse { id } => format!("Fitting {id}."),
            Estimated(verdict) => verdict.text(),
            StationSetAside { station, disagreement } => disagreement.text(station),
            UnusedMeasurementsKept => {
                "The measurements outside the fitting and test years are not used for this station's models, or in the \
                 trial of methods. They are still used in the monthly means, the map, the workbook, the crop-model files \
                 and under Between stations. If they are faulty, delete them from the table, and they will be filled."
                    .to_owned()
            }
            StationNeedsLatitude => "The latitude is missing. Give it in the list of positions.".to_owned(),

            QuestionsOpen { count } => format!(
                "The results may change: answer {} under Data first.",
                if *count == 1 { "the question".to_owned() } else { format!("the {count} questions") }
            ),
            MuchRejected { variable, percent } => {
                let lost = match variable {
                    Some(variable) => format!("{} was rejected", variable.name()),
                    None => "rows could not be read in full".to_owned(),
                };
                format!("Do not trust the results yet: {} % of the {lost}. See why under Data.", fixed(*percent, 0))
            }
            LatitudeInDoubt => {
                "Do not trust the results yet: the table does not suit the latitude. See why under Data.".to_owned()
            }
            PositionInDoubt => "Do not trust the results yet: the table does not suit the position.".to_owned(),
            LenderInDoubt { lenders } => format!(
                "Do not trust the results yet: the equation rests on the records of {}, which are in doubt. See why under Stations.",
                lenders.listed(String::clone)
            ),
            NothingMeasured => {
                "The errors mean little: the radiation was not measured, but computed. See why under Data.".to_owned()
            }
            LessonLacksLatitude => "The calculator has no latitude, so the slider alone sets it.".to_owned(),
            LessonLacksRows => "The calculator's table needs six rows of measured radiation with sunshine or \
                                temperatures, or six months if it has over 36 rows. This lesson uses Yola's."
                .to_owned(),

            Refusal { message } => message.clone(),
        }
    }
}

fn some_names(names: &[String]) -> String {
    Few::of(names.iter()).listed(|name| quoted(name))
}

fn used_instead(model: Option<&str>) -> String {
    match model {
        Some(model) => format!("The model “{model}” is used instead."),
        None => "No other model runs here.".to_owned(),
    }
}

fn in_years(years: &[i32]) -> String {
    match years {
        [first, .., last] => format!("in {} years from {first} to {last}", years.len()),
        _ => format!("in {}", listed(years.iter().map(i32::to_string))),
    }
}

impl Wildness {
    /// To follow "the curve".
    pub(crate) fn words(self, input: &str) -> String {
        match self {
            Self::Falls => format!("gives less radiation as {input} grows, which is against the physics"),
            Self::Rises => format!("gives more radiation as {input} grows, which is against the physics"),
            Self::Impossible => format!("gives impossible radiation at some values of {input}"),
            Self::Wiggles => format!("bends sharply one way and then the other as {input} grows"),
            Self::TurnsBack => format!("both rises and falls as {input} grows"),
        }
    }
}

impl Learnt {
    pub fn name(self) -> &'static str {
        match self {
            Self::Latitude => "latitude",
            Self::Elevation => "elevation",
            Self::Weather(variable) => variable.name(),
        }
    }

    /// Such as "−25 to 48 °C".
    pub fn range(self, (low, high): (f64, f64)) -> String {
        let unit = match self {
            Self::Latitude => "° from the equator".to_owned(),
            Self::Elevation => " m".to_owned(),
            Self::Weather(variable) => format!(" {}", variable.unit()),
        };
        let [low, high] = [low, high].map(|end| minus(&up_to(end, 1)));
        if low == high { format!("{low}{unit}") } else { format!("{low} to {high}{unit}") }
    }
}

impl Stray {
    fn words(&self, cadence: Cadence) -> String {
        let (name, range) = (self.quantity.name(), self.quantity.range(self.learnt));
        match self.quantity {
            Learnt::Weather(_) => format!("{name} is not within {range} on {}", counted(self.rows, cadence.noun())),
            _ => format!("the site's {name} is beyond its stations', {range}"),
        }
    }
}

impl RoleGuess {
    fn words(&self) -> String {
        match self {
            Self::ShorterN => "sunshine, being the shorter of the two named n".to_owned(),
            Self::TooShortForDayLength => "sunshine, being too short for the day's length".to_owned(),
            Self::Title(title) => quoted(title),
            Self::Stations => "the stations' names, since it tells apart the rows of one date".to_owned(),
        }
    }
}

impl Subject {
    fn words(&self) -> String {
        match self {
            Self::Variable(variable) => variable.name().to_owned(),
            Self::Column(header) => quoted(header),
        }
    }
}

impl Unusual {
    fn words(&self) -> String {
        let (low, high) = self.usual;
        // Rounded, a value just outside the range would seem to be on its end.
        let decimals = if [low, high].iter().any(|end| (self.value - end).abs() < 0.005) { 4 } else { 2 };
        format!(
            "{} = {} is unusually {} (most sites have {low} to {high})",
            self.name,
            minus(&fixed(self.value, decimals)),
            if self.value < low { "low" } else { "high" }
        )
    }
}

impl fmt::Display for Place {
    fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
        let file = if self.file.is_empty() { String::new() } else { format!(" of {}", quoted(&self.file)) };
        match self.date {
            // Nobody counts the lines of twelve typed months.
            Some(date) if date.year().is_none() && file.is_empty() => write!(out, "{}", date.in_words()),
            Some(date) => write!(out, "{} (line {}{file})", date.in_words(), self.line),
            None => write!(out, "line {}{file}", self.line),
        }
    }
}

impl Fault {
    pub fn words(self) -> &'static str {
        match self {
            Self::NotANumber => "not a number",
            Self::FarDate => "a date far from all the others",
            Self::RadiationStuck => "radiation stuck at one value",
            Self::Placeholder => "zeros that stand for missing values",
            Self::RadiationZero => "no radiation though the sun was up",
            Self::OutOfRange => "a value that cannot be",
            Self::H0OutOfRange => "H₀ outside 0–50 MJ/m²",
            Self::TmaxBelowTmin => "Tmax below Tmin",
            Self::CloudOutOfRange => "cloud outside 0–8 oktas",
            Self::DayLengthOutOfRange => "day length outside 0–24 h",
            Self::HumidityOutOfRange => "humidity outside 0–100 %",
            Self::RadiationAboveH0 => "radiation above H₀",
            Self::RadiationNegative => "radiation below 0",
            Self::RainOutOfRange => "rain outside 0–2000 mm a day",
            Self::SunshineNegative => "sunshine below 0",
            Self::SunshineLongerThanDay => "sunshine longer than the day",
            Self::TemperatureOutOfRange => "temperature outside −90 to 60 °C",
        }
    }
}

impl Omission {
    pub fn words(self) -> &'static str {
        match self {
            Self::Summary => "a summary of other rows",
            Self::Excluded => "excluded by you",
            Self::UnlikeDate => "its date is of another kind than the rest",
            Self::RepeatedDate => "its date repeats an earlier row's",
            Self::TooManyCells => "more cells than there are columns",
            Self::Filler => "no such day, and no values",
            Self::NoDate => "no date",
            Self::ImpossibleDate => "not a possible date",
            Self::StatusRow => "status codes, not weather",
            Self::TooFewCells => "too few cells to tell which is which",
        }
    }
}

impl Remark {
    /// For a table's cell, which is empty if there is no remark.
    pub fn words(remark: Option<Self>) -> &'static str {
        match remark {
            Some(Self::Capped) => "capped",
            Some(Self::Extrapolated) => "outside the fitted range",
            Some(Self::ClimateOnly) => "no weather: the usual value",
            Some(Self::UnseenSeason) => "season not measured",
            None => "",
        }
    }
}
