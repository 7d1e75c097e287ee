//! Where will the sweep stop? The one mark is a point of that vertical line.

use super::question::{Question, Sheet, Stroke, Verdict, right, wrong};
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::attempts::{Grip, Spot};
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
        let stage = if edges == 0 { Stage::Shape } else { stage };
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
        say!("stop-start", side = self.side)
    }

    fn denial(&self, _: Sheet) -> Option<String> {
        Some(say!("stop-denial"))
    }

    fn mark(&self, sheet: Sheet, _: &Stroke, spot: Spot) -> Result<Vec<Point>> {
        let nearest = sheet.shape.edges().iter().min_by_key(|edge| edge.x.abs_diff(spot.corner.x));
        Ok(nearest.map(|edge| Point::new(edge.x, 0)).into_iter().collect())
    }

    fn grip(&self, _: Sheet, _: Point) -> Grip {
        Grip::None
    }

    fn tally(&self, sheet: Sheet) -> Result<String> {
        Ok(say!("stop-tally", x = sheet.marks[0].x))
    }

    fn picture(&self, sheet: Sheet) -> Result<Figure> {
        Ok(with_marked_line(plain_figure(sheet.shape), sheet))
    }

    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)> {
        let (shape, side) = (sheet.shape, self.side);
        let passed = edges_up_to(shape, self.x.map_or(i64::MAX, |x| x - 1));
        if passed == 0 {
            let advice = say!("stop-hint-first", side);
            return Ok((advice, self.picture(sheet)?));
        }
        let x = shape.edges()[passed / 2].x;
        let figure = self.step(shape, Stage::Sweep, edges_up_to(shape, x))?.figure;
        let advice = say!("stop-hint", x, side);
        Ok((advice, with_marked_line(figure, sheet)))
    }

    fn judge(&self, sheet: Sheet) -> Result<Verdict> {
        let (shape, claim) = (sheet.shape, sheet.marks.first().map(|mark| mark.x));
        match claim {
            _ if claim == self.x => {
                let ending = self.step(shape, Stage::Tiling, 1)?;
                right(ending.caption, ending.figure)
            }
            Some(x) if self.x.is_none_or(|stop| x < stop) => wrong(
                say!("stop-too-early", x, side = self.side),
                self.step(shape, Stage::Sweep, edges_up_to(shape, x))?.figure,
            ),
            _ if sheet.hidden => wrong(say!("stop-wrong"), self.picture(sheet)?),
            Some(x) => wrong(say!("stop-earlier", x), self.picture(sheet)?),
            None => wrong(say!("stop-overlooked"), self.picture(sheet)?),
        }
    }

    fn answer(&self) -> Vec<Point> {
        self.x.map(|x| Point::new(x, 0)).into_iter().collect()
    }
}
