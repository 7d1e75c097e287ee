//! Shapes for squares. Each function draws once, and gives the shape only if it is a good one.

use super::plan::{Plan, Style};
use super::random::Random;
use crate::{Rect, Shape, tile};

/// Larger squares get a shape for this side, enlarged, so that each misfit is big enough to see.
const LARGEST_DRAWN: i64 = 3;

/// A shape that can be tiled, though not by squares of one grid.
pub fn tiling(random: &mut Random, side: i64) -> Option<Shape> {
    enlarged(&tileable_plan(random, side.min(LARGEST_DRAWN))?.finish().filter(has_no_slit)?, side)
}

/// The sweep stops well inside the shape, after passing an edge that is off the first grid.
pub fn stop(random: &mut Random, side: i64) -> Option<Shape> {
    let unit = side.min(LARGEST_DRAWN);
    let mut plan = tileable_plan(random, unit)?;
    let slip = random.within(1..=unit - 1);
    match random.within(0..=2) {
        0 => plan.cuts[0] = plan.cuts[0].shifted(slip, 0),
        1 => plan.cuts[0] = plan.cuts[0].shifted(0, slip),
        _ => {
            let room = random.one_of(&plan.rooms);
            plan.cuts.push(Rect { x0: room.x1 - slip, ..room });
        }
    }
    let shape = plan.finish().filter(has_no_slit)?;

    let stop = tile(&shape, unit.cast_unsigned()).ok()?.reason?.x;
    let mut lines: Vec<_> = shape.edges().iter().map(|edge| edge.x).collect();
    lines.dedup();
    let passed = lines.partition_point(|&x| x < stop);
    let has_decoy = lines[..passed].iter().any(|x| (x - lines[0]) % unit != 0);
    (has_decoy && passed >= 4 && lines.len() - passed >= 3).then(|| enlarged(&shape, side))?
}

/// Rooms of whole squares, slid along each other, with some of their squares cut out.
fn tileable_plan(random: &mut Random, unit: i64) -> Option<Plan> {
    let frame = (12 + 5 * unit, 8 + 4 * unit);
    let style =
        Style { frame, rooms: 4..=5, sides: 2..=7 - unit, unit, gap: 0..=0, door: unit..=unit };
    let mut plan = Plan::new(random, &style)?;
    for _ in 0..2 {
        let room = random.one_of(&plan.rooms);
        let x = room.x0 + unit * random.within(0..=room.width() / unit - 1);
        let y = room.y0 + unit * random.within(0..=room.height() / unit - 1);
        plan.cuts.push(Rect::new(x, y, x + unit, y + unit));
    }
    let is_off_grid = |at: fn(&Rect) -> i64| plan.rooms.iter().any(|room| at(room) % unit != 0);
    (unit == 1 || is_off_grid(|room| room.x0) && is_off_grid(|room| room.y0)).then_some(plan)
}

/// A gap of one cell between two walls looks like an accident.
fn has_no_slit(shape: &Shape) -> bool {
    let is_wide = |shape: &Shape| {
        shape.outside(2).is_ok_and(|columns| columns.iter().all(|gap| gap.height() > 1))
    };
    is_wide(shape) && is_wide(&shape.transposed())
}

/// Lengths that were whole squares stay so, and no other becomes one.
fn enlarged(shape: &Shape, side: i64) -> Option<Shape> {
    let scale = |coordinate| coordinate * side / side.min(LARGEST_DRAWN);
    Shape::from_rects(shape.rects().into_iter().map(|r| <[i64; 4]>::from(r).map(scale).into())).ok()
}
