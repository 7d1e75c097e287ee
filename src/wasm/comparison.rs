//! The chart beside Stretch. Workers count and time, and the page draws.

use super::{canvas, wire};
use crate::comparison::{self, Chart, count_for_dominoes, count_for_squares};
use crate::dominoes::paper::Carving;
use crate::export::tikz_in_points;
use crate::geometry::stretched;
use crate::scene::{Palette, svg};
use crate::squares::lay_one_by_one;
use crate::{Method, Rect, Result, Shape, pack};
use std::hint::black_box;
use wasm_bindgen::prelude::*;
use web_sys::CanvasRenderingContext2d as Context;

/// The side of the largest box in which a naive method is run, and of the board that gives its rate.
const QUICK_SIDE: i64 = 700;

#[wasm_bindgen(js_name = sampledStretches)]
pub fn sampled_stretches(largest: f64) -> Vec<f64> {
    comparison::sampled_stretches(largest as u64).into_iter().map(|it| it as f64).collect()
}

/// The counts for a drawing at a stretch: for squares if given their `size`.
#[wasm_bindgen(js_name = countWork, unchecked_return_type = "Count[]")]
pub fn count_work(
    drawing: &[u8],
    stretch: f64,
    size: Option<f64>,
    offset: Option<f64>,
) -> Result<JsValue> {
    let drawing = wire::shape_from_bytes(drawing)?;
    let shape = stretched(&drawing, stretch as u64, size.unwrap_or(2.0) as u64)?;
    wire::to_object(&match (size, offset) {
        (Some(size), _) => count_for_squares(&shape, size as i64),
        (None, None) => count_for_dominoes(&shape, None)?,
        (None, Some(offset)) => {
            let carving = Carving::new(&shape, &mut |_| {})?;
            count_for_dominoes(&shape, Some((&carving, offset as u64)))?
        }
    })
}

/// A job for a naive method, which is ready to be timed.
#[wasm_bindgen]
pub struct NaiveJob {
    shape: Shape,
    side: Option<i64>,
}

#[wasm_bindgen]
impl NaiveJob {
    /// For squares if given their `size`. Gives nothing if the job might not be quick.
    pub fn of(shape: &[u8], size: Option<f64>) -> Result<Option<Self>> {
        let shape = wire::shape_from_bytes(shape)?;
        let is_quick = shape.bounds().map_or(0, Rect::area) <= QUICK_SIDE.pow(2) as u128;
        Ok(is_quick.then_some(Self { shape, side: size.map(|size| size as i64) }))
    }

    /// A plain board, on which each step is as cheap as it can be.
    pub fn easiest(for_squares: bool) -> Result<Self> {
        let shape = Shape::from_rects([Rect::new(0, 0, QUICK_SIDE, QUICK_SIDE)])?;
        Ok(Self { shape, side: for_squares.then_some(1) })
    }

    /// Does it, and gives the number of cells searched or squares laid.
    pub fn run(&self) -> Result<f64> {
        Ok(match self.side {
            Some(side) => lay_one_by_one(&self.shape, side).0 as f64,
            None => black_box(pack(&self.shape, Method::Naive)?).area as f64,
        })
    }
}

#[wasm_bindgen(js_name = measuredTime)]
pub fn measured_time(milliseconds: f64) -> String {
    comparison::measured(milliseconds)
}

#[wasm_bindgen(js_name = estimatedTime)]
pub fn estimated_time(milliseconds: f64) -> String {
    comparison::at_least(milliseconds)
}

#[wasm_bindgen(js_name = chartLines, unchecked_return_type = "Line[]")]
pub fn chart_lines(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
) -> Result<JsValue> {
    wire::to_object(&wire::from_object::<Chart>(chart)?.lines())
}

#[wasm_bindgen(js_name = chartTitle)]
pub fn chart_title(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
) -> Result<String> {
    Ok(wire::from_object::<Chart>(chart)?.title())
}

#[wasm_bindgen(js_name = chartTable, unchecked_return_type = "string[][]")]
pub fn chart_table(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
) -> Result<JsValue> {
    wire::to_object(&wire::from_object::<Chart>(chart)?.table())
}

#[wasm_bindgen(js_name = paintChart)]
pub fn paint_chart(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    context: &Context,
    width: f64,
    height: f64,
    pixel_ratio: f64,
    colours: Vec<String>,
) -> Result<(), JsValue> {
    let scene = wire::from_object::<Chart>(chart)?.small([width, height]);
    canvas::paint(context, &scene, &Palette::new(colours), pixel_ratio)
}

#[wasm_bindgen(js_name = chartSvg)]
pub fn chart_svg(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    footnote: &str,
    colours: Vec<String>,
) -> Result<String> {
    let chart: Chart = wire::from_object(chart)?;
    Ok(svg(&chart.labelled(footnote), &Palette::new(colours), &chart.description()))
}

#[wasm_bindgen(js_name = chartTikz)]
pub fn chart_tikz(
    #[wasm_bindgen(unchecked_param_type = "Chart")] chart: JsValue,
    footnote: &str,
) -> Result<String> {
    let chart: Chart = wire::from_object(chart)?;
    Ok(tikz_in_points(&chart.labelled(footnote), &chart.description()))
}
