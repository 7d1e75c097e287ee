//! The `filled` option, which names the symbols that are cells.

use super::text::encoding::plain;
use super::text::{Text, pieces};

/// The symbol of a space, an empty field, and what a short row leaves out.
pub const BLANK: &str = " ";

pub struct Filled {
    /// As it was given.
    pub value: String,
    names: Vec<String>,
    /// A value without commas is one symbol if the grid has it, and else a symbol to a character.
    is_list: bool,
}

/// The value of `filled` that selects exactly these symbols.
pub fn filled_option(symbols: &[String]) -> String {
    let escaped = |symbol: &String| symbol.replace('\\', "\\\\").replace(',', "\\,");
    match symbols {
        [] => ",,".into(),
        [only] if only.chars().count() == 1 && only != BLANK => only.clone(),
        // The comma marks a list, and keeps a space from being trimmed away.
        [only] => format!("{},", escaped(only)),
        _ => symbols.iter().map(escaped).collect::<Vec<_>>().join(","),
    }
}

impl Filled {
    pub fn parse(value: &str) -> Self {
        let value: String = value.chars().filter_map(plain).collect();
        if value == "," || !value.has_any(&[',']) {
            return Self { names: vec![value.clone()], value, is_list: false };
        }
        let (mut names, mut name) = (Vec::new(), String::new());
        let mut characters = value.chars();
        while let Some(character) = characters.next() {
            match character {
                ',' => names.push(std::mem::take(&mut name)),
                '\\' => name.extend(characters.next()),
                _ => name.push(character),
            }
        }
        names.push(name);
        names.retain(|name| !name.is_empty());
        let trimmed = |name: &String| {
            Some(name.trim_ascii()).filter(|n| !n.is_empty()).unwrap_or(BLANK).into()
        };
        Self { names: names.iter().map(trimmed).collect(), value, is_list: true }
    }

    /// The symbols named, given a test of which ones the grid has.
    pub fn names(&self, occurs: &dyn Fn(&str) -> bool) -> Vec<&str> {
        match self.names.as_slice() {
            [value] if !self.is_list && !occurs(value) => pieces::characters(value).collect(),
            names => names.iter().map(String::as_str).collect(),
        }
    }

    pub fn has_digit(&self) -> bool {
        self.value.has_digit()
    }

    pub fn has_name(&self, symbol: &str) -> bool {
        self.names.iter().any(|name| name == symbol)
    }

    /// Whether the symbol is named in either reading of the value.
    pub fn may_name(&self, symbol: &str) -> bool {
        self.has_name(symbol) || (!self.is_list && self.value.contains(symbol))
    }
}
