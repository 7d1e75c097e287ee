//! The result in a few words, for the top of the page.

use super::packing::{PackingRun, automatic_offset};
use crate::dominoes::paper::paper_offset;
use crate::say;
use crate::words::brief;
use crate::{ReasonKind, Shape, TileResult};
use serde::Serialize;

/// The answer, and what qualifies it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Answer {
    /// For example "30 dominoes".
    pub headline: String,
    /// For example "maximum, proved · 2 cells uncovered".
    pub detail: String,
    /// Why the paper's stages were asked for but cannot be shown, as a sentence.
    pub obstacle: Option<String>,
    /// For a run of the paper's domino method.
    pub offsets: Option<Offsets>,
}

/// The marks on the offset slider, and the verdict on its value.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Offsets {
    /// The offset of this run.
    pub used: u64,
    /// The automatic one, if the shape is simple enough to have one.
    pub auto: Option<u64>,
    /// The paper's.
    pub paper: u64,
    /// Whether the offset used reaches the maximum, as a sentence.
    pub verdict: String,
}

impl Answer {
    pub(super) fn of_packing(shape: &Shape, packing: &PackingRun) -> Self {
        let result = packing.result();
        let lost = packing.shortfall();
        let detail = match (result.maximum, result.uncovered.len()) {
            _ if result.area == 0 => say!("answer-empty"),
            (true, 0) => say!("answer-perfect"),
            (true, cells) => say!("answer-proved", cells),
            (false, _) => say!("answer-short", dominoes = brief(lost)),
        };
        let mut answer = Self::new(say!("dominoes", dominoes = result.dominoes), detail);
        answer.obstacle = packing.excuse(shape);
        if let PackingRun::Paper { run, is_automatic, .. } = packing {
            let (offset, vertices) = (run.reduction.offset, run.graph.size());
            answer.offsets = Some(Offsets {
                used: offset,
                auto: match is_automatic {
                    true => Some(offset),
                    false => automatic_offset(shape, &run.reduction.carving),
                },
                paper: paper_offset(shape),
                verdict: match result.maximum {
                    true => say!("offset-enough", offset, vertices),
                    false => say!("offset-too-small", offset, vertices, dominoes = brief(lost)),
                },
            });
        }
        answer
    }

    pub(super) fn of_tiling(result: &TileResult) -> Self {
        let side = result.size;
        let Some(reason) = result.reason else {
            let squares = say!("squares", squares = result.squares());
            let detail =
                if result.area == 0 { say!("answer-empty") } else { say!("answer-tiled", side) };
            return Self::new(squares, detail);
        };
        let fault = match reason.kind {
            ReasonKind::Misaligned => say!("answer-misaligned", x = reason.x),
            ReasonKind::Length => say!("answer-wrong-height", x = reason.x, side),
        };
        Self::new(say!("answer-no-tiling"), fault)
    }

    fn new(headline: String, detail: String) -> Self {
        Self { headline, detail, obstacle: None, offsets: None }
    }
}
