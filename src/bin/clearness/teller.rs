//! Notices to standard error.

use std::io::Write;

use clearness::notice::{Answer, Notice};

use crate::refusal::Refusal;

/// Keeps what it has told, for `fit --json`.
#[derive(Default)]
pub struct Teller {
    pub told: Vec<Notice>,
}

impl Teller {
    pub fn tell(&mut self, notice: impl Into<Notice>) {
        let notice = notice.into();
        if notice.is_warning {
            say(&format!("warning: {}{}", notice.text, answers(&notice)));
        } else if notice.kind() == "columns-unrecognised" {
            say(&format!("note: {} Use --column or --range to say what they hold.", notice.text));
        } else {
            say(&format!("note: {}", notice.text));
        }
        self.told.push(notice);
    }

    pub fn check_answered(&self, is_strict: bool) -> Result<(), Refusal> {
        if is_strict && self.told.iter().any(Notice::is_question) {
            return Err(Refusal::unusable("A question above is unanswered, and --strict was given."));
        }
        Ok(())
    }

    pub fn tell_all(&mut self, notices: &[Notice]) {
        for notice in notices {
            self.tell(notice.clone());
        }
    }
}

/// Unlike `eprintln!`, this goes on if nobody is listening.
pub fn say(line: &str) {
    _ = writeln!(std::io::stderr(), "{line}");
}

/// Each answer as options, ready to paste.
fn answers(notice: &Notice) -> String {
    let pasted =
        |answer: &Answer| answer.choice.arguments().iter().map(|word| for_shell(word)).collect::<Vec<_>>().join(" ");
    let answers: Vec<String> = notice.answers().iter().map(pasted).collect();
    match notice.kind() {
        "longitude-needed" => " Use --lon DEG.".to_owned(),
        "place-ambiguous" => " For another, add its country, or use --lat DEG and --lon DEG.".to_owned(),
        "table-left-out" => " Use --range to point at its cells.".to_owned(),
        "name-needed" => " Use --name NAME.".to_owned(),
        _ if answers.is_empty() => String::new(),
        _ => format!(" Answer with {}", answers.join(" or ")),
    }
}

pub fn for_shell(word: &str) -> String {
    let is_plain = word.chars().all(|mark| mark.is_ascii_alphanumeric() || "-.".contains(mark));
    if is_plain { word.to_owned() } else { format!("'{}'", word.replace('\'', r"'\''")) }
}
