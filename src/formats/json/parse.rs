//! Walking through JSON with serde_json. Each value stays the slice of the source that spells it,
//! so that a number keeps its digits and a message can give its line.

use crate::formats::MAX_POINTS;
use crate::formats::text::Source;
use crate::{Error, Result};
use serde::de::{self, Deserialize, Deserializer, MapAccess, SeqAccess, Visitor};
use serde_json::de::StrRead;
use serde_json::value::RawValue;
use std::fmt;

pub struct Member<'a> {
    /// Without its quotes.
    pub key: &'a str,
    pub value: &'a str,
}

/// The members of an object, in their order.
struct Members<'a>(Vec<Member<'a>>);

/// What is read from JSON: an error of serde_json's, which other spellings may cause, or our own.
pub type Outcome<T> = serde_json::Result<Result<T>>;

/// The object with which the text starts, and its members.
pub fn object(text: &str) -> serde_json::Result<(&str, Vec<Member<'_>>)> {
    let mut json = serde_json::Deserializer::from_str(text);
    let Members(members) = Members::deserialize(&mut json)?;
    Ok((&text[..bytes_read(json)], members))
}

pub fn has_key(text: &str, key: &str) -> bool {
    object(text).is_ok_and(|(_, members)| members.iter().any(|it| it.key.eq_ignore_ascii_case(key)))
}

pub fn bytes_read(json: serde_json::Deserializer<StrRead>) -> usize {
    json.into_iter::<de::IgnoredAny>().byte_offset()
}

pub fn push_member<'a, E: de::Error>(
    members: &mut Vec<Member<'a>>,
    key: &'a RawValue,
    value: &'a RawValue,
) -> Result<(), E> {
    members.push(Member { key: unquoted(key.get()), value: value.get() });
    if members.len() > MAX_POINTS {
        Err(E::custom("an object has too many members"))
    } else {
        Ok(())
    }
}

/// Gives `visit` each object of the array with which the text starts, and then gives the array.
pub fn each_object<'a>(
    text: &'a str,
    visit: &mut dyn FnMut(&[Member<'a>]) -> Result<()>,
) -> Outcome<&'a str> {
    let (mut json, mut refusal) = (serde_json::Deserializer::from_str(text), None);
    let outcome = json.deserialize_seq(Objects { visit, refusal: &mut refusal });
    match refusal {
        Some(refusal) => Ok(Err(refusal)),
        None => outcome.map(|()| Ok(&text[..bytes_read(json)])),
    }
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

struct Objects<'v, 'a> {
    visit: &'v mut dyn FnMut(&[Member<'a>]) -> Result<()>,
    /// serde's errors cannot carry one of ours.
    refusal: &'v mut Option<Error>,
}

impl<'a> Visitor<'a> for Objects<'_, 'a> {
    type Value = ();

    fn expecting(&self, f: &mut fmt::Formatter) -> fmt::Result {
        f.write_str("an array")
    }

    fn visit_seq<A: SeqAccess<'a>>(self, mut items: A) -> Result<(), A::Error> {
        while let Some(Members(members)) = items.next_element()? {
            if let Err(refusal) = (self.visit)(&members) {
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
        while let Some((key, value)) = members.next_entry()? {
            push_member(&mut self.0, key, value)?;
        }
        Ok(self)
    }
}
