//! The docs' table of models is the catalogue's.

use clearness::model::{Form, catalogue};

fn row(form: &Form) -> String {
    let values = |values: &[f64]| values.iter().map(f64::to_string).collect::<Vec<_>>().join(", ");
    let sets: Vec<String> = form.sets.iter().map(|set| format!("`{}` {}", set.id, values(set.values))).collect();
    let equation = if form.equation.is_empty() { "see below".to_owned() } else { format!("`{}`", form.equation) };
    format!("| `{}` | {equation} | {} | {} |\n", form.id, form.source, sets.join("; "))
}

#[test]
fn the_models_page_lists_the_catalogue() {
    let rows: String = catalogue().map(row).collect();
    assert!(include_str!("../../docs/models.md").contains(&rows), "docs/models.md should hold:\n{rows}");
}
