//! Why the channels are the shortest ones: others can lie in a wide bundle. This is Lemma 10.

use super::channels::holes;
use super::{Case, is_legible, on, on_rect, run_at, specimens};
use crate::dominoes::paper::{Carving, Channel, Reduction, Run, legs};
use crate::numbers::{counted, grouped};
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::watch::reduction::{with_core, with_rim};
use crate::{Point, Rect, Shape};

pub fn shortness(case @ Case { shape, run }: Case) -> Option<Vec<Step>> {
    if run.reduction.carving.channels.len() < 3 {
        return None;
    }
    let wasteful = dug_downward(case)?;
    let sizes = [&wasteful, run].map(|run| run.graph.size());
    if 2 * sizes[0] < 3 * sizes[1] {
        return None;
    }
    let [along, across] = short_cut(&wasteful.reduction.carving)?;
    let squares = |leg: Rect| counted(leg.area() / 4, "square");
    let cut = dug(shape, &wasteful).with_border(Role::Border, shape);
    let cut = cut.with(Aid::Needless, [along]).with_new(Role::Shorter, [across]);
    let above = Rect { y0: across.y1, ..across };
    Some(vec![
        on(
            shape,
            format!(
                "Any channels keep the answer right, but they cost time. Dig one straight down \
                 from each hole. Side by side they leave Q no room, and the graph to search, G*, \
                 has {}. Only the middle of a long, thin corridor can be cut out of it.",
                counted(sizes[0], "vertex"),
            ),
            searched(shape, &wasteful),
        ),
        on(
            shape,
            format!(
                "Could shortest channels lie like that? This one runs beside its neighbour for {}, \
                 but cutting across takes only {}. Whenever two run together for longer than they \
                 are apart, there is such a short cut. So the shortest never do.",
                squares(along),
                grouped(across.area() / 4),
            ),
            cut.with_labels([(along, squares(along)), (above, squares(across))]),
        ),
        on(
            shape,
            format!(
                "Now always dig the shortest channel, and G* has only {}. With no bundles of \
                 channels, Q comes close to each. So all that lies outside Q stays thin.",
                counted(sizes[1], "vertex"),
            ),
            searched(shape, run),
        ),
    ])
}

/// Both ways to dig side by side, with more and more holes.
pub fn widening() -> Option<Vec<Step>> {
    let captions = [
        "A channel leaves a corridor in Q. However long it is, its middle can be cut out, but each \
         end keeps a square as wide as the corridor. With one hole, that is small on both sides.",
        "With two holes, the channels on the left make one corridor, twice as wide. So its ends are \
         twice as long too, and each square has 2 × 2 times the cells.",
        "Three holes, and 3 × 3 times the cells: what a bundle costs grows as holes × holes. \
         On the right, the largest square outside Q never grows at all.",
    ];
    let mut table = vec![["Holes", "Left square", "Right square"].map(String::from).to_vec()];
    let mut steps = Vec::new();
    for (count, caption) in (1..).zip(captions) {
        let shape = &specimens::tall_room(count);
        let (room, run) = (shape.bounds()?, &run_at(shape, 1)?);
        let (wasteful, right) = (&dug_downward(Case { shape, run })?, room.x1 + 4);
        let (mut figure, mut row) = (Figure::default(), vec![count.to_string()]);
        for (run, left, name) in [(wasteful, 0, "straight down"), (run, right, "shortest")] {
            let square = largest_square(room, &run.reduction.core)?;
            let size = format!("{0} × {0}", square.width());
            row.push(counted(square.area(), "cell"));
            let labels = [(Rect { y0: room.y1, ..room }, name.to_owned())].into_iter();
            let half = searched(shape, run)
                .with(Aid::Widest, [square])
                .with_labels(labels.chain([(Rect { y0: -1, y1: 0, ..room }, size)]));
            figure = figure.with_inset(&half, Point::new(left, 0));
        }
        table.push(row);
        figure.table.clone_from(&table);
        steps.push(on_rect(Rect { x1: right + room.x1, ..room }.grown(2), caption, figure));
    }
    Some(steps)
}

/// The run with a channel straight down from each hole.
fn dug_downward(Case { shape, run }: Case) -> Option<Run> {
    let Reduction { carving: Carving { even, .. }, offset, .. } = &run.reduction;
    let floor = even.bounds().filter(|_| is_legible(shape))?.y0;
    let shafts = holes(even).into_iter().filter_map(|hole| {
        let Rect { x0, y0, .. } = hole.into_iter().min_by_key(|piece| piece.y0)?;
        let legs = even.within(Rect::new(x0, floor, x0 + 2, y0)).rects();
        Some(Channel { mouth: Rect::new(x0, floor - 2, x0 + 2, floor), legs })
    });
    let channels: Vec<Channel> = shafts.collect();
    let hole_free = even.less(legs(&channels)).ok()?;
    let carving = Carving { even: even.clone(), channels, hole_free };
    Run::new(shape, carving, *offset, usize::MAX, &mut |_| {}).ok()
}

/// An upright channel, and the far shorter way from the hole above it to the next channel.
fn short_cut(Carving { channels, hole_free, .. }: &Carving) -> Option<[Rect; 2]> {
    let pairs = legs(channels).flat_map(|a| legs(channels).map(move |b| (a, b)));
    let beside = pairs.filter(|(a, b)| a.x1 < b.x0 && a.y0 <= b.y0 && b.y1 <= a.y1);
    let cuts = beside.map(|(a, b)| [b, Rect::new(a.x1, b.y1, b.x0, b.y1 + 2)]);
    let saving = |[along, across]: &[Rect; 2]| along.height() - across.width();
    let is_open = |across: Rect| across.cells().all(|cell| hole_free.contains(cell));
    cuts.filter(|cut| saving(cut) > 0 && is_open(cut[1])).max_by_key(saving)
}

/// The largest square of even side outside the core.
fn largest_square(room: Rect, core: &Shape) -> Option<Rect> {
    let rest = Shape::from_disjoint([room]).difference(core).ok()?;
    let at = |depth| {
        let centres = rest.inset(depth).ok()?.rects();
        let Rect { x0, y0, .. } = centres.into_iter().rfind(|r| r.width().min(r.height()) > 1)?;
        Some(Rect::new(x0, y0, x0 + 2, y0 + 2).grown(depth))
    };
    (1..).map_while(at).last()
}

fn dug(shape: &Shape, run: &Run) -> Figure {
    let carving = &run.reduction.carving;
    let channels = Shape::from_rects(legs(&carving.channels)).unwrap_or_default();
    with_rim(shape, carving).with_new(Role::Channel, channels.rects())
}

fn searched(shape: &Shape, run: &Run) -> Figure {
    let figure = with_core(dug(shape, run), &run.reduction.core);
    figure
        .with(Role::PipeMiddle, run.graph.contracted.iter().map(|&(_, middle)| middle))
        .with(Aid::Searched, run.graph.rects.clone())
        .with_border(Role::Border, shape)
}
