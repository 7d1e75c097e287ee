//! The maps of the MovingAI pathfinding benchmarks, in which the open ground is the shape.

use crate::formats::grid::{Layout, Rows};
use crate::formats::input::Input;
use crate::formats::text::source::Source;
use crate::formats::text::{Text, prose};
use crate::{Reading, Result};

/// Ground, ground and swamp. The others are walls, trees and water.
const OPEN: &str = ".GS";

pub fn recognises(input: &Input) -> bool {
    input.source.signed(is_signature).is_some()
}

pub fn read(input: &Input) -> Result<Reading> {
    let source = input.source;
    let text = source.signed(is_signature).unwrap_or(source.0);
    let lines = Rows::lines(Source(text))?.into_iter().map(str::trim_ascii);
    let lines: Vec<_> = lines.filter(|line| !line.is_empty()).collect();
    let maps = lines.chunk_by(|_, next| !is_signature(next));
    let maps: Vec<_> = maps.map(|map| source.span(map[0], map[map.len() - 1])).collect();
    if maps.len() > 1 {
        return Err(source.several("boards", &maps));
    }

    let side = |key: &str| {
        let settings = lines.iter().take(3).filter_map(|line| line.split_once(' '));
        let mut settings = settings.filter(|(name, _)| name.eq_ignore_ascii_case(key));
        settings.next()?.1.trim_ascii().parse::<usize>().ok()
    };
    let (Some(height), Some(width), [_, _, _, _, below @ ..]) =
        (side("height"), side("width"), lines.as_slice())
    else {
        return Err(source.fault(text, "a MovingAI map starts with type, height, width and map"));
    };
    let is_row = |line: &&str| !prose::is_phrase(line) && !prose::is_fence(line);
    let rows: Vec<_> = below.iter().copied().take_while(is_row).collect();
    let notes = source.skipped_around(source.span(lines[0], lines[3 + rows.len()]));
    let rows = Rows { source, rows, layout: Layout::Characters, notes };
    rows.check_equal_widths()?;
    let mut grid = rows.counted()?;
    if (grid.height(), grid.width) != (height, width) {
        let found = format!("{} × {}", grid.height(), grid.width);
        let message = format!("the header states {height} × {width}, but the map is {found}");
        return Err(source.fault(lines[1], &message));
    }
    grid.census.settle(true, &|terrain| terrain.has_only(OPEN));
    grid.read("MovingAI map", &input.choose(&grid.census)?)
}

fn is_signature(line: &str) -> bool {
    line.eq_ignore_ascii_case("type octile")
}
