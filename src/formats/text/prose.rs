//! Telling titles, headers and footers from data.

use super::Text;

/// Words that programs print for an empty cell.
pub const EMPTY_WORDS: [&str; 7] = ["false", "no", "null", "none", "nan", "na", "nil"];
const FILLED_WORDS: [&str; 2] = ["true", "yes"];

pub fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|other| word.eq_ignore_ascii_case(other))
}

/// Whether programs print this word for a cell, filled or empty.
pub fn is_value_word(word: &str) -> bool {
    is_among(word, &EMPTY_WORDS) || is_among(word, &FILLED_WORDS)
}

/// Whether the line is a code fence or has a console's prompt, and so is no row.
pub fn is_fence(line: &str) -> bool {
    line.trim_ascii_start().starts_with("```") || after_prompt(line).is_some()
}

/// What follows `>>> `, `sage: `, `In [3]:` or `Out[3]=`.
pub fn after_prompt(line: &str) -> Option<&str> {
    let after = |starts: &[&str]| starts.iter().find_map(|start| line.strip_prefix(start));
    let numbered = || Some(after(&["In[", "In [", "Out["])?.split_once([':', '='])?.1);
    after(&[">>> ", "sage: ", "julia> "]).or_else(numbered)
}

/// Whether the line may be prose: it has a word, a setting such as `N=5`, or a code fence.
pub fn is_wordy(line: &str) -> bool {
    // A fold has no early exit, so it is vectorised.
    let may_be_letter = |byte: u8| byte.is_ascii_alphabetic() | (byte == b'`') | !byte.is_ascii();
    let has_letter = line.bytes().fold(false, |any, byte| any | may_be_letter(byte));
    has_letter && (is_fence(line) || has_word(line) || key(line).is_some())
}

/// Whether the line starts with a word and then `=` or `:`, as the fields of a header do.
pub fn is_setting(line: &str) -> bool {
    key(line).is_some_and(has_word)
}

/// Whether a word of the line has a space beside it.
pub fn is_phrase(line: &str) -> bool {
    let line = line.trim_ascii();
    let ends_are_words = |part: &str| {
        let last_run = &part[part.trim_end_matches(char::is_alphabetic).len()..];
        is_word(leading_letters(part)) || is_word(last_run)
    };
    line.has_any(&[' ']) && line.parts(&[' ']).any(ends_are_words)
}

/// Whether the line starts like a name or a sentence.
pub fn is_capitalised(line: &str) -> bool {
    matches!(line.trim_ascii_start().as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..])
}

fn key(line: &str) -> Option<&str> {
    let key = line.split_once(['=', ':'])?.0.trim_ascii();
    key.ends_with(char::is_alphabetic).then_some(key)
}

pub fn leading_letters(text: &str) -> &str {
    &text[..text.len() - text.trim_start_matches(char::is_alphabetic).len()]
}

pub fn words(text: &str) -> impl Iterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic())
}

pub fn mentions(text: &str, list: &[&str]) -> bool {
    words(text).any(|word| is_among(word, list))
}

/// Whether a title is that of a whole board, and not of a hole in one.
pub fn names_board(title: &str) -> bool {
    mentions(title, &["board", "wafer", "case", "puzzle"])
        && !mentions(title, &["ring", "inner", "hole", "interior", "cutout"])
}

pub fn has_word(line: &str) -> bool {
    words(line).any(is_word)
}

/// Rows such as `XXOXO` have few different letters, and words have many.
fn is_word(letters: &str) -> bool {
    let mut rest = letters.chars().map(|letter| letter.to_ascii_lowercase());
    let Some(first) = rest.next() else { return false };
    let Some(second) = rest.find(|&letter| letter != first) else { return false };
    let is_varied = !letters.is_ascii() || rest.any(|letter| letter != first && letter != second);
    is_varied && !is_value_word(letters)
}
