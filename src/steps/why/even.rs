//! Why the shape is rounded to whole squares before it is shrunk: Lemmas 4 and 5.

use super::walls::{Walled, loses_nothing};
use super::{Argument, Case, is_legible, on, specimens};
use crate::Shape;
use crate::dominoes::paper::legs;
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::with_rim;

pub const ROUNDING: Argument =
    Argument { steps: rounding, harmless, specimen: specimens::odd_square };

fn rounding(case @ Case { shape, run }: Case) -> Option<Vec<Step>> {
    let carving = &run.reduction.carving;
    if !is_legible(shape) || !run.result.maximum || run.reduction.core.is_empty() {
        return None;
    }
    let ragged = unrounded_core(case)?;
    let walled = Walled::new(shape, &ragged).filter(|walled| walled.stranded > 0)?;

    let rim = with_rim(shape, carving).with(Role::Channel, legs(&carving.channels));
    let peeled = carving.hole_free.inset(1).ok()?.rects();
    let peeling = Motion::Resize(peeled.iter().map(|rect| rect.grown(1)).collect());
    let bordered = |figure: Figure| figure.with_border(Role::Border, shape);
    Some(vec![
        on(
            shape,
            format!(
                "Shrink the shape to a core, Q, and pack that apart from the rest. Without \
                 rounding, this core of {} cannot be tiled: it leaves {} uncovered.",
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
            "Now round first. Keep only whole 2 × 2 squares, and leave the ragged rim to the search.",
            bordered(rim.clone().with_new(Role::EvenSquares, carving.hole_free.rects())),
        ),
        on(
            shape,
            "Peel off a layer. Every side moves in by 1, so every length stays even. However often \
             you peel, the core is whole squares, and two dominoes tile each.",
            bordered(rim.with_moving(Aid::WholeSquares.into(), peeled, peeling)),
        ),
    ])
}

fn harmless(case @ Case { shape, run }: Case) -> Option<&'static str> {
    if run.reduction.carving.even == *shape {
        return Some(
            "This shape is made of whole squares already, so rounding changes nothing. The next \
             one, a built-in example, loses a domino without it.",
        );
    }
    let core = unrounded_core(case)?;
    loses_nothing(case, &core).then_some(if core.is_empty() {
        "This shape loses nothing without rounding, as it is too thin to have a core at this \
         offset. The next one, a built-in example, does lose."
    } else {
        "This shape loses nothing without rounding, by luck: no domino has to cross the edge of \
         its unrounded core. The next one, a built-in example, does lose."
    })
}

fn unrounded_core(Case { shape, run }: Case) -> Option<Shape> {
    let opened = shape.less(legs(&run.reduction.carving.channels)).ok()?;
    opened.inset(run.reduction.offset as i64).ok()
}
