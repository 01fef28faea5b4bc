//! What the reader settled on, what else it could have been, and why.

#[derive(Debug, Clone, PartialEq)]
pub struct Decision<T> {
    pub chosen: T,
    /// The likeliest first.
    pub rivals: Vec<T>,
    /// In the order in which it was met. There is none if `chosen` is only the default.
    pub evidence: Vec<Evidence>,
}

/// Where a reason for a decision was found.
#[derive(Debug, Clone, Copy, PartialEq, Eq)]
pub enum Evidence {
    User,
    Provider,
    Header,
    /// A line that explains the header, such as `TX = Maximum temperature`.
    Legend,
    /// A title, a note or the file's name.
    Title,
    /// The row of the table of features with this name.
    Feature(&'static str),
    /// The sizes of the values, by which a unit is judged.
    Values,
    OtherColumn,
}

impl<T: Copy + PartialEq> Decision<T> {
    pub fn new(chosen: T, evidence: Evidence) -> Self {
        Self { chosen, rivals: Vec::new(), evidence: vec![evidence] }
    }

    pub fn by_default(chosen: T) -> Self {
        Self { chosen, rivals: Vec::new(), evidence: Vec::new() }
    }

    /// Takes `chosen` on further evidence. The last choice becomes its first rival, unless it was only the default.
    pub fn revise(&mut self, chosen: T, evidence: Evidence) {
        self.rivals.retain(|&rival| rival != chosen);
        if chosen != self.chosen && !self.evidence.is_empty() {
            self.rivals.insert(0, self.chosen);
        }
        self.chosen = chosen;
        self.evidence.push(evidence);
    }

    pub fn rests_on(&self, evidence: Evidence) -> bool {
        self.evidence.contains(&evidence)
    }
}

/// How far the reader trusts a decision.
#[derive(Debug, Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub enum Confidence {
    Dismissed,
    /// Asked about, and not used until answered.
    Open,
    /// Used, and asked about.
    Likely,
    Clear,
}

impl Confidence {
    pub fn least_weight(self) -> i32 {
        match self {
            Self::Dismissed => i32::MIN,
            Self::Open => 2,
            Self::Likely => 4,
            Self::Clear => 5,
        }
    }

    pub fn of(weight: i32) -> Self {
        let mut levels = [Self::Clear, Self::Likely, Self::Open].into_iter();
        levels.find(|level| weight >= level.least_weight()).unwrap_or(Self::Dismissed)
    }
}

/// A row of the table of features.
pub struct Feature<Test> {
    pub weight: i32,
    pub name: &'static str,
    pub holds: Test,
}
