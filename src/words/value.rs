//! What code passes to a message. Counts reach 4·10³⁰, and stay exact.

use super::Language;
use crate::numbers;
use fluent_bundle::FluentValue;
use fluent_bundle::types::FluentNumber;

/// Plural rules look at no more than a number's last six digits.
const MILLION: u128 = 1_000_000;

/// Text, or a number.
#[derive(Clone)]
pub enum Value {
    /// It is written as it is, and a message may choose by it.
    Text(String),
    /// It is written in the language's own way, and a message may take its plural.
    Number {
        /// Its absolute value.
        size: u128,
        /// How English writes it.
        written: String,
    },
}

/// A count that is shortened if it has more than a dozen digits, which no sentence has room for.
pub fn brief(count: u128) -> Value {
    if count < MILLION * MILLION { count.into() } else { compact(count) }
}

/// A count that is shortened wherever it is close to a round one: "10¹⁵ − 12".
pub fn compact(count: impl Into<u128>) -> Value {
    let size = count.into();
    Value::Number { size, written: numbers::compact(size) }
}

/// A count that is cut to two digits if it is large: "1.2·10²⁸".
pub fn rough(count: u128) -> Value {
    Value::Number { size: count, written: numbers::rough(count) }
}

impl Value {
    /// Fluent's numbers are floats. So a large one is a stand-in with the same plural, and carries
    /// its exact digits in the one field that takes text, where the bundle's formatter finds them.
    pub(super) fn for_fluent(&self, language: &Language) -> FluentValue<'_> {
        match self {
            Self::Text(text) => text.into(),
            Self::Number { size, written } => {
                let stand_in = if *size < MILLION { *size } else { MILLION + size % MILLION };
                let mut number = FluentNumber::from(stand_in as u32);
                // A key such as [0] matches only a number with nothing attached.
                if *written != stand_in.to_string() {
                    number.options.currency = Some(language.punctuated(written));
                }
                number.into()
            }
        }
    }
}

/// A number that stands alone, as in a table.
impl std::fmt::Display for Value {
    fn fmt(&self, out: &mut std::fmt::Formatter) -> std::fmt::Result {
        match self {
            Self::Text(text) => out.write_str(text),
            Self::Number { written, .. } => out.write_str(&super::spoken().punctuated(written)),
        }
    }
}

impl From<&str> for Value {
    fn from(text: &str) -> Self {
        Self::Text(text.to_owned())
    }
}

impl From<u128> for Value {
    fn from(size: u128) -> Self {
        Self::Number { size, written: numbers::grouped(size) }
    }
}

impl From<i64> for Value {
    fn from(number: i64) -> Self {
        Self::Number { size: number.unsigned_abs().into(), written: numbers::grouped(number) }
    }
}

impl From<u64> for Value {
    fn from(number: u64) -> Self {
        u128::from(number).into()
    }
}

impl From<usize> for Value {
    fn from(number: usize) -> Self {
        (number as u128).into()
    }
}
