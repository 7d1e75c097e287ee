//! What stands at the ends of each row and is no part of it: a box, a row's number, or quotes.

use super::{Kind, Row};
use crate::formats::options::Labels;
use crate::formats::text::{Text, prose};
use itertools::Itertools;

/// Removes the outer bars and the rules of a box or a Markdown table. Says if bars part its fields.
pub fn strip_box(lines: &mut Vec<Row>) -> bool {
    let is_outside = |line: &Row| line.kind != Kind::Plain && !line.text.contains('|');
    let rows = || lines.iter().filter(|line| !is_outside(line) && !is_border(line.text));
    if rows().next().is_none() || !rows().all(|row| row.text.contains('|')) {
        return false;
    }
    let mut written = lines.iter().filter(|line| !is_outside(line));
    let header_rule = written.nth(1).filter(|line| is_header_rule(line.text)).map(|line| line.at);
    let is_boxed = rows().all(|row| Some(row.at) == header_rule || inside(row.text).is_some());
    if !is_boxed && header_rule.is_none() && !lines.iter().any(|line| is_border(line.text)) {
        return false;
    }
    lines.retain(|line| !is_border(line.text) && Some(line.at) != header_rule);
    for line in lines.iter_mut().filter(|_| is_boxed) {
        line.text = inside(line.text).unwrap_or(line.text);
    }
    header_rule.is_some() || lines.iter().any(|line| line.text.contains('|'))
}

fn inside(line: &str) -> Option<&str> {
    line.trim_ascii().strip_prefix('|')?.strip_suffix('|')
}

/// `+----+` or `---+---`
fn is_border(line: &str) -> bool {
    let line = line.trim_ascii();
    line.has_only("+-=")
        && (line.starts_with("+-") || line.starts_with("+=") || line.contains("-+-"))
}

/// `|---|:-:|`, and not the row `| - | - |`.
fn is_header_rule(line: &str) -> bool {
    let mut dashes = line.words(&['|', ' ']);
    line.contains('-')
        && line.has_only("|-:+= ")
        && dashes.all(|run| run.len() > 1 || !line.contains(' '))
}

/// Removes numbers that count down the left, as in `Row 1: .##` or `0 .##`, and the ruler with them.
pub fn strip_row_numbers(lines: &mut [Row], said: Option<Labels>) -> Labels {
    let is_ruler = |line: &Row| {
        line.text.starts_with("  ") && line.text.chars().all(|c| c.is_alphanumeric() || c == ' ')
    };
    let is_other =
        |line: &Row| line.kind != Kind::Plain || is_ruler(line) || line.text.has_only(" -+=");
    let fits = |line: &&Row| is_other(line) || numbered(line.text).is_some();
    let rows = || lines.iter().take_while(fits).filter_map(|line| numbered(line.text));
    let has_numbers = said.is_none_or(|labels| labels.left)
        && matches!(
            rows().tuple_windows().map(|(a, b)| b.number - a.number).all_equal_value(),
            Ok(1 | -1)
        )
        && lines.iter().all(|line| fits(&line))
        && (rows().all(|row| row.is_marked) || are_drawn(rows().map(|row| row.cells)));
    if !has_numbers {
        return Labels::NONE;
    }
    let mut stripped = Labels::LEFT;
    for line in lines {
        if let Some(row) = numbered(line.text) {
            line.text = row.cells;
            line.kind = if Kind::of(row.cells) == Kind::Wordy { Kind::Wordy } else { Kind::Plain };
        } else if line.may_be_data() {
            stripped.top |= is_ruler(line);
            line.kind = Kind::Note;
        }
    }
    stripped
}

#[derive(Clone, Copy)]
struct Numbered<'a> {
    number: i64,
    /// Whether `Row` or a colon shows that the number is no cell.
    is_marked: bool,
    cells: &'a str,
}

fn numbered(line: &str) -> Option<Numbered<'_>> {
    let line = line.trim_ascii_start();
    let named = line.split_at_checked(3).filter(|(name, _)| name.eq_ignore_ascii_case("row"));
    let text = named.map_or(line, |(_, rest)| rest.trim_ascii_start());
    let (digits, rest) = text.split_at(text.find(|c: char| !c.is_ascii_digit() && c != '-')?);
    let after_colon = rest.strip_prefix(':').filter(|cells| !cells.contains(':'));
    let cells = after_colon.unwrap_or(rest);
    let cells = cells.strip_prefix(' ').or(after_colon)?;
    let is_marked = named.is_some() || after_colon.is_some();
    Some(Numbered { number: digits.parse::<i32>().ok()?.into(), is_marked, cells })
}

/// Whether the texts are rows of characters, and not a second column of numbers or codes.
fn are_drawn<'a>(texts: impl Iterator<Item = &'a str> + Clone) -> bool {
    let words = texts.map(str::trim_ascii);
    let is_digits = |word: &str| word.len() > 2 && word.has_only("01");
    let is_marks = |word: &str| {
        word.chars().count() > 1
            && word.contains(|c: char| !c.is_alphanumeric())
            && !word.has_digit()
    };
    let are_digits = words.clone().all(is_digits)
        && words.clone().map(str::len).all_equal()
        && !words.clone().all_equal();
    let is_row = |word: &str| !word.contains([' ', ',', ';', '\t']) && !prose::has_word(word);
    words.clone().all(is_row) && (are_digits || words.clone().any(is_marks))
}

/// Removes the quotes of rows such as `"##.#",`, which are a drawing in a program or in one column.
pub fn strip_quotes(lines: &mut [Row]) -> bool {
    fn inside(line: &str) -> Option<&str> {
        let quoted = line.trim_ascii().trim_end_matches([',', ';']);
        quoted.strip_prefix('"')?.strip_suffix('"').filter(|inside| !inside.contains('"'))
    }
    let is_quoted =
        lines.iter().all(|line| line.kind != Kind::Plain || inside(line.text).is_some())
            && lines.iter().any(|line| line.kind == Kind::Plain);
    for line in lines.iter_mut().filter(|_| is_quoted) {
        line.text = inside(line.text).unwrap_or(line.text);
    }
    is_quoted
}
