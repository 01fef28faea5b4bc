//! From a request to its reply.

use std::rc::Rc;

use super::results::Engine;
use crate::project::warm_up_project;
use crate::screen::pages::{Problem, Screen};
use crate::screen::protocol::{Content, Reply, Request, Wanted, decode, encode};
use crate::screen::shared::{DataFile, View};
use crate::study::Progress;
use crate::table::sort_into_stations;

impl Engine {
    pub fn reply(&mut self, request: Request, progress: Progress) -> Reply {
        let choices = request.choices();
        let Request { tables, files, results, view, wanted, address, .. } = request;
        self.address = address;
        if let Some(tables) = tables {
            (self.project.tables, self.table_hashes) = (tables, None);
        }
        for (file, bytes) in files {
            if file == DataFile::Atlas
                && let Err(error) = self.take_atlas(&bytes)
            {
                return Reply::refused(error.to_string());
            }
            self.files.give(file, bytes.into_vec());
        }
        for (fingerprint, result) in results {
            self.gathered.give(fingerprint, decode(&result));
        }
        self.project.choices = match choices {
            Ok(choices) => choices,
            Err(error) => return Reply::refused(error.to_string()),
        };
        let listed = match wanted {
            Wanted::Screen | Wanted::Controls(_) | Wanted::Export(_) => self.list_stations(self.scope(&view)),
            Wanted::Station | Wanted::Sorting { .. } | Wanted::WarmUp => Vec::new(),
        };
        let content = self.content(wanted, &view, progress).unwrap_or_else(Content::Refused);
        Reply { content, lacking: self.files.take_lacking(), listed, pending: self.gathered.take_pending() }
    }

    fn content(&mut self, wanted: Wanted, view: &View, progress: Progress) -> Result<Content, String> {
        Ok(match wanted {
            Wanted::Screen => Content::Screen(self.screen(view, progress)),
            Wanted::Controls(reason) => {
                let screen = self.calculator_screen(view, &Err(Problem::new(reason)));
                Content::Screen(Screen::Calculator(Rc::new(screen)))
            }
            Wanted::Sorting { sources, fixed, preference } => {
                Content::Sorted(sort_into_stations(&sources, fixed, preference))
            }
            Wanted::Station => Content::Station(encode(&self.station_result(progress)).into()),
            Wanted::WarmUp => Content::Screen(Self::warm_up()),
            Wanted::Export(export) => Content::Exported(self.export(export, view, progress)?),
        })
    }

    /// More than once, since a function that runs only briefly each time is optimised later.
    fn warm_up() -> Screen {
        const ROUNDS: usize = 3;
        let (project, mut screen) = (warm_up_project(), Screen::Blank);
        for _ in 0..ROUNDS {
            let mut engine = Self::default();
            engine.project = project.clone();
            screen = engine.screen(&View::default(), &|_, _| {});
        }
        screen
    }
}
