//! The last step: the region that proves the packing maximum.

use crate::Shape;
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::Step;
use crate::steps::run::{PackingRun, Witness};
use crate::words::brief;

pub(super) fn step(shape: &Shape, packing: &PackingRun) -> Step {
    let result = packing.result();
    let (caption, figure) = match Witness::of(result) {
        // With nothing uncovered, the packing is its own proof.
        Some(witness) if witness.region.is_empty() => (
            witness.argument(shape),
            Figure::of(shape).with_dominoes(&result.packing).with_border(Role::Border, shape),
        ),
        Some(witness) => (witness.argument(shape), witness.figure(shape)),
        None => (
            say!("proof-none", dominoes = brief(packing.shortfall())),
            Witness::default().figure(shape),
        ),
    };
    Step { caption, line: Some(8), figure: figure.with_uncovered(&result.uncovered) }
}
