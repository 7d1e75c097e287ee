//! Counting the symbols of a grid or the codes of a list, and choosing those that are cells.

use super::filled::{BLANK, Filled, filled_option};
use super::input::Input;
use super::text::encoding::STRAY;
use super::text::{excerpt, listed, number, prose};
use super::{MAX_SYMBOLS, limits};
use crate::{Error, ErrorKind, Result};
use serde::Serialize;
use std::collections::BTreeMap;

/// Each of these, alone or repeated, stands for no cell.
const EMPTY_MARKS: &str = ".-_~·•∙⋅—□▢☐▫◻◽⬜⚪○░・";

/// A symbol of a grid, a code of a list or a tone of an image.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Symbol {
    /// As it is written. An empty field is a space.
    pub text: String,
    /// How often it occurs.
    pub count: u64,
    /// Whether [`read`](crate::read) takes it for a cell when `filled` is not given.
    pub filled: bool,
}

/// How often each symbol occurs. It is quick for symbols of one byte.
pub struct Census<'a> {
    pub ascii: [u64; 128],
    longer: BTreeMap<&'a str, u64>,
}

/// Which symbols are cells when `filled` is not given, or none if there is no telling.
pub type Usual<'a> = Option<&'a dyn Fn(&str) -> bool>;

impl<'a> Census<'a> {
    pub fn new() -> Self {
        Self { ascii: [0; 128], longer: BTreeMap::new() }
    }

    #[inline]
    pub fn add(&mut self, symbol: &'a str, count: u64) -> Result<()> {
        if let &[byte] = symbol.as_bytes() {
            let total = &mut self.ascii[usize::from(byte)];
            *total = total.saturating_add(count);
            return Ok(());
        }
        let total = self.longer.entry(symbol).or_default();
        *total = total.saturating_add(count);
        limits::check(self.longer.len(), MAX_SYMBOLS, "symbols")
    }

    #[inline]
    pub fn count(&self, symbol: &str) -> u64 {
        match symbol.as_bytes() {
            &[byte] => self.ascii[usize::from(byte)],
            _ => self.longer.get(symbol).copied().unwrap_or(0),
        }
    }

    #[inline]
    pub fn has(&self, symbol: &str) -> bool {
        self.count(symbol) > 0
    }

    /// The symbols, the most frequent first.
    pub fn texts(&self) -> Vec<String> {
        let ascii = ('\0'..='\x7F').map(String::from).filter(|text| self.has(text));
        let mut texts: Vec<_> = ascii.chain(self.longer.keys().map(|&text| text.into())).collect();
        texts.sort_by_key(|text| std::cmp::Reverse(self.count(text)));
        texts
    }

    /// The symbols that are cells. `holder` is what has them, such as "grid".
    pub fn choose(&self, holder: &str, input: Input, usual: Usual) -> Result<Self> {
        self.choose_by(&input.said.filled, holder, input, usual)
    }

    /// Like [`choose`](Self::choose), for a form that has its own names for its symbols.
    pub fn choose_by(
        &self,
        filled: &Filled,
        holder: &str,
        input: Input,
        usual: Usual,
    ) -> Result<Self> {
        let texts = self.texts();
        if texts.iter().any(|text| text.contains(STRAY)) {
            let message = format!("a symbol of the {holder} is not UTF-8; save the text as UTF-8");
            return Err(Error::input(message));
        }
        let is_usual = |text: &str| usual.is_some_and(|is_cell| is_cell(text));
        let symbol = |text: &String| Symbol {
            text: text.clone(),
            count: self.count(text),
            filled: is_usual(text),
        };
        let offered = input.offered.get_or_init(|| texts.iter().map(symbol).collect());
        let ask = |cause: String| {
            let example = filled_option(&[likeliest(offered).unwrap_or_default().into()]);
            let advice = input.said.interface.spell("filled", &example);
            let found = list(&texts, " and ");
            let message = format!("{cause}: it has {found}. Name the cells, as in {advice}");
            Err(Error::new(ErrorKind::Ambiguous, message))
        };
        if !filled.is_given() {
            return match usual {
                Some(is_cell) => Ok(self.only(is_cell)),
                None => ask(format!("cannot tell which symbols of the {holder} are cells")),
            };
        }
        let names = filled.names_among(&texts, holder == "list");
        let chosen = self.named(&names);
        let is_bare = texts.iter().all(|text| !is_usual(text) && is_empty(text));
        if chosen.texts().is_empty() && !names.is_empty() && !is_bare {
            return ask(format!("the {holder} has no {}", list(&names, " or ")));
        }
        Ok(chosen)
    }

    /// Whether `filled` names any of the symbols.
    pub fn has_any(&self, filled: &Filled, is_in_list: bool) -> bool {
        !self.named(&filled.names_among(&self.texts(), is_in_list)).texts().is_empty()
    }

    /// Numbers compare as numbers, but `01` or `1.0` names only that spelling if it occurs.
    fn named(&self, names: &[String]) -> Self {
        let is_spelled = |name: &str| name.contains('.') || (name.starts_with('0') && name != "0");
        let is_exact = |name: &str| is_spelled(name) && self.has(name);
        let fits = |name: &str, text: &str| number::are_equal(name, text) && !is_exact(name);
        self.only(&|text| names.iter().any(|name| name == text || fits(name, text)))
    }

    /// For chosen symbols, such as "# is a cell".
    pub fn describe(&self) -> String {
        match self.texts().as_slice() {
            [] => "no cell".into(),
            one @ [_] => format!("{} is a cell", list(one, "")),
            several => format!("{} are cells", list(several, " and ")),
        }
    }

    fn only(&self, is_kept: &dyn Fn(&str) -> bool) -> Self {
        let is_byte_kept = |byte: usize| is_kept(&char::from(byte as u8).to_string());
        let mut longer = self.longer.clone();
        longer.retain(|text, _| is_kept(text));
        let ascii = std::array::from_fn(|byte| self.ascii[byte] * u64::from(is_byte_kept(byte)));
        Self { ascii, longer }
    }
}

/// Whether the symbol commonly stands for no cell.
pub fn is_empty(symbol: &str) -> bool {
    symbol == BLANK
        || (symbol != "..." && symbol.chars().all(|mark| EMPTY_MARKS.contains(mark)))
        || prose::is_among(symbol, &prose::EMPTY_WORDS)
        || number::whole(symbol) == Some(0)
}

/// The symbol that advice names as an example: the most frequent that is not empty.
pub fn likeliest(symbols: &[Symbol]) -> Option<&str> {
    let mut texts = symbols.iter().map(|symbol| symbol.text.as_str());
    texts.clone().find(|text| !is_empty(text)).or(texts.next())
}

/// Whether the symbols differ only in case, or are spellings of one number.
pub fn are_alike(symbols: &[String]) -> bool {
    symbols.iter().all(|s| s.eq_ignore_ascii_case(&symbols[0]) || number::are_equal(s, &symbols[0]))
}

fn list(symbols: &[String], conjunction: &str) -> String {
    let name = |symbol: &String| match symbol.as_str() {
        BLANK => "a blank".into(),
        "." | "," | ";" | ":" => format!("“{symbol}”"),
        _ => excerpt(symbol),
    };
    listed(symbols.iter().map(name), conjunction)
}
