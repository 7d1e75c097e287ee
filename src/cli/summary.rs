//! Results in a few lines of plain text. Numbers have no separators, so that they can be pasted.

use polypack::steps::Outcome;
use polypack::{PackResult, ReasonKind, TileResult};

pub fn of(outcome: Outcome) -> String {
    match outcome {
        Outcome::Packing(result) => of_packing(result),
        Outcome::Tiling(result) => of_tiling(result),
    }
}

fn of_packing(result: &PackResult) -> String {
    let PackResult { corners, area, dominoes, .. } = result;
    let mut lines = vec![
        format!("corners    {corners}"),
        format!("area       {area}"),
        format!("dominoes   {dominoes}"),
        format!("uncovered  {}", result.uncovered.len()),
    ];
    if let Some(stages) = &result.stages {
        lines.push(format!("offset     {}", stages.offset));
        lines.push(format!("G*         {} vertices", stages.vertices));
    }
    lines.push(if result.maximum {
        "maximum    yes, with a certificate".into()
    } else {
        "maximum    no: this offset is too small".into()
    });
    lines.join("\n")
}

fn of_tiling(result: &TileResult) -> String {
    let TileResult { corners, area, size, .. } = result;
    let verdict = match result.reason {
        None => format!("yes, with {} squares", result.squares()),
        Some(reason) => {
            let fault = match reason.kind {
                ReasonKind::Misaligned => "is an edge that would cut through a square".to_owned(),
                _ => format!("has a length that is not a multiple of {size}"),
            };
            let (x, y0, y1) = (reason.x, reason.y0, reason.y1);
            format!("no: the segment from ({x}, {y0}) to ({x}, {y1}) {fault}")
        }
    };
    format!("corners    {corners}\narea       {area}\nsize       {size}\ntileable   {verdict}")
}
