//! Words, by which titles, headings and footers differ from data.

use super::encoding::STRAY;
use super::{Text, number};
use itertools::Itertools;

/// Words that programs print for an empty cell.
pub const EMPTY_WORDS: [&str; 7] = ["false", "no", "null", "none", "nan", "na", "nil"];
const FILLED_WORDS: [&str; 2] = ["true", "yes"];

/// What a row or a column of sums is called.
const TOTALS: [&str; 6] = ["total", "totals", "sum", "all", "summe", "gesamt"];

pub fn is_among(word: &str, list: &[&str]) -> bool {
    list.iter().any(|other| word.eq_ignore_ascii_case(other))
}

/// Whether programs print this word for a cell, filled or empty.
pub fn is_value_word(word: &str) -> bool {
    is_among(word, &EMPTY_WORDS) || is_among(word, &FILLED_WORDS)
}

pub fn is_total(field: &str) -> bool {
    let field = field.trim_end_matches(':');
    is_among(field, &TOTALS) || field.eq_ignore_ascii_case("grand total")
}

/// What follows `>>> `, `sage: `, `In [3]:` or `Out[3]=`.
pub fn after_prompt(line: &str) -> Option<&str> {
    let line = line.trim_ascii_start();
    let after = |starts: &[&str]| starts.iter().find_map(|start| line.strip_prefix(start));
    let numbered = || Some(after(&["In[", "In [", "Out["])?.split_once([':', '='])?.1);
    after(&[">>> ", "sage: ", "julia> "]).or_else(numbered)
}

/// Whether the line has a word, a key as in `N=5` or a date, or is a code fence or a prompt.
pub fn is_wordy(line: &str) -> bool {
    let may_be_letter = |byte: u8| byte.is_ascii_alphabetic() | (byte == b'`') | !byte.is_ascii();
    if !line.has_byte(may_be_letter) {
        return is_date(line);
    }
    has_word(line) || key(line).is_some() || is_console(line)
}

/// Whether the line reads as a sentence, a name or a setting, and so as no row of letters.
pub fn is_sentence(line: &str) -> bool {
    let text = line.trim_ascii();
    let ends_in_word =
        |part: &str| words(part).next().into_iter().chain(words(part).next_back()).any(is_word);
    let is_phrase = text.contains(' ') && text.split(' ').any(ends_in_word);
    is_phrase || is_name(text) || is_setting(line) || is_date(line)
}

/// Whether the line starts like `Lot: 7` or `N=5`, or is a code fence or a prompt.
pub fn is_setting(line: &str) -> bool {
    let is_name = |key: &str| !key.contains([',', ';', '\t', '|', '"']);
    key(line).is_some_and(is_name) || is_console(line)
}

/// Whether the line may stand around a shape, as a title and its underline do.
pub fn is_prose_or_rule(line: &str) -> bool {
    is_wordy(line) || is_rule(line)
}

/// Whether a line has two fields that are numbers, as a row of a table does.
pub fn is_record(line: &str) -> bool {
    let start = line.up_to(&['(']);
    let fields = start.split([',', ';', '\t', '|']).map(str::trim_ascii);
    let has_digit = start.has_byte(|byte| byte.is_ascii_digit());
    has_digit && fields.filter(|field| number::is_number(field)).nth(1).is_some()
}

pub fn is_rule(line: &str) -> bool {
    let line = line.trim_ascii();
    line.len() >= 3 && (line.bytes().all(|b| b == b'=') || line.bytes().all(|b| b == b'-'))
}

/// Whether the line is a comment sign and then letters or digits, as in `# part 1` or `; 7`.
pub fn is_comment(line: &str) -> bool {
    let line = line.trim_ascii_start();
    let starts = ["# ", "//", "; ", "% ", "#C", "#N", "#O"];
    let rest = starts.iter().find_map(|start| line.strip_prefix(start));
    rest.is_some_and(|rest| rest.trim_ascii_start().starts_with(char::is_alphanumeric))
}

pub fn words(text: &str) -> impl DoubleEndedIterator<Item = &str> {
    text.split(|c: char| !c.is_alphabetic() && c != STRAY)
}

pub fn mentions(text: &str, list: &[&str]) -> bool {
    words(text).any(|word| is_among(word, list))
}

/// Whether a title is that of a whole board, and not of a hole in one.
pub fn names_board(title: &str) -> bool {
    mentions(title, &["board", "wafer", "case", "puzzle"])
        && !mentions(title, &["ring", "inner", "hole", "interior", "cutout"])
}

pub fn has_word(text: &str) -> bool {
    // Bytes are quicker than characters, and a line may be a whole file of `{"x": 0, "y": 0}`.
    let may_be_letter = |byte: &u8| byte.is_ascii_alphabetic() || !byte.is_ascii();
    let has_two_letters = text.as_bytes().windows(2).any(|pair| pair.iter().all(may_be_letter));
    has_two_letters && words(text).any(is_word)
}

/// A word has three different letters, or two if they are not all ASCII. `XXOXO` is a row.
fn is_word(letters: &str) -> bool {
    let mut rest = letters.chars().map(|letter| letter.to_ascii_lowercase());
    let Some(first) = rest.next() else { return false };
    let Some(second) = rest.find(|&letter| letter != first) else { return false };
    let is_varied = !letters.is_ascii() || rest.any(|letter| letter != first && letter != second);
    is_varied && !is_value_word(letters)
}

/// Whether the text starts with a capitalised word.
fn is_name(text: &str) -> bool {
    let mut letters = text.chars();
    letters.next().is_some_and(char::is_uppercase)
        && letters.take(2).all(|letter| letter.is_lowercase() || letter == STRAY)
        && has_word(text)
}

fn key(line: &str) -> Option<&str> {
    let (key, _) = line.split_once(['=', ':'])?;
    Some(key.trim_ascii()).filter(|key| key.ends_with(char::is_alphabetic) || has_word(key))
}

fn is_console(line: &str) -> bool {
    line.trim_ascii_start().starts_with("```") || after_prompt(line).is_some()
}

/// Whether the line starts as `2024-05-01` or `1.5.2024` does.
fn is_date(line: &str) -> bool {
    let text = line.trim_ascii_start();
    let digits = text.bytes().take(5).take_while(u8::is_ascii_digit).count();
    let Some(&sign @ (b'-' | b'.' | b'/')) = text.as_bytes().get(digits) else { return false };
    let parts = text.up_to(&[' ', 'T', ',', ';', '\t']).split(char::from(sign));
    let Some((first, month, last)) = parts.collect_tuple() else { return false };
    let is_year = |part: &str| part.len() == 4 && part.starts_with("20");
    let is_day = |part: &str| part.len() <= 2 && part.parse::<u8>().is_ok();
    is_day(month) && ((is_year(first) && is_day(last)) || (is_day(first) && is_year(last)))
}
