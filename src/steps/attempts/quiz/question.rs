//! What every question has to offer, and what they share.

use crate::scene::Figure;
use crate::steps::attempts::{Grip, Spot, Work};
use crate::{Packing, Point, Rect, Result, Shape};

/// What is particular to one question.
pub trait Question {
    /// What to do, with every term that it needs.
    fn instructions(&self, sheet: Sheet) -> String;
    /// The words for "there is none", unless the instructions rule that out.
    fn denial(&self, sheet: Sheet) -> Option<String>;
    /// The marks once a stroke has come to `spot`. At the press, that is the stroke's last spot.
    fn mark(&self, sheet: Sheet, stroke: &Stroke, spot: Spot) -> Result<Vec<Point>>;
    /// What becomes of a finger that lands on this cell and moves.
    fn grip(&self, sheet: Sheet, cell: Point) -> Grip;
    /// The marks in a few words.
    fn tally(&self, sheet: Sheet) -> Result<String>;
    /// The question with the marks on it.
    fn picture(&self, sheet: Sheet) -> Result<Figure>;
    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)>;
    /// A wrong answer is told what is wrong with it, and never shown the right one.
    fn judge(&self, sheet: Sheet) -> Result<Verdict>;
    /// The marks of one right answer.
    fn answer(&self) -> Vec<Point>;
}

/// What a question is asked about, and what has been marked on it.
#[derive(Clone, Copy)]
pub struct Sheet<'a> {
    pub shape: &'a Shape,
    pub marks: &'a [Point],
    /// Whether only a right answer may give away the maximum or the verdict.
    pub hidden: bool,
}

/// A press, and the drag since.
pub struct Stroke {
    pub before: Work,
    pub first: Spot,
    pub last: Spot,
}

pub struct Verdict {
    pub right: bool,
    pub reason: String,
    pub figure: Figure,
}

pub fn right(reason: String, figure: Figure) -> Result<Verdict> {
    Ok(Verdict { right: true, reason, figure })
}

pub fn wrong(reason: String, figure: Figure) -> Result<Verdict> {
    Ok(Verdict { right: false, reason, figure })
}

/// The sides of a rectangle, which is how hints and mistakes are drawn.
pub fn outline(rect: Rect) -> Vec<Rect> {
    Shape::from_disjoint([rect]).border()
}

/// The block and the domino that cover a cell. Linear in the blocks.
pub fn domino_at(packing: &Packing, cell: Point) -> Option<(Rect, Rect)> {
    let holding = |blocks: &[Rect]| blocks.iter().copied().find(|block| block.contains(cell));
    let other_half = |at: i64, start: i64| start + ((at - start) ^ 1);
    let lying = holding(&packing.horizontal).map(|b| (b, other_half(cell.x, b.x0), cell.y));
    let standing = || holding(&packing.vertical).map(|b| (b, cell.x, other_half(cell.y, b.y0)));
    lying.or_else(standing).map(|(block, x, y)| (block, Rect::spanning(cell, Point::new(x, y))))
}
