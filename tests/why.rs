//! The explanations. What each one draws and says is held to the cell-by-cell oracle.

mod common;

use common::*;
use polypack::scene::{Annotation, Figure, Role, View};
use polypack::steps::{Offset, Problem, Setting, Stage, Step, Walkthrough};
use polypack::{Rect, Shape};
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

/// Each shape, with a stage's explanation for it. That of the empty one is the built-in one.
fn cases(stage: Stage) -> impl Iterator<Item = (Cells, Vec<Step>)> {
    let shapes = (0..90).map(room).chain((0..40).map(|seed| random_cells(seed, 16)));
    [Cells::new()].into_iter().chain(shapes).map(move |cells| {
        let steps = walk(shape_of(&cells), AUTO).why(stage);
        steps.iter().for_each(|step| check_caption(&step.caption));
        (cells, steps)
    })
}

/// The explanations, less the step that says why they turn to a built-in shape.
fn explanations(stage: Stage) -> impl Iterator<Item = Vec<Step>> {
    cases(stage).map(|(_, steps)| steps.into_iter().filter(|step| !is_turning(step)).collect())
}

fn built_in(stage: Stage) -> Vec<Step> {
    walk(Shape::default(), AUTO).why(stage)
}

fn is_turning(step: &Step) -> bool {
    says(step, "built-in one") || says(step, "built-in example")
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
    let drawn = rects(figure, |role| {
        matches!(
            role,
            Role::Annotation(Annotation::Ring { .. } | Annotation::OtherDominoes)
                | Role::Dominoes { .. }
        )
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
    for &step in figure.layer(Annotation::Detour) {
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
    polypack::words::unmarked(&step.caption).contains(words)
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
                assert!(
                    steps.windows(2).all(|pair| !is_turning(&pair[0]) || is_built_in(&pair[1]))
                );
                // A screen reader says nothing of a caption that has not changed.
                assert!(steps.windows(2).all(|pair| pair[0].caption != pair[1].caption));
                for step in steps {
                    check_caption(&step.caption);
                    assert!(!is_turning(&step) || !is_built_in(&step));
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
            assert!(says(
                &steps[1],
                &format!("{apart} dominoes, but the best packing has {best}.")
            ));
            assert!(!checked_path(figure).is_disjoint(&core));
            if is_built_in(&steps[1]) {
                assert_eq!((apart, best), built_in);
            } else {
                own += 1;
            }
            if stage == Stage::Channels {
                let opened = &steps[2].figure;
                assert!(checked_path(opened).is_disjoint(&region(opened, Role::Core)));
            }
        }
        assert!(own > 0, "{stage:?} never used the reader's shape");
    }
}

/// The cells whose squares of this reach lie within a region.
fn shrunk(region: &Cells, reach: i64) -> Cells {
    let around =
        |&(x, y): &Cell| cells_in(Rect::new(x - reach, y - reach, x + reach + 1, y + reach + 1));
    region.iter().copied().filter(|cell| around(cell).all(|near| region.contains(&near))).collect()
}

#[test]
fn a_shape_is_told_that_it_loses_nothing_just_when_that_is_so() {
    for stage in [Stage::Even, Stage::Channels] {
        let mut told = 0;
        for (cells, steps) in cases(stage).skip(1).step_by(2).filter(|case| !case.0.is_empty()) {
            assert!(!is_built_in(&steps[0]), "it turns away without a word");
            let walkthrough = walk(shape_of(&cells), AUTO);
            let offset = walkthrough.answer().offsets.unwrap().used as i64;
            let figure = walkthrough.step(Stage::Offset, 0).unwrap().figure;
            let left_out = if stage == Stage::Even { Role::Channel } else { Role::Rim };
            let core = shrunk(&(&cells - &region(&figure, left_out)), offset);
            let apart = most_dominoes(&core) + most_dominoes(&(&cells - &core));
            let is_told = says(&steps[0], "loses nothing") || says(&steps[0], "changes nothing");
            assert_eq!(is_told, apart == most_dominoes(&cells), "{}", steps[0].caption);
            told += usize::from(is_told);
        }
        assert!(told > 20, "only {told}");
    }
}

#[test]
fn the_same_holes_cost_far_more_with_channels_side_by_side() {
    let steps = built_in(Stage::Graph);
    let [bundled, shortest] = [4, 5].map(|i| &steps[i]);
    assert_eq!(region(&bundled.figure, Role::Cells), region(&shortest.figure, Role::Cells));
    let [many, few] = [(bundled, 16), (shortest, 4)].map(|(step, width)| {
        let [cells, core, vertices, channels] =
            [Role::Cells, Role::Core, Role::Vertices, Role::Channel]
                .map(|r| region(&step.figure, r));
        assert_eq!(core, shrunk(&(&cells - &channels), 1));
        let long_edges = step.figure.layer(Role::LongEdges { horizontal: true });
        assert_eq!(long_edges.iter().map(|pipe| pipe.height()).max(), Some(width));
        assert!(says(step, &format!(" {} vertices", vertices.len())));
        vertices.len()
    });
    assert!(many > 4 * few);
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
        for cell in start.layer(Annotation::Trail).iter().flat_map(|&step| ends(step)) {
            *degrees.entry(cell).or_insert(0) += 1;
        }
        let rings = cells_of(&rects(start, |role| {
            matches!(role, Role::Annotation(Annotation::Ring { .. }))
        }));
        assert!(degrees.keys().eq(&rings) && degrees.values().all(|&degree| degree == 2));

        // The arrows lie on every other step of a ring, and so all point the same way round.
        let arrows = steps[2].figure.layer(Annotation::Arrows);
        let next = |cell: Cell| {
            start.layer(Annotation::Trail).iter().filter(move |&&s| ends(s).contains(&cell))
        };
        for cell in arrows.iter().flat_map(|&domino| ends(domino)) {
            assert_eq!(next(cell).filter(|step| arrows.contains(step)).count(), 1);
        }

        let (shortcut, detour) = (checked_path(across), checked_path(round));
        let bare = region(start, Role::Uncovered);
        assert!(!shortcut.is_disjoint(&core) && detour.is_disjoint(&core));
        assert_eq!(&shortcut & &bare, &detour & &bare);
        assert_eq!(dominoes(flipped).len(), dominoes(start).len() + 1);

        let [left_over, rescued] = [6, 7].map(|i| &steps[i].figure);
        let (cells, core) = (region(left_over, Role::Cells), region(left_over, Role::Core));
        let reached = most_dominoes(&(&cells - &core)) + core.len() as u128 / 2;
        assert!(reached == dominoes(left_over).len() as u128 && reached < most_dominoes(&cells));
        assert!(
            left_over.layer(Annotation::Shortcut).iter().any(|&step| core.contains(&ends(step)[0]))
        );
        assert!(checked_path(rescued).is_disjoint(&region(rescued, Role::Core)));
    }
    assert!(own > 30, "only {own}");
}

#[test]
fn each_uncovered_cell_has_its_own_corner() {
    let figure = &built_in(Stage::Offset)[8].figure;
    let (cells, laid) = (region(figure, Role::Cells), dominoes(figure));
    assert!(laid.iter().all(|d| (d.x0 >> 1, d.y0 >> 1) == ((d.x1 - 1) >> 1, (d.y1 - 1) >> 1)));
    let bare = &cells - &cells_of(&laid);
    assert_eq!(bare, region(figure, Role::Uncovered));
    let corners = figure.layer(Annotation::Corner).iter().map(|corner| (corner.x0, corner.y0));
    let centres: Cells = bare.iter().map(|(x, y)| (x | 1, y | 1)).collect();
    assert!(centres == corners.collect() && centres.len() == bare.len());
    assert_eq!(bare.len(), shape_of(&cells).corners());
}

/// The most dominoes when the core at this offset is tiled on its own.
fn most_outside_the_core(cells: &Cells, offset: u64) -> u128 {
    let walkthrough = walk(shape_of(cells), Problem::Dominoes(Offset::Fixed(offset)));
    let core = region(&walkthrough.step(Stage::Offset, 0).unwrap().figure, Role::Core);
    most_dominoes(&(cells - &core)) + core.len() as u128 / 2
}

#[test]
fn each_of_the_three_rooms_needs_every_ring_that_it_is_shown_with() {
    let all = region(&built_in(Stage::Offset)[9].figure, Role::Cells);
    for rings in 1..=3 {
        let room: Cells = all.iter().copied().filter(|(x, _)| x / 16 + 1 == rings as i64).collect();
        assert_eq!(shape_of(&room).corners() as u64, 4 + 8 * rings);
        assert_eq!(most_outside_the_core(&room, rings), most_dominoes(&room));
        assert!(most_outside_the_core(&room, rings - 1) < most_dominoes(&room));
    }
}

#[test]
fn any_notches_straighten_within_one_width_and_lose_nothing() {
    let walkthrough = walk(Shape::default(), AUTO);
    for notches in (0..256).map(Some).chain([None]) {
        let steps = walkthrough.why_with(Stage::Pipes, Setting { notches, built_in: false });
        let step @ Step { figure, .. } = &steps[2];
        check_caption(&step.caption);
        assert_eq!((steps.len(), figure.layer(Annotation::Slot).len()), (4, 8));
        let (cells, laid) = (region(figure, Role::Cells), dominoes(figure));
        assert_eq!(laid.len() as u128, most_dominoes(&cells), "{notches:?}");
        assert!(laid.iter().all(|d| d.width() == 2 || d.x1 <= 4 || d.x0 >= 6), "{notches:?}");

        // The ends agree just when the colours balance.
        let bare = region(figure, Role::Uncovered);
        let black = cells.iter().filter(|(x, y)| (x + y) % 2 == 0).count();
        assert_eq!(bare, &cells - &cells_of(&laid));
        assert_eq!(bare.len(), black.abs_diff(cells.len() - black));
        assert_eq!(says(step, "same rows"), bare.is_empty());

        // The lines leave the notches and join them in pairs, or end on an uncovered cell.
        let mut degrees = BTreeMap::new();
        for stretch in figure.layer(Annotation::Track) {
            for cell in [(stretch.x0, stretch.y0), (stretch.x1 - 1, stretch.y1 - 1)] {
                *degrees.entry(cell).or_insert(0) += 1;
            }
        }
        let loose: Cells = degrees.into_iter().filter(|end| end.1 == 1).map(|end| end.0).collect();
        assert_eq!(loose, &bare | &region(figure, Annotation::Notch), "{notches:?}");
    }
}

#[test]
fn the_pipe_starts_with_one_notch_and_ends_with_the_cut_that_the_method_makes() {
    let steps = built_in(Stage::Pipes);
    let mut standing = Vec::new();
    for Step { figure, .. } in &steps {
        assert_eq!(cells_of(&dominoes(figure)), region(figure, Role::Cells));
        standing.push(figure.layer(Role::Dominoes { horizontal: false }));
    }
    let [jumbled, slid] = [0, 1].map(|i| region(&steps[i].figure, Annotation::Notch));
    assert!(jumbled == slid && slid == Cells::from([(-1, 2), (10, 0)]));
    let reach = |i: usize| standing[i].iter().map(|d| d.x1).filter(|&x| x <= 8).max().unwrap();
    assert!(reach(0) > 4);
    assert_eq!([1, 3].map(reach), [2, 4]);

    // A width and 2 columns are kept at each end, and no standing domino is cut.
    assert_eq!(steps[3].figure.layer(Role::PipeMiddle), [Rect::new(6, 0, 10, 4)]);
    assert!(standing[3].iter().all(|domino| domino.x1 <= 6 || domino.x0 >= 10));
}

fn area(step: &Step, role: Role) -> u128 {
    step.figure.layer(role).iter().map(|rect| rect.area()).sum()
}

#[test]
fn stretching_keeps_the_vertices() {
    for (shape, is_own) in [(Shape::default(), false), (example("rooms"), true)] {
        let steps = walk(shape.clone(), AUTO).why(Stage::Shape);
        assert!(steps.len() == 3 && steps.iter().all(|step| is_built_in(step) != is_own));
        assert!(area(&steps[1], Role::Cells) > 5 * area(&steps[0], Role::Cells));
        assert!(area(&steps[2], Role::Cells) > 10_u128.pow(29));
        assert_eq!(area(&steps[1], Role::Vertices), area(&steps[2], Role::Vertices));
        assert!(!is_own || says(&steps[2], "still has 644 vertices"));
    }
}

#[test]
fn each_vertex_lies_in_a_patch_and_the_patches_stack_up_to_the_graph() {
    let steps = built_in(Stage::Graph);
    let [narrow, wide] = [&steps[1], &steps[2]].map(|Step { figure, .. }| {
        let patches = figure.layer(Annotation::Patch);
        let covered = patches.iter().flat_map(|&patch| cells_in(patch)).collect();
        assert!(patches.len() == 6 && region(figure, Role::Vertices).is_subset(&covered));
        patches[0].width()
    });
    assert_eq!((narrow, wide), (6, 10));
    // Each corner is an L of three squares as wide as the offset, and a margin at each end.
    let stacks = &steps[3].figure;
    let expected = [6, 12, 24].map(|offset| 3 * offset * offset + 4 * offset);
    assert_eq!(region(stacks, Role::Vertices).len(), expected.iter().sum::<usize>());
    assert_eq!(rects(stacks, |role| role == Annotation::Patch.into()).len(), 4 + 8 + 16);
    assert_eq!(stacks.table[2..], [["8", "12", "480", "3,840"], ["16", "24", "1,824", "29,184"]]);
}

#[test]
fn the_search_finds_an_augmenting_path_among_the_cells_that_it_reached() {
    let mut own = 0;
    for steps in explanations(Stage::Matching) {
        own += usize::from(!is_built_in(&steps[0]));
        let [found, flipped] = [2, 1].map(|back| &steps[steps.len() - back].figure);
        let reached = &region(found, Annotation::Reached) | &region(found, Annotation::Frontier);
        assert!(checked_path(found).is_subset(&reached));
        assert_eq!(checked_path(found), checked_path(flipped));
        assert_eq!(dominoes(flipped).len(), dominoes(found).len() + 1);
        let open = &region(found, Role::Cells) - &region(found, Role::Core);
        let dead_ends = region(found, Annotation::DeadEnd);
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
        assert_eq!(z, region(stuck, Annotation::Reached));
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
    let changes = steps[2..5].iter().map(|step| {
        let spans =
            rects(&step.figure, |role| matches!(role, Role::Annotation(Annotation::Span { .. })));
        let left = spans.iter().map(|span| span.x0).min();
        let (before, after): (Vec<Rect>, _) = spans.iter().partition(|span| Some(span.x0) == left);
        let rows = |spans: &[Rect]| spans.iter().flat_map(|s| s.y0..s.y1).collect::<BTreeSet<_>>();
        assert_eq!(&rows(&before) ^ &rows(&after), rows(step.figure.layer(Role::CurrentEdge)));
        after.len() as i64 - before.len() as i64
    });
    assert_eq!(changes.collect::<Vec<_>>(), [1, 0, 0], "new, grown and shrunk");

    for (Step { figure, .. }, forced) in steps[5..].iter().zip([0, 4]) {
        let [cells, misfit] =
            [Role::Cells, Annotation::Misfit.into()].map(|role| region(figure, role));
        assert!(!polypack::tile(&shape_of(&cells), 2).unwrap().tileable);
        assert_eq!((misfit.len(), (&misfit - &cells).len()), (4, 2), "a square sticks out");
        assert_eq!((&region(figure, Annotation::Forced) & &cells).len(), forced);
    }
    assert_eq!(steps.len(), 7);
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
        if is_built_in(&steps[1]) {
            assert!(!is_built_in(&steps[0]) && says(&steps[0], "use a built-in one"));
            continue;
        }
        let end = &steps[1];
        let laid = cells_of(&rects(&end.figure, |role| {
            matches!(role, Role::Annotation(Annotation::Laid { .. } | Annotation::Forced))
        }));
        let is_tiled = laid == region(&end.figure, Role::Cells);
        assert!(is_tiled == says(end, "only tiling") && is_tiled == tileable);
        verdicts[usize::from(is_tiled)] += 1;
    }
    assert!(verdicts.iter().all(|&count| count > 20), "{verdicts:?}");
}

#[test]
fn squares_say_why_they_turn_to_a_built_in_shape() {
    let huge = Shape::from_rects([Rect::new(0, 0, HUGE, HUGE)]).unwrap();
    let steps = walk(huge, Problem::Squares(2)).why(Stage::Sweep);
    assert!(!is_built_in(&steps[0]) && says(&steps[0], "too large"));
    assert!(steps[1..].iter().all(is_built_in));
}
