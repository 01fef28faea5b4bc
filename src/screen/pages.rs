//! All that each page shows.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::calculator::{Calculator, Picker};
use super::check::Check;
use super::data::{MethodNeeds, Summary};
use super::homework::{AssignmentScreen, ClassScreen};
use super::lessons::Lessons;
use super::pointing::Pointing;
use super::report::Report;
use super::shared::{Block, Options};
use super::stations::{RadiationCard, StationList, TabContent};

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub enum Screen {
    /// Before the first reply.
    #[default]
    Blank,
    Calculator(Rc<CalculatorScreen>),
    Stations(Rc<StationsScreen>),
    Learn(Rc<Lessons>),
    Report(Rc<ReportScreen>),
    Class(Rc<ClassScreen>),
    /// `None` if no link to one has been followed.
    Assignment(Option<Rc<AssignmentScreen>>),
    /// Why no screen could be made.
    Failed(String),
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct CalculatorScreen {
    pub summary: Rc<Summary>,
    pub check: Option<Check>,
    pub pointing: Option<Pointing>,
    pub picker: Picker,
    /// The models that the station could take from the one that lends it an equation.
    pub lendable: Options,
    /// In a few words.
    pub method: String,
    pub results: Result<Calculator, Problem>,
    /// An example's printed figures beside recomputed ones.
    pub study: Vec<Block>,
}

#[derive(Debug, Clone, Default, PartialEq, Serialize, Deserialize)]
pub struct StationsScreen {
    pub list: StationList,
    pub picker: Picker,
    /// How many models were scored.
    pub model_count: usize,
    pub needs: MethodNeeds,
    /// In a few words.
    pub method: String,
    /// How many stations are done, and of how many; `None` once all are.
    pub progress: Option<(usize, usize)>,
    /// `None` if no station's tables can be read, which the list tells.
    pub tab: Option<TabContent>,
    /// The same, and until every station is done.
    pub radiation: Option<RadiationCard>,
    /// At some station, a gap is too long for a crop-model file.
    pub has_long_gap: bool,
    pub study: Vec<Block>,
}

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct ReportScreen {
    pub report: Report,
    /// Whether it is to have the results of both the calculator and the Stations view.
    pub wants_both: bool,
    /// Why a part that was wanted is not there.
    pub problem: Option<Problem>,
    /// As in [`StationsScreen`].
    pub progress: Option<(usize, usize)>,
}

/// Why there are no results.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub struct Problem {
    pub text: String,
    /// The table was refused, so its summary says the same.
    pub is_told_under_data: bool,
}

impl Problem {
    pub fn new(text: impl ToString) -> Self {
        Self { text: text.to_string(), is_told_under_data: false }
    }
}

impl Default for CalculatorScreen {
    fn default() -> Self {
        Self {
            summary: Rc::default(),
            check: None,
            pointing: None,
            picker: Picker::default(),
            lendable: Options::new(),
            method: String::new(),
            results: Err(Problem::new("Calculating…")),
            study: Vec::new(),
        }
    }
}

/// A page is drawn before its own screen has come, so each of these gives a blank for any other.
impl Screen {
    pub fn calculator(&self) -> Rc<CalculatorScreen> {
        if let Self::Calculator(screen) = self { screen.clone() } else { Rc::default() }
    }

    pub fn stations(&self) -> Rc<StationsScreen> {
        if let Self::Stations(screen) = self { screen.clone() } else { Rc::default() }
    }

    pub fn summary(&self) -> Rc<Summary> {
        self.calculator().summary.clone()
    }

    pub fn check(&self) -> Option<&Check> {
        if let Self::Calculator(screen) = self { screen.check.as_ref() } else { None }
    }

    pub fn pointing(&self) -> Option<&Pointing> {
        if let Self::Calculator(screen) = self { screen.pointing.as_ref() } else { None }
    }

    /// What to show until the atlas has come: no estimates that it is about to replace.
    pub fn awaiting_atlas(&self) -> Self {
        match self {
            Self::Calculator(screen) if screen.results.as_ref().is_ok_and(|own| own.answer.radiation_leads) => {
                let results = Err(Problem::new("Loading the atlas…"));
                Self::Calculator(Rc::new(CalculatorScreen { results, ..CalculatorScreen::clone(screen) }))
            }
            _ => self.clone(),
        }
    }

    /// Why a table was refused, if it is over a limit.
    pub fn over_limit(&self) -> Option<String> {
        match self {
            Self::Calculator(screen) if screen.summary.is_over_limit => {
                Some(screen.summary.notices[0].notice.text.clone())
            }
            Self::Stations(screen) => screen.list.over_limit.clone(),
            _ => None,
        }
    }
}
