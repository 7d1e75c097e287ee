//! Lists of corners, and lists of cells, which may each have a code, as the dies of a wafer do.

use crate::formats::list::List;
use crate::formats::list::cells::{first_repeat, shape_of_cells};
use crate::formats::text::{number, prose};
use crate::formats::{Census, Input};
use crate::numbers::counted;
use crate::{Error, ErrorKind, Point, Reading, Result};

pub fn read_corners(input: Input, list: &List) -> Result<Reading> {
    let source = input.source;
    let with_other_reading = |error: Error| {
        let is_guess = input.format.is_none() && error.kind() == ErrorKind::Input;
        if !is_guess || first_repeat(&list.points).is_some() {
            return error;
        } else if let Some(word) = list.figure() {
            return source.fault(word, &format!("“{word}” is not read, and {error}"));
        }
        let or_grid = if input.filled.is_given() { ", or to grid if they are rows" } else { "" };
        let advice = "If the points are cells and not corners, set “format” to cells";
        Error::input(format!("{error}. {advice}{or_grid}"))
    };
    let shape = list.outline().map_err(with_other_reading)?;
    // Rings with other titles than those of boards are parts of one shape.
    let is_titled = prose::names_board(source.before(list.place(0)));
    let boards = list.titles.iter().filter(|(_, title)| is_titled && prose::names_board(title));
    list.check_uncut(boards.map(|&(start, _)| start), "remove the titles")?;
    if shape.is_empty() {
        let fault = source.fault(list.body, "the points enclose no cell; list each corner in turn");
        return Err(with_other_reading(fault));
    }
    let points = list.corners();
    let has_count = points.len() < list.points.len() || !list.counts.is_empty();
    let body = list.body.split_once('\n').filter(|_| has_count).map_or(list.body, |(_, rest)| rest);
    let (points, skipped) = (counted(points.len(), "point"), source.skipped_around(body));
    Ok(Reading { shape, description: format!("corner list, {points}{skipped}") })
}

pub fn read_cells(input: Input, list: &List) -> Result<Reading> {
    check_cells(list)?;
    let mut description = format!("list of {}", counted(list.points.len(), "cell"));
    let mut cells = list.points.clone();
    if !list.codes.is_empty() {
        let mut census = Census::new();
        list.codes.iter().try_for_each(|code| census.add(code, 1))?;
        // The good bin is as often 0 as 1, so two codes leave a doubt that a grid would not have.
        let has_one_code = census.texts().iter().all(|code| number::are_equal(code, list.codes[0]));
        let chosen = census.choose("list", input, has_one_code.then_some(&|_| true))?;
        let mut codes = list.codes.iter();
        cells.retain(|_| codes.next().is_some_and(|code| chosen.has(code)));
        let positions = counted(list.points.len(), "position");
        description = format!("list of {positions} with codes, {}", chosen.describe());
    }
    cells.iter().try_for_each(|cell| Point::new(cell.x + 1, cell.y + 1).check_range())?;
    description += &input.source.skipped_around(list.body);
    Ok(Reading { shape: shape_of_cells(&cells)?, description })
}

/// Fails unless the points are the cells of one board.
pub fn check_cells(list: &List) -> Result<()> {
    let source = list.source;
    let cuts = list.titles.iter().chain(&list.counts).map(|&(start, _)| start);
    list.check_uncut(cuts, "remove what parts them")?;
    if let Some(word) = list.figure() {
        return Err(source.fault(word, &format!("“{word}” is not read; list each cell")));
    }
    let Some((first, again)) = first_repeat(&list.points) else { return Ok(()) };
    let (cell, line) = (list.points[again], source.line(list.place(first)));
    let message = format!(
        "{cell} is on line {line} too; of several boards or wafers, keep one and list each cell once"
    );
    Err(source.fault(list.place(again), &message))
}
