//! Which columns of a table, or members of an object, hold x, y and a code.

use crate::formats::text::prose::is_among;
use crate::formats::text::{Kind, Text, pieces, prose};
use itertools::Itertools;

/// What testers write around `x`, `y` and `bin`, as in `DieX` and `hard_bin`.
const PREFIXES: [&str; 5] = ["die", "cell", "pos", "hard", "soft"];
const SUFFIXES: [&str; 8] = ["coord", "index", "pos", "adr", "num", "number", "code", "id"];

const VERDICTS: [&str; 7] = ["code", "result", "status", "value", "good", "pass", "filled"];
const BOARDS: [&str; 6] = ["wafer", "waferno", "wafername", "slot", "substrate", "board"];

#[derive(Clone, Copy)]
pub struct Columns {
    pub x: usize,
    pub y: usize,
    pub code: Option<usize>,
    pub count: usize,
    /// Whether the code is called a bin, which makes the points dies.
    pub has_bins: bool,
    /// The columns that name the board, and the lot.
    pub board: [Option<usize>; 2],
}

impl Columns {
    /// With the positions known, takes what else the names say. They may be none.
    pub fn at(x: usize, y: usize, names: &[&str], count: usize) -> Self {
        let place = |wanted: &[&str]| names.iter().position(|name| wanted.contains(&&*stem(name)));
        let (x, y) = axes(names).filter(|&named| named == (y, x)).unwrap_or((x, y));
        let (bin, board) = (place(&["bin", "hbin", "sbin"]), [place(&BOARDS), place(&["lot"])]);
        Self { x, y, code: bin.or(place(&VERDICTS)), count, has_bins: bin.is_some(), board }
    }

    pub fn named(names: &[&str]) -> Option<Self> {
        let (x, y) = axes(names)?;
        let columns = Self::at(x, y, names, names.len());
        let mut others = (0..names.len()).filter(|&i| i != x && i != y && !names[i].is_blank());
        let nearest = others.clone().find(|&i| i > x.max(y)).or(others.next_back());
        Some(Self { code: columns.code.or(nearest), ..columns })
    }

    /// The columns that a header names, less those that it leaves blank.
    pub fn of_header(line: &str) -> Option<Self> {
        let line = line.trim_start_matches(['#', '/', ' ']);
        let (delimiter, mut names) =
            line.contains(['y', 'Y', 'w', 'W']).then(|| pieces::header(line))??;
        names.retain(|name| !name.is_empty());
        let columns = Self::named(&names)?;
        let is_plain =
            (delimiter != b' ' || columns.has_bins) && columns.x.abs_diff(columns.y) == 1;
        (is_plain || prose::classify(line) < Kind::Phrase).then_some(columns)
    }

    pub fn is_x_then_y(self) -> bool {
        self.count == 2 && self.x == 0
    }

    /// Takes x, y and the code. Fields to spare are on the left, as an index often has no name.
    pub fn pick<'a>(self, fields: &[&'a str]) -> (&'a str, &'a str, Option<&'a str>) {
        let fields = &fields[fields.len() - self.count..];
        (fields[self.x], fields[self.y], self.code.map(|code| fields[code]))
    }
}

/// The one column that is called x, and the one that is called y.
fn axes(names: &[&str]) -> Option<(usize, usize)> {
    let pair = |is_called: &dyn Fn(&str, &[&str]) -> bool| {
        let place = |axis| names.iter().positions(|name| is_called(name, axis)).exactly_one().ok();
        place(&["x", "col", "column"]).zip(place(&["y", "row"])).filter(|(x, y)| x != y)
    };
    let signs = &[' ', '_', '(', '"', ':', '['];
    let by_word = pair(&|name, axis| name.words(signs).any(|word| is_among(word, &axis[..1])));
    // Two columns are x and y in that order, unless they are called y and x.
    by_word.or_else(|| pair(&|name, axis| axis.contains(&&*stem(name))).filter(|_| names.len() > 2))
}

/// Only the letters and digits, in lower case.
pub fn squeezed(name: &str) -> String {
    name.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_lowercase()).collect()
}

fn stem(name: &str) -> String {
    let name = squeezed(name);
    let rest = PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name);
    let cut = SUFFIXES.iter().find_map(|suffix| rest.strip_suffix(suffix));
    cut.filter(|stem| !stem.is_empty()).unwrap_or(rest).into()
}
