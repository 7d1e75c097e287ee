//! The paper's method against the cell oracle, and each step against its definition.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::paper::{Carving, MAX_VERTICES, Run};
use polypack::{ErrorKind, Method, Rect, Shape, pack};
use std::collections::VecDeque;

const SPAN: i64 = 22;
const WORLD: Rect = Rect::new(-SPAN, -SPAN, 2 * SPAN, 2 * SPAN);

fn run(cells: &Cells, offset: u64) -> Run {
    let shape = shape_of(cells);
    let carving = Carving::new(&shape, &mut |_| {}).unwrap();
    Run::new(&shape, carving, offset, MAX_VERTICES, &mut |_| {}).unwrap()
}

/// How many squares of `solid` the shortest route from the outside to a hole crosses, if there is
/// a hole. Each 2 × 2 square stands for itself by its lower left cell.
fn shortest_channel(solid: &Cells) -> Option<u128> {
    let mut seen = Cells::from([(WORLD.x0, WORLD.y0)]);
    let mut queue = VecDeque::from([((WORLD.x0, WORLD.y0), 0)]);
    while let Some(((x, y), crossed)) = queue.pop_front() {
        for next in [(x + 2, y), (x - 2, y), (x, y + 2), (x, y - 2)] {
            if !WORLD.contains([next.0, next.1].into()) || !seen.insert(next) {
                continue;
            }
            match (solid.contains(&next), crossed) {
                (true, _) => queue.push_back((next, crossed + 1)),
                (false, 0) => queue.push_front((next, 0)),
                (false, _) => return Some(crossed),
            }
        }
    }
    None
}

/// A room so wide that its holes are nearer to one another than to its walls, so channels bend.
fn speckled_room(seed: u64) -> Cells {
    let mut rng = Rng::with_seed(seed);
    let holes: Vec<_> = (0..4).map(|_| random_rect(&mut rng, 20, 1)).collect();
    let room = cells_in(Rect::new(-18, -18, 18, 18));
    room.filter(|&(x, y)| !holes.iter().any(|hole| hole.contains([x, y].into()))).collect()
}

/// The maximal long pipes that run from left to right.
fn horizontal_pipes(cells: &Cells) -> Vec<Rect> {
    let spans = |x, y0, y1| {
        (y0..y1).all(|y| cells.contains(&(x, y)))
            && !cells.contains(&(x, y0 - 1))
            && !cells.contains(&(x, y1))
    };
    let from_corner = |&(x0, y0): &Cell| {
        let y1 = (y0..).find(|&y| !cells.contains(&(x0, y)))?;
        let x1 = (x0..).find(|&x| !spans(x, y0, y1))?;
        (!spans(x0 - 1, y0, y1) && x1 - x0 >= 3 * (y1 - y0)).then_some(Rect::new(x0, y0, x1, y1))
    };
    cells.iter().filter_map(from_corner).collect()
}

#[test]
fn p1_is_the_even_squares_and_each_channel_is_the_shortest() {
    let (mut straight, mut bent) = (0, 0);
    for seed in 0..1500 {
        let cells = if seed % 10 == 0 { speckled_room(seed) } else { random_cells(seed, SPAN) };
        let carving = Carving::new(&shape_of(&cells), &mut |_| {}).unwrap();
        let square =
            |&(x, y): &Cell| cells_in(Rect::new(x & !1, y & !1, (x & !1) + 2, (y & !1) + 2));
        let mut solid: Cells =
            cells.iter().filter(|cell| square(cell).all(|c| cells.contains(&c))).copied().collect();
        assert_eq!(cells_of(&carving.even.rects()), solid, "seed {seed}");

        for channel in &carving.channels {
            assert_eq!(Some(channel.squares()), shortest_channel(&solid), "seed {seed}");
            assert!(cells_of(&channel.legs).iter().all(|cell| solid.remove(cell)), "seed {seed}");
            *(if channel.legs.len() == 1 { &mut straight } else { &mut bent }) += 1;
        }
        assert_eq!(shortest_channel(&solid), None, "seed {seed} still has a hole");
        assert_eq!(cells_of(&carving.hole_free.rects()), solid);
    }
    assert!(straight > 300 && bent > 30, "{straight} straight, {bent} bent");
}

#[test]
fn q_and_the_pipes_and_g_star_match_their_definitions() {
    let (mut cores, mut contracted) = (0, 0);
    for seed in 0..1500 {
        let (cells, r) = (random_cells(seed, SPAN), seed as i64 / 4 % 4);
        let run = run(&cells, r as u64);
        let p2 = cells_of(&run.reduction.carving.hole_free.rects());
        let around = |&(x, y): &Cell| cells_in(Rect::new(x - r, y - r, x + r + 1, y + r + 1));
        let q: Cells = p2.iter().filter(|c| around(c).all(|c| p2.contains(&c))).copied().collect();
        assert_eq!(cells_of(&run.reduction.core.rects()), q, "seed {seed}");

        let rest = &cells - &q;
        let vertical = horizontal_pipes(&rest.iter().map(|&(x, y)| (y, x)).collect());
        let mut expected = horizontal_pipes(&rest);
        expected.extend(vertical.iter().map(|r| Rect::new(r.y0, r.x0, r.y1, r.x1)));
        let mut found: Vec<_> = run.reduction.pipes.iter().map(|pipe| pipe.rect).collect();
        expected.sort();
        found.sort();
        assert_eq!(found, expected, "seed {seed}");

        let cut = |r: &Rect| {
            let (k, length) = (r.width().min(r.height()), r.width().max(r.height()));
            k * (2 * ((length + 1) / 2) - 2 * k - 4).max(0)
        };
        assert_eq!(
            run.graph.size() as i64,
            rest.len() as i64 - expected.iter().map(cut).sum::<i64>()
        );
        // Shortening the pipes loses nothing, even where removing Q does.
        assert_eq!(run.result.dominoes, most_dominoes(&rest) + q.len() as u128 / 2, "seed {seed}");
        validate(&cells, &run.result);
        cores += usize::from(!q.is_empty());
        contracted += run.graph.contracted.len();
    }
    assert!(cores > 500 && contracted > 500, "{cores} cores, {contracted} contracted pipes");
}

#[test]
fn each_traced_path_joins_two_bare_cells_and_gains_a_domino() {
    let mut long_edges = 0;
    for seed in 0..600 {
        let run = run(&random_cells(seed, SPAN), 1);
        for index in 0..run.path_count() {
            let (before, after) = (run.cover_after(index), run.cover_after(index + 1));
            let path = run.path(index);
            assert_eq!(after.packing.dominoes(), before.packing.dominoes() + 1);
            for end in [path[0], path[path.len() - 1]] {
                assert!(before.uncovered.contains(&end) && !after.uncovered.contains(&end));
            }
            long_edges +=
                path.windows(2).filter(|w| (w[0].x - w[1].x + w[0].y - w[1].y).abs() > 1).count();
        }
    }
    assert!(long_edges > 10, "{long_edges} long edges");
}

#[test]
fn the_papers_offset_reaches_the_maximum_wherever_the_shape_is_moved() {
    let mut cores = 0;
    for seed in 0..2000 {
        let cells = random_cells(seed, if seed % 20 == 1 { 50 } else { 14 });
        let most = most_dominoes(&cells);
        for cells in [moved(&cells, &mut Rng::with_seed(seed)), cells] {
            let result = pack(&shape_of(&cells), Method::Paper).unwrap();
            validate(&cells, &result);
            assert_eq!(result.dominoes, most, "seed {seed}");
            cores += usize::from(!result.stages.unwrap().q.is_empty());
        }
    }
    assert!(cores > 0);
}

#[test]
fn mutilated_chessboards_lose_one_domino_at_any_size() {
    for (side, dominoes) in [(8, 30), (10_i64.pow(15), 499_999_999_999_999_999_999_999_999_998)] {
        let board = [Rect::new(1, 0, side, side - 1), Rect::new(0, 1, side - 1, side)];
        let result = pack(&Shape::from_rects(board).unwrap(), Method::Paper).unwrap();
        assert_eq!((result.corners, result.dominoes), (8, dominoes));
        assert_eq!(result.stages.unwrap().offset, 12);
    }
}

#[test]
fn a_graph_or_a_shape_past_the_limit_is_refused_with_its_size() {
    let board = Shape::from_rects([Rect::new(0, 0, 1_000_000, 1_000_000)]).unwrap();
    let refusal = pack(&board, Method::PaperWithOffset(u64::MAX)).unwrap_err();
    assert_eq!(refusal.kind(), ErrorKind::Limit);
    assert!(refusal.to_string().contains("1,000,000,000,000 vertices"));
    assert!(refusal.to_string().contains("smaller offset"));

    let dots = Shape::from_rects((0..50_001).map(|i| Rect::new(2 * i, 0, 2 * i + 1, 1))).unwrap();
    assert!(pack(&dots, Method::Paper).unwrap_err().to_string().contains("200,004 corners"));
}
