//! Every released option of the command, against what it gave then.
//!
//! After correcting a result on purpose, `CLEARNESS_PIN=1 cargo test --test released` rewrites outputs/ for review.

use std::path::{Path, PathBuf};
use std::process::{Command, Output, Stdio};

use serde_json::Value;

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

/// Of years of days, the header and one row in fifty.
fn shortened(output: &str) -> String {
    let stride = if output.lines().count() > 1000 { 50 } else { 1 };
    output.split_inclusive('\n').step_by(stride).collect()
}

fn transcript(call: &str) -> String {
    let ended = run(call);
    let [output, errors] = [ended.stdout, ended.stderr].map(|bytes| String::from_utf8(bytes).unwrap());
    let errors: String = errors.lines().map(|line| format!("! {line}\n")).collect();
    format!("$ clearness {call}\n{errors}{}[exit {}]\n\n", shortened(&output), ended.status.code().unwrap())
}

fn pinned(name: &str, found: &str) -> String {
    let path = in_tests("released/outputs").join(name);
    if std::env::var_os("CLEARNESS_PIN").is_some() {
        std::fs::write(&path, found).unwrap();
    }
    std::fs::read_to_string(path).unwrap()
}

#[test]
fn each_call_writes_what_it_did() {
    for (name, calls) in groups().into_iter().filter(|(name, _)| name.ends_with(".txt")) {
        let found: String = calls.into_iter().map(transcript).collect();
        let expected = pinned(name, &found);
        for (number, (found, expected)) in (1..).zip(found.lines().zip(expected.lines())) {
            assert_eq!(found, expected, "line {number} of {name}");
        }
        assert_eq!(found.len(), expected.len(), "the length of {name}");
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
        let found = String::from_utf8(run(calls[0]).stdout).unwrap();
        let [expected, found] = [&pinned(name, &found), &found].map(|json| serde_json::from_str(json).unwrap());
        assert_holds(&found, &expected, name);
    }
}

#[test]
fn every_option_in_the_help_is_called() {
    let called: Vec<&str> =
        groups().into_iter().flat_map(|(_, calls)| calls).flat_map(|call| call.split(' ')).collect();
    for command in ["table", "fit", "estimate", "fill", "stations"] {
        let help = String::from_utf8(run(&format!("help {command}")).stdout).unwrap();
        let first_words = help.lines().filter_map(|line| line.split_whitespace().next());
        let options: Vec<&str> = first_words.filter(|word| word.starts_with("--")).collect();
        assert!(options.contains(&"--lat"), "{help}");
        for option in options {
            assert!(called.contains(&option), "calls.txt never uses {option}");
        }
    }
    assert!(run("--version").stdout.starts_with(b"clearness "));
}
