//! Text with no signature: a grid, a list of cells or a list of corners. Here it is decided which.

use super::lists;
use crate::formats::list::{self, List, Spelling, cells, table::GRID_OR_CELLS};
use crate::formats::symbols::is_empty;
use crate::formats::text::{Source, Text, boards, prose, shortened};
use crate::formats::{Input, grid};
use crate::{Error, ErrorKind, Reading, Rect, Result};
use itertools::Itertools;

pub fn read(input: Input) -> Result<Reading> {
    let input = input.unwrapped();
    if input.array.is_none() {
        shortened::check(input.source)?;
    }
    let found = if input.format == Some("grid") { None } else { list::find(input) };
    let list = match (input.format, found) {
        (None, Some((spelling, list))) if !is_matrix(input, spelling, &list) => list?,
        (None | Some("grid"), _) => return read_grid(input),
        (Some("corners"), Some((Spelling::Table, Ok(_)))) | (_, None) => {
            return Err(Error::input("the input is no list of points x, y"));
        }
        (_, Some((_, list))) => list?,
    };
    let may_be_rows = list.spelling == Spelling::Bare && !list.is_called_cells;
    if !input.format.map_or_else(|| are_cells(input, &list), |format| format == "cells") {
        lists::read_corners(input, &list)
    } else if may_be_rows && input.format.is_none() && input.filled.value.has_digit() {
        lists::check_cells(&list).and(Err(input.source.fault(list.body, GRID_OR_CELLS)))
    } else {
        lists::read_cells(input, &list)
    }
}

fn read_grid(input: Input) -> Result<Reading> {
    let grid = grid::find(input)?;
    if input.format.is_none() && !grid.is_regular(input.filled.is_given()) {
        let advice = ". If its lines are rows of cells all the same, set “format” to grid";
        return Err(input.source.unknown(advice));
    }
    grid.read("grid", input, grid.has_plain_cells().then_some(&|symbol| !is_empty(symbol)))
}

/// Whether what looks like points is a matrix of two columns. An outline wins, and then cells that
/// say so or cannot be chance.
fn is_matrix(input: Input, spelling: Spelling, list: &Result<List>) -> bool {
    let text = input.array.unwrap_or(input.text);
    let has_words = spelling == Spelling::Headed
        && text.lines().filter(|line| line.has_digit()).all(prose::is_wordy);
    let list = match list {
        _ if has_words || matches!(spelling, Spelling::Table | Spelling::Objects) => return false,
        Ok(list) => list,
        Err(error) => {
            let is_asked_for = input.filled.is_given() && spelling == Spelling::Bare;
            // Two long rows on one line look like one point past the limit.
            let is_one_pair = text.split_ascii_whitespace().nth(2).is_none() && !text.contains(',');
            let may_be_matrix = error.kind() == ErrorKind::Input || is_one_pair;
            return may_be_matrix && (is_asked_for || looks_binary(text));
        }
    };
    let (points, is_marked) = (list.points.as_slice(), list.spelling != Spelling::Bare);
    let is_asked_for = list.spelling != Spelling::Headed && input.filled.value.has_digit();
    let is_binary = looks_binary(text);
    if !(is_binary || is_asked_for) || (list.is_called_cells && is_marked) {
        return false;
    }
    let is_outline = match list.outline().map(|shape| shape.bounds()) {
        // With only zeros and ones, it must be no more than the unit square's outline.
        Ok(Some(Rect { x0: 0, y0: 0, x1: 1, y1: 1 })) => !is_asked_for && list.corners().len() <= 5,
        Ok(bounds) => bounds.is_some(),
        Err(error) => error.kind() == ErrorKind::Limit,
    };
    let numbers = cells::numbers_of(points);
    match () {
        () if is_outline => false,
        () if cells::first_repeat(points).is_some() => true,
        () if is_marked || list.is_called_cells => false,
        () if points.len() > 1 && cells::is_connected(points) => {
            numbers == [0, 1].into() || (is_asked_for && numbers.len() == 2)
        }
        () => is_binary || numbers.len() <= 3 || 2 * cells::count_touching(points) < points.len(),
    }
}

/// Mistyped corners must stay an error, and they are hardly ever distinct and edge-connected.
fn are_cells(input: Input, list: &List) -> bool {
    let points = list.points.as_slice();
    let has_varied_codes = points.len() > 5 && !list.codes.iter().all_equal();
    let is_polyomino = || match cells::first_repeat(points) {
        // Dies that come again are a second wafer.
        Some((_, at)) => !list.codes.is_empty() && at > 4 && cells::is_connected(&points[..at]),
        None => cells::is_connected(points),
    };
    match list.spelling {
        Spelling::Table => true,
        _ if list.codes.iter().any(|code| input.filled.lists(code)) => true,
        _ if list.is_called_cells => has_varied_codes || !list.is_outline() || is_polyomino(),
        Spelling::Bare if points.len() == 1 => false,
        _ => (list.mentions_cells || has_varied_codes || !list.is_outline()) && is_polyomino(),
    }
}

/// Whether all numbers but a judge's sizes are written with 0 and 1, or with one other digit.
fn looks_binary(text: &str) -> bool {
    let has_few_digits = |text: &str| {
        let mut seen = 0_u16;
        let lines = text.split('\n').filter(|line| line.contains('[') || !prose::is_wordy(line));
        lines.flat_map(str::bytes).filter(u8::is_ascii_digit).all(|digit| {
            seen |= 1 << (digit - b'0');
            seen == 0b11 || seen.is_power_of_two()
        })
    };
    let boards = boards::find(text);
    let is_binary =
        |board: &&str| board.split_once('\n').is_some_and(|(_, rows)| rows.has_only("01 ,;\t\n"));
    let ends_text = |last: &&str| has_few_digits(Source(text).after(last));
    has_few_digits(text) || (boards.iter().all(is_binary) && boards.last().is_some_and(ends_text))
}
