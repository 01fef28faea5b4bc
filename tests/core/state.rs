//! The page's reducer, without a browser.

use clearness::project::{EXAMPLES, Example, Project, SitePart, TypedSite};
use clearness::screen::{DataFile, Lesson, Page, View};
use clearness::state::{Action, CalculatorLook, Field, LessonLook, Look, Message, Setting, State, TableChange};

use crate::screens::project_of;
use crate::session::{paste, type_latitude, type_site, typed};
use crate::support::*;

fn opening_state() -> State {
    State::new(EXAMPLES[0].project(), "page".to_owned(), Page::Calculator)
}

fn after(mut state: State, actions: impl IntoIterator<Item = Action>) -> State {
    for action in actions {
        state.apply(action);
    }
    state
}

fn own_work() -> State {
    after(opening_state(), [paste(YOLA), type_latitude("9.2")])
}

#[test]
fn keystrokes_in_one_field_are_undone_together() {
    let pasted = after(opening_state(), [paste(YOLA)]);
    let typed = after(pasted.clone(), ["9", "9.", "9.2"].map(type_latitude));
    let name = type_site(0, SitePart::Name, "Y");
    let state = after(typed.clone(), [name, Action::Undo]);
    assert_eq!(state.project, typed.project);
    assert_eq!(after(state, [Action::Undo]).project, pasted.project);
}

#[test]
fn typing_after_an_undo_is_a_step_of_its_own() {
    let state = after(own_work(), [Action::Undo, type_latitude("8"), Action::Undo]);
    assert_eq!(state.project.typed_text(), Some(YOLA));
}

#[test]
fn a_change_that_changes_nothing_and_a_look_leave_nothing_to_undo() {
    let state =
        after(opening_state(), [Setting::BySeason(false).into(), CalculatorLook::ListingPage(3).into(), Action::Undo]);
    assert_eq!((state.project, state.undo.len(), state.view.calculator.listing.page), (EXAMPLES[0].project(), 0, 3));
}

#[test]
fn undo_keeps_the_last_hundred_steps() {
    let step = |days: u32| Action::Set(Setting::MinDays(days));
    let state = after(opening_state(), (101..=250).map(step));
    assert_eq!(after(state, (0..150).map(|_| Action::Undo)).project.choices.method.settings.min_days, 150);
}

#[test]
fn a_table_over_ones_own_inherits_nothing_and_one_press_takes_the_last_place() {
    let choices = [
        type_site(0, SitePart::Elevation, "900"),
        Action::Type(Field::Tilt, "30".to_owned()),
        Setting::ChosenModel(Some("tmax".to_owned())).into(),
        Setting::BySeason(true).into(),
        CalculatorLook::ListingPage(2).into(),
    ];
    let own = after(own_work(), choices);
    for pastes in [vec![paste(ILORIN)], vec![typed(""), paste(ILORIN)], vec![paste(OWERRI), typed(ILORIN)]] {
        let state = after(own.clone(), pastes);
        assert_eq!((&state.project, &state.view), (&project_of(ILORIN, ""), &View::default()));
        assert_eq!(after(state.clone(), [type_latitude("8.5")]).last_place, None);
        assert_eq!(after(state, [Action::TakeLastPlace]).project.station().site, ["", "9.2", "", "900"].into());
    }
    assert_eq!(after(own, [Action::New]).project, Project::default());
}

#[test]
fn ones_own_table_pasted_again_with_a_change_keeps_its_place() {
    let changed = YOLA.replace("17.80", "17.90");
    assert_eq!(after(own_work(), [paste(&changed)]).project, project_of(&changed, "9.2"));
}

#[test]
fn a_place_typed_over_an_example_goes_with_the_next_paste_and_the_examples_own_does_not() {
    let ibadan = || Action::OpenExample("ibadan");
    assert_eq!(after(opening_state(), [ibadan(), type_latitude("9.2"), paste(YOLA)]).project, project_of(YOLA, "9.2"));
    assert_eq!(after(opening_state(), [paste(ILORIN)]).project, project_of(ILORIN, ""));
    assert_eq!(after(own_work(), [Action::New, type_latitude("8"), paste(ILORIN)]).project, project_of(ILORIN, "8"));
}

#[test]
fn rows_that_are_cut_and_pasted_back_leave_the_work_as_it_was() {
    for left in [&YOLA[..YOLA.find("Apr").unwrap()], ""] {
        let state = after(own_work(), [typed(left), typed(YOLA)]);
        assert_eq!((state.project, state.work), (own_work().project, own_work().work));
    }
}

#[test]
fn undo_takes_back_one_line_of_a_typed_table() {
    let table = "month sun\n1 8\n2 7\n3 6";
    let keys = (1..=table.len()).map(|end| typed(&table[..end]));
    let state = after(opening_state(), [Action::New].into_iter().chain(keys).chain([Action::Undo]));
    assert_eq!(state.project.typed_text().map(str::trim_end), Some("month sun\n1 8\n2 7"));
}

#[test]
fn another_sites_table_in_the_grid_keeps_no_column_of_the_first() {
    let block = |text: &str| Action::from(TableChange::GridBlock { row: 0, column: 1, text: text.to_owned() });
    let first = after(
        opening_state(),
        [block("Month\tTmax\tTmin\tRs\nJan\t30\t20\t18\nFeb\t31\t21\t19\n"), type_latitude("9")],
    );
    let second = after(first.clone(), [block("Month\tTmax\tTmin\nJan\t25\t12\nFeb\t26\t13\n")]);
    assert_eq!(second.project.grid().unwrap()[0], ["Jan", "25", "12", "", "", "", ""]);
    assert!(second.work != first.work && second.project.station().site.is_blank());
    let more = after(first.clone(), [block("Month\tTmax\tSunshine\nJan\t30\t8\nFeb\t31\t7\n")]);
    assert_eq!(
        (&more.project.grid().unwrap()[0], &more.work),
        (&vec!["Jan", "30", "20", "8", "", "", "18"], &first.work)
    );
}

#[test]
fn any_whole_table_replaces_and_rows_or_cells_do_not() {
    let across = "Item\tJan\tFeb\tMar\tApr\nSunshine\t8\t7\t6\t5\n";
    for whole in [across, "month,tmax\n1,30\n", "A title\nMois;Durée;Rg\n1;8,5;20\n"] {
        assert!(own_work().project.is_whole_table(whole), "{whole}");
    }
    for part in ["Jan\t30\t20\t8\t18\nFeb\t31\t21\t7\t19\n", "34.5", "30\n31\n32\n", "Tmax\tTmin"] {
        assert!(!own_work().project.is_whole_table(part), "{part}");
    }
}

#[test]
fn the_grid_is_cleared_for_a_second_site_and_refuses_a_block_that_it_cannot_hold() {
    let block = |text: &str| Action::from(TableChange::GridBlock { row: 0, column: 1, text: text.to_owned() });
    let first = after(opening_state(), [block("Tmax\tTmin\n30\t20\n31\t21\n"), type_latitude("9")]);
    assert_eq!(first.project.grid().unwrap()[0][..3], ["Jan", "30", "20"]);

    let refused = after(first.clone(), [block("Month\tTmax (°F)\nJan\t86\nFeb\t88\n")]);
    assert!(refused.project == first.project && matches!(refused.message, Some(Message::NotPasted(_))));
    let mistyped = after(first.clone(), [TableChange::GridCell { row: 0, column: 1, text: "7,,5".to_owned() }.into()]);
    assert_eq!(mistyped.project.grid().unwrap()[0][..3], ["Jan", "7,,5", "20"]);

    let second = after(first.clone(), [TableChange::ClearGrid.into()]);
    assert!(!second.project.has_typed_months() && second.project.station().site.is_blank());
    assert_ne!(second.work, first.work);
}

#[test]
fn only_a_table_that_has_just_come_is_taken_back_when_refused() {
    let refuse = || Action::Refuse("Too large.".to_owned());
    let state = after(own_work(), [paste(ILORIN), refuse()]);
    assert_eq!(state.project, own_work().project);
    assert_eq!(state.message, Some(Message::Refused("Too large.".to_owned())));
    assert_eq!(after(state, [type_latitude("9")]).message, None);
    assert_eq!(after(own_work(), [refuse()]), own_work());
}

#[test]
fn whatever_would_overwrite_work_begins_another_and_undo_returns_to_the_first() {
    let ibadan = Example::with_id("ibadan").unwrap();
    for action in [
        Action::OpenProject(Box::new(ibadan.project())),
        Action::OpenExample(ibadan.id),
        paste(ILORIN),
        typed(""),
        Action::New,
    ] {
        let state = after(own_work(), [action]);
        assert_ne!(state.work, own_work().work);
        let undone = after(state, [Action::Undo]);
        assert_eq!((undone.project, undone.work), (own_work().project, own_work().work));
    }
}

#[test]
fn an_edit_goes_on_with_the_same_work() {
    let shortened = typed(&YOLA[..YOLA.find("Dec").unwrap()]);
    assert_eq!(after(own_work(), [type_latitude("9"), shortened]).work, own_work().work);
}

#[test]
fn an_example_whose_numbers_were_typed_over_is_not_lost_to_a_paste() {
    let retype = typed(&opening_state().project.typed_text().unwrap().replace("Jan", "January"));
    assert_ne!(after(opening_state(), [retype, paste(YOLA)]).work, opening_state().work);
    assert_eq!(after(opening_state(), [type_latitude("9"), paste(YOLA)]).work, opening_state().work);
}

#[test]
fn another_table_of_the_same_length_is_no_keystroke() {
    let state = after(own_work(), [typed(&YOLA.replace('3', "2"))]);
    assert_ne!(state.work, own_work().work);
    assert_eq!(state.project.station().site, TypedSite::default());
    for slip in [YOLA.replacen("34", "334", 1), YOLA.replacen("34", "35", 1), YOLA.replacen('°', "", 1)] {
        let state = after(own_work(), [typed(&slip), typed(YOLA), typed(&slip)]);
        assert_eq!((state.work, state.undo.len()), (own_work().work, own_work().undo.len() + 1));
    }
}

#[test]
fn undoing_a_paste_never_puts_an_example_in_the_place_of_that_table() {
    let mut state = after(opening_state(), [type_latitude("9.2"), paste(YOLA)]);
    let pasted = state.work.clone();
    for _ in 0..2 {
        state.apply(Action::Undo);
        assert_ne!(state.work, pasted);
    }
}

#[test]
fn deleting_is_a_step_to_undo() {
    let state = after(own_work(), [paste(ILORIN)]);
    for deleted in [None, Some(own_work().work), Some(state.work.clone())] {
        let deleted = after(state.clone(), [Action::Forget(deleted)]);
        assert_eq!(deleted.deletions, 1);
        let undone = after(deleted, [Action::Undo]);
        assert_eq!((&undone.project, &undone.work, undone.deletions), (&state.project, &state.work, 0));
    }
    assert_eq!(after(state, [Action::Forget(None)]).project, EXAMPLES[0].project());
}

#[test]
fn an_example_opens_in_its_own_view_and_keeps_the_lesson() {
    let state = after(own_work(), [LessonLook::Lesson(Lesson::ByHand).into(), Action::OpenExample("eight-cities")]);
    assert_eq!((state.view.page, state.view.lessons.lesson), (Page::Stations, Lesson::ByHand));
    assert_eq!(state.project, Example::with_id("eight-cities").unwrap().project());
}

#[test]
fn a_file_that_the_screen_lacks_is_spoken_of_until_it_is_tried_again_or_the_view_is_left() {
    let message = Message::NotLoaded { file: DataFile::Outlines, cause: String::new(), export: None };
    let state = after(opening_state(), [Look::Page(Page::Stations).into(), message.clone().into()]);
    assert_eq!(state.message, Some(message));
    for action in [Action::Refresh, Look::Page(Page::Learn).into()] {
        assert_eq!(after(state.clone(), [action]).message, None);
    }
}
