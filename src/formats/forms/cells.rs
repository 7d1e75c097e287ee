//! Lists of cells, each named by its lower left corner, and die lists, which give each a code.

use crate::formats::input::Input;
use crate::formats::list::{List, Spelling, dies, first_repeat, is_connected, shape_of_cells};
use crate::formats::symbols::{Census, SymbolMap, describe};
use crate::numbers::counted;
use crate::{Error, Point, Reading, Result};

/// Mistyped corners must stay an error, and they are hardly ever distinct and edge-connected.
pub fn recognises(input: &Input) -> bool {
    let Some(Ok(list)) = input.list() else { return false };
    let points = list.points.as_slice();
    let is_polyomino = || match first_repeat(points) {
        // Dies that come again are a second wafer.
        Some((_, again)) => !list.codes.is_empty() && again > 4 && is_connected(&points[..again]),
        None => is_connected(points),
    };
    match list.spelling {
        Spelling::Table => true,
        _ if list.is_called_cells => !list.is_outline() || is_polyomino(),
        Spelling::Bare if points.len() == 1 => false,
        _ => (list.mentions_cells || !list.is_outline()) && is_polyomino(),
    }
}

pub fn read(input: &Input) -> Result<Reading> {
    let list =
        input.list().ok_or_else(|| Error::input("the input is no list of points x, y"))??;
    check_points(list)?;
    let may_be_grid = match list.spelling {
        Spelling::Table => !dies::are_sure(&list.points, &list.codes),
        Spelling::Bare => !list.is_called_cells && input.filled.is_some_and(|f| f.has_digit()),
        _ => false,
    };
    if may_be_grid && !input.is_named {
        let doubt = "cannot tell whether each line is a row of a grid, or the x and y of a cell; \
                     set “format” to grid or to cells";
        return Err(input.source.fault(list.body, doubt));
    }

    let mut description = format!("list of {}", counted(list.points.len(), "cell"));
    let mut cells = list.points.clone();
    if !list.codes.is_empty() {
        let mut counts = SymbolMap::default();
        list.codes.iter().try_for_each(|code| counts.add(code, 1))?;
        // The good bin is as often 0 as 1, so two codes leave a doubt that a grid would not have.
        let mut census = Census::new("list", counts);
        census.settle(census.symbols.len() == 1, &|_| true);
        let chosen = input.choose(&census)?;
        let (is_cell, mut codes) = (SymbolMap::of(&chosen), list.codes.iter());
        cells.retain(|_| codes.next().is_some_and(|code| is_cell.get(code)));
        let positions = counted(list.points.len(), "position");
        description = format!("list of {positions} with codes, {}", describe(&chosen));
    }
    cells.iter().try_for_each(|cell| Point::new(cell.x + 1, cell.y + 1).check_range())?;
    description += &input.source.skipped_around(list.body);
    Ok(Reading { shape: shape_of_cells(&cells)?, description })
}

/// Fails unless the points are the cells of one board.
fn check_points(list: &List) -> Result<()> {
    let source = list.source;
    let titles = list.titles.iter().map(|&(start, _)| start);
    list.check_uncut(titles.chain(list.part_starts.iter().copied()), "remove what parts them")?;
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
