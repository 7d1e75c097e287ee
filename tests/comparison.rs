//! The chart beside Stretch: its counts are those of runs that are really made.

mod common;

use common::*;
use polypack::comparison::{Chart, Count, Sample, Work, at_least, sampled_stretches};
use polypack::geometry::{largest_stretch, stretched};
use polypack::scene::Mark;
use polypack::squares::{Sweep, lay_one_by_one};
use polypack::steps::{Offset, Problem, Walkthrough};
use polypack::{Method, Rect, Shape, pack, tile};

fn counts(shape: &Shape, problem: Problem) -> Vec<Count> {
    Walkthrough::new(shape.clone(), problem, &mut |_| {}).unwrap().counts().unwrap()
}

fn vertices(shape: &Shape, method: Method) -> (u64, u128) {
    let stages = pack(shape, method).unwrap().stages.unwrap();
    (stages.offset, stages.vertices as u128)
}

#[test]
fn the_counts_for_dominoes_are_the_sizes_of_the_graphs_that_are_built() {
    let mut shortened = 0;
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let shape = shape_of(&random_cells(seed, 8));
        let shape = stretched(&shape, [1, 2, 7, 40][rng.usize(..4)], 2).unwrap();
        let (offset, method) = match rng.u64(..6) {
            5 => (Offset::Auto, Method::PaperWithAutoOffset),
            offset => (Offset::Fixed(offset), Method::PaperWithOffset(offset)),
        };
        let (used, in_use) = vertices(&shape, method);
        let (papers, at_papers) = vertices(&shape, Method::Paper);
        let cells = cells_of(&shape.rects()).len() as u128;
        let expected = [
            Count { work: Work::Cells, count: cells },
            Count { work: Work::PapersGraph { offset: papers }, count: at_papers },
            Count { work: Work::Graph { offset: used }, count: in_use },
        ];
        assert_eq!(counts(&shape, Problem::Dominoes(offset)), expected, "seed {seed}");
        shortened += usize::from(in_use < at_papers && at_papers < cells);
    }
    assert!(shortened > 20, "{shortened}");
}

#[test]
fn the_counts_for_squares_are_those_of_laying_and_of_sweeping() {
    let mut verdicts = [0, 0];
    for seed in 0..400 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let side = rng.i64(1..5);
        let block = |_| {
            let mut corner = || rng.i64(-3..4) * side + i64::from(rng.u32(..12) == 0);
            let (x, y) = (corner(), corner());
            Rect::new(x, y, x + side * rng.i64(1..4), y + side * rng.i64(1..4))
        };
        let shape = Shape::from_rects((0..5).map(block)).unwrap();
        let (squares, is_tiled) = lay_one_by_one(&shape, side);
        assert_eq!(is_tiled, tile(&shape, side as u64).unwrap().tileable, "seed {seed}");
        assert!(!is_tiled || u128::from(squares) * (side * side) as u128 == shape.area());
        let expected = [
            Count { work: Work::Squares, count: squares.into() },
            Count { work: Work::Edges, count: Sweep::new(&shape, side).count() as u128 },
        ];
        assert_eq!(counts(&shape, Problem::Squares(side as u64)), expected, "seed {seed}");
        verdicts[usize::from(is_tiled)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 50), "{verdicts:?}");
}

fn sample(shape: &Shape, stretch: u64) -> Sample {
    let shape = stretched(shape, stretch, 2).unwrap();
    Sample { stretch, counts: counts(&shape, Problem::Dominoes(Offset::Auto)) }
}

#[test]
fn a_graph_too_large_to_build_is_counted() {
    let holes =
        (1..200).map(|i| Rect::new(i * 1_000_000, i * 700_000, i * 1_000_000 + 1, i * 700_000 + 1));
    let shape = with_holes(&[Rect::new(0, 0, HUGE, HUGE)], holes);
    let refusal = pack(&shape, Method::Paper).unwrap_err().to_string();
    let count = counts(&shape, Problem::Dominoes(Offset::Fixed(2)))[1].count;
    assert!(count > 1_000_000_000);
    assert!(refusal.contains(&polypack::numbers::grouped(count)), "{refusal}");
}

#[test]
fn one_line_of_the_rooms_rises_and_two_level_off() {
    let rooms = example("rooms");
    let stretches = sampled_stretches(largest_stretch(&rooms));
    let curve = stretches.into_iter().map(|stretch| sample(&rooms, stretch)).collect();
    let chart = Chart { curve, mark: sample(&rooms, 100) };
    let table = chart.table();
    assert_eq!(table[0][2..], ["G* at the paper's offset 51", "G* at our offset 2"]);
    assert_eq!(table[1], ["1", "572", "570", "386"]);
    assert_eq!(table[7], ["100", "1.2·10⁶", "170,960", "644"]);
    assert_eq!(table.last().unwrap()[2..], ["166,800", "644"]);

    // On logarithmic axes, the mark's heights are in the ratio of the counts' digits.
    let scene = chart.labelled("");
    let discs = scene.marks.iter().filter_map(|(_, mark)| match mark {
        Mark::Discs { centres, .. } => Some(centres[0][1]),
        _ => None,
    });
    let [ours, papers, cells] = discs.collect::<Vec<_>>()[..] else { panic!("three marks") };
    let expected = (170_960_f64 / 644.0).ln() / (1_227_642_f64 / 644.0).ln();
    assert!(cells < ours && ((ours - papers) / (ours - cells) - expected).abs() < 1e-9);
}

#[test]
fn an_estimate_is_never_rounded_up() {
    let year = 365.25 * 86_400_000.0;
    for (milliseconds, words) in [
        (0.9, "not timed"),
        (999.0, "at least 900 ms"),
        (1_999.0, "at least 1 second"),
        (7_100_000.0, "at least 1 hour"),
        (4_567.0 * year, "at least 4,000 years"),
        (9.9e13 * year, "at least 10¹³ years"),
    ] {
        assert_eq!(at_least(milliseconds), words);
    }
}
