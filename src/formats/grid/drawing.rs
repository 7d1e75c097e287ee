//! The rows of a drawing. Lines of words above and below it are titles, unless they are drawn too.

use super::{Body, in_doubt, parted, sides};
use crate::Result;
use crate::formats::filled::{BLANK, Filled};
use crate::formats::input::Input;
use crate::formats::symbols::is_empty;
use crate::formats::table::{Cut, Kind, Row, Table, size_numbers};
use crate::formats::text::{Text, prose, quoted};
use itertools::Itertools;
use std::cell::OnceCell;
use std::collections::BTreeSet;
use std::ops::Range;

pub fn body<'a>(input: Input, table: &Table<'a>) -> Result<Body<'a>> {
    let (lines, filled) = (&table.rows, &input.said.filled);
    let mut range = core(input, table)?;
    let drawing = Drawing { table, filled, core: &lines[range.clone()], symbols: OnceCell::new() };
    while range.start > 0 && drawing.is_row(range.start - 1, range.start)? {
        range.start -= 1;
    }
    while range.end < lines.len() && drawing.is_row(range.end, range.end - 1)? {
        range.end += 1;
    }
    let above = lines[..range.start].last().filter(|line| line.kind == Kind::Wordy);
    let mut body = Body::unlabelled(lines[range].to_vec(), table.stripped);
    // If the caller says that the top has labels, they are these letters.
    let is_top = |line: &Row| {
        !prose::is_sentence(line.text) && body.rows.first().map(width) == Some(width(line))
    };
    body.stripped.top |= above.is_some_and(is_top);
    if input.said.labels.is_none() {
        body.stripped.top |= sides::strip_ruler(&mut body.rows, filled);
    }
    drawing.check_one_board(&body.rows)?;
    if input.said.labels.is_none() {
        let ends = [body.rows.split_first(), body.rows.split_last()];
        ends.into_iter()
            .flatten()
            .try_for_each(|(line, others)| drawing.check_end(line, others))?;
    }
    if input.opening.is_none() {
        remove_indents(table, &mut body.rows)?;
    }
    Ok(body)
}

/// From the first line with no word to the last. If there is none, the rows are letters.
fn core(input: Input, table: &Table) -> Result<Range<usize>> {
    let lines = &table.rows;
    let range_of = |is_row: &dyn Fn(&Row) -> bool| {
        Some(lines.iter().position(is_row)?..lines.iter().rposition(is_row)? + 1)
    };
    let is_letters = |line: &Row| line.kind == Kind::Wordy && !prose::is_sentence(line.text);
    let is_meant = |rows: &Range<usize>| {
        rows.len() > 1 || input.said.filled.is_given() || input.said.is_grid()
    };
    let has_no_words = || lines.iter().all(|line| line.kind != Kind::Wordy);
    // Rows of letters may be words, and blank lines must not cut them off.
    let plain = lines.iter().find(|line| line.kind == Kind::Plain);
    let is_like = |line: &Row, plain: &Row| {
        let is_shared = |symbol: char| symbol.is_alphabetic() && plain.text.contains(symbol);
        is_letters(line) && width(line) == width(plain) && line.text.chars().any(is_shared)
    };
    range_of(&|line| line.kind == Kind::Plain || plain.is_some_and(|plain| is_like(line, plain)))
        .or_else(|| range_of(&is_letters).filter(is_meant))
        .or_else(|| range_of(&|line| line.kind == Kind::Rule).filter(|_| has_no_words()))
        .or_else(|| lines.is_empty().then_some(0..0))
        .ok_or_else(|| table.source.unknown(table.source.0.trim_ascii_start()))
}

struct Drawing<'d, 'a> {
    table: &'d Table<'a>,
    filled: &'d Filled,
    core: &'d [Row<'a>],
    /// Those of the core, which most drawings never need.
    symbols: OnceCell<BTreeSet<char>>,
}

impl Drawing<'_, '_> {
    fn has(&self, symbol: char) -> bool {
        let rows =
            self.core.iter().filter(|row| row.kind != Kind::Wordy || !prose::is_sentence(row.text));
        self.symbols.get_or_init(|| symbols_of(rows)).contains(&symbol)
    }

    fn is_named(&self, symbol: char) -> bool {
        self.filled.may_name(&symbol.to_string())
    }

    /// Whether a line is one more row, beside the row at `inner`.
    fn is_row(&self, at: usize, inner: usize) -> Result<bool> {
        let lines = &self.table.rows;
        let (line, beside) = (&lines[at], &lines[inner]);
        let mut symbols = line.text.trim_ascii().chars();
        let is_as_wide = width(line) == width(beside);
        let is_drawn = |symbol: char| self.has(symbol) || self.is_named(symbol);
        match line.kind {
            Kind::Blank | Kind::Note => Ok(false),
            Kind::Rule => {
                let beyond = (2 * at).checked_sub(inner).and_then(|beyond| lines.get(beyond));
                let is_underline = beyond.is_some_and(|title| title.kind == Kind::Wordy);
                let is_used = symbols.all(is_drawn);
                Ok(if is_underline { is_used && is_as_wide } else { is_used || is_as_wide })
            }
            _ if prose::is_sentence(line.text) => self.is_row_with_remark(line, beside),
            // One word, such as `#key#` or `FLPN`.
            _ if is_as_wide => {
                Ok(beside.text.has_letter() || !line.text.has_letter() || symbols.any(is_drawn))
            }
            _ => {
                let is_mark =
                    |symbol: char| !symbol.is_alphanumeric() && !is_empty(&symbol.to_string());
                Ok(symbols.clone().all(is_drawn) || symbols.any(|it| is_mark(it) && is_drawn(it)))
            }
        }
    }

    /// `#.#  <- the door` is a row, and `# My shape` a title. What is in between is refused.
    fn is_row_with_remark(&self, line: &Row, beside: &Row) -> Result<bool> {
        let text = line.text.trim_ascii();
        let (start, rest) = text.split_once(' ').unwrap_or((text, ""));
        let is_drawn = |word: &str| word.chars().all(|symbol| self.has(symbol));
        let is_whole_row =
            |word: &str| is_drawn(word) && Cut::Characters.width(word) == width(beside);
        let is_heading = start.has_only("#") && !rest.contains('#');
        let is_framed = is_drawn(start) && rest.ends_with(start) && width(line) == width(beside);
        let ends_with_row = rest.rsplit(' ').next().is_some_and(|end| {
            let is_marks = end.len() > 1 && !end.contains(char::is_alphanumeric);
            is_marks
                && Cut::Characters.width(end) == width(beside)
                && end.chars().any(|it| self.has(it))
        });
        let is_ornament = Cut::Characters.width(start) == 1 || is_empty(start) || is_heading;
        if is_framed || (is_whole_row(start) && !is_heading && start.len() > 1) {
            Ok(true)
        } else if ends_with_row
            || (is_drawn(start) && (!is_ornament || (is_whole_row(start) && start.len() > 1)))
        {
            Err(in_doubt(self.table, line))
        } else {
            Ok(false)
        }
    }

    /// Refuses a rule, a number or a title among the rows.
    fn check_one_board(&self, rows: &[Row]) -> Result<()> {
        let is_number = |row: &Row| row.text.len() < 24 && size_numbers(row.text).is_some();
        let has_marks = rows.iter().any(|row| row.kind == Kind::Plain && !row.text.has_digit());
        let may_divide = |row: &Row| row.kind == Kind::Rule || (has_marks && is_number(row));
        let others = rows.iter().filter(|row| !may_divide(row));
        if let (Some(divider), Some(row)) =
            (rows.iter().find(|row| may_divide(row)), others.clone().next())
        {
            let sign = divider.text.trim_ascii().chars().next().unwrap_or_default();
            let is_like_rows =
                width(divider) == width(row) && !divider.text.trim_ascii().contains(' ');
            if !is_like_rows && !symbols_of(others).contains(&sign) {
                let boards =
                    rows.split(may_divide).filter_map(|board| board.first().zip(board.last()));
                let parts =
                    boards.map(|(first, last)| self.table.source.span(first.text, last.text));
                self.table.source.check_one("boards", &parts.collect_vec())?;
            }
        }
        let is_title = |row: &Row| {
            let starts_with_word = row
                .text
                .trim_ascii()
                .starts_with(|c: char| c.is_alphabetic() || !rows[0].text.contains(c));
            let sticks_out = width(row) != width(&rows[0]) || prose::is_setting(row.text);
            row.kind == Kind::Wordy
                && prose::is_sentence(row.text)
                && starts_with_word
                && sticks_out
        };
        let mut inner = 1..rows.len().saturating_sub(1);
        match inner.find(|&at| rows[at].kind == Kind::Wordy && is_title(&rows[at])) {
            Some(at) => Err(parted(self.table, rows, at)),
            None => Ok(()),
        }
    }

    /// Refuses a top or bottom line that has no word and is still unlike the rows: `4 4` or `## A`.
    fn check_end(&self, line: &Row, others: &[Row]) -> Result<()> {
        let text = line.text.trim_ascii();
        let others = others.iter().filter(|row| row.kind != Kind::Blank);
        let Some(other) = others.clone().next().filter(|_| line.kind == Kind::Plain) else {
            return Ok(());
        };
        let (start, rest) = text.split_once(' ').unwrap_or_default();
        let is_heading = start.starts_with('#')
            && start.has_only("#")
            && rest.chars().all(char::is_alphanumeric);
        let numbers = size_numbers(text).map_or(0, |numbers| numbers.len());
        let sticks_out = width(line) != width(other) && others.clone().map(width).all_equal();
        if !(is_heading
            || sticks_out
            || prose::is_comment(text)
            || numbers > 1
            || (numbers == 1 && !other.text.has_digit() && width(line) != width(other)))
        {
            return Ok(());
        }
        let symbols = symbols_of(others.clone());
        let is_foreign = |symbol: char| {
            symbol.is_alphanumeric() && !symbols.contains(&symbol) && !self.is_named(symbol)
        };
        let has_only_space = || {
            numbers > 1
                && sticks_out
                && !others.clone().any(|row| row.text.trim_ascii().contains(' '))
        };
        if !text.chars().any(is_foreign) && !has_only_space() {
            Ok(())
        } else if numbers > 1 && line.at < other.at {
            let (height, longest) = (others.clone().count(), others.map(width).max().unwrap_or(0));
            let message =
                format!("{} is not the size of the grid below, {height} × {longest}", quoted(text));
            Err(self.table.fault(line, &message))
        } else {
            Err(in_doubt(self.table, line))
        }
    }
}

/// Without its indent.
fn width(row: &Row) -> usize {
    Cut::Characters.width(row.text.trim_ascii_start())
}

fn symbols_of<'r>(rows: impl Iterator<Item = &'r Row<'r>>) -> BTreeSet<char> {
    let (mut has_ascii, mut symbols) = ([false; 128], BTreeSet::new());
    for row in rows {
        if row.text.is_ascii() {
            row.text.bytes().for_each(|byte| has_ascii[usize::from(byte & 127)] = true);
        } else {
            symbols.extend(row.text.chars());
        }
    }
    symbols.extend(('\0'..='\x7F').filter(|&symbol| has_ascii[symbol as usize]));
    symbols.remove(&' ');
    symbols
}

/// Removes the common indent. Where full rows spell out their empty cells, no indent is a cell.
fn remove_indents(table: &Table, rows: &mut [Row]) -> Result<()> {
    let written = || rows.iter().filter(|row| row.kind != Kind::Note && !row.text.is_blank());
    let indents = written().map(|row| row.indent().as_bytes());
    let common =
        indents.clone().reduce(|a, b| &a[..a.iter().zip(b).take_while(|(a, b)| a == b).count()]);
    let length = common.map_or(0, <[u8]>::len);
    let mut cells = written().flat_map(|row| Cut::Characters.of(row.text.trim_ascii()));
    let are_full = !indents.clone().all_equal()
        && written().map(width).all_equal()
        && cells.any(|cell| cell != BLANK && is_empty(cell));
    for row in rows {
        let indent = row.indent().len();
        row.text = &row.text[if are_full { indent } else { length.min(indent) }..];
        if row.text.trim_ascii_end().has_byte(|byte| byte == b'\t') {
            return Err(table.fault(row, "a tab has no fixed width; indent with spaces"));
        }
    }
    Ok(())
}
