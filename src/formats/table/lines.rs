//! The lines of a text, each with its kind and without its comment.

use super::{Kind, Row, SHORTENED};
use crate::Result;
use crate::formats::text::{Source, Text, prose};
use crate::formats::{MAX_LINES, limits};

pub fn split(source: Source<'_>) -> Result<Vec<Row<'_>>> {
    let text = source.0.trim_end_matches('\n');
    let count = 1 + text.bytes().filter(|&byte| byte == b'\n').count();
    limits::check(count, MAX_LINES, "points or lines")?;
    let mut lines = Vec::with_capacity(count);
    lines.extend(text.split('\n').map(|line| row(source, line)));
    mark_comments(&mut lines);
    if let Some(line) = lines.iter().find(|line| is_latex(line.text)) {
        let advice = "LaTeX is not read; keep only the cells, a row to a line, with commas for “&”";
        return Err(source.fault(line.text, advice));
    }
    let last_lines = lines.iter().rev().take_while(|line| line.kind != Kind::Plain);
    if let Some(line) = last_lines.into_iter().find(|line| tells_of_more_rows(line.text)) {
        return Err(source.fault(line.text, SHORTENED));
    }
    Ok(lines)
}

/// `text` is a part of the source.
pub fn row<'a>(source: Source, text: &'a str) -> Row<'a> {
    let (at, kind) = (source.offset(text) as u32, Kind::of(text));
    match before_comment(text).filter(|_| kind == Kind::Wordy) {
        Some(text) => Row { text, at, kind: Kind::Plain },
        None => Row { text, at, kind },
    }
}

/// The numbers of a line such as `0 0  # start`.
fn before_comment(line: &str) -> Option<&str> {
    let is_numeric = |byte: u8| byte.is_ascii_digit() || b" \t,;.+-".contains(&byte);
    let (numbers, rest) = line.split_at(line.bytes().position(|byte| !is_numeric(byte))?);
    let is_comment = numbers.ends_with([' ', '\t']) && prose::is_comment(rest);
    (is_comment && numbers.has_digit()).then_some(numbers.trim_ascii_end())
}

/// A line such as `# part 1` or `; 7` is a comment, unless the rows use its sign too.
fn mark_comments(lines: &mut [Row]) {
    let starts_comment = |line: &Row, sign: char| {
        let Some(rest) = line.text.trim_ascii_start().strip_prefix(sign) else { return false };
        let is_words = rest.chars().all(|c| c.is_alphanumeric() || " \t,/".contains(c));
        prose::is_comment(line.text) && (is_words || line.kind == Kind::Wordy)
    };
    if !lines.iter().any(|line| prose::is_comment(line.text)) {
        return;
    }
    for sign in ['#', '/', ';', '%'] {
        let mut rows = lines.iter().filter(|line| !starts_comment(line, sign));
        let is_used =
            |line: &Row| line.text.contains(sign) && (line.kind == Kind::Plain || sign == ';');
        if !rows.any(is_used) {
            let comments = lines.iter_mut().filter(|line| starts_comment(line, sign));
            comments.for_each(|line| line.kind = Kind::Note);
        }
    }
}

fn is_latex(line: &str) -> bool {
    line.trim_ascii_end().ends_with(r"\\") && line.contains('&')
}

/// What R and its tibbles print under a shortened table.
fn tells_of_more_rows(line: &str) -> bool {
    line.ends_with(" more rows")
        || line.ends_with(" more row")
        || (line.ends_with(']') && line.contains("-- omitted"))
}
