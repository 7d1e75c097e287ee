//! Why the size of G* does not depend on the area.

use super::{Argument, Case, LEGIBLE, folded, is_legible, on, run_at, specimens};
use crate::Shape;
use crate::dominoes::paper::Run;
use crate::geometry::{largest_stretch, stretched};
use crate::numbers::{compact, counted, grouped};
use crate::scene::Fold;
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;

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

    let mut table = vec![["Cells", "Vertices"].map(String::from).to_vec()];
    let cases = [(shape, run), (&settled.0, &settled.1), (&largest.0, &largest.1)];
    let step = |(index, (shape, run)): (usize, (&Shape, &Run))| {
        let (cells, vertices) = (roughly(shape.area()), counted(run.graph.size(), "vertex"));
        let caption = match index {
            0 => format!(
                "The method searches only the dots, which are the vertices of a graph, G*. Here it \
                 has {vertices}, for an area of {cells}."
            ),
            1 => format!(
                "Stretch the shape to an area of {cells}. The core is set aside, and each straight \
                 row is one long edge. That leaves {vertices}, all near the corners."
            ),
            _ => format!(
                "Now the area is {cells}, and the bands stand for the long stretches. Only the \
                 core and the long edges have grown, so G* still has {vertices}."
            ),
        };
        table.push(vec![cells, grouped(run.graph.size())]);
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

/// A count in full if it is short, and otherwise to two figures.
fn roughly(count: u128) -> String {
    match (count + count / 100).checked_ilog10() {
        Some(exponent @ 9..) => {
            let leading = count as f64 / 10_f64.powi(exponent as i32);
            format!("{leading:.1}·{}", compact(10_u128.pow(exponent)))
        }
        _ => grouped(count),
    }
}
