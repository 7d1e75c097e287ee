//! Tiles polyominoes with squares and packs them with dominoes, in time that depends on the
//! number of corners and not on the area.
//!
//! The algorithms are from Aamand, Abrahamsen, Ahle and Rasmussen, *Tiling with Squares and
//! Packing Dominos in Polynomial Time* (arXiv 2011.10983).

// The hidden modules are public for this project's command, tests and benchmarks. They may change.
#[doc(hidden)]
pub mod comparison;
#[doc(hidden)]
pub mod dominoes;
#[doc(hidden)]
pub mod editing;
mod error;
#[doc(hidden)]
pub mod export;
#[doc(hidden)]
pub mod formats;
#[doc(hidden)]
pub mod geometry;
#[doc(hidden)]
pub mod numbers;
#[doc(hidden)]
pub mod progress;
#[doc(hidden)]
pub mod scene;
#[doc(hidden)]
pub mod seeds;
#[doc(hidden)]
pub mod speech;
#[doc(hidden)]
pub mod squares;
#[doc(hidden)]
pub mod steps;
#[doc(hidden)]
pub mod verify;
#[cfg(feature = "wasm")]
mod wasm;
#[doc(hidden)]
pub mod words;
#[doc(hidden)]
pub mod worksheets;

pub use dominoes::{Method, PackResult, Packing, Stages, pack};
pub use error::{Error, ErrorKind, Result};
pub use formats::{Choice, ReadOptions, Reading, read, read_as, read_with};
pub use geometry::{Point, Rect, Shape};
pub use squares::{Reason, ReasonKind, TileResult, tile};
