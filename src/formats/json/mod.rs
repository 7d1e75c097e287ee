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
use parse::{Member, Outcome};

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
    if let Ok(outcome) = read_value(input, start, None) {
        return outcome;
    }
    let json = respell::as_json(input.source, start)?;
    let (source, start) = (Source(&json), &json[input.source.offset(start)..]);
    let outcome = read_value(Input { source, ..input }, start, None);
    outcome.map_err(|error| parse::fault(source, start, &error))?
}

fn is_document(text: &str) -> bool {
    let (arrays, inside) = code::depth(text);
    arrays >= 3 || code::starts_object(inside)
}

fn wants_table(input: Input) -> bool {
    input.said.format.is_some_and(|format| plain::NAMES.contains(&format))
}

/// Reads the value with which the text starts. It has a `key` if it lies in a wrapper.
fn read_value<'a>(input: Input<'a>, text: &'a str, key: Option<&'a str>) -> Outcome<Found> {
    let source = input.source;
    let (depth, inside) = code::depth(text);
    let check_end = |body| if key.is_none() { brackets::check_end(source, body) } else { Ok(()) };
    let wants_rings = input.said.format.is_some() && !wants_table(input);
    let name =
        || key.unwrap_or_else(|| source.span(source.line_at(source.offset(text)), &text[..0]));
    let mut store = String::new();

    if depth == 0 && wants_table(input) {
        let (object, members) = parse::object(text)?;
        Ok(check_end(object).and_then(|()| read_wrapper(input, object, &members)))
    } else if depth == 1 && code::starts_object(inside) && !wants_rings && !is_feature(inside) {
        let outcome = records(source, text, &mut store)?;
        Ok(outcome.and_then(|(array, table)| {
            check_end(array)?;
            plain::interpret(input, &Table { name: name(), ..table })
        }))
    } else if !is_document(text) && !wants_rings {
        // What follows the array is the rest of its wrapper.
        let table = brackets::cut(Source(source.span(source.0, text)), text, &mut store);
        Ok(table
            .and_then(|table| plain::interpret(input, &Table { name: name(), source, ..table })))
    } else if wants_table(input) {
        Ok(Err(source.fault(text, "the JSON holds rings, and no grid or list of points")))
    } else {
        read_geometry(input, text, &check_end)
    }
}

fn is_feature(object: &str) -> bool {
    SHAPE_KEYS.iter().any(|key| parse::has_key(object, key))
}

/// Rings or GeoJSON, which may also have a feature on each line.
fn read_geometry<'a>(
    input: Input<'a>,
    text: &'a str,
    check_end: &dyn Fn(&'a str) -> Result<()>,
) -> Outcome<Found> {
    let source = input.source;
    let mut geometry = Geometry::new(source);
    let mut read = geometry.add(text)?;
    while let Ok(body) = read
        && let rest = source.after(body).trim_ascii_start()
        && rest.starts_with('{')
        && geometry.is_geojson()
    {
        let next =
            geometry.add(rest).unwrap_or_else(|error| Err(parse::fault(source, rest, &error)));
        read = next.map(|next| source.span(text, next));
    }
    Ok(read.and_then(|body| {
        check_end(body)?;
        match geometry.take_wrapper() {
            Some(members) if !geometry.is_geojson() => read_wrapper(input, body, &members),
            Some(_) => Err(source.fault(body, "an object among the features has no “geometry”")),
            None => geometry.into_reading(body).map(Found::from),
        }
    }))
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
        let outcome = read_value(input, member.value, Some(member.key));
        return outcome.map_err(|error| parse::fault(input.source, member.value, &error))?;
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

/// An array of objects, and the table of their values under the keys of the first.
fn records<'a>(
    source: Source<'a>,
    text: &'a str,
    store: &'a mut String,
) -> Outcome<(&'a str, Table<'a>)> {
    let (mut rows, mut keys) = (Builder::new(store), None);
    let outcome = parse::each_object(text, &mut |members| {
        let at = source.offset(members.first().map_or(text, |member| member.key)) as u32;
        if keys.is_none() {
            members.iter().for_each(|member| rows.push(member.key));
            rows.end_row(at, Kind::Wordy)?;
        }
        let keys: &Vec<_> =
            keys.get_or_insert_with(|| members.iter().map(|member| member.key).collect());
        if members.len() * 2 < keys.len() {
            return Err(
                source.fault(&source.0[at as usize..], "this object lacks most keys of the first")
            );
        }
        for (place, &key) in keys.iter().enumerate() {
            let is_under = |member: &&Member| member.key == key;
            let member =
                members.get(place).filter(is_under).or_else(|| members.iter().find(is_under));
            rows.push(member.map_or("null", |member| parse::unquoted(member.value)));
        }
        rows.end_row(at, Kind::Plain)
    })?;
    Ok(outcome.map(|array| (array, Table::new(source, rows.finish(), Style::Objects))))
}
