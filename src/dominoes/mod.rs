//! Maximum domino packings.

mod blocks;
pub mod fast;
mod grid;
mod halving;
mod limit;
mod packing;
pub mod paper;
mod result;
pub mod sweep;

pub use blocks::certificate;
pub use grid::MAX_GRID_CELLS;
pub use limit::{MAX_BLOCKS, MAX_CERTIFICATE_RECTS};
pub use packing::{Cover, Packing};
pub use result::{PackResult, Stages};

use crate::progress::Report;
use crate::{Error, Result, Shape};
use packing::Solution;
use paper::{Carving, MAX_VERTICES, Offset, Run, paper_offset};

/// How [`pack`] finds its answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[non_exhaustive]
pub enum Method {
    /// The fastest way known, which always reaches the maximum.
    #[default]
    Auto,
    /// The paper's six steps, at the paper's offset.
    Paper,
    /// The paper's six steps at this offset. A small one is faster, but may miss the maximum.
    PaperWithOffset(u64),
    /// The paper's six steps at the first small offset that is proved enough, as on the page.
    PaperWithAutoOffset,
    /// A maximum matching of all the cells, at a cost that grows with the area.
    Naive,
}

impl Method {
    /// Reads the `method` and `offset` options that the command and JavaScript share.
    #[doc(hidden)]
    pub fn from_options(name: Option<&str>, offset: Option<Offset>) -> Result<Self> {
        match (name, offset) {
            (None | Some("auto" | "paper"), Some(offset)) => Ok(match offset {
                Offset::Auto => Self::PaperWithAutoOffset,
                Offset::Paper => Self::Paper,
                Offset::Fixed(offset) => Self::PaperWithOffset(offset),
            }),
            (None | Some("auto"), None) => Ok(Self::Auto),
            (Some("paper"), None) => Ok(Self::Paper),
            (Some("naive"), None) => Ok(Self::Naive),
            (Some("naive"), Some(_)) => Err(Error::input("the naive method takes no offset")),
            (Some(other), _) => {
                Err(Error::input(format!("the method must be auto, paper or naive, not {other:?}")))
            }
        }
    }
}

/// Packs as many dominoes as possible into a shape.
///
/// Fails when the job is past one of the chosen method's limits.
///
/// ```
/// use polypack::{Method, Rect, Shape, pack};
///
/// let board = Shape::from_rects([Rect::new(0, 0, 1_000_000_001, 1_000_000_001)])?;
/// assert_eq!(pack(&board, Method::Auto)?.dominoes, 500_000_001_000_000_000);
/// # Ok::<(), polypack::Error>(())
/// ```
pub fn pack(shape: &Shape, method: Method) -> Result<PackResult> {
    pack_reporting(shape, method, &mut |_| {})
}

/// [`pack`], with news of its progress.
pub fn pack_reporting(shape: &Shape, method: Method, report: Report) -> Result<PackResult> {
    let offset = match method {
        Method::Auto => return fast::pack(shape, report),
        Method::Naive => return fast::pack_by_cells(shape, report),
        Method::Paper => paper_offset(shape),
        Method::PaperWithOffset(offset) => offset,
        Method::PaperWithAutoOffset => {
            let carving = Carving::new(shape, report)?;
            return Ok(Run::at_automatic_offset(shape, carving, MAX_VERTICES, report)?.result);
        }
    };
    let carving = Carving::new(shape, report)?;
    Ok(Run::new(shape, carving, offset, MAX_VERTICES, report)?.result)
}
