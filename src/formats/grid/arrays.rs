//! Grids in brackets: JSON, and what Python, NumPy, MATLAB and C programs hold or print.

use super::layout::{Layout, dedent};
use super::rows::{Rows, check_row_count, collect};
use crate::formats::filled::Filled;
use crate::formats::text::Text;
use crate::formats::text::content::Content;
use crate::formats::text::cursor::Cursor;
use crate::formats::text::source::Source;
use crate::{Error, Result};

pub fn rows<'a>(content: Content<'a>, array: &'a str, filled: Option<&Filled>) -> Result<Rows<'a>> {
    let source = content.source;
    let (mut rows, body) = innermost_lists(source, array)?;
    content.check_end(body)?;
    let notes = source.skipped_around(body);
    if let &[list] = rows.as_slice() {
        let is_flat = source.before(list).len() == source.before(array).len() + 1;
        if is_flat && list.trim_ascii_start().starts_with(['"', '\'']) {
            let mut rows = strings(source, list)?;
            dedent(&mut rows);
            return Ok(Rows { source, layout: Layout::detect(&rows, filled), rows, notes });
        }
        if is_flat {
            // MATLAB and Julia end a row with a semicolon or a line end.
            rows = collect(list.parts(&[';', '\n']).filter(|row| !row.is_blank()))?;
        }
    }
    for row in &mut rows {
        *row = row.trim_ascii().trim_end_matches(',');
    }
    let has_commas = rows.iter().any(|row| row.has_any(&[',']));
    let layout = if has_commas { Layout::Fields(',') } else { Layout::Words };
    let rows = Rows { source, rows, layout, notes };
    rows.check_equal_widths().map(|()| rows)
}

/// The insides of the lists that hold no list, and the text of the whole array.
fn innermost_lists<'a>(source: Source<'a>, array: &'a str) -> Result<(Vec<&'a str>, &'a str)> {
    let mut cursor = Cursor::in_code(source, array);
    let (mut lists, mut depth, mut list_depth) = (Vec::new(), 0_usize, None);
    let mut inside = None;
    loop {
        let next = cursor.peek();
        let here = cursor.rest;
        match next {
            Some(b'[' | b'(' | b'{')
                if inside.is_none_or(|start: &str| is_blank_up_to(start, here)) =>
            {
                cursor.take(1);
                (depth, inside) = (depth + 1, Some(cursor.rest));
            }
            Some(b']' | b')' | b'}') => {
                if let Some(start) = inside.take() {
                    if *list_depth.get_or_insert(depth) != depth || depth > 2 {
                        return Err(source.fault(start, "the rows are not a plain list of lists"));
                    }
                    lists.push(&start[..start.len() - here.len()]);
                    check_row_count(lists.len())?;
                }
                cursor.take(1);
                depth -= 1;
                // A program may print each row as a list of its own.
                let below = cursor.rest.trim_start_matches([' ', '\t', ',']).strip_prefix('\n');
                let goes_on =
                    below.is_some_and(|below| below.trim_ascii_start().starts_with(&array[..1]));
                if depth == 0 && !(goes_on && list_depth == Some(1)) {
                    return Ok((lists, cursor.since(array)));
                }
            }
            Some(b',') => drop(cursor.take(1)),
            Some(b'.') if here.starts_with("...") => return Err(shortened(source, here)),
            Some(b'"' | b'\'') if inside.is_some() => drop(cursor.string()?),
            Some(b'[' | b'(' | b'{') | None => return Err(cursor.expected("a closing bracket")),
            Some(_) if inside.is_none() => return Err(cursor.expected("a row in brackets")),
            Some(_) if cursor.word().is_empty() => drop(cursor.take(1)),
            Some(_) => {}
        }
    }
}

fn is_blank_up_to(start: &str, end: &str) -> bool {
    start.trim_ascii_start().len() == end.len()
}

fn shortened(source: Source, dots: &str) -> Error {
    source.fault(dots, "“...” stands for cells that were not printed; save the whole array")
}

fn strings<'a>(source: Source<'a>, list: &'a str) -> Result<Vec<&'a str>> {
    let mut cursor = Cursor::in_code(source, list);
    let mut rows = Vec::new();
    while let Some(next) = cursor.peek() {
        if !matches!(next, b'"' | b'\'') {
            return Err(cursor.expected("a row in quotes"));
        }
        rows.push(cursor.string()?);
        check_row_count(rows.len())?;
        cursor.eat(b',');
    }
    Ok(rows)
}
