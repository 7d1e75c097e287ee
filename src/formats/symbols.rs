//! Counting the symbols of a grid or the codes of a list, and choosing those that are cells.

use super::filled::{BLANK, Filled};
use super::text::source::excerpt;
use super::text::{number, prose};
use crate::numbers::grouped;
use crate::{Error, ErrorKind, Result};
use serde::Serialize;

/// The most different symbols that a grid may have.
pub const MAX_SYMBOLS: usize = 1000;

/// The most symbols that a message names.
const MOST_NAMED: usize = 12;

/// Each of these, alone or repeated, stands for no cell.
const EMPTY_MARKS: &str = ".-_~·•∙⋅—□▢☐▫◻◽⬜⚪○░・";

/// A symbol of a grid, or a code of a list.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
pub struct Symbol {
    /// As it is written. An empty field is a space.
    pub text: String,
    /// How often it occurs.
    pub count: u64,
    /// Whether [`read`](crate::read) takes it for a cell when `filled` is not given.
    pub filled: bool,
}

pub struct Census {
    /// The most frequent first.
    pub symbols: Vec<Symbol>,
    /// Whether only `filled` can say which are cells.
    pub is_ambiguous: bool,
    /// What has the symbols, such as "grid".
    holder: &'static str,
}

impl Census {
    /// It is ambiguous until it is settled.
    pub fn new(holder: &'static str, counts: SymbolMap<u64>) -> Self {
        let ascii =
            (0..128).zip(counts.ascii).map(|(byte, count)| (char::from(byte).into(), count));
        let longer = counts.longer.into_iter().map(|(text, count)| (String::from(text), count));
        let mut symbols: Vec<Symbol> = Vec::new();
        for (text, count) in ascii.chain(longer).filter(|&(_, count)| count > 0) {
            let place = symbols.partition_point(|other| other.count >= count);
            symbols.insert(place, Symbol { text, count, filled: false });
        }
        Self { symbols, is_ambiguous: true, holder }
    }

    /// Says which symbols are cells when `filled` is not given, or that there is no telling.
    pub fn settle(&mut self, is_clear: bool, is_cell: &dyn Fn(&str) -> bool) {
        self.is_ambiguous = !is_clear;
        self.symbols.iter_mut().for_each(|s| s.filled = is_clear && is_cell(&s.text));
    }

    pub fn texts(&self) -> impl Iterator<Item = &str> + Clone {
        self.symbols.iter().map(|symbol| symbol.text.as_str())
    }

    /// The symbols that are cells.
    pub fn choose(&self, filled: Option<&Filled>) -> Result<Vec<&str>> {
        let holder = self.holder;
        let Some(filled) = filled else {
            if self.is_ambiguous {
                return Err(
                    self.ask(&format!("cannot tell which symbols of the {holder} are cells"))
                );
            }
            return Ok(self.symbols.iter().filter(|s| s.filled).map(|s| s.text.as_str()).collect());
        };
        let names = filled.names(&|name| self.texts().any(|text| text == name));
        let chosen: Vec<_> = self.texts().filter(|text| names.contains(text)).collect();
        let is_bare = self.symbols.iter().all(|symbol| !symbol.filled && is_empty(&symbol.text));
        if chosen.is_empty() && !names.is_empty() && !is_bare {
            return Err(self.ask(&format!("the {holder} has no {}", list(&names, " or "))));
        }
        Ok(chosen)
    }

    fn ask(&self, cause: &str) -> Error {
        let found = list(&self.texts().collect::<Vec<_>>(), " and ");
        let message = format!("{cause}: it has {found}. Name the cells with the “filled” option");
        Error::new(ErrorKind::Ambiguous, message)
    }
}

/// For example "# is a cell".
pub fn describe(chosen: &[&str]) -> String {
    match chosen {
        [] => "no cell".into(),
        [_] => format!("{} is a cell", list(chosen, "")),
        _ => format!("{} are cells", list(chosen, " and ")),
    }
}

/// Whether the symbol commonly stands for no cell.
pub fn is_empty(symbol: &str) -> bool {
    symbol == BLANK
        || (symbol != "..." && symbol.chars().all(|mark| EMPTY_MARKS.contains(mark)))
        || prose::is_among(symbol, &prose::EMPTY_WORDS)
        || number::whole(symbol) == Some(0)
}

/// Whether the symbols differ only in case, or are spellings of one number.
pub fn are_alike(symbols: &[&str]) -> bool {
    let same_number = |a, b| number::whole(a).is_some() && number::whole(a) == number::whole(b);
    symbols.iter().all(|s| s.eq_ignore_ascii_case(symbols[0]) || same_number(s, symbols[0]))
}

fn list(symbols: &[&str], conjunction: &str) -> String {
    let name = |&symbol: &&str| match symbol {
        BLANK => "a blank".into(),
        "." | "," | ";" | ":" => format!("“{symbol}”"),
        _ => excerpt(symbol),
    };
    let mut names: Vec<String> = symbols.iter().take(MOST_NAMED).map(name).collect();
    if symbols.len() > MOST_NAMED {
        names.push(format!("{} more", symbols.len() - MOST_NAMED));
    }
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { names.join(", ") + conjunction + &last }
}

/// A map that is quick for symbols of one byte.
pub struct SymbolMap<'a, T> {
    pub ascii: [T; 128],
    /// Sorted.
    longer: Vec<(&'a str, T)>,
}

impl<T: Copy + Default> Default for SymbolMap<'_, T> {
    fn default() -> Self {
        Self { ascii: [T::default(); 128], longer: Vec::new() }
    }
}

impl<'a, T: Copy + Default> SymbolMap<'a, T> {
    #[inline]
    pub fn get(&self, symbol: &str) -> T {
        match symbol.as_bytes() {
            &[byte] => self.ascii[usize::from(byte)],
            _ => self.place(symbol).map_or(T::default(), |place| self.longer[place].1),
        }
    }

    #[inline]
    pub fn entry(&mut self, symbol: &'a str) -> &mut T {
        if let &[byte] = symbol.as_bytes() {
            return &mut self.ascii[usize::from(byte)];
        }
        let place = self.place(symbol).unwrap_or_else(|place| {
            self.longer.insert(place, (symbol, T::default()));
            place
        });
        &mut self.longer[place].1
    }

    pub fn is_full(&self) -> bool {
        self.longer.len() > MAX_SYMBOLS
    }

    fn place(&self, symbol: &str) -> Result<usize, usize> {
        self.longer.binary_search_by(|(other, _)| (*other).cmp(symbol))
    }
}

impl<'a> SymbolMap<'a, bool> {
    pub fn of(symbols: &[&'a str]) -> Self {
        let mut set = Self::default();
        symbols.iter().for_each(|symbol| *set.entry(symbol) = true);
        set
    }
}

impl<'a> SymbolMap<'a, u64> {
    #[inline]
    pub fn add(&mut self, symbol: &'a str, count: u64) -> Result<()> {
        let total = self.entry(symbol);
        *total = total.saturating_add(count);
        if self.is_full() {
            let limit = grouped(MAX_SYMBOLS);
            return Err(Error::limit(format!(
                "the input has more than the limit of {limit} symbols"
            )));
        }
        Ok(())
    }
}
