//! Where will the sweep stop? The one mark is a point of that vertical line.

use super::question::{Question, Sheet, Stroke, Verdict, right, wrong};
use crate::numbers::grouped;
use crate::scene::{Figure, Role};
use crate::steps::attempts::Spot;
use crate::steps::{Problem, Stage, Step, Walkthrough, plain_figure};
use crate::{Point, Rect, Result, Shape, TileResult};
use serde::{Deserialize, Serialize};

#[derive(Serialize, Deserialize)]
pub struct Stop {
    side: u64,
    /// Edges on one line may be taken in any order, so only the line is asked for.
    x: Option<i64>,
}

impl Stop {
    pub fn of(result: &TileResult) -> Self {
        Self { side: result.size, x: result.reason.map(|reason| reason.x) }
    }

    /// The run's own step, once the sweep has taken this many edges or has stopped.
    fn step(&self, shape: &Shape, stage: Stage, edges: usize) -> Result<Step> {
        let run = Walkthrough::new(shape.clone(), Problem::Squares(self.side), &mut |_| {})?;
        Ok(run.step(stage, edges.saturating_sub(1)).expect("every tiling has these stages"))
    }
}

fn edges_up_to(shape: &Shape, x: i64) -> usize {
    shape.edges().partition_point(|edge| edge.x <= x)
}

fn with_marked_line(figure: Figure, Sheet { shape, marks, .. }: Sheet) -> Figure {
    let line = |(bounds, mark): (Rect, &Point)| Rect::new(mark.x, bounds.y0, mark.x, bounds.y1);
    figure.with(Role::Marked, shape.bounds().zip(marks.first()).map(line))
}

impl Question for Stop {
    fn instructions(&self, _: Sheet) -> String {
        let k = grouped(self.side);
        format!(
            "A line sweeps from the left, laying squares of side {k}. It stops where an edge cuts \
             through a square, or leaves a height that is no multiple of {k}. Pick that edge."
        )
    }

    fn denial(&self, _: Sheet) -> Option<&'static str> {
        Some("It never stops")
    }

    fn mark(&self, sheet: Sheet, _: &Stroke, spot: Spot) -> Result<Vec<Point>> {
        let nearest = sheet.shape.edges().iter().min_by_key(|edge| edge.x.abs_diff(spot.corner.x));
        Ok(nearest.map(|edge| Point::new(edge.x, 0)).into_iter().collect())
    }

    fn tally(&self, sheet: Sheet) -> Result<String> {
        Ok(format!("you say at x = {}", grouped(sheet.marks[0].x)))
    }

    fn picture(&self, sheet: Sheet) -> Result<Figure> {
        Ok(with_marked_line(plain_figure(sheet.shape), sheet))
    }

    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)> {
        let (shape, k) = (sheet.shape, grouped(self.side));
        let passed = edges_up_to(shape, self.x.map_or(i64::MAX, |x| x - 1));
        if passed == 0 {
            let advice = format!("Begin at the very left. Is each height there a multiple of {k}?");
            return Ok((advice, self.picture(sheet)?));
        }
        let x = shape.edges()[passed / 2].x;
        let figure = self.step(shape, Stage::Sweep, edges_up_to(shape, x))?.figure;
        let advice = format!(
            "All is well as far as x = {}. At each later edge, do the squares end flush with it, \
             and is each bar on the line still a multiple of {k} tall?",
            grouped(x)
        );
        Ok((advice, with_marked_line(figure, sheet)))
    }

    fn judge(&self, sheet: Sheet) -> Result<Verdict> {
        let (shape, claim) = (sheet.shape, sheet.marks.first().map(|mark| mark.x));
        let ending = self.step(shape, Stage::Tiling, 1)?;
        match claim {
            _ if claim == self.x => right(ending.caption, ending.figure),
            Some(x) if self.x.is_none_or(|stop| x < stop) => wrong(
                format!(
                    "The sweep gets past x = {}. No edge there cuts through a square, and each \
                     column of squares has a height that is a multiple of {}.",
                    grouped(x),
                    grouped(self.side)
                ),
                self.step(shape, Stage::Sweep, edges_up_to(shape, x))?.figure,
            ),
            _ if sheet.hidden => wrong(
                "That is not it. Follow the squares once more, from the very left.",
                self.picture(sheet)?,
            ),
            _ => wrong(
                format!(
                    "The sweep does not get that far. At x = {}, where the cross is, a square \
                     cannot fit.",
                    grouped(self.x.unwrap_or_default())
                ),
                with_marked_line(ending.figure, sheet),
            ),
        }
    }

    fn answer(&self) -> Vec<Point> {
        self.x.map(|x| Point::new(x, 0)).into_iter().collect()
    }
}
