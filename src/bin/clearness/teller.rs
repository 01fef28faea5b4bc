//! Notices to standard error.

use clearness::notice::Notice;

/// Keeps what it has told, for `fit --json`.
#[derive(Default)]
pub struct Teller {
    pub told: Vec<Notice>,
}

impl Teller {
    pub fn tell(&mut self, notice: impl Into<Notice>) {
        let notice = notice.into();
        eprintln!("{}: {}", if notice.is_warning { "warning" } else { "note" }, notice.text);
        self.told.push(notice);
    }

    pub fn tell_all(&mut self, notices: &[Notice]) {
        for notice in notices {
            self.tell(notice.clone());
        }
    }
}
