//! Shapes from a seed.

use super::drawing::Drawing;
use super::starter::needs_whole_module;
use crate::seeds::{self, Purpose};
use crate::{Reading, Result};
use wasm_bindgen::prelude::*;

/// The shape of a figure with these attributes. `size` is a whole number that is not negative.
#[wasm_bindgen(js_name = seededShape)]
pub fn seeded_shape(
    seed: &str,
    problem: &str,
    size: f64,
    mode: &str,
    stage: Option<String>,
) -> Result<Drawing, JsValue> {
    needs_whole_module()?;
    let shape = seeds::shape(seed, Purpose::of(problem, size as u64, mode, stage.as_deref())?)?;
    Ok(Reading { shape, description: "seed".into() }.into())
}
