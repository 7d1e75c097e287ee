//! Walkthroughs and try-it-yourself.

mod common;

use common::*;
use polypack::geometry::stretched;
use polypack::numbers::{compact, grouped};
use polypack::scene::{Folding, Role, View};
use polypack::steps::{Offset, Outcome, Problem, Stage, Walkthrough};
use polypack::{Rect, Shape};

const AUTO: Problem = Problem::Dominoes(Offset::Auto);

fn walk(shape: Shape, problem: Problem) -> Walkthrough {
    Walkthrough::new(shape, problem, &mut |_| {}).unwrap()
}

#[test]
fn the_automatic_offset_is_at_least_2_and_reaches_the_maximum() {
    // Each notch on the left needs its own lane round the core to one on the right.
    let notches = (1..=6).flat_map(|i| [(0, 2 * i), (23, 2 * i)]).collect();
    let notched = &cells_of(&[Rect::new(0, 0, 24, 18)]) - &notches;
    let mut largest = 0;
    for cells in (0..300).map(|seed| random_cells(seed, 24)).chain([notched]) {
        let walkthrough = walk(shape_of(&cells), AUTO);
        let Outcome::Packing(result) = walkthrough.outcome() else { panic!("not a packing") };
        validate(&cells, result);
        let offset = result.stages.as_ref().unwrap().offset;
        assert!(result.maximum && offset >= 2);
        largest = largest.max(offset);
    }
    assert!(largest > 2);
}

#[test]
fn every_step_of_any_shape_has_words_and_draws_at_any_scale() {
    for seed in 0..120 {
        let stretch = [1, 1_000_000_000_001][seed as usize % 2];
        let rects = shape_of(&random_cells(seed / 2, 12)).rects();
        let shape = Shape::from_rects(
            rects.iter().map(|&r| <[i64; 4]>::from(r).map(|v| v * stretch).into()),
        )
        .unwrap();
        let sides = [2, 3, stretch as u64].map(Problem::Squares);
        for problem in sides.into_iter().chain([AUTO, Problem::Dominoes(Offset::Fixed(0))]) {
            let walkthrough = walk(shape.clone(), problem);
            let mut view = View::new([300.0, 200.0]);
            view.set_subject(shape.bounds(), walkthrough.fold());
            for (stage, steps) in walkthrough.stages() {
                for index in 0..steps {
                    let step = walkthrough.step(stage, index).unwrap();
                    check_caption(&step.caption);
                    assert!(step.line.is_none_or(|line| line < walkthrough.pseudocode().len()));
                    view.set_folding([Folding::Folded, Folding::Scale][index % 2]);
                    view.show(step.figure);
                    assert_eq!(view.scene(false, 1.0).marks.len() == 1, shape.is_empty());
                }
            }
        }
    }
}

#[test]
fn captions_stay_short_where_their_numbers_are_longest() {
    // Counts such as 10³⁰ − 2 take three words each.
    let far = 10_i64.pow(15);
    let dumbbell = stretched(&example("balanced"), 10_u64.pow(9), 2).unwrap();
    let hall = Shape::from_rects([Rect::new(-far, 0, -6, far), Rect::new(-7, 3, 0, 4)]).unwrap();
    let with_room = hall.union(&example("balanced")).unwrap();
    for shape in [example("huge-chessboard"), example("corridors"), dumbbell, with_room] {
        let offsets = [Offset::Auto, Offset::Fixed(0), Offset::Paper].map(Problem::Dominoes);
        for problem in offsets.into_iter().chain([Problem::Squares(2)]) {
            let walkthrough = walk(shape.clone(), problem);
            for (stage, steps) in walkthrough.stages() {
                (0..steps)
                    .for_each(|i| check_caption(&walkthrough.step(stage, i).unwrap().caption));
            }
        }
    }
}

#[test]
fn the_packing_shows_the_core_only_to_one_who_has_chosen_an_offset() {
    for (offset, is_shown) in [(Offset::Auto, false), (Offset::Fixed(2), true)] {
        let step =
            walk(example("rooms"), Problem::Dominoes(offset)).step(Stage::Packing, 0).unwrap();
        assert_eq!(step.figure.layer(Role::CoreBorder).is_empty(), !is_shown);
        assert_eq!(["core", "Q", "block"].map(|word| step.caption.contains(word)), [is_shown; 3]);
    }
}

#[test]
fn one_example_has_something_to_show_at_every_stage_of_the_papers_own_offset() {
    use Role::*;
    let walkthrough = walk(example("paper-offset"), Problem::Dominoes(Offset::Paper));
    let long_edges = LongEdges { horizontal: true };
    let path = Path { matched: true };
    let roles = [Cells, Rim, NewChannel, Core, PipeMiddle, long_edges, path, Uncovered, Proof];
    for (stage, role) in Stage::DOMINOES.into_iter().zip(roles) {
        let figure = walkthrough.step(stage, usize::MAX).unwrap().figure;
        assert!(!figure.layer(role).is_empty(), "{stage:?}");
    }
}

#[test]
fn the_region_drawn_as_the_proof_is_one_in_either_colour() {
    let mut mirrored = 0;
    for seed in 0..500 {
        let cells = random_cells(seed, 12);
        let step = walk(shape_of(&cells), AUTO).step(Stage::Proof, 0).unwrap();
        let (z, most) = (cells_of(step.figure.layer(Role::Proof)), most_dominoes(&cells));
        let parity = i64::from(step.caption.contains("white cell"));
        let major = |of: &Cells| {
            of.iter().copied().filter(|(x, y)| (x + y) & 1 == parity).collect::<Vec<_>>()
        };
        assert!(
            major(&z)
                .into_iter()
                .flat_map(neighbours)
                .all(|c| z.contains(&c) || !cells.contains(&c))
        );
        assert_eq!(
            major(&cells).len() + z.len() - 2 * major(&z).len(),
            most as usize,
            "seed {seed}"
        );
        assert!(z.is_empty() || step.caption.contains(&format!("at most {most} domino")));
        mirrored += parity;
    }
    assert!(mirrored > 50);
}

#[test]
fn an_intricate_shape_gets_the_fast_solver_and_a_reason() {
    let dashes = Shape::from_rects((0..1500).map(|i| Rect::new(3 * i, 0, 3 * i + 2, 1))).unwrap();
    let walkthrough = walk(dashes, AUTO);
    assert_eq!(walkthrough.stages(), Stage::OF_ANY_PACKING.map(|stage| (stage, 1)));
    assert_eq!(walkthrough.answer().headline, "1,500 dominoes");
    assert!(walkthrough.answer().obstacle.unwrap().contains("6,000 corners"));
}

#[test]
fn numbers_are_written_exactly() {
    assert_eq!([grouped(-1_234_567), grouped(-100), grouped(0)], ["-1,234,567", "-100", "0"]);
    let lengths = [
        0_u64,
        999_999,
        1_000_000,
        4_999_988,
        1_234_567,
        999_999_999_999_988,
        2_000_000_000_000_003,
    ];
    let written = ["0", "10⁶ − 1", "10⁶", "5·10⁶ − 12", "1,234,567", "10¹⁵ − 12", "2·10¹⁵ + 3"];
    assert_eq!(lengths.map(|length| compact(length).replace('\u{a0}', " ")), written);
}
