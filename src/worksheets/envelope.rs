//! Bytes as a text that mail, editors and course systems cannot spoil.
//!
//! Only its letters and digits count, in either case. So it may be wrapped, indented, quoted or
//! put in HTML or JSON, and have other text before and after it.

use data_encoding::BASE32_NOPAD;
use itertools::Itertools;

const FIRST_LINE: &str = "BEGIN POLYPACK HAND-IN";
const LAST_LINE: &str = "END POLYPACK HAND-IN";
/// How every hand-in's content starts. Five bytes make eight whole letters.
const OPENING: &[u8; 10] = br#"{"version""#;
/// 64 letters.
const BYTES_PER_LINE: usize = 40;
/// Such as `thinsp` or `#x200B`.
const LONGEST_ENTITY: usize = 8;

/// One envelope, as it arrived.
pub(super) struct Opened {
    /// As much as could be read.
    pub content: Vec<u8>,
    /// What happened to it, if anything.
    pub damage: Option<Damage>,
}

/// Why a content cannot be trusted.
pub(super) enum Damage {
    /// The first or the last line is missing.
    CutOff,
    /// The checksum fails.
    Altered,
}

/// Adds the checksum, and the first and last lines.
pub fn seal(content: &[u8]) -> String {
    let bytes = [content, &crc32fast::hash(content).to_le_bytes()].concat();
    let lines: Vec<_> =
        bytes.chunks(BYTES_PER_LINE).map(|line| BASE32_NOPAD.encode(line)).collect();
    format!("{FIRST_LINE}\n{}\n{LAST_LINE}\n", lines.join("\n"))
}

/// Each envelope in a text as a text of its own, be it whole or not.
pub fn split(text: &str) -> Vec<String> {
    let first = letters(FIRST_LINE);
    let last = letters(LAST_LINE);
    let text = letters(&without_html(&unescaped(text)));
    let mut found = Vec::new();
    for part in text.split_inclusive(&last) {
        let mut begun = part.split(&first).skip(1).map(|rest| format!("{first}{rest}")).peekable();
        if begun.peek().is_none() && part.ends_with(&last) {
            found.push(part.to_owned());
        }
        found.extend(begun.flat_map(apart));
    }
    found
}

/// Parts an envelope that has lost its last line from one after it that has lost its first.
fn apart(mut envelope: String) -> Vec<String> {
    let opening = BASE32_NOPAD.encode(OPENING);
    let own_opening = envelope.find(&opening).filter(|&at| at == letters(FIRST_LINE).len());
    match envelope.rfind(&opening).filter(|&at| own_opening.is_some_and(|own| at > own)) {
        Some(at) => {
            let second = envelope.split_off(at);
            vec![envelope, second]
        }
        None => vec![envelope],
    }
}

/// Opens one of the texts that [`split`] gives.
pub(super) fn open(envelope: &str) -> Opened {
    let begun = envelope.strip_prefix(&letters(FIRST_LINE));
    let Some(body) = begun.and_then(|rest| rest.strip_suffix(&letters(LAST_LINE))) else {
        let content = readable_start(begun.unwrap_or(envelope));
        return Opened { content, damage: Some(Damage::CutOff) };
    };
    match BASE32_NOPAD.decode(body.as_bytes()).unwrap_or_default().split_last_chunk() {
        Some((content, sum)) if crc32fast::hash(content).to_le_bytes() == *sum => {
            Opened { content: content.to_vec(), damage: None }
        }
        _ => Opened { content: readable_start(body), damage: Some(Damage::Altered) },
    }
}

fn readable_start(body: &str) -> Vec<u8> {
    let groups = body.as_bytes().chunks_exact(8);
    groups.map_while(|group| BASE32_NOPAD.decode(group).ok()).flatten().collect()
}

fn letters(text: &str) -> String {
    text.chars().filter(char::is_ascii_alphanumeric).map(|c| c.to_ascii_uppercase()).collect()
}

/// Takes back what JSON does to a text, and what HTML does to HTML, however often.
fn unescaped(text: &str) -> String {
    let mut parts = text.split('\\');
    let first = parts.next().unwrap_or_default().to_owned();
    let plain: String = std::iter::once(first).chain(parts.map(after_backslash)).collect();
    let once: String = plain.split('&').map(|part| part.trim_start_matches("amp;")).join("&");
    once.replace("&lt;", "<").replace("&gt;", ">")
}

fn after_backslash(part: &str) -> String {
    let code = part.strip_prefix('u').and_then(|rest| rest.get(..4));
    match code.and_then(|digits| u32::from_str_radix(digits, 16).ok()) {
        Some(code) => format!("{}{}", char::from_u32(code).unwrap_or(' '), &part[5..]),
        None => part.strip_prefix(['n', 'r', 't']).unwrap_or(part).to_owned(),
    }
}

/// Drops tags and entities, whose names would be taken for content.
fn without_html(text: &str) -> String {
    // A stray `<` in a greeting must not swallow the hand-in after it.
    let text = without(text, '<', '>', |tag| !tag.to_ascii_uppercase().contains("POLYPACK"));
    without(&text, '&', ';', |entity| entity.len() <= LONGEST_ENTITY)
}

fn without(text: &str, opening: char, closing: char, is_markup: fn(&str) -> bool) -> String {
    let mut parts = text.split(opening);
    let first = parts.next().unwrap_or_default();
    let rest = parts.map(|part| match part.split_once(closing) {
        Some((inside, after)) if is_markup(inside) => after,
        _ => part,
    });
    std::iter::once(first).chain(rest).collect()
}
