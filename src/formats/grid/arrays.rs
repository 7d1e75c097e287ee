//! Grids in brackets: JSON, and what Python, NumPy, MATLAB and C programs hold or print.

use super::layout::{Layout, dedent};
use super::{Filled, Grid, check_row_count};
use crate::formats::cursor::Cursor;
use crate::formats::source::Source;
use crate::formats::text::Text;
use crate::{Error, Result};

/// `alone` says that nothing but prose may follow the array.
pub fn grid<'a>(
    source: Source<'a>,
    array: &'a str,
    alone: bool,
    filled: Option<&Filled>,
) -> Result<Grid<'a>> {
    let (mut rows, body) = innermost_lists(source, array)?;
    if alone {
        source.check_only_prose_after(body)?;
    }
    let notes = source.skipped_around(body);
    if let &[list] = rows.as_slice() {
        let is_flat = source.before(list).len() == source.before(array).len() + 1;
        if is_flat && list.unindented().starts_with_any("\"'") {
            let mut rows = strings(source, list)?;
            dedent(&mut rows);
            return Ok(Grid { source, layout: Layout::detect(&rows, filled), rows, notes });
        }
        if is_flat {
            // MATLAB and Julia end a row with a semicolon or a line end.
            rows =
                list.parts(";\n").filter(|row| !row.is_blank()).take(super::MAX_ROWS + 1).collect();
            check_row_count(rows.len())?;
        }
    }
    for row in &mut rows {
        *row = row.trimmed().without_trailing(",");
    }
    let has_commas = rows.iter().any(|row| row.has_any(","));
    let layout = if has_commas { Layout::Fields(',') } else { Layout::Words };
    let grid = Grid { source, rows, layout, notes };
    grid.check_equal_rows().map(|()| grid)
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
                let below = cursor.rest.without_leading(" \t,").strip_prefix('\n');
                if depth == 0
                    && !below.is_some_and(|below| below.unindented().starts_with_any(&array[..1]))
                {
                    return Ok((lists, &array[..array.len() - cursor.rest.len()]));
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
    start.unindented().len() == end.len()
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
