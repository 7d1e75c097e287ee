//! Reading, solving and checking one shape.

#[cfg(not(feature = "starter"))]
use super::lists;
use super::starter::needs_whole_module;
use super::wire;
use crate::formats::{self, Interface, link};
use crate::{ReadOptions, Reading, Result, Shape};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const OPTIONS: &str = r#"
export type Options = { [name in "format" | "filled" | "columns" | "labels"]?: string | undefined };
"#;

#[wasm_bindgen]
extern "C" {
    /// Any object with some of the options of reading.
    #[wasm_bindgen(typescript_type = "Options")]
    pub type Options;

    #[wasm_bindgen(method, getter)]
    fn format(this: &Options) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn filled(this: &Options) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn columns(this: &Options) -> Option<String>;
    #[wasm_bindgen(method, getter)]
    fn labels(this: &Options) -> Option<String>;
}

fn read_options(options: Option<Options>) -> ReadOptions {
    options.map_or_else(ReadOptions::default, |options| ReadOptions {
        format: options.format(),
        filled: options.filled(),
        columns: options.columns(),
        labels: options.labels(),
    })
}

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
    /// Advice is worded as a library's options, or as attributes if the text `is_in_tag`.
    pub fn read(
        input: &[u8],
        options: Option<Options>,
        is_in_tag: Option<bool>,
    ) -> Result<Self, JsValue> {
        needs_whole_module()?;
        let interface = if is_in_tag == Some(true) { Interface::Tag } else { Interface::Library };
        Ok(formats::read_for(input, &read_options(options), interface)?.into())
    }

    #[wasm_bindgen(js_name = readLink)]
    pub fn read_link(text: &str) -> Result<Self> {
        Ok(Self { shape: link::decode(text)?, description: "link".into() })
    }

    pub fn description(&self) -> String {
        self.description.clone()
    }

    #[wasm_bindgen(js_name = isEmpty)]
    pub fn is_empty(&self) -> bool {
        self.shape.is_empty()
    }

    pub fn bytes(&self) -> Result<Vec<u8>> {
        wire::shape_to_bytes(&self.shape)
    }
}

/// The library's functions, which the playground does not call.
#[cfg(not(feature = "starter"))]
#[wasm_bindgen]
impl Drawing {
    #[wasm_bindgen(unchecked_return_type = "Parts")]
    pub fn pack(&self, method: Option<String>, offset: Option<String>) -> Result<Vec<JsValue>> {
        let offset = offset.map(|text| text.parse()).transpose()?;
        let method = crate::Method::from_options(method.as_deref(), offset)?;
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
pub fn grid_symbols(input: &[u8], options: Option<Options>) -> Result<JsValue, JsValue> {
    needs_whole_module()?;
    Ok(wire::to_object(&formats::symbols(input, &read_options(options)))?)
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
