//! Finding the rows of a grid among titles, headers and footers.
//!
//! The longest run of lines without words is surely grid. It grows over every neighbour that could
//! be a row, since a title taken for a row brings a message, and a row taken for a title would not.

use super::labels;
use super::layout::{Layout, dedent};
use crate::Result;
use crate::formats::filled::{BLANK, Filled};
use crate::formats::symbols::SymbolMap;
use crate::formats::text::source::{Source, quoted};
use crate::formats::text::{Text, prose};
use std::ops::Range;

/// How many lines show which symbols the grid has, and how many cells of a line are judged.
const SAMPLE: usize = 256;

/// The lines from the first row to the last.
pub fn body(source: Source, lines: &[&str], filled: Option<&Filled>) -> Result<Range<usize>> {
    let wordy: Vec<bool> = lines.iter().map(|line| prose::is_wordy(line)).collect();
    let Some(mut body) = longest_plain_run(lines, &wordy) else {
        return worded_body(source, lines, filled);
    };
    if body.len() == lines.len() {
        return Ok(trimmed(lines, body));
    }
    let mut judge = Judge::new(&lines[body.clone()], filled);
    let mut joins = |i: usize| !wordy[i] || judge.admits(lines[i]);
    body.start -= (0..body.start).rev().take_while(|&i| joins(i)).count();
    body.end += (body.end..lines.len()).take_while(|&i| joins(i)).count();

    for i in (0..body.start).chain(body.end..lines.len()) {
        if !judge.may_skip(lines[i], wordy[i]) {
            let caption = lines[if i < body.start { body.start - 1 } else { body.end }];
            let (text, other) = (quoted(caption), source.line(lines[i]));
            let grid =
                source.lines(source.span(lines[body.start], lines[body.end - 1]).trim_ascii());
            let message = format!(
                "{text} parts line {other} from the grid on {grid}; of several boards or wafers, keep one"
            );
            return Err(source.fault(caption, &message));
        }
    }
    Ok(without_underlines(lines, body))
}

/// Refuses a top row such as `## A`, if its signs could be taken for cells of the rows below.
pub fn check_no_heading(source: Source, rows: &[&str], filled: Option<&Filled>) -> Result<()> {
    let [top, below @ ..] = rows else { return Ok(()) };
    let (marks, title) = top.trim_ascii().split_once(' ').unwrap_or_default();
    let is_heading = marks.has_only("#") && !title.has_any(&['#']);
    let sign = title.matches(char::is_alphanumeric).next().filter(|_| is_heading);
    let Some(sign) = sign else { return Ok(()) };
    let is_used = |sign| below.iter().any(|row| row.trim_ascii().contains(sign));
    let is_cell = is_used(sign) || filled.is_some_and(|filled| filled.may_name(sign));
    let is_spaced = marks == "#" && below.iter().all(|row| row.len() == top.len());
    if !(is_cell || is_used("#")) || (is_used(" ") && (is_cell || is_spaced)) {
        return Ok(());
    }
    let advice = "may be a heading or a row; remove it, or keep only its cells";
    Err(source.fault(top, &format!("{} {advice}", quoted(top))))
}

/// Narrows a range to its written lines. A line of tabs is a spreadsheet's empty row.
pub fn trimmed(lines: &[&str], range: Range<usize>) -> Range<usize> {
    let has_cells = |line: &&str| line.trim_ascii().has_any(&['\t']);
    let is_sheet = lines[range.clone()].iter().any(has_cells);
    let tabs = |line: &str| line.parts(&['\t']).count();
    let row_tabs =
        lines[range.clone()].iter().find(|line| is_sheet && has_cells(line)).map(|row| tabs(row));
    let is_written = |&i: &usize| !lines[i].is_blank() || row_tabs == Some(tabs(lines[i]));
    let start = range.clone().find(is_written).unwrap_or(range.start);
    start..range.rev().find(is_written).map_or(start, |last| last + 1)
}

fn longest_plain_run(lines: &[&str], wordy: &[bool]) -> Option<Range<usize>> {
    let is_marked = |line: &&&str| !is_rule(line) && !line.has_only(" \t,;|\"");
    let (mut start, mut best, mut best_size) = (0, None, (0, 0));
    for run in wordy.chunk_by(|a, b| a == b) {
        let range = start..start + run.len();
        start = range.end;
        let marked = lines[range.clone()].iter().filter(is_marked);
        let size = marked.fold((0, 0), |(count, bytes), line| (count + 1, bytes + line.len()));
        if !run[0] && size > best_size {
            (best, best_size) = (Some(range), size);
        }
    }
    best
}

/// Where every row may have words, as in a grid of many letters, only plain captions are left out.
fn worded_body(source: Source, lines: &[&str], filled: Option<&Filled>) -> Result<Range<usize>> {
    let layout = Layout::detect(lines, filled);
    let is_caption = |line: &str| {
        prose::is_fence(line)
            || prose::is_setting(line)
            || (layout.is_drawn() && prose::is_phrase(line) && !labels::names_row(line))
    };
    let has_cell = |line: &str| {
        filled.is_some_and(|f| layout.cells(line).all(|s| s == BLANK || f.may_name(s)))
    };
    let is_row = |&line: &&str| !line.is_blank() && (!is_caption(line) || has_cell(line));
    let range = lines.iter().position(is_row).zip(lines.iter().rposition(is_row));
    let is_sentence = |&(first, last): &(usize, usize)| {
        filled.is_none() && first == last && prose::is_wordy(lines[first])
    };
    let Some((first, last)) = range.filter(|range| !is_sentence(range)) else {
        let start = source.0.trim_ascii_start();
        let forms = "a grid, a corner list or another known form";
        return Err(source.fault(start, &format!("{} is not {forms}", quoted(start))));
    };
    Ok(trimmed(lines, first..last + 1))
}

pub fn is_rule(line: &str) -> bool {
    let line = line.trim_ascii();
    line.len() >= 3 && (line.has_only("=") || line.has_only("-"))
}

/// Leaves out a rule that lies between a caption and rows that do not use its sign.
fn without_underlines(lines: &[&str], body: Range<usize>) -> Range<usize> {
    let Range { mut start, mut end } = trimmed(lines, body.clone());
    let is_stray = |i: usize| {
        let uses_sign = |line: &&str| !is_rule(line) && line.contains(&lines[i].trim_ascii()[..1]);
        is_rule(lines[i]) && !lines[body.clone()].iter().any(uses_sign)
    };
    start += usize::from(body.start > 0 && is_stray(start));
    end -= usize::from(body.end < lines.len() && is_stray(end - 1));
    trimmed(lines, start..end)
}

/// What the rows found so far look like.
struct Judge<'a> {
    layout: Layout,
    width: usize,
    seen: SymbolMap<'a, bool>,
    filled: Option<&'a Filled>,
}

impl<'a> Judge<'a> {
    fn new(rows: &[&'a str], filled: Option<&'a Filled>) -> Self {
        let written = rows.iter().copied().filter(|row| !row.is_blank() && !is_rule(row));
        let mut sample: Vec<_> = written.step_by(rows.len() / SAMPLE + 1).collect();
        dedent(&mut sample);
        let layout = Layout::detect(&sample, filled);
        let width = sample.last().map_or(0, |row| layout.width(row.trim_matches(' ')));
        let mut judge = Self { layout, width, seen: SymbolMap::default(), filled };
        sample.iter().for_each(|row| judge.learn(row));
        judge
    }

    /// Takes a line with words for a row if it could be one.
    fn admits(&mut self, line: &'a str) -> bool {
        let (marks, familiar) = self.tally(line);
        let fits = self.layout.width(line.trim_matches(' ')) == self.width;
        let is_row = if prose::is_fence(line) {
            false
        } else if familiar == marks || self.is_row_with_remark(line) {
            true
        } else if prose::is_setting(line) || (familiar == 0 && prose::is_capitalised(line)) {
            false
        } else if !self.layout.is_drawn() && !prose::is_phrase(line) {
            let mut fields = self.marks(line);
            let repeats = fields.next().is_some_and(|first| fields.any(|other| other == first));
            repeats || 2 * familiar >= marks || (fits && familiar > 0)
        } else if prose::is_phrase(line) {
            fits && 2 * familiar > marks
        } else {
            fits || 2 * familiar >= marks
        };
        if is_row {
            self.learn(line);
        }
        is_row
    }

    /// Whether a line beyond a caption is surely no row.
    fn may_skip(&self, line: &'a str, is_wordy: bool) -> bool {
        let line = prose::after_prompt(line).unwrap_or(line);
        let (marks, familiar) = self.tally(line);
        let is_foreign = 2 * familiar <= marks;
        if is_wordy {
            return is_foreign || prose::is_setting(line) || prose::is_phrase(line);
        }
        marks == 0 || is_rule(line) || (is_foreign && line.has_digit())
    }

    fn marks(&self, line: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        self.layout.cells(line.trim_matches(' ')).filter(|&cell| cell != BLANK).take(SAMPLE)
    }

    /// How many cells of the line are not blank, and how many of those are known symbols.
    fn tally(&self, line: &'a str) -> (usize, usize) {
        (self.marks(line).count(), self.marks(line).filter(|mark| self.knows(mark)).count())
    }

    fn is_row_with_remark(&self, line: &'a str) -> bool {
        let cells = self.layout.cells(line.trim_start_matches(' '));
        let known = cells
            .take_while(|cell| self.knows(cell) || (*cell == BLANK && !self.layout.is_drawn()));
        self.width > 1 && known.count() == self.width
    }

    fn knows(&self, symbol: &str) -> bool {
        symbol != BLANK
            && (self.seen.get(symbol) || self.filled.is_some_and(|f| f.may_name(symbol)))
    }

    fn learn(&mut self, row: &'a str) {
        for symbol in self.marks(row) {
            if !self.seen.is_full() {
                *self.seen.entry(symbol) = true;
            }
        }
    }
}
