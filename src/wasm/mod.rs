//! The browser bindings. They convert and forward, and hold no algorithms.
//!
//! A [`Drawing`](drawing::Drawing) is a shape for the JavaScript functions. A
//! [`Solution`](solution::Solution) lives in a worker, and a [`Board`](board::Board) on the page.
#![allow(missing_docs)] // Not reachable from Rust: `www/` is the only caller.

mod board;
mod board_editing;
mod board_practice;
mod board_speech;
mod board_teaching;
mod canvas;
mod comparison;
mod drawing;
mod exports;
#[cfg(not(feature = "starter"))]
mod lists;
mod names;
mod raster;
mod seeds;
mod solution;
mod starter;
mod wire;
mod words;
// The playground has no worksheet.
#[cfg(not(feature = "starter"))]
mod worksheets;

use wasm_bindgen::prelude::*;

#[wasm_bindgen(start)]
fn start() {
    console_error_panic_hook::set_once();
}

impl From<crate::Error> for JsValue {
    fn from(error: crate::Error) -> Self {
        let thrown = js_sys::Error::new(&error.to_string());
        // The name tells a refusal from a crash, and says whether an option would help.
        thrown.set_name(match error.kind() {
            crate::ErrorKind::Ambiguous => "PolypackAmbiguityError",
            _ => "PolypackError",
        });
        if let [_, ..] = error.choices()
            && let Ok(choices) = wire::to_object(&error.choices())
        {
            _ = js_sys::Reflect::set(&thrown, &"choices".into(), &choices);
        }
        thrown.into()
    }
}
