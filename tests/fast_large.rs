//! The fast solver on shapes too large for the cell oracle. A result that `verify` accepts is a
//! maximum, whatever found it.

mod common;

use common::*;
use fastrand::Rng;
use polypack::dominoes::fast::{Plan, pack_by_blocks};
use polypack::dominoes::pack_reporting;
use polypack::{Method, Point, Rect, Shape, pack};

fn noise(rng: &mut Rng, side: i64, percent_missing: u32) -> Cells {
    cells_in(Rect::new(0, 0, side, side)).filter(|_| rng.u32(..100) >= percent_missing).collect()
}

/// The trail of a square brush that wanders, and may cross its own way.
fn winding(rng: &mut Rng, steps: usize, width: i64) -> Cells {
    let mut cells = Cells::new();
    let (mut x, mut y, mut heading) = (0.0, 0.0, 0.7_f64);
    for _ in 0..steps {
        heading += (rng.f64() - 0.5) / 4.0;
        x += heading.cos();
        y += heading.sin();
        cells.extend(cells_in(Rect::new(x as i64, y as i64, x as i64 + width, y as i64 + width)));
    }
    cells
}

/// Makes each row and column 1 to 3 cells wide, or up to 10^12. The cells lie within ±100.
fn stretched(cells: &Cells, rng: &mut Rng) -> Shape {
    let mut lines = || -> Vec<i64> {
        let widths = (0..=200).map(|_| if rng.bool() { rng.i64(1..=3) } else { rng.i64(1..=HUGE) });
        let sums = widths.scan(-50 * HUGE, |at, width| Some(std::mem::replace(at, *at + width)));
        sums.collect()
    };
    let (xs, ys) = (lines(), lines());
    let indices = cells.iter().map(|&(x, y)| ((x + 100) as usize, (y + 100) as usize));
    Shape::from_rects(indices.map(|(x, y)| Rect::new(xs[x], ys[y], xs[x + 1], ys[y + 1]))).unwrap()
}

/// The phases that the solver goes through on its way to a proved maximum.
fn phases(shape: &Shape) -> Vec<&'static str> {
    let mut phases = Vec::new();
    let result = pack_reporting(shape, Method::Auto, &mut |news| phases.push(news.phase));
    proved(shape, result.unwrap());
    phases.dedup();
    phases
}

#[test]
fn the_paper_and_the_block_search_agree_on_stretched_shapes() {
    let mut with_long_pipes = 0;
    for seed in 0..400 {
        let mut rng = Rng::with_seed(seed);
        let shape = stretched(&noise(&mut rng, 3 + seed as i64 % 2, 20), &mut rng);
        let paper = pack(&shape, Method::Paper).unwrap();
        with_long_pipes += usize::from(!paper.stages.as_ref().unwrap().pipes.is_empty());
        assert_eq!(
            proved(&shape, paper),
            proved(&shape, pack_by_blocks(&shape).unwrap()),
            "seed {seed}"
        );
    }
    assert!(with_long_pipes > 300, "{with_long_pipes} shapes had long pipes");
}

#[test]
fn a_small_offset_is_certified_exactly_when_it_matches_the_block_search() {
    let (mut reached, mut missed) = (0, 0);
    for seed in 0..300 {
        let shape = stretched(&random_cells(seed, 14), &mut Rng::with_seed(seed));
        let paper = pack(&shape, Method::PaperWithOffset(seed / 4 % 3)).unwrap();
        let most = proved(&shape, pack(&shape, Method::Auto).unwrap());
        assert_eq!(paper.maximum, paper.dominoes == most, "seed {seed}");
        *(if paper.maximum { &mut reached } else { &mut missed }) += 1;
    }
    assert!(reached > 20 && missed > 20, "{reached} reached, {missed} missed");
}

#[test]
fn blocks_and_cells_agree_on_noise() {
    for seed in 0..40 {
        let mut rng = Rng::with_seed(seed);
        let cells = noise(&mut rng, 70, 2 + seed as u32);
        let shape = shape_of(&moved(&cells, &mut rng));
        let by_cells = proved(&shape, pack(&shape, Method::Naive).unwrap());
        assert_eq!(proved(&shape, pack_by_blocks(&shape).unwrap()), by_cells, "seed {seed}");

        let huge = stretched(&cells, &mut rng);
        proved(&huge, pack(&huge, Method::Auto).unwrap());
    }
}

#[test]
fn specks_far_apart_hold_the_sum_of_what_each_holds() {
    for seed in 0..10 {
        let mut rng = Rng::with_seed(seed);
        let specks: Vec<Cells> = (0..100).map(|i| noise(&mut rng, 3 + i % 8, 25)).collect();
        let placed = specks.iter().zip(0..).flat_map(|(speck, i)| {
            speck.iter().map(move |&(x, y)| Rect::cell(Point::new(x + i * 1_000_003, y - i * i)))
        });
        let shape = Shape::from_rects(placed).unwrap();
        let result = pack(&shape, Method::Auto).unwrap();
        assert_eq!(result.dominoes, specks.iter().map(most_dominoes).sum::<u128>(), "seed {seed}");
        proved(&shape, result);
    }
}

#[test]
fn a_bare_cell_in_one_component_costs_no_search_of_another() {
    // White cells are to spare in the room, so it has no path to look for.
    let holes = (0..50).map(|i| Rect::cell(Point::new(8 * i + 3, 6 * i + 3)));
    let room = with_holes(&[Rect::new(0, 0, HUGE, HUGE)], holes);
    let speck = Shape::from_rects([Rect::new(-9, -9, -8, -8), Rect::new(-9, 0, -8, 1)]).unwrap();
    assert_eq!(phases(&room.union(&speck).unwrap()), ["busy-parts"]);
}

#[test]
fn scattered_holes_cost_only_their_surplus_colour() {
    let mut rng = Rng::with_seed(1);
    let holes: Vec<_> = (0..3000).map(|_| Point::new(rng.i64(0..HUGE), rng.i64(0..HUGE))).collect();
    let shape = with_holes(&[Rect::new(0, 0, HUGE, HUGE)], holes.iter().map(|&h| Rect::cell(h)));
    let black = holes.iter().filter(|hole| hole.is_black()).count();
    let lost = black.max(holes.len() - black) as u128;
    let dominoes = proved(&shape, pack(&shape, Method::Auto).unwrap());
    assert_eq!(dominoes, HUGE as u128 * HUGE as u128 / 2 - lost);
}

#[test]
fn a_corridor_carries_one_path_for_every_two_rows() {
    let mut rng = Rng::with_seed(2);
    let rooms = [Rect::new(0, 0, HUGE, HUGE), Rect::new(2 * HUGE, 0, 3 * HUGE, HUGE)];
    let corridor = Rect::new(HUGE, HUGE / 2, 2 * HUGE, HUGE / 2 + 40);
    let holes = (0..120).map(|i| {
        let (x, y) = (2 * rng.i64(1..HUGE / 2 - 1), 2 * rng.i64(1..HUGE / 2 - 1));
        Rect::cell(Point::new(x + i % 2 * (2 * HUGE + 1), y))
    });
    let shape = with_holes(&[rooms[0], corridor, rooms[1]], holes);
    let result = pack(&shape, Method::Auto).unwrap();
    assert_eq!(result.uncovered.len(), 120 - 2 * 20);
    proved(&shape, result);
}

#[test]
fn aztec_diamonds_with_few_or_many_holes_agree_with_the_grid_matcher() {
    for (order, holes) in [(150, 0), (150, 4), (300, 20), (300, 400)] {
        let mut rng = Rng::with_seed(holes);
        let rows = |y: i64| Rect::new(y - order, -1 - y, order - y, 1 + y);
        let holes = (0..holes).map(|_| random_rect(&mut rng, order / 2, 1));
        let shape = with_holes(&(0..order).map(rows).collect::<Vec<_>>(), holes);
        let by_cells = proved(&shape, pack(&shape, Method::Naive).unwrap());
        assert_eq!(proved(&shape, pack(&shape, Method::Auto).unwrap()), by_cells);
    }
}

#[test]
fn a_mix_of_dense_and_huge_parts_is_solved_with_steady_progress() {
    let mut rng = Rng::with_seed(3);
    let mut rects = shape_of(&noise(&mut rng, 90, 10)).rects();
    rects.push(Rect::new(90, 0, HUGE, HUGE + 1));
    rects.extend((0..2000).map(|i| Rect::new(-10 - i, -10 - i, -9 - i, rng.i64(-7..-4) - i)));
    rects.push(Rect::new(0, -5, 3000, -2));
    rects.extend((0..600).map(|i| Rect::new(5 * i, -rng.i64(9..HUGE), 5 * i + rng.i64(1..4), -5)));
    rects.extend((0..500).map(|i| Rect::new(-HUGE + 9 * i, 7 * i, -HUGE + 9 * i + 3, 7 * i + 3)));
    let shape = Shape::from_rects(rects).unwrap();

    let mut reports = Vec::new();
    proved(&shape, pack_reporting(&shape, Method::Auto, &mut |news| reports.push(news)).unwrap());
    let phases: Vec<_> = reports.chunk_by(|a, b| a.phase == b.phase).collect();
    // None of the hundreds of small components reports a phase of its own.
    assert!(phases.len() <= 8 && reports.len() > 100, "{} phases", phases.len());
    for phase in phases {
        assert!(phase.is_sorted_by_key(|news| news.done));
        assert!(phase.iter().all(|news| news.done <= news.total));
    }
}

#[test]
fn dense_patches_in_a_huge_room_get_a_grid_if_their_colours_are_even() {
    for seed in 0..6 {
        let mut rng = Rng::with_seed(seed);
        let mut patch = |left: i64, keeps: &dyn Fn(Point) -> bool| -> Vec<Rect> {
            let cells =
                cells_in(Rect::new(left, 0, left + 120, 120)).map(|(x, y)| Point::new(x, y));
            cells.filter(|&cell| rng.u32(..5) == 0 && keeps(cell)).map(Rect::cell).collect()
        };
        let is_even = seed % 2 == 0;
        let holes = [
            patch(0, &|cell| is_even || cell.is_black()),
            patch(HUGE / 3, &|cell| is_even || !cell.is_black()),
        ];
        let shape = with_holes(&[Rect::new(-5, -HUGE, HUGE, HUGE)], holes.concat().into_iter());
        assert_eq!(phases(&shape).contains(&"busy-cells"), is_even, "seed {seed}");
    }
}

#[test]
fn each_kind_of_component_gets_its_plan() {
    let plan = |shape: Shape| match Plan::choose(shape.rects()) {
        Plan::Strips(_) => "strips",
        Plan::Grid(_) => "grid",
        Plan::Sweep(_) => "sweep",
    };
    let mut rng = Rng::with_seed(1);
    let cells = noise(&mut rng, 60, 10);
    assert_eq!(plan(shape_of(&cells)), "grid");
    assert_eq!(plan(stretched(&cells, &mut rng)), "sweep");

    let aztec = (0..300).map(|y| Rect::new(y - 300, -1 - y, 300 - y, 1 + y));
    let few_paths = with_holes(&aztec.collect::<Vec<_>>(), [Rect::new(0, 0, 3, 1)].into_iter());
    assert_eq!(plan(few_paths), "strips");
    assert_eq!(plan(shape_of(&winding(&mut rng, 2000, 9))), "grid");
}

#[test]
fn thin_winding_shapes_agree_with_the_block_search() {
    for seed in 0..60 {
        let mut rng = Rng::with_seed(seed);
        let cells = winding(&mut rng, 300, 2 + seed as i64 % 30);
        let shape = shape_of(&moved(&cells, &mut rng));
        let on_grid = pack(&shape, Method::Naive).unwrap();
        assert_eq!(
            proved(&shape, on_grid),
            proved(&shape, pack_by_blocks(&shape).unwrap()),
            "seed {seed}"
        );
    }
}

/// Its bounding box has 400 million cells.
#[test]
fn a_long_slanted_road_goes_on_one_grid() {
    let row = |y: i64| Rect::new(y * 31 / 30, y, y * 31 / 30 + 20 + i64::from(y % 7 == 0), y + 1);
    let shape = Shape::from_rects((0..20_000).map(row)).unwrap();
    assert_eq!(phases(&shape), ["busy-cells"]);
}

#[test]
fn noise_goes_on_one_grid_without_being_cut_into_components() {
    let shape = shape_of(&noise(&mut Rng::with_seed(1), 100, 20));
    assert_eq!(phases(&shape), ["busy-cells"]);
}

#[test]
fn an_enlarged_dither_takes_few_blocks_at_any_scale() {
    for scale in [7, 9, 11, 13] {
        let dots = cells_in(Rect::new(0, 0, 30, 30)).map(|(x, y)| {
            let (x, y) = (2 * x * scale, 2 * y * scale);
            Rect::new(x, y, x + scale, y + scale)
        });
        let shape = with_holes(&[Rect::new(0, 0, 60 * scale, 60 * scale)], dots);
        let result = pack(&shape, Method::Auto).unwrap();
        let blocks = result.packing.horizontal.len() + result.packing.vertical.len();
        assert!(blocks <= 2 * shape.corners(), "{blocks} blocks at scale {scale}");
        proved(&shape, result);
    }
}
