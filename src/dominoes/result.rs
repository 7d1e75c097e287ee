//! What `pack` returns. The field names are those of the result JSON.

use super::{Cover, Packing};
use crate::geometry::{Point, Rect, Shape};
use crate::numbers::decimal;
use serde::{Deserialize, Serialize};

/// A domino packing of a shape, with the proof that it is maximum.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct PackResult {
    /// The corners of the shape.
    pub corners: usize,
    /// The cells of the shape.
    #[serde(with = "decimal")]
    pub area: u128,
    /// The dominoes in the packing.
    #[serde(with = "decimal")]
    pub dominoes: u128,
    /// Where they lie.
    pub packing: Packing,
    /// The cells that no domino covers.
    pub uncovered: Vec<Point>,
    /// False only when a chosen offset is too small to reach the maximum.
    pub maximum: bool,
    /// The region Z that proves a maximum: it holds every neighbour of its black cells, and
    /// `dominoes = black(shape) − (black(Z) − white(Z))`.
    pub certificate: Option<Vec<Rect>>,
    /// What the paper's method built on the way.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub stages: Option<Stages>,
}

/// The intermediate regions of the paper's method.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[non_exhaustive]
pub struct Stages {
    /// P1, the largest part whose corners have even coordinates.
    pub even: Vec<Rect>,
    /// P1 less P2.
    pub channels: Vec<Rect>,
    /// How far Q keeps from the boundary of P2.
    pub offset: u64,
    /// Q, the core that is tiled without a search.
    pub q: Vec<Rect>,
    /// The maximal long pipes of the shape less Q, one rectangle each.
    pub pipes: Vec<Rect>,
    /// The size of G*.
    pub vertices: usize,
}

impl PackResult {
    pub(crate) fn new(shape: &Shape, cover: Cover, certificate: Option<Vec<Rect>>) -> Self {
        Self {
            corners: shape.corners(),
            area: shape.area(),
            dominoes: cover.packing.dominoes(),
            packing: cover.packing,
            uncovered: cover.uncovered,
            maximum: certificate.is_some(),
            certificate,
            stages: None,
        }
    }
}
