//! How much work each method has with a shape. It is counted from the corners, and never done.

use crate::dominoes::paper::{Carving, Reduction, paper_offset};
use crate::numbers::decimal;
use crate::squares::Sweep;
use crate::{Result, Shape, say};
use serde::{Deserialize, Serialize};

/// What is counted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
#[serde(tag = "kind", rename_all = "camelCase")]
#[allow(missing_docs)]
pub enum Work {
    /// The vertices of the naive method's graph.
    Cells,
    /// The vertices of G* at the paper's offset.
    PapersGraph { offset: u64 },
    /// The vertices of G* at the offset in use.
    Graph { offset: u64 },
    /// The squares that the naive method lays before it ends or fails.
    Squares,
    /// The edges that the sweep handles before it ends or fails.
    Edges,
}

/// One method's work on one shape.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Count {
    /// What is counted.
    pub work: Work,
    /// How many there are.
    #[serde(with = "decimal")]
    #[cfg_attr(feature = "wasm", tsify(type = "string"))]
    pub count: u128,
}

impl Work {
    /// The name of its line.
    pub fn label(self) -> String {
        match self {
            Self::Cells => say!("chart-cells"),
            Self::PapersGraph { offset } => say!("chart-papers-graph", offset),
            Self::Graph { offset } => say!("chart-graph", offset),
            Self::Squares => say!("chart-squares"),
            Self::Edges => say!("chart-edges"),
        }
    }
}

/// Every cell, and then G* at the paper's offset and at the one in use, if any is.
pub fn count_for_dominoes(shape: &Shape, in_use: Option<(&Carving, u64)>) -> Result<Vec<Count>> {
    let cells = Count { work: Work::Cells, count: shape.area() };
    let Some((carving, offset)) = in_use else { return Ok(vec![cells]) };
    let vertices_at = |offset| Reduction::new(shape, carving.clone(), offset).map(|r| r.vertices());
    let papers = paper_offset(shape);
    Ok(vec![
        cells,
        Count { work: Work::PapersGraph { offset: papers }, count: vertices_at(papers)? },
        Count { work: Work::Graph { offset }, count: vertices_at(offset)? },
    ])
}

/// The squares laid one by one, and the edges swept. `side` must be positive.
pub fn count_for_squares(shape: &Shape, side: i64) -> Vec<Count> {
    let mut sweep = Sweep::new(shape, side);
    let edges = sweep.by_ref().count();
    let stop = sweep.failure().map_or(i64::MAX, |reason| reason.x);
    // Each row of cells meets one square for every `side` cells, and each square meets `side` rows.
    let mut meetings = 0;
    for rows in shape.rows() {
        let length = (rows.x1.min(stop) - rows.x0).max(0);
        meetings += (length / side) as u128 * rows.height() as u128;
    }
    vec![
        Count { work: Work::Squares, count: meetings / side as u128 },
        Count { work: Work::Edges, count: edges as u128 },
    ]
}
