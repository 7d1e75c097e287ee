//! Why no path needs to cross Q, as in the paper's Figures 10 and 11.

use super::layers::{Ring, rerouted};
use super::layout::{Layout, dominoes_of, steps_of};
use super::search::{Cells, Search};
use super::{Argument, Case, is_legible, on, on_rect, run_at, specimens};
use crate::say;
use crate::scene::Annotation;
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
    let rings = start.clone().with_new(Annotation::Trail, loops);

    let outermost = &layout.layers[0];
    let route = rerouted(&path, outermost, &layout.laid);
    let met = outermost.iter().filter(|ring| path.iter().any(|cell| ring.contains(cell)));
    let close_up = met.flatten().chain(&path).copied().map(Rect::cell).reduce(Rect::hull)?.grown(1);
    let on_ring = |cell: &&Point| outermost.iter().any(|ring| ring.contains(cell));
    let joins = [path.iter().find(on_ring)?, path.iter().rfind(on_ring)?].map(|&c| Rect::cell(c));
    let detour = layout.detour(&path, &route, dominoes_of(outermost)).with(Annotation::Join, joins);
    let one_way = one_way(&layout, &route)?;
    layout.laid.flip(&route);

    Some(vec![
        on(shape, say!("why-ring-layers"), rings),
        on_rect(close_up, say!("why-ring-crossing"), start.with_path(&path, false)),
        one_way,
        on_rect(close_up, say!("why-ring-detour"), detour),
        on_rect(close_up, say!("why-ring-flip"), layout.figure(&route).with_path(&route, true)),
    ])
}

fn nothing_to_reroute(Case { shape, run }: Case) -> Option<String> {
    if run.reduction.core.is_empty() {
        return Some(say!("why-ring-thin"));
    }
    Layout::new(shape, &run.reduction)?.crossing().is_none().then_some(say!("why-ring-unneeded"))
}

/// The first ring close up, where a path joins it.
fn one_way(layout: &Layout, route: &[Point]) -> Option<Step> {
    let ring = layout.layers[0].concat();
    let join = route.iter().position(|cell| ring.contains(cell))?;
    let start = &route[..route.len().min(join + 6)];
    let close_up = start.iter().copied().map(Rect::cell).reduce(Rect::hull)?.grown(3);
    let coloured = ring.iter().chain(&start[..join]).copied().map(Rect::cell);
    let figure = layout.figure(&[]).with_new(Annotation::Trail, steps_of(start));
    let figure = figure
        .with_new(Annotation::Colour, coloured)
        .with_new(Annotation::Arrows, dominoes_of(&layout.layers[0]));
    let caption = say!("why-ring-arrows");
    Some(on_rect(close_up, caption, figure))
}

fn running_out(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let fewer = match run.result.maximum && is_legible(shape) {
        true => Some(run_at(shape, run.reduction.offset.checked_sub(1)?)?),
        false => None,
    };
    let reduction = &fewer.as_ref().unwrap_or(run).reduction;
    let mut layout = Layout::new(shape, reduction)?;
    let start = layout.figure(&[]).with(Annotation::Arrows, dominoes_of(&layout.layers.concat()));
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

    let too_few = say!("why-ring-too-few", rings, paths = routes.len());
    let turned = say!("why-ring-stuck");
    let raised = say!("why-ring-raised", offset = rings + 1);
    Some(vec![
        on(
            shape,
            too_few,
            start.with_new(Annotation::Detour, routes.iter().flat_map(|r| steps_of(r))),
        ),
        on(
            shape,
            turned,
            spent.with(Annotation::Arrows, lanes).with(Annotation::Shortcut, steps_of(&path)),
        ),
        on(shape, raised, layout.detour(&path, &route, arrows)),
    ])
}

fn ring_to_spare(Case { shape, run }: Case) -> Option<String> {
    run_at(shape, run.reduction.offset.checked_sub(1)?)?
        .result
        .maximum
        .then_some(say!("why-ring-to-spare"))
}
