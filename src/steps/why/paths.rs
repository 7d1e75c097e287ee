//! How a path is found, and how a search that finds none becomes the proof.

use super::search::{Cells, Search};
use super::{Argument, Case, is_legible, on, on_rect, specimens};
use crate::say;
use crate::scene::{Annotation, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::run::Witness;
use crate::steps::watch::{reduction::with_core, sliding::with_flipped};
use crate::{Point, Rect, Shape};

pub const FINDING: Argument =
    Argument { steps: finding, harmless: nothing_to_find, specimen: specimens::maze };

pub const GETTING_STUCK: Argument =
    Argument { steps: getting_stuck, harmless: nothing_to_prove, specimen: specimens::dumbbell };

/// More uncovered cells than this are too many to search from one by one.
const MOST_STARTS: usize = 40;
/// A search of about this many waves shows everything and is still easy to follow.
const BEST_WAVES: usize = 6;
/// The branches of a search that reaches more cells than this are a tangle.
const MOST_TRACED: u128 = 100;

fn finding(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let (rest, core) =
        (Some(&run.reduction.rest).filter(|_| is_legible(shape))?, &run.reduction.core);
    let (cells, mut laid) = (Cells::of(rest), Laid::of(&run.cover_after(0).packing));
    let telling = |search: &Search| {
        let last = search.waves.len() - 1;
        last > 2 && search.dead_ends.iter().any(|&(_, wave)| wave < last)
    };
    let searches = cells.searches(&laid).take(MOST_STARTS).filter(telling);
    let search = searches.min_by_key(|search| search.waves.len().abs_diff(BEST_WAVES))?;
    let (path, last) = (search.path()?, search.waves.len() - 1);

    let reached = search.waves.iter().flatten().copied().map(Rect::cell).reduce(Rect::hull)?;
    let close_up = reached.grown(3).intersection(shape.bounds()?);

    let (ground, bare) = (with_core(Figure::of(shape), core), cells.uncovered(&laid));
    let board = ground.clone().with(Annotation::OtherDominoes, laid.dominoes());
    let finish = |figure: Figure, bare: &[Point]| {
        figure.with_border(Role::Border, shape).with_uncovered(bare)
    };
    let after = |wave| finish(search.drawn(board.clone(), wave), &bare);
    let (first, spreading, found) = (after(1), after(search.dead_ends[0].1.max(2)), after(last));
    laid.flip(&path);
    let flipped =
        with_flipped(ground, Annotation::OtherDominoes, &laid, &path).with_path(&path, true);
    Some(vec![
        on_rect(close_up, say!("why-search-start"), first),
        on_rect(close_up, say!("why-search-spread"), spreading),
        on_rect(close_up, say!("why-search-found", wave = last), found.with_path(&path, false)),
        on_rect(close_up, say!("why-search-flip"), finish(flipped, &cells.uncovered(&laid))),
    ])
}

fn nothing_to_find(Case { run, .. }: Case) -> Option<String> {
    (run.path_count() == 0).then_some(say!("why-search-nothing"))
}

fn getting_stuck(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let witness = Witness::of(&run.result).filter(|_| is_legible(shape))?;
    let (cells, laid) = (Cells::of(shape), Laid::of(&run.result.packing));
    let is_major = |cell: &Point| cell.is_black() == witness.black_in_surplus;
    let starts: Vec<Point> = run.result.uncovered.iter().copied().filter(is_major).collect();
    let search = Some(Search::new(&cells, &laid, starts.clone())).filter(|s| s.waves.len() > 3)?;
    let last = search.waves.len() - 1;
    let z = Shape::from_disjoint(search.waves.concat().into_iter().map(Rect::cell));
    let witness = Witness { region: z.rects(), ..witness };

    let board = Figure::of(shape).with(Role::Chessboard, shape.rects());
    let linked = board.with_links(&run.result.packing).with_border(Role::Border, shape);
    let close_up = z.bounds()?.grown(3).intersection(shape.bounds()?.grown(1));
    let step = |caption: String, figure: Figure| {
        on_rect(close_up, caption, figure.with_uncovered(&run.result.uncovered))
    };
    let after = |wave| search.drawn(linked.clone(), wave);
    let colour = witness.colour();
    let (bare, pairs) = (starts.len() as u128, (z.area() - starts.len() as u128) / 2);
    let steps_out = Cells::of(&z)
        .iter()
        .flat_map(|cell| cell.neighbours().map(|to| (cell, to)))
        .collect::<Vec<_>>();
    let exits = steps_out.into_iter().filter(|&(_, to)| cells.contains(to) && !z.contains(to));
    let exits: Vec<Rect> = exits.map(|(from, to)| Rect::spanning(from, to)).collect();
    let outlined = witness.outline(linked.clone(), shape);
    let stuck = if z.area() <= MOST_TRACED { after(last) } else { search.shaded(linked.clone()) };
    Some(vec![
        on(shape, say!("why-proof-start", colour), after(1).with_uncovered(&run.result.uncovered)),
        step(say!("why-proof-spread", colour), after(last.div_ceil(2))),
        step(say!("why-proof-stuck"), witness.outline(stuck, shape)),
        step(say!("why-proof-exits", colour), outlined.clone().with_new(Annotation::Exit, exits)),
        on(
            shape,
            say!("why-proof-count", colour, many = pairs + bare, few = pairs, spare = bare),
            witness.counted(outlined).with_uncovered(&run.result.uncovered),
        ),
    ])
}

fn nothing_to_prove(Case { run, .. }: Case) -> Option<String> {
    run.result.uncovered.is_empty().then_some(say!("why-proof-full"))
}
