//! How values cross to JavaScript, and between the page's module and a worker's.
//!
//! Small values become objects. Geometry travels as bytes that only Rust reads, since copying
//! thousands of little arrays between threads would stall the page.

use crate::steps::Outcome;
use crate::{Error, PackResult, Result, Shape, Stages};
use serde::{Deserialize, Serialize, de::DeserializeOwned};
use wasm_bindgen::JsValue;

/// Chrome holds no string of more than 537 million characters.
const MAX_JSON_BYTES: usize = 500_000_000;

pub fn to_object(value: &impl Serialize) -> Result<JsValue> {
    value.serialize(&serde_wasm_bindgen::Serializer::json_compatible()).map_err(garbled)
}

pub fn from_object<T: DeserializeOwned>(value: JsValue) -> Result<T> {
    serde_wasm_bindgen::from_value(value).map_err(garbled)
}

pub fn to_json(value: &impl Serialize) -> Result<String> {
    let mut json = Bytewise(Vec::new());
    serde_json::to_writer(&mut json, value).map_err(garbled)?;
    if json.0.len() > MAX_JSON_BYTES {
        return Err(Error::limit("the result is past the limit of 500 MB of JSON on a page"));
    }
    String::from_utf8(json.0).map_err(garbled)
}

/// JSON comes a few bytes at a time, and in wasm each `memcpy` is a call out to the engine.
struct Bytewise(Vec<u8>);

impl std::io::Write for Bytewise {
    fn write(&mut self, bytes: &[u8]) -> std::io::Result<usize> {
        self.write_all(bytes).map(|()| bytes.len())
    }

    fn write_all(&mut self, bytes: &[u8]) -> std::io::Result<()> {
        for &byte in bytes {
            self.0.push(byte);
        }
        Ok(())
    }

    fn flush(&mut self) -> std::io::Result<()> {
        Ok(())
    }
}

pub fn to_bytes(value: &impl Serialize) -> Result<Vec<u8>> {
    postcard::to_allocvec(value).map_err(garbled)
}

pub fn from_bytes<T: DeserializeOwned>(bytes: &[u8]) -> Result<T> {
    postcard::from_bytes(bytes).map_err(garbled)
}

pub fn shape_to_bytes(shape: &Shape) -> Result<Vec<u8>> {
    to_bytes(&shape.edges())
}

pub fn shape_from_bytes(bytes: &[u8]) -> Result<Shape> {
    from_bytes(bytes).map(Shape::from_edges)
}

/// Only a packing can be much larger than its shape.
#[derive(Serialize, Deserialize)]
enum PackedResult<P> {
    Packing(P),
    Json(String),
}

pub fn result_to_bytes(outcome: Outcome) -> Result<Vec<u8>> {
    to_bytes(&match outcome {
        // A result without stages leaves that last field out, so a `None` follows to stand for it.
        Outcome::Packing(result) => PackedResult::Packing((result, None::<Stages>)),
        Outcome::Tiling(result) => PackedResult::Json(to_json(result)?),
    })
}

pub fn result_as_json(bytes: &[u8]) -> Result<String> {
    match from_bytes::<PackedResult<PackResult>>(bytes)? {
        PackedResult::Packing(result) => to_json(&result),
        PackedResult::Json(json) => Ok(json),
    }
}

fn garbled(cause: impl std::fmt::Display) -> Error {
    Error::input(format!("a value could not pass between Rust and JavaScript: {cause}"))
}
