//! Shapes from a seed.
//!
//! Most random shapes make dull questions. So each kind of figure draws a floor plan, tests it, and
//! draws again until the question has a real answer, of about the same size for every seed.
//!
//! A seed gives the same shape in every release, since hand-ins are marked on shapes that are made
//! again. Every number in this folder is therefore frozen, and so is the order in which random
//! numbers are drawn. `tests/fixtures/seeds.json` holds them to it.

mod cells;
mod dominoes;
mod plan;
mod random;
mod squares;

use crate::steps::Stage;
use crate::{Error, Result, Shape};
use random::Random;

/// Keeps every shape within the coordinate limit.
const LARGEST_SIDE: u64 = 100_000_000_000_000;

/// What a shape is wanted for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// Watching the domino method.
    Run,
    /// Laying dominoes by hand.
    Board,
    /// Finding the next channel.
    Channel,
    /// Finding an augmenting path.
    Path,
    /// Marking a region Z.
    Region,
    /// Watching the sweep lay squares of this side.
    Tiling(u64),
    /// Saying where that sweep stops.
    Stop(u64),
}

impl Purpose {
    /// That of a figure with these attributes.
    pub fn of(problem: &str, size: u64, mode: &str, stage: Option<&str>) -> Result<Self> {
        let stage = |among: &[Stage]| stage.map(|name| Stage::named(name, among)).transpose();
        Ok(match (problem, mode) {
            ("squares", "quiz") => Self::Stop(size),
            ("squares", "watch" | "why" | "try") => Self::Tiling(size),
            ("dominoes", "watch" | "why") => Self::Run,
            ("dominoes", "try") => Self::Board,
            ("dominoes", "quiz") => match stage(&Stage::DOMINOES)? {
                Some(Stage::Channels) => Self::Channel,
                Some(Stage::Matching) => Self::Path,
                Some(Stage::Packing | Stage::Proof) | None => Self::Region,
                Some(_) => Self::Run,
            },
            _ => return Err(Error::input(format!("there is no mode {mode:?} for {problem:?}"))),
        })
    }
}

/// The shape of a seed. Fails only on a size of squares that is 0, or over 10^14.
pub fn shape(seed: &str, purpose: Purpose) -> Result<Shape> {
    if let Purpose::Tiling(side) | Purpose::Stop(side) = purpose
        && !(1..=LARGEST_SIDE).contains(&side)
    {
        return Err(Error::input(format!("with a seed, size must be from 1 to 10^14, not {side}")));
    }
    let random = &mut Random::new(seed);
    loop {
        let drawn = match purpose {
            Purpose::Run => dominoes::run(random),
            Purpose::Board => dominoes::board(random),
            Purpose::Channel => dominoes::channel(random),
            Purpose::Path => dominoes::path(random),
            Purpose::Region => dominoes::region(random),
            // Squares of one cell tile anything.
            Purpose::Tiling(side) | Purpose::Stop(side @ 1) => {
                squares::tiling(random, side.cast_signed())
            }
            Purpose::Stop(side) => squares::stop(random, side.cast_signed()),
        };
        if let Some(shape) = drawn {
            return Ok(shape);
        }
    }
}
