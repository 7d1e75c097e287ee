//! How the fields along one side of a grid follow each other, which shows if they can be labels.

use crate::formats::text::{number, prose};
use itertools::Itertools;

#[derive(Clone, Copy, PartialEq)]
pub enum Run {
    /// Up or down by one, as in 3, 4, 5 or A, B, C or r1, r2. One label alone counts too.
    Counts,
    /// 10, 15, 20
    Steps,
    /// Up or down, but unevenly from this place on: 0, 1, 3.
    Skips(usize),
    /// They all differ, and each starts with a letter.
    Names,
    Other,
}

impl Run {
    pub fn of<'a>(fields: impl Iterator<Item = &'a str> + Clone) -> Self {
        let are_names = || fields.clone().all(is_name) && fields.clone().all_unique();
        match counted(fields.clone()) {
            Some(run) => run,
            None if fields.clone().next().is_some() && are_names() => Self::Names,
            None => Self::Other,
        }
    }

    pub fn is_even(self) -> bool {
        matches!(self, Self::Counts | Self::Steps)
    }

    pub fn is_ordered(self) -> bool {
        matches!(self, Self::Counts | Self::Steps | Self::Skips(_))
    }
}

pub fn is_name(field: &str) -> bool {
    field.starts_with(char::is_alphabetic) && !prose::is_value_word(field)
}

/// A place in a count: `c3` is 3 of the kind `c`.
#[derive(Clone, Copy)]
pub struct Label<'a> {
    pub kind: &'a str,
    value: f64,
}

pub const NUMBERS: &str = "";
pub const LETTERS: &str = "A";

impl<'a> Label<'a> {
    pub fn of(text: &'a str) -> Option<Self> {
        if let Some(value) = number::position(text) {
            return Some(Self { kind: NUMBERS, value: value as f64 });
        } else if number::is_number(text) {
            return Some(Self { kind: NUMBERS, value: text.replace(',', ".").parse().ok()? });
        }
        let kind = text.trim_end_matches(|c: char| c.is_ascii_digit() || c == '-');
        if kind.len() < text.len() && kind.starts_with(char::is_alphabetic) {
            return Some(Self { kind, value: text[kind.len()..].parse::<i32>().ok()?.into() });
        }
        // A spreadsheet's columns go on from Z to AA.
        let are_letters = text.len() <= 2 && text.bytes().all(|byte| byte.is_ascii_alphabetic());
        let value = text.bytes().fold(0.0, |value, letter| 26.0 * value + f64::from(letter % 32));
        are_letters.then_some(Self { kind: LETTERS, value })
    }
}

/// The run of labels of one kind that only rise or only fall.
fn counted<'a>(mut fields: impl Iterator<Item = &'a str>) -> Option<Run> {
    let mut previous = Label::of(fields.next()?)?;
    let (mut first_step, mut skip) = (None, None);
    for (place, field) in (1..).zip(fields) {
        let next = Label::of(field).filter(|next| next.kind == previous.kind)?;
        // A ruler may go on from 9 to 0.
        let wraps = first_step == Some(1.0) && previous.value == 9.0 && next.value == 0.0;
        let step = if wraps { 1.0 } else { next.value - previous.value };
        let usual = *first_step.get_or_insert(step);
        if step * usual <= 0.0 {
            return None;
        } else if (step - usual).abs() > 1e-6 {
            skip.get_or_insert(place);
        }
        previous = next;
    }
    match skip {
        None if first_step.is_none_or(|step| step.abs() == 1.0) => Some(Run::Counts),
        _ if previous.kind == LETTERS => None,
        None => Some(Run::Steps),
        Some(place) => Some(Run::Skips(place)),
    }
}
