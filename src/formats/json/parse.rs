//! Walking through JSON with serde_json. Each value stays the slice of the source that spells it,
//! so that a number keeps its digits and a message can give its line.

use crate::formats::MAX_POINTS;
use crate::formats::text::Source;
use crate::{Error, Result};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::value::RawValue;
use std::fmt;

pub struct Member<'a> {
    /// Without its quotes.
    pub key: &'a str,
    pub value: &'a str,
}

/// The members of an object, in their order.
pub struct Members<'a>(pub Vec<Member<'a>>);

/// A whole value, with its members if it is an object.
pub struct Document<'a> {
    pub text: &'a str,
    pub members: Vec<Member<'a>>,
}

/// The value with which the text starts.
pub fn document(text: &str) -> serde_json::Result<Document<'_>> {
    let mut json = serde_json::Deserializer::from_str(text);
    let members = if text.trim_ascii_start().starts_with('{') {
        Members::deserialize(&mut json)?.0
    } else {
        de::IgnoredAny::deserialize(&mut json).map(|_| Vec::new())?
    };
    let end = json.into_iter::<de::IgnoredAny>().byte_offset();
    Ok(Document { text: &text[..end], members })
}

/// Gives `visit` each item of an array, without holding them all.
pub fn each_item<'a, T: Deserialize<'a>>(
    source: Source,
    array: &'a str,
    mut visit: impl FnMut(T) -> Result<()>,
) -> Result<()> {
    let mut refusal = None;
    let items = Items { visit: &mut visit, refusal: &mut refusal };
    let outcome = serde_json::Deserializer::from_str(array).deserialize_seq(items);
    outcome.map_err(|error| refusal.unwrap_or_else(|| fault(source, array, &error)))
}

/// The error that serde_json found in `part`, with its line in the whole source.
pub fn fault(source: Source, part: &str, error: &serde_json::Error) -> Error {
    let line = part.split('\n').nth(error.line().saturating_sub(1)).unwrap_or(part);
    let message = error.to_string();
    let cause = message.rsplit_once(" at line ").map_or(&*message, |(cause, _)| cause);
    source.fault(line, &format!("the JSON is not as it should be: {cause}"))
}

pub fn unquoted(value: &str) -> &str {
    value.strip_prefix('"').and_then(|value| value.strip_suffix('"')).unwrap_or(value)
}

struct Items<'v, T> {
    visit: &'v mut dyn FnMut(T) -> Result<()>,
    /// serde's errors cannot carry one of ours.
    refusal: &'v mut Option<Error>,
}

impl<'a, T: Deserialize<'a>> Visitor<'a> for Items<'_, T> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while let Some(item) = items.next_element()? {
            if let Err(refusal) = (self.visit)(item) {
                *self.refusal = Some(refusal);
                return Err(de::Error::custom("refused"));
            }
        }
        Ok(())
    }
}

impl<'a> Deserialize<'a> for Members<'a> {
    fn deserialize<D: Deserializer<'a>>(json: D) -> Result<Self, D::Error> {
        json.deserialize_map(Members(Vec::new()))
    }
}

impl<'a> Visitor<'a> for Members<'a> {
    type Value = Self;

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an object")
    }

    fn visit_map<A: MapAccess<'a>>(mut self, mut members: A) -> Result<Self, A::Error> {
        while let Some((key, value)) = members.next_entry::<&RawValue, &RawValue>()? {
            if self.0.len() == MAX_POINTS {
                return Err(de::Error::custom("an object has too many members"));
            }
            self.0.push(Member { key: unquoted(key.get()), value: value.get() });
        }
        Ok(self)
    }
}
