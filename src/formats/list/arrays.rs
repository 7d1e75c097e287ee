//! Lists of points in an array: `[[0, 1], …]`, `[(0, 1), …]` or `[{"x": 0, "y": 1}, …]`.

use super::columns::Columns;
use super::lines::not_a_point;
use super::points::{List, Spelling};
use crate::Result;
use crate::formats::text::content::{Content, SHAPE_KEYS};
use crate::formats::text::cursor::Cursor;
use crate::formats::text::prose::is_among;
use crate::formats::text::source::Source;
use crate::formats::text::{Text, brackets, number};

pub fn has_pairs(array: &str) -> bool {
    let (depth, inside) = brackets::depth(array);
    let mut words = inside.up_to(brackets::CLOSERS).words(&[',', ' ', '\t', '\n']);
    let pair = [words.next(), words.next()];
    // One number will do, so that a damaged first point is reported like any other.
    let has_number = pair.iter().flatten().any(|word| number::parse(word).is_some());
    depth == 2 && pair[1].is_some() && has_number && words.next().is_none()
}

/// Whether the first item is an object with a position, and no feature.
pub fn has_objects(source: Source, array: &str) -> bool {
    let (mut keys, mut values) = (Vec::new(), Vec::new());
    let (depth, inside) = brackets::depth(array);
    depth == 1
        && brackets::starts_object(inside)
        && object(&mut Cursor::in_code(source, inside), &mut keys, &mut values).is_ok()
        && !keys.iter().any(|key| is_among(key, &SHAPE_KEYS))
        && columns_of(&keys).is_some()
}

/// `columns` is given for a table.
pub fn read<'a>(
    content: Content<'a>,
    array: &'a str,
    spelling: Spelling,
    mut columns: Option<Columns>,
) -> Result<List<'a>> {
    let source = content.source;
    let (mut list, mut cursor) = (List::new(source, spelling), Cursor::in_code(source, array));
    let (mut keys, mut known_keys, mut values) = (Vec::new(), Vec::new(), Vec::new());
    cursor.items(|cursor| {
        let start = cursor.rest;
        values.clear();
        if spelling == Spelling::Objects {
            object(cursor, &mut keys, &mut values)?;
            if keys != known_keys {
                columns = columns_of(&keys);
                known_keys.clone_from(&keys);
            }
        } else {
            let most = columns.map_or(2, |columns| columns.count);
            cursor.items(|cursor| match values.len() < most {
                true => cursor.scalar().map(|value| values.push(value)),
                false => Err(cursor.expected("the end of a point")),
            })?;
        }
        let added = match (columns, values.as_slice()) {
            (Some(columns), fields) if fields.len() == columns.count => {
                list.add_record(columns, fields)
            }
            (None, [x, y]) if spelling != Spelling::Objects => list.add(x, y),
            _ => Err(not_a_point(cursor.since(start))),
        };
        added.map_err(|error| source.placed(start, &error))
    })?;
    list.body = cursor.since(array);
    content.check_end(list.body).map(|()| list)
}

fn object<'a>(
    cursor: &mut Cursor<'a>,
    keys: &mut Vec<&'a str>,
    values: &mut Vec<&'a str>,
) -> Result<()> {
    const MOST_MEMBERS: usize = 64;
    keys.clear();
    cursor.members(|cursor, key| {
        let value = cursor.skip()?;
        if keys.len() < MOST_MEMBERS {
            keys.push(key);
            values.push(value);
        }
        Ok(())
    })
}

/// An object's members have no order, so `row` and `col` need no third beside them.
fn columns_of(keys: &[&str]) -> Option<Columns> {
    let columns = Columns::named(&[keys, &[""]].concat())?;
    Some(Columns { count: keys.len(), ..columns })
}
