//! From a request to its reply.

use std::rc::Rc;

use super::results::Engine;
use crate::project::warm_up_project;
use crate::screen::pages::{Problem, Screen};
use crate::screen::protocol::{Content, Reply, Request, Wanted};
use crate::screen::shared::View;
use crate::study::Progress;

impl Engine {
    pub fn reply(&mut self, request: Request, progress: Progress) -> Reply {
        let content = self.content(request, progress).unwrap_or_else(Content::Refused);
        Reply { content, lacking: self.files.take_lacking() }
    }

    fn content(&mut self, request: Request, progress: Progress) -> Result<Content, String> {
        let choices = request.choices();
        let Request { tables, files, view, wanted, .. } = request;
        if let Some(tables) = tables {
            self.project.tables = tables;
        }
        for (file, bytes) in files {
            self.files.give(file, bytes.into_vec());
        }
        self.project.choices = choices.map_err(|error| error.to_string())?;
        Ok(match wanted {
            Wanted::Screen => Content::Screen(self.screen(&view, progress)),
            Wanted::Controls(reason) => {
                let screen = self.calculator_screen(&view, &Err(Problem::new(reason)));
                Content::Screen(Screen::Calculator(Rc::new(screen)))
            }
            Wanted::WarmUp => Content::Screen(Self::warm_up()),
            Wanted::Export(export) => Content::Exported(self.export(export, &view, progress)?),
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
