//! Shapes for dominoes. Each function draws once, and gives the shape only if it is a good one.

use super::cells::Cells;
use super::plan::{Plan, Style};
use super::random::Random;
use crate::dominoes::paper::{Carving, MAX_VERTICES, Run};
use crate::geometry::components;
use crate::{Rect, Shape};

/// A small board on which laying row by row gets stuck, whichever way the dominoes point.
pub fn board(random: &mut Random) -> Option<Shape> {
    let style = Style { frame: (11, 10), rooms: 3..=3, sides: 4..=5, ..ADJOINING };
    let mut plan = Plan::new(random, &style)?;
    (0..2).for_each(|_| plan.cut_corner(random, 2));
    plan.cut_notch(random);
    plan.cut_hole(random, 1, 1);
    let shape = plan.finish().filter(|shape| (44..=56).contains(&shape.area()))?;

    let cells = Cells::of(&shape)?;
    let least = cells.clone().filled_best().uncovered();
    let is_stuck = |standing| cells.clone().filled_carelessly(standing).uncovered() > least;
    (least <= 2 && is_stuck(false) && is_stuck(true)).then_some(shape)
}

/// At least three holes, of which just one is nearest to the outside, two squares away or more.
pub fn channel(random: &mut Random) -> Option<Shape> {
    let style = Style { frame: (30, 24), rooms: 1..=1, sides: 24..=30, ..ADJOINING };
    let mut plan = Plan::new(random, &style)?;
    plan.rooms[0].y1 = random.within(21..=24);
    (0..3).for_each(|_| plan.cut_corner(random, 7));
    (0..2).for_each(|_| plan.cut_notch(random));
    (0..3).for_each(|_| plan.cut_hole(random, 3, 5));
    let shape = plan.finish()?;

    let even = Carving::new(&shape, &mut |_| {}).ok()?.even;
    let gaps = components(&even.outside(2).ok()?);
    let (outside, holes) = gaps.split_first()?;
    let lengths: Vec<_> = holes.iter().filter_map(|hole| squares_between(outside, hole)).collect();
    let least = *lengths.iter().min()?;
    let nearest = lengths.iter().filter(|&&length| length == least).count();
    (holes.len() == 3 && least >= 2 && nearest == 1).then_some(shape)
}

/// The run's first packing has augmenting paths, and none is very short or nearly straight.
pub fn path(random: &mut Random) -> Option<Shape> {
    let style = Style { frame: (15, 12), rooms: 3..=3, sides: 5..=7, ..ADJOINING };
    let mut plan = Plan::new(random, &style)?;
    plan.cut_corner(random, 2);
    plan.cut_hole(random, 2, 1);
    let shape = plan.finish().filter(has_odd_columns_of_both_colours)?;

    let run = automatic_run(&shape)?;
    let mut first = run.cover_after(0);
    first.packing.horizontal.extend(run.reduction.core.rects());
    let (length, bends) = Cells::of(&shape)?.with(&first.packing).easiest_path()?;
    ((10..=18).contains(&length) && (3..=6).contains(&bends)).then_some(shape)
}

/// The colours balance, yet two cells stay uncovered. Z is a good part of the shape in either colour.
pub fn region(random: &mut Random) -> Option<Shape> {
    let style =
        Style { frame: (15, 12), rooms: 3..=3, sides: 4..=6, unit: 1, gap: 1..=2, door: 1..=2 };
    let mut plan = Plan::new(random, &style)?;
    (0..3).for_each(|_| plan.cut_corner(random, 1));
    plan.cut_notch(random);
    let shape = plan.finish().filter(|shape| shape.black_surplus() == 0)?;

    let best = Cells::of(&shape)?.filled_best();
    (best.uncovered() == 2 && best.reach(true).min(best.reach(false)) >= 12).then_some(shape)
}

/// Each stage has something to show: a rim, a channel, a core, a pipe to shorten, a few paths, and
/// cells that stay uncovered.
pub fn run(random: &mut Random) -> Option<Shape> {
    let style =
        Style { frame: (38, 24), rooms: 2..=3, sides: 9..=18, unit: 1, gap: 3..=10, door: 1..=3 };
    let mut plan = Plan::new(random, &style)?;
    (0..3).for_each(|_| plan.cut_corner(random, 4));
    (0..2).for_each(|_| plan.cut_hole(random, 2, 3));
    plan.cut_notch(random);
    let is_promising = |shape: &Shape| shape.area() >= 380 && shape.black_surplus().abs() <= 2;
    let shape = plan.finish().filter(is_promising)?;

    let run = automatic_run(&shape)?;
    let carving = &run.reduction.carving;
    let is_full = carving.even != shape
        && !carving.channels.is_empty()
        && run.reduction.core.area() >= 40
        && !run.graph.contracted.is_empty()
        && (2..=6).contains(&run.path_count())
        && (1..=2).contains(&run.result.uncovered.len());
    is_full.then_some(shape)
}

/// Rooms that share walls.
const ADJOINING: Style =
    Style { frame: (0, 0), rooms: 0..=0, sides: 0..=0, unit: 1, gap: 0..=0, door: 2..=3 };

/// The run that a figure shows by default, if that is at the smallest offset. Links name its
/// steps by number, so it never changes.
fn automatic_run(shape: &Shape) -> Option<Run> {
    let carving = Carving::new(shape, &mut |_| {}).ok()?;
    Run::new(shape, carving, 2, MAX_VERTICES, &mut |_| {}).ok().filter(|run| run.result.maximum)
}

/// The first packing leaves a cell of each such column bare. This spares most hopeless runs.
fn has_odd_columns_of_both_colours(shape: &Shape) -> bool {
    let odd: Vec<_> = shape.columns().into_iter().filter(|rect| rect.area() % 2 == 1).collect();
    let black = odd.iter().filter(|rect| rect.lower_left().is_black()).count();
    0 < black && black < odd.len() && odd.len() <= 3
}

/// The fewest 2 × 2 squares that join two gaps of the even part.
fn squares_between(one: &[Rect], other: &[Rect]) -> Option<i64> {
    let between = |a: Rect, b: Rect| {
        let from = a.nearest_cell(b.lower_left());
        let to = b.nearest_cell(from);
        ((from.x >> 1) - (to.x >> 1)).abs() + ((from.y >> 1) - (to.y >> 1)).abs() - 1
    };
    one.iter().flat_map(|&a| other.iter().map(move |&b| between(a, b))).min()
}
