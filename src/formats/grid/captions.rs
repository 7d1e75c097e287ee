//! Finding the rows of a grid among titles, headers and footers.
//!
//! The longest run of lines with no words but [codes] is surely grid. It grows over every neighbour
//! that could be a row, since a title taken for a row brings a message, and a row taken for a title
//! would not.

use super::codes;
use super::labels::{are_neighbours, column_run, names_row};
use super::layout::{Layout, dedent};
use crate::Result;
use crate::formats::text::prose::is_rule;
use crate::formats::text::{Kind, SAMPLE, Source, Text, prose, quoted, sample};
use crate::formats::{BLANK, Filled, MAX_SYMBOLS};
use std::collections::HashSet;
use std::ops::Range;

/// The lines from the first row to the last.
pub fn body(source: Source, lines: &[&str], filled: &Filled) -> Result<Range<usize>> {
    let kinds = codes::classify(lines, filled);
    let Some(mut body) = longest_plain_run(lines, &kinds) else {
        return worded_body(lines, &kinds, filled).ok_or_else(|| source.unknown(""));
    };
    if body.len() == lines.len() {
        return Ok(trimmed(lines, body));
    }
    let mut judge = Judge::new(&lines[body.clone()], filled);
    let mut joins = |i: usize, row: usize| {
        kinds[i] == Kind::Plain || judge.admits(lines[i], kinds[i], lines[row])
    };
    body.start -= (0..body.start).rev().take_while(|&i| joins(i, i + 1)).count();
    body.end += (body.end..lines.len()).take_while(|&i| joins(i, i - 1)).count();

    for i in (0..body.start).chain(body.end..lines.len()) {
        if !judge.may_skip(lines[i], kinds[i]) {
            let caption = lines[if i < body.start { body.start - 1 } else { body.end }];
            let (text, other) = (quoted(caption), source.line(lines[i]));
            let rows = source.span(lines[body.start], lines[body.end - 1]).trim_ascii();
            let cause =
                format!("{text} parts line {other} from the grid on {}", source.lines(rows));
            let message = format!("{cause}; of several boards or wafers, keep one");
            return Err(source.fault(caption, &message));
        }
    }
    let Range { mut start, mut end } = trimmed(lines, body.clone());
    let is_boxed = judge.knows("+") && judge.knows("|");
    let is_underline = |i: usize| is_rule(lines[i]) && (is_boxed || judge.tally(lines[i]).1 == 0);
    start += usize::from(body.start > 0 && is_underline(start));
    end -= usize::from(body.end < lines.len() && is_underline(end - 1));
    Ok(trimmed(lines, start..end))
}

/// Refuses a top row such as `## A`, if its signs could be taken for cells of the rows below.
pub fn check_no_heading(source: Source, rows: &[&str], filled: &Filled) -> Result<()> {
    let [top, below @ ..] = rows else { return Ok(()) };
    let (marks, title) = top.trim_ascii().split_once(' ').unwrap_or_default();
    let is_heading = marks.has_only("#") && !title.contains('#');
    let sign = title.matches(char::is_alphanumeric).next().filter(|_| is_heading);
    let Some(sign) = sign else { return Ok(()) };
    let is_used = |sign| below.iter().any(|row| row.trim_ascii().contains(sign));
    let is_cell = is_used(sign) || filled.may_name(sign);
    let is_spaced = marks == "#" && below.iter().all(|row| row.len() == top.len());
    if !(is_cell || is_used("#")) || (is_used(" ") && (is_cell || is_spaced)) {
        return Ok(());
    }
    let advice = "may be a heading or a row; remove it, or keep only its cells";
    Err(source.fault(top, &format!("{} {advice}", quoted(top))))
}

/// Narrows a range to its written lines. A line of tabs is a spreadsheet's empty row.
pub fn trimmed(lines: &[&str], range: Range<usize>) -> Range<usize> {
    let tabs = |line: &&str| line.matches('\t').count();
    let row_tabs =
        lines[range.clone()].iter().find(|row| row.trim_ascii().contains('\t')).map(tabs);
    let is_written = |&i: &usize| !lines[i].is_blank() || row_tabs == Some(tabs(&lines[i]));
    let start = range.clone().find(is_written).unwrap_or(range.start);
    start..range.rev().find(is_written).map_or(start, |last| last + 1)
}

fn longest_plain_run(lines: &[&str], kinds: &[Kind]) -> Option<Range<usize>> {
    let is_marked = |line: &&&str| !is_rule(line) && !line.has_only(" \t,;|\"");
    let (mut start, mut best, mut best_size) = (0, None, (0, 0));
    for run in kinds.chunk_by(|&a, &b| (a == Kind::Plain) == (b == Kind::Plain)) {
        let range = start..start + run.len();
        start = range.end;
        let marked = lines[range.clone()].iter().filter(is_marked);
        let size = marked.fold((0, 0), |(count, bytes), line| (count + 1, bytes + line.len()));
        if run[0] == Kind::Plain && size > best_size {
            (best, best_size) = (Some(range), size);
        }
    }
    best
}

/// Where every row may have words, as in a grid of many letters, only plain captions are left out.
fn worded_body(lines: &[&str], kinds: &[Kind], filled: &Filled) -> Option<Range<usize>> {
    let layout = Layout::detect(lines, filled);
    let is_caption = |i: usize| match kinds[i] {
        Kind::Phrase => layout.is_drawn() && !names_row(lines[i]),
        kind => kind > Kind::Phrase,
    };
    let has_cell = |line| layout.cells(line).all(|cell| cell == BLANK || filled.may_name(cell));
    let mut rows = (0..lines.len())
        .filter(|&i| !lines[i].is_blank() && (!is_caption(i) || has_cell(lines[i])));
    let (first, last) = rows.clone().next().zip(rows.next_back())?;
    let is_sentence = first == last && kinds[first] > Kind::Plain && !filled.is_given();
    (!is_sentence).then(|| trimmed(lines, first..last + 1))
}

/// What the rows found so far look like.
struct Judge<'a> {
    layout: Layout,
    width: usize,
    seen: HashSet<&'a str>,
    filled: &'a Filled,
}

impl<'a> Judge<'a> {
    fn new(rows: &[&'a str], filled: &'a Filled) -> Self {
        let mut sample = sample(rows);
        sample.retain(|row| !is_rule(row));
        dedent(&mut sample);
        let layout = Layout::detect(&sample, filled);
        let width = sample.last().map_or(0, |row| layout.width(row.trim_matches(' ')));
        let marks = sample.iter().flat_map(|row| layout.cells(row.trim_matches(' ')).take(SAMPLE));
        Self { layout, width, seen: marks.collect(), filled }
    }

    /// Takes a line with words for a row if it could be one.
    fn admits(&mut self, line: &'a str, kind: Kind, neighbour: &str) -> bool {
        let (marks, familiar) = self.tally(line);
        let fits = self.layout.width(line.trim_matches(' ')) == self.width;
        let is_sheet = matches!(self.layout, Layout::Fields(_));
        let is_row = match kind {
            Kind::Fence => false,
            _ if familiar == marks || self.is_row_with_remark(line) => true,
            Kind::Setting => false,
            _ if fits && are_neighbours(line, neighbour) => true,
            _ if fits && is_sheet && self.marks(line).any(|mark| mark.has_only("-._")) => true,
            _ if familiar == 0 && prose::is_capitalised(line) => false,
            Kind::Phrase => fits && 2 * familiar > marks,
            _ if self.layout.is_drawn() => fits || 2 * familiar >= marks,
            _ => {
                let mut fields = self.marks(line);
                let repeats = fields.next().is_some_and(|first| fields.any(|other| other == first));
                repeats || 2 * familiar >= marks || (fits && familiar > 0)
            }
        };
        if is_row && self.seen.len() <= MAX_SYMBOLS {
            self.seen.extend(self.marks(line));
        }
        is_row
    }

    /// Whether a line beyond a caption is surely no row.
    fn may_skip(&self, line: &'a str, kind: Kind) -> bool {
        let code = prose::after_prompt(line).unwrap_or(line);
        let (marks, familiar) = self.tally(code);
        let is_foreign = 2 * familiar <= marks;
        match kind {
            Kind::Plain => marks == 0 || is_rule(line) || (is_foreign && line.has_digit()),
            _ => is_foreign || prose::classify(code) >= Kind::Phrase || column_run(code).is_some(),
        }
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
        symbol != BLANK && (self.seen.contains(symbol) || self.filled.may_name(symbol))
    }
}
