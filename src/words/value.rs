//! What code passes to a message. Counts reach 4·10³⁰, and stay exact.

use crate::numbers;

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
    if count < 10_u128.pow(12) { count.into() } else { compact(count) }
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
