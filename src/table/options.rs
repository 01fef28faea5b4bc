//! What the user tells the reader.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};

use super::{DATE_ORDERS, ROLES, ReadError, Role, Unit};
use crate::station::{Site, SiteError, Step, parse_elevation, split_off_longitude};
use crate::sun::Geometry;

/// The site, and anything that overrules the reader's own judgement.
#[derive(Debug, Clone, PartialEq, Serialize, Deserialize)]
#[serde(default)]
#[non_exhaustive]
pub struct ReadOptions {
    /// What to call the site. Empty takes the file's name for it.
    pub name: String,
    /// As typed, such as `-33.45` or `8°28'N`. Empty takes the file's.
    pub latitude: String,
    /// Metres, as typed. Empty takes the file's.
    pub elevation: String,
    /// Supplies the latitude and elevation where neither these options nor the file do.
    #[serde(skip)]
    pub fallback_site: Site,
    /// One station of several.
    pub station: Option<String>,
    /// How H₀ and N follow from the latitude.
    pub geometry: Geometry,
    /// Prefer the table's own H₀ and N columns to the latitude.
    pub use_table_sun: bool,
    /// MJ/m² for each millilitre that a Gunn-Bellani instrument distils.
    pub gunn_bellani: f64,
    /// Header to `role` or `role:unit`.
    pub(crate) columns: BTreeMap<String, String>,
    pub(crate) corrections: Vec<Correction>,
    /// On the page a choice outlives an edit of its header; in a command, a header that is not there is a slip.
    #[serde(skip)]
    pub(crate) columns_must_exist: bool,
}

impl Default for ReadOptions {
    fn default() -> Self {
        Self {
            name: String::new(),
            latitude: String::new(),
            elevation: String::new(),
            fallback_site: Site::default(),
            station: None,
            geometry: Geometry::default(),
            use_table_sun: false,
            gunn_bellani: 1.216,
            columns: BTreeMap::new(),
            corrections: Vec::new(),
            columns_must_exist: false,
        }
    }
}

impl ReadOptions {
    /// Overrules the reader on one column. `choice` is a role and perhaps a unit, such as `radiation:kwh`.
    pub fn set_column(&mut self, header: &str, choice: &str) -> Result<(), ReadError> {
        Choice::parse(choice)?;
        self.columns.insert(header.trim().to_owned(), choice.trim().to_owned());
        self.columns_must_exist = true;
        Ok(())
    }

    /// The site as typed.
    pub fn site(&self) -> Result<Site, SiteError> {
        fn given(text: &str) -> Option<&str> {
            Some(text.trim()).filter(|text| !text.is_empty())
        }
        Ok(Site {
            name: given(&self.name).map(str::to_owned),
            latitude: given(&self.latitude).map(str::parse).transpose()?,
            longitude: split_off_longitude(&self.latitude).1,
            elevation: given(&self.elevation).map(parse_elevation).transpose()?,
        })
    }
}

/// A role, with its unit or its order of dates where that is settled.
#[derive(Debug, Clone, Copy, PartialEq)]
pub struct Choice {
    pub role: Role,
    pub unit: Option<Unit>,
    pub date_order: Option<&'static str>,
}

impl Choice {
    pub fn of(role: Role) -> Self {
        Self { role, unit: None, date_order: None }
    }

    pub fn parse(text: &str) -> Result<Self, ReadError> {
        let (role, unit) = text.split_once(':').unwrap_or((text, ""));
        let role_ids = || ROLES.iter().map(|role| role.1.to_owned()).collect();
        let role =
            Role::with_id(role.trim()).ok_or_else(|| ReadError::BadChoice(role.to_owned(), "role", role_ids()))?;
        Self::with_unit(role, unit.trim())
    }

    pub fn with_unit(role: Role, id: &str) -> Result<Self, ReadError> {
        let unknown = |kind: &'static str, ids: Vec<String>| ReadError::BadChoice(id.to_owned(), kind, ids);
        let mut choice = Self::of(role);
        match role.variable() {
            _ if id.is_empty() => {}
            Some(variable) => {
                let ids = || Unit::all(variable, Step::Monthly).map(Unit::id).collect();
                choice.unit = Some(Unit::with_id(variable, id).ok_or_else(|| unknown("unit of that role", ids()))?);
            }
            None => {
                let ids = DATE_ORDERS.map(|order| order.0);
                let found = ids.into_iter().find(|order| role.is_time() && order.eq_ignore_ascii_case(id));
                choice.date_order = Some(found.ok_or_else(|| unknown("form of date", ids.map(Into::into).into()))?);
            }
        }
        Ok(choice)
    }
}

/// A change made in the check view. The source text stays as it was.
#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[allow(missing_docs, reason = "for the page alone")]
pub struct Correction {
    /// The row's original cells joined by tabs, which still finds it after other lines are added or removed.
    pub row: String,
    pub fix: Fix,
}

#[derive(Debug, Clone, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
#[allow(missing_docs, reason = "for the page alone")]
pub enum Fix {
    Exclude,
    Edit {
        column: usize,
        text: String,
    },
    /// Use the cell although it is flagged.
    Accept {
        column: usize,
    },
}
