//! Text with no signature. Here it is decided which readings fit: a grid, a list, or both.
//!
//! | The table has | It is |
//! | --- | --- |
//! | a character for each cell | a grid |
//! | headings that name x and y | a list |
//! | one row of numbers | corners if their pairs make an outline, and else a grid |
//! | two columns | points, unless they hold only 0 and 1, or codes that `filled` names |
//! | more columns | a grid, but a question if two of them may be x and y |

use super::grid::{self, Body};
use super::input::Input;
use super::list::{List, TRANSPOSED};
use super::question::{Doubt, Found, MOST_CHOICES, Proposal};
use super::symbols::{Census, is_empty};
use super::table::{self, Builder, Kind, Row, Style, Table, brackets, line_ends, lines};
use super::text::{Text, number, prose};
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
    if table.style == Style::Drawing {
        let no_list = || Err(Error::input("the input is no list of points x, y"));
        return if said.is_list() { no_list() } else { read_grid(input, table) };
    }
    table::check_whole(table)?;
    if said.is_grid() {
        return read_grid(input, table);
    }
    let mut store = String::new();
    if let Some(pairs) = as_pairs(table, &mut store)? {
        return read_one_row(input, table, &List::find(input, &pairs)?);
    }
    let list = List::find(input, table)?;
    match list.only_pair() {
        _ if said.is_list() || list.is_headed() => list.read(),
        Some(pair) => read_two_columns(input, table, &list, pair),
        None => read_more_columns(input, table, &list),
    }
}

fn read_grid(input: Input, table: &Table) -> Result<Found> {
    grid::read(input, table, Body::find(input, table)?)
}

fn read_one_row(input: Input, table: &Table, pairs: &List) -> Result<Found> {
    if input.said.is_list() {
        return pairs.read();
    }
    match pairs.points((0, 1)) {
        Ok(points) if !points.is_outline() => read_grid(input, table),
        Ok(points) if points.are_binary() || has_named_symbol(input, table) => {
            let mut proposals = pairs.proposals_for(&points);
            proposals.push(Proposal::format("grid", "grid"));
            Ok(Doubt::between("the numbers may be points, or one row of a grid", proposals))
        }
        Ok(points) => pairs.read_points(&points),
        Err(error) if error.kind() == ErrorKind::Limit => Err(error),
        Err(_) => read_grid(input, table),
    }
}

fn read_two_columns(
    input: Input,
    table: &Table,
    list: &List,
    pair: (usize, usize),
) -> Result<Found> {
    let grids = || Body::find(input, table).map_or(Vec::new(), |body| body.proposals());
    let has_codes = has_named_symbol(input, table);
    let points = match list.points(pair) {
        Ok(points) if points.all.is_empty() => return read_grid(input, table),
        Ok(points) => points,
        Err(error) if error.kind() == ErrorKind::Limit => return Err(error),
        Err(_) if has_codes || has_only_marks(list, pair.0) => return read_grid(input, table),
        Err(error) => return Ok(Doubt::refusing(error, grids())),
    };
    let are_several = points.all.len() > 1;
    let is_binary = points.are_binary() || (are_several && points.all.iter().all_equal());
    let may_be_grid = is_binary || has_codes || table.is_sized;
    let is_written_as_points = table.style == Style::Points || list.is_called_cells();
    let are_points = !may_be_grid
        || (is_written_as_points && points.are_distinct())
        || ((is_written_as_points || list.is_called_corners()) && points.is_outline());
    if are_points {
        return list.read_points(&points);
    }
    let is_grid = table.is_sized || is_called_grid(table) || (is_binary && has_codes);
    let may_be_cells = !is_binary && are_several && points.are_distinct();
    if is_grid || !(points.is_outline() || may_be_cells) {
        return read_grid(input, table);
    }
    let proposals = list.proposals_for(&points).into_iter().chain(grids()).collect();
    Ok(Doubt::between("the two columns may be points, or the rows of a grid", proposals))
}

fn read_more_columns(input: Input, table: &Table, list: &List) -> Result<Found> {
    let body = Body::find(input, table);
    let is_grid = is_called_grid(table) || body.as_ref().is_ok_and(|body| body.is_pivot);
    if !is_grid && list.is_transposed() {
        return Ok(Doubt::refusing(Error::input(TRANSPOSED), body?.proposals()));
    }
    let pairs = if is_grid { Vec::new() } else { list.possible_pairs() };
    if pairs.is_empty() {
        return grid::read(input, table, body?);
    }
    let mut proposals = list.proposals(&pairs);
    let has_words = table.style == Style::Objects
        || list.records().last().is_some_and(|row| row.kind == Kind::Wordy);
    match body {
        Ok(body) => {
            let grids = body.proposals();
            proposals.truncate(MOST_CHOICES - grids.len());
            proposals.extend(grids);
        }
        // What is wrong with a grid of numbers is the likelier cause.
        Err(fault) if !has_words => return Ok(Doubt::refusing(fault, proposals)),
        Err(_) => {}
    }
    Ok(Doubt::asking("two columns may be x and y, but no headings say so", proposals))
}

fn is_called_grid(table: &Table) -> bool {
    prose::mentions(table.name, &GRID_NAMES)
}

/// Whether `filled` names one of the fields, so that they may be the codes of a grid.
fn has_named_symbol(input: Input, table: &Table) -> bool {
    let (filled, mut census) = (&input.said.filled, Census::new());
    let mut fields = table.rows.iter().filter(|row| row.may_be_data()).flat_map(Row::fields);
    filled.is_given()
        && fields.all(|field| census.add(field, 1).is_ok())
        && census.has_any(filled, false)
}

/// Whether the columns from this one on hold only what a matrix does: 1, `true`, `x`, and nothing.
fn has_only_marks(list: &List, first: usize) -> bool {
    let fields = list.records().flat_map(|row| row.fields().skip(first));
    let mut marks = fields.filter(|field| !is_empty(field) && number::whole(field) != Some(1));
    marks.clone().all_equal() && !marks.any(|mark| mark.has_digit())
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
