//! Whole numbers, taken exactly from their digits. A float would round them.

use super::source::{excerpt, quoted};
use crate::geometry::MAX_COORDINATE;
use crate::{Error, Result};

#[derive(Clone, Copy, PartialEq)]
pub enum Number {
    Whole(i64),
    Fraction,
    OutOfRange,
}

/// Reads the few plain digits that nearly every coordinate is, and gives what follows them.
#[inline]
pub fn plain(bytes: &[u8]) -> Option<(i64, &[u8])> {
    let start = usize::from(bytes.first() == Some(&b'-'));
    let (mut end, mut value) = (start, 0);
    while let Some(&digit @ b'0'..=b'9') = bytes.get(end).filter(|_| end < start + 15) {
        (end, value) = (end + 1, 10 * value + i64::from(digit - b'0'));
    }
    (end > start).then(|| (if start == 1 { -value } else { value }, &bytes[end..]))
}

/// Reads `5`, `-5.0`, `5,0`, `5.`, `1E+15` or `10^15`. Gives none for what is no number.
pub fn parse(text: &str) -> Option<Number> {
    if let Some((value, [])) = plain(text.as_bytes()) {
        return Some(Number::Whole(value));
    }
    let (sign, unsigned) = split_sign(text.as_bytes());
    let (whole, rest) = match unsigned.strip_prefix(b"10^") {
        Some(_) => (&b"1"[..], &unsigned[2..]),
        None => split_digits(unsigned),
    };
    let (fraction, rest) = match rest {
        [b'.' | b',', rest @ ..] => split_digits(rest),
        _ => (&[][..], rest),
    };
    let exponent = match rest {
        _ if whole.is_empty() && fraction.is_empty() => return None,
        [] => 0,
        [mark, rest @ ..] if matches!(mark, b'e' | b'E') || unsigned.starts_with(b"10^") => {
            let (sign, rest) = split_sign(rest);
            let (digits @ [_, ..], []) = split_digits(rest) else { return None };
            sign * value_of(digits.iter())
        }
        _ => return None,
    };

    let digits = whole.iter().chain(fraction);
    let length = (whole.len() + fraction.len()) as i64;
    let point = whole.len() as i64 + exponent;
    let before_point = point.clamp(0, length) as usize;
    let scale = 10_i64.pow((point - length).clamp(0, 16) as u32);
    let value = value_of(digits.clone().take(before_point)).saturating_mul(scale);
    Some(if value > MAX_COORDINATE {
        Number::OutOfRange
    } else if digits.skip(before_point).any(|&digit| digit != b'0') {
        Number::Fraction
    } else {
        Number::Whole(sign * value)
    })
}

pub fn whole(text: &str) -> Option<i64> {
    match parse(text)? {
        Number::Whole(value) => Some(value),
        _ => None,
    }
}

pub fn coordinate(text: &str) -> Result<i64> {
    match parse(text) {
        Some(Number::Whole(value)) => Ok(value),
        Some(Number::Fraction) => Err(Error::input(format!(
            "{} is not a whole number; scale the shape so that its corners lie on the grid",
            excerpt(text)
        ))),
        Some(Number::OutOfRange) => {
            Err(Error::limit(format!("{} is past the coordinate limit of ±10^15", excerpt(text))))
        }
        None => Err(Error::input(format!("{} is not a number", quoted(text)))),
    }
}

fn split_sign(bytes: &[u8]) -> (i64, &[u8]) {
    match bytes {
        [b'-', rest @ ..] => (-1, rest),
        [b'+', rest @ ..] | rest => (1, rest),
    }
}

fn split_digits(bytes: &[u8]) -> (&[u8], &[u8]) {
    bytes.split_at(bytes.iter().take_while(|byte| byte.is_ascii_digit()).count())
}

/// Stops growing just past the limit.
fn value_of<'a>(digits: impl Iterator<Item = &'a u8>) -> i64 {
    digits.fold(0, |value, digit| (10 * value + i64::from(digit - b'0')).min(MAX_COORDINATE + 1))
}
