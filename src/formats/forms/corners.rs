//! Lists of corners.

use crate::formats::input::Input;
use crate::formats::list::{Spelling, first_repeat};
use crate::numbers::counted;
use crate::{Error, ErrorKind, Reading, Result};

pub fn recognises(input: &Input) -> bool {
    input.list().is_some()
}

pub fn read(input: &Input) -> Result<Reading> {
    let source = input.source;
    let list = input.list().transpose()?.filter(|list| list.spelling != Spelling::Table);
    let list = list.ok_or_else(|| Error::input("the input is no list of points x, y"))?;
    let with_other_reading = |error: Error| {
        if input.is_named
            || error.kind() != ErrorKind::Input
            || first_repeat(&list.points).is_some()
        {
            return error;
        } else if let Some(word) = list.figure() {
            return source.fault(word, &format!("“{word}” is not read, and {error}"));
        }
        let or_grid = if input.filled.is_some() { ", or to grid if they are rows" } else { "" };
        let advice = "If the points are cells and not corners, set “format” to cells";
        Error::input(format!("{error}. {advice}{or_grid}"))
    };
    let shape = list.outline().map_err(with_other_reading)?;
    list.check_titled_rings()?;
    if shape.is_empty() {
        let fault = source.fault(list.body, "the points enclose no cell; list each corner in turn");
        return Err(with_other_reading(fault));
    }
    let points = list.corners();
    let has_count = points.len() < list.points.len() || !list.part_starts.is_empty();
    let body = list.body.split_once('\n').filter(|_| has_count).map_or(list.body, |(_, rest)| rest);
    let (points, skipped) = (counted(points.len(), "point"), source.skipped_around(body));
    Ok(Reading { shape, description: format!("corner list, {points}{skipped}") })
}
