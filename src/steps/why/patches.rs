//! Why G* has O(n³) vertices: they all lie in patches round the corners. This is Lemma 12.

use super::counting::corners;
use super::size::stretched;
use super::{Case, on_rect, run_at, specimens};
use crate::dominoes::paper::{Run, legs, paper_offset};
use crate::numbers::grouped;
use crate::scene::{Aid, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;
use crate::{Point, Rect, Shape};

/// The patches of more corners than this hide each other.
const MOST_PATCHES: usize = 12;
/// Pipes whose middles are this long at offset 2 still have some at offset 4.
const ROOM_FOR_PATCHES: i64 = 16;

/// One shape at two offsets.
pub fn by_offset(case @ Case { run, .. }: Case) -> Option<Vec<Step>> {
    let is_plain =
        case.shape.corners() <= MOST_PATCHES && run.reduction.carving.channels.is_empty();
    let is_seen = |shape: &Shape| shape.bounds().is_some_and(|b| b.width().max(b.height()) <= 100);
    let shape = &stretched(case, ROOM_FOR_PATCHES).filter(|shape| is_plain && is_seen(shape))?;
    let n = shape.corners();
    let runs = [run_at(shape, 2)?, run_at(shape, 4)?];
    compared(&runs.each_ref().map(|run| Case { shape, run }), |index, _| match index {
        0 => format!(
            "Far from every corner there is only core or straight pipe, and both are gone from G*. \
             So each vertex lies in a patch round one of the n corners. Here n is {n}."
        ),
        _ => "Double the offset. The pipes get twice as wide, so the ends that are kept get about \
              twice as long. Each patch is nearly twice as wide, and nearly twice as high."
            .to_owned(),
    })
}

/// A hole and its channel, close up.
pub fn with_hole() -> Option<Vec<Step>> {
    let shape = &specimens::hall_with_hole();
    let case = Case { shape, run: &run_at(shape, 2)? };
    let caption = "Now a hole, close up. Its corners get patches like any others. Its channel is \
                   one more pipe, a wider one, and adds corners and patches only at its ends.";
    let figure = with_patches(case, patches(case), Motion::Still);
    Some(vec![on_rect(Rect::new(-2, 18, 54, 54), caption, figure)])
}

/// Shapes with more and more corners, each at the paper's offset.
pub fn by_corners() -> Option<Vec<Step>> {
    let shapes = [4, 8, 16].map(specimens::staircase);
    let runs: Vec<Run> =
        shapes.iter().map(|shape| run_at(shape, paper_offset(shape))).collect::<Option<_>>()?;
    let cases: Vec<Case> =
        shapes.iter().zip(&runs).map(|(shape, run)| Case { shape, run }).collect();
    let steps = compared(&cases[..2], |index, growth| match index {
        0 => "Put the two together: a patch grows with the offset, and the offset with n. At the \
              paper's offset, 3n/2, these 4 corners have 4 small patches."
            .to_owned(),
        _ => format!(
            "Double the corners, and so the offset. There are twice as many patches, each about \
             twice as wide and twice as high. G* has {growth:.1} times as many vertices: nearly \
             2 × 2 × 2."
        ),
    })?;
    Some(steps.into_iter().chain([stacked(&cases)]).collect())
}

/// For each shape a stack of patches, one to a corner. The top one shows G* at the origin.
fn stacked(cases: &[Case]) -> Step {
    const GAP: i64 = 12;
    let (mut figure, mut bounds) = (Figure::default(), Rect::new(0, 0, -GAP, 0));
    figure.table.push(["n", "Vertices in a patch", "In all"].map(String::from).to_vec());
    for Case { shape, run } in cases {
        let (n, side) = (shape.corners() as i64, 2 * run.reduction.offset as i64 + 2);
        let (card, left) = (Rect::new(0, 0, side, side), bounds.x1 + GAP);
        let blank = Figure::default().with(Role::Cells, [card]).with(Aid::Patch, [card]);
        for depth in (0..n).rev() {
            figure = figure.with_inset(&blank, Point::new(left + 2 * depth, 2 * depth));
        }
        let vertices = Shape::from_disjoint(run.graph.rects.iter().copied()).within(card);
        let top = Figure::default()
            .with(Role::Core, run.reduction.core.within(card).rects())
            .with(Role::Vertices, vertices.rects())
            .with(Aid::Corner, [Rect::new(0, 0, 0, 0)]);
        bounds = Rect::new(0, 0, left + side + 2 * n, side + 2 * n);
        let lid = Rect { x0: bounds.x1 - side - 2, y0: bounds.y1, ..bounds };
        figure = figure.with_inset(&top, Point::new(left, 0));
        figure = figure.with_labels([(lid, format!("n = {n}"))]);
        figure.table.push(vec![
            grouped(shape.corners()),
            grouped(vertices.area()),
            grouped(run.graph.size()),
        ]);
    }
    let caption = "Cut out the patches, one for each corner, and stack them. Their width, their \
                   height and their number all double when n does. The stack grows like a cube, so \
                   G* has O(n³) vertices.";
    on_rect(bounds.grown(8), caption, figure)
}

/// A step for each case, all in one frame. A caption is told how much G* has grown.
fn compared(cases: &[Case], caption: impl Fn(usize, f64) -> String) -> Option<Vec<Step>> {
    let bounds = cases.first()?.shape.bounds()?;
    let all: Vec<Vec<Rect>> = cases.iter().copied().map(patches).collect();
    let mut table = vec![["n", "Offset", "Patch", "Vertices"].map(String::from).to_vec()];
    let step = |(index, case @ Case { shape, run }): (usize, Case)| {
        let (size, before) = (run.graph.size(), index.saturating_sub(1));
        let Rect { x0, y0, x1, y1 } = all[index].iter().max_by_key(|patch| patch.area())?;
        let largest = format!("{}\u{a0}×\u{a0}{}", x1 - x0, y1 - y0);
        let offset = grouped(run.reduction.offset);
        table.push(vec![grouped(shape.corners()), offset, largest, grouped(size)]);
        let mut figure = with_patches(case, all[index].clone(), Motion::Slide(all[before].clone()));
        figure.table.clone_from(&table);
        let growth = size as f64 / cases[before].run.graph.size() as f64;
        Some(on_rect(bounds.grown(bounds.height() / 12), caption(index, growth), figure))
    };
    cases.iter().copied().enumerate().map(step).collect()
}

/// The corners of the shape, and those that its channels add.
fn anchors(Case { shape, run }: Case) -> Vec<Rect> {
    corners(&shape.without(legs(&run.reduction.carving.channels))).collect()
}

/// For each corner, the box round the vertices of G* that are nearest to it.
fn patches(case: Case) -> Vec<Rect> {
    let corners = anchors(case);
    let mut patches = corners.clone();
    for cell in case.run.graph.rects.iter().flat_map(|rect| rect.cells()).map(Rect::cell) {
        let distance = |&i: &usize| corners[i].hull(cell).width() + corners[i].hull(cell).height();
        if let Some(nearest) = (0..corners.len()).min_by_key(distance) {
            patches[nearest] = patches[nearest].hull(cell);
        }
    }
    patches
}

fn with_patches(case @ Case { shape, run }: Case, patches: Vec<Rect>, motion: Motion) -> Figure {
    graph_figure(shape, run, false)
        .with(Role::Channel, legs(&run.reduction.carving.channels))
        .with_moving(Aid::Patch.into(), patches, motion)
        .with(Aid::Corner, anchors(case))
}
