use super::*;

/// The first x at which a row ends within a square, or rows in step make a height that is left over.
pub fn stop(cells: &Cells, side: i64) -> Option<i64> {
    let run = |(x, y): Cell| (0..).take_while(|back| cells.contains(&(x - back, y))).count() as i64;
    let phase = |cell: Cell| cells.contains(&cell).then(|| run(cell) % side);
    let faults = cells.iter().flat_map(|&(x, y)| {
        let sticks_out = !cells.contains(&(x + 1, y)) && run((x, y)) % side != 0;
        let in_step = |up: &i64| phase((x, y + up)) == phase((x, y));
        let left_over = !in_step(&-1) && (0..).take_while(in_step).count() as i64 % side != 0;
        [sticks_out.then_some(x + 1), left_over.then_some(x)]
    });
    faults.flatten().min()
}

/// Squares dropped where they fit, and perhaps a flaw, so that the sweep gets some way.
fn nearly_tileable(seed: u64, side: i64) -> Cells {
    let (mut rng, mut cells) = (fastrand::Rng::with_seed(seed), Cells::new());
    for _ in 0..12 {
        let (x, y) = (rng.i64(-6..6), rng.i64(-4..4));
        let square: Cells = cells_in(Rect::new(x, y, x + side, y + side)).collect();
        if cells.is_disjoint(&square) {
            cells.extend(square);
        }
    }
    if rng.u32(..4) > 0 {
        cells = &cells ^ &cells_in(random_rect(&mut rng, 12, side)).collect();
    }
    cells
}

#[test]
fn only_the_line_at_which_the_sweep_stops_passes() {
    let (mut tileable, mut early, mut late) = (0, 0, 0);
    for seed in 0..300 {
        let side = 2 + seed as i64 % 2;
        let cells = nearly_tileable(seed, side);
        let (run, stop) =
            (walk(shape_of(&cells), Problem::Squares(side as u64)), stop(&cells, side));
        let asked = Asked(&run, Stage::Sweep, 0);
        assert_eq!(asked.check(&[]).solved, stop.is_none(), "seed {seed}");
        tileable += usize::from(stop.is_none());
        for x in -7..10 {
            let standing = asked.check(&[(x, 0)]);
            assert_eq!(standing.solved, stop == Some(x), "seed {seed}, x {x}");
            let is_early = stop.is_none_or(|stop| x < stop);
            assert_eq!(standing.caption.contains("gets past"), is_early);
            assert_eq!(standing.figure.layer(Role::Fault).is_empty(), !standing.solved);
            if stop.is_some_and(|stop| stop < x) {
                assert!(standing.caption.contains(&format!("as far as x = {x}.")));
                late += 1;
            }
            early += usize::from(is_early);
        }
    }
    assert!(tileable > 30 && early > 500 && late > 500);
}

#[test]
fn a_pick_takes_the_nearest_edge_however_far_that_is() {
    let shape = Shape::from_rects([Rect::new(0, 0, FAR, 2), Rect::new(0, 2, FAR / 2 + 1, 4)]);
    let run = walk(shape.unwrap(), Problem::Squares(2));
    let mut quiz = Asked(&run, Stage::Sweep, 0).open(Work::default());
    for (x, solved) in [(FAR / 5, false), (FAR / 3, true), (FAR - 9, false)] {
        pick(&mut *quiz, &[(x, 1)]);
        quiz.act(Action::Check).unwrap();
        assert_eq!(quiz.standing(false).unwrap().solved, solved);
    }
}
