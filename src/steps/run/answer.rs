//! The result in a few words, for the top of the page.

use super::packing::{PackingRun, automatic_offset};
use crate::dominoes::paper::paper_offset;
use crate::numbers::{counted, grouped, in_full};
use crate::{ReasonKind, Shape, TileResult};
use serde::Serialize;

const EMPTY: &str = "the shape is empty";

/// The answer, and what qualifies it.
#[derive(Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify), tsify(missing_as_null))]
pub struct Answer {
    /// For example "30 dominoes".
    pub headline: String,
    /// For example "maximum, proved · 2 cells uncovered".
    pub detail: String,
    /// Why the paper's stages were asked for but cannot be shown.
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
        let lost = counted(packing.shortfall(), "domino");
        let detail = match (result.maximum, result.uncovered.len()) {
            _ if result.area == 0 => EMPTY.to_owned(),
            (true, 0) => "a perfect tiling".to_owned(),
            (true, bare) => format!("the maximum, proved · {} uncovered", counted(bare, "cell")),
            (false, _) => format!("{lost} short of the maximum at this offset"),
        };
        let mut answer = Self::new(in_full(result.dominoes, "domino"), detail);
        answer.obstacle = packing.obstacle().map(ToString::to_string);
        if let PackingRun::Paper { run, is_automatic, .. } = packing {
            let (used, size) = (run.reduction.offset, counted(run.graph.size(), "vertex"));
            let effect =
                if result.maximum { "reaches the maximum".into() } else { format!("loses {lost}") };
            answer.offsets = Some(Offsets {
                used,
                auto: match is_automatic {
                    true => Some(used),
                    false => automatic_offset(shape, &run.reduction.carving),
                },
                paper: paper_offset(shape),
                verdict: format!("Offset {} {effect}. G* has {size}.", grouped(used)),
            });
        }
        answer
    }

    pub(super) fn of_tiling(result: &TileResult) -> Self {
        let side = grouped(result.size);
        let Some(reason) = result.reason else {
            let squares = in_full(result.squares(), "square");
            let detail = if result.area == 0 {
                EMPTY.to_owned()
            } else {
                format!("a perfect tiling by {side} × {side}")
            };
            return Self::new(squares, detail);
        };
        let fault = match reason.kind {
            ReasonKind::Misaligned => "an edge cuts through a square".to_owned(),
            ReasonKind::Length => format!("a height is not a multiple of {side}"),
        };
        Self::new("No tiling".to_owned(), format!("at x = {}, {fault}", grouped(reason.x)))
    }

    fn new(headline: String, detail: String) -> Self {
        Self { headline, detail, obstacle: None, offsets: None }
    }
}
