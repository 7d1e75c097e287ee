//! Writing a shape as text.

use crate::{Point, Rect, Shape};

/// A longer line is no easier to read than rings JSON.
const MOST_POSITIONS: i64 = 2000;

/// The native file: `{"rings": [[[x, y], ...], ...]}`, with a line for each ring.
pub fn rings_json(shape: &Shape) -> String {
    let mut text = String::from("{\"rings\": [");
    for (i, ring) in shape.rings().iter().enumerate() {
        let points: Vec<_> = ring.iter().map(|p| format!("[{}, {}]", p.x, p.y)).collect();
        text.extend([if i == 0 { "\n  [" } else { ",\n  [" }, &points.join(", "), "]"]);
    }
    text + "\n]}\n"
}

/// A spelling with no spaces or quotes, which no host can damage: a small grid such as
/// `.####/#####`, or else the bare array of rings.
pub fn one_line(shape: &Shape) -> String {
    slashed_grid(shape)
        .unwrap_or_else(|| rings_json(shape).replace(|c| !"-0123456789[,]".contains(c), ""))
}

/// A grid starts at cell `(0, 0)`, so there is none for a shape that reaches below or to the left
/// of that, or far from it.
fn slashed_grid(shape: &Shape) -> Option<String> {
    let Rect { x0, y0, x1, y1 } = shape.bounds()?;
    if x0 < 0 || y0 < 0 || x1.saturating_mul(y1) > MOST_POSITIONS {
        return None;
    }
    let mark = |x, y| if shape.contains(Point::new(x, y)) { '#' } else { '.' };
    let rows: Vec<String> = (0..y1).rev().map(|y| (0..x1).map(|x| mark(x, y)).collect()).collect();
    Some(rows.join("/"))
}
