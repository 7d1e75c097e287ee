//! Turns exact rectangles into marks, at a cost that depends on what is visible.

use super::{Camera, Ink, Mark, Paint, Position, Scene};
use crate::geometry::{Point, Rect};

/// How far off screen, in pixels, things are still drawn, so that thick lines do not pop in.
const OVERSCAN: f64 = 16.0;

pub(super) struct Pen {
    camera: Camera,
    pixel_ratio: f64,
    pub visible: Rect,
    /// The boxes that labels have taken.
    pub labelled: Vec<[f64; 4]>,
    pub marks: Vec<(Paint, Mark)>,
}

impl Pen {
    pub fn new(camera: Camera, pixel_ratio: f64) -> Self {
        Self {
            camera,
            pixel_ratio,
            visible: camera.visible(OVERSCAN),
            labelled: Vec::new(),
            marks: Vec::new(),
        }
    }

    pub fn finish(self) -> Scene {
        Scene { size: self.camera.size, marks: self.marks }
    }

    pub fn size(&self) -> [f64; 2] {
        self.camera.size
    }

    pub fn scale(&self) -> f64 {
        self.camera.scale()
    }

    pub fn add(&mut self, paint: Paint, mark: Mark) {
        if !mark.is_empty() {
            self.marks.push((paint, mark));
        }
    }

    pub fn add_boxes(&mut self, paint: Paint, boxes: Vec<[f64; 4]>) {
        self.add(paint, Mark::Boxes { boxes, radius: 0.0 });
    }

    /// Covers the screen, to the last device pixel.
    pub fn ground(&mut self) {
        let [width, height] = self.size().map(|side| side + 1.0);
        self.add_boxes(Paint(Ink::Background, 1.0), vec![[0.0, 0.0, width, height]]);
    }

    pub fn sees(&self, rect: Rect) -> bool {
        let common = rect.intersection(self.visible);
        common.x0 <= common.x1 && common.y0 <= common.y1
    }

    /// The visible parts of the rectangles.
    pub fn clipped(&self, rects: &[Rect]) -> impl Iterator<Item = Rect> {
        rects.iter().filter(|&&rect| self.sees(rect)).map(|rect| rect.intersection(self.visible))
    }

    /// A rectangle's box, on whole device pixels so that neighbours leave no seam.
    pub fn pixels(&self, rect: Rect) -> [f64; 4] {
        let [left, top] = self.camera.pixel_of(Position::at(Point::new(rect.x0, rect.y1)));
        let [right, bottom] = self.camera.pixel_of(Position::at(Point::new(rect.x1, rect.y0)));
        [left, top, right, bottom].map(|pixel| self.snapped(pixel))
    }

    /// The part of a rectangle's box that is strictly on screen.
    pub fn on_screen(&self, rect: Rect) -> [f64; 4] {
        let ([left, top, right, bottom], [width, height]) = (self.pixels(rect), self.camera.size);
        [left.max(0.0), top.max(0.0), right.min(width), bottom.min(height)]
    }

    pub fn centre_of(&self, cell: Point) -> [f64; 2] {
        self.camera.pixel_of(Position { cell, within: [0.5; 2] })
    }

    /// Moves a box's sides outward, so that it gains `extra` pixels each way.
    pub fn widened(&self, [left, top, right, bottom]: [f64; 4], extra: f64) -> [f64; 4] {
        let whole = self.snapped(extra.abs()).max(1.0 / self.pixel_ratio).copysign(extra);
        let before = self.snapped(whole / 2.0);
        [left - before, top - before, right + whole - before, bottom + whole - before]
    }

    pub fn fill(&mut self, rects: &[Rect], paint: Paint) {
        let boxes = self.clipped(rects).map(|rect| self.pixels(rect)).filter(has_area);
        self.add_boxes(paint, boxes.collect());
    }

    /// Like `fill`, but what is thinner than a pixel still shows.
    pub fn fill_visibly(&mut self, rects: &[Rect], paint: Paint) {
        let boxes = self.clipped(rects).map(|rect| self.pixels(rect));
        let boxes = boxes.map(|b| if has_area(&b) { b } else { self.widened(b, 3.0) });
        self.add_boxes(paint, boxes.collect());
    }

    /// Draws segments as thin boxes, which are crisper and quicker than strokes.
    pub fn stroke(&mut self, segments: &[Rect], paint: Paint, width: f64) {
        let boxes = self.clipped(segments).map(|segment| self.widened(self.pixels(segment), width));
        let mut boxes: Vec<_> = boxes.collect();
        // Far out, the edges of a small hole all land on one pixel.
        boxes.dedup();
        self.add_boxes(paint, boxes);
    }

    pub fn dashes(&mut self, segments: &[Rect], paint: Paint, width: f64) {
        let lines = self.clipped(segments).map(|segment| self.pixels(segment)).collect();
        self.add(paint, Mark::Lines { lines, width, dashed: true });
    }

    pub fn frame(&mut self, rects: &[Rect], paint: Paint, width: f64) {
        let sides = self.clipped(rects).flat_map(sides);
        self.stroke(&sides.collect::<Vec<_>>(), paint, width);
    }

    /// A line through each row or each column, from centre to centre. Far out they merge.
    pub fn lanes(&mut self, rects: &[Rect], horizontal: bool, paint: Paint) {
        if self.scale() < 4.0 {
            // Paler, or they would pass for matched ones.
            return self.fill_visibly(rects, Paint(paint.0, 0.45));
        }
        let (lines, width) =
            (self.lane_lines(rects, horizontal), (self.scale() / 6.0).clamp(1.5, 4.0));
        self.add(paint, Mark::Lines { lines, width, dashed: false });
    }

    /// Like `lanes`, but fine, and gone when it would blur.
    pub fn mesh(&mut self, rects: &[Rect], horizontal: bool, paint: Paint) {
        if self.scale() >= 6.0 {
            let lines = self.lane_lines(rects, horizontal);
            self.add(paint, Mark::Lines { lines, width: 1.0, dashed: false });
        }
    }

    /// A line from the first cell of each rectangle to its last.
    pub fn route(&mut self, steps: &[Rect], paint: Paint, bold: bool) {
        let width = (self.scale() / 3.5).clamp(3.0, 9.0) * if bold { 1.0 } else { 0.38 };
        self.thread(steps, paint, width, false);
    }

    /// Like `route`, at a given width.
    pub fn thread(&mut self, steps: &[Rect], paint: Paint, width: f64, dashed: bool) {
        let steps = self.clipped(steps).filter(|step| !step.is_empty());
        let lines = steps.map(|step| self.end_to_end(step)).collect();
        self.add(paint, Mark::Lines { lines, width, dashed });
    }

    /// A ring on each cell, never too small to see.
    pub fn markers(&mut self, cells: &[Rect], paint: Paint) {
        let cells = cells.iter().filter(|&&cell| self.sees(cell));
        let centres: Vec<_> = cells.map(|cell| self.centre_of(cell.lower_left())).collect();
        let least = if centres.len() > 100 { 1.5 } else { 4.5 };
        let radius = (0.36 * self.scale()).max(least);
        if radius < 3.0 {
            let dots =
                centres.iter().map(|&[x, y]| [x - radius, y - radius, x + radius, y + radius]);
            return self.add_boxes(paint, dots.collect());
        }
        self.add(paint, Mark::Discs { centres: centres.clone(), radius });
        self.add(Paint(Ink::Background, 1.0), Mark::Discs { centres, radius: 0.45 * radius });
    }

    /// A crossed disc in the middle of each segment.
    pub fn crosses(&mut self, segments: &[Rect], paint: Paint) {
        let boxes = self.clipped(segments).map(|segment| self.pixels(segment));
        let centres: Vec<_> = boxes.map(|[l, t, r, b]| [l.midpoint(r), t.midpoint(b)]).collect();
        let strokes = |&[x, y]: &[f64; 2]| [-3.5, 3.5].map(|d| [x - 3.5, y - d, x + 3.5, y + d]);
        let lines = centres.iter().flat_map(strokes).collect();
        self.add(paint, Mark::Discs { centres, radius: 9.0 });
        self.add(Paint(Ink::Background, 1.0), Mark::Lines { lines, width: 2.0, dashed: false });
    }

    fn snapped(&self, pixel: f64) -> f64 {
        (pixel * self.pixel_ratio).round() / self.pixel_ratio
    }

    fn lane_lines(&self, rects: &[Rect], horizontal: bool) -> Vec<[f64; 4]> {
        let lanes = self.clipped(rects).filter(|rect| !rect.is_empty()).flat_map(|r| {
            (if horizontal { r.y0..r.y1 } else { r.x0..r.x1 }).map(move |i| match horizontal {
                true => Rect { y0: i, y1: i + 1, ..r },
                false => Rect { x0: i, x1: i + 1, ..r },
            })
        });
        lanes.map(|lane| self.end_to_end(lane)).collect()
    }

    fn end_to_end(&self, rect: Rect) -> [f64; 4] {
        let [x0, y0] = self.centre_of(rect.lower_left());
        let [x1, y1] = self.centre_of(rect.upper_right());
        [x0, y0, x1, y1]
    }
}

/// The four sides of a rectangle, as segments.
pub(super) fn sides(r: Rect) -> [Rect; 4] {
    let Rect { x0, y0, x1, y1 } = r;
    [Rect { x1: x0, ..r }, Rect { x0: x1, ..r }, Rect { y1: y0, ..r }, Rect { y0: y1, ..r }]
}

pub(super) fn has_area(&[left, top, right, bottom]: &[f64; 4]) -> bool {
    left < right && top < bottom
}
