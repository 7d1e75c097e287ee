//! Settling a doubt: if the readings that fit agree, that is the shape. Otherwise the reader asks.

use super::symbols::likeliest;
use super::{Interface, ReadOptions, Reading, Symbol, filled_option};
use crate::numbers::{counted, grouped};
use crate::{Error, ErrorKind, Rect, Result};
use itertools::Itertools;
use serde::Serialize;

/// A question tries no more readings than this. The options can name any other.
pub const MOST_CHOICES: usize = 8;

/// One of the ways to read a text, which an [`Error`] offers.
#[derive(Clone, Debug, PartialEq, Eq, Serialize)]
#[non_exhaustive]
pub struct Choice {
    /// For example "grid with labels on the left".
    pub name: String,
    /// The number of its cells.
    pub area: u128,
    /// The width of the least rectangle around its cells.
    pub width: i64,
    /// The height of that rectangle.
    pub height: i64,
    /// All the options that give it, those that were given included.
    pub options: ReadOptions,
    /// The options to add, as they are typed: `labels: "left"`.
    pub advice: String,
}

/// What a form makes of the input.
pub enum Found {
    Reading(Reading),
    Doubt(Doubt),
}

impl From<Reading> for Found {
    fn from(reading: Reading) -> Self {
        Self::Reading(reading)
    }
}

/// The outcome of reading with one set of options.
pub struct Attempt {
    pub found: Result<Found>,
    /// Those among which `filled` chose.
    pub symbols: Vec<Symbol>,
}

/// A reading that may be meant, and the options that would say so.
pub struct Proposal {
    pub name: String,
    pub options: ReadOptions,
}

impl Proposal {
    pub fn format(name: &str, format: &str) -> Self {
        let options = ReadOptions { format: Some(format.into()), ..ReadOptions::default() };
        Self { name: name.into(), options }
    }
}

pub struct Doubt {
    cause: Error,
    proposals: Vec<Proposal>,
    /// Whether the proposals are all that the text can mean, so that their agreement settles it.
    is_complete: bool,
}

impl Doubt {
    /// The text means one of these.
    pub fn between(cause: &str, proposals: Vec<Proposal>) -> Found {
        let cause = Error::new(ErrorKind::Ambiguous, cause);
        let is_complete = proposals.len() <= MOST_CHOICES;
        Found::Doubt(Self { cause, proposals, is_complete })
    }

    /// The text may mean one of these, but only the caller can say so.
    pub fn asking(cause: &str, proposals: Vec<Proposal>) -> Found {
        Self::refusing(Error::new(ErrorKind::Ambiguous, cause), proposals)
    }

    /// The text is at fault, unless the caller means one of these.
    pub fn refusing(cause: Error, proposals: Vec<Proposal>) -> Found {
        Found::Doubt(Self { cause, proposals, is_complete: false })
    }

    pub fn settle(
        self,
        given: &ReadOptions,
        interface: Interface,
        attempt: &dyn Fn(&ReadOptions) -> Attempt,
    ) -> Result<Reading> {
        let mut is_settled = self.is_complete;
        let (mut readings, mut choices, mut first_error) = (Vec::new(), Vec::new(), None);
        for Proposal { name, options } in self.proposals.into_iter().take(MOST_CHOICES) {
            let proposed = options.or(given);
            match complete(&proposed, attempt) {
                Ok((reading, options)) => {
                    is_settled &= options == proposed;
                    let advice = interface.advise(given, &options);
                    choices.push(choice(name, &reading, options, advice));
                    readings.push(reading);
                }
                Err(error) => {
                    // A reading that is damaged or too large may still be the one that is meant.
                    is_settled &= error.kind() == ErrorKind::Ambiguous;
                    first_error.get_or_insert(error);
                }
            }
        }
        if readings.is_empty() {
            let is_question = self.cause.kind() == ErrorKind::Ambiguous;
            return Err(first_error.filter(|_| is_question).unwrap_or(self.cause));
        }
        if is_settled && readings.iter().map(|reading| &reading.shape).all_equal() {
            return Ok(readings.swap_remove(0));
        }
        Err(question(&self.cause, first_error, choices))
    }
}

/// Reads with these options. If they leave open which symbols are cells, it adds a `filled`.
fn complete(
    options: &ReadOptions,
    attempt: &dyn Fn(&ReadOptions) -> Attempt,
) -> Result<(Reading, ReadOptions)> {
    let Attempt { found, symbols } = attempt(options);
    let lacks_filled = options.filled.as_deref().is_none_or(str::is_empty);
    match (found, likeliest(&symbols)) {
        (Ok(Found::Reading(reading)), _) => Ok((reading, options.clone())),
        (Ok(Found::Doubt(doubt)), _) => Err(Error::input(doubt.cause.to_string())),
        (Err(error), Some(symbol)) if error.kind() == ErrorKind::Ambiguous && lacks_filled => {
            let filled = Some(filled_option(&[symbol.into()]));
            complete(&ReadOptions { filled, ..options.clone() }, attempt)
        }
        (Err(error), _) => Err(error),
    }
}

fn choice(name: String, reading: &Reading, options: ReadOptions, advice: String) -> Choice {
    let bounds = reading.shape.bounds().unwrap_or(Rect::new(0, 0, 0, 0));
    let (width, height) = (bounds.x1 - bounds.x0, bounds.y1 - bounds.y0);
    Choice { name, area: reading.shape.area(), width, height, options, advice }
}

fn question(cause: &Error, first_error: Option<Error>, choices: Vec<Choice>) -> Error {
    let mut message = cause.to_string();
    if let Some(error) = first_error.filter(|error| error.kind() != ErrorKind::Ambiguous) {
        message += &format!(". One reading fails ({error})");
    }
    message +=
        if choices.len() == 1 { ". If this is meant, say so:" } else { ". Say which is meant:" };
    for Choice { name, area, width, height, advice, .. } in &choices {
        let (cells, height, width) = (counted(area, "cell"), grouped(height), grouped(width));
        message += &format!("\n  {name} ({cells} in {height} × {width}): {advice}");
    }
    Error::new(cause.kind(), message).offering(choices)
}
