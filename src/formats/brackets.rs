//! Finding an array or an object, as JSON or as a program writes it.

use super::prose;

pub const OPENERS: [char; 3] = ['[', '(', '{'];
pub const CLOSERS: [char; 3] = [']', ')', '}'];

/// The text from its opening bracket on, if only prose and perhaps `name = array(` come before.
pub fn opening(text: &str) -> Option<&str> {
    let mut rest = text.trim_start();
    loop {
        if opens(rest) {
            return Some(rest);
        }
        let (line, below) = rest.split_once('\n').unwrap_or((rest, ""));
        let value = line.split_once('=').map_or(line, |(_, value)| value.trim_start());
        let call = value.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.');
        let argument = call.strip_prefix('(').filter(|inside| inside.starts_with('['));
        let start = &rest[line.len() - argument.unwrap_or(value).len()..];
        if opens(start) && !is_setting(start) {
            return Some(start);
        }
        if !prose::is_wordy(line) {
            return None;
        }
        rest = below.trim_start();
    }
}

/// How many lists open at the start of the text, and what follows them.
pub fn depth(text: &str) -> (usize, &str) {
    let inside = text.trim_start_matches(['[', '(', ' ', '\t', '\n']);
    (text[..text.len() - inside.len()].matches(['[', '(']).count(), inside)
}

pub fn starts_object(text: &str) -> bool {
    let Some(inside) = text.strip_prefix('{').map(str::trim_start) else { return false };
    let after_key = match inside.strip_prefix(['"', '\'']) {
        Some(key) => key.split_once(['"', '\'']).map_or(":", |(_, rest)| rest),
        None => inside.trim_start_matches(|c: char| c.is_alphanumeric() || c == '_'),
    };
    inside.starts_with(['}', '/']) || after_key.trim_start().starts_with(':')
}

/// A title such as `[Header]` opens nothing.
fn opens(text: &str) -> bool {
    let Some(inside) = text.strip_prefix(OPENERS).map(str::trim_start) else { return false };
    let word = inside.split(|c: char| !c.is_alphabetic()).next().unwrap_or_default();
    let is_data = word.is_empty() || prose::is_value_word(word);
    if text.starts_with('(') { inside.starts_with(OPENERS) } else { is_data || starts_object(text) }
}

/// A short, flat list such as `SIZE=[5,8]` belongs to a header.
fn is_setting(list: &str) -> bool {
    let inside = &list[1..];
    let end = inside.find(['[', '(', '{', ']', ')', '}', '\n', '"', '\'']);
    end.is_some_and(|end| end < 12 && inside[end..].starts_with(CLOSERS))
}
