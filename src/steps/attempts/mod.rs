//! What a student tries, and how it is checked.

mod attempt;
mod practice;

pub use practice::{Goal, Practice};
