//! A recogniser and a reader for each form.

pub mod foreign;
pub mod json;
mod lists;
pub mod movingai;
pub mod pbm;
pub mod plain;
pub mod png;
pub mod rle;
pub mod sinf;
pub mod wkt;
