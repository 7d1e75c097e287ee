use super::*;

/// The shapes lie within this many squares of the origin, with open ground around them.
const FIELD: Rect = Rect::new(-1, -1, 9, 9);

fn holed(seed: u64) -> Cells {
    let mut rng = fastrand::Rng::with_seed(seed);
    let mut cells: Cells = cells_in(Rect::new(0, 0, rng.i64(10..=16), rng.i64(10..=16))).collect();
    for _ in 0..rng.usize(..5) {
        cells.remove(&(rng.i64(1..14), rng.i64(1..14)));
    }
    cells
}

fn squares(cells: &Cells) -> Cells {
    let is_whole = |&(x, y): &Cell| {
        cells_in(Rect::new(2 * x, 2 * y, 2 * x + 2, 2 * y + 2)).all(|cell| cells.contains(&cell))
    };
    cells_in(FIELD).filter(is_whole).collect()
}

fn around(squares: &Cells) -> Cells {
    let near = squares.iter().flat_map(|&square| neighbours(square));
    near.filter(|&(x, y)| FIELD.contains(Point::new(x, y))).chain(squares.clone()).collect()
}

fn outside(ground: &Cells) -> Cells {
    let (mut reached, mut front) = (Cells::new(), vec![(-1, -1)]);
    while let Some((x, y)) = front.pop() {
        if FIELD.contains(Point::new(x, y)) && !ground.contains(&(x, y)) && reached.insert((x, y)) {
            front.extend(neighbours((x, y)));
        }
    }
    reached
}

#[test]
fn every_shortest_chain_passes_and_no_other() {
    let (mut rights, mut longer, mut staircases) = (0, 0, 0);
    for seed in 0..40 {
        let (cells, mut rng) = (holed(seed), fastrand::Rng::with_seed(seed));
        let run = walk(shape_of(&cells), AUTO);
        for index in 0..Asked(&run, Stage::Channels, 0).blank().quiz.unwrap().steps {
            let asked = Asked(&run, Stage::Channels, index);
            let ground = squares(&(&cells - &cells_of(asked.blank().figure.layer(Role::Channel))));
            let open = outside(&ground);
            let holes = &(&cells_in(FIELD).collect() - &ground) - &open;
            assert_eq!(asked.check(&[]).solved, holes.is_empty(), "seed {seed}");
            let waves = std::iter::successors(Some(around(&open)), |wave| Some(around(wave)));
            let least = waves.take(12).position(|wave| !wave.is_disjoint(&holes));

            // Every walk of up to three squares from beside the outside, and longer ones at random.
            let onward = |walk: &Vec<Cell>| {
                neighbours(walk[walk.len() - 1]).map(|next| [&walk[..], &[next]].concat())
            };
            let mut walks: Vec<Vec<Cell>> = ground.iter().map(|&square| vec![square]).collect();
            let shore = around(&open);
            let twos: Vec<_> =
                walks.iter().filter(|w| shore.contains(&w[0])).flat_map(onward).collect();
            walks.extend(twos.iter().filter(|w| !shore.contains(&w[1])).flat_map(onward));
            walks.extend(twos.iter().map(|two| {
                (0..rng.usize(..7))
                    .fold(two.clone(), |walk, _| onward(&walk)[rng.usize(..4)].clone())
            }));
            for walk in walks.into_iter().chain(twos) {
                let dug = &walk.iter().copied().collect() & &ground;
                let opens = !outside(&(&ground - &dug)).is_disjoint(&holes);
                let standing = asked.check(&walk);
                assert_eq!(
                    standing.solved,
                    opens && Some(dug.len()) == least,
                    "seed {seed} {walk:?}"
                );
                if opens && !standing.solved {
                    let marked = Work { marks: points(&walk), checked: false };
                    let unjudged = asked.open(marked).standing(false).unwrap().figure;
                    assert_eq!(standing.figure.legend(), unjudged.legend(), "no other is drawn");
                    longer += 1;
                }
                rights += usize::from(standing.solved);
                staircases += usize::from(standing.solved && dug.len() > 1);
            }
        }
    }
    assert!(rights > 200 && longer > 100 && staircases > 20, "{rights} {longer} {staircases}");
}

#[test]
fn two_picks_cut_a_channel_of_any_length_by_any_of_four_sides() {
    let (middle, board) = (FAR / 2, Shape::from_rects([Rect::new(2, 2, FAR, FAR)]).unwrap());
    let hole = Shape::from_rects([Rect::cell(Point::new(middle, middle))]).unwrap();
    let run = walk(board.difference(&hole).unwrap(), AUTO);
    let mut unlike_the_runs = 0;
    for (start, solved) in [
        ((2, middle), true),
        ((FAR + 5, middle), true),
        ((middle, 0), true),
        ((middle, FAR - 1), true),
        ((2, middle + 2), false),
        ((4, middle), false),
    ] {
        let mut quiz = Asked(&run, Stage::Channels, 0).open(Work::default());
        pick(&mut *quiz, &[start, (middle, middle)]);
        quiz.act(Action::Check).unwrap();
        let standing = worded(quiz.standing(false).unwrap());
        assert_eq!(standing.solved, solved, "{start:?}");
        unlike_the_runs += usize::from(standing.caption.contains("The run digs another"));
    }
    assert_eq!(unlike_the_runs, 3);
}
