//! Why 3n/2 rings are enough: the count in Lemma 6, from corners to rectangles to paths.

use super::on;
use super::search::Cells;
use crate::dominoes::paper::{Carving, legs};
use crate::numbers::grouped;
use crate::scene::{Aid, Figure, Role};
use crate::steps::Step;
use crate::steps::laid::Laid;
use crate::steps::watch::reduction::with_rim;
use crate::{Method, Point, Rect, Shape, pack};

/// `laid` follows the rings, and no path has been flipped yet.
pub fn enough_rings(shape: &Shape, carving: &Carving, laid: &Laid) -> Option<[Step; 2]> {
    let outside = shape.difference(&carving.hole_free).ok()?;
    let (rectangles, bare) = (outside.rects(), Cells::of(shape).uncovered(laid));
    let paths = pack(shape, Method::Auto).ok()?.dominoes as usize - laid.count();
    let rows = [
        ("Shape's corners", shape.corners(), "n"),
        ("Marked corners", outside.corners(), "4n"),
        ("Rectangles", rectangles.len(), "3n"),
        ("Uncovered", bare.len(), "3n"),
        ("Paths that exist", paths, "3n/2"),
    ];
    let step = |caption: &str, mut figure: Figure, rows: &[(&str, usize, &str)]| {
        let row =
            |&(name, here, most): &(&str, _, &str)| vec![name.into(), grouped(here), most.into()];
        figure.table = vec![["Count", "Here", "At most"].map(String::from).to_vec()];
        figure.table.extend(rows.iter().map(row));
        on(shape, caption, figure)
    };
    let parts = with_rim(shape, carving).with(Role::Channel, legs(&carving.channels));
    let parts = parts.with_border(Role::Border, shape);
    let corners = outside.rings().concat().into_iter().map(|Point { x, y }| Rect::new(x, y, x, y));
    Some([
        step(
            "How many rings are needed? At the start, a cell can be uncovered only outside them: \
             in the rim or a channel. Look at the corners of those. Each is beside one of the \
             shape's own, or belongs to the channel of a hole. So there are only a few for each \
             of the shape's.",
            parts.clone().with_new(Aid::Corner, corners),
            &rows[..2],
        ),
        step(
            "One cut from each inward corner splits these parts into rectangles. Each leaves at \
             most one cell uncovered, and a path joins two. So the rings needed grow only in \
             proportion to n, whatever the area.",
            parts.with_new(Role::Rectangles, rectangles).with_uncovered(&bare),
            &rows[1..],
        ),
    ])
}
