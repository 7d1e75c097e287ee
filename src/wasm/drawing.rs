//! Reading, solving and checking one shape.

use super::{lists, wire};
use crate::formats::{self, link};
use crate::{Method, Reading, Result, Shape};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
pub struct Drawing {
    shape: Shape,
    description: String,
}

impl From<Reading> for Drawing {
    fn from(Reading { shape, description }: Reading) -> Self {
        Self { shape, description }
    }
}

/// Numbers are `f64` here, and the callers have checked that they are whole and not negative.
#[wasm_bindgen]
impl Drawing {
    pub fn read(input: &[u8], filled: Option<String>, format: Option<String>) -> Result<Self> {
        formats::read_as(input, format.as_deref().unwrap_or("auto"), filled.as_deref())
            .map(Self::from)
    }

    #[wasm_bindgen(js_name = readLink)]
    pub fn read_link(text: &str) -> Result<Self> {
        Ok(Self { shape: link::decode(text)?, description: "link".into() })
    }

    pub fn description(&self) -> String {
        self.description.clone()
    }

    pub fn bytes(&self) -> Result<Vec<u8>> {
        wire::shape_to_bytes(&self.shape)
    }

    #[wasm_bindgen(unchecked_return_type = "Parts")]
    pub fn pack(&self, method: Option<String>, offset: Option<f64>) -> Result<Vec<JsValue>> {
        let method = Method::from_options(method.as_deref(), offset.map(|offset| offset as u64))?;
        lists::split_packing(crate::pack(&self.shape, method)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Parts")]
    pub fn tile(&self, size: f64) -> Result<Vec<JsValue>> {
        lists::split_tiling(crate::tile(&self.shape, size as u64)?)
    }

    pub fn verify(
        &self,
        #[wasm_bindgen(unchecked_param_type = "Parts")] result: &js_sys::Array,
    ) -> Result<String> {
        lists::join(result)?.verify(&self.shape)
    }
}

/// A grid's symbols, a list's codes or an image's tones, each with its count and whether it is taken for a cell.
#[wasm_bindgen(js_name = gridSymbols)]
pub fn grid_symbols(input: &[u8], format: Option<String>) -> Result<JsValue> {
    wire::to_object(&formats::symbols(input, format.as_deref().unwrap_or("auto")))
}

/// The bytes as the reader sees them, if they are text.
#[wasm_bindgen(js_name = textOf)]
pub fn text_of(input: &[u8]) -> Option<String> {
    formats::decode(input).ok().map(String::from)
}

/// The `filled` option that selects exactly these symbols.
#[wasm_bindgen(js_name = filledOption)]
pub fn filled_option(symbols: Vec<String>) -> String {
    formats::filled_option(&symbols)
}

/// The shape of a link as text on one line.
#[wasm_bindgen(js_name = oneLine)]
pub fn one_line(link: &str) -> Result<String> {
    Ok(formats::one_line(&link::decode(link)?))
}

/// The most bytes in a file and the most pixels in an image, to refuse more before loading it.
#[wasm_bindgen(js_name = inputLimits)]
pub fn input_limits() -> Vec<f64> {
    vec![formats::MAX_INPUT_BYTES as f64, formats::MAX_IMAGE_PIXELS as f64]
}
