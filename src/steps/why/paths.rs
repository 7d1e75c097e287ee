//! How a path is found, and how a search that finds none becomes the proof.

use super::search::{Cells, Search};
use super::{Case, is_legible, on, on_rect};
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::run::Witness;
use crate::steps::watch::{reduction::with_core, sliding::with_flipped};
use crate::{Point, Rect, Shape};

/// More uncovered cells than this are too many to search from one by one.
const MOST_STARTS: usize = 40;
/// A search of about this many waves shows everything and is still easy to follow.
const BEST_WAVES: usize = 6;
/// The branches of a search that reaches more cells than this are a tangle.
const MOST_TRACED: u128 = 100;

pub fn finding(Case { shape, run }: Case) -> Option<Vec<Step>> {
    let (rest, core) =
        (Some(&run.reduction.rest).filter(|_| is_legible(shape))?, &run.reduction.core);
    let (cells, mut laid) = (Cells::of(rest), Laid::of(&run.cover_after(0).packing));
    let telling = |search: &Search| search.waves.len() > 3 && !search.dead_ends.is_empty();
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
    let outside = if core.is_empty() { "" } else { " It stays out of the core Q." };
    let first_dead_end = search.dead_ends[0].1.max(2);
    let mut steps = vec![
        on_rect(
            close_up,
            format!(
                "To gain a domino, two uncovered cells must be brought together. The search starts \
                 at one of them, and does not know where the other is.{outside}"
            ),
            after(0),
        ),
        on_rect(
            close_up,
            "The first wave steps to every neighbour. Each is under a domino, so the wave goes on \
             along that domino to its other end.",
            after(1),
        ),
    ];
    let mut between = vec![2, first_dead_end, last - 1];
    between.retain(|&wave| wave < last);
    between.dedup();
    for (before, &wave) in [1].iter().chain(&between).zip(&between) {
        let skip = if wave > before + 1 { "Skip to wave" } else { "Wave" };
        let news = match search.dead_ends.iter().filter(|&&(_, when)| when <= wave).count() {
            0 => "All the branches grow at once.".to_owned(),
            count => format!(
                "A branch stops if it has only walls and cells already reached beside it: {} so \
                 far.",
                counted(count, "dead end")
            ),
        };
        let caption = format!(
            "{skip} {wave}. From each new end the search again steps to a neighbour, then along its \
             domino. {news}"
        );
        steps.push(on_rect(close_up, caption, after(wave)));
    }
    let caption = format!(
        "Wave {last} steps onto an uncovered cell. Each cell remembers where the search came from, \
         and following that back gives the augmenting path. No cell was visited twice."
    );
    steps.push(on_rect(close_up, caption, after(last).with_path(&path, false)));

    laid.flip(&path);
    let flipped = with_flipped(ground, Aid::OtherDominoes, &laid, &path).with_path(&path, true);
    let caption = format!(
        "Flip the path: its {} slide along it by one cell, which makes room for one more. Then \
         search again, until no search finds anything.",
        counted(path.len() / 2 - 1, "domino")
    );
    steps.push(on_rect(close_up, caption, finish(flipped, &cells.uncovered(&laid))));
    Some(steps)
}

pub fn getting_stuck(Case { shape, run }: Case) -> Option<Vec<Step>> {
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
    let closure = match exits.len() {
        0 => "Here Z has no exit at all.".to_owned(),
        1 => format!("Look at Z's one exit: the cell on its inner side is {minor}."),
        _ => format!("Look at the exits from Z: the cell on the inner side is always {minor}."),
    };
    let these = |noun: &str| if bare == 1 { noun.to_owned() } else { counted(bare, noun) };
    let outlined = witness.outline(linked.clone(), shape);
    let stuck = if z.area() <= MOST_TRACED { after(last) } else { search.shaded(linked.clone()) };
    Some(vec![
        on(
            shape,
            format!(
                "Could another packing hold more? Look for an augmenting path from the {}. A wave \
                 steps to a {minor} neighbour, then along its domino to a {major} cell.",
                these(&format!("uncovered {major} cell")),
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
            format!(
                "After {} the search is stuck: every branch is a dead end. Call all that it \
                 reached Z.",
                counted(last - 1, "wave")
            ),
            witness.outline(stuck, shape),
        ),
        step(
            format!(
                "The search took every neighbour of each {major} cell. So in any packing at all, a \
                 {major} cell of Z can only pair with a {minor} cell of Z. {closure}"
            ),
            outlined.clone().with_new(Aid::Exit, exits),
        ),
        on(
            shape,
            format!(
                "Now count. Z holds {} and the {}: {} {major} to {} {minor}. So every packing \
                 leaves at least {} uncovered. This one leaves no other {major} cell, so none is \
                 larger.",
                counted(pairs, "domino"),
                these("starting cell"),
                grouped(pairs + bare),
                grouped(pairs),
                counted(bare, &format!("{major} cell")),
            ),
            witness.counted(outlined).with_uncovered(&run.result.uncovered),
        ),
    ])
}
