//! The board's cursor and tools. Pointer and keys both move one cursor, and press at it.

use super::board::Board;
use super::wire;
use crate::editing::{Aim, Editor, inverted, scaled};
use crate::geometry::largest_stretch;
use crate::scene::Role;
use crate::{Result, Shape};
use serde::Serialize;
use std::hash::{DefaultHasher, Hash, Hasher};
use tsify::Tsify;
use wasm_bindgen::prelude::*;

/// The keyboard's cursor drags the view along when it comes this near, in pixels, to the edge.
const CURSOR_MARGIN: f64 = 32.0;

/// Which drawing is on the board.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Identity {
    /// Shared by a shape that was opened and all its edits.
    id: u32,
    /// Changes with every edit.
    revision: u32,
    /// The same for the same cells.
    fingerprint: String,
    is_empty: bool,
}

/// What the controls around the canvas show.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct Status {
    can_undo: bool,
    can_redo: bool,
    can_fold: bool,
    folded: bool,
    has_uncovered: bool,
    edge_length: Option<i64>,
    readout: String,
}

#[wasm_bindgen]
impl Board {
    /// Changes with every edit.
    pub fn revision(&self) -> u32 {
        self.editor.revision()
    }

    #[wasm_bindgen(unchecked_return_type = "Identity")]
    pub fn identity(&self) -> Result<JsValue> {
        let mut hasher = DefaultHasher::new();
        self.editor.unstretched().hash(&mut hasher);
        wire::to_object(&Identity {
            id: self.editor.drawing(),
            revision: self.editor.revision(),
            fingerprint: hasher.finish().to_string(),
            is_empty: self.editor.unstretched().is_empty(),
        })
    }

    /// Shows the drawing stretched, for squares of this side or with 2 for dominoes. The last
    /// picture may be kept up until the next is shown, so that a slider does not flicker.
    pub fn stretch(&mut self, factor: f64, side: f64, keeps_picture: bool) -> Result<()> {
        match self.editor.stretch(factor as u64, side as u64)? {
            true if keeps_picture => self.view.fit(),
            true => self.reframe(),
            false => {}
        }
        Ok(())
    }

    #[wasm_bindgen(js_name = largestStretch)]
    pub fn largest_stretch(&self) -> f64 {
        largest_stretch(self.editor.unstretched()) as f64
    }

    #[wasm_bindgen(unchecked_return_type = "Status")]
    pub fn status(&self) -> Result<JsValue> {
        let (can_undo, can_redo) = self
            .practice
            .as_ref()
            .map_or(self.editor.can_undo_and_redo(), |practice| practice.can_undo_and_redo());
        wire::to_object(&Status {
            can_undo,
            can_redo,
            can_fold: self.view.can_fold(),
            folded: !self.view.fold().is_flat(),
            has_uncovered: !self.view.figure().layer(Role::Uncovered).is_empty(),
            edge_length: self.editor.edge_length(),
            readout: self.aim().map(|aim| self.editor.readout(aim)).unwrap_or_default(),
        })
    }

    /// Takes up a tool, or none.
    #[wasm_bindgen(js_name = setTool)]
    pub fn set_tool(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Tool | null")] tool: JsValue,
    ) -> Result<()> {
        self.editor.cancel();
        self.tool = wire::from_object(tool)?;
        Ok(())
    }

    #[wasm_bindgen(js_name = pointAt)]
    pub fn point_at(&mut self, x: f64, y: f64) {
        (self.view.cursor, self.shows_cursor) =
            (Some(self.view.camera().position_at([x, y])), true);
    }

    /// Puts a cursor in the middle, unless there is one.
    #[wasm_bindgen(js_name = showCursor)]
    pub fn show_cursor(&mut self) {
        if self.cursor().is_none() {
            self.nudge(0, 0);
        }
    }

    #[wasm_bindgen(js_name = hideCursor)]
    pub fn hide_cursor(&mut self) {
        self.shows_cursor = false;
    }

    /// Moves the cursor by whole units, starting from the middle if it is not on screen.
    pub fn nudge(&mut self, right: i32, up: i32) {
        let camera = *self.view.camera();
        let at = self
            .cursor()
            .filter(|at| camera.visible(0.0).contains(at.cell))
            .unwrap_or(camera.centre);
        let cursor = Aim { view: &self.view, at }.nudged(right.into(), up.into());
        (self.view.cursor, self.shows_cursor) = (Some(cursor), true);
        let pixel = camera.pixel_of(cursor);
        let overshoot = [0, 1]
            .map(|i| pixel[i].min(camera.size[i] - CURSOR_MARGIN).max(CURSOR_MARGIN) - pixel[i]);
        if overshoot != [0.0; 2] {
            self.view.steer().pan(overshoot);
        }
    }

    pub fn press(&mut self) -> Result<()> {
        let Some(at) = self.cursor() else { return Ok(()) };
        if let (Some(spot), Some(practice)) = (self.spot(), &mut self.practice) {
            return practice.press(spot);
        }
        self.view.hold();
        self.tool.map_or(Ok(()), |tool| self.editor.press(tool, Aim { view: &self.view, at }))
    }

    pub fn drag(&mut self) -> Result<()> {
        if let (Some(spot), Some(practice)) = (self.spot(), &mut self.practice) {
            return practice.drag(spot);
        }
        self.cursor().map_or(Ok(()), |at| self.editor.drag(Aim { view: &self.view, at }))
    }

    pub fn release(&mut self) -> Result<()> {
        self.practice.iter_mut().for_each(|practice| practice.release(false));
        match self.cursor() {
            Some(at) => self.editor.release(Aim { view: &self.view, at }),
            None => {
                self.editor.cancel();
                Ok(())
            }
        }
    }

    pub fn cancel(&mut self) {
        self.practice.iter_mut().for_each(|practice| practice.release(true));
        self.editor.cancel();
    }

    #[wasm_bindgen(js_name = closeOutline)]
    pub fn close_outline(&mut self) -> Result<()> {
        self.editor.close_outline()
    }

    pub fn undo(&mut self) {
        match &mut self.practice {
            Some(practice) => practice.undo(),
            None => self.undo_drawing(),
        }
    }

    /// Takes back the last change of the drawing, even while an exercise is open.
    #[wasm_bindgen(js_name = undoDrawing)]
    pub fn undo_drawing(&mut self) {
        self.swap_shape(Editor::undo);
    }

    pub fn redo(&mut self) {
        match &mut self.practice {
            Some(practice) => practice.redo(),
            None => self.swap_shape(Editor::redo),
        }
    }

    /// Begins another drawing, so that this one keeps its place among those that are saved.
    pub fn clear(&mut self) {
        self.swap_shape(|editor| editor.load(Shape::default()));
    }

    pub fn invert(&mut self) -> Result<()> {
        self.editor.replace(inverted(self.editor.shape())?);
        Ok(())
    }

    pub fn scale(&mut self, factor: f64) -> Result<()> {
        self.resize_shape(|editor| {
            scaled(editor.shape(), factor).map(|shape| editor.replace(shape))
        })
    }

    #[wasm_bindgen(js_name = setEdgeLength)]
    pub fn set_edge_length(&mut self, length: f64) -> Result<()> {
        let length = if length.fract() == 0.0 { length as i64 } else { 0 };
        self.resize_shape(|editor| editor.set_edge_length(length))
    }
}

impl Board {
    fn resize_shape(&mut self, edit: impl FnOnce(&mut Editor) -> Result<()>) -> Result<()> {
        let revision = self.editor.revision();
        edit(&mut self.editor)?;
        if self.editor.revision() != revision {
            self.reframe();
        }
        Ok(())
    }

    /// Keeps the camera over a small change, such as undoing a stroke.
    fn swap_shape(&mut self, swap: impl FnOnce(&mut Editor)) {
        let before = self.editor.shape().bounds();
        swap(&mut self.editor);
        let alike = match (before, self.editor.shape().bounds()) {
            (Some(a), Some(b)) => 2 * a.intersection(b).area() > a.hull(b).area(),
            (None, Some(b)) => self.view.camera().visible(0.0).intersection(b) == b,
            (_, None) => self.view.fold().is_flat() && self.view.camera().scale() >= 8.0,
        };
        if !alike && before != self.editor.shape().bounds() {
            self.reframe();
        }
    }
}
