//! Lists of points in an array: `[[0, 1], …]`, `[(0, 1), …]` or `[{"x": 0, "y": 1}, …]`.

use super::columns::Columns;
use super::lines::not_a_point;
use super::points::{List, Spelling};
use crate::Result;
use crate::formats::input::{Input, SHAPE_KEYS};
use crate::formats::text::{Cursor, SAMPLE, Text, brackets, number, prose};

pub fn has_pairs(array: &str) -> bool {
    let (depth, inside) = brackets::depth(array);
    let words = inside.up_to(brackets::CLOSERS).words(&[',', ' ', '\t', '\n']);
    // One number will do, so that a damaged first point is reported like any other.
    depth == 2 && words.clone().count() == 2 && words.filter_map(number::parse).count() > 0
}

/// Whether the first item is an object with a position, and no feature.
pub fn has_objects(input: Input) -> bool {
    let (depth, inside) = brackets::depth(input.array.unwrap_or_default());
    let is_position = |(keys, _): (Vec<&str>, _)| {
        columns_of(&keys).is_some() && !keys.iter().any(|key| prose::is_among(key, &SHAPE_KEYS))
    };
    let first = || item(&mut Cursor::in_code(input.source, inside), true);
    depth == 1 && brackets::starts_object(inside) && first().is_ok_and(is_position)
}

/// `columns` is given for a table.
pub fn read(input: Input, spelling: Spelling, mut columns: Option<Columns>) -> Result<List> {
    let (source, array) = (input.source, input.array.unwrap_or_default());
    let (mut list, mut cursor) = (List::new(source, spelling), Cursor::in_code(source, array));
    let (closer, mut known_keys) = (cursor.open()?, Vec::new());
    while cursor.has_item(closer) {
        let start = cursor.rest;
        let (keys, values) = item(&mut cursor, spelling == Spelling::Objects)?;
        if keys != known_keys {
            (columns, known_keys) = (columns_of(&keys), keys);
        }
        let added = match (columns, values.as_slice()) {
            (Some(table), fields) if fields.len() == table.count => list.add_record(table, fields),
            (None, [x, y]) if spelling != Spelling::Objects => list.add(x, y),
            _ => Err(not_a_point(cursor.since(start))),
        };
        added.map_err(|error| source.placed(start, &error))?;
    }
    list.body = cursor.since(array);
    input.check_end(list.body).map(|()| list)
}

/// The first keys and values of the brackets that come next. Only an object has keys.
fn item<'a>(cursor: &mut Cursor<'a>, is_object: bool) -> Result<(Vec<&'a str>, Vec<&'a str>)> {
    let (closer, mut keys, mut values) = (cursor.open()?, Vec::new(), Vec::new());
    while cursor.has_item(closer) {
        if is_object {
            keys.push(cursor.scalar()?);
            cursor.expect(b':')?;
        }
        values.push(cursor.skip()?);
        keys.truncate(SAMPLE);
        values.truncate(SAMPLE);
    }
    Ok((keys, values))
}

/// An object's members have no order, so `row` and `col` need no third beside them.
fn columns_of(keys: &[&str]) -> Option<Columns> {
    let columns = Columns::named(&[keys, &[""]].concat())?;
    Some(Columns { count: keys.len(), ..columns })
}
