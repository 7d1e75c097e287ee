//! A solved shape in a worker, which hands out its steps on demand.

use super::starter::needs_whole_module;
use super::wire;
use crate::comparison::Count;
use crate::progress::Progress;
use crate::steps::attempts::Task;
use crate::steps::{Answer, Problem, Setting, Stage, Step, Walkthrough};
use crate::{Error, Result};
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

const MILLISECONDS_BETWEEN_REPORTS: f64 = 100.0;

#[wasm_bindgen]
pub struct Solution {
    walkthrough: Walkthrough,
    /// The explanation last asked for, since its steps are made together.
    explained: Option<((Stage, Setting), Vec<Step>)>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
struct Summary {
    answer: Answer,
    counts: Vec<Count>,
    stages: Vec<StageSummary>,
    pseudocode: Vec<String>,
    /// Whether the fast solver has answered, and the paper's stages are yet to be tried.
    is_draft: bool,
}

#[derive(Serialize, Tsify)]
struct StageSummary {
    name: &'static str,
    title: String,
    steps: usize,
}

#[wasm_bindgen(getter_with_clone)]
pub struct SolutionStep {
    pub caption: String,
    pub line: Option<usize>,
    pub figure: Vec<u8>,
    /// How many steps there are, if it is one of an explanation.
    pub steps: Option<usize>,
}

impl SolutionStep {
    fn new(Step { caption, line, figure }: &Step, steps: Option<usize>) -> Result<Self> {
        Ok(Self { caption: caption.clone(), line: *line, figure: wire::to_bytes(figure)?, steps })
    }
}

#[wasm_bindgen]
impl Solution {
    /// Solves for squares if given their `size`. `offset` is "auto", "paper" or a number.
    #[wasm_bindgen(constructor)]
    pub fn new(
        shape: &[u8],
        size: Option<f64>,
        offset: &str,
        may_draft: bool,
        on_progress: &js_sys::Function,
    ) -> Result<Self> {
        let offset = offset.parse()?;
        let problem = size.map_or(Problem::Dominoes(offset), |size| Problem::Squares(size as u64));
        let solve = if may_draft { Walkthrough::soon } else { Walkthrough::new };
        let walkthrough = solve(wire::shape_from_bytes(shape)?, problem, &mut paced(on_progress))?;
        Ok(Self { walkthrough, explained: None })
    }

    /// Gives a draft the paper's stages.
    pub fn complete(&mut self, on_progress: &js_sys::Function) -> Result<()> {
        self.walkthrough.complete(&mut paced(on_progress))
    }

    #[wasm_bindgen(unchecked_return_type = "Summary")]
    pub fn summary(&self) -> Result<JsValue> {
        let stages = self.walkthrough.stages().into_iter().map(|(stage, steps)| StageSummary {
            name: stage.name(),
            title: stage.title(),
            steps,
        });
        wire::to_object(&Summary {
            answer: self.walkthrough.answer(),
            counts: self.walkthrough.counts()?,
            stages: stages.collect(),
            pseudocode: self.walkthrough.pseudocode(),
            is_draft: self.walkthrough.is_draft(),
        })
    }

    /// The result, packed. [`unpack_result`] writes it out.
    pub fn result(&self) -> Result<Vec<u8>> {
        wire::result_to_bytes(self.walkthrough.outcome())
    }

    /// The fold, with the bounds that it is for.
    pub fn fold(&self, is_stretched: bool) -> Result<Vec<u8>> {
        let (bounds, fold) = (self.walkthrough.shape().bounds(), self.walkthrough.fold());
        match bounds {
            Some(stretched) if is_stretched => wire::to_bytes(&(bounds, fold.widened(stretched))),
            _ => wire::to_bytes(&(bounds, fold)),
        }
    }

    /// What the page needs to set the exercise of this mode.
    pub fn task(&self, mode: &str, stage: Option<String>, step: Option<usize>) -> Result<Vec<u8>> {
        wire::to_bytes(&match (mode, stage) {
            ("quiz", Some(stage)) => Task::question(
                &self.walkthrough,
                any_stage(&stage)?,
                step.unwrap_or(1).saturating_sub(1),
            )?,
            _ => Task::laying(&self.walkthrough)?,
        })
    }

    pub fn step(&self, stage: &str, index: usize) -> Result<SolutionStep> {
        let stages: Vec<Stage> =
            self.walkthrough.stages().into_iter().map(|(stage, _)| stage).collect();
        let step = self.walkthrough.step(Stage::named(stage, &stages)?, index);
        let step = step.ok_or_else(|| Error::input("this run has no such stage"))?;
        SolutionStep::new(&step, None)
    }

    /// A step of a stage's explanation, or its last if there are fewer.
    pub fn why(
        &mut self,
        stage: &str,
        index: usize,
        notches: Option<u32>,
        built_in: bool,
    ) -> Result<SolutionStep, JsValue> {
        needs_whole_module()?;
        let stage = any_stage(stage)?;
        let wish = (stage, Setting { notches, built_in });
        self.explained.take_if(|(kept, _)| *kept != wish);
        let explain = || (wish, self.walkthrough.why_with(stage, wish.1));
        let (_, steps) = self.explained.get_or_insert_with(explain);
        let step = steps.get(index).or(steps.last());
        let step = step.ok_or_else(|| Error::input("this stage has no explanation"))?;
        Ok(SolutionStep::new(step, Some(steps.len()))?)
    }
}

/// A packed result as JSON, which is several times as large, and which few pages ask for.
#[wasm_bindgen(js_name = unpackResult)]
pub fn unpack_result(packed: &[u8]) -> Result<String> {
    wire::result_as_json(packed)
}

/// Explanations and questions are there even for a stage that the run lacks.
fn any_stage(name: &str) -> Result<Stage> {
    Stage::named(name, &[&Stage::DOMINOES[..], &Stage::SQUARES].concat())
}

/// Passes news of progress on to JavaScript, but not too often.
fn paced(listener: &js_sys::Function) -> impl FnMut(Progress) {
    let mut last_report = js_sys::Date::now();
    move |Progress { phase, done, total }| {
        let now = js_sys::Date::now();
        if now - last_report >= MILLISECONDS_BETWEEN_REPORTS {
            last_report = now;
            let fraction = done as f64 / total.max(1) as f64;
            // A listener's failure is no reason to stop solving.
            let _ = listener.call2(&JsValue::NULL, &phase.into(), &fraction.into());
        }
    }
}
