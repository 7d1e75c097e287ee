//! Why G* has O(n³) vertices: they all lie in patches round the corners. This is Lemma 12.

use super::counting::corners;
use super::{on, on_rect, run_at, specimens};
use crate::dominoes::paper::{Run, paper_offset};
use crate::say;
use crate::scene::{Annotation, Figure, Motion, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;
use crate::words::Value;
use crate::{Point, Rect, Shape};

/// One shape at two offsets.
pub fn by_offset() -> Vec<Step> {
    let (shape, offset) = specimens::ell();
    let captions = [say!("why-patch"), say!("why-patch-doubled")];
    let mut motion = Motion::Appear;
    let step = |(offset, caption): (u64, String)| {
        let run = run_at(&shape, offset)?;
        let patches = patches(&shape, &run);
        let arrival = std::mem::replace(&mut motion, Motion::Slide(patches.clone()));
        let figure = graph_figure(&shape, &run, false)
            .with_moving(Annotation::Patch.into(), patches, arrival)
            .with(Annotation::Corner, corners(&shape));
        Some(on(&shape, caption, figure))
    };
    [offset, 2 * offset].into_iter().zip(captions).filter_map(step).collect()
}

/// Shapes with more and more corners, at the paper's offset, each as a stack of its patches. The
/// top one shows G* at the origin.
pub fn stacked() -> Option<Step> {
    const GAP: i64 = 12;
    let (mut figure, mut bounds) = (Figure::default(), Rect::new(0, 0, -GAP, 0));
    figure.table.push(vec![
        "n".into(),
        say!("table-papers-offset"),
        say!("table-patch"),
        say!("table-all"),
    ]);
    for n in [4, 8, 16] {
        let shape = specimens::staircase(n);
        let run = run_at(&shape, paper_offset(&shape))?;
        let side = 2 * run.reduction.offset as i64 + 2;
        let (card, left) = (Rect::new(0, 0, side, side), bounds.x1 + GAP);
        let blank = Figure::default().with(Role::Cells, [card]).with(Annotation::Patch, [card]);
        for depth in (0..n).rev() {
            figure = figure.with_inset(&blank, Point::new(left + 2 * depth, 2 * depth));
        }
        let vertices = Shape::from_disjoint(run.graph.rects.iter().copied()).within(card);
        let top = Figure::default()
            .with(Role::Core, run.reduction.core.within(card).rects())
            .with(Role::Vertices, vertices.rects())
            .with(Annotation::Corner, [Rect::new(0, 0, 0, 0)]);
        bounds = Rect::new(0, 0, left + side + 2 * n, side + 2 * n);
        let lid = Rect { x0: bounds.x1 - side - 2, y0: bounds.y1, ..bounds };
        figure = figure.with_inset(&top, Point::new(left, 0));
        figure = figure.with_labels([(lid, format!("n = {n}"))]);
        let offset = run.reduction.offset;
        let row = [Value::from(n), offset.into(), vertices.area().into(), run.graph.size().into()];
        figure.table.push(row.map(|count| count.to_string()).into());
    }
    let caption = say!("why-patch-stack");
    Some(on_rect(bounds.grown(8), caption, figure))
}

/// For each corner, the box round the vertices of G* that are nearest to it.
fn patches(shape: &Shape, run: &Run) -> Vec<Rect> {
    let corners: Vec<Rect> = corners(shape).collect();
    let mut patches = corners.clone();
    for cell in run.graph.rects.iter().flat_map(|rect| rect.cells()).map(Rect::cell) {
        let distance = |&i: &usize| corners[i].hull(cell).width() + corners[i].hull(cell).height();
        if let Some(nearest) = (0..corners.len()).min_by_key(distance) {
            patches[nearest] = patches[nearest].hull(cell);
        }
    }
    patches
}
