//! Exact counts, written for people and for JSON.

use serde::{Deserialize, Deserializer, Serializer, de::Error};
use std::fmt::Display;

/// Writes an integer with commas between thousands.
pub fn grouped(number: impl Display) -> String {
    let plain = number.to_string();
    let digits = plain.trim_start_matches('-');
    let mut text = plain[..plain.len() - digits.len()].to_owned();
    for (i, digit) in digits.chars().enumerate() {
        if i > 0 && (digits.len() - i).is_multiple_of(3) {
            text.push(',');
        }
        text.push(digit);
    }
    text
}

/// Writes a count with its noun: "1 hole", "1,200 holes", "5·10²⁹ − 2 dominoes".
pub fn counted(number: impl Display, noun: &str) -> String {
    // A sentence is hard to read around a number of more than a dozen digits.
    match number.to_string().parse::<u128>() {
        Ok(count) if count >= 10_u128.pow(12) => with_noun(&compact(count), noun),
        _ => in_full(number, noun),
    }
}

/// Like [`counted`], but always with every digit.
pub fn in_full(number: impl Display, noun: &str) -> String {
    with_noun(&grouped(number), noun)
}

fn with_noun(number: &str, noun: &str) -> String {
    match (number, noun) {
        ("1", _) => format!("1 {noun}"),
        (_, "domino") => format!("{number} dominoes"),
        (_, "vertex") => format!("{number} vertices"),
        _ => format!("{number} {noun}s"),
    }
}

/// Serde adapter: counts pass 2^53, so JSON holds them as decimal strings.
pub(crate) mod decimal {
    use super::*;

    pub fn serialize<S: Serializer>(count: &u128, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_str(count)
    }

    pub fn deserialize<'de, D: Deserializer<'de>>(deserializer: D) -> Result<u128, D::Error> {
        let text = String::deserialize(deserializer)?;
        text.parse().map_err(|_| D::Error::custom(format!("{text:?} is not a count")))
    }
}

/// Writes a count exactly, but briefly where it is close to a round one: "10¹⁵ − 12".
/// Its spaces do not break.
pub fn compact(count: impl Into<u128>) -> String {
    let count: u128 = count.into();
    let exponent = count.saturating_add(count / 1000).checked_ilog10().unwrap_or(0);
    let power = 10_u128.pow(exponent);
    let leading = (count + power / 2) / power;
    let rest = count.abs_diff(leading * power);
    if exponent < 6 || rest >= 1000 {
        return grouped(count);
    }
    let round = times_power_of_ten(&leading.to_string(), exponent);
    match count.cmp(&(leading * power)) {
        std::cmp::Ordering::Less => format!("{round}\u{a0}−\u{a0}{rest}"),
        std::cmp::Ordering::Equal => round,
        std::cmp::Ordering::Greater => format!("{round}\u{a0}+\u{a0}{rest}"),
    }
}

/// Writes a count to two digits if it has more than six: "1.2·10²⁸". It rounds down.
pub fn rough(count: u128) -> String {
    if count < 1_000_000 {
        return grouped(count);
    }
    let exponent = count.ilog10();
    let tenths = count / 10_u128.pow(exponent - 1);
    let leading = format!("{}.{}", tenths / 10, tenths % 10);
    times_power_of_ten(leading.trim_end_matches(".0"), exponent)
}

/// "1", "10", "10²" and so on.
pub fn power_of_ten(exponent: u32) -> String {
    let raised = |digit: u8| "⁰¹²³⁴⁵⁶⁷⁸⁹".chars().nth(usize::from(digit - b'0'));
    match exponent {
        0 => "1".into(),
        1 => "10".into(),
        _ => "10".chars().chain(exponent.to_string().bytes().filter_map(raised)).collect(),
    }
}

fn times_power_of_ten(leading: &str, exponent: u32) -> String {
    let power = power_of_ten(exponent);
    if leading == "1" { power } else { format!("{leading}·{power}") }
}
