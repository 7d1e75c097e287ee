//! Why the size of G* does not depend on the area.

use super::{Case, on, run_at};
use crate::dominoes::paper::Run;
use crate::geometry::sort_by_coordinate;
use crate::numbers::{compact, counted, grouped};
use crate::scene::{Figure, Fold};
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;
use crate::{Rect, Shape};
use std::ops::Range;

const MOST_VERTICES: usize = 2_000;
/// A clock in a browser is coarse, so a run is repeated for this long.
const MILLISECONDS_MEASURED: f64 = 4.0;
/// The best of this many rounds counts, since the first is slow to warm up.
const ROUNDS_MEASURED: usize = 5;

pub fn stretching(case @ Case { shape, run }: Case) -> Option<Vec<Step>> {
    let mut shapes = vec![stretched(case, 1_000)?, stretched(case, 1_000_000_000_000)?];
    let place = shapes.iter().filter(|other| other.area() < shape.area()).count();
    shapes.insert(place, shape.clone());
    shapes.dedup_by_key(|shape| shape.area());
    let (offset, size) = (run.reduction.offset, run.graph.size());
    let mut table = vec![["Cells", "Vertices", "Time"].map(String::from).to_vec()];
    let mut steps = Vec::new();
    // Stretching can change which channels are shortest, and then G* does change.
    let same = |shape| run_at(shape, offset).filter(|run| run.graph.size() == size);
    let runs: Vec<Run> = shapes.iter().map(same).collect::<Option<_>>()?;
    // The core is the larger saving, so it should be seen to grow.
    runs.first().filter(|first| {
        runs.iter().any(|run| run.reduction.core.area() > first.reduction.core.area())
    })?;
    let mut times = vec![f64::INFINITY; shapes.len()];
    for _ in 0..ROUNDS_MEASURED {
        for (best, shape) in times.iter_mut().zip(&shapes) {
            *best = best.min(milliseconds(|| drop(run_at(shape, offset))));
        }
    }
    for (index, ((shape, run), time)) in shapes.iter().zip(&runs).zip(times).enumerate() {
        let time =
            if time < 0.1 { "<\u{a0}0.1\u{a0}ms".to_owned() } else { format!("{time:.1}\u{a0}ms") };
        let (cells, vertices) =
            (format!("{} cells", roughly(shape.area())), counted(size, "vertex"));
        let caption = match index {
            0 => format!(
                "The method searches only the dots, which are the vertices of a graph, G*. Here \
                 {cells} come down to {vertices}, and the whole run took {time} just now."
            ),
            1 => format!(
                "Stretch the shape to {cells}. The bands stand for the stretches. Only the core, \
                 which is set aside, and the long edges, each for a straight row, grow. So G* has \
                 the same {vertices}, and the run took {time}."
            ),
            _ => format!(
                "Now it has {cells}, and still {vertices}. The run took {time}. The area changes \
                 only the coordinates of the corners."
            ),
        };
        table.push(vec![roughly(shape.area()), grouped(size), time]);
        let mut step = folded(shape, caption, graph_figure(shape, run, false), run)?;
        step.figure.table.clone_from(&table);
        steps.push(step);
    }
    Some(steps).filter(|steps| steps.len() > 1)
}

/// The shape with each run of rows or columns that holds no vertex of G* made about this long.
pub fn stretched(Case { shape, run }: Case, length: i64) -> Option<Shape> {
    let rects = Some(&run.graph.rects).filter(|_| run.graph.size() <= MOST_VERTICES)?;
    let across = gaps(rects.iter().map(|rect| [rect.x0, rect.x1]).collect());
    let up = gaps(rects.iter().map(|rect| [rect.y0, rect.y1]).collect());
    let moved = |at: i64, gaps: &[Range<i64>]| {
        let passed = gaps.iter().filter(|gap| gap.end <= at);
        at + passed.map(|gap| length - (gap.end - gap.start) / 2 * 2).sum::<i64>()
    };
    let rects = shape.rects().into_iter().map(|Rect { x0, y0, x1, y1 }| {
        Rect::new(moved(x0, &across), moved(y0, &up), moved(x1, &across), moved(y1, &up))
    });
    Shape::from_rects(rects).ok().filter(|stretched| stretched.area() != shape.area())
}

fn gaps(mut spans: Vec<[i64; 2]>) -> Vec<Range<i64>> {
    sort_by_coordinate(&mut spans, |&[start, _]| start);
    let (mut gaps, mut reached) = (Vec::new(), spans.first().map_or(0, |&[_, end]| end));
    for [start, end] in spans {
        gaps.extend((reached < start).then_some(reached..start));
        reached = reached.max(end);
    }
    gaps
}

/// A step with its long stretches folded, if that makes it legible.
fn folded(shape: &Shape, caption: String, figure: Figure, run: &Run) -> Option<Step> {
    let features = [shape.rects(), run.graph.rects.clone()].concat();
    let mut step = on(shape, caption, figure);
    let frame = step.figure.frame.as_mut()?;
    frame.fold = Fold::around(&features, 2);
    let seen = frame.fold.fold(frame.bounds);
    (seen.width().max(seen.height()) <= 3 * super::LEGIBLE).then_some(step)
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

/// The mean time of some work.
fn milliseconds(mut work: impl FnMut()) -> f64 {
    #[cfg(all(feature = "wasm", target_arch = "wasm32"))]
    let elapsed = {
        let start = js_sys::Date::now();
        move || js_sys::Date::now() - start
    };
    #[cfg(not(all(feature = "wasm", target_arch = "wasm32")))]
    let elapsed = {
        let start = std::time::Instant::now();
        move || start.elapsed().as_secs_f64() * 1000.0
    };
    // A page's tests may have stopped the clock.
    let runs = (1..=1000).inspect(|_| work()).find(|_| elapsed() >= MILLISECONDS_MEASURED);
    elapsed() / f64::from(runs.unwrap_or(1000))
}
