//! Text in brackets, as JSON, Python, NumPy, MATLAB or C has it, or as people type points.
//! Each innermost bracket is a row. Where there is only one, `;` and line ends part its rows.

use super::{Builder, Kind, Row, SHORTENED, Style, Table, is_ellipsis};
use crate::Result;
use crate::formats::text::code::{self, OPENERS, Token, Tokens};
use crate::formats::text::{Source, Text, prose, quoted};
use crate::formats::{MAX_ROWS, limits};

/// Between two points, these words make them something else than corners or cells.
const FIGURES: [&str; 6] = ["rectangle", "rect", "circle", "arc", "ellipse", "box"];

/// `text` starts at the first bracket. `store` takes the text of the fields.
pub fn cut<'a>(source: Source<'a>, text: &'a str, store: &'a mut String) -> Result<Table<'a>> {
    let line = source.line_at(source.offset(text));
    let name = source.span(line, &text[..0]);
    check_words(source, name)?;
    let (depth, inside) = code::depth(text);
    let is_text = matches!(Tokens { rest: inside }.next(), Some((Token::Quoted, _)));
    if depth == 1 && is_text && text.starts_with(['[', '{']) {
        let rows = strings(source, text)?;
        return Ok(Table { name, ..Table::new(source, rows, Style::Drawing) });
    }
    let mut reader = Reader { source, rows: Builder::new(store), has_tuples: false, count: 0 };
    source.before(line).written_lines().try_for_each(|title| reader.push_note(title))?;
    reader.read(text)?;
    let style = if reader.has_tuples { Style::Points } else { Style::Array };
    Ok(Table { name, ..Table::new(source, reader.rows.finish(), style) })
}

/// Fails unless all that follows `body` is prose, or the end of the statement that holds it.
pub fn check_end(source: Source, body: &str) -> Result<()> {
    let (end, below) = source.after(body).split_once('\n').unwrap_or((source.after(body), ""));
    let has_data = |line: &str| code::first_bracket(source, line).is_some();
    let is_prose = |line: &&str| {
        line.has_only(");,")
            || prose::is_comment(line)
            || (prose::is_prose_or_rule(line) && !has_data(line))
    };
    // `dtype=int8` and `device='cuda:0'` may follow an array.
    let values_end = source.offset(end) + end.up_to(&['=']).len();
    let is_more = |&(token, word): &(Token, &str)| {
        let is_number = token == Token::Word && word.starts_with(|c: char| c.is_ascii_digit());
        matches!(word, "[" | "{") || (is_number && source.offset(word) < values_end)
    };
    let in_line = Tokens { rest: end }.find(is_more).map(|(_, word)| source.span(word, end));
    let Some(more) = in_line.or_else(|| below.written_lines().find(|line| !is_prose(line))) else {
        return Ok(());
    };
    let (text, lines) = (quoted(more), source.lines(body));
    Err(source
        .fault(more, &format!("{text} follows the end of the shape on {lines}; keep one board")))
}

pub const CUT_OFF: &str = "a bracket is never closed; the text may be cut off";

/// The rows of `["##.", "###"]`.
fn strings<'a>(source: Source<'a>, text: &'a str) -> Result<Vec<Row<'a>>> {
    let mut rows = Vec::new();
    for (token, part) in (Tokens { rest: &text[1..] }) {
        match token {
            Token::Quoted => {
                rows.push(Row { text: part, at: source.offset(part) as u32, kind: Kind::Plain })
            }
            Token::Comma | Token::Semicolon | Token::LineEnd => {}
            Token::Close => return check_end(source, source.span(text, part)).map(|()| rows),
            _ => return Err(source.fault(part, &format!("{} is no row in quotes", quoted(part)))),
        }
        limits::check(rows.len(), MAX_ROWS, "rows")?;
    }
    Err(source.fault(text, CUT_OFF))
}

fn check_words(source: Source, text: &str) -> Result<()> {
    match prose::words(text).find(|word| prose::is_among(word, &FIGURES)) {
        Some(word) if !text.contains(['=', ':']) => {
            Err(source.fault(word, &format!("“{word}” is not read; list each corner or each cell")))
        }
        _ => Ok(()),
    }
}

struct Reader<'a> {
    source: Source<'a>,
    rows: Builder<'a>,
    /// Whether the rows are in parentheses.
    has_tuples: bool,
    /// The innermost brackets so far.
    count: usize,
}

impl<'a> Reader<'a> {
    fn read(&mut self, text: &'a str) -> Result<()> {
        let (source, mut tokens, mut depth) = (self.source, Tokens { rest: text }, 0);
        while let Some((token, part)) = tokens.next() {
            match token {
                Token::Open if is_innermost(tokens.clone()) => {
                    self.read_row(part, &mut tokens, depth == 0)?
                }
                Token::Open if depth == 0 && self.count > 0 => {
                    return check_end(source, source.span(text, &part[..0]).trim_ascii_end());
                }
                Token::Open => {
                    depth += 1;
                    limits::check_nesting(depth)?;
                }
                Token::Close if depth == 1 => return check_end(source, source.span(text, part)),
                Token::Close => depth = depth.saturating_sub(1),
                Token::LineEnd if depth == 0 => self.pass_titles(&mut tokens)?,
                Token::Word | Token::Quoted => self.check_between(part, depth)?,
                _ => {}
            }
        }
        if depth > 0 { Err(source.fault(text, CUT_OFF)) } else { Ok(()) }
    }

    /// Reads from after the `opener` to after its closer.
    fn read_row(
        &mut self,
        opener: &'a str,
        tokens: &mut Tokens<'a>,
        is_outermost: bool,
    ) -> Result<()> {
        let source = self.source;
        let at = |part: &str| source.offset(part) as u32;
        let is_alone = is_outermost
            && opener == "["
            && self.count == 0
            && !has_sibling(source, tokens.clone());
        let inside = if opener == "(" { tokens.rest.up_to(&[')', '(', ']', '}']) } else { "" };
        self.has_tuples = opener == "(";
        self.count += 1;
        // In `(0,5; 2,0)`, the commas are decimal.
        if inside.has_byte(|byte| byte == b';') && !inside.split(';').any(Text::is_blank) {
            inside.split(';').for_each(|field| self.rows.push(field.trim_ascii()));
            tokens.rest = tokens.rest.get(inside.len() + 1..).unwrap_or_default();
            return self.rows.end_row(at(opener), Kind::Plain);
        }
        let (mut start, mut previous) = (opener, Token::Open);
        while let Some((token, part)) = tokens.next() {
            let has_fields = self.rows.fields_in_row() > 0;
            match token {
                // MATLAB continues a line with dots.
                Token::Word if is_ellipsis(part) => match tokens.next() {
                    Some((Token::LineEnd, _)) if is_alone => {}
                    _ => return Err(source.fault(part, SHORTENED)),
                },
                Token::Word | Token::Quoted => {
                    start = if has_fields { start } else { part };
                    self.rows.push(part.trim_ascii());
                }
                Token::Comma if matches!(previous, Token::Comma | Token::Open) => {
                    return Err(source.fault(part, "a value is missing before a comma"));
                }
                Token::LineEnd if previous == Token::Comma => {}
                Token::Semicolon | Token::LineEnd if is_alone && has_fields => {
                    self.rows.end_row(at(start), Kind::Plain)?
                }
                Token::Close if has_fields => return self.rows.end_row(at(start), Kind::Plain),
                Token::Close => return Ok(()),
                Token::Colon | Token::Open => {
                    return Err(source.fault(part, "the arrays are nested unevenly"));
                }
                _ => {}
            }
            previous = token;
        }
        Err(source.fault(opener, CUT_OFF))
    }

    /// Between the brackets may stand names, arrows and the number of a line, but no values.
    fn check_between(&self, word: &'a str, depth: usize) -> Result<()> {
        let is_value =
            word.trim_start_matches(['-', '+']).starts_with(|c: char| c.is_ascii_digit());
        let is_numbering =
            depth == 0 && self.source.before(word).trim_end_matches([' ', '\t']).ends_with('\n');
        if is_ellipsis(word) {
            Err(self.source.fault(word, SHORTENED))
        } else if (is_value && !is_numbering) || (depth > 0 && prose::is_value_word(word)) {
            Err(self.source.fault(word, &format!("{} stands outside the brackets", quoted(word))))
        } else {
            check_words(self.source, word)
        }
    }

    /// Steps to the next bracket, over the lines that have none and the name before it.
    fn pass_titles(&mut self, tokens: &mut Tokens<'a>) -> Result<()> {
        let source = self.source;
        while !tokens.rest.is_empty() {
            let line = tokens.rest.up_to(&['\n']);
            if let Some(start) =
                code::first_bracket(source, line).filter(|_| !prose::is_comment(line))
            {
                let name = source.span(line, &start[..0]);
                tokens.rest = start;
                let names_board = prose::names_board(name) || name.contains("Out[");
                return if names_board { self.push_note(name) } else { check_words(source, name) };
            } else if line.contains(OPENERS) && !prose::is_wordy(line) {
                return Ok(());
            } else if !(line.has_only(" \t);,")
                || prose::is_comment(line)
                || prose::is_prose_or_rule(line))
            {
                return Err(
                    source.fault(line, &format!("{} stands outside the brackets", quoted(line)))
                );
            }
            self.push_note(line)?;
            tokens.rest = tokens.rest.get(line.len() + 1..).unwrap_or_default();
        }
        Ok(())
    }

    fn push_note(&mut self, line: &str) -> Result<()> {
        self.rows.push(line.trim_ascii());
        let kind = if line.is_blank() { Kind::Blank } else { Kind::Note };
        self.rows.end_row(self.source.offset(line) as u32, kind)
    }
}

/// Whether the bracket that has just been opened closes before another opens.
fn is_innermost(mut ahead: Tokens) -> bool {
    // Most rows start with a digit, which saves looking through them twice.
    ahead.rest.starts_with(|c: char| c.is_ascii_digit())
        || ahead
            .find(|(token, _)| matches!(token, Token::Open | Token::Close))
            .is_none_or(|(token, _)| token == Token::Close)
}

/// Whether another bracket of data follows the one that has just been opened.
fn has_sibling<'a>(source: Source<'a>, mut ahead: Tokens<'a>) -> bool {
    ahead.find(|&(token, _)| token == Token::Close);
    ahead
        .rest
        .trim_start_matches([',', ';'])
        .written_lines()
        .any(|line| code::first_bracket(source, line).is_some())
}
