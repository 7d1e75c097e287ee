//! A picture in words: what is said of each cell is what the solver's result has there.

mod common;

use common::*;
use polypack::scene::{Figure, Role};
use polypack::speech::{Picture, Side, Target, as_text};
use polypack::steps::attempts::{Task, Work};
use polypack::steps::{Offset, Outcome, Problem, Stage, Walkthrough};
use polypack::{Point, Rect, Shape};
use std::collections::BTreeMap;

fn walk(shape: Shape) -> Walkthrough {
    Walkthrough::new(shape, Problem::Dominoes(Offset::Auto), &mut |_| {}).unwrap()
}

fn figure(run: &Walkthrough, stage: Stage) -> Figure {
    run.step(stage, usize::MAX).unwrap().figure
}

/// The way that each covered cell's domino goes, by laying the result's blocks out.
fn halves(run: &Walkthrough) -> BTreeMap<Cell, &'static str> {
    let Outcome::Packing(result) = run.outcome() else { panic!("dominoes") };
    let mut halves = BTreeMap::new();
    for (blocks, (dx, dy), ways) in [
        (&result.packing.horizontal, (1, 0), ["right", "left"]),
        (&result.packing.vertical, (0, 1), ["up", "down"]),
    ] {
        for (x, y) in blocks.iter().flat_map(|&block| cells_in(block)) {
            if !halves.contains_key(&(x, y)) {
                halves.extend([((x, y), ways[0]), ((x + dx, y + dy), ways[1])]);
            }
        }
    }
    halves
}

#[test]
fn the_cursor_says_what_is_on_each_cell() {
    for seed in 0..40 {
        let cells = random_cells(seed, 12);
        let run = walk(shape_of(&cells));
        let (packing, offset) = (figure(&run, Stage::Packing), figure(&run, Stage::Offset));
        let (halves, core) = (halves(&run), cells_of(offset.layer(Role::Core)));
        for (x, y) in cells_in(Rect::new(-8, -8, 20, 20)) {
            let cursor = Rect::cell(Point::new(x, y));
            let said = Picture::of(&packing).describe(cursor);
            let colour = if (x + y) % 2 == 0 { "Black" } else { "White" };
            let expected = match (cells.contains(&(x, y)), halves.get(&(x, y))) {
                (false, _) => "Outside".into(),
                (_, None) => format!("{colour}, Uncovered cell"),
                (_, Some(way @ &("left" | "right"))) => {
                    format!("{colour}, Lying domino going {way}")
                }
                (_, Some(way)) => format!("{colour}, Standing domino going {way}"),
            };
            assert_eq!(said, format!("{expected}. x {x}, y {y}."), "seed {seed}");
            let said = Picture::of(&offset).describe(cursor);
            assert_eq!(said.contains("Core Q"), core.contains(&(x, y)));
        }
    }
}

#[test]
fn the_text_is_the_packing_cell_by_cell() {
    for seed in 0..40 {
        let cells = random_cells(seed, 12);
        let run = walk(shape_of(&cells));
        let Some(bounds) = run.shape().bounds() else { continue };
        let halves = halves(&run);
        let symbol = |cell| match halves.get(&cell) {
            Some(&"right") => '<',
            Some(&"left") => '>',
            Some(&"down") => '^',
            Some(_) => 'v',
            None if cells.contains(&cell) => 'o',
            None => '.',
        };
        let row = |y| {
            format!("{} {y}\n", String::from_iter((bounds.x0..bounds.x1).map(|x| symbol((x, y)))))
        };
        let grid: String = (bounds.y0..bounds.y1).rev().map(row).collect();
        let text = as_text(&Picture::of(&figure(&run, Stage::Packing)), "").unwrap();
        assert!(text.ends_with(&grid), "seed {seed}: {text}");
    }
}

#[test]
fn a_huge_shape_is_read_in_as_few_words_as_a_small_one() {
    let hole = Rect::new(HUGE / 2, 3, HUGE / 2 + 2, 5);
    let shape = with_holes(&[Rect::new(0, 0, HUGE, 10)], [hole].into_iter());
    let plain = figure(&walk(shape), Stage::Shape);
    let picture = Picture::of(&plain);
    assert_eq!(
        picture.read_line(Point::new(7, 4), true),
        "Row y 4. From x 0. 5·10¹¹ cells: Inside. 2 cells: Outside. 4.9·10¹¹ cells: Inside."
    );
    let leap = |&cell: &Point| picture.next_change(cell, Side::Right);
    let stops: Vec<_> =
        std::iter::successors(Some(Point::new(7, 4)), leap).map(|it| it.x).collect();
    assert_eq!(stops, [7, hole.x0 - 1, hole.x0, hole.x0 + 1, hole.x1, HUGE - 1]);
    assert!(picture.summary().contains("1 hole: x 500,000,000,000 to 500,000,000,001, y 3 to 4."));
    let edges = picture.targets(Target::Edge);
    assert_eq!(
        picture.announce(Target::Edge, edges[1], 2, edges.len()),
        "Edge 2 of 4, at x 500,000,000,000. The shape loses 2 rows: y 3 to 4."
    );
    assert!(as_text(&picture, "").unwrap_err().to_string().contains("too large"));
}

#[test]
fn a_hidden_proof_says_no_more_than_the_bare_shape() {
    let run = walk(example("balanced"));
    let task = Task::question(&run, Stage::Proof, 0).unwrap();
    let exercise = task.open(run.shape().clone(), Work::default()).unwrap();
    let text = |figure: &Figure| as_text(&Picture::of(figure), "").unwrap();
    let bare = text(&figure(&run, Stage::Shape));
    assert_eq!(text(&exercise.standing(true).unwrap().figure), bare);
    assert!(text(&exercise.standing(false).unwrap().figure).contains("Uncovered cell: x"));
}

#[test]
fn every_part_in_a_legend_has_words() {
    let run = walk(example("rooms"));
    for (stage, _) in run.stages() {
        for step in run.step(stage, 0).into_iter().chain(run.why(stage)) {
            let summary = Picture::of(&step.figure).summary();
            let has_own_words = |role| {
                matches!(
                    role,
                    Role::Pipe | Role::Links { .. } | Role::ProofBorder | Role::CoreBorder
                )
            };
            let is_ground =
                |role| matches!(role, Role::Cells | Role::Chessboard | Role::Rectangles);
            for (role, name) in step.figure.legend() {
                assert!(
                    summary.contains(&name) || has_own_words(role) || is_ground(role),
                    "{name}: {summary}"
                );
            }
        }
    }
}
