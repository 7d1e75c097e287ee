//! The maps of the MovingAI pathfinding benchmarks, in which the open ground is the shape.

use crate::formats::Input;
use crate::formats::grid::{Grid, Layout, collect};
use crate::formats::text::{Kind, Text, prose};
use crate::{Reading, Result};

pub fn recognises(input: Input) -> bool {
    input.source.signed(is_signature).is_some()
}

pub fn read(input: Input) -> Result<Reading> {
    let source = input.source;
    let text = source.signed(is_signature).unwrap_or(source.0);
    let lines = collect(text.written_lines())?;
    source.check_one("boards", lines.chunk_by(|_, next| !is_signature(next)))?;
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
    let rows: Vec<_> =
        below.iter().copied().take_while(|line| prose::classify(line) < Kind::Phrase).collect();
    let notes = source.skipped_around(source.span(lines[0], lines[3 + rows.len()]));
    let grid = Grid::new(rows, Layout::Characters, notes)?.with_equal_widths(source)?;
    if (grid.rows.len(), grid.width) != (height, width) {
        let found = format!("{} × {}", grid.rows.len(), grid.width);
        let message = format!("the header states {height} × {width}, but the map is {found}");
        return Err(source.fault(lines[1], &message));
    }
    // Ground, ground and swamp. The others are walls, trees and water.
    grid.read("MovingAI map", input, Some(&|terrain| terrain.has_only(".GS")))
}

fn is_signature(line: &str) -> bool {
    line.eq_ignore_ascii_case("type octile")
}
