//! A result as it passes to and from the JavaScript functions.
//!
//! Its long lists travel as plain coordinates, beside JSON in which they are empty. That is several
//! times as fast as JSON alone, which for the largest results would not even fit in a string.

use super::wire::to_json;
use crate::verify::Claim;
use crate::{PackResult, Point, Rect, Result, TileResult};
use js_sys::Float64Array;
use std::mem::take;
use wasm_bindgen::prelude::*;

#[wasm_bindgen(typescript_custom_section)]
const PARTS: &str = r#"
export type Parts = [
  json: string,
  horizontal: Float64Array,
  vertical: Float64Array,
  uncovered: Float64Array,
  certificate: Float64Array,
  blocks: Float64Array,
];"#;

/// Each rectangle is four numbers and each cell two. A list that the result lacks is empty.
#[derive(Default)]
struct Lists {
    horizontal: Vec<Rect>,
    vertical: Vec<Rect>,
    uncovered: Vec<Point>,
    certificate: Vec<Rect>,
    blocks: Vec<Rect>,
}

pub fn split_packing(mut result: PackResult) -> Result<Vec<JsValue>> {
    let lists = Lists {
        horizontal: take(&mut result.packing.horizontal),
        vertical: take(&mut result.packing.vertical),
        uncovered: take(&mut result.uncovered),
        certificate: result.certificate.as_mut().map(take).unwrap_or_default(),
        ..Lists::default()
    };
    Ok(lists.beside(to_json(&result)?))
}

pub fn split_tiling(mut result: TileResult) -> Result<Vec<JsValue>> {
    let blocks = result.blocks.as_mut().map(take).unwrap_or_default();
    Ok(Lists { blocks, ..Lists::default() }.beside(to_json(&result)?))
}

/// The numbers must be whole. The JSON may hold any of the lists instead.
pub fn join(parts: &js_sys::Array) -> Result<Claim> {
    let mut claim = Claim::from_json(&parts.get(0).as_string().unwrap_or_default())?;
    match &mut claim {
        Claim::Packing(result) => {
            append(&mut result.packing.horizontal, parts.get(1));
            append(&mut result.packing.vertical, parts.get(2));
            append(&mut result.uncovered, parts.get(3));
            if let Some(certificate) = &mut result.certificate {
                append(certificate, parts.get(4));
            }
        }
        Claim::Tiling(result) => {
            if let Some(blocks) = &mut result.blocks {
                append(blocks, parts.get(5));
            }
        }
    }
    Ok(claim)
}

impl Lists {
    fn beside(self, json: String) -> Vec<JsValue> {
        vec![
            json.into(),
            flat::<_, 4>(self.horizontal),
            flat::<_, 4>(self.vertical),
            flat::<_, 2>(self.uncovered),
            flat::<_, 4>(self.certificate),
            flat::<_, 4>(self.blocks),
        ]
    }
}

fn flat<T: Into<[i64; N]>, const N: usize>(items: Vec<T>) -> JsValue {
    let as_floats = |item: T| item.into().map(|coordinate| coordinate as f64);
    let numbers: Vec<[f64; N]> = items.into_iter().map(as_floats).collect();
    Float64Array::from(numbers.as_flattened()).into()
}

fn append<T: From<[i64; N]>, const N: usize>(items: &mut Vec<T>, flat: JsValue) {
    let numbers = Float64Array::from(flat).to_vec();
    let as_item = |floats: &[f64; N]| T::from(floats.map(|coordinate| coordinate as i64));
    items.extend(numbers.as_chunks().0.iter().map(as_item));
}
