//! A small shape's packing or tiling, drawn on a terminal.
//!
//! A character is two pixels high, and tiles lie one pixel apart. So no character holds parts of
//! two tiles, and the picture reads without colour too.

use console::{Style, Term};
use polypack::steps::Outcome;
use polypack::{Rect, Shape};

/// A higher picture would push the summary far off the screen.
const MOST_LINES: i64 = 40;
/// The pixels to a cell, gap included, in order of preference.
const PITCHES: [i64; 2] = [3, 2];

// The nearest to the page's colours among a terminal's 256.
const BLUE: u8 = 74;
const AMBER: u8 = 179;
const RED: u8 = 160;

/// The picture, if standard output is a terminal with room for it and there are tiles to show.
pub fn of(shape: &Shape, outcome: Outcome) -> Option<String> {
    let (_, columns) = Some(Term::stdout()).filter(Term::is_term)?.size();
    draw(shape.bounds()?, outcome, columns.into())
}

fn draw(bounds: Rect, outcome: Outcome, columns: i64) -> Option<String> {
    let fits = |pitch: &i64| {
        pitch * bounds.width() <= columns && pitch * bounds.height() <= 2 * MOST_LINES
    };
    let pitch = PITCHES.into_iter().find(fits)?;
    let row = vec![None; (pitch * bounds.width()) as usize];
    let mut pixels = vec![row; (pitch * bounds.height()) as usize];
    for (Rect { x0, y0, x1, y1 }, colour) in tiles(outcome)? {
        let span = |from: i64, to: i64| (pitch * from) as usize..(pitch * to - 1) as usize;
        for row in &mut pixels[span(bounds.y1 - y1, bounds.y1 - y0)] {
            row[span(x0 - bounds.x0, x1 - bounds.x0)].fill(Some(colour));
        }
    }
    // An odd last row is only a gap.
    let lines = pixels.chunks_exact(2).map(|rows| {
        let line: String = rows[0].iter().zip(&rows[1]).map(character).collect();
        line.trim_end().to_owned()
    });
    Some(lines.collect::<Vec<_>>().join("\n"))
}

fn character(halves: (&Option<u8>, &Option<u8>)) -> String {
    let (block, &colour) = match halves {
        (Some(colour), Some(_)) => ('█', colour),
        (Some(colour), None) => ('▀', colour),
        (None, Some(colour)) => ('▄', colour),
        (None, None) => return " ".into(),
    };
    Style::new().color256(colour).apply_to(block).to_string()
}

/// Every tile and uncovered cell, with its colour.
fn tiles(outcome: Outcome) -> Option<Vec<(Rect, u8)>> {
    let mut tiles = Vec::new();
    let mut fill = |block: Rect, [width, height]: [i64; 2], colour| {
        for x in (block.x0..block.x1).step_by(width as usize) {
            let ys = (block.y0..block.y1).step_by(height as usize);
            tiles.extend(ys.map(|y| (Rect::new(x, y, x + width, y + height), colour)));
        }
    };
    match outcome {
        Outcome::Packing(result) => {
            result.packing.horizontal.iter().for_each(|&block| fill(block, [2, 1], BLUE));
            result.packing.vertical.iter().for_each(|&block| fill(block, [1, 2], AMBER));
            result.uncovered.iter().for_each(|&cell| fill(Rect::cell(cell), [1, 1], RED));
        }
        Outcome::Tiling(result) => {
            let side = result.size as i64;
            for &block in result.blocks.as_ref()? {
                let phase = block.x0.rem_euclid(side);
                fill(block, [side; 2], if phase % 2 == 0 { BLUE } else { AMBER });
            }
        }
    }
    Some(tiles)
}

#[cfg(test)]
mod tests {
    use super::*;

    fn sketch(grid: &str, columns: i64) -> Option<String> {
        let shape = polypack::read(grid, None).unwrap().shape;
        let result = polypack::pack(&shape, polypack::Method::Auto).unwrap();
        let picture = draw(shape.bounds()?, Outcome::Packing(&result), columns)?;
        Some(console::strip_ansi_codes(&picture).into_owned())
    }

    #[test]
    fn the_picture_shrinks_to_the_terminal_and_then_is_left_out() {
        let grid = "#.##.#\n#.....";
        assert_eq!(sketch(grid, 18).unwrap(), "██    █████    ██\n██\n▀▀");
        assert_eq!(sketch(grid, 17).unwrap(), "█   ▀▀▀   ▀\n▀");
        assert_eq!(sketch(grid, 11), None);
    }
}
