//! Each seed's shape poses a real question, as worked out cell by cell, and never changes.

use super::*;
use polypack::formats::link;
use polypack::seeds::{self, Purpose};
use serde::Deserialize;
use std::collections::HashMap;

/// Checks the shapes of 1,000 seeds, and that they differ, hang together and fit a phone.
fn for_each_seed(purpose: Purpose, check: impl Fn(&Shape, &Cells)) {
    let mut distinct = std::collections::HashSet::new();
    for seed in 0..1_000 {
        println!("seed {seed}");
        let shape = seeds::shape(&seed.to_string(), purpose).unwrap();
        let (cells, bounds) = (cells_of(&shape.rects()), shape.bounds().unwrap());
        assert!(bounds.width() <= 38 && bounds.height() <= 24 && shape.corners() <= 70);
        assert_eq!(pieces(&cells).len(), 1);
        check(&shape, &cells);
        distinct.insert(shape);
    }
    assert!(distinct.len() >= 990, "{} differ", distinct.len());
}

/// The connected parts, from the left.
fn pieces(cells: &Cells) -> Vec<Vec<Cell>> {
    let (mut rest, mut pieces) = (cells.clone(), Vec::new());
    while let Some(first) = rest.pop_first() {
        let (mut piece, mut front) = (Vec::new(), vec![first]);
        while let Some(cell) = front.pop() {
            piece.push(cell);
            front.extend(neighbours(cell).into_iter().filter(|next| rest.remove(next)));
        }
        pieces.push(piece);
    }
    pieces
}

/// For each hole among the whole 2 × 2 squares, how many squares part it from the outside.
fn depths_of_holes(cells: &Cells) -> Vec<i64> {
    let is_gap = |&(x, y): &Cell| {
        cells_in(Rect::new(2 * x, 2 * y, 2 * x + 2, 2 * y + 2)).any(|cell| !cells.contains(&cell))
    };
    let gaps = pieces(&cells_in(Rect::new(-1, -1, 20, 13)).filter(is_gap).collect());
    let depth =
        |&(x, y): &Cell| gaps[0].iter().map(move |(u, v)| (x - u).abs() + (y - v).abs() - 1);
    gaps[1..].iter().map(|hole| hole.iter().flat_map(depth).min().unwrap()).collect()
}

fn uncovered(cells: &Cells) -> usize {
    cells.len() - 2 * most_dominoes(cells) as usize
}

#[test]
fn careless_laying_gets_stuck() {
    for_each_seed(Purpose::Board, |_, cells| {
        assert!((44..=56).contains(&cells.len()) && uncovered(cells) <= 2);
        for steps in [[(1, 0), (0, -1)], [(0, -1), (1, 0)]] {
            let mut free = cells.clone();
            for (x, y) in (0..12).rev().flat_map(|y| (0..12).map(move |x| (x, y))) {
                for (dx, dy) in steps {
                    if free.contains(&(x, y)) && free.remove(&(x + dx, y + dy)) {
                        free.remove(&(x, y));
                    }
                }
            }
            assert!(free.len() > uncovered(cells));
        }
    });
}

#[test]
fn one_of_three_holes_is_nearest_and_takes_some_digging() {
    for_each_seed(Purpose::Channel, |_, cells| {
        let mut depths = depths_of_holes(cells);
        depths.sort();
        assert!(matches!(depths[..], [least @ 2..=4, next, _] if least < next), "{depths:?}");
    });
}

#[test]
fn every_path_is_long_and_bends() {
    /// The length and the bends of each augmenting path of up to 18 cells that begins so.
    fn paths(walk: Vec<Cell>, cells: &Cells, partner: &HashMap<Cell, Cell>) -> Vec<(usize, usize)> {
        let is_bend = |three: &&[Cell]| three[0].0 != three[2].0 && three[0].1 != three[2].1;
        let onward = neighbours(walk[walk.len() - 1]).into_iter();
        let onward = onward.filter(|next| cells.contains(next) && !walk.contains(next));
        let continued = |next: Cell| {
            let walk = [&walk[..], &[next]].concat();
            match partner.get(&next) {
                None => vec![(walk.len(), walk.windows(3).filter(is_bend).count())],
                Some(_) if walk.len() == 18 => Vec::new(),
                Some(&beyond) => paths([walk, vec![beyond]].concat(), cells, partner),
            }
        };
        onward.flat_map(continued).collect()
    }
    for_each_seed(Purpose::Path, |shape, cells| {
        let partner =
            path::partners(&Asked(&walk(shape.clone(), AUTO), Stage::Matching, 0).blank());
        let starts = cells.iter().filter(|&&(x, y)| (x + y) % 2 == 0);
        let starts = starts.filter(|cell| !partner.contains_key(cell));
        let found: Vec<_> = starts.flat_map(|&start| paths(vec![start], cells, &partner)).collect();
        assert!(!found.is_empty());
        assert!(found.iter().all(|&(length, bends)| length >= 10 && bends >= 3), "{found:?}");
    });
}

#[test]
fn z_is_neither_empty_nor_everything() {
    for_each_seed(Purpose::Region, |shape, cells| {
        let black = cells.iter().filter(|(x, y)| (x + y) % 2 == 0).count();
        assert_eq!((2 * black, uncovered(cells)), (cells.len(), 2));
        // A Z that is a single dead end would be seen at a glance.
        let dead_ends = |&cell: &Cell| {
            let exits = |cell| neighbours(cell).into_iter().filter(|next| cells.contains(next));
            exits(cell).filter(|&next| exits(next).count() == 1).count()
        };
        assert!(cells.iter().all(|cell| dead_ends(cell) < 2) && shape.area() <= 120);
    });
}

#[test]
fn every_stage_of_a_run_has_something_to_show() {
    for_each_seed(Purpose::Run, |shape, cells| {
        let run = walk(shape.clone(), AUTO);
        let polypack::steps::Outcome::Packing(result) = run.outcome() else { unreachable!() };
        validate(cells, result);
        let stages = result.stages.as_ref().unwrap();
        assert!(result.maximum && (1..=2).contains(&result.uncovered.len()));
        assert!(cells_of(&stages.even).len() < cells.len(), "a rim");
        assert!(!depths_of_holes(cells).is_empty(), "a channel");
        let core = cells_of(&stages.q).len();
        assert!(core >= 40 && stages.vertices < cells.len() - core, "a core and a pipe");
        assert!(Asked(&run, Stage::Matching, 0).blank().quiz.unwrap().steps >= 2, "paths");
    });
}

#[test]
fn the_sweep_stops_well_inside() {
    for side in [2, 3] {
        for_each_seed(Purpose::Stop(side as u64), |shape, cells| {
            let stop = stop::stop(cells, side).unwrap();
            let lines: std::collections::BTreeSet<_> =
                shape.rings().concat().iter().map(|corner| corner.x).collect();
            assert!(lines.range(..stop).count() >= 4 && lines.range(stop + 1..).count() >= 2);
            assert!(lines.range(..stop).any(|x| (x - lines.first().unwrap()) % side != 0));
        });
    }
}

#[test]
fn a_sweep_to_watch_finds_a_tiling() {
    for_each_seed(Purpose::Tiling(2), |_, cells| assert_eq!(stop::stop(cells, 2), None));
}

#[test]
fn squares_of_any_size_get_a_shape_or_a_reason() {
    for (side, seed) in
        [1, 4, 5, 1_001, 100_000_000_000_000].into_iter().zip(["a", "", "é", "0", " "])
    {
        let tiles = |purpose| polypack::tile(&seeds::shape(seed, purpose).unwrap(), side).unwrap();
        assert!(tiles(Purpose::Tiling(side)).tileable);
        assert_eq!(tiles(Purpose::Stop(side)).tileable, side == 1);
    }
    for side in [0, 100_000_000_000_001, u64::MAX] {
        assert!(seeds::shape("", Purpose::Stop(side)).unwrap_err().to_string().contains("size"));
    }
}

#[test]
fn seeds_keep_their_shapes() {
    #[derive(Deserialize)]
    struct Pinned {
        problem: String,
        size: u64,
        mode: String,
        stage: Option<String>,
        shapes: HashMap<String, String>,
        /// Of the seeds 0 to 299, which meet the rarer branches too.
        checksum: i64,
    }
    let all: Vec<Pinned> = serde_json::from_str(include_str!("../fixtures/seeds.json")).unwrap();
    assert_eq!(all.len(), 9);
    for Pinned { problem, size, mode, stage, shapes, checksum } in all {
        let purpose = Purpose::of(&problem, size, &mode, stage.as_deref()).unwrap();
        for (seed, shape) in shapes {
            assert_eq!(seeds::shape(&seed, purpose), link::decode(&shape), "{purpose:?} {seed}");
        }
        let corners = (0..300)
            .flat_map(|seed| seeds::shape(&seed.to_string(), purpose).unwrap().rings().concat());
        assert_eq!(corners.map(|c| (c.x + 40 * c.y).pow(2)).sum::<i64>(), checksum, "{purpose:?}");
    }
}
