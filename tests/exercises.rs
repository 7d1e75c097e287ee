//! What a student tries.

mod common;

use common::*;
use polypack::scene::Role;
use polypack::steps::{Goal, Offset, Practice, Problem, Walkthrough};
use polypack::{Point, Rect, Shape};

fn practise(shape: Shape) -> Practice {
    let walkthrough = Walkthrough::new(shape.clone(), Problem::Dominoes(Offset::Auto), &mut |_| {});
    Practice::new(shape, Goal::of(&walkthrough.unwrap()).unwrap())
}

#[test]
fn hints_lead_from_any_packing_to_the_maximum_and_its_proof() {
    let mut long_paths = 0;
    for seed in 0..200 {
        let cells = random_cells(seed, 12);
        let mut practice = practise(shape_of(&cells));
        if seed % 3 > 0 {
            practice.scatter(seed as u32).unwrap();
        }
        while practice.missing() > 0 {
            let laid = practice.laid();
            practice.hint_or_flip();
            long_paths +=
                usize::from(!practice.step().figure.layer(Role::Path { matched: true }).is_empty());
            practice.hint_or_flip();
            assert_eq!(practice.laid(), laid + 1, "seed {seed}");
        }
        let step = practice.step();
        let dominoes = [true, false]
            .map(|horizontal| step.figure.layer(Role::Dominoes { horizontal }))
            .concat();
        assert!(cells_of(&dominoes).is_subset(&cells));
        assert_eq!(dominoes.len() as u128, most_dominoes(&cells));
        let verdict = if dominoes.is_empty() { "No domino fits" } else { "That is the maximum" };
        assert!(step.caption.starts_with(verdict));
    }
    assert!(long_paths > 100);
}

#[test]
fn dominoes_are_laid_on_bare_neighbours_only_even_on_a_huge_board() {
    let far = 10_i64.pow(15);
    let mut practice = practise(Shape::from_rects([Rect::new(0, 0, far, far)]).unwrap());
    let mut touch = |cells: &[[i64; 2]]| {
        cells.iter().for_each(|&[dx, dy]| practice.touch(Point::new(far - dx, far - dy)));
        practice.laid()
    };
    assert_eq!(touch(&[[1, 1], [0, 1]]), 0, "off the board");
    assert_eq!(touch(&[[1, 1], [2, 2]]), 0, "diagonal");
    assert_eq!(touch(&[[2, 3]]), 1);
    assert_eq!(touch(&[[2, 2]]), 0, "lifted");
    practice.hint_or_flip();
    assert!(practice.has_hint() && practice.scatter(1).is_err());
}
