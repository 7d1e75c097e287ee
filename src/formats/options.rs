//! What the caller says about the input.

use super::filled::Filled;
use crate::{Error, Result};
use itertools::Itertools;
use serde::Serialize;

/// The values of `labels`.
pub const LABELS: [&str; 4] = ["none", "top", "left", "both"];

/// What a caller can say about a shape's text. `docs/formats.md` describes each option.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize)]
pub struct ReadOptions {
    /// The form of the text, as for [`read_as`](crate::read_as).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub format: Option<String>,
    /// The symbols or codes that are cells, as for [`read`](crate::read).
    #[serde(skip_serializing_if = "Option::is_none")]
    pub filled: Option<String>,
    /// The columns of a list that hold x, y and perhaps the code, by heading or by number from 1:
    /// `"Spalte,Zeile,Klasse"` or `"1,2"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub columns: Option<String>,
    /// Which sides of a grid hold labels and not cells: `"none"`, `"top"`, `"left"` or `"both"`.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub labels: Option<String>,
}

impl ReadOptions {
    /// These options, and those of `others` that they leave open.
    pub(super) fn or(self, others: &Self) -> Self {
        let others = others.clone();
        Self {
            format: self.format.or(others.format),
            filled: self.filled.or(others.filled),
            columns: self.columns.or(others.columns),
            labels: self.labels.or(others.labels),
        }
    }

    fn named(&self) -> [(&str, Option<&str>); 4] {
        [
            ("format", self.format.as_deref()),
            ("columns", self.columns.as_deref()),
            ("labels", self.labels.as_deref()),
            ("filled", self.filled.as_deref()),
        ]
    }
}

/// Where the options are written.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Interface {
    /// `--labels none`
    Command,
    /// `labels: "none"`
    Library,
    /// `labels="none"`. The text of a tag may also have lost its line ends.
    Tag,
}

impl Interface {
    /// One option, as it is typed.
    pub(super) fn spell(self, name: &str, value: &str) -> String {
        let is_bare = |c: char| c.is_alphanumeric() || ",._-".contains(c);
        match self {
            Self::Command if value.chars().all(is_bare) => format!("--{name} {value}"),
            Self::Command => format!("--{name} '{}'", value.replace('\'', r"'\''")),
            Self::Library => format!("{name}: {}", serde_json::Value::from(value)),
            Self::Tag => {
                format!("{name}=\"{}\"", value.replace('&', "&amp;").replace('"', "&quot;"))
            }
        }
    }

    /// What must be typed to get from the `given` options to the `wanted` ones.
    pub(super) fn advise(self, given: &ReadOptions, wanted: &ReadOptions) -> String {
        let pairs = wanted.named().into_iter().zip(given.named());
        let changed = pairs.filter(|(wanted, given)| wanted != given);
        let mut spelt = changed.filter_map(|((name, value), _)| Some(self.spell(name, value?)));
        spelt.join(if self == Self::Library { ", " } else { " " })
    }
}

/// The sides of a grid that hold labels.
#[derive(Clone, Copy, Default, PartialEq)]
pub struct Labels {
    pub top: bool,
    pub left: bool,
}

impl Labels {
    pub const NONE: Self = Self { top: false, left: false };
    pub const TOP: Self = Self { top: true, left: false };
    pub const LEFT: Self = Self { top: false, left: true };
    pub const BOTH: Self = Self { top: true, left: true };
    /// In the order of [`LABELS`].
    pub const ALL: [Self; 4] = [Self::NONE, Self::TOP, Self::LEFT, Self::BOTH];

    pub fn name(self) -> &'static str {
        LABELS[usize::from(self.top) + 2 * usize::from(self.left)]
    }
}

/// The options, checked and parsed.
pub struct Said {
    /// None for `auto`.
    pub format: Option<&'static str>,
    pub filled: Filled,
    /// Two or three headings or numbers, or none.
    pub columns: Vec<String>,
    pub labels: Option<Labels>,
    pub interface: Interface,
}

impl Said {
    pub fn parse(
        options: &ReadOptions,
        formats: &[&'static str],
        interface: Interface,
    ) -> Result<Self> {
        let format = one_of("format", options.format.as_deref(), formats)?;
        let labels = one_of("labels", options.labels.as_deref(), &LABELS)?;
        Ok(Self {
            format: format.filter(|&name| name != "auto"),
            filled: Filled::parse(options.filled.as_deref().unwrap_or_default()),
            columns: columns(options.columns.as_deref().unwrap_or_default())?,
            labels: Labels::ALL.into_iter().find(|sides| Some(sides.name()) == labels),
            interface,
        })
    }

    /// Whether the caller has said that the text is a list of points.
    pub fn is_list(&self) -> bool {
        match self.format {
            Some(format) => format == "cells" || format == "corners",
            None => !self.columns.is_empty(),
        }
    }

    /// Whether the caller has said that the text is a grid.
    pub fn is_grid(&self) -> bool {
        self.format == Some("grid") || (self.labels.is_some() && !self.is_list())
    }
}

fn one_of(option: &str, value: Option<&str>, all: &[&'static str]) -> Result<Option<&'static str>> {
    let Some(value) = value.filter(|value| !value.is_empty()) else { return Ok(None) };
    let known = all.iter().find(|name| value.eq_ignore_ascii_case(name));
    let message = || format!("the {option} must be one of {}, not {value:?}", all.join(", "));
    known.map(|&name| Some(name)).ok_or_else(|| Error::input(message()))
}

fn columns(value: &str) -> Result<Vec<String>> {
    if value.trim().is_empty() {
        return Ok(Vec::new());
    }
    let names: Vec<String> = value.split(',').map(|name| name.trim().into()).collect();
    if !(2..=3).contains(&names.len()) || names.iter().any(String::is_empty) {
        return Err(Error::input(format!(
            "the columns must be those of x, y and perhaps the code, as in 1,2 or x,y,bin, not {value:?}"
        )));
    }
    Ok(names)
}
