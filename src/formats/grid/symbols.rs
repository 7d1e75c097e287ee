//! Counting the symbols of a grid, and choosing those that are cells.

use super::Filled;
use super::layout::{BLANK, Layout};
use crate::formats::source::excerpt;
use crate::formats::text::Text;
use crate::formats::{number, prose};
use crate::numbers::grouped;
use crate::{Error, ErrorKind, Result};
use serde::Serialize;

/// The most different symbols that a grid may have.
pub const MAX_SYMBOLS: usize = 1000;

/// The most symbols that a message names.
const MOST_NAMED: usize = 12;

/// Each of these, alone or repeated, stands for no cell.
const EMPTY_MARKS: &str = ".-_~·•∙⋅—□▢☐▫◻◽⬜⚪○░・";

/// A symbol of a grid.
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
    /// The cells of the longest row.
    pub width: usize,
    is_ambiguous: bool,
}

impl Census {
    pub fn take(rows: &[&str], layout: Layout) -> Result<Self> {
        let mut counts = SymbolMap::<u64>::default();
        let (mut width, mut written) = (0, 0);
        for row in rows {
            let mut length = 0;
            for symbol in layout.cells(row) {
                *counts.entry(symbol) += 1;
                length += 1;
                if counts.is_full() {
                    let limit = grouped(MAX_SYMBOLS);
                    let message = format!("the grid has more than the limit of {limit} symbols");
                    return Err(Error::limit(message));
                }
            }
            (width, written) = (width.max(length), written + length as u64);
        }
        *counts.entry(BLANK) += rows.len() as u64 * width as u64 - written;

        let ascii =
            (0..128).zip(counts.ascii).map(|(byte, count)| (char::from(byte).into(), count));
        let longer = counts.longer.into_iter().map(|(text, count)| (String::from(text), count));
        let mut symbols: Vec<Symbol> = Vec::new();
        for (text, count) in ascii.chain(longer).filter(|&(_, count)| count > 0) {
            let place = symbols.partition_point(|other| other.count >= count);
            symbols.insert(place, Symbol { text, count, filled: false });
        }
        let has_gaps = || layout.is_drawn() && rows.iter().any(|row| has_gap(row, layout));
        let is_ambiguous = !has_plain_cells(&symbols, &has_gaps);
        for symbol in &mut symbols {
            symbol.filled = !is_ambiguous && !is_empty(&symbol.text);
        }
        Ok(Self { symbols, width, is_ambiguous })
    }

    /// The symbols of the grid that are cells.
    pub fn choose(&self, filled: Option<&Filled>) -> Result<Vec<&str>> {
        let texts = || self.symbols.iter().map(|symbol| symbol.text.as_str());
        let Some(filled) = filled else {
            if self.is_ambiguous {
                return Err(self.ask("cannot tell which symbols of the grid are cells"));
            }
            return Ok(texts().filter(|text| !is_empty(text)).collect());
        };
        let names = filled.names(&|name| texts().any(|text| text == name));
        let chosen: Vec<_> = texts().filter(|text| names.contains(text)).collect();
        if chosen.is_empty() && !names.is_empty() && !texts().all(is_empty) {
            return Err(self.ask(&format!("the grid has no {}", list(&names, " or "))));
        }
        Ok(chosen)
    }

    fn ask(&self, cause: &str) -> Error {
        let texts: Vec<_> = self.symbols.iter().map(|symbol| symbol.text.as_str()).collect();
        let found = list(&texts, " and ");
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

/// Whether there is at most one kind of mark, and one way to write an empty cell.
fn has_plain_cells(symbols: &[Symbol], has_gaps: &dyn Fn() -> bool) -> bool {
    let texts = symbols.iter().map(|symbol| symbol.text.as_str());
    let (empties, marks): (Vec<_>, Vec<_>) =
        texts.clone().filter(|&text| text != BLANK).partition(|text| is_empty(text));
    let are_alike = |texts: &[&str]| {
        let same_number = |a, b| number::whole(a).is_some() && number::whole(a) == number::whole(b);
        texts.iter().all(|text| text.eq_ignore_ascii_case(texts[0]) || same_number(text, texts[0]))
    };
    let has_blank = || texts.clone().any(|text| text == BLANK);
    // Among spaces, zeros or hollow squares may well be what is drawn.
    let may_be_drawn =
        |empty: &&str| (marks.is_empty() && *empty != "." && has_blank()) || has_gaps();
    are_alike(&marks) && are_alike(&empties) && !empties.first().is_some_and(may_be_drawn)
}

fn has_gap(row: &str, layout: Layout) -> bool {
    row.has_any(" ") && layout.cells(row).skip_while(|&cell| cell == BLANK).any(|c| c == BLANK)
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
    ascii: [T; 128],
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
