//! Times in words, from a millisecond to far past the age of the universe.

use crate::say;
use crate::words::{Value, rough};

/// Each unit's message, and the milliseconds in one of it.
const UNITS: [(&str, f64); 6] = [
    ("time-years", 365.25 * 86_400_000.0),
    ("time-days", 86_400_000.0),
    ("time-hours", 3_600_000.0),
    ("time-minutes", 60_000.0),
    ("time-seconds", 1_000.0),
    ("time-milliseconds", 1.0),
];

/// A time that a clock gave. Browsers' clocks tell no less than a millisecond.
pub fn measured(milliseconds: f64) -> String {
    say!("time-milliseconds", count = milliseconds.ceil().max(1.0) as u64)
}

/// An estimate. It is rounded down to one digit, and past a million to a power of ten.
pub fn at_least(milliseconds: f64) -> String {
    let Some((id, unit)) = UNITS.into_iter().find(|&(_, unit)| milliseconds >= unit) else {
        return say!("time-too-short");
    };
    let whole = (milliseconds / unit) as u128;
    let power = 10_u128.pow(whole.ilog10());
    let count: Value = rough(if whole < 1_000_000 { whole / power * power } else { power });
    say!("time-at-least", time = &*say!(id, count))
}
