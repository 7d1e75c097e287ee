//! A solved shape in a worker, which hands out its steps on demand.

use super::wire;
use crate::progress::Progress;
use crate::steps::{Answer, Goal, Offset, Problem, Stage, Walkthrough};
use crate::{Error, Result};
use serde::Serialize;
use wasm_bindgen::prelude::*;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 100.0;

#[wasm_bindgen]
pub struct Solution(Walkthrough);

#[derive(Serialize)]
struct Summary {
    answer: Answer,
    stages: Vec<StageSummary>,
    pseudocode: &'static [&'static str],
}

#[derive(Serialize)]
struct StageSummary {
    name: &'static str,
    label: &'static str,
    title: &'static str,
    steps: usize,
}

/// Each problem's stages, as `[name, label]`. The build writes them into the scripts.
#[wasm_bindgen(js_name = stageLists)]
pub fn stage_lists() -> Result<JsValue> {
    let words = |stage: Stage| [stage.name(), stage.label()];
    wire::to_object(&(Stage::DOMINOES.map(words), Stage::SQUARES.map(words)))
}

#[wasm_bindgen(getter_with_clone)]
pub struct SolutionStep {
    pub caption: String,
    pub line: Option<usize>,
    pub figure: Vec<u8>,
}

#[wasm_bindgen]
impl Solution {
    /// Solves for squares if given their `size`. `offset` is "auto", "paper" or a number.
    #[wasm_bindgen(constructor)]
    pub fn new(
        shape: &[u8],
        size: Option<f64>,
        offset: &str,
        on_progress: &js_sys::Function,
    ) -> Result<Self> {
        let offset = match offset {
            "paper" => Offset::Paper,
            other => other.parse().map_or(Offset::Auto, Offset::Fixed),
        };
        let problem = size.map_or(Problem::Dominoes(offset), |size| Problem::Squares(size as u64));
        let mut last_report = js_sys::Date::now();
        let mut report = |Progress { phase, done, total }| {
            let now = js_sys::Date::now();
            if now - last_report >= MILLISECONDS_BETWEEN_REPORTS {
                last_report = now;
                let fraction = done as f64 / total.max(1) as f64;
                // A listener's failure is no reason to stop solving.
                let _ = on_progress.call2(&JsValue::NULL, &phase.into(), &fraction.into());
            }
        };
        Walkthrough::new(wire::shape_from_bytes(shape)?, problem, &mut report).map(Self)
    }

    pub fn summary(&self) -> Result<JsValue> {
        let stages = self.0.stages().into_iter().map(|(stage, steps)| StageSummary {
            name: stage.name(),
            label: stage.label(),
            title: stage.title(),
            steps,
        });
        let (answer, pseudocode) = (self.0.answer(), self.0.pseudocode());
        wire::to_object(&Summary { answer, stages: stages.collect(), pseudocode })
    }

    #[wasm_bindgen(js_name = resultJson)]
    pub fn result_json(&self) -> Result<String> {
        wire::to_json(&self.0.outcome())
    }

    pub fn fold(&self) -> Result<Vec<u8>> {
        wire::to_bytes(&self.0.fold())
    }

    pub fn goal(&self) -> Result<Vec<u8>> {
        wire::to_bytes(&Goal::of(&self.0)?)
    }

    pub fn step(&self, stage: &str, index: usize) -> Result<SolutionStep> {
        let stages: Vec<Stage> = self.0.stages().into_iter().map(|(stage, _)| stage).collect();
        let step = self.0.step(Stage::named(stage, &stages)?, index);
        let step = step.ok_or_else(|| Error::input("this run has no such stage"))?;
        Ok(SolutionStep {
            figure: wire::to_bytes(&step.figure)?,
            caption: step.caption,
            line: step.line,
        })
    }
}
