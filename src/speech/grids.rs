//! A picture as plain text, with one character to a cell, for a braille display.

use super::{Picture, Side};
use crate::scene::Role;
use crate::words::Value;
use crate::{Error, Point, Rect, Result, say};

/// Five times the line of a large braille display.
const LONGEST_SIDE: i64 = 400;

/// The caption and the summary, a grid of the shape with its dominoes, and one for each other part.
///
/// Fails on a shape that is too large to write cell by cell.
pub fn as_text(picture: &Picture, caption: &str) -> Result<String> {
    let mut sections = vec![caption.to_owned(), picture.summary()];
    if let Some(bounds) = picture.shape().bounds() {
        if bounds.width().max(bounds.height()) > LONGEST_SIDE {
            return Err(Error::limit(say!("text-too-large", most = LONGEST_SIDE)));
        }
        let plain = Grid::new(bounds).with(&picture.cells, |_, _| '#');
        sections.push(say!("text-axes", x = bounds.x0));
        sections.push(format!(
            "{}\n{}",
            say!("text-key", lying = "<>"),
            with_dominoes(plain.clone(), picture)
        ));
        for (name, rects) in picture.by_name(|role| !is_in_first_grid(role)) {
            // A line has no cells, and the summary has said where it is.
            if rects.iter().any(|rect| !rect.is_empty()) {
                let grid = plain.clone().with(&rects, |_, _| 'x');
                sections.push(format!("{}\n{grid}", say!("text-part", name)));
            }
        }
    }
    sections.retain(|section| !section.is_empty());
    Ok(sections.join("\n\n") + "\n")
}

fn is_in_first_grid(role: Role) -> bool {
    matches!(role, Role::Dominoes { .. } | Role::Links { .. } | Role::Uncovered)
}

fn with_dominoes(mut grid: Grid, picture: &Picture) -> Grid {
    for part in
        picture.parts.iter().filter(|part| part.is_dominoes() || is_in_first_grid(part.role))
    {
        grid = grid.with(&part.rects, |block, cell| match part.other_half(block, cell) {
            Some(Side::Right) => '<',
            Some(Side::Left) => '>',
            Some(Side::Down) => '^',
            Some(Side::Up) => 'v',
            None => 'o',
        });
    }
    grid
}

#[derive(Clone)]
struct Grid {
    bounds: Rect,
    /// From the bottom.
    rows: Vec<Vec<char>>,
}

impl Grid {
    fn new(bounds: Rect) -> Self {
        Self { bounds, rows: vec![vec!['.'; bounds.width() as usize]; bounds.height() as usize] }
    }

    fn with(mut self, rects: &[Rect], symbol: impl Fn(Rect, Point) -> char) -> Self {
        let Rect { x0, y0, .. } = self.bounds;
        for &rect in rects {
            for cell in rect.intersection(self.bounds).cells() {
                self.rows[(cell.y - y0) as usize][(cell.x - x0) as usize] = symbol(rect, cell);
            }
        }
        self
    }
}

/// Each row's y comes last, so that the columns start at the display's first cell.
impl std::fmt::Display for Grid {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        let line =
            |(row, y): (&Vec<char>, i64)| format!("{} {}", String::from_iter(row), Value::from(y));
        let mut lines: Vec<String> = self.rows.iter().zip(self.bounds.y0..).map(line).collect();
        lines.reverse();
        out.write_str(&lines.join("\n"))
    }
}
