//! Writes a scene as a `tikzpicture` that can be edited by hand.
//!
//! Marks come in pixels, and go back into cells. A box that only widens a line of the grid becomes
//! that line. Marks of one form, such as dominoes, are drawn once over a list of their cells.

use super::tex::{comment, escaped};
use super::{PAPER_SIZE, count_marks};
use crate::say;
use crate::scene::{INKS, Ink, Mark, Paint, Position, Role, Scene, View};
use crate::{Error, Point, Rect, Result};

/// A pixel ratio at which snapping to the device moves nothing.
pub(super) const EXACT: f64 = 65_536.0;
const POINTS_TO_A_PIXEL: f64 = 0.5;
/// TeX's numbers end at 16,383, and its lengths at as many points. This leaves room for sums.
const LARGEST_COORDINATE: f64 = 5_000.0;
/// TeX holds a whole picture in its memory, which by default has room for a few more than this.
const MOST_MARKS: usize = 12_000;
const LINE_WIDTH: usize = 96;

/// What a view shows, no larger than a column of text, with the caption as a comment.
///
/// Fails if it is too intricate for TeX.
pub fn tikz(view: &View, caption: &str) -> Result<String> {
    let size = [0, 1].map(|axis| view.camera().size[axis].min(PAPER_SIZE[axis]));
    Ok(comment(caption) + &picture(&view.resized(size), true)?)
}

/// The number of marks in a scene, if TeX has room for them.
pub(super) fn check_size(scene: &Scene) -> Result<usize> {
    let count = count_marks(scene);
    if count > MOST_MARKS {
        return Err(Error::limit(say!("export-too-intricate", count, most = MOST_MARKS)));
    }
    Ok(count)
}

pub(super) fn picture(view: &View, defines_colours: bool) -> Result<String> {
    let scene = view.scene(false, EXACT);
    check_size(&scene)?;
    let (plane, about) = Plane::of(view);
    let window = crop(&scene.marks[1..], scene.size);
    Ok(comment(&about) + &environment(&scene, plane, window, defines_colours))
}

/// A scene that shows no cells, such as a chart, in points and with the caption as a comment.
pub fn tikz_in_points(scene: &Scene, caption: &str) -> String {
    let [width, height] = scene.size;
    comment(caption)
        + &environment(scene, Plane::in_points(height), [0.0, 0.0, width, height], true)
}

fn environment(scene: &Scene, plane: Plane, window: [f64; 4], defines_colours: bool) -> String {
    // The first mark is the ground, which paper brings with it.
    let marks = &scene.marks[1..];
    let unit = decimal(plane.unit * POINTS_TO_A_PIXEL, 5);
    let mut text = format!("\\begin{{tikzpicture}}[x={unit}pt, y={unit}pt, line cap=round]\n");
    if defines_colours {
        let used = |index: &usize| marks.iter().any(|(paint, _)| paint.0 as usize == *index);
        text.extend((0..INKS.len()).filter(used).map(colour_definition));
    }
    text += &format!("\\clip {};\n", plane.rectangle(window));
    text.extend(marks.iter().map(|(paint, mark)| plane.commands(*paint, mark)));
    text + "\\end{tikzpicture}\n"
}

/// A legend's sample, to stand in a line of text.
pub(super) fn swatch(scene: &Scene) -> String {
    let [width, height] = scene.size;
    let plane = Plane::in_points(height);
    let marks = scene.marks.iter().map(|(paint, mark)| plane.commands(*paint, mark));
    format!(
        "\\tikz[x=1pt, y=1pt, baseline=2.5pt, line cap=round]{{\\clip {};\n{}}}",
        plane.rectangle([0.0, 0.0, width, height]),
        marks.collect::<String>()
    )
}

pub(super) fn all_colours() -> String {
    (0..INKS.len()).map(colour_definition).collect()
}

/// A document's own definition of the name comes first.
fn colour_definition(index: usize) -> String {
    let [name, light, _] = INKS[index];
    let hex = if index == Ink::Background as usize { "FFFFFF" } else { &light[1..] };
    format!("\\providecolor{{polypack-{name}}}{{HTML}}{{{}}}\n", hex.to_ascii_uppercase())
}

/// The part of the screen that has marks. It keeps the middle, so that slides hold still.
fn crop(marks: &[(Paint, Mark)], size: [f64; 2]) -> [f64; 4] {
    let middle @ [x, y] = size.map(|side| side / 2.0);
    let mut reach = [0.0_f64; 2];
    for extent in marks.iter().flat_map(|(_, mark)| extents(mark)) {
        for (axis, side) in [0, 1, 0, 1].into_iter().zip(extent) {
            reach[axis] = reach[axis].max((side - middle[axis]).abs() + 2.0).min(middle[axis]);
        }
    }
    [x - reach[0], y - reach[1], x + reach[0], y + reach[1]]
}

/// The box of each item in a batch. Text lies on a plate, which is a mark of its own.
fn extents(mark: &Mark) -> Vec<[f64; 4]> {
    let around = |[x0, y0, x1, y1]: [f64; 4], r: f64| {
        [x0.min(x1) - r, y0.min(y1) - r, x0.max(x1) + r, y0.max(y1) + r]
    };
    match mark {
        Mark::Boxes { boxes, .. } => boxes.clone(),
        Mark::Lines { lines, width, .. } => lines.iter().map(|&l| around(l, width / 2.0)).collect(),
        Mark::Discs { centres, radius } => {
            centres.iter().map(|&[x, y]| around([x, y, x, y], *radius)).collect()
        }
        Mark::Text { .. } => Vec::new(),
    }
}

/// The picture's coordinates.
#[derive(Clone, Copy)]
struct Plane {
    /// The pixel of (0, 0).
    origin: [f64; 2],
    /// The pixels to a unit.
    unit: f64,
}

impl Plane {
    /// From the bottom left of a scene of this height.
    fn in_points(height: f64) -> Self {
        Self { origin: [0.0, height], unit: 1.0 / POINTS_TO_A_PIXEL }
    }

    /// The shape's own coordinates where TeX can hold them, and a sentence on what they are.
    fn of(view: &View) -> (Self, String) {
        let (camera, fold) = (view.camera(), view.fold());
        let seen = camera.visible(0.0);
        let mut cells: i64 = 1;
        while seen.width().max(seen.height()) as f64 > LARGEST_COORDINATE * cells as f64 {
            cells *= 10;
        }
        // Past that, they start from the corner of what is seen of the shape.
        let drawn = view.figure().layer(Role::Border).iter().map(|&edge| fold.fold(edge));
        let corner = drawn.reduce(Rect::hull).map_or(seen, |bounds| bounds.intersection(seen));
        let unit = camera.scale() * cells as f64;
        let reach = LARGEST_COORDINATE * cells as f64 / (unit * POINTS_TO_A_PIXEL).max(1.0);
        let start = |low: i64, high: i64, otherwise: i64| {
            if low.abs().max(high.abs()) as f64 <= reach { 0 } else { otherwise }
        };
        let corner = seen.nearest_cell(corner.lower_left());
        let origin =
            Point::new(start(seen.x0, seen.x1, corner.x), start(seen.y0, seen.y1, corner.y));

        let Point { x, y } = fold.unfold_point(origin);
        // Coordinates are written as TikZ would take them.
        let point = format!("({x}, {y})");
        let about = match ((x, y) == (0, 0), fold.is_flat()) {
            (true, true) => say!("tikz-plain", cells),
            (true, false) => say!("tikz-folded", cells),
            (false, true) => say!("tikz-shifted", cells, point = &*point),
            (false, false) => say!("tikz-shifted-folded", cells, point = &*point),
        };
        (Self { origin: camera.pixel_of(Position::at(origin)), unit }, about)
    }

    fn commands(self, Paint(ink, opacity): Paint, mark: &Mark) -> String {
        let mut style = format!("polypack-{}", INKS[ink as usize][0]);
        if opacity < 1.0 {
            style += &format!(", opacity={}", decimal(opacity, 2));
        }
        match mark {
            Mark::Boxes { boxes, radius } => self.boxes(style, boxes, *radius),
            Mark::Discs { centres, radius } => {
                let radius = self.number(radius / self.unit);
                let disc = |plane: Self, at| format!("{} circle[radius={radius}]", plane.point(at));
                self.stamps(&style, centres.iter().map(|&at| self.stamp(at, |p| disc(p, at))))
            }
            Mark::Lines { lines, width, dashed } => {
                style += &format!(", line width={}", points(*width));
                if *dashed {
                    let [on, off] = Mark::DASH.map(points);
                    style += &format!(", dash pattern=on {on} off {off}");
                }
                path(&format!("\\draw[{style}]"), lines.iter().map(|&line| self.segment(line)))
            }
            Mark::Text { centre, text, size, turned } => format!(
                "\\node[{style}{}, font=\\fontsize{{{size}}}{{{size}}}\\sffamily] at {} {{{}}};\n",
                if *turned { ", rotate=90" } else { "" },
                self.point(*centre),
                escaped(text),
                size = points(*size),
            ),
        }
    }

    fn boxes(self, style: String, boxes: &[[f64; 4]], radius: f64) -> String {
        if radius == 0.0 {
            if boxes.iter().all(|&frame| self.on_grid(frame, 0.01).is_some()) {
                return path(&format!("\\fill[{style}]"), boxes.iter().map(|&b| self.rectangle(b)));
            }
            let width = thickness(boxes[0]);
            let lines = boxes.iter().map(|&frame| self.grid_line(frame, width));
            if let Some(lines) = lines.collect::<Option<Vec<_>>>() {
                let command =
                    format!("\\draw[{style}, line width={}, line cap=rect]", points(width));
                return path(&command, lines.into_iter().map(|line| self.segment(line)));
            }
        }
        let corners = format!(", rounded corners={}", points(radius));
        let stamps = boxes.iter().map(|&b| self.stamp([b[0], b[3]], |plane| plane.rectangle(b)));
        self.stamps(&(style + if radius > 0.0 { &corners } else { "" }), stamps)
    }

    /// The piece of the grid that a box is, drawn this wide.
    fn grid_line(
        self,
        frame @ [left, top, right, bottom]: [f64; 4],
        width: f64,
    ) -> Option<[f64; 4]> {
        let half = width / 2.0;
        // A hairline lies to one side of its line, by half a pixel.
        let line = self.on_grid([left + half, bottom - half, right - half, top + half], 0.51);
        // A line of no length would not be drawn at all.
        line.filter(|line| (thickness(frame) - width).abs() < 0.01 && line[..2] != line[2..])
    }

    /// Two points moved onto the grid, if each is within `slack` pixels of it.
    fn on_grid(self, pixels: [f64; 4], slack: f64) -> Option<[f64; 4]> {
        let snapped: [f64; 4] = std::array::from_fn(|i| {
            let origin = self.origin[i % 2];
            origin + ((pixels[i] - origin) / self.unit).round() * self.unit
        });
        (0..4).all(|i| (snapped[i] - pixels[i]).abs() <= slack).then_some(snapped)
    }

    /// A mark as drawn from the cell that holds its first point.
    fn stamp(self, first: [f64; 2], draw: impl Fn(Self) -> String) -> Stamp {
        let [x, y] = self.units(first).map(|units| (units + 1e-3).floor());
        let origin = [self.origin[0] + x * self.unit, self.origin[1] - y * self.unit];
        let cell = format!("{}/{}", x as i64, y as i64);
        Stamp { form: draw(Self { origin, ..self }), cell, in_place: draw(self) }
    }

    fn stamps(self, style: &str, stamps: impl Iterator<Item = Stamp>) -> String {
        let mut kinds: Vec<Vec<Stamp>> = Vec::new();
        for stamp in stamps {
            match kinds.iter_mut().find(|kind| kind[0].form == stamp.form) {
                Some(kind) => kind.push(stamp),
                None => kinds.push(vec![stamp]),
            }
        }
        let lone = kinds.iter().filter(|kind| kind.len() == 1).map(|kind| kind[0].in_place.clone());
        let mut text = path(&format!("\\fill[{style}]"), lone);
        for kind in kinds.iter().filter(|kind| kind.len() > 1) {
            let cells = wrapped("\\foreach \\x/\\y in {", kind.iter().map(|s| s.cell.clone()), ",");
            text +=
                &format!("{cells}}}\n  \\fill[{style}, shift={{(\\x,\\y)}}] {};\n", kind[0].form);
        }
        text
    }

    fn rectangle(self, [left, top, right, bottom]: [f64; 4]) -> String {
        format!("{} rectangle {}", self.point([left, bottom]), self.point([right, top]))
    }

    fn segment(self, [x0, y0, x1, y1]: [f64; 4]) -> String {
        format!("{} -- {}", self.point([x0, y0]), self.point([x1, y1]))
    }

    fn point(self, pixel: [f64; 2]) -> String {
        let [x, y] = self.units(pixel).map(|units| self.number(units));
        format!("({x},{y})")
    }

    fn units(self, [x, y]: [f64; 2]) -> [f64; 2] {
        [(x - self.origin[0]) / self.unit, (self.origin[1] - y) / self.unit]
    }

    /// With digits enough for a third of a pixel.
    fn number(self, units: f64) -> String {
        decimal(units, if self.unit > 60.0 { 3 } else { 2 })
    }
}

struct Stamp {
    /// The mark as if its cell were (0, 0).
    form: String,
    cell: String,
    in_place: String,
}

fn thickness([left, top, right, bottom]: [f64; 4]) -> f64 {
    (right - left).min(bottom - top)
}

/// One command for all the pieces, if there are any.
fn path(command: &str, pieces: impl Iterator<Item = String>) -> String {
    let text = wrapped(command, pieces, "");
    if text == command { String::new() } else { text + ";\n" }
}

fn wrapped(start: &str, pieces: impl Iterator<Item = String>, separator: &str) -> String {
    let (mut text, mut line_start) = (start.to_owned(), 0);
    for (i, piece) in pieces.enumerate() {
        text += if i > 0 { separator } else { "" };
        if text.len() - line_start + piece.len() >= LINE_WIDTH {
            line_start = text.len();
            text += "\n  ";
        } else if !text.ends_with('{') {
            text += " ";
        }
        text += &piece;
    }
    text
}

fn points(pixels: f64) -> String {
    decimal(pixels * POINTS_TO_A_PIXEL, 2) + "pt"
}

fn decimal(number: f64, places: i32) -> String {
    let power = 10_f64.powi(places);
    // Adding zero turns −0 into 0.
    ((number * power).round() / power + 0.0).to_string()
}
