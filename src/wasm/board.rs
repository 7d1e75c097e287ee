//! One figure on the page: what it shows and how it is looked at. Positions are CSS pixels.

use super::{canvas, wire};
use crate::editing::{Aim, Editor, Tool};
use crate::say;
use crate::scene::{Figure, Fold, INKS, Palette, Position, Role, View, svg};
use crate::speech::Target;
use crate::steps::{Practice, plain_figure};
use crate::{Point, Rect, Result, Shape, formats};
use std::collections::HashMap;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

/// Pixels to a cell when the camera goes to look at one.
const CLOSE_UP: f64 = 28.0;

#[wasm_bindgen]
pub struct Board {
    pub(super) view: View,
    pub(super) editor: Editor,
    pub(super) tool: Option<Tool>,
    pub(super) shows_cursor: bool,
    pub(super) practice: Option<Practice>,
    /// Exercises that have been left, by name, so that each keeps its undo history.
    pub(super) set_aside: HashMap<String, Practice>,
    palette: Palette,
    uncovered_visited: usize,
    /// The place of each kind that the cursor last went to.
    pub(super) sought: HashMap<Target, usize>,
}

/// Each ink's name in CSS, and its light and dark defaults.
#[wasm_bindgen]
pub fn inks() -> Result<JsValue> {
    wire::to_object(&INKS)
}

#[wasm_bindgen]
impl Board {
    #[wasm_bindgen(constructor)]
    pub fn new(width: f64, height: f64) -> Self {
        Self {
            view: View::new([width, height]),
            editor: Editor::default(),
            tool: None,
            shows_cursor: false,
            practice: None,
            set_aside: HashMap::new(),
            palette: Palette::default(),
            uncovered_visited: 0,
            sought: HashMap::new(),
        }
    }

    /// Takes another shape as one edit, and shows the whole of it.
    pub fn load(&mut self, shape: &[u8]) -> Result<()> {
        self.editor.load(wire::shape_from_bytes(shape)?);
        (self.practice, self.set_aside) = (None, HashMap::new());
        self.reframe();
        Ok(())
    }

    /// The shape on show, which may be stretched.
    #[wasm_bindgen(js_name = shapeBytes)]
    pub fn shape_bytes(&self) -> Result<Vec<u8>> {
        wire::shape_to_bytes(self.editor.shape())
    }

    pub fn corners(&self) -> usize {
        self.editor.shape().corners()
    }

    #[wasm_bindgen(js_name = shapeJson)]
    pub fn shape_json(&self) -> String {
        formats::rings_json(self.editor.shape())
    }

    /// The drawing as it was made, however it is stretched.
    #[wasm_bindgen(js_name = drawingLink)]
    pub fn drawing_link(&self) -> String {
        formats::link::encode(self.editor.unstretched())
    }

    #[wasm_bindgen(js_name = drawingBytes)]
    pub fn drawing_bytes(&self) -> Result<Vec<u8>> {
        wire::shape_to_bytes(self.editor.unstretched())
    }

    #[wasm_bindgen(js_name = drawingJson)]
    pub fn drawing_json(&self) -> String {
        formats::rings_json(self.editor.unstretched())
    }

    pub fn show(&mut self, figure: &[u8]) -> Result<()> {
        self.view.show(wire::from_bytes(figure)?);
        Ok(())
    }

    /// Shows the shape alone, while its answer is on the way.
    #[wasm_bindgen(js_name = showPlain)]
    pub fn show_plain(&mut self) {
        self.view.show(plain_figure(self.editor.shape()));
    }

    #[wasm_bindgen(js_name = showNothing)]
    pub fn show_nothing(&mut self) {
        self.view.show(Figure::default());
    }

    /// Takes a solution's fold, which comes with the bounds of its shape.
    #[wasm_bindgen(js_name = setFold)]
    pub fn set_fold(&mut self, fold: &[u8]) -> Result<()> {
        let (bounds, fold) = wire::from_bytes(fold)?;
        self.view.set_subject(bounds, fold);
        Ok(())
    }

    #[wasm_bindgen(js_name = setFolding)]
    pub fn set_folding(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Folding")] folding: JsValue,
    ) -> Result<()> {
        self.view.set_folding(wire::from_object(folding)?);
        Ok(())
    }

    /// The colours, in the order of `inks()`.
    #[wasm_bindgen(js_name = setColours)]
    pub fn set_colours(&mut self, colours: Vec<String>) {
        self.palette = Palette::new(colours);
    }

    pub fn resize(&mut self, width: f64, height: f64) {
        self.view.resize([width, height]);
    }

    pub fn fit(&mut self) {
        self.view.fit();
    }

    pub fn pan(&mut self, dx: f64, dy: f64) {
        self.view.steer().pan([dx, dy]);
    }

    pub fn zoom(&mut self, factor: f64, x: f64, y: f64) {
        self.view.zoom(factor, [x, y]);
    }

    /// The camera as `[x, y, across, up, scale]`, or nothing while it shows the whole shape.
    pub fn bookmark(&self) -> Vec<f64> {
        self.view.bookmark().map_or(Vec::new(), |(Position { cell, within }, scale)| {
            vec![cell.x as f64, cell.y as f64, within[0], within[1], scale]
        })
    }

    /// Goes back to what `bookmark` gave.
    #[wasm_bindgen(js_name = restoreBookmark)]
    pub fn restore_bookmark(&mut self, bookmark: &[f64]) {
        match *bookmark {
            [x, y, across, up, scale] => {
                self.view.go_back_to(place(x, y).moved([across, up]), scale)
            }
            _ => self.view.fit(),
        }
    }

    /// The side of a cell, in pixels.
    #[wasm_bindgen(js_name = cellSide)]
    pub fn cell_side(&self) -> f64 {
        self.view.camera().scale()
    }

    /// Goes to a cell, marks it, and puts the cursor on it.
    pub fn visit(&mut self, x: f64, y: f64) {
        self.view.visit(place(x, y).cell, self.close_up());
        self.shows_cursor = true;
    }

    /// Goes to the figure's next uncovered cell, and says which that is.
    #[wasm_bindgen(js_name = nextUncovered)]
    pub fn next_uncovered(&mut self) -> Option<String> {
        let cells = self.view.figure().layer(Role::Uncovered);
        let (index, count) = (self.uncovered_visited.checked_rem(cells.len())?, cells.len());
        let cell = cells[index];
        let Point { x, y } = cell.lower_left();
        self.uncovered_visited = index + 1;
        self.view.look_at(Position::middle_of(cell), self.close_up());
        Some(say!("view-uncovered", number = index + 1, count, x, y))
    }

    /// Equal for as long as `paint` would paint the same, colours apart.
    pub fn appearance(&self) -> Vec<f64> {
        let camera = self.view.camera();
        let Position { cell, within: [across, up] } = camera.centre;
        vec![self.view.edition().into(), cell.x as f64, cell.y as f64, across, up, camera.scale()]
    }

    pub fn paint(
        &self,
        context: &Context,
        pixel_ratio: f64,
        graph_paper: bool,
        moment: f64,
    ) -> Result<(), JsValue> {
        canvas::paint(
            context,
            &self.view.scene_at(moment, graph_paper, pixel_ratio),
            &self.palette,
            pixel_ratio,
        )
    }

    /// Paints what is in view at another size, and leaves the screen's view as it is.
    #[wasm_bindgen(js_name = paintOnPaper)]
    pub fn paint_on_paper(
        &self,
        context: &Context,
        pixel_ratio: f64,
        width: f64,
        height: f64,
    ) -> Result<(), JsValue> {
        let scene = self.view.resized([width, height]).scene(false, pixel_ratio);
        canvas::paint(context, &scene, &self.palette, pixel_ratio)
    }

    /// Paints the cursor and the selection, on a canvas of their own so that moving them is cheap.
    #[wasm_bindgen(js_name = paintOverlay)]
    pub fn paint_overlay(&self, context: &Context, pixel_ratio: f64) -> Result<(), JsValue> {
        let visited = Shape::from_rects(self.view.visited().map(Rect::cell)).unwrap_or_default();
        let marked = |figure: Figure| figure.with(Role::Selection, visited.border());
        let figure = match (&self.practice, self.tool) {
            (None, Some(tool)) => marked(self.editor.overlay(tool, self.aim())),
            (None, None) => marked(Figure::default()),
            (Some(_), _) => Figure::default().with(Role::Cursor, self.aim().map(Aim::block)),
        };
        canvas::paint(context, &self.view.overlay(&figure, pixel_ratio), &self.palette, pixel_ratio)
    }

    pub fn svg(&self, title: &str) -> String {
        svg(&self.view.scene(false, 1.0), &self.palette, title)
    }

    pub fn legend(&self) -> Vec<String> {
        self.view.figure().legend().into_iter().map(|(_, text)| text).collect()
    }

    #[wasm_bindgen(js_name = paintSwatch)]
    pub fn paint_swatch(
        &self,
        index: usize,
        context: &Context,
        side: f64,
        pixel_ratio: f64,
    ) -> Result<(), JsValue> {
        let Some(&(role, _)) = self.view.figure().legend().get(index) else { return Ok(()) };
        canvas::paint(context, &View::swatch(role, side, pixel_ratio), &self.palette, pixel_ratio)
    }
}

impl Board {
    pub(super) fn aim(&self) -> Option<Aim<'_>> {
        self.cursor().map(|at| Aim { view: &self.view, at })
    }

    pub(super) fn cursor(&self) -> Option<Position> {
        self.view.cursor.filter(|_| self.shows_cursor)
    }

    pub(super) fn close_up(&self) -> f64 {
        self.view.camera().scale().max(CLOSE_UP)
    }

    /// Shows the whole of the shape alone, when it may be nothing like the last.
    pub(super) fn reframe(&mut self) {
        self.show_plain();
        let fold = Fold::around(self.view.figure().layer(Role::Cells), 2);
        self.view.fit();
        self.view.set_subject(self.editor.shape().bounds(), fold);
        self.view.cursor = None;
        self.uncovered_visited = 0;
        self.sought.clear();
    }
}

fn place(x: f64, y: f64) -> Position {
    Position::at(Point::new(0, 0)).moved([x, y])
}
