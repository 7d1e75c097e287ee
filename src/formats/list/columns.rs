//! Which columns of a table, or members of an object, hold x, y and a code.

use crate::formats::text::prose::is_among;
use crate::formats::text::{Text, pieces, prose};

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
    /// For a table without a header.
    pub fn first_of(count: usize) -> Self {
        Self { x: 0, y: 1, code: Some(2), count, has_bins: false, board: [None; 2] }
    }

    pub fn named(names: &[&str]) -> Option<Self> {
        let stems: Vec<_> = names.iter().map(|name| stem(name)).collect();
        let places = |is_meant: &dyn Fn(usize) -> bool| -> Vec<_> {
            (0..names.len()).filter(|&i| is_meant(i)).collect()
        };
        let by_word = |axis| {
            places(&|i| names[i].words(&[' ', '_', '(', '"']).any(|word| is_among(word, &[axis])))
        };
        let by_stem = |wanted: &[&str]| places(&|i| wanted.contains(&stems[i].as_str()));
        let pair = |xs: Vec<usize>, ys: Vec<usize>| match (xs.as_slice(), ys.as_slice()) {
            (&[x], &[y]) if x != y => Some((x, y)),
            _ => None,
        };
        let (x, y) = pair(by_word("x"), by_word("y")).or_else(|| {
            let (xs, ys) = (by_stem(&["x", "col", "column"]), by_stem(&["y", "row"]));
            // Two columns are x and y in that order, unless they are called y and x.
            pair(xs, ys).filter(|_| names.len() > 2)
        })?;
        let bin = by_stem(&["bin", "hbin", "sbin"]).first().copied();
        let verdict = by_stem(&VERDICTS).first().copied();
        let others = places(&|i| i != x && i != y && !names[i].is_blank());
        let nearest = others.iter().find(|&&i| i > x.max(y)).or(others.last()).copied();
        let code = bin.or(verdict).or(nearest);
        let board = [&BOARDS[..], &["lot"]].map(|names| by_stem(names).first().copied());
        Some(Self { x, y, code, count: names.len(), has_bins: bin.is_some(), board })
    }

    /// The columns that a header names, less those that it leaves blank.
    pub fn of_header(line: &str) -> Option<Self> {
        if !line.bytes().any(|byte| b"yYwW".contains(&byte)) {
            return None;
        }
        let line = line.trim_start_matches(['#', '/', ' ']);
        let delimited = pieces::header(line).map(|(_, names)| names);
        let is_delimited = delimited.is_some();
        let mut names = delimited.unwrap_or_else(|| line.words(&[' ']).take(62).collect());
        names.retain(|name| !name.is_empty());
        let columns = Self::named(&names)?;
        let is_plain = (is_delimited || columns.has_bins) && columns.x.abs_diff(columns.y) == 1;
        (is_plain || !prose::is_phrase(line)).then_some(columns)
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
