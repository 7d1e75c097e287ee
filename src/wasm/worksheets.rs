//! Writing hand-ins, and marking them.

use super::wire;
use crate::Result;
use crate::worksheets::{self, HandIn, envelope};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_name = seedPrefix)]
pub fn seed_prefix(worksheet: &str, student: &str) -> String {
    worksheets::seed_prefix(worksheet, student)
}

#[wasm_bindgen(js_name = writeHandIn)]
pub fn write_hand_in(
    #[wasm_bindgen(unchecked_param_type = "HandIn")] hand_in: JsValue,
) -> Result<String> {
    wire::from_object::<HandIn>(hand_in)?.write()
}

#[wasm_bindgen(js_name = readHandIn, unchecked_return_type = "HandIn")]
pub fn read_hand_in(text: &str) -> Result<JsValue> {
    wire::to_object(&HandIn::read(text)?)
}

/// Each hand-in in a text, be it whole or not.
#[wasm_bindgen(js_name = splitHandIns)]
pub fn split_hand_ins(text: &str) -> Vec<String> {
    envelope::split(text)
}

/// Whose one of those is, if that can be read.
#[wasm_bindgen(js_name = studentOf)]
pub fn student_of(hand_in: &str) -> Option<String> {
    worksheets::student_of(hand_in)
}

#[wasm_bindgen]
pub struct Marker(worksheets::Marker);

#[wasm_bindgen]
impl Marker {
    #[wasm_bindgen(constructor)]
    pub fn new(key: &str) -> Result<Self> {
        worksheets::Marker::new(key).map(Self)
    }

    #[wasm_bindgen(unchecked_return_type = "Marked")]
    pub fn mark(&self, text: &str) -> Result<JsValue> {
        wire::to_object(&self.0.mark(text)?)
    }
}
