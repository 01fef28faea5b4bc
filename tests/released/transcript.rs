//! Takes the wording out of the command's output, and leaves the fields and values.
//!
//! A transcript has two sorts of line. One that starts with `~` lists facts, which must all be found again, in any
//! order and among others. Any other line is data, which must be found as it stands. Two spaces divide facts and cells.

use clearness::model::catalogue;
use serde_json::Value;

/// Numbers that belong to a sentence and are no result.
const NUMBERS_IN_WORDING: [&str; 2] = ["100 e/measured", "27 % too low"];

pub fn fact_line(facts: &[String]) -> String {
    if facts.is_empty() { String::new() } else { format!("~ {}\n", facts.join("  ")) }
}

/// The facts, and the data.
pub fn parts(transcript: &str) -> (Vec<&str>, Vec<&str>) {
    let facts = transcript.lines().filter_map(|line| line.strip_prefix("~ ")).flat_map(|line| line.split("  "));
    (facts.collect(), transcript.lines().filter(|line| !line.is_empty() && !line.starts_with("~ ")).collect())
}

/// Each number in some prose, with any ° or % that follows it.
fn numbers(prose: &str) -> Vec<String> {
    let prose = NUMBERS_IN_WORDING.iter().fold(prose.to_owned(), |prose, wording| prose.replace(wording, ""));
    let prose = prose.replace('\u{a0}', " ").replace(" %", "%").replace("< ", "<");
    let words = prose.split_whitespace().map(|word| word.trim_matches(['(', ')', ',', '.', ':', ';']));
    let is_number = |word: &&str| {
        word.contains(|mark: char| mark.is_ascii_digit())
            && word.chars().all(|mark| mark.is_ascii_digit() || ".,+-−–<°%".contains(mark))
    };
    words.filter(is_number).map(str::to_owned).collect()
}

fn is_id(word: &str) -> bool {
    let form = word.split(['@', '+']).next().unwrap();
    form == "formula" || form.starts_with("column:") || catalogue().any(|known| known.id == form)
}

/// A line of standard error: its kind if it is among `notices`, its decimals, angles and percentages, and its answers.
pub fn of_notice(line: &str, notices: &[Value]) -> String {
    let Some((level @ ("note" | "warning"), told)) = line.split_once(": ") else { return String::new() };
    let (text, answers) = told.split_once(" Answer with ").unwrap_or((told, ""));
    // The command may add which of its options would help.
    let own_text = text.split_once(" Use --").map_or(text, |(own, _)| own);
    let notice = notices.iter().find(|notice| notice["text"] == text || notice["text"] == own_text);
    let mut facts: Vec<String> =
        notice.iter().map(|notice| format!("{level} {}", notice["kind"].as_str().unwrap())).collect();
    facts.extend(numbers(text).into_iter().filter(|number| number.contains(['.', '°', '%'])));
    facts.extend(answers.split(" or ").filter(|answer| !answer.is_empty()).map(str::to_owned));
    fact_line(&facts)
}

/// The text of `fit`: the leading model, each equation, the rows of its tables and the numbers in its sentences.
pub fn of_report(report: &str) -> String {
    let Some((first, rest)) = report.split_once('\n') else { return String::new() };
    let leading: Vec<&str> =
        first.split(' ').map(|word| word.trim_end_matches('.')).filter(|word| is_id(word)).collect();
    format!("{}\n", leading.join("  ")) + &rest.lines().map(of_report_line).collect::<String>()
}

fn of_report_line(line: &str) -> String {
    let cells: Vec<&str> = line.split("  ").map(str::trim).filter(|cell| !cell.is_empty()).collect();
    if let [name, cells @ ..] = &cells[..]
        && !cells.is_empty()
    {
        let is_value =
            |cell: &&str| *cell == "–" || is_id(cell) || numbers(cell) == [cell.replace(char::is_whitespace, "")];
        let values: Vec<&str> = cells.iter().copied().filter(is_value).collect();
        // A row of headings has no values.
        return if values.is_empty() { String::new() } else { format!("{name}  {}\n", values.join("  ")) };
    }
    let is_equation = line.contains("H/H₀ = ") || line.starts_with("H = ") || line.contains(": H = ");
    match line.split_once(": ") {
        _ if is_equation => format!("{line}\n"),
        Some((id, _)) if is_id(id) => format!("{id}\n"),
        _ => fact_line(&numbers(line)),
    }
}

/// The text of `models`: each id, with its equation or values.
pub fn of_listing(listing: &str) -> String {
    let entry = |line: &str| {
        let (id, rest) = line.split_once(' ').unwrap();
        fact_line(&[rest.split_once(": ").map_or(id.to_owned(), |(_, values)| format!("{id}: {values}"))])
    };
    listing.lines().map(entry).collect()
}

/// All but the comments. APSIM's `!station name = …` is data.
pub fn of_crop_file(file: &str) -> String {
    file.split_inclusive('\n').filter(|line| !line.starts_with('!') || line.starts_with("!station name")).collect()
}

/// Of years of days, the header and one row in fifty.
pub fn of_csv(csv: &str) -> String {
    let stride = if csv.lines().count() > 1000 { 50 } else { 1 };
    csv.split_inclusive('\n').step_by(stride).collect()
}

/// Puts "…" in place of each text that may be reworded.
pub fn blank_prose(json: &mut Value) {
    match json {
        Value::Array(items) => items.iter_mut().for_each(blank_prose),
        Value::Object(fields) => {
            let is_model = fields.contains_key("id");
            for (field, value) in fields {
                match (field.as_str(), value) {
                    ("text" | "label" | "reason", Value::String(text)) => *text = "…".to_owned(),
                    ("name", Value::String(name)) if is_model => *name = "…".to_owned(),
                    ("cautions", Value::Array(cautions)) => {
                        cautions.iter_mut().filter(|text| text.is_string()).for_each(|text| *text = "…".into());
                    }
                    (_, value) => blank_prose(value),
                }
            }
        }
        _ => {}
    }
}
