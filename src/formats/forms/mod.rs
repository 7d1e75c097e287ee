//! A recogniser and a reader for each form.

pub mod cells;
pub mod corners;
pub mod drawn;
pub mod foreign;
pub mod json;
pub mod movingai;
pub mod pbm;
#[cfg(all(feature = "cli", not(target_family = "wasm")))]
pub mod png;
pub mod rle;
pub mod sinf;
pub mod wkt;
