//! The five studies, set up as their authors did them.

mod synthetic;

use synthetic::number_in;

use super::work::{Choices, Project, Slot};
use crate::sun::{Geometry, Latitude, MonthDay};
use crate::table::Source;

const OWERRI: &str = include_str!("../../../static/examples/owerri.tsv");
const YOLA: &str = include_str!("../../../static/examples/yola.tsv");
const ILORIN: &str = include_str!("../../../static/examples/ilorin.tsv");
const IBADAN: [&str; 2] = [
    include_str!("../../../static/examples/ibadan-1992.tsv"),
    include_str!("../../../static/examples/ibadan-2002.tsv"),
];

/// The study's symbol for each column of estimates, in their order, and the name that it has here.
pub const IBADAN_MODELS: [(&str, &str); 6] = [
    ("RscS", "Olatona's sunshine quadratic"),
    ("RscT", "Olatona's temperature quadratic"),
    ("RscO", "Olatona and Adeleke"),
    ("RscA", "Andretta"),
    ("RscNT", "Okonkwo and Nwokoye"),
    ("RscSA", "Akinoglu and Ecevit"),
];

const ILORIN_SITE: [&str; 3] = ["Ilorin", "8°28'N", "340"];

pub struct Example {
    pub id: &'static str,
    pub name: &'static str,
    pub about: &'static str,
    /// What it asks and what to look for, in two sentences. The first example needs none.
    pub story: Option<&'static str>,
    pub slot: Slot,
    /// Sets the choices, and returns the tables.
    set_up: fn(&mut Choices) -> Vec<Source>,
}

/// The first is the one that the page opens on. Links name them by id, so an id keeps its table.
pub static EXAMPLES: [Example; 8] = [
    Example {
        id: "first-steps",
        name: "First steps",
        about: "every model, on Ilorin's twelve months",
        story: None,
        slot: Slot::Main,
        set_up: first_steps,
    },
    Example {
        id: "owerri",
        name: "Owerri",
        about: "sunshine, Tmax and humidity together",
        story: Some(
            "Chima et al. (2024) asked whether temperature and humidity improve on sunshine alone at Owerri, and \
             found that the equation with all three did worst. That came of rounding its coefficients: unrounded, \
             it fits best.",
        ),
        slot: Slot::Main,
        set_up: owerri,
    },
    Example {
        id: "yola",
        name: "Yola",
        about: "three temperature models",
        story: Some(
            "Ogbaka and Yohanna (2020) asked which of three temperature equations serves Yola best, and chose \
             Hargreaves' with a constant. Their table bears that out, though the errors here are not the size of \
             theirs.",
        ),
        slot: Slot::Main,
        set_up: yola,
    },
    Example {
        id: "ilorin",
        name: "Ilorin",
        about: "adjustment factors, on monthly means",
        story: Some(
            "Ejieji found that FAO-56's temperature equation gives too much radiation at Ilorin, and corrected it \
             with factors for the year and for each season. From the study's monthly means, the factors here agree \
             with its own within 0.02.",
        ),
        slot: Slot::Main,
        set_up: ilorin,
    },
    Example {
        id: "ilorin-daily",
        name: "Ilorin, daily",
        about: "Fourier factors, on synthetic days",
        story: Some(
            "Ejieji learnt annual, seasonal and Fourier factors at Ilorin from 1996 to 2001, and tested them on the \
             next four years. The study's days are not printed, so these are synthetic, and show only the method.",
        ),
        slot: Slot::Main,
        set_up: ilorin_daily,
    },
    Example {
        id: "ibadan",
        name: "Ibadan",
        about: "forward and backward tests",
        story: Some(
            "Olatona fitted quadratics in sunshine and in temperature at Ibadan, and tested them beside four older \
             equations on a year that they had not seen. Here the study's six sets of estimates are scored on 2002, \
             beside two equations fitted to 1992.",
        ),
        slot: Slot::Main,
        set_up: ibadan,
    },
    Example {
        id: "three-stations",
        name: "Three stations",
        about: "Owerri, Yola and Ilorin compared",
        story: Some(
            "This example sets the tables of three studies side by side, to ask whose equation travels best. Put your own \
             stations in their place under Stations.",
        ),
        slot: Slot::Stations,
        set_up: three_stations,
    },
    Example {
        id: "eight-cities",
        name: "Eight cities",
        about: "cloud and temperature, on synthetic months",
        story: Some(
            "Falayi and Rabiu (2011) fitted one equation in cloud and temperature at eight Nigerian cities, to see \
             where it serves. They print no inputs, so these months are synthetic, and show only the method.",
        ),
        slot: Slot::Stations,
        set_up: eight_cities,
    },
];

impl Example {
    pub fn with_id(id: &str) -> Option<&'static Self> {
        EXAMPLES.iter().find(|example| example.id == id)
    }

    /// Replaces its own slot and that slot's choices, and leaves the rest of the project alone.
    pub fn open(&self, project: &mut Project) {
        let choices = &mut project.choices;
        choices.reading[self.slot] = Default::default();
        if self.slot == Slot::Main {
            (choices.settings, choices.replaced, choices.studies_sign, choices.uses) = Default::default();
            choices.reported = None;
        }
        choices.example[self.slot] = Some(self.id.to_owned());
        project.tables[self.slot] = (self.set_up)(choices);
    }

    /// A new project that holds this example, and in the other view that view's first.
    pub fn project(&self) -> Project {
        let mut project = Project::default();
        if let Some(other) = EXAMPLES.iter().find(|other| other.slot != self.slot) {
            other.open(&mut project);
        }
        self.open(&mut project);
        project
    }
}

impl Project {
    /// Whether losing it would lose nothing: it is empty, or an untouched example.
    pub fn is_pristine(&self) -> bool {
        if self.has_own_table(Slot::Main) || self.has_own_table(Slot::Stations) {
            return false;
        }
        let mut pristine = Self::default();
        for example in [Slot::Main, Slot::Stations].into_iter().filter_map(|slot| self.example(slot)) {
            example.open(&mut pristine);
        }
        *self == pristine
    }

    /// Whether a slot holds an example as it was opened.
    pub fn is_untouched(&self, slot: Slot) -> bool {
        self.example(slot).is_some_and(|example| {
            let mut reopened = self.clone();
            example.open(&mut reopened);
            reopened == *self
        })
    }

    pub fn example(&self, slot: Slot) -> Option<&'static Example> {
        Example::with_id(self.choices.example[slot].as_ref()?)
    }

    /// Whether a slot holds a table of the user's, rather than an example or nothing.
    pub fn has_own_table(&self, slot: Slot) -> bool {
        !self.tables[slot].is_empty() && self.example(slot).is_none()
    }
}

/// `site` is name, latitude and elevation; `models` has spaces between the ids.
fn station(choices: &mut Choices, site: [&str; 3], models: &str, table: &str) -> Vec<Source> {
    let reading = &mut choices.reading[Slot::Main];
    [reading.name, reading.latitude, reading.elevation] = site.map(str::to_owned);
    choices.settings.models = Some(models.split(' ').map(str::to_owned).collect());
    vec![Source::from_text("", table)]
}

fn owerri(choices: &mut Choices) -> Vec<Source> {
    let models = "angstrom sunshine-tmax sunshine-rh sunshine-tmax-rh tmax-rh angstrom@fao56";
    station(choices, ["Owerri", "", "91"], models, OWERRI)
}

fn yola(choices: &mut Choices) -> Vec<Source> {
    station(
        choices,
        ["Yola", "9.2", "186"],
        "hargreaves-linear hargreaves-samani tmax hargreaves-samani@fao56-inland",
        YOLA,
    )
}

/// Ilorin's table has the humidity at two hours of the day.
fn use_morning_humidity(choices: &mut Choices, slot: Slot) {
    choices.reading[slot].columns.insert("RH_10h (%)".to_owned(), "rh".to_owned());
}

fn first_steps(choices: &mut Choices) -> Vec<Source> {
    use_morning_humidity(choices, Slot::Main);
    let table = station(choices, ILORIN_SITE, "", ILORIN);
    choices.settings.models = None;
    table
}

fn ilorin(choices: &mut Choices) -> Vec<Source> {
    use_morning_humidity(choices, Slot::Main);
    choices.settings.adjustments = ["annual", "seasonal"].map(str::to_owned).into();
    station(choices, ILORIN_SITE, crate::model::ILORIN_BASE, ILORIN)
}

fn ilorin_daily(choices: &mut Choices) -> Vec<Source> {
    let settings = &mut choices.settings;
    settings.adjustments = ["annual", "seasonal", "fourier"].map(str::to_owned).into();
    (settings.train, settings.test, choices.studies_sign) = ("1996-2001".to_owned(), "2002-2005".to_owned(), true);
    station(
        choices,
        ["Ilorin (synthetic)", "8°28'N", "340"],
        crate::model::ILORIN_BASE,
        &synthetic::ilorin_days(ILORIN),
    )
}

/// What the page works through unseen, so that a browser has optimised the code that a long table needs.
pub fn warm_up_project() -> Project {
    let mut project = Project::default();
    let models = "angstrom hargreaves-samani sunshine-tmax-rh bristow-campbell";
    project.tables[Slot::Main] = station(&mut project.choices, ["", "9", ""], models, &synthetic::long_record());
    project
}

fn ibadan(choices: &mut Choices) -> Vec<Source> {
    let settings = &mut choices.settings;
    (settings.train, settings.test, choices.studies_sign) = ("1992".to_owned(), "2002".to_owned(), true);
    choices.reading[Slot::Main].geometry.month_day = MonthDay::Fifteenth;
    for (_, name) in IBADAN_MODELS {
        choices.reading[Slot::Main].columns.insert(name.to_owned(), "estimate:mj".to_owned());
    }
    station(choices, ["Ibadan", "7.23", ""], "angstrom sunshine-quadratic", &ibadan_with_sunshine())
}

/// The study prints no sunshine, but its RscO column is H₀ (0.24 + 0.35 n/N), which can be solved for it.
fn ibadan_with_sunshine() -> String {
    const RSC_O: usize = 4;
    let latitude = Latitude::new(7.23).expect("Ibadan is on Earth");
    let mut table = format!(
        "Sunshine is not printed in the study: it is recovered here from Olatona and Adeleke's estimates.\n\
         Month\tRsm (MJm-2day-1)\t{}\tn/N\n",
        IBADAN_MODELS.map(|(_, name)| name).join("\t")
    );
    for (text, is_leap) in IBADAN.into_iter().zip([true, false]) {
        for (month, line) in (1..).zip(text.lines().skip(1)) {
            let h0 = Geometry::default().sun(latitude, *MonthDay::Fifteenth.days(month, is_leap).start()).h0;
            table += &format!("{line}\t{:.3}\n", (number_in(line, RSC_O) / h0 - 0.24) / 0.35);
        }
    }
    table
}

fn eight_cities(choices: &mut Choices) -> Vec<Source> {
    choices.positions = synthetic::city_positions();
    choices.stations_model = "supit-clearness".to_owned();
    vec![Source::from_text("", &synthetic::city_months())]
}

fn three_stations(choices: &mut Choices) -> Vec<Source> {
    use_morning_humidity(choices, Slot::Stations);
    choices.positions =
        "Owerri, 5°29'N, 7°00'E, 91\nYola, 9°12'N, 12°33'E, 186\nIlorin, 8°28'N, 4°40'E, 340\n".to_owned();
    choices.stations_model = String::new();
    [("Owerri", OWERRI), ("Yola", YOLA), ("Ilorin", ILORIN)].map(|(name, table)| Source::from_text(name, table)).into()
}
