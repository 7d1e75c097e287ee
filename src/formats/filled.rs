//! The `filled` option, which names the symbols that are cells.

use super::text::encoding::plain;
use super::text::{character_length, number};
use itertools::Itertools;

/// The symbol of a space, an empty field, and what a short row leaves out.
pub const BLANK: &str = " ";

#[derive(Default)]
pub struct Filled {
    /// As it was given, or empty.
    pub value: String,
    pub names: Vec<String>,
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
        _ => symbols.iter().map(escaped).join(","),
    }
}

impl Filled {
    pub fn parse(value: &str) -> Self {
        let value: String = value.chars().filter_map(plain).collect();
        if value == "," || !value.contains(',') {
            return Self { names: vec![value.clone()], value, is_list: false };
        }
        let mut is_escaped = false;
        let parts = value.split(|sign| {
            let was_escaped = is_escaped;
            is_escaped = sign == '\\' && !was_escaped;
            sign == ',' && !was_escaped
        });
        let unescaped = |name: &str| match name.trim_ascii() {
            "" => BLANK.into(),
            name => name.split("\\\\").map(|part| part.replace('\\', "")).join("\\"),
        };
        let names = parts.filter(|name| !name.is_empty()).map(unescaped).collect();
        Self { names, value, is_list: true }
    }

    pub fn is_given(&self) -> bool {
        !self.value.is_empty()
    }

    /// The symbols named, given those that occur. In a list of cells, the value is split into
    /// characters only if each is a code, so that `PASS` does not name `A`.
    pub fn names_among(&self, symbols: &[String], is_in_list: bool) -> Vec<String> {
        let (mut characters, mut rest) = (Vec::new(), self.value.as_str());
        while !rest.is_empty() {
            let (character, others) = rest.split_at(character_length(rest));
            characters.push(character.to_owned());
            rest = others;
        }
        let all_occur = characters.iter().all(|character| symbols.contains(character));
        // `01` is the code 1, unless both 0 and 1 occur.
        let is_number = symbols.iter().any(|symbol| number::are_equal(symbol, &self.value));
        let is_code = symbols.contains(&self.value) || (is_number && !all_occur);
        let is_whole = self.is_list || is_code || (is_in_list && !all_occur);
        if is_whole { self.names.clone() } else { characters }
    }

    /// Whether the value is this symbol, or lists it.
    pub fn lists(&self, symbol: &str) -> bool {
        self.names.iter().any(|name| name == symbol)
    }

    /// Whether the symbol is named in either reading of the value.
    pub fn may_name(&self, symbol: &str) -> bool {
        self.lists(symbol) || (!self.is_list && self.value.contains(symbol))
    }
}
