use super::*;

#[test]
fn every_region_that_proves_the_maximum_passes_and_no_other() {
    let (mut rights, mut leaks, mut weak) = (0, 0, 0);
    for seed in 0..120 {
        let cells: Cells = random_cells(seed, 5).into_iter().take(9).collect();
        let (run, most) = (walk(shape_of(&cells), AUTO), most_dominoes(&cells) as usize);
        let asked = Asked(&run, Stage::Proof, 0);
        assert_eq!(asked.check(&[]).solved, 2 * most == cells.len() && most > 0, "seed {seed}");
        for subset in 1..1_u32 << cells.len() {
            let chosen = cells.iter().enumerate().filter(|(i, _)| subset >> i & 1 == 1);
            let z: Cells = chosen.map(|(_, &cell)| cell).collect();
            let rest = &cells - &z;
            let proves = |parity: i64| {
                let is_major = |(x, y): &&Cell| (x + y) & 1 == parity;
                let mut around = z.iter().filter(is_major).flat_map(|&cell| neighbours(cell));
                let cover = rest.iter().filter(is_major).count()
                    + z.iter().filter(|c| !is_major(c)).count();
                around.all(|cell| !rest.contains(&cell)) && cover == most
            };
            let standing = asked.check(&z.iter().flat_map(|&cell| [cell; 2]).collect::<Vec<_>>());
            assert_eq!(standing.solved, proves(0) || proves(1), "seed {seed} {z:?}");
            let mistake = outlined(&standing, Role::Mistake);
            assert_eq!(mistake.is_empty(), standing.solved);
            if standing.caption.contains("neighbour outside") {
                let ((x, y), beyond) = ((&mistake & &z).pop_first().unwrap(), &mistake & &rest);
                assert!(neighbours((x, y)).iter().any(|cell| beyond.contains(cell)));
                assert_eq!(standing.caption.starts_with("This black"), (x + y) & 1 == 0);
                leaks += 1;
            }
            rights += usize::from(standing.solved);
            weak += usize::from(standing.caption.contains("a lower limit"));
        }
    }
    assert!(rights > 200 && leaks > 1000 && weak > 200, "{rights} {leaks} {weak}");
}

#[test]
fn one_drag_marks_a_huge_board_and_one_pick_spoils_it() {
    let board = Shape::from_rects([Rect::new(1, 0, FAR, FAR - 1), Rect::new(0, 1, FAR - 1, FAR)]);
    let run = walk(board.unwrap(), AUTO);
    let mut quiz = Asked(&run, Stage::Proof, 0).open(Work::default());
    quiz.press(Point::new(-3, -3).into()).unwrap();
    quiz.drag(Point::new(FAR, FAR).into()).unwrap();
    quiz.release(false);
    quiz.act(Action::Check).unwrap();
    assert!(quiz.standing(false).unwrap().solved);

    pick(&mut *quiz, &[(FAR / 2, FAR / 2)]);
    assert!(!quiz.work().checked);
    quiz.act(Action::Check).unwrap();
    assert!(
        quiz.standing(false).unwrap().caption.contains("white cell of <Z> has a neighbour out")
    );
    quiz.undo();
    quiz.undo();
    assert!(quiz.standing(false).unwrap().solved, "undone");
}
