//! The browser bindings. They convert and forward, and hold no algorithms.
//!
//! A [`Drawing`](drawing::Drawing) is a shape for the JavaScript functions. A
//! [`Solution`](solution::Solution) lives in a worker, and a [`Board`](board::Board) on the page.
#![allow(missing_docs)] // Not reachable from Rust: `www/` is the only caller.

mod board;
mod board_editing;
mod board_practice;
mod board_teaching;
mod canvas;
mod drawing;
mod exports;
mod lists;
mod names;
mod raster;
mod seeds;
mod solution;
mod wire;
mod words;
mod worksheets;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

impl From<crate::Error> for JsValue {
    fn from(error: crate::Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // The name tells a refusal from a crash, and says whether choosing symbols would help.
        thrown.set_name(match error.kind() {
            crate::ErrorKind::Ambiguous => "PolypackAmbiguityError",
            _ => "PolypackError",
        });
        thrown.into()
    }
}
