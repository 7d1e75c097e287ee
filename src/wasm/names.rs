//! The names that attributes take. The page checks attributes before this module has loaded, so
//! the build asks for them once and writes them into the scripts.

use super::wire;
use crate::Result;
use crate::scene::HIGHLIGHTS;
use crate::steps::Stage;
use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

#[derive(Serialize, Tsify)]
struct Names {
    dominoes: Vec<StageFacts>,
    squares: Vec<StageFacts>,
    highlights: &'static [&'static str],
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "camelCase")]
#[tsify(missing_as_null)]
struct StageFacts {
    name: &'static str,
    label: String,
    why_title: String,
    quiz_title: Option<String>,
    /// Whether it is the stage that shows the answer.
    is_answer: bool,
    /// Whether a draft, which has only the fast solver's result, can show it.
    is_in_draft: bool,
    keeps_answer_hidden: bool,
}

#[wasm_bindgen(unchecked_return_type = "Names")]
pub fn names() -> Result<JsValue> {
    let facts = |stage: Stage| StageFacts {
        name: stage.name(),
        label: stage.label(),
        why_title: stage.question(),
        quiz_title: stage.quiz_title(),
        is_answer: matches!(stage, Stage::Packing | Stage::Tiling),
        is_in_draft: Stage::OF_ANY_PACKING.contains(&stage),
        keeps_answer_hidden: stage.keeps_answer_hidden(),
    };
    wire::to_object(&Names {
        dominoes: Stage::DOMINOES.map(facts).into(),
        squares: Stage::SQUARES.map(facts).into(),
        highlights: HIGHLIGHTS,
    })
}
