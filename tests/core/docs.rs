//! The docs' tables of models and of notices are the code's.

use std::collections::BTreeSet;

use clearness::model::{Form, catalogue};

fn row(form: &Form) -> String {
    let values = |values: &[f64]| values.iter().map(f64::to_string).collect::<Vec<_>>().join(", ");
    let sets: Vec<String> =
        form.sets.iter().map(|set| format!("`{}` {}", set.id, values(set.values)).trim_end().to_owned()).collect();
    let equation = if form.equation.is_empty() { "see below".to_owned() } else { format!("`{}`", form.equation) };
    let source = match (form.source, form.references().len()) {
        ("", _) => "No reference".to_owned(),
        (source, 0) => format!("{source}; no reference"),
        (source, _) => source.to_owned(),
    };
    format!("| `{}` | {equation} | {source} | {} |\n", form.id, sets.join("; "))
}

#[test]
fn the_models_page_lists_the_catalogue() {
    let rows: String = catalogue().map(row).collect();
    assert!(include_str!("../../docs/models.md").contains(&rows), "docs/models.md should hold:\n{rows}");
}

/// What stands between each pair of `mark`s.
fn between(text: &str, mark: char) -> BTreeSet<&str> {
    text.split(mark).skip(1).step_by(2).collect()
}

/// Every string in that file is a kind's name.
fn kinds_in_the_code() -> BTreeSet<&'static str> {
    between(include_str!("../../src/notice/kind.rs"), '"')
}

fn table_of_kinds() -> &'static str {
    let page = include_str!("../../docs/command.md");
    page.split_once("| About | Kinds |").unwrap().1.split_once("\n\n").unwrap().0
}

#[test]
fn the_command_page_lists_every_kind_of_notice_and_no_other() {
    let (documented, given) = (between(table_of_kinds(), '`'), kinds_in_the_code());
    let unmatched: Vec<_> = documented.symmetric_difference(&given).collect();
    assert!(unmatched.is_empty(), "in only one of docs/command.md and src/notice/kind.rs: {unmatched:?}");
}

#[test]
fn every_released_kind_of_notice_keeps_its_name() {
    let stable = between(table_of_kinds().split("| Only on the page").next().unwrap(), '`');
    let given = kinds_in_the_code();
    for kind in include_str!("../released/kinds.txt").lines() {
        assert!(stable.contains(kind) && given.contains(kind), "{kind}");
    }
}
