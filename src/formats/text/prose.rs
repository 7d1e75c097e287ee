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

/// What follows `>>> `, `sage: `, `In [3]:` or `Out[3]=`.
pub fn after_prompt(line: &str) -> Option<&str> {
    let line = line.trim_ascii_start();
    let after = |starts: &[&str]| starts.iter().find_map(|start| line.strip_prefix(start));
    let numbered = || Some(after(&["In[", "In [", "Out["])?.split_once([':', '='])?.1);
    after(&[">>> ", "sage: ", "julia> "]).or_else(numbered)
}

/// What a line is, from the likeliest to be data to the least.
#[derive(Clone, Copy, PartialEq, PartialOrd)]
pub enum Kind {
    /// `##.#` or `3 4`
    Plain,
    /// It has a word, or a short key as in `N=5`.
    Wordy,
    /// A word has a space beside it.
    Phrase,
    /// It starts with a word and then `=` or `:`, as the fields of a header do.
    Setting,
    /// A code fence, or a line with a console's prompt.
    Fence,
}

pub fn classify(line: &str) -> Kind {
    // A fold has no early exit, so it is vectorised.
    let may_be_letter = |byte: u8| byte.is_ascii_alphabetic() | (byte == b'`') | !byte.is_ascii();
    if !line.bytes().fold(false, |any, byte| any | may_be_letter(byte)) {
        return Kind::Plain;
    }
    let key = line.split_once(['=', ':']).map(|(key, _)| key.trim_ascii());
    let key = key.filter(|key| key.ends_with(char::is_alphabetic));
    let has_word_at_end =
        |part: &str| words(part).next().into_iter().chain(words(part).next_back()).any(is_word);
    let text = line.trim_ascii();
    match () {
        () if text.starts_with("```") || after_prompt(line).is_some() => Kind::Fence,
        () if key.is_some_and(has_word) => Kind::Setting,
        () if text.contains(' ') && text.split(' ').any(has_word_at_end) => Kind::Phrase,
        () if key.is_some() || has_word(line) => Kind::Wordy,
        () => Kind::Plain,
    }
}

/// Whether the line may be prose.
pub fn is_wordy(line: &str) -> bool {
    classify(line) > Kind::Plain
}

/// Whether the word may stand before a label's number.
pub fn is_heading(word: &str) -> bool {
    is_among(word, &["row", "col", "column"])
}

/// Whether the line may stand around a shape, as a title and its underline do.
pub fn is_prose_or_rule(line: &str) -> bool {
    is_wordy(line) || is_rule(line)
}

pub fn is_rule(line: &str) -> bool {
    let line = line.trim_ascii();
    line.len() >= 3 && (line.has_only("=") || line.has_only("-"))
}

/// Whether the line starts like a name or a sentence.
pub fn is_capitalised(line: &str) -> bool {
    matches!(line.trim_ascii_start().as_bytes(), [b'A'..=b'Z', b'a'..=b'z', b'a'..=b'z', ..])
}

pub fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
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
