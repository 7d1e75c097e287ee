//! Random shapes and cell-by-cell oracles, which share no logic with the library.
#![allow(dead_code)] // Each test binary uses a part.

use fastrand::Rng;
use polypack::{PackResult, Point, Rect, Shape};
use std::collections::{BTreeSet, HashMap, HashSet};

pub const HUGE: i64 = 1_000_000_000_000;

pub type Cell = (i64, i64);
pub type Cells = BTreeSet<Cell>;

pub fn cells_in(rect: Rect) -> impl Iterator<Item = Cell> {
    (rect.x0..rect.x1).flat_map(move |x| (rect.y0..rect.y1).map(move |y| (x, y)))
}

/// The cells of a region, whose rectangles must be non-empty and disjoint.
pub fn cells_of(region: &[Rect]) -> Cells {
    let mut cells = Cells::new();
    for &rect in region {
        assert!(rect.x0 < rect.x1 && rect.y0 < rect.y1, "{rect:?} is empty");
        assert!(cells_in(rect).all(|cell| cells.insert(cell)), "{rect:?} overlaps another");
    }
    cells
}

pub fn shape_of(cells: &Cells) -> Shape {
    Shape::from_rects(cells.iter().map(|&(x, y)| Rect::cell(Point::new(x, y)))).unwrap()
}

/// One of the page's examples.
pub fn example(name: &str) -> Shape {
    let examples = include_str!("../../scripts/examples.mjs");
    let keys = [format!("\n  {name}: "), format!("\n  \"{name}\": ")];
    let (_, rest) = keys.iter().find_map(|key| examples.split_once(key)).unwrap();
    polypack::read(rest.split(['`', '"']).nth(1).unwrap(), None).unwrap().shape
}

/// A caption is whole sentences, and short enough to take in beside its picture.
#[track_caller]
pub fn check_caption(caption: &str) {
    let caption = polypack::words::unmarked(caption);
    assert!(caption.ends_with(['.', '?']) && caption.split_whitespace().count() <= 35, "{caption}");
}

pub fn neighbours((x, y): Cell) -> [Cell; 4] {
    [(x + 1, y), (x - 1, y), (x, y + 1), (x, y - 1)]
}

pub fn random_rect(rng: &mut Rng, span: i64, longest: i64) -> Rect {
    let (x, y) = (rng.i64(-span / 2..span / 2), rng.i64(-span / 2..span / 2));
    Rect::new(x, y, x + rng.i64(1..=longest), y + rng.i64(1..=longest))
}

/// A shape around the origin, about `span` across: noise, rooms or corridors, by the seed.
pub fn random_cells(seed: u64, span: i64) -> Cells {
    let mut rng = Rng::with_seed(seed);
    let mut cells = Cells::new();
    if seed.is_multiple_of(4) {
        let (rect, density) = (random_rect(&mut rng, span, span), rng.u32(50..100));
        return cells_in(rect).filter(|_| rng.u32(..100) < density).collect();
    }
    for _ in 0..rng.usize(1..6) {
        let mut rect = random_rect(&mut rng, span, span);
        match rng.u32(..5) {
            0 => rect.x1 = rect.x0 + rng.i64(1..4),
            1 => rect.y1 = rect.y0 + rng.i64(1..4),
            _ => {}
        }
        cells.extend(cells_in(rect));
    }
    for _ in 0..rng.usize(..16) {
        let longest = if rng.bool() { 1 } else { 4 };
        for cell in cells_in(random_rect(&mut rng, span + span / 2, longest)) {
            cells.remove(&cell);
        }
    }
    cells
}

/// One of the eight rotations and reflections, then a translation.
pub fn moved(cells: &Cells, rng: &mut Rng) -> Cells {
    let (swap, sx, sy) = (rng.bool(), 2 * rng.i64(0..2) - 1, 2 * rng.i64(0..2) - 1);
    let mut shift = || rng.i64(-999_999_999_999_000..999_999_999_999_000);
    let (dx, dy) = (shift(), shift());
    let turned = cells.iter().map(|&(x, y)| if swap { (y, x) } else { (x, y) });
    turned.map(|(x, y)| (sx * x + dx, sy * y + dy)).collect()
}

/// The size of a maximum matching, by Kuhn's algorithm after a greedy start.
pub fn most_dominoes(cells: &Cells) -> u128 {
    fn place(
        black: Cell,
        cells: &Cells,
        partner: &mut HashMap<Cell, Cell>,
        seen: &mut HashSet<Cell>,
    ) -> bool {
        let mut options: Vec<_> =
            neighbours(black).into_iter().filter(|white| cells.contains(white)).collect();
        options.sort_by_key(|white| partner.contains_key(white));
        for white in options {
            let holder = partner.get(&white).copied();
            if seen.insert(white) && holder.is_none_or(|other| place(other, cells, partner, seen)) {
                partner.insert(white, black);
                return true;
            }
        }
        false
    }
    let mut partner = HashMap::new();
    let blacks = cells.iter().filter(|(x, y)| (x + y) % 2 == 0);
    blacks.filter(|&&black| place(black, cells, &mut partner, &mut HashSet::new())).count() as u128
}

/// Checks a packing, and its certificate if it has one, cell by cell.
pub fn validate(cells: &Cells, result: &PackResult) {
    let (lying, standing) = (&result.packing.horizontal, &result.packing.vertical);
    assert!(lying.iter().all(|block| block.width() % 2 == 0));
    assert!(standing.iter().all(|block| block.height() % 2 == 0));
    let bare: Vec<_> = result.uncovered.iter().map(|&cell| Rect::cell(cell)).collect();
    assert_eq!(&cells_of(&[&lying[..], standing, &bare].concat()), cells);
    assert_eq!(result.area, cells.len() as u128);
    assert_eq!(2 * result.dominoes, (cells.len() - bare.len()) as u128);
    assert_eq!(result.maximum, result.certificate.is_some());

    let Some(certificate) = &result.certificate else { return };
    let z = cells_of(certificate);
    let blacks = |of: &Cells| of.iter().copied().filter(|(x, y)| (x + y) % 2 == 0).collect();
    let (black_in_z, black): (Vec<_>, Vec<_>) = (blacks(&z), blacks(cells));
    assert!(z.is_subset(cells));
    let mut around = black_in_z.iter().flat_map(|&cell| neighbours(cell));
    assert!(around.all(|cell| z.contains(&cell) || !cells.contains(&cell)));
    assert_eq!(result.dominoes, (black.len() + z.len() - 2 * black_in_z.len()) as u128);
}

pub fn with_holes(rooms: &[Rect], holes: impl Iterator<Item = Rect>) -> Shape {
    let rooms = Shape::from_rects(rooms.iter().copied()).unwrap();
    rooms.difference(&Shape::from_rects(holes).unwrap()).unwrap()
}

/// The count of a result that `verify` accepts, which is then a maximum, whatever found it.
#[track_caller]
pub fn proved(shape: &Shape, result: PackResult) -> u128 {
    assert!(result.maximum);
    result.verify(shape).unwrap();
    result.dominoes
}
