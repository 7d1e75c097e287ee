//! How a path is found, and how a search that finds none becomes the proof.

use super::search::{Cells, Search};
use super::{Argument, Case, is_legible, on, on_rect, specimens};
use crate::numbers::grouped;
use crate::scene::{Aid, Figure, Role};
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
    let board = ground.clone().with(Aid::OtherDominoes, laid.dominoes());
    let finish = |figure: Figure, bare: &[Point]| {
        figure.with_border(Role::Border, shape).with_uncovered(bare)
    };
    let after = |wave| finish(search.drawn(board.clone(), wave), &bare);
    let (first, spreading, found) = (after(1), after(search.dead_ends[0].1.max(2)), after(last));
    laid.flip(&path);
    let flipped = with_flipped(ground, Aid::OtherDominoes, &laid, &path).with_path(&path, true);
    Some(vec![
        on_rect(
            close_up,
            "The search starts at an uncovered cell. Its first wave steps to every neighbour, and \
             then along the domino there to its other end.",
            first,
        ),
        on_rect(
            close_up,
            "Wave after wave does the same, from all the new ends at once. No cell is visited \
             twice, so a branch with nowhere new to go is a dead end.",
            spreading,
        ),
        on_rect(
            close_up,
            format!(
                "Wave {last} steps onto another uncovered cell. Each cell remembers where the \
                 search came from, and following that back gives the augmenting path."
            ),
            found.with_path(&path, false),
        ),
        on_rect(
            close_up,
            "Flip the path: each domino on it slides along by one cell, which makes room for one \
             more. Then search again, until no search finds anything.",
            finish(flipped, &cells.uncovered(&laid)),
        ),
    ])
}

fn nothing_to_find(Case { run, .. }: Case) -> Option<&'static str> {
    (run.path_count() == 0).then_some(
        "On this shape no path can improve the first packing, so there is none to find. The next \
         one, a built-in example, has a path.",
    )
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
    let (major, minor) = witness.colours();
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
        on(
            shape,
            format!(
                "Could another packing hold more? Search from every uncovered {major} cell. A wave \
                 steps to a {minor} neighbour, then along its domino to a {major} cell."
            ),
            after(1).with_uncovered(&run.result.uncovered),
        ),
        step(
            format!(
                "The search spreads, wave by wave. One uncovered {minor} cell would give it a \
                 path, but it has met none."
            ),
            after(last.div_ceil(2)),
        ),
        step(
            "Now the search is stuck: every branch is a dead end. Call all that it reached Z."
                .into(),
            witness.outline(stuck, shape),
        ),
        step(
            format!(
                "The search took every neighbour of each {major} cell, so no exit starts on \
                 {major}. In any packing at all, a {major} cell of Z must pair with a {minor} cell \
                 of Z."
            ),
            outlined.clone().with_new(Aid::Exit, exits),
        ),
        on(
            shape,
            format!(
                "Z is whole dominoes, plus where the search began: {} {major} to {} {minor}. So \
                 every packing leaves at least {} {major} uncovered. This one leaves no more, so \
                 none is larger.",
                grouped(pairs + bare),
                grouped(pairs),
                grouped(bare),
            ),
            witness.counted(outlined).with_uncovered(&run.result.uncovered),
        ),
    ])
}

fn nothing_to_prove(Case { run, .. }: Case) -> Option<&'static str> {
    run.result.uncovered.is_empty().then_some(
        "This shape is fully covered, which is proof enough. The next one, a built-in example, \
         cannot be.",
    )
}
