//! The maps of the MovingAI pathfinding benchmarks, in which the open ground is the shape.

use crate::Result;
use crate::formats::grid::Grid;
use crate::formats::input::Input;
use crate::formats::question::Found;
use crate::formats::table::Cut;
use crate::formats::text::{Text, prose};

pub fn recognises(input: Input) -> bool {
    input.signed(is_signature).is_some()
}

pub fn read(input: Input) -> Result<Found> {
    let source = input.source;
    let text = input.signed(is_signature).unwrap_or(source.0);
    let lines = Grid::collect(text.written_lines())?;
    let maps = lines.chunk_by(|_, next| !is_signature(next));
    source.check_one("boards", &maps.map(|map| source.span_of(map)).collect::<Vec<_>>())?;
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
    let rows: Vec<_> = below.iter().copied().take_while(|line| !prose::is_sentence(line)).collect();
    let notes = source.skipped_around(source.span(lines[0], lines[3 + rows.len()]));
    let grid = Grid::of_lines(source, &rows, Cut::Characters)?;
    if (grid.height(), grid.width) != (height, width) {
        let found = format!("{} × {}", grid.height(), grid.width);
        let message = format!("the header states {height} × {width}, but the map is {found}");
        return Err(source.fault(lines[1], &message));
    }
    // Ground, ground and swamp. The others are walls, trees and water.
    grid.read("MovingAI map", &notes, input, Some(&|terrain| terrain.has_only(".GS")))
}

fn is_signature(line: &str) -> bool {
    line.eq_ignore_ascii_case("type octile")
}
