//! The limits on a packing's size. With that on corners, they keep the memory under 2 GB.

use crate::numbers::grouped;
use crate::{Error, Result};

/// The most blocks and bare cells in a packing. What a solver keeps on the way is held to it too.
pub const MAX_BLOCKS: usize = 8_000_000;

/// The most rectangles in a certificate.
pub const MAX_CERTIFICATE_RECTS: usize = 4_000_000;

/// Refuses a job as soon as a list of blocks has grown too long.
pub(crate) fn check_blocks(count: usize) -> Result<()> {
    if count > MAX_BLOCKS { Err(too_many_blocks()) } else { Ok(()) }
}

pub(crate) fn check_certificate(rects: usize) -> Result<()> {
    if rects > MAX_CERTIFICATE_RECTS {
        return Err(past(MAX_CERTIFICATE_RECTS, "rectangles for the certificate"));
    }
    Ok(())
}

pub(crate) fn too_many_blocks() -> Error {
    past(MAX_BLOCKS, "blocks")
}

fn past(limit: usize, what: &str) -> Error {
    Error::limit(format!(
        "packing this shape takes more than {} {what}, which is the limit that keeps the memory \
         under 2 GB",
        grouped(limit)
    ))
}
