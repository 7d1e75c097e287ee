//! Why no path needs to cross Q, as in the paper's Figures 10 and 11.

use super::layers::{Ring, rerouted};
use super::layout::{Layout, dominoes_of, steps_of};
use super::search::{Cells, Search};
use super::{Case, is_legible, on, on_rect, run_at};
use crate::numbers::counted;
use crate::scene::Aid;
use crate::steps::Step;
use crate::{Point, Rect};

pub fn rerouting(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let mut layout = Layout::new(shape, &run.reduction)?;
    let (start, rings) = (layout.figure(&[]), layout.layers.len());
    let closing = |ring: &Ring| Rect::spanning(ring[0], ring[ring.len() - 1]);
    let loops = layout.layers.iter().flatten().flat_map(|r| steps_of(r).chain([closing(r)]));
    let caption = format!(
        "Shrinking peeled off {}. They came off whole squares with no hole, so each is a closed \
         ring, which dominoes tile head to tail. Q is tiled too, so only cells outside the rings \
         are uncovered.",
        counted(rings, "layer"),
    );
    let mut steps = vec![on(shape, caption, start.clone().with_new(Aid::Trail, loops))];

    for number in 1..=rings.min(2) {
        let Some(path) = layout.crossing() else { break };
        let route = rerouted(&path, &layout.layers[number - 1], &layout.laid);
        let met = layout.layers[0].iter().filter(|r| path.iter().any(|c| r.contains(c)));
        let close_up =
            met.flatten().chain(&path).copied().map(Rect::cell).reduce(Rect::hull)?.grown(1);
        let arrows = dominoes_of(&layout.layers[number - 1]);
        let caption = if number == 1 {
            let caption = "This augmenting path would gain a domino. But it goes through Q, which \
                           we want to leave alone.";
            steps.push(on_rect(close_up, caption, start.clone().with_path(&path, false)));
            steps.push(one_way(&layout, &route)?);
            "So cut the path at the two joins, where it first and last meets ring 1, and follow \
             the arrows round instead. It joins on white and leaves on black, at a domino's end, \
             so it still alternates, wherever the joins are."
        } else {
            "The next path would go across Q too. Ring 1 is spent, but nothing has touched ring 2, \
             so the path follows that."
        };
        let on_ring = |cell: &&Point| layout.layers[number - 1].iter().any(|r| r.contains(cell));
        let joins = [path.iter().find(on_ring), path.iter().rfind(on_ring)];
        let joins = joins.into_iter().flatten().copied().map(Rect::cell);
        let detour = layout.detour(&path, &route, arrows);
        steps.push(on_rect(close_up, caption, detour.with(Aid::Join, joins)));

        if number == 1 {
            layout.laid.flip(&route);
            let caption = "Flip it. A domino is gained, and nothing in Q has moved. But ring 1 no \
                           longer runs head to tail, so it is used up. One ring has paid for one path.";
            steps.push(on_rect(close_up, caption, layout.figure(&route).with_path(&route, true)));
        }
    }

    // With no path across Q, there was nothing to show.
    (steps.len() > 1).then_some(steps)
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
    let caption = "Look closely at ring 1. The path starts on black, so it enters every domino at \
                   the white end and leaves at the black, as the arrows show. Colours alternate \
                   round a ring, so all its arrows point the same way: it is a one-way loop.";
    Some(on_rect(close_up, caption, figure))
}

pub fn running_out(Case { shape, run }: Case) -> Option<Vec<Step>> {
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
    let spent = layout.figure(&[]);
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
        "With only {}, {} can go round Q, always following the arrows. That is not enough for all \
         the uncovered cells.",
        counted(rings, "ring"),
        counted(routes.len(), "path"),
    );
    let turned = "Flipping a path turns its arrows round. So the next search is \
                   stuck in the shaded part: in every lane past Q, the arrows now point back at it.";
    let left_over = "This path is left over, but the search never enters Q. So at this offset a \
                     domino is lost.";
    let raised = format!(
        "Raise the offset to {}. Q gives up one more ring, and the path goes round on it.",
        rings + 1
    );
    Some(vec![
        on(shape, too_few, start.with_new(Aid::Detour, routes.iter().flat_map(|r| steps_of(r)))),
        on(
            shape,
            turned,
            stuck.shaded(spent.clone()).with(Aid::Arrows, lanes).with_uncovered(&path[..1]),
        ),
        on(shape, left_over, spent.with_path(&path, false)),
        on(shape, raised, layout.detour(&path, &route, arrows)),
    ])
}
