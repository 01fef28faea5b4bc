//! Asks the worker for an export, and hands it to the user.

use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

use super::services::{self, Calculator, PromisedCopy, keeping};
use crate::project::Project;
use crate::screen::{Content, Destination, Export, Exported, View, Wanted};
use crate::state::{Action, Message, State};

/// To be called during the press, since WebKit allows a copy to begin at no other time.
pub fn export(export: Export, state: &UseReducerHandle<State>, calculator: &Calculator) {
    let promised = match export {
        Export::Table(_, Destination::Clipboard) => PromisedCopy::begin(true),
        Export::Equation(_) => PromisedCopy::begin(false),
        _ => None,
    };
    let (project, view) = (state.project.clone(), state.view.clone());
    let mut sent = project.clone();
    if export == Export::Project
        && let Some(name) = keeping::given_name(&state.work)
    {
        sent.choices.name = name;
    }
    let (dispatcher, calculator) = (state.dispatcher(), calculator.clone());
    match export {
        Export::Document | Export::QuestionSheets => {
            dispatcher.dispatch(Message::Working("Writing the Word document…".to_owned()).into())
        }
        Export::Workbook | Export::MarkingKey => {
            dispatcher.dispatch(Message::Working("Writing the workbook…".to_owned()).into())
        }
        _ => {}
    }
    spawn_local(async move {
        let message = match make(export, &sent, &view, &calculator, &dispatcher).await {
            Ok(exported) => {
                if export == Export::Project {
                    keeping::note_download(&project);
                }
                deliver(exported, promised).await
            }
            Err(message) => Some(message),
        };
        dispatcher.dispatch(Action::Say(message));
    });
}

/// One that had to do without a data file or a station's result is never handed over, but made again once that has come.
async fn make(
    export: Export,
    project: &Project,
    view: &View,
    calculator: &Calculator,
    state: &UseReducerDispatcher<State>,
) -> Result<Exported, Message> {
    loop {
        let reply = calculator.ask(project, view, Wanted::Export(export)).await.expect("an export is never outdated");
        match reply.content {
            _ if !reply.pending.is_empty() => {
                calculator.crew.assign(project, &reply.pending);
                calculator.crew.wait().await;
            }
            _ if !reply.lacking.is_empty() => {
                calculator.fetch(&reply.lacking, Some(export)).await?;
                // The screen may lack the same file.
                state.dispatch(Action::Refresh);
            }
            Content::Exported(exported) => return Ok(exported),
            Content::Refused(reason) => return Err(Message::Problem(reason)),
            Content::Screen(_) | Content::Sorted(_) | Content::Station(_) => unreachable!("an export was asked for"),
        }
    }
}

async fn deliver(exported: Exported, promised: Option<PromisedCopy>) -> Option<Message> {
    match exported {
        Exported::File { name, bytes, caution } => {
            services::download(&name, &bytes);
            caution.map(Message::Problem)
        }
        Exported::EncodedWorkbook { name, bytes } => match services::write_workbook(&bytes).await {
            Ok(file) => {
                services::download(&name, &file);
                None
            }
            Err(reason) => Some(Message::Problem(reason)),
        },
        Exported::Copy { what, text, html } => {
            let is_copied = match promised {
                Some(promised) => promised.give(&text, html.as_deref()).await,
                None => false,
            };
            Some(if is_copied || services::copy(&text, html.as_deref()) {
                Message::Done(format!("{what} is copied."))
            } else {
                Message::Uncopied { text, html }
            })
        }
        Exported::Link(fragment) => Some(Message::Link(services::own_address() + &fragment)),
        Exported::Document { .. } => unreachable!("the worker makes it a file"),
        Exported::Workbook { .. } => unreachable!("the worker encodes it"),
    }
}
