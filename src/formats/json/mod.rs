//! JSON: rings, GeoJSON, a list of objects, or an object that holds a grid or a list under a key.

mod geometry;
mod parse;
mod respell;

use super::input::Input;
use super::plain;
use super::question::{Doubt, Found, Proposal};
use super::table::{Builder, Kind, Style, Table, brackets};
use super::text::prose::is_among;
use super::text::{Source, code};
use crate::Result;
use geometry::{Geometry, SHAPE_KEYS};
use parse::{Document, Member};

pub const NAMES: [&str; 5] = ["grid", "corners", "cells", "rings", "geojson"];

/// The keys that say what their array is, and the `format` that then takes it.
const KEYS: [(&str, &[&str]); 3] = [
    ("cells", &["cells", "dies"]),
    ("grid", &["grid", "matrix", "mask"]),
    ("corners", &["corners", "vertices", "points", "nodes", "coordinates"]),
];

/// Objects, and arrays of rings. Other arrays are rows or points, and need not be JSON.
pub fn recognises(input: Input) -> bool {
    input.opening.is_some_and(is_document)
}

pub fn read(input: Input) -> Result<Found> {
    let start = input.opening.unwrap_or(input.source.0.trim_ascii_start());
    if let Ok(document) = parse::document(start) {
        return read_document(input, document);
    }
    let json = respell::as_json(input.source, start)?;
    let source = Source(&json);
    let start = &json[input.source.offset(start)..];
    let document = parse::document(start).map_err(|error| parse::fault(source, start, &error))?;
    read_document(Input { source, opening: Some(start), ..input }, document)
}

fn is_document(text: &str) -> bool {
    let (arrays, inside) = code::depth(text);
    arrays >= 3 || code::starts_object(inside)
}

fn wants_table(input: Input) -> bool {
    input.said.format.is_some_and(|format| plain::NAMES.contains(&format))
}

fn read_document(input: Input, document: Document) -> Result<Found> {
    let Document { text, members } = document;
    let has_shape = members.iter().any(|member| is_among(member.key, &SHAPE_KEYS));
    if text.starts_with('{') && has_shape && !wants_table(input) {
        return read_objects(input, text, &members);
    }
    brackets::check_end(input.source, text)?;
    if text.starts_with('{') {
        read_wrapper(input, text, &members)
    } else {
        read_array(input, text, "")
    }
}

/// Rings JSON or GeoJSON, which may also have a feature on each line.
fn read_objects<'a>(input: Input<'a>, first: &'a str, members: &[Member<'a>]) -> Result<Found> {
    let source = input.source;
    let mut geometry = Geometry::new(source);
    geometry.add_object(first, members, 1)?;
    let mut body = first;
    while geometry.is_geojson() && source.after(body).trim_ascii_start().starts_with('{') {
        let rest = source.after(body).trim_ascii_start();
        let next = parse::document(rest).map_err(|error| parse::fault(source, rest, &error))?;
        geometry.add_object(next.text, &next.members, 1)?;
        body = source.span(first, next.text);
    }
    brackets::check_end(source, body)?;
    geometry.into_reading(body).map(Found::from)
}

/// An object with the shape under a key of its own.
fn read_wrapper<'a>(input: Input<'a>, object: &'a str, members: &[Member<'a>]) -> Result<Found> {
    // An empty array is no shape, and neither is a size such as [3, 4].
    let may_be_shape = |member: &&Member| {
        let inside = member.value.strip_prefix('[').map(str::trim_ascii_start);
        inside.is_some_and(|inside| inside.starts_with(['[', '{', '"']))
    };
    let mut arrays: Vec<_> = members.iter().filter(may_be_shape).collect();
    if arrays.is_empty() {
        arrays = members.iter().filter(|member| member.value.starts_with('[')).collect();
    }
    geometry::check_no_holes(input.source, members)?;
    let under = |keys: &[&str]| {
        keys.iter().find_map(|key| arrays.iter().find(|it| is_among(it.key, &[key])))
    };
    let named = KEYS.iter().find(|(format, _)| input.said.format == Some(format));
    let chosen = match (arrays.as_slice(), named) {
        ([only], _) => Some(only),
        (_, Some((_, keys))) => {
            under(keys).or_else(|| KEYS.iter().find_map(|(_, keys)| under(keys)))
        }
        _ => None,
    };
    if let Some(member) = chosen {
        return read_array(input, member.value, member.key);
    }
    let proposal = |(format, keys): &(&str, &[&str])| {
        under(keys)
            .map(|member| Proposal::format(&format!("the {format} under “{}”", member.key), format))
    };
    let proposals: Vec<_> = KEYS.iter().filter_map(proposal).collect();
    if proposals.is_empty() || input.said.format.is_some() {
        let message = "the JSON has no “rings”, and is not GeoJSON; put the shape under “rings”, “cells”, “corners” or “grid”";
        return Err(input.source.fault(object, message));
    }
    Ok(Doubt::asking("the JSON has several arrays", proposals))
}

fn read_array<'a>(input: Input<'a>, array: &'a str, key: &'a str) -> Result<Found> {
    let source = input.source;
    let (depth, inside) = code::depth(array);
    let first_object = parse::document(inside).ok().filter(|_| code::starts_object(inside));
    let is_feature =
        |object: &Document| object.members.iter().any(|it| is_among(it.key, &SHAPE_KEYS));
    let wants_rings = input.said.format.is_some() && !wants_table(input);
    let mut store = String::new();
    let table = match first_object {
        Some(object) if depth == 1 && !is_feature(&object) && !wants_rings => {
            records(source, array, &object.members, &mut store)?
        }
        None if depth < 3 && !wants_rings => {
            // What follows the array is the rest of its object.
            let source = Source(source.span(source.0, array));
            brackets::cut(source, array, &mut store)?
        }
        _ if wants_table(input) => {
            return Err(source.fault(array, "the JSON holds rings, and no grid or list of points"));
        }
        object => {
            let mut geometry = Geometry::new(source);
            match object.filter(is_feature) {
                Some(_) => geometry.add_objects(array, 1)?,
                None => geometry.add_coordinates(array)?,
            }
            return geometry.into_reading(array).map(Found::from);
        }
    };
    plain::interpret(input, &Table { name: key, source, ..table })
}

/// An array of objects, as a table under the keys of the first.
fn records<'a>(
    source: Source<'a>,
    array: &'a str,
    first: &[Member],
    store: &'a mut String,
) -> Result<Table<'a>> {
    let mut rows = Builder::new(store);
    first.iter().for_each(|member| rows.push(member.key));
    rows.end_row(source.offset(array) as u32, Kind::Wordy)?;
    parse::each_item(source, array, |parse::Members(members)| {
        for (place, heading) in first.iter().enumerate() {
            let is_under = |member: &&Member| member.key == heading.key;
            let member =
                members.get(place).filter(is_under).or_else(|| members.iter().find(is_under));
            rows.push(member.map_or("null", |member| parse::unquoted(member.value)));
        }
        rows.end_row(source.offset(members.first().map_or(array, |it| it.key)) as u32, Kind::Plain)
    })?;
    Ok(Table::new(source, rows.finish(), Style::Objects))
}
