//! Why the size of G* does not depend on the area.

use super::{Argument, Case, LEGIBLE, folded, is_legible, on, run_at, specimens};
use crate::Shape;
use crate::dominoes::paper::Run;
use crate::geometry::{largest_stretch, stretched};
use crate::say;
use crate::scene::Fold;
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;
use crate::words::{Value, rough};

pub const STRETCHING: Argument =
    Argument { steps: stretching, harmless: |_| None, specimen: specimens::ell };

/// The longest side of a shape whose pipes can still be made out with no fold.
const TRUE_TO_SCALE: i64 = 6 * LEGIBLE;

fn stretching(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let at = |factor: u64| {
        let shape = stretched(shape, factor, 2).ok()?;
        run_at(&shape, run.reduction.offset).map(|run| (shape, run))
    };
    let largest = is_legible(shape).then(|| at(largest_stretch(shape)))??;
    // G* grows until every pipe has a middle, and while the shortest channels still change.
    let is_settled = |(shape, run): &(Shape, Run)| {
        run.graph.size() == largest.1.graph.size()
            && !run.reduction.core.is_empty()
            && shape.area() < largest.0.area()
    };
    let settled = [5, 100, 10_000].into_iter().filter_map(at).find(is_settled)?;

    let mut table = vec![vec![say!("table-cells"), say!("table-vertices")]];
    let cases = [(shape, run), (&settled.0, &settled.1), (&largest.0, &largest.1)];
    let step = |(index, (shape, run)): (usize, (&Shape, &Run))| {
        let (area, vertices) = (rough(shape.area()), run.graph.size());
        let offset = run.reduction.offset;
        let caption = match index {
            0 => say!("why-size-graph", area = area.clone(), offset, vertices),
            1 => say!("why-size-stretched", area = area.clone(), offset, vertices),
            _ => say!("why-size-huge", area = area.clone(), offset, vertices),
        };
        table.push(vec![area.to_string(), Value::from(vertices).to_string()]);
        let mut figure = graph_figure(shape, run, false);
        figure.table.clone_from(&table);
        Some(folded(on(shape, caption, figure), fold(shape, run)?))
    };
    cases.into_iter().enumerate().map(step).collect()
}

/// The fold that makes a graph legible, if one does.
fn fold(shape: &Shape, run: &Run) -> Option<Fold> {
    let bounds = shape.bounds()?;
    let features = [shape.rects(), run.graph.rects.clone()].concat();
    [Fold::default(), Fold::around(&features, 2)].into_iter().find(|fold| {
        let seen = fold.fold(bounds);
        seen.width().max(seen.height()) <= TRUE_TO_SCALE
    })
}
