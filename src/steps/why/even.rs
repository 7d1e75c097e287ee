//! Why the shape is rounded to whole squares before it is shrunk: Lemmas 4 and 5.

use super::walls::Walled;
use super::{Case, is_legible, on};
use crate::dominoes::paper::{Reduction, legs};
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::{with_core, with_rim};
use crate::{Rect, Shape};

pub fn rounding(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let Reduction { carving, offset, core, .. } = &run.reduction;
    if !is_legible(shape) || !run.result.maximum || core.is_empty() {
        return None;
    }
    let depth = *offset as i64;
    let ragged = shape.less(legs(&carving.channels)).ok()?.inset(depth).ok()?;
    let walled = Walled::new(shape, &ragged).filter(|walled| walled.stranded > 0)?;

    let rim = with_rim(shape, carving).with(Role::Channel, legs(&carving.channels));
    let squares = |region: &Shape, motion: Motion| {
        let figure = rim.clone().with_moving(Aid::WholeSquares.into(), region.rects(), motion);
        figure.with_border(Role::Border, shape)
    };
    let shrunk = |region: &Shape, by: i64| {
        let before: Vec<Rect> = region.rects().iter().map(|rect| rect.grown(by)).collect();
        squares(region, Motion::Resize(before))
    };
    let packed = with_core(Figure::of(shape).with_dominoes(&run.result.packing), core);
    Some(vec![
        on(
            shape,
            format!(
                "The plan is to shrink the shape to a core, Q, and pack that apart from the rest. \
                 Try it without rounding to whole 2 × 2 squares. This core of {} cannot be tiled: \
                 it leaves {} uncovered.",
                counted(ragged.area(), "cell"),
                grouped(walled.stranded),
            ),
            walled.figure.clone(),
        ),
        on(
            shape,
            format!(
                "This path would gain a domino, but it crosses the edge of Q, where no search \
                 goes. The method stops at {} and misses the best, {}.",
                counted(walled.dominoes, "domino"),
                grouped(run.result.dominoes),
            ),
            walled.with_path(),
        ),
        on(
            shape,
            format!(
                "Now round first. Keep only whole 2 × 2 squares, and leave the ragged rim to the \
                 search.{}",
                if carving.channels.is_empty() { "" } else { " The next stage explains channels." }
            ),
            squares(&carving.hole_free, Motion::Appear),
        ),
        on(
            shape,
            "Peel off one layer of cells. Every side moves in by 1, so every length changes by 0 \
             or 2 and stays even. What is left is made of whole squares again.",
            shrunk(&carving.hole_free.inset(1).ok()?, 1),
        ),
        on(
            shape,
            format!(
                "So after any number of layers the core is whole squares, and two dominoes tile \
                 each. No cell is stranded in Q, and the method finds all {}.",
                counted(run.result.dominoes, "domino"),
            ),
            packed.with_border(Role::Border, shape).with_uncovered(&run.result.uncovered),
        ),
    ])
}
