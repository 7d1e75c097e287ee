//! The shape being drawn, and the gesture that is changing it.

use super::Aim;
use super::history::History;
use super::transform::with_edge_length;
use crate::geometry::stretched;
use crate::say;
use crate::scene::{Figure, Position, Role};
use crate::words::Value;
use crate::{Error, Point, Rect, Result, Shape};
use serde::Deserialize;

/// What pressing and dragging does.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(rename_all = "lowercase")]
pub enum Tool {
    /// Adds the cells along a stroke. A click on a cell of the shape removes it.
    Brush,
    /// Removes them.
    Eraser,
    /// Adds a rectangle.
    Rectangle,
    /// Removes one.
    Cut,
    /// Adds the inside of corners placed one at a time.
    Outline,
    /// Selects an edge, and moves it.
    Edge,
}

/// A shape under the tools, with its history. An edit that fails changes nothing.
#[derive(Default)]
pub struct Editor {
    shape: Shape,
    /// Set while `shape` is a stretched copy of the drawing.
    stretch: Option<Stretch>,
    revision: u32,
    drawing: u32,
    /// Shapes, each with the number of its drawing.
    history: History<(Shape, u32)>,
    gesture: Option<Gesture>,
    outline: Vec<Point>,
    selected_edge: Option<Rect>,
}

struct Stretch {
    drawing: Shape,
    factor: u64,
    side: u64,
}

struct Gesture {
    tool: Tool,
    before: Shape,
    first_block: Rect,
    first_corner: Point,
    last: Position,
    /// Whether the cursor has stayed within the first block.
    is_click: bool,
}

impl Editor {
    /// The shape, with the gesture so far.
    pub fn shape(&self) -> &Shape {
        &self.shape
    }

    /// The drawing as it was made, however it is stretched.
    pub fn unstretched(&self) -> &Shape {
        self.stretch.as_ref().map_or(&self.shape, |stretch| &stretch.drawing)
    }

    /// Changes with every edit, and not with a stretch.
    pub fn revision(&self) -> u32 {
        self.revision
    }

    /// A number shared by a loaded shape and all its edits. Undo and redo bring it back.
    pub fn drawing(&self) -> u32 {
        self.drawing
    }

    /// Whether there is anything to undo, and to redo.
    pub fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    /// The length of the selected edge.
    pub fn edge_length(&self) -> Option<i64> {
        self.selected_edge.map(|edge| edge.width() + edge.height())
    }

    /// Starts another drawing, as one edit.
    pub fn load(&mut self, shape: Shape) {
        self.remove_stretch();
        let revision = self.revision;
        self.replace(shape);
        if self.revision != revision {
            self.drawing = self.revision;
        }
    }

    /// Replaces the shape as one edit. The very first shape leaves nothing to undo.
    pub fn replace(&mut self, shape: Shape) {
        self.cancel();
        let (before, is_first) = (self.shape.clone(), self.revision == 0);
        self.set(shape);
        if before != self.shape && !is_first {
            self.record(before);
        }
        self.revision = self.revision.max(1);
    }

    /// Puts a [stretched] copy of the drawing under the tools. That is no edit, but the next edit
    /// makes the copy a drawing of its own. Says whether the shape was stretched otherwise before.
    pub fn stretch(&mut self, factor: u64, side: u64) -> Result<bool> {
        let present = self.stretch.as_ref().map(|stretch| (stretch.factor, stretch.side));
        if present == (factor != 1).then_some((factor, side)) {
            return Ok(false);
        }
        self.remove_stretch();
        if factor != 1 {
            let copy = stretched(&self.shape, factor, side)?;
            let drawing = std::mem::replace(&mut self.shape, copy);
            self.stretch = Some(Stretch { drawing, factor, side });
        }
        Ok(true)
    }

    /// Takes back the last edit, or only the one that is under way.
    pub fn undo(&mut self) {
        if self.gesture.is_some() || !self.outline.is_empty() {
            return self.cancel();
        }
        self.remove_stretch();
        let earlier = self.history.undo(self.shape.corners(), (self.shape.clone(), self.drawing));
        self.restore(earlier);
    }

    /// Makes the edit that was last taken back.
    pub fn redo(&mut self) {
        self.remove_stretch();
        let later = self.history.redo(self.shape.corners(), (self.shape.clone(), self.drawing));
        self.restore(later);
    }

    /// Begins a gesture, or places a corner of an outline.
    pub fn press(&mut self, tool: Tool, aim: Aim) -> Result<()> {
        if tool == Tool::Outline {
            return self.place_corner(aim.corner());
        }
        self.cancel();
        self.selected_edge = (tool == Tool::Edge).then(|| aim.edge(&self.shape.border())).flatten();
        let (first_block, first_corner) = (aim.block(), aim.corner());
        self.gesture = Some(Gesture {
            tool,
            before: self.shape.clone(),
            first_block,
            first_corner,
            last: aim.at,
            is_click: true,
        });
        self.drag(aim)
    }

    /// Carries on the gesture, if there is one.
    pub fn drag(&mut self, aim: Aim) -> Result<()> {
        let Some(gesture) = &mut self.gesture else { return Ok(()) };
        let last = std::mem::replace(&mut gesture.last, aim.at);
        gesture.is_click &= aim.block() == gesture.first_block;
        let (base, rects, adding) = match (gesture.tool, self.selected_edge) {
            (Tool::Brush | Tool::Eraser | Tool::Rectangle | Tool::Cut, _) if gesture.is_click => {
                let adding = matches!(gesture.tool, Tool::Brush | Tool::Rectangle);
                (&gesture.before, vec![aim.dab()], adding)
            }
            (Tool::Brush | Tool::Eraser, _) => {
                (&self.shape, aim.stroke_from(last), gesture.tool == Tool::Brush)
            }
            (Tool::Rectangle | Tool::Cut, _) => {
                let spanned = gesture.first_block.hull(aim.block());
                (&gesture.before, vec![spanned], gesture.tool == Tool::Rectangle)
            }
            (_, Some(edge)) => {
                let moved = gesture.moved(edge, aim);
                // Moving toward the outside adds cells, and toward the inside removes them.
                let inside_is_after = gesture.before.contains(edge.lower_left());
                (&gesture.before, vec![edge.hull(moved)], inside_is_after == (moved < edge))
            }
            (_, None) => return Ok(()),
        };
        let shape =
            if adding { base.union(&Shape::from_rects(rects)?)? } else { base.less(rects)? };
        self.set(shape);
        Ok(())
    }

    /// Ends the gesture, and keeps it as one edit.
    pub fn release(&mut self, aim: Aim) -> Result<()> {
        let Some(Gesture { tool, before, is_click, .. }) = self.gesture.take() else {
            return Ok(());
        };
        if tool == Tool::Brush && is_click && before == self.shape {
            self.set(before.less([aim.dab()])?);
        }
        if before != self.shape {
            self.selected_edge = self.selected_edge.and_then(|_| aim.edge(&self.shape.border()));
            self.record(before);
        }
        Ok(())
    }

    /// Takes back the gesture, and drops the outline and the selection.
    pub fn cancel(&mut self) {
        (self.outline, self.selected_edge) = (Vec::new(), None);
        if let Some(gesture) = self.gesture.take() {
            self.set(gesture.before);
        }
    }

    /// Joins the outline's last corner to its first, and adds the inside.
    pub fn close_outline(&mut self) -> Result<()> {
        let Some(&first) = self.outline.first() else { return Ok(()) };
        let ring = self.outline_to(first);
        self.replace(self.shape.union(&Shape::from_rings([ring])?)?);
        Ok(())
    }

    /// Stretches or squeezes the shape so that the selected edge has this length.
    pub fn set_edge_length(&mut self, length: i64) -> Result<()> {
        let edge = self.selected_edge.ok_or_else(|| Error::input(say!("edit-no-edge")))?;
        self.replace(with_edge_length(&self.shape, edge, length)?);
        let (x1, y1) =
            (edge.x0 + length * edge.width().signum(), edge.y0 + length * edge.height().signum());
        self.selected_edge =
            Some(Rect { x1, y1, ..edge }).filter(|edge| self.shape.border().contains(edge));
        Ok(())
    }

    /// The cursor, the selection and the outline so far, to draw over the figure.
    pub fn overlay(&self, tool: Tool, aim: Option<Aim>) -> Figure {
        let figure = Figure::default();
        match (tool, aim) {
            (Tool::Outline, _) => {
                let corners = aim.map_or(self.outline.clone(), |aim| self.outline_to(aim.corner()));
                let segment = |a: Point, b: Point| {
                    Rect::new(a.x, a.y, a.x, a.y).hull(Rect::new(b.x, b.y, b.x, b.y))
                };
                let ends =
                    corners.first().into_iter().chain(corners.last()).map(|&end| segment(end, end));
                figure
                    .with(Role::Selection, corners.windows(2).map(|pair| segment(pair[0], pair[1])))
                    .with(Role::Handle, ends)
            }
            (Tool::Edge, _) => {
                let dragged = self.gesture.as_ref().zip(self.selected_edge).zip(aim);
                let selected = dragged.map(|((gesture, edge), aim)| gesture.moved(edge, aim));
                let near = aim
                    .filter(|_| selected.is_none())
                    .and_then(|aim| aim.edge(aim.view.figure().layer(Role::Border)));
                figure
                    .with(Role::Selection, selected.or(self.selected_edge))
                    .with(Role::Cursor, near.or(aim.map(Aim::block)))
            }
            (_, Some(aim)) => {
                figure.with(Role::Cursor, [self.dragged_rectangle(aim).unwrap_or(aim.block())])
            }
            (_, None) => figure,
        }
    }

    /// Where the cursor is and how much it covers, in words.
    pub fn readout(&self, aim: Aim) -> String {
        let Point { x, y } = aim.dab().lower_left();
        let target = self.dragged_rectangle(aim).unwrap_or(aim.dab());
        let place = format!("x {}  y {}", Value::from(x), Value::from(y));
        match target.area() {
            0 | 1 => place,
            _ => format!(
                "{place}  ·  {} × {}",
                Value::from(target.width()),
                Value::from(target.height())
            ),
        }
    }

    fn dragged_rectangle(&self, aim: Aim) -> Option<Rect> {
        let gesture = self.gesture.as_ref()?;
        let is_dragged = matches!(gesture.tool, Tool::Rectangle | Tool::Cut) && !gesture.is_click;
        is_dragged.then(|| gesture.first_block.hull(aim.block()))
    }

    /// Choosing the first corner again, or the last, closes the outline.
    fn place_corner(&mut self, corner: Point) -> Result<()> {
        if [self.outline.first(), self.outline.last()].contains(&Some(&corner)) {
            return self.close_outline();
        }
        self.outline = self.outline_to(corner);
        Ok(())
    }

    /// The outline with one more corner, reached across and then up or down.
    fn outline_to(&self, corner: Point) -> Vec<Point> {
        let bend = self.outline.last().map(|last| Point::new(corner.x, last.y));
        self.outline.iter().copied().chain(bend).chain([corner]).collect()
    }

    /// Keeps the shape from before an edit, for undo.
    fn record(&mut self, before: Shape) {
        let drawing = self.drawing;
        if self.stretch.is_some() {
            self.revision += 1;
            self.drawing = self.revision;
        }
        let before = self.stretch.take().map_or(before, |stretch| stretch.drawing);
        self.history.record(before.corners(), (before, drawing));
    }

    fn restore(&mut self, kept: Option<(Shape, u32)>) {
        if let Some((shape, drawing)) = kept {
            (self.shape, self.drawing) = (shape, drawing);
            self.revision += 1;
        }
    }

    fn remove_stretch(&mut self) {
        self.cancel();
        if let Some(stretch) = self.stretch.take() {
            self.shape = stretch.drawing;
        }
    }

    fn set(&mut self, shape: Shape) {
        if shape != self.shape {
            self.shape = shape;
            self.revision += 1;
        }
    }
}

impl Gesture {
    /// Where the drag has taken an edge.
    fn moved(&self, edge: Rect, aim: Aim) -> Rect {
        let (now, first) = (aim.corner(), self.first_corner);
        let (dx, dy) = if edge.width() == 0 { (now.x - first.x, 0) } else { (0, now.y - first.y) };
        edge.shifted(dx, dy)
    }
}
