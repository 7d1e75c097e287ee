//! A student and all their work, as one text.

use super::envelope::{self, Damage, Opened};
use crate::numbers::grouped;
use crate::{Error, Result};
use serde::{Deserialize, Serialize};

const VERSION: u64 = 1;

/// What is handed in. It holds no verdict, so none can be forged.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct HandIn {
    /// It comes first, so that it can still be read if the rest is lost.
    pub student: String,
    /// The worksheet's name.
    pub worksheet: String,
    /// In the order of the page.
    pub questions: Vec<Question>,
}

/// One figure of a worksheet, and the work on it.
#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Question {
    /// Its name in a state, such as `try` or `quiz dominoes auto proof 1`.
    pub exercise: String,
    /// The teacher's seed, if each student has a shape of their own.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub seed: Option<String>,
    /// The shape, as in a link.
    pub shape: String,
    /// The work, as in a link, if there is any.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub attempt: Option<String>,
}

#[derive(Serialize, Deserialize)]
struct Versioned<T> {
    version: u64,
    #[serde(flatten)]
    content: T,
}

/// What goes before each seed, to give this student their own shapes. Capitals do not matter.
pub fn seed_prefix(worksheet: &str, student: &str) -> String {
    format!("{worksheet}\n{}\n", student.to_lowercase())
}

impl HandIn {
    /// The longest text that is read, padding included. Five questions take about 2,000 bytes.
    pub const MAX_BYTES: usize = 1 << 20;

    /// Fails if it would be too long to read again.
    pub fn write(&self) -> Result<String> {
        let json = serde_json::to_vec(&Versioned { version: VERSION, content: self });
        let text = envelope::seal(&json.map_err(|_| malformed())?);
        check_length(&text).map(|()| text)
    }

    /// Fails unless the text holds one whole hand-in.
    pub fn read(text: &str) -> Result<Self> {
        check_length(text)?;
        let mut envelopes = envelope::split(text);
        // A mail may quote itself.
        envelopes.dedup();
        let Opened { content, damage } = match &envelopes[..] {
            [only] => envelope::open(only),
            [] => return Err(Error::input("this is not a hand-in")),
            several => {
                let count = grouped(several.len());
                return Err(Error::input(format!("this holds {count} hand-ins, and not one")));
            }
        };
        if let Some(damage) = damage {
            let whose = student_in(&content).map_or(String::new(), |name| format!(" of {name}"));
            return Err(Error::input(match damage {
                Damage::CutOff => format!("the hand-in{whose} is cut off"),
                Damage::Altered => {
                    format!("the hand-in{whose} has been altered, or has lost a part")
                }
            }));
        }
        match serde_json::from_slice::<Versioned<Option<Self>>>(&content) {
            Ok(Versioned { version: VERSION, content: Some(hand_in) }) => Ok(hand_in),
            Ok(Versioned { version, .. }) if version > VERSION => Err(Error::input(format!(
                "the hand-in is of version {version}, which needs a newer Polypack"
            ))),
            _ => Err(malformed()),
        }
    }
}

/// The name in one of the texts that [`envelope::split`] gives, even if that is damaged.
pub fn student_of(envelope: &str) -> Option<String> {
    student_in(&envelope::open(envelope).content)
}

/// The name at the start of a damaged hand-in, so that the teacher knows whom to ask for another.
fn student_in(content: &[u8]) -> Option<String> {
    let rest = content.strip_prefix(format!(r#"{{"version":{VERSION},"student":"#).as_bytes())?;
    serde_json::Deserializer::from_slice(rest).into_iter().next()?.ok()
}

fn check_length(text: &str) -> Result<()> {
    if text.len() <= HandIn::MAX_BYTES {
        return Ok(());
    }
    let most = grouped(HandIn::MAX_BYTES);
    Err(Error::limit(format!("the hand-in is longer than the limit of {most} bytes")))
}

pub(super) fn malformed() -> Error {
    Error::input("the hand-in was not written by a worksheet")
}
