//! The explanations. What each one draws and says is held to the cell-by-cell oracle.

mod common;

use common::*;
use polypack::scene::{Aid, Figure, Role, View};
use polypack::steps::{Offset, Problem, Setting, Stage, Step, Walkthrough};
use polypack::{ReasonKind, Rect, Shape};
use std::collections::{BTreeMap, BTreeSet};

const AUTO: Problem = Problem::Dominoes(Offset::Auto);

fn walk(shape: Shape, problem: Problem) -> Walkthrough {
    Walkthrough::new(shape, problem, &mut |_| {}).unwrap()
}

/// A room with a few cells missing, which is where paths have a core to get round.
fn room(seed: u64) -> Cells {
    let mut rng = fastrand::Rng::with_seed(seed);
    let (width, height) = (rng.i64(12..28), rng.i64(12..22));
    let mut cells = cells_of(&[Rect::new(0, 0, width, height)]);
    for _ in 0..rng.usize(2..9) {
        let x = if rng.bool() { rng.i64(0..width) } else { rng.i64(0..2) * (width - 1) };
        cells.remove(&(x, rng.i64(0..height)));
    }
    moved(&cells, &mut rng)
}

/// A stage's explanation for the empty shape, which is the built-in one, and for many others.
fn explanations(stage: Stage) -> impl Iterator<Item = Vec<Step>> {
    let shapes = (0..90).map(room).chain((0..40).map(|seed| random_cells(seed, 16)));
    let shapes = [Cells::new()].into_iter().chain(shapes);
    shapes.map(move |cells| walk(shape_of(&cells), AUTO).why(stage))
}

fn is_built_in(step: &Step) -> bool {
    step.figure.frame.as_ref().unwrap().subject.contains("built-in")
}

fn rects(figure: &Figure, is_wanted: impl Fn(Role) -> bool) -> Vec<Rect> {
    figure.layers().filter(|layer| is_wanted(layer.0)).flat_map(|layer| layer.1.to_vec()).collect()
}

fn region(figure: &Figure, role: impl Into<Role>) -> Cells {
    let role = role.into();
    cells_of(&rects(figure, |other| other == role))
}

fn ends(rect: Rect) -> [Cell; 2] {
    assert_eq!(rect.area(), 2, "{rect:?} is no pair of neighbours");
    [(rect.x0, rect.y0), (rect.x1 - 1, rect.y1 - 1)]
}

/// The dominoes that are drawn one by one. They must not overlap, or leave the shape.
fn dominoes(figure: &Figure) -> Vec<Rect> {
    use Aid::*;
    let drawn = rects(figure, |role| {
        matches!(role, Role::Aid(Ring { .. } | OtherDominoes | InStep | OutOfStep | Turn))
    });
    assert!(drawn.iter().all(|domino| domino.area() == 2));
    assert!(cells_of(&drawn).is_subset(&region(figure, Role::Cells)));
    drawn
}

/// The cells of the path that is drawn, after checking that it alternates from end to end.
fn checked_path(figure: &Figure) -> Cells {
    let laid = dominoes(figure);
    let [mut between, mut along] =
        [false, true].map(|matched| figure.layer(Role::Path { matched }).to_vec());
    for &step in figure.layer(Aid::Detour) {
        if laid.contains(&step) { &mut along } else { &mut between }.push(step);
    }
    assert!(along.iter().all(|step| laid.contains(step)));
    assert!(between.iter().all(|step| !laid.contains(step)));
    // Each kind of step covers distinct cells, and the kind that is in surplus covers them all.
    let (most, fewest) =
        if between.len() > along.len() { (&between, &along) } else { (&along, &between) };
    let (cells, inner) = (cells_of(most), cells_of(fewest));
    assert!(inner.is_subset(&cells) && (cells.is_empty() || most.len() == fewest.len() + 1));
    if between.len() > along.len() {
        assert!((&cells - &inner).is_disjoint(&cells_of(&laid)), "its ends are covered");
    }
    assert!(cells.is_subset(&region(figure, Role::Cells)));
    cells
}

fn says(step: &Step, words: &str) -> bool {
    step.caption.contains(words)
}

#[test]
fn every_stage_explains_itself_on_any_shape_and_says_when_that_is_built_in() {
    let far = 10_i64.pow(15);
    let odd = [
        &[][..],
        &[[0, 0, 1, 1]],
        &[[0, 0, 2, 1]],
        &[[-far, -far, far, far]],
        &[[1, 0, far, 7], [0, 3, 9, far]],
    ];
    let odd = odd.map(|rects| Shape::from_rects(rects.iter().map(|&r| Rect::from(r))).unwrap());
    for shape in odd.into_iter().chain((0..6).map(|seed| shape_of(&random_cells(seed, 20)))) {
        let offsets = [Offset::Auto, Offset::Fixed(0), Offset::Paper].map(Problem::Dominoes);
        for problem in offsets.into_iter().chain([1, 2, far as u64].map(Problem::Squares)) {
            let walkthrough = walk(shape.clone(), problem);
            let mut view = View::new([300.0, 200.0]);
            for (stage, _) in walkthrough.stages() {
                let steps = walkthrough.why(stage);
                assert!((2..=12).contains(&steps.len()), "{stage:?} has {} steps", steps.len());
                let mut was_built_in = false;
                // A screen reader says nothing of a caption that has not changed.
                assert!(steps.windows(2).all(|pair| pair[0].caption != pair[1].caption));
                for step in steps {
                    assert!(step.caption.ends_with('.'), "{}", step.caption);
                    assert!(was_built_in || is_built_in(&step) == says(&step, "built-in"));
                    was_built_in = is_built_in(&step);
                    view.show(step.figure);
                    for moment in [-0.5, 0.0, 0.5, 1.0] {
                        assert!(moment < 0.0 || view.scene_at(moment, false, 1.0).marks.len() > 2);
                    }
                }
            }
        }
    }
}

#[test]
fn a_hidden_answer_is_explained_on_built_in_shapes_alone() {
    let walkthrough = walk(shape_of(&room(3)), AUTO);
    let setting = Setting { built_in: true, ..Setting::default() };
    for stage in Stage::DOMINOES {
        let steps = walkthrough.why_with(stage, setting);
        assert!(
            steps.iter().all(|step| step.figure.frame.as_ref().unwrap().subject != "on this shape")
        );
    }
    assert!(Stage::DOMINOES.iter().any(|&stage| !is_built_in(&walkthrough.why(stage)[0])));
}

#[test]
fn without_rounding_or_channels_the_domino_shown_is_really_lost() {
    for (stage, built_in) in [(Stage::Even, (40, 41)), (Stage::Channels, (160, 161))] {
        let mut own = 0;
        for steps in explanations(stage) {
            let figure = &steps[1].figure;
            let (cells, core) = (region(figure, Role::Cells), region(figure, Role::Core));
            let apart = most_dominoes(&core) + most_dominoes(&(&cells - &core));
            let best = most_dominoes(&cells);
            assert!(apart < best && dominoes(figure).len() as u128 == apart);
            assert!(says(&steps[1], &format!("{apart} dominoes and misses the best, {best}.")));
            assert!(!checked_path(figure).is_disjoint(&core));
            if is_built_in(&steps[1]) {
                assert_eq!((apart, best), built_in);
            } else {
                own += 1;
            }
            if stage == Stage::Channels {
                let opened = &steps[2].figure;
                assert!(checked_path(opened).is_disjoint(&region(opened, Role::Core)));
                let [long, short] = [4, 6].map(|i| region(&steps[i].figure, Aid::Searched).len());
                assert!(long > short && says(&steps[6], &format!("only {short} vertices")));
                let cut = &steps[5].figure;
                let [along, across, dug] =
                    [Aid::Needless.into(), Role::Shorter, Role::Channel].map(|r| region(cut, r));
                assert!(across.len() < along.len() && along.is_subset(&dug));
                let even = &region(cut, Role::Cells) - &region(cut, Role::Rim);
                assert!(has_hole(&(&even - &(&dug - &along))));
                assert!(!has_hole(&(&(&even - &across) - &(&dug - &along))));
            }
        }
        assert!(own > 0, "{stage:?} never used the reader's shape");
    }
}

/// Whether some cell that is left out cannot be reached from outside, side to side.
fn has_hole(cells: &Cells) -> bool {
    let Rect { x0, y0, x1, y1 } = shape_of(cells).bounds().unwrap();
    let room = Rect::new(x0 - 1, y0 - 1, x1 + 1, y1 + 1);
    let (mut unseen, mut tips) = (&cells_of(&[room]) - cells, vec![(room.x0, room.y0)]);
    while let Some(cell) = tips.pop() {
        tips.extend(neighbours(cell).into_iter().filter(|next| unseen.remove(next)));
    }
    !unseen.is_empty()
}

#[test]
fn the_largest_square_outside_the_core_grows_with_the_holes_only_in_a_bundle() {
    let steps = walk(Shape::default(), AUTO).why(Stage::Channels);
    for (step, holes) in steps[7..].iter().zip([1, 2, 3]) {
        let (figure, core) = (&step.figure, region(&step.figure, Role::Core));
        let squares = rects(figure, |role| role == Aid::Widest.into());
        assert_eq!(squares.iter().map(|s| s.width()).collect::<Vec<_>>(), [4 * holes, 4]);
        let middles = rects(figure, |role| role == Role::PipeMiddle);
        assert!(middles.iter().any(|middle| middle.width() == 4 * holes && middle.x0 == 3));
        for (square, left) in squares.into_iter().zip([0, 24]) {
            let open = &cells_of(&[Rect::new(left, 0, left + 20, 48)]) - &core;
            let fits = |square: Rect| cells_in(square).all(|cell| open.contains(&cell));
            let side = square.width() + 1;
            assert!(fits(square));
            assert!(!open.iter().any(|&(x, y)| fits(Rect::new(x, y, x + side, y + side))));
            let cells = &cells_of(&[square]) & &region(figure, Role::Cells);
            assert!(cells.is_subset(&region(figure, Aid::Searched)));
        }
    }
    assert_eq!(steps.len(), 10);
}

#[test]
fn a_path_across_the_core_is_rerouted_with_the_same_ends_until_the_rings_run_out() {
    let mut own = 0;
    for steps in explanations(Stage::Offset) {
        own += usize::from(!is_built_in(&steps[0]));
        let [start, across, round, flipped] = [0, 1, 3, 4].map(|i| &steps[i].figure);
        let core = region(start, Role::Core);
        // The rings are closed: each of their cells has two neighbours along them.
        let mut degrees = BTreeMap::new();
        for cell in start.layer(Aid::Trail).iter().flat_map(|&step| ends(step)) {
            *degrees.entry(cell).or_insert(0) += 1;
        }
        let rings = cells_of(&rects(start, |role| matches!(role, Role::Aid(Aid::Ring { .. }))));
        assert!(degrees.keys().eq(&rings) && degrees.values().all(|&degree| degree == 2));

        // The arrows lie on every other step of a ring, and so all point the same way round.
        let arrows = steps[2].figure.layer(Aid::Arrows);
        let next =
            |cell: Cell| start.layer(Aid::Trail).iter().filter(move |&&s| ends(s).contains(&cell));
        for cell in arrows.iter().flat_map(|&domino| ends(domino)) {
            assert_eq!(next(cell).filter(|step| arrows.contains(step)).count(), 1);
        }

        let (shortcut, detour) = (checked_path(across), checked_path(round));
        let bare = region(start, Role::Uncovered);
        assert!(!shortcut.is_disjoint(&core) && detour.is_disjoint(&core));
        assert_eq!(&shortcut & &bare, &detour & &bare);
        assert_eq!(dominoes(flipped).len(), dominoes(start).len() + 1);
        for step in steps.iter().filter(|step| says(step, "ring 2")) {
            assert!(checked_path(&step.figure).is_disjoint(&core));
        }

        let [left_over, rescued] = [4, 3].map(|back| &steps[steps.len() - back].figure);
        let (cells, core) = (region(left_over, Role::Cells), region(left_over, Role::Core));
        let reached = most_dominoes(&(&cells - &core)) + core.len() as u128 / 2;
        assert!(reached == dominoes(left_over).len() as u128 && reached < most_dominoes(&cells));
        assert!(!checked_path(left_over).is_disjoint(&core));
        assert!(checked_path(rescued).is_disjoint(&region(rescued, Role::Core)));
    }
    assert!(own > 30, "only {own}");
}

#[test]
fn each_uncovered_cell_has_its_own_corner_and_half_as_many_rings_will_do() {
    let mut own = 0;
    for steps in explanations(Stage::Offset) {
        for Step { figure, .. } in &steps[steps.len() - 2..] {
            let cells = region(figure, Role::Cells);
            let laid = dominoes(figure);
            assert!(
                laid.iter().all(|d| (d.x0 >> 1, d.y0 >> 1) == ((d.x1 - 1) >> 1, (d.y1 - 1) >> 1))
            );
            let bare = &cells - &cells_of(&laid);
            assert_eq!(bare, region(figure, Role::Uncovered));
            let mut corners = figure.layer(Aid::Corner).to_vec();
            assert_eq!(corners.len(), shape_of(&cells).corners());
            for (x, y) in bare {
                let its_own = corners.iter().position(|c| (c.x0, c.y0) == (x | 1, y | 1));
                corners.swap_remove(its_own.unwrap());
            }
        }
        let last = &steps[steps.len() - 1];
        let cells = region(&last.figure, Role::Cells);
        let rings = last.figure.layer(Role::Uncovered).len() as u64 / 2;
        assert!(says(last, &format!("so at most {rings} ring")));
        assert_eq!(most_outside_the_core(&cells, rings), most_dominoes(&cells));
        own += usize::from(!is_built_in(last));
    }
    assert!(own > 30, "only {own}");
}

/// The most dominoes when the core at this offset is tiled on its own.
fn most_outside_the_core(cells: &Cells, offset: u64) -> u128 {
    let walkthrough = walk(shape_of(cells), Problem::Dominoes(Offset::Fixed(offset)));
    let core = region(&walkthrough.step(Stage::Offset, 0).unwrap().figure, Role::Core);
    most_dominoes(&(cells - &core)) + core.len() as u128 / 2
}

#[test]
fn each_of_the_three_rooms_needs_every_ring_that_it_is_shown_with() {
    let figure = &walk(Shape::default(), AUTO).why(Stage::Graph)[8].figure;
    let (all, table) = (region(figure, Role::Cells), &figure.table);
    for rings in 1..=3 {
        let room: Cells = all.iter().copied().filter(|(x, _)| x / 16 + 1 == rings as i64).collect();
        let n = shape_of(&room).corners() as u64;
        assert_eq!(n, 4 + 8 * rings);
        assert_eq!(table[rings as usize], [n, 2 * rings, rings, rings].map(|c| c.to_string()));
        assert_eq!(most_outside_the_core(&room, rings), most_dominoes(&room));
        assert!(most_outside_the_core(&room, rings - 1) < most_dominoes(&room));
    }
}

#[test]
fn any_notches_straighten_within_one_width_and_lose_nothing() {
    let walkthrough = walk(Shape::default(), AUTO);
    let mut rng = fastrand::Rng::with_seed(7);
    let patterns = (0..256).map(|left| Some(left | rng.u32(..256) << 8));
    let mut failures = 0;
    for notches in [None, Some(0), Some(0b0101_1010_1010_0101)].into_iter().chain(patterns) {
        let steps = walkthrough.why_with(Stage::Pipes, Setting { notches, built_in: false });
        let [straight, worst, short] = [4, 2, 1].map(|back| &steps[steps.len() - back]);
        let standing = worst.figure.layer(Aid::Turn);
        assert_eq!(standing.iter().map(|d| d.x1).filter(|&x| x <= 12).max(), Some(8));
        assert_eq!(cells_of(&dominoes(&worst.figure)), region(&worst.figure, Role::Cells));
        // The pipe as it was lies 10 rows above the straight one, and has the same ends.
        let (laid, given): (Vec<Rect>, _) =
            dominoes(&straight.figure).iter().partition(|d| d.y0 < 8);
        assert_eq!(2 * laid.len() as u128, most_dominoes(&region(&straight.figure, Role::Cells)));
        assert_eq!(laid.len(), given.len());
        let is_straight = |d: &Rect| d.width() == 2 || d.x1 <= 8 || d.x0 >= 16;
        assert!(laid.iter().all(is_straight), "{notches:?}");
        // With every second row out of step, the middle has no two dominoes that could turn.
        let out_of_step = laid.iter().filter(|d| d.x0 == 11 && d.x1 == 13).count();
        assert_eq!(given.iter().all(is_straight), out_of_step == 4, "{notches:?}");
        let raised = |d: &Rect| Rect { y0: d.y0 + 10, y1: d.y1 + 10, ..*d };
        assert!(laid.iter().filter(|d| d.x0 < 0 || d.x1 > 24).all(|d| given.contains(&raised(d))));
        // The lines leave the notches and join them in pairs, or end on an uncovered cell.
        let stretches = rects(&straight.figure, |role| role == Aid::Track.into());
        let mut degrees = BTreeMap::new();
        for stretch in stretches {
            for cell in [(stretch.x0, stretch.y0), (stretch.x1 - 1, stretch.y1 - 1)] {
                *degrees.entry(cell).or_insert(0) += 1;
            }
        }
        let loose: Cells = degrees.into_iter().filter(|end| end.1 == 1).map(|end| end.0).collect();
        let expected = [Role::Uncovered, Aid::Notch.into()].map(|r| region(&straight.figure, r));
        let expected = expected.into_iter().flatten().filter(|&(_, y)| y < 8);
        assert_eq!(loose, expected.collect(), "{notches:?}");

        let cells = region(&short.figure, Role::Cells);
        let black = cells.iter().filter(|(x, y)| (x + y) % 2 == 0).count();
        let (most, allowed) = (most_dominoes(&cells), black.min(cells.len() - black) as u128);
        let fails =
            says(short, &format!("only {most} dominoes fit where the colours allow {allowed}"));
        assert_eq!(fails, most < allowed);
        assert!(notches.is_some() || fails && says(short, "only 4 long"));
        failures += usize::from(fails);
    }
    assert!(failures > 5, "only {failures}");
}

#[test]
fn a_pipe_of_the_readers_own_is_straightened_at_its_own_width() {
    let mut own = 0;
    for seed in 0..60 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let width = rng.i64(4..10);
        let mut cells = cells_of(&[Rect::new(0, 0, 40, width)]);
        cells.extend((0..width).flat_map(|y| [(-1, y), (40, y)]).filter(|_| rng.bool()));
        let problem = Problem::Dominoes(Offset::Paper);
        let steps = walk(shape_of(&moved(&cells, &mut rng)), problem).why(Stage::Pipes);
        let straight = &steps[steps.len() - 4];
        let best = most_dominoes(&region(&straight.figure, Role::Cells));
        assert_eq!(dominoes(&straight.figure).len() as u128, best);
        own += usize::from(says(&steps[0], &format!("{width} wide")) && !is_built_in(straight));
    }
    assert!(own > 5, "only {own}");
}

#[test]
fn stretching_keeps_the_vertices_and_each_lies_in_a_patch() {
    let far = 10_i64.pow(15);
    let huge = Shape::from_rects([Rect::new(0, 0, far, far - 1)]).unwrap();
    for (shape, is_own) in [(Shape::default(), false), (huge, true)] {
        let steps = walk(shape, AUTO).why(Stage::Graph);
        assert_eq!([&steps[0], &steps[1]].map(|step| dominoes(&step.figure).len()), [5, 11]);
        assert!(steps[2..7].iter().all(|step| is_built_in(step) != is_own));
        let area =
            |step: &Step, role| step.figure.layer(role).iter().map(|r| r.area()).sum::<u128>();
        for pair in steps[2..5].windows(2) {
            assert!(area(&pair[1], Role::Cells) > 100 * area(&pair[0], Role::Cells));
            assert_eq!(area(&pair[1], Role::Vertices), area(&pair[0], Role::Vertices));
        }
        for step in [5, 6, 7, 9, 10].map(|i| &steps[i]) {
            let patches = step.figure.layer(Aid::Patch).iter().flat_map(|&patch| cells_in(patch));
            assert!(region(&step.figure, Role::Vertices).is_subset(&patches.collect()));
        }
        let [few, many] = [9, 10].map(|i| steps[i].figure.layer(Aid::Patch).len());
        let growth =
            area(&steps[10], Role::Vertices) as f64 / area(&steps[9], Role::Vertices) as f64;
        assert!(many == 2 * few && (7.0..8.0).contains(&growth), "{growth}");
        assert!(says(&steps[10], &format!("{growth:.1} times")));
        // Each corner is an L of three squares as wide as the offset, and a margin at each end.
        let stacks = &steps[11].figure;
        let expected = [6, 12, 24].map(|offset| 3 * offset * offset + 4 * offset);
        assert_eq!(region(stacks, Role::Vertices).len(), expected.iter().sum::<usize>());
        assert_eq!(rects(stacks, |role| role == Aid::Patch.into()).len(), 4 + 8 + 16);
        assert!(steps[10].figure.layer(Aid::Patch).contains(&Rect::new(0, 0, 26, 26)));
        assert_eq!(stacks.table[2..], [["8", "480", "3,840"], ["16", "1,824", "29,184"]]);
    }
}

#[test]
fn the_search_finds_an_augmenting_path_among_the_cells_that_it_reached() {
    let mut own = 0;
    for steps in explanations(Stage::Matching) {
        own += usize::from(!is_built_in(&steps[0]));
        let [found, flipped] = [2, 1].map(|back| &steps[steps.len() - back].figure);
        let reached = &region(found, Aid::Reached) | &region(found, Aid::Frontier);
        assert!(checked_path(found).is_subset(&reached));
        assert_eq!(checked_path(found), checked_path(flipped));
        assert_eq!(dominoes(flipped).len(), dominoes(found).len() + 1);
        let open = &region(found, Role::Cells) - &region(found, Role::Core);
        let dead_ends = region(found, Aid::DeadEnd);
        assert!(!dead_ends.is_empty());
        assert!(
            dead_ends
                .into_iter()
                .flat_map(neighbours)
                .all(|c| reached.contains(&c) || !open.contains(&c))
        );
    }
    assert!(own > 30, "only {own}");
}

#[test]
fn where_the_search_is_stuck_it_has_reached_a_proof() {
    let mut own = 0;
    for steps in explanations(Stage::Proof) {
        own += usize::from(!is_built_in(&steps[0]));
        let stuck = &steps[2].figure;
        let (cells, z) = (region(stuck, Role::Cells), region(stuck, Role::Proof));
        assert_eq!(z, region(stuck, Aid::Reached));
        let parity = i64::from(says(&steps[0], "uncovered white"));
        let major = |of: &Cells| -> Cells {
            of.iter().copied().filter(|(x, y)| (x + y) & 1 == parity).collect()
        };
        let mut around = major(&z).into_iter().flat_map(neighbours);
        assert!(around.all(|cell| z.contains(&cell) || !cells.contains(&cell)));
        let surplus = 2 * major(&z).len() - z.len();
        assert_eq!((major(&cells).len() - surplus) as u128, most_dominoes(&cells));
        assert!(says(&steps[4], &format!("at least {surplus} ")));
    }
    assert!(own > 30, "only {own}");
}

#[test]
fn a_covered_shape_says_why_its_proof_is_shown_on_another() {
    for (width, is_covered) in [(4, true), (3, false), (0, false)] {
        let shape = shape_of(&(0..width).map(|x| (x, 0)).collect());
        assert_eq!(says(&walk(shape, AUTO).why(Stage::Proof)[0], "fully covered"), is_covered);
    }
}

#[test]
fn the_intervals_before_and_after_an_edge_differ_by_just_its_rows() {
    let steps = walk(Shape::default(), Problem::Squares(2)).why(Stage::Sweep);
    let changes = steps[4..7].iter().map(|step| {
        let spans = rects(&step.figure, |role| matches!(role, Role::Aid(Aid::Span { .. })));
        let left = spans.iter().map(|span| span.x0).min();
        let (before, after): (Vec<Rect>, _) = spans.iter().partition(|span| Some(span.x0) == left);
        let rows = |spans: &[Rect]| spans.iter().flat_map(|s| s.y0..s.y1).collect::<BTreeSet<_>>();
        assert_eq!(&rows(&before) ^ &rows(&after), rows(step.figure.layer(Role::CurrentEdge)));
        if before.len() == after.len() {
            let mut heights = before.iter().zip(&after).map(|(a, b)| (a.height(), b.height()));
            let (from, to) = heights.find(|(from, to)| from != to).unwrap();
            assert!(says(step, &format!("shrinks from {from} rows to {to}.")));
        }
        after.len() as i64 - before.len() as i64
    });
    assert_eq!(changes.collect::<Vec<_>>(), [1, -1, 0], "new, merged and shrunk");

    for (step, kind) in steps[7..].iter().zip([ReasonKind::Misaligned, ReasonKind::Length]) {
        let shape = shape_of(&region(&step.figure, Role::Cells));
        let reason = polypack::tile(&shape, 2).unwrap().reason.unwrap();
        assert_eq!(reason.kind, kind);
        assert_eq!(
            step.figure.layer(Role::Fault)[0],
            Rect::new(reason.x, reason.y0, reason.x, reason.y1)
        );
    }
    assert_eq!(steps.len(), 9);
}

#[test]
fn forced_squares_reach_the_verdict_of_the_sweep() {
    let mut verdicts = [0, 0];
    for seed in 0..200 {
        let mut rng = fastrand::Rng::with_seed(seed);
        let side = rng.i64(2..4);
        let square = |_| {
            let (x, y) =
                (rng.i64(0..4) * side + i64::from(rng.u32(..8) == 0), rng.i64(0..3) * side);
            Rect::new(x, y, x + side, y + side)
        };
        let shape = Shape::from_rects((0..9).map(square)).unwrap();
        let tileable = polypack::tile(&shape, side as u64).unwrap().tileable;
        let steps = walk(shape, Problem::Squares(side as u64)).why(Stage::Sweep);
        let end = &steps[3];
        let laid =
            cells_of(&rects(&end.figure, |role| matches!(role, Role::Aid(Aid::Laid { .. }))));
        let is_tiled = laid == region(&end.figure, Role::Cells);
        assert!(is_tiled == says(end, "only tiling") && (is_built_in(end) || is_tiled == tileable));
        verdicts[usize::from(is_tiled)] += usize::from(!is_built_in(end));
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}
