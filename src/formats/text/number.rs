//! Whole numbers, taken exactly from their digits. A float would round them.

use super::{excerpt, quoted};
use crate::geometry::MAX_COORDINATE;
use crate::{Error, Result};

pub enum Number {
    Whole(i64),
    Fraction,
    OutOfRange,
}

/// Reads `5`, `-5.0`, `5,0`, `5.`, `1E+15` or `10^15`. Gives none for what is no number.
#[inline]
pub fn parse(text: &str) -> Option<Number> {
    // Nearly every number is a few plain digits.
    let (sign, digits) = match text.as_bytes() {
        [b'-', digits @ ..] => (-1, digits),
        digits @ [b'0'..=b'9' | b'+' | b'.' | b',', ..] => (1, digits),
        _ => return None,
    };
    if !(1..=15).contains(&digits.len()) {
        return parse_any(text);
    }
    let mut value = 0;
    for &digit in digits {
        if !digit.is_ascii_digit() {
            return parse_any(text);
        }
        value = 10 * value + i64::from(digit - b'0');
    }
    Some(Number::Whole(sign * value))
}

#[inline]
pub fn is_number(text: &str) -> bool {
    parse(text).is_some()
}

fn parse_any(text: &str) -> Option<Number> {
    let (sign, unsigned) = split_sign(text);
    let power = unsigned.strip_prefix("10^").map(|exponent| ("1", exponent));
    let (mantissa, exponent) = power.or(unsigned.split_once(['e', 'E'])).unwrap_or((unsigned, "0"));
    let (whole, fraction) = mantissa.split_once(['.', ',']).unwrap_or((mantissa, ""));
    let (exponent_sign, exponent) = split_sign(exponent);
    let (digits, length) = (whole.bytes().chain(fraction.bytes()), whole.len() + fraction.len());
    let are_digits = digits.clone().chain(exponent.bytes()).all(|byte| byte.is_ascii_digit());
    if !are_digits || length == 0 || exponent.is_empty() {
        return None;
    }
    let point = whole.len() as i64 + exponent_sign * value_of(exponent.bytes());
    let before_point = point.clamp(0, length as i64 + 16) as usize;
    let value = value_of(digits.clone().chain(std::iter::repeat(b'0')).take(before_point));
    Some(match digits.skip(before_point).all(|digit| digit == b'0') {
        _ if value > MAX_COORDINATE => Number::OutOfRange,
        true => Number::Whole(sign * value),
        false => Number::Fraction,
    })
}

#[inline]
pub fn whole(text: &str) -> Option<i64> {
    if let Number::Whole(value) = parse(text)? { Some(value) } else { None }
}

/// Also takes `(2)` and `2-` for −2, so that labels and positions so written do not pass for codes.
pub fn position(text: &str) -> Option<i64> {
    let digits = text.strip_prefix('(').and_then(|rest| rest.strip_suffix(')'));
    digits.or(text.strip_suffix('-')).map_or(whole(text), |digits| Some(-whole(digits)?))
}

/// Whether two codes are the same, or spell one number. `1E0` may be hexadecimal, and spells none.
pub fn are_equal(a: &str, b: &str) -> bool {
    let value = |code: &str| match parse(code)? {
        _ if code.contains(['e', 'E']) && !code.contains(['.', ',', '+', '-']) => None,
        Number::Whole(value) => Some(value as f64),
        _ => serde_json::from_str(&code.replace(',', ".")).ok(),
    };
    a == b || value(a).is_some_and(|a| Some(a) == value(b))
}

#[inline]
pub fn coordinate(text: &str) -> Result<i64> {
    whole(text).ok_or_else(|| not_a_coordinate(text))
}

#[cold]
fn not_a_coordinate(text: &str) -> Error {
    match parse(text) {
        Some(Number::Fraction) => Error::input(format!(
            "{} is not a whole number; scale the shape so that its corners lie on the grid",
            excerpt(text)
        )),
        Some(_) => {
            Error::limit(format!("{} is past the coordinate limit of ±10^15", excerpt(text)))
        }
        None => Error::input(format!("{} is not a number", quoted(text))),
    }
}

fn split_sign(text: &str) -> (i64, &str) {
    (if text.starts_with('-') { -1 } else { 1 }, text.strip_prefix(['-', '+']).unwrap_or(text))
}

/// Stops growing just past the limit.
fn value_of(digits: impl Iterator<Item = u8>) -> i64 {
    digits.fold(0, |value, digit| (10 * value + i64::from(digit - b'0')).min(MAX_COORDINATE + 1))
}
