//! Why the holes need channels (Lemma 6), and why the shortest ones (Lemma 10).

use super::search::Cells;
use super::walls::Walled;
use super::{Case, is_legible, on};
use crate::dominoes::paper::{Carving, Channel, Reduction, Run, legs};
use crate::geometry::components;
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::reduction::{with_core, with_rim};
use crate::steps::watch::sliding::with_flipped;
use crate::{Point, Rect, Shape};

pub fn need(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let Reduction { carving, offset, core, rest, .. } = &run.reduction;
    if !is_legible(shape) || !run.result.maximum {
        return None;
    }
    let closed = carving.even.inset(*offset as i64).ok()?;
    let walled = Walled::new(shape, &closed).filter(|_| !holes(&closed).is_empty())?;

    // The state of the real run just before it sends a path along a channel.
    let (cells, channels) = (Cells::of(rest), legs(&carving.channels).collect::<Vec<_>>());
    let is_in_the_wall = |&cell: &Point| closed.contains(cell);
    let index = (0..run.path_count()).find(|&i| run.path(i).iter().any(is_in_the_wall))?;
    let mut laid = Laid::of(&run.cover_after(index).packing);
    let mut paths = cells.searches(&laid).filter_map(|search| search.path());
    let path = paths.find(|path| path.iter().any(is_in_the_wall))?;
    drop(paths);

    let ground = with_core(Figure::of(shape), core);
    let finish = |figure: Figure, laid: &Laid| {
        let figure = figure.with(Role::Channel, channels.clone()).with_border(Role::Border, shape);
        figure.with_uncovered(&cells.uncovered(laid))
    };
    let before = finish(ground.clone().with(Aid::OtherDominoes, laid.dominoes()), &laid);
    laid.flip(&path);
    let after = finish(with_flipped(ground, Aid::OtherDominoes, &laid, &path), &laid);
    Some(vec![
        on(
            shape,
            "The plan is to shrink the shape to a core, Q, tile that, and search only the rest. \
             Try it with no channel. Q closes round a hole like a wall, and the search must treat \
             each side on its own.",
            walled.figure.clone(),
        ),
        on(
            shape,
            format!(
                "This path would gain a domino, but it has to go through the wall. So the method \
                 stops at {} and misses the best, {}.",
                counted(walled.dominoes, "domino"),
                grouped(run.result.dominoes),
            ),
            walled.with_path(),
        ),
        on(
            shape,
            "Q keeps away from a channel as it does from any edge, so the wall now has a gap. The \
             channel's cells are still part of the shape, and a path can get through.",
            before.with_path(&path, false),
        ),
        on(
            shape,
            format!(
                "Flip it, and the domino is saved. With channels the method finds all {}.",
                grouped(run.result.dominoes)
            ),
            after.with_path(&path, true),
        ),
    ])
}

pub fn shortness(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let Reduction { carving: Carving { even, channels, .. }, offset, .. } = &run.reduction;
    let floor = even.bounds().filter(|_| is_legible(shape) && channels.len() > 2)?.y0;
    let shafts = holes(even).into_iter().filter_map(|hole| {
        let Rect { x0, y0, .. } = hole.into_iter().min_by_key(|piece| piece.y0)?;
        let shaft = Shape::from_disjoint([Rect::new(x0, floor, x0 + 2, y0)]);
        let legs = shaft.difference(&shaft.difference(even).ok()?).ok()?.rects();
        Some(Channel { mouth: Rect::new(x0, floor - 2, x0 + 2, floor), legs })
    });
    let shafts: Vec<Channel> = shafts.collect();
    let hole_free = even.less(legs(&shafts)).ok()?;
    let careless = Carving { even: even.clone(), channels: shafts, hole_free };
    let wasteful = Run::new(shape, careless, *offset, usize::MAX, &mut |_| {}).ok()?;
    let sizes = [&wasteful, run].map(|run| run.graph.size());
    if 2 * sizes[0] < 3 * sizes[1] {
        return None;
    }

    let dug = |carving: &Carving| {
        let channels = Shape::from_rects(legs(&carving.channels)).unwrap_or_default();
        with_rim(shape, carving).with_new(Role::Channel, channels.rects())
    };
    let figure = |Run { reduction, graph, .. }: &Run| {
        let figure = with_core(dug(&reduction.carving), &reduction.core);
        figure.with(Aid::Searched, graph.rects.clone()).with_border(Role::Border, shape)
    };
    let [along, across] = short_cut(&wasteful.reduction.carving)?;
    let squares = |leg: Rect| counted(leg.area() / 4, "square");
    let cut = dug(&wasteful.reduction.carving).with_border(Role::Border, shape);
    let cut = cut.with(Aid::Needless, [along]).with_new(Role::Shorter, [across]);
    let above = Rect { y0: across.y1, ..across };
    Some(vec![
        on(
            shape,
            format!(
                "Any channels keep the answer right, but they cost time. Dig one straight down \
                 from each hole. Side by side they leave Q no room, and the graph to search, G*, \
                 has {}. The undotted strips are corridors, which a later step cuts out.",
                counted(sizes[0], "vertex"),
            ),
            figure(&wasteful),
        ),
        on(
            shape,
            format!(
                "Could shortest channels lie like that? This one runs beside its neighbour for {}, \
                 but cutting across takes only {}. Whenever two run together for longer than they \
                 are apart, there is such a short cut. So the shortest never do.",
                squares(along),
                grouped(across.area() / 4),
            ),
            cut.with_labels([(along, squares(along)), (above, squares(across))]),
        ),
        on(
            shape,
            format!(
                "Now always dig the shortest channel, and G* has only {}. With no bundles of \
                 channels, Q comes close to each. So all that lies outside Q stays thin.",
                counted(sizes[1], "vertex"),
            ),
            figure(run),
        ),
    ])
}

/// A stretch of an upright channel, and the far shorter way from its top to the next channel.
fn short_cut(Carving { channels, hole_free, .. }: &Carving) -> Option<[Rect; 2]> {
    let pairs = legs(channels).flat_map(|a| legs(channels).map(move |b| (a, b)));
    let cuts = pairs.map(|(a, b)| {
        let along = Rect { y0: a.y0.max(b.y0), y1: a.y1.min(b.y1), ..b };
        [along, Rect { x0: a.x1, x1: b.x0, y0: along.y1 - 2, y1: along.y1 }]
    });
    let saving = |[along, across]: &[Rect; 2]| along.height() - across.width();
    let is_open =
        |across: Rect| across.width() > 0 && across.cells().all(|c| hole_free.contains(c));
    cuts.filter(|cut| saving(cut) > 0 && is_open(cut[1])).max_by_key(saving)
}

/// The rectangles of each hole.
fn holes(region: &Shape) -> Vec<Vec<Rect>> {
    let outside = region.outside(2).unwrap_or_default();
    let mut pieces = components(&outside);
    pieces.retain(|piece| !piece.contains(&outside[0]));
    pieces
}
