//! The parts of an equation. The brackets that its meaning needs are already among them.

use serde::{Deserialize, Serialize};

/// Parts that follow one another on a line.
pub type Math = Vec<Part>;

#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
pub enum Part {
    Number(String),
    /// A variable or a coefficient. The subscript may be empty.
    Name {
        letters: String,
        subscript: String,
    },
    /// Set upright, as RMSE is.
    Word(String),
    Sign(Sign),
    /// The minus before a single term.
    Negative,
    Slash,
    /// Between factors.
    Space,
    Bracketed(Math),
    Call {
        function: String,
        argument: Math,
    },
    Root(Math),
    Power {
        base: Math,
        exponent: Math,
    },
    Fraction {
        above: Math,
        below: Math,
    },
    /// Over all the rows.
    Sum(Math),
    /// What a step of a calculation comes to. The unit may be empty.
    Result {
        number: String,
        unit: String,
    },
}

/// A sign with a space on either side, before which a line may break.
#[derive(Debug, Clone, Copy, PartialEq, Eq, Serialize, Deserialize)]
pub enum Sign {
    Equals,
    Plus,
    Minus,
    Times,
}

impl Part {
    pub fn name(letters: &str, subscript: &str) -> Self {
        Self::Name { letters: letters.to_owned(), subscript: subscript.to_owned() }
    }
}

impl Sign {
    pub fn symbol(self) -> &'static str {
        match self {
            Self::Equals => "=",
            Self::Plus => "+",
            Self::Minus => "−",
            Self::Times => "×",
        }
    }
}

/// Such a subscript counts the rows and is set in italics. Any other is a label, as in Tmax.
pub fn is_index(subscript: &str) -> bool {
    subscript == "i"
}
