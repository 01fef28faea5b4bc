//! Where a lecturer makes homework: a class list in, and question sheets and a marking key out.

use yew::prelude::*;

use super::table_exports::table_exports;
use crate::homework::Exercise;
use crate::present::{Row, Table};
use crate::screen::{ClassScreen, Export, Screen, TableId, links_reach_students};
use crate::state::HomeworkLook;
use crate::text::counted;
use crate::web::services::own_address;
use crate::web::store::{Store, use_store};
use crate::web::widgets::{button, choice, link, number_field, text_area};

const LIST_LABEL: &str = "Class list, or number of students";

#[component]
pub fn ClassPage() -> Html {
    let store = use_store();
    let class = &store.state.view.homework.class;
    let exercises = Exercise::ALL.map(|exercise| (exercise, exercise.title()));
    html! {
        <div class="class">
            <div>
                <p>{"Each student gets a synthetic table from a different town, and a link that checks their answers. \
                     It is for practice, since the Calculator page can solve it."}</p>
                {choice("Exercise", true, &exercises, class.exercise, store.act(HomeworkLook::Exercise))}
                <label class="field">
                    <span>{LIST_LABEL}</span>
                    {text_area(LIST_LABEL, &class.list, "One name on each line, or 30", store.act(HomeworkLook::List), Callback::noop())}
                </label>
                if store.state.view.homework.earlier_class.is_some() {
                    <p class="muted">{link("Go to the other list that was open in this tab", store.on(HomeworkLook::OtherClass))}</p>
                }
                {number_field("Seed", &class.seed, "", store.act(HomeworkLook::Seed))}
                <p class="muted">{"Another seed gives other tables. The same seed and list always give the same ones, so \
                                   add a late student at the end. To keep the list after you close this tab, use File, Save."}</p>
            </div>
            <div class="results">
                {match &store.screen {
                    Screen::Class(screen) => outcome(&store, screen),
                    _ => Html::default(),
                }}
            </div>
        </div>
    }
}

fn outcome(store: &Store, screen: &ClassScreen) -> Html {
    match screen {
        ClassScreen::Waiting(text) => html! { <p class="muted" role="status">{text}</p> },
        ClassScreen::Refused(reason) => html! { <p class="warning" role="alert">{reason}</p> },
        ClassScreen::Ready { students, warnings } => html! {
            <>
                <div role="status">{for warnings.iter().map(|warning| html! { <p class="warning">{warning}</p> })}</div>
                <div class="row chief">
                    {button("Download question sheets (.docx)", store.export(Export::QuestionSheets))}
                    {button("Download marking key (.xlsx)", store.export(Export::MarkingKey))}
                </div>
                if links_reach_students(&own_address()) {
                    <p class="muted">{"Each sheet has its student's link, also as a QR code. To send the links yourself, copy the list."}</p>
                } else {
                    <p class="warning">{"This copy of Clearness is a file on this device, so the sheets and the key have no links. \
                                         For links, make the homework on a web site that hosts Clearness."}</p>
                }
                <div class="row head">
                    <h3 aria-live="polite">{counted(students.rows.len(), "student")}</h3>
                    {table_exports(store, TableId::Students)}
                </div>
                {list(students)}
            </>
        },
    }
}

fn list(students: &Table) -> Html {
    let row = |row: &Row| {
        let [number, name, town] = [0, 1, 2].map(|column| row.cells[column].shown());
        html! {
            <tr>
                <td>{number}</td>
                <th scope="row"><a href={row.key.clone()} target="_blank" title="Opens this student's page in a new tab">{name}</a></th>
                <td class="text">{town}</td>
            </tr>
        }
    };
    html! {
        <table>
            <caption class="unseen">{&students.caption}</caption>
            <thead><tr>{for students.headings.iter().map(|heading| html! { <th scope="col" class="text">{&heading.label}</th> })}</tr></thead>
            <tbody>{for students.rows.iter().map(row)}</tbody>
        </table>
    }
}
