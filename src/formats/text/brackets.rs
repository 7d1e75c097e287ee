//! Finding an array or an object, as JSON or as a program writes it.

use super::{Source, Text, prose};

pub const OPENERS: &[char] = &['[', '(', '{'];
pub const CLOSERS: &[char] = &[']', ')', '}'];

/// The text from its opening bracket on, if only prose, a prompt or `name = array(` come before.
pub fn opening(text: &str) -> Option<&str> {
    for line in text.head().written_lines() {
        let code = prose::after_prompt(line).unwrap_or(line);
        let value = code.split_once('=').map_or(code, |(_, value)| value).trim_ascii_start();
        let call = value.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.');
        let argument = call.strip_prefix('(').filter(|inside| inside.starts_with('['));
        let to_end = |part: &str| Source(text).after(&part[..0]);
        let assigned = Some(to_end(argument.unwrap_or(value)))
            .filter(|value| opens(value) && !is_setting(value));
        if let Some(start) = Some(to_end(line)).filter(|line| opens(line)).or(assigned) {
            return Some(start);
        } else if !prose::is_prose_or_rule(line) {
            break;
        }
    }
    None
}

/// How many lists open at the start of the text, and what follows them.
pub fn depth(text: &str) -> (usize, &str) {
    let text = text.head();
    let inside = text.trim_start_matches(['[', '(', ' ', '\t', '\n']);
    (text[..text.len() - inside.len()].split(['[', '(']).count() - 1, inside)
}

pub fn starts_object(text: &str) -> bool {
    let Some(inside) = text.strip_prefix('{').map(str::trim_ascii_start) else { return false };
    let after_key = match inside.strip_prefix(['"', '\'']) {
        Some(key) => key.split_once(['"', '\'']).map_or(":", |(_, rest)| rest),
        None => inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_'),
    };
    inside.starts_with(['}', '/']) || after_key.trim_ascii_start().starts_with(':')
}

/// Joins the lines of a MATLAB array that `...` continues. Later lines keep their numbers.
pub fn joined(text: &str) -> Option<String> {
    let array = opening(text).filter(|array| depth(array).0 == 1 && array.contains("..."))?;
    let (mut joined, mut ends) = (String::from(Source(text).before(array)), 0);
    for line in array.split('\n') {
        let code = line.up_to(&['%']).trim_ascii_end();
        let start = code.strip_suffix("...").filter(|start| !start.contains(['"', '\'', '#']));
        joined.extend([start.unwrap_or(line), if start.is_some() { " " } else { "" }]);
        ends += 1;
        if start.is_none() {
            joined += &"\n".repeat(std::mem::take(&mut ends));
        }
    }
    Some(joined)
}

/// Writes NumPy's `np.int64(3)` as `3`.
pub fn without_types(text: &str) -> Option<String> {
    let mut parts = text.head().contains("np.").then(|| text.split("np."))?;
    let mut plain = String::from(parts.next()?);
    for part in parts {
        let call = part.trim_start_matches(char::is_alphabetic);
        let inside = ["8(", "16(", "32(", "64("].iter().find_map(|bits| call.strip_prefix(bits));
        let (start, rest) = inside.and_then(|text| text.split_once(')')).unwrap_or(("np.", part));
        plain.extend([start, rest]);
    }
    Some(plain)
}

/// A title such as `[Header]` opens nothing.
fn opens(text: &str) -> bool {
    let Some(inside) = text.strip_prefix(OPENERS).map(str::trim_ascii_start) else { return false };
    let word = prose::words(inside).next().unwrap_or_default();
    let is_data = word.is_empty() || prose::is_value_word(word);
    if text.starts_with('(') { inside.starts_with(OPENERS) } else { is_data || starts_object(text) }
}

/// A short, flat list such as `SIZE=[5,8]` belongs to a header.
fn is_setting(list: &str) -> bool {
    let inside = list[1..].up_to(&['[', '(', '{', ']', ')', '}', '\n', '"', '\'']);
    inside.len() < 12 && list[1 + inside.len()..].starts_with(CLOSERS)
}
