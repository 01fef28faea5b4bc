//! The page without a browser: its state and its engine, which are kept in step as the page keeps them.

use clearness::project::{EXAMPLES, Project, SitePart, SortedFiles};
use clearness::screen::{Calculator, Content, Engine, Export, Exported, Page, Screen, Wanted};
use clearness::state::{Action, Field, State, StationsChange, TableChange};
use clearness::table::{Preference, Source, sort_into_stations};

use crate::screens::{content, reply, screen};

pub struct Session {
    pub state: State,
    engine: Engine,
}

impl Session {
    /// As on a first visit.
    pub fn new() -> Self {
        Self {
            state: State::new(EXAMPLES[0].project(), "page".to_owned(), Page::Calculator),
            engine: Engine::default(),
        }
    }

    pub fn after(actions: impl IntoIterator<Item = Action>) -> Self {
        let mut session = Self::new();
        actions.into_iter().for_each(|action| session.apply(action));
        session
    }

    pub fn apply(&mut self, action: impl Into<Action>) {
        self.state.apply(action.into());
        let listed = reply(&mut self.engine, &self.state.project, &self.state.view, Wanted::Screen, &[]).listed;
        self.state.apply(Action::List { of: Box::new(self.state.project.clone()), listed });
    }

    pub fn project(&self) -> &Project {
        &self.state.project
    }

    pub fn labels(&self) -> Vec<String> {
        (0..self.project().choices.stations.len()).map(|station| self.project().label(station)).collect()
    }

    pub fn screen(&mut self) -> Screen {
        screen(&mut self.engine, &self.state.project, &self.state.view)
    }

    pub fn results(&mut self) -> Calculator {
        self.screen().calculator().results.clone().unwrap()
    }

    /// A column of the table in view, by the start of its field.
    pub fn column(&mut self, field: &str) -> Vec<f64> {
        let table = self.results().listing.table.unwrap();
        let column = table.headings.iter().position(|heading| heading.field.starts_with(field)).unwrap();
        table.rows.iter().map(|row| row.cells[column].value().unwrap_or(f64::NAN)).collect()
    }

    /// The text of a file, or the fragment of a link.
    pub fn export(&mut self, export: Export) -> String {
        match content(&mut self.engine, &self.state.project, &self.state.view, Wanted::Export(export)) {
            Content::Exported(Exported::File { bytes, .. }) => String::from_utf8(bytes.into_vec()).unwrap(),
            Content::Exported(Exported::Link(fragment)) => fragment,
            _ => panic!("nothing was exported"),
        }
    }
}

pub fn paste(table: &str) -> Action {
    TableChange::Paste(table.to_owned()).into()
}

/// The box comes to hold `text` by some other way than a whole table's paste.
pub fn typed(text: &str) -> Action {
    TableChange::Text(text.to_owned()).into()
}

pub fn type_site(station: usize, part: SitePart, text: &str) -> Action {
    Action::Type(Field::Site(station, part), text.to_owned())
}

pub fn type_latitude(text: &str) -> Action {
    type_site(0, SitePart::Latitude, text)
}

/// Each file is its name and its text.
pub fn sorted(files: &[(&str, &str)], fixed: usize, preference: Preference) -> SortedFiles {
    let sources: Vec<Source> = files.iter().map(|(name, text)| Source::from_text(name, text)).collect();
    SortedFiles { groups: sort_into_stations(&sources, fixed, preference), sources }
}

pub fn add_stations(files: &[(&str, &str)]) -> Action {
    StationsChange::Add(sorted(files, 0, Preference::Apart)).into()
}

pub fn paste_positions(text: &str) -> Action {
    StationsChange::Positions { at: (0, SitePart::Name), text: text.to_owned() }.into()
}

/// Without its last column, which is the radiation in the studies' tables.
pub fn unmeasured(table: &str) -> String {
    table.lines().map(|line| line.rsplit_once('\t').map_or(line, |cells| cells.0).to_owned() + "\n").collect()
}
