//! SINF wafer maps: a header of `KEY:value` lines, and then `RowData:__ 01 03` for each row.

use crate::formats::grid::Grid;
use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::symbols::{are_alike, is_empty};
use crate::formats::table::Cut;
use crate::formats::text::{Text, excerpt, number};
use crate::{Error, Result};

const ROW: &str = "RowData";

pub fn recognises(input: Input) -> bool {
    input.signed(|line| value(line, ROW).or(value(line, "BCEQU")).is_some()).is_some()
}

pub fn read(input: Input) -> Result<Found> {
    let source = input.source;
    let written = Grid::collect(source.0.written_lines())?;
    let is_row = |line: &&str| value(line, ROW).is_some();
    let runs = written.chunk_by(|a, b| is_row(a) == is_row(b)).filter(|run| is_row(&run[0]));
    source.check_one("wafers", &runs.map(|run| source.span_of(run)).collect::<Vec<_>>())?;
    let header = |key| written.iter().find_map(|line| value(line, key))?.written_lines().next();
    let rows: Vec<_> = written.iter().filter_map(|line| value(line, ROW)).collect();
    let none = || Error::input("the SINF wafer map has no line that starts with “RowData:”");
    let body = rows.first().zip(rows.last()).map(|(a, b)| source.span(a, b)).ok_or_else(none)?;
    let has_codes = rows.iter().any(|row| row.trim_ascii().contains([' ', '\t']))
        || header("COLCT") == Some("1");
    let grid = Grid::of_lines(source, &rows, if has_codes { Cut::Words } else { Cut::Characters })?;
    for (key, found, noun) in [("ROWCT", grid.height(), "rows"), ("COLCT", grid.width, "columns")] {
        if let Some(size) = header(key).filter(|&size| number::whole(size) != Some(found as i64)) {
            let message = format!("{key} states {} {noun}, but the map has {found}", excerpt(size));
            return Err(source.fault(size, &message));
        }
    }

    // Bin 00 is a die like any other, and often the good one.
    let is_die = |code: &str| !code.has_only("_.");
    let bin = |code: &str| u32::from_str_radix(code, 16).ok();
    let dies: Vec<_> = grid.census.texts().into_iter().filter(|code| is_die(code)).collect();
    let (good, has_one_bin) = (header("BCEQU"), are_alike(&dies));
    let is_binary = dies.iter().all(|code| bin(code).is_some_and(|bin| bin < 2));
    let is_same = |a: &str, b: &str| a == b || bin(a).is_some_and(|a| Some(a) == bin(b));
    let is_good = |code: &str| match good {
        Some(bins) => bins.words(&[' ', ',', '\t']).any(|name| is_same(name, code)),
        None => is_die(code) && (has_one_bin || !is_empty(code)),
    };
    let is_clear = good.is_some() || has_one_bin || is_binary;
    grid.read("SINF wafer map", &source.skipped_around(body), input, is_clear.then_some(&is_good))
}

fn value<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let (start, value) = line.split_at_checked(key.len())?;
    value.strip_prefix(':').filter(|_| start.eq_ignore_ascii_case(key))
}
