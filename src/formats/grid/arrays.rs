//! Grids in brackets: JSON, and what Python, NumPy, MATLAB and C programs hold or print.

use super::layout::{Layout, dedent};
use super::rows::{Grid, collect};
use crate::Result;
use crate::formats::text::{Cursor, Text, shortened};
use crate::formats::{Input, MAX_ROWS};

pub fn grid<'a>(input: Input<'a>, array: &'a str) -> Result<Grid<'a>> {
    let (source, mut cursor) = (input.source, Cursor::in_code(input.source, array));
    let mut rows = Vec::new();
    let is_nested = matches!(Cursor::in_code(source, &array[1..]).peek(), Some(b'[' | b'(' | b'{'));
    let closer = if is_nested { Some(cursor.open()?) } else { None };
    // A program may also print each row as a list of its own.
    let has_row = |cursor: &mut Cursor| match closer {
        Some(closer) => cursor.has_item(closer),
        None => {
            let below = cursor.rest.trim_start_matches([' ', '\t', ',']).strip_prefix('\n');
            below.is_some_and(|below| below.trim_ascii_start().starts_with(&array[..1]))
        }
    };
    while rows.is_empty() || (rows.len() <= MAX_ROWS && has_row(&mut cursor)) {
        cursor.eat(b',');
        rows.push(flat_list(&mut cursor)?.trim_ascii());
    }
    let (mut rows, body) = (collect(rows.into_iter())?, cursor.since(array));
    input.check_end(body)?;
    let notes = source.skipped_around(body);
    if let (&[list], false) = (rows.as_slice(), is_nested) {
        if list.starts_with(['"', '\'']) {
            let mut rows = strings(Cursor::in_code(source, list))?;
            dedent(&mut rows);
            let layout = Layout::detect(&rows, input.filled);
            return Grid::new(rows, layout, notes);
        }
        // MATLAB and Julia end a row with a semicolon or a line end.
        rows = collect(list.split([';', '\n']).filter(|row| !row.is_blank()))?;
    }
    rows.iter_mut().for_each(|row| *row = row.trim_ascii().trim_end_matches(','));
    let has_commas = rows.iter().any(|row| row.contains(','));
    let layout = if has_commas { Layout::Fields(',') } else { Layout::Words };
    Grid::new(rows, layout, notes)?.with_equal_widths(source)
}

/// Steps over a list that holds no list, and gives its inside.
fn flat_list<'a>(cursor: &mut Cursor<'a>) -> Result<&'a str> {
    let (mut is_open, mut start) = (false, cursor.rest);
    loop {
        match cursor.peek() {
            Some(b'.') if cursor.rest.starts_with("...") => {
                return Err(shortened::error(cursor.source, cursor.rest));
            }
            Some(b'[' | b'(' | b'{') if !is_open => {
                (is_open, _, start) = (true, cursor.take(1), cursor.rest)
            }
            Some(b'[' | b'(' | b'{') | None => return Err(cursor.expected("a closing bracket")),
            Some(_) if !is_open => return Err(cursor.expected("a row in brackets")),
            Some(b']' | b')' | b'}') => return Ok((cursor.since(start), cursor.take(1)).0),
            Some(b'"' | b'\'') => drop(cursor.string()?),
            Some(_) if cursor.word().is_empty() => drop(cursor.take(1)),
            Some(_) => {}
        }
    }
}

fn strings(mut cursor: Cursor<'_>) -> Result<Vec<&str>> {
    let rows = std::iter::from_fn(|| match cursor.peek()? {
        b'"' | b'\'' => Some(cursor.string().inspect(|_| _ = cursor.eat(b','))),
        _ => None,
    });
    let rows = collect(rows.map_while(Result::ok))?;
    if cursor.peek().is_none() { Ok(rows) } else { Err(cursor.expected("a row in quotes")) }
}
