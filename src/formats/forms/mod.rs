//! The forms that have a signature, each with a recogniser and a reader.

pub mod foreign;
pub mod movingai;
pub mod pbm;
pub mod png;
pub mod rle;
pub mod sinf;
pub mod wkt;
