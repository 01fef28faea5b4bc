//! Why the worker stopped, and what the user is told of it.

#[derive(Debug, Clone, PartialEq, Eq)]
pub enum Crash {
    OutOfMemory,
    /// A panic or another error of ours, with its message.
    Fault(String),
}

impl Crash {
    /// From the message of the worker's error. Rust meets a failed allocation with a bare trap, which every browser
    /// calls "unreachable", and with no panic.
    pub fn of_error(message: &str) -> Self {
        const OF_MEMORY: [&str; 3] = ["unreachable", "out of memory", "allocation failed"];
        if let Some(start) = message.find("panicked at") {
            return Self::Fault(message[start..].to_owned());
        }
        if message.is_empty() || OF_MEMORY.iter().any(|words| message.to_lowercase().contains(words)) {
            return Self::OutOfMemory;
        }
        Self::Fault(message.to_owned())
    }

    /// `has_controls` is whether the calculator's Models and Method are there to be changed.
    pub fn in_words(&self, has_controls: bool) -> String {
        match self {
            Self::OutOfMemory if has_controls => {
                "The calculation stopped, most likely because the memory ran out. Your work is intact. Try fewer models \
                 under Models, or monthly means under Method."
                    .to_owned()
            }
            Self::OutOfMemory => {
                "The calculation stopped, most likely because the memory ran out. Your work is intact. Save it, and try \
                 a shorter table."
                    .to_owned()
            }
            Self::Fault(message) => format!(
                "The calculation stopped because of a fault in Clearness. Your work is intact. Please save it, and \
                 report the fault with this message: {message}"
            ),
        }
    }
}
