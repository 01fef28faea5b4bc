//! Every released option of the command, against the fields and values that it gave then. Wording may change.
//!
//! After correcting a result on purpose, `CLEARNESS_PIN=1 cargo test --test released` rewrites outputs/ for review.

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;

use crate::transcript;

fn in_tests(path: &str) -> PathBuf {
    Path::new(env!("CARGO_MANIFEST_DIR")).join("tests").join(path)
}

/// The name of each file in outputs/, and its calls.
fn groups() -> Vec<(&'static str, Vec<&'static str>)> {
    let mut groups: Vec<(&str, Vec<&str>)> = Vec::new();
    for line in include_str!("calls.txt").lines().filter(|line| !line.is_empty() && !line.starts_with('#')) {
        match line.strip_prefix('[') {
            Some(name) => groups.push((name.trim_end_matches(']'), Vec::new())),
            None => groups.last_mut().unwrap().1.push(line),
        }
    }
    groups
}

fn run(call: &str) -> Output {
    Command::new(env!("CARGO_BIN_EXE_clearness"))
        .args(call.split(' ').map(|argument| argument.replace('~', " ")))
        .current_dir(in_tests("tables"))
        .stdin(Stdio::null())
        .output()
        .unwrap()
}

fn output(call: &str) -> String {
    String::from_utf8(run(call).stdout).unwrap()
}

/// The commands that the help lists.
fn commands() -> Vec<String> {
    let help = output("help");
    let listed = help.lines().skip_while(|line| *line != "Commands:").skip(1);
    let names = listed.map_while(|line| line.split_whitespace().next());
    names.filter(|name| *name != "help").map(str::to_owned).collect()
}

/// Each option in a command's help, with the values that it lists.
fn options(command: &str) -> Vec<(String, Vec<String>)> {
    let option = |entry: &str| {
        let name = entry.split_whitespace().next().unwrap();
        let listed = entry.split_once("[possible values: ").and_then(|(_, rest)| rest.split_once(']'));
        let values = listed.iter().flat_map(|(values, _)| values.split(", "));
        (format!("--{name}"), values.map(str::to_owned).collect())
    };
    output(&format!("help {command}")).split("\n      --").skip(1).map(option).collect()
}

/// Only `fit --json` gives kinds, so these are its notices on the call's files and as many of its options as it takes.
fn notices_of_fit(call: &str) -> Vec<Value> {
    let known = options("fit");
    let is_taken = |word: &&str| !word.starts_with("--") || known.iter().any(|(name, _)| name == word);
    let arguments: Vec<&str> = call.split(' ').skip(1).take_while(is_taken).collect();
    let json: Value = serde_json::from_str(&output(&format!("fit {} --json", arguments.join(" ")))).unwrap_or_default();
    json["notices"].as_array().cloned().unwrap_or_default()
}

#[derive(PartialEq)]
enum Format {
    Report,
    Listing,
    CropFile,
    Csv,
}

fn format_of(call: &str) -> Format {
    match call.split(' ').next() {
        Some("fit") => Format::Report,
        Some("models") => Format::Listing,
        _ if call.contains("--format dssat") || call.contains("--format apsim") => Format::CropFile,
        _ => Format::Csv,
    }
}

fn transcribe(call: &str) -> String {
    let ended = run(call);
    let [output, errors] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    let notices = notices_of_fit(call);
    let told: String = errors.lines().map(|line| transcript::of_notice(line, &notices)).collect();
    let result = match format_of(call) {
        Format::Report => transcript::of_report(&output),
        Format::Listing => transcript::of_listing(&output),
        Format::CropFile => transcript::of_crop_file(&output),
        Format::Csv => transcript::of_csv(&output),
    };
    format!("~ exit {}\n{told}{result}", ended.status.code().unwrap())
}

fn pinned(name: &str, found: &str) -> String {
    let path = in_tests("released/outputs").join(name);
    if std::env::var_os("CLEARNESS_PIN").is_some() {
        std::fs::write(&path, found).unwrap();
    }
    std::fs::read_to_string(path).unwrap()
}

/// An object for each row, by the names in the header.
fn rows(lines: &[&str]) -> Value {
    let text = lines.join("\n");
    let mut reader = csv::Reader::from_reader(text.as_bytes());
    let names = reader.headers().unwrap().clone();
    reader.records().map(|row| names.iter().zip(&row.unwrap()).collect::<Value>()).collect()
}

fn assert_gives(call: &str, found: &str, expected: &str) {
    let [(mut facts, data), (expected_facts, expected_data)] = [found, expected].map(transcript::parts);
    for fact in expected_facts {
        let at = facts.iter().position(|found| *found == fact);
        facts.remove(at.unwrap_or_else(|| panic!("`{call}` no longer gives {fact}:\n{found}")));
    }
    if format_of(call) == Format::Csv {
        assert_holds(&rows(&data), &rows(&expected_data), &format!("`{call}`: rows"));
    } else {
        assert_holds(&data.into(), &expected_data.into(), &format!("`{call}`: lines"));
    }
}

#[test]
fn each_call_keeps_its_fields_and_values() {
    for (name, calls) in groups().into_iter().filter(|(name, _)| name.ends_with(".txt")) {
        let found: Vec<(&str, String)> = calls.iter().map(|call| (*call, transcribe(call))).collect();
        let whole: String = found.iter().map(|(call, found)| format!("$ clearness {call}\n{found}\n")).collect();
        let pinned = pinned(name, &whole);
        let (pinned_calls, expected): (Vec<&str>, Vec<&str>) =
            pinned.split("$ clearness ").skip(1).map(|entry| entry.split_once('\n').unwrap()).unzip();
        assert_eq!(calls, pinned_calls, "the calls of {name}");
        for ((call, found), expected) in found.iter().zip(expected) {
            assert_gives(call, found, expected);
        }
    }
}

/// Fields may be added. The last digits of a number depend on the system's `sin` and `exp`.
fn assert_holds(found: &Value, expected: &Value, place: &str) {
    match (found, expected) {
        (Value::Object(found), Value::Object(expected)) => {
            for (field, expected) in expected {
                let found = found.get(field).unwrap_or_else(|| panic!("{place} has no {field}"));
                assert_holds(found, expected, &format!("{place}.{field}"));
            }
        }
        (Value::Array(found), Value::Array(expected)) => {
            assert_eq!(found.len(), expected.len(), "{place}");
            for (index, (found, expected)) in found.iter().zip(expected).enumerate() {
                assert_holds(found, expected, &format!("{place}[{index}]"));
            }
        }
        (Value::Number(found), Value::Number(expected)) => {
            let (found, expected) = (found.as_f64().unwrap(), expected.as_f64().unwrap());
            assert!((found - expected).abs() <= 1e-9 * expected.abs().max(1e-3), "{place}: {found}, not {expected}");
        }
        _ => assert_eq!(found, expected, "{place}"),
    }
}

#[test]
fn json_keeps_every_field_and_value() {
    for (name, calls) in groups().into_iter().filter(|(name, _)| name.ends_with(".json")) {
        let ended = run(calls[0]);
        assert_eq!(ended.status.code(), Some(0), "{name}");
        let mut found: Value = serde_json::from_slice(&ended.stdout).unwrap();
        transcript::blank_prose(&mut found);
        let expected: Value = serde_json::from_str(&pinned(name, &format!("{found:#}\n"))).unwrap();
        // Kinds of notice may be added.
        let kinds: Vec<&Value> = expected["notices"].as_array().unwrap().iter().map(|notice| &notice["kind"]).collect();
        found["notices"].as_array_mut().unwrap().retain(|notice| kinds.contains(&&notice["kind"]));
        assert_holds(&found, &expected, name);
    }
}

#[test]
fn every_command_is_called_with_every_option_in_its_help() {
    let calls: Vec<String> = groups().into_iter().flat_map(|(_, calls)| calls).map(|call| format!("{call} ")).collect();
    let commands = commands();
    assert!(commands.contains(&"derive".to_owned()), "{commands:?}");
    for command in commands {
        let own: Vec<&String> = calls.iter().filter(|call| call.starts_with(&format!("{command} "))).collect();
        assert!(!own.is_empty(), "calls.txt never calls {command}");
        let options = options(&command);
        assert_eq!(options.is_empty(), command == "models", "the options of {command}");
        for (option, values) in options {
            let is_used = own.iter().any(|call| call.contains(&format!(" {option} ")));
            assert!(is_used, "calls.txt never calls {command} with {option}");
            // One command is enough for a value, since they share the option.
            for value in values {
                let is_used = calls.iter().any(|call| call.contains(&format!(" {option} {value} ")));
                assert!(is_used, "calls.txt never uses {option} {value}");
            }
        }
    }
    assert!(output("--version").starts_with("clearness "));
}
