//! Why the shape is rounded to whole squares before it is shrunk: Lemmas 4 and 5.

use super::walls::{Walled, loses_nothing};
use super::{Argument, Case, is_legible, on, specimens};
use crate::Shape;
use crate::dominoes::paper::legs;
use crate::say;
use crate::scene::{Annotation, Figure, Motion, Role};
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
    let (peeled, offset) = (run.reduction.core.rects(), run.reduction.offset as i64);
    let peeling = Motion::Resize(peeled.iter().map(|rect| rect.grown(offset)).collect());
    let bordered = |figure: Figure| figure.with_border(Role::Border, shape);
    Some(vec![
        on(
            shape,
            say!("why-even-ragged", cells = ragged.area(), stranded = walled.stranded),
            walled.figure.clone(),
        ),
        on(
            shape,
            say!("why-even-blocked", dominoes = walled.dominoes, best = run.result.dominoes),
            walled.with_path(),
        ),
        on(
            shape,
            say!("why-even-round"),
            bordered(rim.clone().with_new(Role::EvenSquares, carving.hole_free.rects())),
        ),
        on(
            shape,
            say!("why-even-peel"),
            bordered(rim.with_moving(Annotation::WholeSquares.into(), peeled, peeling)),
        ),
    ])
}

fn harmless(case @ Case { shape, run }: Case) -> Option<String> {
    if run.reduction.carving.even == *shape {
        return Some(say!("why-even-already"));
    }
    let core = unrounded_core(case)?;
    loses_nothing(case, &core).then_some(if core.is_empty() {
        say!("why-even-thin")
    } else {
        say!("why-even-lucky")
    })
}

fn unrounded_core(Case { shape, run }: Case) -> Option<Shape> {
    let opened = shape.less(legs(&run.reduction.carving.channels)).ok()?;
    opened.inset(run.reduction.offset as i64).ok()
}
