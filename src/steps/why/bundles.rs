//! Why the channels are the shortest ones: others can lie in a wide bundle. This is Lemma 10.

use super::{on_rect, run_at, specimens};
use crate::dominoes::paper::{Carving, Channel, Run, legs};
use crate::say;
use crate::scene::{Figure, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::graph_figure;
use crate::{Rect, Shape};

const OFFSET: u64 = 1;

/// The same holes, first with a channel each to the left wall, and then with the shortest.
pub fn comparison() -> Vec<Step> {
    let (shape, holes) = specimens::column_of_holes();
    let (Some(bundled), Some(shortest)) = (dug_leftward(&shape, &holes), run_at(&shape, OFFSET))
    else {
        return Vec::new();
    };
    let close_up = legs(&bundled.reduction.carving.channels).fold(holes[0], Rect::hull).grown(5);
    vec![
        on_rect(
            close_up,
            say!("why-bundle", offset = OFFSET, vertices = bundled.graph.size()),
            with_channels(&shape, &bundled),
        ),
        on_rect(
            close_up,
            say!("why-bundle-shortest", offset = OFFSET, vertices = shortest.graph.size()),
            with_channels(&shape, &shortest),
        ),
    ]
}

/// The run on a shape of whole squares whose left wall is at x = 0.
fn dug_leftward(shape: &Shape, holes: &[Rect]) -> Option<Run> {
    let channel = |&hole: &Rect| Channel {
        mouth: Rect { x0: -2, x1: 0, ..hole },
        legs: vec![Rect { x0: 0, x1: hole.x0, ..hole }],
    };
    let channels: Vec<Channel> = holes.iter().map(channel).collect();
    let carving =
        Carving { even: shape.clone(), hole_free: shape.without(legs(&channels)), channels };
    Run::new(shape, carving, OFFSET, usize::MAX, &mut |_| {}).ok()
}

fn with_channels(shape: &Shape, run: &Run) -> Figure {
    graph_figure(shape, run, false).with(Role::Channel, legs(&run.reduction.carving.channels))
}
