//! Cutting lines into fields, once their layout is known.

use super::layout::{self, Layout};
use super::{Builder, Cut, Kind, Row, Style};
use crate::formats::text::{Source, number};
use crate::formats::{MAX_POINTS, limits};
use crate::{Error, Result};
use itertools::Itertools;
use std::ops::Range;

pub fn cut<'a>(
    source: Source,
    lines: Vec<Row<'a>>,
    layout: Layout,
    store: &'a mut String,
) -> Result<(Vec<Row<'a>>, Style)> {
    let mut rows = Builder::new(store);
    let style = match layout {
        Layout::Characters => return Ok((lines, Style::Drawing)),
        Layout::Pairs(sign) => pairs(&lines, sign, &mut rows).map(|()| Style::Points),
        Layout::Separated(sign) => {
            separated(source, &lines, sign, &mut rows).map(|()| Style::Sheet)
        }
        Layout::Bars => bars(&lines, &mut rows).map(|()| Style::Sheet),
        Layout::Spaced => spaced(&lines, &mut rows).map(|()| Style::Sheet),
        Layout::Words => words(source, &lines, &mut rows).map(|()| Style::Spaces),
    };
    drop(lines);
    Ok((rows.finish(), style?))
}

/// A line that the layout does not cut, such as a title, is cut into its words.
fn push_words(line: &Row, rows: &mut Builder) -> Result<()> {
    Cut::Words.of(line.text).for_each(|word| rows.push(word));
    rows.end_row(line.at, line.kind)
}

fn pairs(lines: &[Row], sign: char, rows: &mut Builder) -> Result<()> {
    for line in lines {
        let points = layout::pairs(line.text, sign);
        if line.kind != Kind::Plain || points.clone().any(|point| point.is_none()) {
            push_words(line, rows)?;
            continue;
        }
        for (x, y) in points.flatten() {
            rows.push(x);
            rows.push(y);
            rows.end_row(line.at, Kind::Plain)?;
        }
    }
    Ok(())
}

/// Fields as in RFC 4180. With a space for `sign`, a run of spaces parts two fields.
fn separated(source: Source, lines: &[Row], sign: u8, rows: &mut Builder) -> Result<()> {
    let mut text = String::with_capacity(lines.iter().map(|line| line.text.len() + 1).sum());
    for line in lines {
        // The csv crate takes eight bytes for each field of a record.
        if line.text.len() > MAX_POINTS {
            limits::check_fields(line.text.bytes().filter(|&byte| byte == sign).count())?;
        }
        // As in MATLAB, a semicolon may end each row.
        let row = line.text.strip_suffix(';').filter(|row| sign == b',' && !row.is_empty());
        text.extend([row.unwrap_or(line.text), "\n"]);
    }
    if sign == b' ' && text.contains('\t') {
        text = text.replace('\t', " ");
    }
    let mut builder = csv::ReaderBuilder::new();
    let mut reader =
        builder.delimiter(sign).has_headers(false).flexible(true).from_reader(text.as_bytes());
    let (mut record, mut index) = (csv::StringRecord::new(), 0);
    while let Some(line) = lines.get(index) {
        // The csv crate passes over an empty line.
        if line.text.is_empty() {
            rows.end_row(line.at, line.kind)?;
            index += 1;
            continue;
        }
        reader.read_record(&mut record).map_err(|cause| Error::input(cause.to_string()))?;
        for field in &record {
            if sign != b' ' || !field.is_empty() {
                rows.push(unquoted(field.trim_ascii()));
            }
        }
        // Quotes may hold line ends.
        let next = (reader.position().line() as usize - 1).clamp(index + 1, lines.len());
        let quotes = || lines[index..next].iter().flat_map(|line| line.text.matches('"')).count();
        let takes_line_end =
            next > index + 1 || (next == lines.len() && record.as_slice().contains('\n'));
        if takes_line_end && quotes() % 2 == 1 {
            return Err(source.fault(line.text, "a quote is never closed"));
        }
        let has_words = lines[index..next].iter().any(|line| line.kind == Kind::Wordy);
        let kind = match line.kind {
            Kind::Blank if record.len() > 1 && sign == b'\t' => Kind::Plain,
            Kind::Plain if has_words => Kind::Wordy,
            kind => kind,
        };
        rows.end_row(line.at, kind)?;
        index = next;
    }
    Ok(())
}

/// After a space, as in `1, "x"`, quotes are not those of RFC 4180.
#[inline]
fn unquoted(field: &str) -> &str {
    match field.as_bytes() {
        [b'"', .., b'"'] | [b'\'', .., b'\''] => &field[1..field.len() - 1],
        _ => field,
    }
}

fn bars(lines: &[Row], rows: &mut Builder) -> Result<()> {
    for line in lines {
        for field in line.text.split('|').map(str::trim_ascii) {
            let bold = field.strip_prefix("**").and_then(|field| field.strip_suffix("**"));
            rows.push(bold.unwrap_or(field));
        }
        rows.end_row(line.at, line.kind)?;
    }
    Ok(())
}

fn spaced(lines: &[Row], rows: &mut Builder) -> Result<()> {
    let plain = lines.iter().filter(|line| line.kind == Kind::Plain);
    let indent = plain.map(|line| line.indent().len()).min();
    for line in lines {
        let Some(text) =
            indent.and_then(|indent| line.text.get(indent..)).filter(|_| line.kind == Kind::Plain)
        else {
            push_words(line, rows)?;
            continue;
        };
        Cut::Characters.of(text).step_by(2).for_each(|cell| rows.push(cell.trim_ascii()));
        rows.end_row(line.at, line.kind)?;
    }
    Ok(())
}

fn words(source: Source, lines: &[Row], rows: &mut Builder) -> Result<()> {
    if lines.iter().any(|line| line.text.starts_with('"')) {
        return separated(source, lines, b' ', rows);
    }
    for block in lines.chunk_by(|a, b| a.text.len() == b.text.len() || !a.text.is_ascii()) {
        let Some(columns) = printed_columns(block) else {
            block.iter().try_for_each(|line| push_words(line, rows))?;
            continue;
        };
        for line in block {
            let characters = line.text.chars().collect_vec();
            for column in &columns {
                rows.push(String::from_iter(&characters[column.clone()]).trim_ascii());
            }
            rows.end_row(line.at, line.kind)?;
        }
    }
    Ok(())
}

/// The columns of a list as pandas prints it, whose fields may have spaces: the lines are equally
/// long, and each field ends under the end of its heading.
fn printed_columns(block: &[Row]) -> Option<Vec<Range<usize>>> {
    let [header, rows @ ..] = block else { return None };
    let is_padded = header.text.starts_with(' ') || header.text.contains("  ");
    let has_numbers = Cut::Words.of(header.text).any(number::is_number);
    if rows.is_empty() || header.kind != Kind::Wordy || !is_padded || has_numbers {
        return None;
    }
    let width = header.text.chars().count();
    // For each place, whether a word ends there in every line, and whether it is blank in every line.
    let (mut is_end, mut is_blank) = (vec![true; width], vec![true; width]);
    for line in block {
        if line.text.chars().count() != width {
            return None;
        }
        for (place, (here, next)) in line.text.chars().chain([' ']).tuple_windows().enumerate() {
            is_end[place] &= here != ' ' && next == ' ';
            is_blank[place] &= here == ' ';
        }
    }
    // An index has no heading.
    let index = (1..header.indent().len()).find(|&place| is_blank[place] && !is_blank[place - 1]);
    let ends = index.into_iter().chain(is_end.iter().positions(|&is_end| is_end).map(|at| at + 1));
    let columns =
        [0].into_iter().chain(ends).tuple_windows().map(|(start, end)| start..end).collect_vec();
    let last = header.text.trim_ascii_end().chars().count() - 1;
    (columns.len() > 2 && is_end[last]).then_some(columns)
}
