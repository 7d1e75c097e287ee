//! A board's picture as TikZ, and the files that hold a whole run.

use super::board::Board;
use crate::Result;
use crate::export::{self, Medium, PAPER_SIZE, Words};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Board {
    pub fn tikz(&self, caption: &str) -> Result<String> {
        export::tikz(&self.view, caption)
    }
}

/// A handout, or beamer slides.
#[wasm_bindgen]
pub struct Pages(export::Document);

#[wasm_bindgen]
impl Pages {
    #[wasm_bindgen(constructor)]
    pub fn new(beamer: bool) -> Self {
        Self(export::Document::new(if beamer { Medium::Beamer } else { Medium::Handout }))
    }

    /// The size of the board that a page has room for.
    #[wasm_bindgen(js_name = boardSize)]
    pub fn board_size() -> Vec<f64> {
        PAPER_SIZE.to_vec()
    }

    pub fn reserve(&mut self, board: &Board) -> Result<()> {
        self.0.reserve(&board.view)
    }

    pub fn add(
        &mut self,
        board: &Board,
        heading: &str,
        caption: &str,
        pseudocode: Vec<String>,
        line: Option<usize>,
    ) -> Result<()> {
        self.0.add(&board.view, Words { heading, caption, pseudocode: &pseudocode, line })
    }

    pub fn file(&self, title: &str) -> String {
        self.0.file(title)
    }
}

#[wasm_bindgen]
pub struct Gif(export::Animation);

#[wasm_bindgen]
impl Gif {
    #[wasm_bindgen(constructor)]
    pub fn new(width: u16, height: u16) -> Result<Self> {
        export::Animation::new([width, height]).map(Self)
    }

    pub fn add(&mut self, rgba: Vec<u8>, milliseconds: u16) -> Result<()> {
        self.0.add(rgba, milliseconds)
    }

    pub fn file(&self) -> Vec<u8> {
        self.0.file()
    }
}

/// The heading of step `number` of the `count` in a stage.
#[wasm_bindgen(js_name = stepHeading)]
pub fn step_heading(title: &str, number: usize, count: usize) -> String {
    export::heading(title, number, count)
}
