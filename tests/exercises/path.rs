use super::*;
use std::collections::HashMap;

/// The other half of each domino that a figure shows.
pub fn partners(standing: &Standing) -> HashMap<Cell, Cell> {
    let mut partners = HashMap::new();
    for (horizontal, dx, dy) in [(true, 1, 0), (false, 0, 1)] {
        for &block in standing.figure.layer(Role::Dominoes { horizontal }) {
            let is_first = |&(x, y): &Cell| ((x - block.x0) * dx + (y - block.y0) * dy) % 2 == 0;
            for (x, y) in cells_in(block).filter(is_first) {
                partners.extend([((x, y), (x + dx, y + dy)), ((x + dx, y + dy), (x, y))]);
            }
        }
    }
    partners
}

#[test]
fn every_augmenting_path_passes_and_no_other_walk() {
    let (mut rights, mut long, mut bad_steps, mut without) = (0, 0, 0, 0);
    for seed in 0..150 {
        let cells = random_cells(seed, 8);
        let offset = [Offset::Auto, Offset::Fixed(0)][seed as usize % 2];
        let run = walk(shape_of(&cells), Problem::Dominoes(offset));
        let asked = Asked(&run, Stage::Matching, seed as usize % 3);
        let partner = partners(&asked.blank());
        let is_best = partner.len() as u128 == 2 * most_dominoes(&cells);
        assert_eq!(asked.check(&[]).solved, is_best && !cells.is_empty(), "seed {seed}");
        without += usize::from(is_best);

        let is_bare = |cell: &Cell| cells.contains(cell) && !partner.contains_key(cell);
        let alternates = |walk: &[Cell]| {
            is_bare(&walk[0])
                && walk.iter().collect::<std::collections::HashSet<_>>().len() == walk.len()
                && walk.iter().all(|cell| cells.contains(cell))
                && walk[1..].chunks_exact(2).all(|pair| partner.get(&pair[0]) == Some(&pair[1]))
        };
        // All that alternates, and all that goes wrong in its last step or the one before.
        let mut walks: Vec<Vec<Cell>> = cells.iter().map(|&cell| vec![cell]).collect();
        let mut next = 0;
        while let Some(walk) = walks.get(next).filter(|_| next < 1_500).cloned() {
            let (last, standing) = (walk.len() - 1, asked.check(&walk));
            let augments = alternates(&walk) && last % 2 == 1 && is_bare(&walk[last]);
            assert_eq!(standing.solved, augments, "seed {seed} {walk:?}");
            let mistake = outlined(&standing, Role::Mistake);
            assert_eq!(mistake.is_empty(), augments);
            let was_fine = last > 0 && alternates(&walk[..last]);
            if was_fine
                && last % 2 == 0
                && partner.get(&walk[last - 1]).is_some_and(|&p| p != walk[last])
            {
                assert!(standing.caption.contains("does not alternate"));
                assert_eq!(mistake, Cells::from([walk[last - 1], walk[last]]));
                bad_steps += 1;
            }
            if was_fine || alternates(&walk) {
                walks.extend(neighbours(walk[last]).map(|cell| [&walk[..], &[cell]].concat()));
            }
            (rights, long, next) = (
                rights + usize::from(augments),
                long + usize::from(augments && last > 5),
                next + 1,
            );
        }
    }
    assert!(rights > 200 && long > 30 && bad_steps > 1000 && without > 20, "{rights} {long}");
}

#[test]
fn a_path_along_a_huge_corridor_takes_two_picks() {
    // Packed a rectangle at a time, this corridor is left with a gap near each end.
    let far = FAR - 2;
    let rects = [Rect::new(0, 0, far, 1), Rect::new(0, 0, 1, 3), Rect::new(far - 1, 0, far, 3)];
    let run = walk(Shape::from_rects(rects).unwrap(), AUTO);
    let mut quiz = Asked(&run, Stage::Matching, 0).open(Work::default());
    let bare = quiz.standing(false).unwrap().figure.layer(Role::Uncovered).to_vec();
    let mut ends: Vec<_> = bare.iter().filter(|cell| cell.y0 == 0).map(|cell| cell.x0).collect();
    ends.sort();
    let [left, right] = ends[..] else { panic!("{bare:?}") };
    pick(&mut *quiz, &[(left, 0), (FAR / 2, 0)]);
    quiz.act(Action::Check).unwrap();
    assert!(quiz.standing(false).unwrap().caption.contains("must go on"));
    pick(&mut *quiz, &[(right, 0)]);
    quiz.act(Action::Check).unwrap();
    assert!(quiz.standing(false).unwrap().solved);

    pick(&mut *quiz, &[(9, 0)]);
    assert_eq!(quiz.work().marks, points(&[(left, 0), (9, 0)]), "cut back");
    pick(&mut *quiz, &[(9, 0)]);
    assert_eq!(quiz.work().marks, points(&[(left, 0), (8, 0)]), "last cell taken off");
}
