//! Why the holes need channels, as Lemma 6 assumes.

use super::search::Cells;
use super::walls::{Walled, loses_nothing};
use super::{Argument, Case, is_legible, on, specimens};
use crate::dominoes::paper::{Reduction, legs};
use crate::geometry::components;
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::reduction::with_core;
use crate::{Point, Shape};

pub const NEED: Argument = Argument { steps: need, harmless, specimen: specimens::walled_hole };

fn need(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let Reduction { carving, offset, core, rest, .. } = &run.reduction;
    if !is_legible(shape) || !run.result.maximum {
        return None;
    }
    let closed = carving.even.inset(*offset as i64).ok()?;
    let walled = Walled::new(shape, &closed).filter(|_| has_hole(&closed))?;

    // The state of the real run just before it sends a path along a channel.
    let cells = Cells::of(rest);
    let is_in_the_wall = |&cell: &Point| closed.contains(cell);
    let index = (0..run.path_count()).find(|&i| run.path(i).iter().any(is_in_the_wall))?;
    let laid = Laid::of(&run.cover_after(index).packing);
    let mut paths = cells.searches(&laid).filter_map(|search| search.path());
    let path = paths.find(|path| path.iter().any(is_in_the_wall))?;
    let opened = with_core(Figure::of(shape), core)
        .with(Annotation::OtherDominoes, laid.dominoes())
        .with(Role::Channel, legs(&carving.channels))
        .with_border(Role::Border, shape)
        .with_uncovered(&cells.uncovered(&laid));

    let best = run.result.dominoes;
    Some(vec![
        on(shape, say!("why-channel-wall"), walled.figure.clone()),
        on(
            shape,
            say!("why-channel-blocked", dominoes = walled.dominoes, best),
            walled.with_path(),
        ),
        on(shape, say!("why-channel-gap", best), opened.with_path(&path, false)),
    ])
}

fn harmless(case @ Case { run, .. }: Case) -> Option<String> {
    let closed = run.reduction.carving.even.inset(run.reduction.offset as i64).ok()?;
    loses_nothing(case, &closed).then_some(if has_hole(&closed) {
        say!("why-channel-lucky")
    } else {
        say!("why-channel-no-hole")
    })
}

fn has_hole(region: &Shape) -> bool {
    components(&region.outside(2).unwrap_or_default()).len() > 1
}
