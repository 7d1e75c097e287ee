//! Finding an array or an object, as JSON or as a program writes it.

use super::prose;
use super::source::Source;
use super::text::Text;

pub const OPENERS: &str = "[({";
pub const CLOSERS: &str = "])}";

/// The text from its opening bracket on, if only prose and perhaps `name = array(` come before.
pub fn opening(text: &str) -> Option<&str> {
    let head = Source(text.head());
    for line in head.0.parts("\n").map(str::unindented).filter(|line| !line.is_empty()) {
        let value = line.cut("=").1.map_or(line, str::unindented);
        let call = value.trim_start_matches(|c: char| c.is_ascii_alphabetic() || c == '.');
        let argument = call.strip_prefix('(').filter(|inside| inside.starts_with('['));
        let [whole, assigned] =
            [line, argument.unwrap_or(value)].map(|part| head.after(&part[..0]));
        if opens(whole) || (opens(assigned) && !is_setting(assigned)) {
            let start = if opens(whole) { whole } else { assigned };
            return Some(Source(text).after(&start[..0]));
        } else if !prose::is_wordy(line) {
            break;
        }
    }
    None
}

/// How many lists open at the start of the text, and what follows them.
pub fn depth(text: &str) -> (usize, &str) {
    let text = text.head();
    let inside = text.without_leading("[( \t\n");
    (text[..text.len() - inside.len()].parts("[(").count() - 1, inside)
}

pub fn starts_object(text: &str) -> bool {
    let Some(inside) = text.strip_prefix('{').map(str::unindented) else { return false };
    let after_key = match inside.strip_prefix(['"', '\'']) {
        Some(key) => key.cut("\"'").1.unwrap_or(":"),
        None => inside.trim_start_matches(|c: char| c.is_ascii_alphanumeric() || c == '_'),
    };
    inside.starts_with_any("}/") || after_key.unindented().starts_with(':')
}

/// A title such as `[Header]` opens nothing.
fn opens(text: &str) -> bool {
    if !text.starts_with_any(OPENERS) {
        return false;
    }
    let inside = text[1..].unindented();
    let word = prose::leading_letters(inside);
    let is_data = word.is_empty() || prose::is_value_word(word);
    if text.starts_with('(') {
        inside.starts_with_any(OPENERS)
    } else {
        is_data || starts_object(text)
    }
}

/// A short, flat list such as `SIZE=[5,8]` belongs to a header.
fn is_setting(list: &str) -> bool {
    let inside = list[1..].cut("[({])}\n\"'").0;
    inside.len() < 12 && list[1 + inside.len()..].starts_with_any(CLOSERS)
}
