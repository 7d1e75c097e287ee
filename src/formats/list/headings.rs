//! What the headings of a list say: which columns hold x, y and the code.

use crate::formats::text::prose::{self, is_among};
use itertools::Itertools;

/// What testers write around `x`, `y` and `bin`, as in `DIEX` and `hardbin`.
const PREFIXES: [&str; 5] = ["die", "cell", "pos", "hard", "soft"];
const SUFFIXES: [&str; 8] = ["coord", "index", "pos", "adr", "num", "number", "code", "id"];

pub const BINS: [&str; 3] = ["bin", "hbin", "sbin"];
/// Under these, 1 or `true` says that a cell is there.
pub const FLAGS: [&str; 3] = ["filled", "good", "pass"];
pub const VERDICTS: [&str; 6] = ["code", "result", "status", "value", "grade", "class"];
/// A new value under one of these starts another board.
pub const BOARDS: [&str; 7] =
    ["wafer", "waferno", "wafername", "slot", "substrate", "board", "lot"];
/// With these, each line is a rectangle or a disc, and no point.
pub const EXTENTS: [&str; 8] = ["w", "h", "width", "height", "dx", "dy", "radius", "length"];

/// The columns that hold x and y, counted from 0.
pub type Pair = (usize, usize);

/// The columns whose headings are among `stems`, but for what testers write around them.
pub fn columns_called(names: &[&str], stems: &[&str]) -> Vec<usize> {
    names.iter().positions(|name| stems.contains(&stem(name).as_str())).collect()
}

/// The column with this heading. Letter case counts only between two that differ in nothing else.
pub fn place_of(names: &[&str], wanted: &str) -> Option<usize> {
    let exact = names.iter().position(|&name| name == wanted);
    exact.or_else(|| names.iter().position(|name| name.eq_ignore_ascii_case(wanted)))
}

/// Whether the fields are headings that name x and y, unlike a row of letters or a sheet's A to Z.
pub fn name_positions(names: &[&str]) -> bool {
    let mut positions = names.iter().filter(|name| name.len() == 1 && names_axis(name, "x"));
    let is_alphabet = names.windows(3).any(|run| run.concat().eq_ignore_ascii_case("vwx"));
    !pairs(names).is_empty()
        && !is_alphabet
        && (positions.nth(1).is_none() || names.iter().any(|name| name.len() > 1))
}

/// Each pair of headings that name x and y, or else a column and a row.
pub fn pairs(names: &[&str]) -> Vec<Pair> {
    let called = |axis: &str| names.iter().positions(|name| names_axis(name, axis)).collect_vec();
    let (xs, ys) = (called("x"), called("y"));
    let (columns, rows) =
        (columns_called(names, &["col", "column"]), columns_called(names, &["row"]));
    let pairs = [matched(names, &xs, &ys), matched(names, &columns, &rows)].concat();
    if pairs.is_empty() {
        matched(names, &[xs, columns].concat(), &[ys, rows].concat())
    } else {
        pairs
    }
}

/// Whether the heading of a position is that of a cell or a die.
pub fn names_cells(name: &str) -> bool {
    let name = name.to_ascii_lowercase();
    ["die", "cell", "col", "row"].iter().any(|word| name.starts_with(word))
}

/// `X_um` goes with `Y_um`. Where no two headings are so alike, each x may go with each y.
fn matched(names: &[&str], xs: &[usize], ys: &[usize]) -> Vec<Pair> {
    let all = xs.iter().copied().cartesian_product(ys.iter().copied()).filter(|(x, y)| x != y);
    let all = all.take(MOST_PAIRS).collect_vec();
    let without_axis = |column: usize| names[column].replace(['x', 'y', 'X', 'Y'], "");
    let alike =
        all.iter().copied().filter(|&(x, y)| without_axis(x) == without_axis(y)).collect_vec();
    if alike.is_empty() { all } else { alike }
}

/// Far more than any question offers.
const MOST_PAIRS: usize = 1000;

/// As in `x`, `X (mm)`, `die_x`, `ChipX` or `XCOORD`.
fn names_axis(name: &str, axis: &str) -> bool {
    let ends_with_capital = |word: &str| {
        let start = word.strip_suffix(&axis.to_ascii_uppercase());
        start.is_some_and(|start| start.ends_with(char::is_lowercase))
    };
    stem(name) == axis
        || prose::words(name).any(|word| is_among(word, &[axis]) || ends_with_capital(word))
}

/// The letters and digits in lower case, without a prefix and a suffix.
fn stem(name: &str) -> String {
    let letters = name.chars().filter(|c| c.is_alphanumeric());
    let name: String = letters.map(|c| c.to_ascii_lowercase()).collect();
    let rest = PREFIXES.iter().find_map(|prefix| name.strip_prefix(prefix)).unwrap_or(&name);
    let cut = SUFFIXES.iter().find_map(|suffix| rest.strip_suffix(suffix));
    cut.filter(|stem| !stem.is_empty()).unwrap_or(rest).into()
}
