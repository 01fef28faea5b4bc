//! The page's reducer, without a browser.

use clearness::project::{EXAMPLES, Example, Slot};
use clearness::screen::{DataFile, Lesson, Page, View};
use clearness::state::{Action, CalculatorLook, Field, LessonLook, Look, Message, Setting, State, TableChange};

use crate::support::*;

fn opening_state() -> State {
    State::new(EXAMPLES[0].project(), "page".to_owned(), Page::Calculator)
}

fn paste(table: &str) -> Action {
    Action::Change(Slot::Main, TableChange::Paste(table.to_owned()))
}

/// The box comes to hold `text` by some other way than a whole table's paste.
fn typed(text: String) -> Action {
    Action::Change(Slot::Main, TableChange::Text(text))
}

fn type_latitude(text: &str) -> Action {
    Action::Type(Field::Latitude(Slot::Main), text.to_owned())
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
    let name = Action::Type(Field::Name, "Y".to_owned());
    let state = after(typed.clone(), [name, Action::Undo]);
    assert_eq!(state.project, typed.project);
    assert_eq!(after(state, [Action::Undo]).project, pasted.project);
}

#[test]
fn typing_after_an_undo_is_a_step_of_its_own() {
    let state = after(own_work(), [Action::Undo, type_latitude("8"), Action::Undo]);
    assert_eq!(state.project.typed_text(Slot::Main), Some(YOLA));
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
    assert_eq!(after(state, (0..150).map(|_| Action::Undo)).project.choices.settings.min_days, 150);
}

#[test]
fn a_new_table_forgets_what_was_in_focus() {
    let focused =
        after(own_work(), [CalculatorLook::Focus("tmax".to_owned()).into(), CalculatorLook::ListingPage(2).into()]);
    assert_eq!(after(focused.clone(), [type_latitude("9")]).view.calculator.focus.as_deref(), Some("tmax"));
    assert_eq!(after(focused, [paste(ILORIN)]).view, View::default());
}

#[test]
fn a_latitude_that_passes_to_another_table_is_pointed_out_until_the_next_edit() {
    assert_eq!(own_work().inherited, None);
    for pastes in [vec![paste(ILORIN)], vec![paste(""), paste(ILORIN)]] {
        let state = after(own_work(), pastes);
        assert_eq!(state.inherited, Some(Slot::Main));
        assert_eq!(after(state, [type_latitude("8.5")]).inherited, None);
    }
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
    for action in
        [Action::OpenProject(Box::new(ibadan.project())), Action::OpenExample(ibadan.id), paste(ILORIN), paste("")]
    {
        let state = after(own_work(), [action]);
        assert_ne!(state.work, own_work().work);
        let undone = after(state, [Action::Undo]);
        assert_eq!((undone.project, undone.work), (own_work().project, own_work().work));
    }
}

#[test]
fn an_edit_or_an_example_in_the_other_view_goes_on_with_the_same_work() {
    let shortened = typed(YOLA[..YOLA.find("Dec").unwrap()].to_owned());
    let cities = Action::OpenExample("eight-cities");
    assert_eq!(after(own_work(), [type_latitude("9"), shortened, cities]).work, own_work().work);
}

#[test]
fn an_example_whose_numbers_were_typed_over_is_not_lost_to_a_paste() {
    let retype = typed(opening_state().project.typed_text(Slot::Main).unwrap().replace("Jan", "January"));
    assert_ne!(after(opening_state(), [retype, paste(YOLA)]).work, opening_state().work);
    assert_eq!(after(opening_state(), [type_latitude("9"), paste(YOLA)]).work, opening_state().work);
}

#[test]
fn another_table_of_the_same_length_is_no_keystroke() {
    let state = after(own_work(), [typed(YOLA.replace('3', "2"))]);
    assert_ne!(state.work, own_work().work);
    assert_eq!(state.inherited, Some(Slot::Main));
    for slip in [YOLA.replacen("34", "334", 1), YOLA.replacen("34", "35", 1), YOLA.replacen('°', "", 1)] {
        let state = after(own_work(), [typed(slip.clone()), typed(slip + "1")]);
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
fn deleted_work_cannot_be_undone_back_to() {
    let state = after(own_work(), [paste(ILORIN)]);
    let earlier_gone = after(state.clone(), [Action::Forget(Some(own_work().work)), Action::Undo]);
    assert_eq!(earlier_gone.project, state.project);
    let all_gone = after(state, [Action::Forget(None), Action::Undo]);
    assert_eq!(all_gone.project, EXAMPLES[0].project());
}

#[test]
fn an_example_opens_in_its_own_view_and_keeps_the_lesson() {
    let state = after(own_work(), [LessonLook::Lesson(Lesson::ByHand).into(), Action::OpenExample("eight-cities")]);
    assert_eq!((state.view.page, state.view.lessons.lesson), (Page::Stations, Lesson::ByHand));
    assert_eq!(state.project.typed_text(Slot::Main), Some(YOLA));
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
