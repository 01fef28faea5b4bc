//! Why a table cannot be used at all. A fault in one cell or row is a notice instead.

use crate::station::SiteError;
use crate::text::{Few, listed, quoted};

/// Why a table cannot be used. Each message says what to do about it.
#[derive(Debug, Clone, PartialEq, thiserror::Error)]
#[non_exhaustive]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum ReadError {
    #[error("The table is empty.")]
    Empty,
    #[error(
        "{file} is over the limit of 50 MB (for a workbook, also 50 MB of cell text and 500 MB unpacked; for a \
         zip, 50 MB unpacked).",
        file = subject(.0)
    )]
    TooLarge(
        /// The file's name; empty for pasted text.
        String,
    ),
    #[error("The table is over the limit of 1,000,000 rows.")]
    TooManyRows,
    #[error("The table is over the limit of 500 columns.")]
    TooManyColumns,
    #[error("The table is over the limit of 500 stations.")]
    TooManyStations,
    #[error(
        "{file} is neither text nor an xlsx, xls or ods workbook. Copy the table out of it and paste that, or \
         save it as CSV in UTF-8.",
        file = subject(.0)
    )]
    NotATable(
        /// The file's name; empty for pasted text.
        String,
    ),
    #[error(
        "{file} could not be opened as a workbook: {cause}. Save it again, or save it as CSV.",
        file = subject(.0), cause = .1
    )]
    DamagedWorkbook(
        /// The file's name.
        String,
        /// What is wrong with it.
        String,
    ),
    #[error(
        "{file} could not be unpacked: {cause}. Download it again, or unpack it and open the tables in it.",
        file = subject(.file)
    )]
    DamagedArchive { file: String, cause: String },
    #[error(
        "{file} holds no table as text or as an xlsx, xls or ods workbook. Download the data as CSV.",
        file = subject(.file)
    )]
    NoTableInArchive { file: String },
    #[error("{file} holds {count} tables. Unpack it, and open each of them.", file = subject(.file))]
    SeveralFiles { file: String, count: usize },
    #[error("{file} is a web page. Open it in a browser, copy the table and paste that.", file = subject(.0))]
    WebPage(
        /// The file's name; empty for pasted text.
        String,
    ),
    #[error("There is no sheet {wanted}. The sheets are {sheets}.", wanted = quoted(.0), sheets = names(.1))]
    NoSuchSheet(
        /// The name asked for.
        String,
        /// The workbook's sheets.
        Vec<String>,
    ),
    #[error(
        "{file} has no rows of numbers. It needs a header row, then one row for each month or day, with the date \
         beside the values.",
        file = subject(.0)
    )]
    NoRows(
        /// The file's name; empty for pasted text.
        String,
    ),
    #[error(
        "Line {line} has {cells} cells under {headers} headers. If its numbers have decimal commas, separate the \
         columns with semicolons or tabs."
    )]
    TooManyCells { line: usize, cells: usize, headers: usize },
    #[error("The table has no header row with a name for each column. Add one, or choose each column's role.")]
    NoHeader(
        /// The number of columns.
        usize,
    ),
    #[error(
        "None of the columns {headers} was recognised as sunshine, temperature, humidity, cloud, rain or radiation. \
         Choose each column's role.",
        headers = names(.0)
    )]
    NoWeather(
        /// The table's headers.
        Vec<String>,
    ),
    #[error("No column holds months or dates. Add one, or choose which it is among {headers}.", headers = names(.0))]
    NoDates(
        /// The table's headers.
        Vec<String>,
    ),
    #[error(
        "Column {header} holds days, but they have no {missing}. Add a column or a title that gives it, or set the \
         {missing}.",
        header = quoted(.0), missing = .1
    )]
    IncompleteDates(
        /// The column's header.
        String,
        /// What the days lack: `year`, `month`, or `month and year`.
        &'static str,
    ),
    #[error(
        "No row has a usable date: line {line} has {date}. Each row must be an hour, a day, a week, ten days or a \
         month, such as 2006-03-16 or Mar.",
        line = .0, date = quoted(.1)
    )]
    BadDates(
        /// The first row's line, from 1.
        usize,
        /// Its date, as written.
        String,
    ),
    #[error(
        "In column {header}, {example} could be day/month/year or month/day/year. Choose the order (date:dmy or \
         date:mdy).",
        header = quoted(.0), example = quoted(.1)
    )]
    AmbiguousDates(
        /// The column's header.
        String,
        /// A date that can be read both ways.
        String,
    ),
    /// No longer given: hours are made into days.
    #[error(
        "The rows are hourly: {date} appears at several times of day. Daily or monthly rows are needed.",
        date = .0
    )]
    Hourly(
        /// A date that has several rows.
        String,
    ),
    #[error(
        "Dates repeat with different values ({date} on several rows). Say which column holds the year, the hour or the \
         station.",
        date = .0
    )]
    RepeatedDates(
        /// A date that has several rows.
        String,
    ),
    #[error(
        "Rows of different lengths, such as days, weeks and months, cannot be joined, nor can rows with and without a year. Read them apart."
    )]
    MixedSteps,
    #[error("There are {count} stations here: {stations}. Choose one.", count = .0.len(), stations = names(.0))]
    SeveralStations(
        /// The stations' names.
        Vec<String>,
    ),
    #[error("There is no station {wanted}. {stations}", wanted = quoted(.0), stations = known_stations(.1))]
    NoSuchStation(
        /// The name asked for.
        String,
        /// The table's stations.
        Vec<String>,
    ),
    #[error("There is no column {wanted}. The columns are {headers}.", wanted = quoted(.0), headers = names(.1))]
    NoSuchColumn(
        /// The header asked for.
        String,
        /// The table's headers.
        Vec<String>,
    ),
    #[error(
        "{typed} is not a {expected}. Choose from {allowed}.",
        typed = quoted(.0), expected = .1, allowed = .2.join(", ")
    )]
    BadChoice(
        /// The choice, as typed.
        String,
        /// What it should be, such as `role`.
        &'static str,
        /// The ids that are allowed.
        Vec<String>,
    ),
    #[error("The Gunn-Bellani factor {0} is not between 0.1 and 10 MJ/m² per ml.")]
    BadGunnBellaniFactor(f64),
    /// No longer given: K is fitted as it is.
    #[error(
        "Column {header} is a clearness index, which gives radiation only with H₀. Enter the latitude.",
        header = quoted(.0)
    )]
    ClearnessNeedsLatitude(
        /// The column's header.
        String,
    ),
    #[error(
        "The list of positions needs a name and a latitude on each line; line {line} has {text}.",
        line = .0, text = quoted(.1)
    )]
    BadPosition(
        /// The line, from 1.
        usize,
        /// Its text.
        String,
    ),
    #[error(transparent)]
    Site(#[from] SiteError),
    #[doc(hidden)]
    #[error(transparent)]
    Range(#[from] RangeError),
    /// One of several files.
    #[doc(hidden)]
    #[error("The cells that you pointed at in {} cannot be read. {fault}", quoted(.file))]
    RangeInFile { file: String, fault: RangeError },
}

/// Why the cells that the user has pointed at cannot be read. `cells` is a range, such as `B3:M3`.
#[derive(Debug, Clone, PartialEq, Eq, thiserror::Error)]
#[allow(missing_docs, reason = "each message is its variant's description")]
pub enum RangeError {
    #[error("{} is not a range of cells. Write one like B3, B3:M3 or B2:B.", quoted(.typed))]
    Notation { typed: String },
    #[error("{} does not say what the cells hold. Write it like B3:M3=tmax.", quoted(.typed))]
    NoMeaning { typed: String },
    #[error("A range is for {}, which is neither a file nor a sheet in use. Those are {}.", quoted(.name), names(.known))]
    NoSuchSource { name: String, known: Vec<String> },
    #[error("The table has more than {most} ranges, which is the limit.")]
    TooMany { most: usize },
    #[error("The range {cells} is empty, or lies outside the table.")]
    Empty { cells: String },
    #[error("The range {cells} has no numbers, or lies outside the table.")]
    NoNumbers { cells: String },
    #[error("The range {cells} has several rows and columns. Dates and names must be in one row or one column.")]
    LabelsInBlock { cells: String },
    #[error("The ranges {first} and {second} share some cells. A cell can hold only one variable.")]
    Overlap { first: String, second: String },
    #[error(
        "The ranges {first} and {second} hold the same variable on the same dates. Remove one, or point at the \
         stations or the years that tell them apart."
    )]
    SameVariable { first: String, second: String },
    #[error("No range holds weather. Point at some values too, such as Tmax or sunshine.")]
    NoValues,
    #[error("The values in {cells} have no dates. Point at the months or the dates in their rows or their columns.")]
    NoDates { cells: String },
    #[error(
        "The names of the months in {cells} are not known, so they must be twelve names in order. The number of \
         different names there is {count}. Point at the twelve months alone, and at their values."
    )]
    MonthNames { cells: String, count: usize },
    #[error("The table has changed, so the range {cells} may now hold other cells. Check the ranges.")]
    Displaced { cells: String },
}

impl ReadError {
    /// Whether the source has cells that ranges could make a table of.
    #[doc(hidden)]
    pub fn may_be_mended_by_pointing(&self) -> bool {
        matches!(
            self,
            Self::NoRows(_)
                | Self::TooManyCells { .. }
                | Self::NoHeader(_)
                | Self::NoWeather(_)
                | Self::NoDates(_)
                | Self::IncompleteDates(..)
                | Self::BadDates(..)
                | Self::RepeatedDates(_)
                | Self::AmbiguousDates(..)
                | Self::MixedSteps
                | Self::SeveralStations(_)
                | Self::NoSuchStation(..)
                | Self::BadChoice(..)
                | Self::Range(_)
                | Self::RangeInFile { .. }
        )
    }

    /// Whether its message says which file it is about.
    pub(crate) fn names_file(&self) -> bool {
        matches!(
            self,
            Self::TooLarge(_)
                | Self::NotATable(_)
                | Self::DamagedWorkbook(..)
                | Self::DamagedArchive { .. }
                | Self::NoTableInArchive { .. }
                | Self::WebPage(_)
                | Self::NoRows(_)
        )
    }

    /// Whether the fault is in the options, and not in a file.
    pub(crate) fn is_of_options(&self) -> bool {
        matches!(
            self,
            Self::Site(_)
                | Self::BadChoice(..)
                | Self::BadGunnBellaniFactor(_)
                | Self::Range(_)
                | Self::RangeInFile { .. }
        )
    }

    #[doc(hidden)]
    pub fn is_over_limit(&self) -> bool {
        matches!(self, Self::TooLarge(_) | Self::TooManyRows | Self::TooManyColumns | Self::TooManyStations)
    }
}

fn subject(file: &str) -> String {
    if file.is_empty() { "The text".to_owned() } else { quoted(file) }
}

fn known_stations(stations: &[String]) -> String {
    if stations.is_empty() {
        "The table names no stations.".to_owned()
    } else {
        format!("The stations are {}.", names(stations))
    }
}

fn names(names: &[String]) -> String {
    if names.len() > 20 {
        Few::of(names.iter()).listed(|name| quoted(name))
    } else {
        listed(names.iter().map(|name| quoted(name)))
    }
}
