//! SINF wafer maps: a header of `KEY:value` lines, and then `RowData:__ 01 03` for each row.

use crate::formats::grid::{Layout, Rows};
use crate::formats::input::Input;
use crate::formats::symbols::{are_alike, is_empty};
use crate::formats::text::source::excerpt;
use crate::formats::text::{Text, number};
use crate::{Error, Reading, Result};

const ROW: &str = "RowData:";

pub fn recognises(input: &Input) -> bool {
    let has = |key| input.source.0.head().parts(&['\n']).any(|line| value(line, key).is_some());
    input.source.0.head().has_any(&[':']) && (has(ROW) || has("BCEQU:"))
}

pub fn read(input: &Input) -> Result<Reading> {
    let source = input.source;
    let lines = Rows::lines(source)?;
    let written: Vec<_> = lines.into_iter().filter(|line| !line.is_blank()).collect();
    let is_row = |line: &&str| value(line, ROW).is_some();
    let runs = written.chunk_by(|a, b| is_row(a) == is_row(b)).filter(|run| is_row(&run[0]));
    let wafers: Vec<_> = runs.map(|run| source.span(run[0], run[run.len() - 1])).collect();
    match wafers.len() {
        0 => {
            return Err(Error::input("the SINF wafer map has no line that starts with “RowData:”"));
        }
        1 => {}
        _ => return Err(source.several("wafers", &wafers)),
    }

    let header = |key| written.iter().find_map(|line| value(line, key)).filter(|v| !v.is_blank());
    let rows: Vec<_> = written.iter().filter_map(|line| value(line, ROW)).collect();
    let has_codes = rows.iter().any(|row| row.trim_ascii().has_any(&[' ', '\t']))
        || header("COLCT:").is_some_and(|columns| columns.trim_ascii() == "1");
    let layout = if has_codes { Layout::Words } else { Layout::Characters };
    let rows = Rows { source, rows, layout, notes: source.skipped_around(wafers[0]) };
    rows.check_equal_widths()?;
    let mut grid = rows.counted()?;
    for (key, found, noun) in [("ROWCT:", grid.height(), "rows"), ("COLCT:", grid.width, "columns")]
    {
        if let Some(stated) = header(key)
            && number::whole(stated.trim_ascii()) != Some(found as i64)
        {
            let (key, count) = (key.trim_end_matches(':'), excerpt(stated));
            let message = format!("{key} states {count} {noun}, but the map has {found}");
            return Err(source.fault(stated, &message));
        }
    }

    // Bin 00 is a die like any other, and often the good one.
    let is_die = |code: &str| !code.has_only("_.");
    let bin = |code: &str| u32::from_str_radix(code, 16).ok();
    if let Some(good) = header("BCEQU:") {
        let is_good = |code: &str| {
            let mut bins = good.words(&[' ', ',', '\t']);
            bins.any(|name| name == code || bin(name).is_some_and(|name| Some(name) == bin(code)))
        };
        grid.census.settle(true, &is_good);
    } else {
        let dies: Vec<_> = grid.census.texts().filter(|code| is_die(code)).collect();
        let is_binary = dies.iter().all(|code| bin(code).is_some_and(|bin| bin < 2));
        let has_one_bin = are_alike(&dies);
        let is_good = |code: &str| is_die(code) && (has_one_bin || !is_empty(code));
        grid.census.settle(has_one_bin || is_binary, &is_good);
    }
    grid.read("SINF wafer map", &input.choose(&grid.census)?)
}

fn value<'a>(line: &'a str, key: &str) -> Option<&'a str> {
    let (start, value) = line.trim_ascii_start().split_at_checked(key.len())?;
    start.eq_ignore_ascii_case(key).then_some(value)
}
