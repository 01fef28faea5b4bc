//! The text of one sheet of a workbook, or of a whole text file.

use std::fmt;
use std::hash::{Hash, Hasher};
use std::rc::Rc;

use serde::{Deserialize, Serialize, Serializer};

#[derive(Debug, Clone, Eq, Serialize, Deserialize)]
pub struct Sheet {
    pub name: String,
    #[serde(serialize_with = "line_by_line")]
    pub text: Rc<str>,
}

/// The page compares its state on every keystroke, so a shared text is not read.
impl PartialEq for Sheet {
    fn eq(&self, other: &Self) -> bool {
        self.name == other.name && (Rc::ptr_eq(&self.text, &other.text) || self.text == other.text)
    }
}

impl Hash for Sheet {
    fn hash<H: Hasher>(&self, hasher: &mut H) {
        (&self.name, &self.text).hash(hasher);
    }
}

/// A browser optimises only functions that are called often, so one call on megabytes of JSON would stall the page.
fn line_by_line<S: Serializer>(text: &Rc<str>, serializer: S) -> Result<S::Ok, S::Error> {
    struct Lines<'a>(&'a str);
    impl fmt::Display for Lines<'_> {
        fn fmt(&self, out: &mut fmt::Formatter<'_>) -> fmt::Result {
            self.0.split_inclusive('\n').try_for_each(|line| out.write_str(line))
        }
    }
    if serializer.is_human_readable() { serializer.collect_str(&Lines(text)) } else { serializer.serialize_str(text) }
}
