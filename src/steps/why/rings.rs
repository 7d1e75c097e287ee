//! Why no path needs to cross Q, as in the paper's Figures 10 and 11.

use super::counting::enough_rings;
use super::layers::{Ring, peel, rerouted};
use super::search::{Cells, Search};
use super::{Case, is_legible, on, on_rect, run_at};
use crate::dominoes::paper::Reduction;
use crate::numbers::counted;
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::{reduction::with_core, sliding::with_slides};
use crate::{Point, Rect, Shape};

/// The construction as it stands.
struct Layout<'a> {
    shape: &'a Shape,
    cells: Cells,
    core: Shape,
    /// The layers round Q.
    layers: Vec<Vec<Ring>>,
    /// Q's own first layer, tiled likewise in case it is needed.
    spare: Vec<Ring>,
    laid: Laid,
}

pub fn rerouting(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let mut layout = Layout::new(shape, &run.reduction)?;
    let (start, rings) = (layout.figure(&[]), layout.layers.len());
    let counting = enough_rings(shape, &run.reduction.carving, &layout.laid)?;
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
        let met = layout.layers[number - 1].iter().filter(|r| path.iter().any(|c| r.contains(c)));
        let close_up =
            met.flatten().chain(&path).copied().map(Rect::cell).reduce(Rect::hull)?.grown(1);
        let arrows = dominoes_of(&layout.layers[number - 1]);
        let caption = if number == 1 {
            let caption = "This augmenting path would gain a domino. But it goes through Q, which \
                           we want to leave alone.";
            steps.push(on_rect(close_up, caption, start.clone().with_path(&path, false)));
            let caption = "Give each domino an arrow, from its white cell to its black one. A path \
                           from a black cell meets every domino at the white end, so it just \
                           follows arrows. Colours alternate round a ring, so all its arrows point \
                           the same way: it is a one-way loop.";
            let cells = layout.layers[0].iter().flatten().copied().map(Rect::cell);
            let coloured = start.clone().with_new(Aid::Colour, cells);
            steps.push(on_rect(close_up, caption, coloured.with_new(Aid::Arrows, arrows.clone())));
            "So cut the path at the two joins, where it first and last meets ring 1, and follow \
             the arrows round instead. A loop leads from any of its cells to any other, so this \
             works wherever the joins are."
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
    (steps.len() > 1).then(|| steps.into_iter().chain(counting).collect())
}

pub fn running_out(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let fewer = match run.result.maximum && is_legible(shape) {
        true => Some(run_at(shape, run.reduction.offset.checked_sub(1)?)?),
        false => None,
    };
    let reduction = &fewer.as_ref().unwrap_or(run).reduction;
    let mut layout = Layout::new(shape, reduction)?;
    let start = layout.figure(&[]).with(Aid::Arrows, dominoes_of(&layout.layers.concat()));
    let (rings, mut routes) = (layout.layers.len(), Vec::new());
    for layer in &layout.layers {
        let route = rerouted(&layout.cells.path(&layout.laid)?, layer, &layout.laid);
        layout.laid.flip(&route);
        routes.push(route);
    }
    // A used ring may still have room, and the real search would find it.
    let rest = Cells::of(&reduction.rest);
    while let Some(route) = rest.path(&layout.laid) {
        layout.laid.flip(&route);
        routes.push(route);
    }
    let path = layout.cells.path(&layout.laid)?;
    let stuck = Search::new(&rest, &layout.laid, vec![path[0]]);
    let spent = layout.figure(&[]);
    let lanes: Vec<Rect> =
        layout.laid.dominoes().filter(|d| rest.contains(d.lower_left())).collect();
    let route = rerouted(&path, &layout.spare, &layout.laid);
    let arrows = dominoes_of(&layout.spare);
    layout.layers.push(std::mem::take(&mut layout.spare));
    layout.core = layout.core.inset(1).ok()?;

    let too_few = format!(
        "What if there are too few rings? With {}, {} can go round Q, always \
         following the arrows. That is not enough for all the uncovered cells.",
        counted(rings, "ring"),
        counted(routes.len(), "path"),
    );
    let one_way = "Flip those, which turns their arrows round, and search again. Now no arrows \
                   lead past Q, so the search is stuck in the shaded part.";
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
            one_way,
            stuck.shaded(spent.clone()).with(Aid::Arrows, lanes).with_uncovered(&path[..1]),
        ),
        on(shape, left_over, spent.with_path(&path, false)),
        on(shape, raised, layout.detour(&path, &route, arrows)),
    ])
}

impl<'a> Layout<'a> {
    fn new(shape: &'a Shape, Reduction { carving, offset, core, .. }: &Reduction) -> Option<Self> {
        if !is_legible(shape) || core.is_empty() || *offset == 0 {
            return None;
        }
        let (mut layers, laid) = peel(shape, &carving.hole_free, *offset as i64 + 1)?;
        let (cells, spare) = (Cells::of(shape), layers.pop()?);
        Some(Self { shape, cells, core: core.clone(), layers, spare, laid })
    }

    /// The shortest path from some uncovered cell, if it enters Q.
    fn crossing(&self) -> Option<Vec<Point>> {
        let mut paths = self.cells.searches(&self.laid).filter_map(|search| search.path());
        paths.find(|path| path.iter().any(|&cell| self.core.contains(cell)))
    }

    /// The rings that are still whole are in colour. The dominoes of `flipped` slide into place.
    fn figure(&self, flipped: &[Point]) -> Figure {
        let (mut figure, mut others) = (Figure::of(self.shape), self.laid.clone());
        for (index, layer) in self.layers.iter().enumerate() {
            let is_laid = |pair: &[Point]| self.laid.other_half(pair[0]) == Some(pair[1]);
            let whole = layer.iter().filter(|ring| ring.chunks(2).all(is_laid));
            let dominoes = dominoes_of(whole);
            dominoes.iter().for_each(|domino| others.lift(domino.lower_left()));
            figure = figure.with(Aid::Ring { is_odd: index % 2 == 0 }, dominoes);
        }
        let figure = with_slides(figure, Aid::OtherDominoes, others.dominoes().collect(), flipped);
        let figure = with_core(figure, &self.core).with_border(Role::Border, self.shape);
        figure.with_uncovered(&self.cells.uncovered(&self.laid))
    }

    fn detour(&self, path: &[Point], route: &[Point], arrows: Vec<Rect>) -> Figure {
        let kept: Vec<Rect> = steps_of(route).collect();
        let dropped = steps_of(path).filter(|step| !kept.contains(step));
        let ground = self.figure(&[]).with(Aid::Arrows, arrows);
        ground.with(Aid::Shortcut, dropped).with_path(route, false)
    }
}

fn dominoes_of<'a>(rings: impl IntoIterator<Item = &'a Ring>) -> Vec<Rect> {
    rings.into_iter().flat_map(|ring| steps_of(ring).step_by(2)).collect()
}

fn steps_of(path: &[Point]) -> impl Iterator<Item = Rect> {
    path.windows(2).map(|ends| Rect::spanning(ends[0], ends[1]))
}
