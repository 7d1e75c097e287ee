//! What the paper's algorithms save. Each is set against the naive one, at every stretch of a shape.

mod chart;
mod counts;
mod time;

pub use chart::{Chart, Line, Sample, sampled_stretches};
pub use counts::{Count, Work, count_for_dominoes, count_for_squares};
pub use time::{at_least, measured};
