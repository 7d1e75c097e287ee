//! Maximum domino packings.

mod packing;
mod result;

pub use packing::{Cover, Packing};
pub use result::{PackResult, Stages};
