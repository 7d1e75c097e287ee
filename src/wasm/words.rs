//! The catalogues, for the page's own words too.

use super::wire;
use crate::Result;
use crate::words::{self, Value};
use std::rc::Rc;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Catalogue(Rc<words::Language>);

#[wasm_bindgen]
impl Catalogue {
    #[wasm_bindgen(constructor)]
    pub fn new(tag: &str, text: &str) -> Self {
        Self(words::Language::new(tag, text).into())
    }

    /// Makes it this thread's language.
    pub fn speak(&self) {
        words::speak(self.0.clone());
    }
}

#[wasm_bindgen(js_name = catalogueFaults)]
pub fn catalogue_faults(tag: &str, text: &str) -> Vec<String> {
    words::faults(tag, text)
}

/// Each value is a string, a whole number or a BigInt.
#[wasm_bindgen]
pub fn message(id: &str, names: Vec<String>, values: Vec<JsValue>) -> String {
    let value = |value: &JsValue| match value.as_f64() {
        Some(number) => Value::from(number as i64),
        None if value.is_bigint() => u128::try_from(value.clone()).unwrap_or_default().into(),
        None => Value::Text(value.as_string().unwrap_or_default()),
    };
    let named: Vec<_> = names.iter().map(String::as_str).zip(values.iter().map(value)).collect();
    words::message(id, &named)
}

#[wasm_bindgen(unchecked_return_type = "[words: string, part: string | null | undefined][]")]
pub fn mentions(caption: &str) -> Result<JsValue> {
    wire::to_object(&words::mentions(caption))
}

#[wasm_bindgen]
pub fn unmarked(caption: &str) -> String {
    words::unmarked(caption)
}
