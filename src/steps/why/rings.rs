//! Why no path needs to cross Q, as in the paper's Figures 10 and 11.

use super::layers::{Ring, rerouted};
use super::layout::{Layout, dominoes_of, steps_of};
use super::search::{Cells, Search};
use super::{Argument, Case, is_legible, on, on_rect, run_at, specimens};
use crate::numbers::counted;
use crate::scene::Aid;
use crate::steps::Step;
use crate::{Point, Rect};

pub const REROUTING: Argument =
    Argument { steps: rerouting, harmless: nothing_to_reroute, specimen: specimens::tight_room };

pub const RUNNING_OUT: Argument =
    Argument { steps: running_out, harmless: ring_to_spare, specimen: specimens::tight_room };

fn rerouting(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let mut layout = Layout::new(shape, &run.reduction)?;
    let (start, path) = (layout.figure(&[]), layout.crossing()?);
    let closing = |ring: &Ring| Rect::spanning(ring[0], ring[ring.len() - 1]);
    let loops = layout.layers.iter().flatten().flat_map(|r| steps_of(r).chain([closing(r)]));
    let rings = start.clone().with_new(Aid::Trail, loops);

    let outermost = &layout.layers[0];
    let route = rerouted(&path, outermost, &layout.laid);
    let met = outermost.iter().filter(|ring| path.iter().any(|cell| ring.contains(cell)));
    let close_up = met.flatten().chain(&path).copied().map(Rect::cell).reduce(Rect::hull)?.grown(1);
    let on_ring = |cell: &&Point| outermost.iter().any(|ring| ring.contains(cell));
    let joins = [path.iter().find(on_ring)?, path.iter().rfind(on_ring)?].map(|&c| Rect::cell(c));
    let detour = layout.detour(&path, &route, dominoes_of(outermost)).with(Aid::Join, joins);
    let one_way = one_way(&layout, &route)?;
    layout.laid.flip(&route);

    Some(vec![
        on(
            shape,
            "Each layer that was peeled off is a closed ring, since it came off whole squares with \
             no hole. Dominoes tile it head to tail. So only cells outside the rings are uncovered.",
            rings,
        ),
        on_rect(
            close_up,
            "This augmenting path would gain a domino. But it goes through Q, which we want to \
             leave alone.",
            start.with_path(&path, false),
        ),
        one_way,
        on_rect(
            close_up,
            "So from where the path first meets the ring to where it last does, follow the arrows \
             instead. It joins on white and leaves on black, so it still alternates.",
            detour,
        ),
        on_rect(
            close_up,
            "Flip it. A domino is gained, and nothing in Q has moved. This ring is used up, so the \
             next path takes the next: one ring for each path.",
            layout.figure(&route).with_path(&route, true),
        ),
    ])
}

fn nothing_to_reroute(Case { shape, run }: Case) -> Option<&'static str> {
    if run.reduction.core.is_empty() {
        return Some(
            "This shape is too thin to have a core at this offset, so no path has to avoid one. \
             The next one, a built-in example, has a core in the way.",
        );
    }
    Layout::new(shape, &run.reduction)?.crossing().is_none().then_some(
        "On this shape no shortest path enters Q, so setting Q aside loses nothing. The next one, \
         a built-in example, has its core in the way.",
    )
}

/// The first ring close up, where a path joins it.
fn one_way(layout: &Layout, route: &[Point]) -> Option<Step> {
    let ring = layout.layers[0].concat();
    let join = route.iter().position(|cell| ring.contains(cell))?;
    let start = &route[..route.len().min(join + 6)];
    let close_up = start.iter().copied().map(Rect::cell).reduce(Rect::hull)?.grown(3);
    let coloured = ring.iter().chain(&start[..join]).copied().map(Rect::cell);
    let figure = layout.figure(&[]).with_new(Aid::Trail, steps_of(start));
    let figure = figure
        .with_new(Aid::Colour, coloured)
        .with_new(Aid::Arrows, dominoes_of(&layout.layers[0]));
    let caption = "Look closely. A path from a black cell enters every domino at its white end, as \
                   the arrows show. Colours alternate round a ring, so all its arrows point the \
                   same way.";
    Some(on_rect(close_up, caption, figure))
}

fn running_out(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let fewer = match run.result.maximum && is_legible(shape) {
        true => Some(run_at(shape, run.reduction.offset.checked_sub(1)?)?),
        false => None,
    };
    let reduction = &fewer.as_ref().unwrap_or(run).reduction;
    let mut layout = Layout::new(shape, reduction)?;
    let start = layout.figure(&[]).with(Aid::Arrows, dominoes_of(&layout.layers.concat()));
    let (rings, mut routes) = (layout.layers.len(), layout.spend_rings()?);
    // A used ring may still have room, and the real search would find it.
    let rest = Cells::of(&reduction.rest);
    while let Some(route) = rest.path(&layout.laid) {
        layout.laid.flip(&route);
        routes.push(route);
    }
    let path = layout.cells.path(&layout.laid)?;
    let stuck = Search::new(&rest, &layout.laid, vec![path[0]]);
    let spent = stuck.shaded(layout.figure(&[]));
    let reached = stuck.waves.concat();
    let is_in_the_way = |domino: &Rect| {
        let is_reached_within = |reach| reached.iter().any(|&c| domino.grown(reach).contains(c));
        rest.contains(domino.lower_left()) && is_reached_within(4) && !is_reached_within(0)
    };
    let lanes: Vec<Rect> = layout.laid.dominoes().filter(is_in_the_way).collect();
    let route = rerouted(&path, &layout.spare, &layout.laid);
    let arrows = dominoes_of(&layout.spare);
    layout.layers.push(std::mem::take(&mut layout.spare));
    layout.core = layout.core.inset(1).ok()?;

    let too_few = format!(
        "With {}, only {} can go round Q. That is not enough for all the uncovered cells.",
        counted(rings, "ring"),
        counted(routes.len(), "path"),
    );
    let turned = "Flipping a path turns its arrows round, so the next search is stuck in the shaded \
                  part. Its only way on is through Q. At this offset, a domino is lost.";
    let raised = format!(
        "Raise the offset to {}. Q gives up one more ring, and the path goes round on it.",
        rings + 1
    );
    Some(vec![
        on(shape, too_few, start.with_new(Aid::Detour, routes.iter().flat_map(|r| steps_of(r)))),
        on(shape, turned, spent.with(Aid::Arrows, lanes).with(Aid::Shortcut, steps_of(&path))),
        on(shape, raised, layout.detour(&path, &route, arrows)),
    ])
}

fn ring_to_spare(Case { shape, run }: Case) -> Option<&'static str> {
    run_at(shape, run.reduction.offset.checked_sub(1)?)?.result.maximum.then_some(
        "This shape loses nothing with one ring fewer, as so few paths have to go round Q. The \
         next one, a built-in example, does lose.",
    )
}
