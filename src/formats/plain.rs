//! Text with no signature. Here it is decided which readings fit: a grid, a list, or both.

use super::grid::{self, Body};
use super::input::Input;
use super::list::{self, List};
use super::question::{Doubt, Found, Proposal};
use super::table::{self, Builder, Kind, Row, Style, Table, brackets, line_ends, lines};
use super::text::{number, prose};
use crate::{Error, ErrorKind, Result};
use itertools::Itertools;

pub const NAMES: [&str; 3] = ["grid", "corners", "cells"];

/// What a grid is called in a program or in JSON.
const GRID_NAMES: [&str; 3] = ["grid", "matrix", "mask"];

pub fn read(input: Input) -> Result<Found> {
    let mut store = String::new();
    if let Some(text) = input.opening {
        return interpret(input, &brackets::cut(input.source, text, &mut store)?);
    }
    let mut lines = lines::split(input.source)?;
    if let Some(doubt) = line_ends::restore(input, &mut lines)? {
        return Ok(doubt);
    }
    interpret(input, &table::cut(input, lines, &mut store)?)
}

pub fn interpret(input: Input, table: &Table) -> Result<Found> {
    let said = input.said;
    if table.style != Style::Drawing {
        table::check_whole(table)?;
    }
    if said.is_grid() || (table.style == Style::Drawing && !said.is_list()) {
        return grid::read(input, table, Body::find(input, table)?);
    } else if table.style == Style::Drawing {
        return Err(Error::input("the input is no list of points x, y"));
    }
    let mut store = String::new();
    if let Some(pairs) = as_pairs(table, &mut store)? {
        return read_one_row(input, table, &pairs);
    }
    let list = List::find(input, table)?;
    if said.is_list() || list.is_headed() {
        list.read()
    } else if list.has_only_pairs() {
        read_pairs(input, table, &list)
    } else {
        read_columns(input, table, &list)
    }
}

/// Two columns with no headings are points, unless they hold only 0 and 1, or codes that `filled`
/// names.
fn read_pairs(input: Input, table: &Table, list: &List) -> Result<Found> {
    let as_grid = || grid::read(input, table, Body::find(input, table)?);
    let grids = || Body::find(input, table).map_or(Vec::new(), |body| body.proposals());
    let has_codes = list.has_named_symbol();
    let points = match list.points() {
        Ok(points) if points.all.is_empty() => return as_grid(),
        Ok(points) => points,
        Err(error) if error.kind() == ErrorKind::Limit => return Err(error),
        Err(_) if has_codes || list.has_only_marks() => return as_grid(),
        Err(error) => return Ok(Doubt::refusing(error, grids())),
    };
    let is_binary = points.are_binary() || (points.all.len() > 1 && points.all.iter().all_equal());
    let is_written_as_points = table.style == Style::Points || list.is_called_cells();
    let are_points = is_written_as_points && (points.is_outline() || points.are_distinct());
    if are_points
        || (list.is_called_corners() && points.is_outline())
        || !(is_binary || has_codes || table.is_sized)
    {
        return list.read_points(&points);
    }
    let is_called_grid = table.is_sized || prose::mentions(table.name, &GRID_NAMES);
    let may_be_points = || match is_binary {
        true => !has_codes && points.is_outline(),
        false => points.is_outline() || (points.all.len() > 1 && points.are_distinct()),
    };
    if is_called_grid || !may_be_points() {
        return as_grid();
    }
    let proposals = list.proposals_for(&points).into_iter().chain(grids()).collect();
    Ok(Doubt::between("the two columns may be points, or the rows of a grid", proposals))
}

/// More columns with no headings x and y are a grid, unless two of them may be x and y.
fn read_columns(input: Input, table: &Table, list: &List) -> Result<Found> {
    let body = Body::find(input, table);
    if list.is_transposed() {
        let fault =
            Error::input("the two rows may hold every x and every y; write one point to a line");
        return Ok(Doubt::refusing(fault, body?.proposals()));
    }
    let is_pivot = body.as_ref().is_ok_and(|body| body.is_pivot);
    let is_grid = is_pivot || prose::mentions(table.name, &GRID_NAMES);
    let pairs = if is_grid { Vec::new() } else { list.possible_pairs() };
    if pairs.is_empty() {
        return grid::read(input, table, body?);
    }
    let as_grid = body.as_ref().map_or(Vec::new(), Body::proposals);
    let has_only_numbers = table.rows.iter().filter(|row| row.kind == Kind::Wordy).nth(1).is_none();
    match (list.proposals(&pairs), body) {
        // Damaged labels are a likelier cause than missing headings.
        (Ok(proposals), Err(fault)) if has_only_numbers && table.style != Style::Objects => {
            Ok(Doubt::refusing(fault, proposals))
        }
        (Ok(mut proposals), _) => {
            proposals.truncate(list::MOST_PROPOSALS);
            proposals.extend(as_grid);
            Ok(Doubt::asking("two columns may be x and y, but no headings say so", proposals))
        }
        (Err(error), _) => Ok(Doubt::refusing(error, as_grid)),
    }
}

/// One row of numbers is corners if its pairs make an outline.
fn read_one_row(input: Input, table: &Table, pairs: &Table) -> Result<Found> {
    let list = List::find(input, pairs)?;
    if input.said.is_list() {
        return list.read();
    }
    match list.points() {
        Ok(points) if points.is_outline() && (points.are_binary() || list.has_named_symbol()) => {
            let mut proposals = list.proposals_for(&points);
            proposals.push(Proposal::format("grid", "grid"));
            Ok(Doubt::between("the numbers may be points, or one row of a grid", proposals))
        }
        Ok(points) if points.is_outline() => list.read_points(&points),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        _ => grid::read(input, table, Body::find(input, table)?),
    }
}

/// The table with a row for each pair, if it has one row of numbers such as `0 0 3 0 3 1 0 1`.
fn as_pairs<'a>(table: &Table<'a>, store: &'a mut String) -> Result<Option<Table<'a>>> {
    let is_row = |row: &&Row| {
        row.is_written() && row.width() > 1 && (row.kind == Kind::Plain || row.count_numbers() > 1)
    };
    let Ok(row) = table.rows.iter().filter(is_row).exactly_one() else { return Ok(None) };
    let count = row.written().count();
    let has_header =
        table.rows.iter().any(|other| other.kind == Kind::Wordy && other.width() == row.width());
    if count < 4 || count % 2 == 1 || has_header || !row.written().all(number::is_number) {
        return Ok(None);
    }
    let mut pairs = Builder::new(store);
    for field in row.written() {
        pairs.push(field);
        if pairs.fields_in_row() == 2 {
            pairs.end_row(row.at, Kind::Plain)?;
        }
    }
    Ok(Some(Table { name: table.name, ..Table::new(table.source, pairs.finish(), Style::Points) }))
}
