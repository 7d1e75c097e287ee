//! A result of either kind, as it comes from outside.

use crate::dominoes::{MAX_BLOCKS, MAX_CERTIFICATE_RECTS};
use crate::numbers::grouped;
use crate::{Error, PackResult, Result, Shape, TileResult};

/// The most lists in a result's JSON: those of the largest packing, and a few to hold them.
const MAX_LISTS: usize = MAX_BLOCKS + MAX_CERTIFICATE_RECTS + 100;

/// A result that has yet to be checked.
#[allow(missing_docs)]
pub enum Claim {
    Packing(Box<PackResult>),
    Tiling(TileResult),
}

impl Claim {
    /// Reads what `pack` or `tile` wrote.
    pub fn from_json(json: &str) -> Result<Self> {
        // A short list takes several times as much memory as its text, so they are counted first.
        if json.len() > MAX_LISTS && json.bytes().filter(|&byte| byte == b'[').count() > MAX_LISTS {
            return Err(too_large());
        }
        let claim = match json.contains("\"tileable\"") {
            true => serde_json::from_str(json).map(Self::Tiling),
            false => serde_json::from_str(json).map(Self::Packing),
        };
        claim.map_err(|error| {
            Error::input(format!("the result is not one of pack or tile: {error}"))
        })
    }

    /// Checks it, and says what has been shown.
    pub fn verify(&self, shape: &Shape) -> Result<String> {
        self.check_size()?;
        match self {
            Self::Packing(result) => {
                result.verify(shape)?;
                let rest = match result.maximum {
                    true => "and no more can",
                    false => "with no claim that this is the most",
                };
                Ok(format!("{} dominoes fit, {rest}", result.dominoes))
            }
            Self::Tiling(result) => {
                result.verify(shape)?;
                let shown = if result.tileable {
                    "the blocks tile the shape"
                } else {
                    "there is no tiling"
                };
                Ok(shown.to_owned())
            }
        }
    }

    fn check_size(&self) -> Result<()> {
        let count = |rects: &Option<Vec<_>>| rects.as_ref().map_or(0, Vec::len);
        let fits = match self {
            Self::Packing(result) => {
                let blocks = result.packing.blocks().count() + result.uncovered.len();
                blocks <= MAX_BLOCKS && count(&result.certificate) <= MAX_CERTIFICATE_RECTS
            }
            Self::Tiling(result) => count(&result.blocks) <= MAX_BLOCKS,
        };
        if fits { Ok(()) } else { Err(too_large()) }
    }
}

fn too_large() -> Error {
    Error::limit(format!(
        "the result is past the limit of {} blocks, and {} rectangles in its certificate",
        grouped(MAX_BLOCKS),
        grouped(MAX_CERTIFICATE_RECTS)
    ))
}
