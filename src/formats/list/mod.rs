//! Finding a list of points, be they corners or cells.

mod arrays;
pub mod cells;
mod columns;
mod lines;
mod points;
mod positions;
mod style;
pub mod table;

pub use arrays::has_objects;
pub use points::{List, Spelling};

use super::Input;
use super::text::{SAMPLE, Text, brackets, prose};
use crate::Result;
use columns::Columns;
use itertools::Itertools;
use style::Style;

/// What a list of cells may be called, just before it starts.
const NAMES_OF_CELLS: [&str; 3] = ["cells", "dies", "Life 1.06"];

/// Words that hint at cells, unless one of the others is beside them.
const OF_CELLS: [&str; 7] = ["cells", "dies", "polyomino", "tetromino", "pentomino", "row", "col"];
const OF_CORNERS: [&str; 5] = ["corners", "vertices", "outline", "boundary", "polygon"];

/// How the points are written and what they are, if the text looks like points.
pub fn find(input: Input) -> Option<(Spelling, Result<List>)> {
    let (spelling, mut attempt) = parse(input)?;
    match &mut attempt {
        Ok(list) if list.points.is_empty() && input.format.is_some() => return None,
        Ok(list) if !list.points.is_empty() => look_around(list, input.array),
        _ => {}
    }
    Some((spelling, attempt))
}

fn parse(input: Input) -> Option<(Spelling, Result<List>)> {
    let (source, is_named) = (input.source, input.format.is_some());
    // What leads up to an array on its line may have numbers, as `Out[3]=` and `a[4][2] =` do.
    let is_led = |array: &&str| {
        let before = source.before(array).trim_end_matches(' ');
        before.ends_with([':', '=']) && before.lines().all(|l| Columns::of_header(l).is_none())
    };
    let text = input.array.filter(is_led).unwrap_or(input.text);
    let style = Style::detect(text);
    if let Some(row) = style::first_of_two_rows(text).filter(|_| is_named && style.is_none()) {
        let doubt = "these two rows may hold every x and every y; write each point as x, y";
        return Some((Spelling::Table, Err(source.fault(row, doubt))));
    }
    if let Some(array) = input.array {
        let read = |spelling, table| arrays::read(input, spelling, table);
        if has_objects(input) {
            return Some((Spelling::Objects, read(Spelling::Objects, None)));
        } else if input.document().is_some() {
            return None;
        } else if arrays::has_pairs(array) {
            return Some((Spelling::Bare, read(Spelling::Bare, None)));
        } else if brackets::depth(array).0 == 2
            && let Some(table) = table::of_numbers(style::groups(array.head()), input).transpose()
        {
            return Some((Spelling::Table, table.and_then(|it| read(Spelling::Table, Some(it)))));
        }
    }
    let style = table::style(text, input, style).transpose();
    let style = style.or(is_named.then(|| Ok(Style::default())))?;
    let spelling = style.as_ref().map_or(Spelling::Table, |style| style.spelling);
    Some((spelling, style.and_then(|style| lines::read(source, text, style))))
}

/// Takes in what stands before the first point, and drops codes that are only labels.
fn look_around(list: &mut List, array: Option<&str>) {
    let before = list.source.before(list.place(0));
    if list.spelling == Spelling::Bare && before.trim_ascii_end().ends_with('(') {
        list.spelling = Spelling::Tuples;
    }
    let has_bins = list.is_called_cells;
    let speaks_of =
        |text, words| prose::mentions(text, words) && !prose::mentions(text, &OF_CORNERS);
    let is_sign = |c: char| !c.is_alphanumeric();
    for text in [list.source.before(list.body), before] {
        let line = text.trim_end_matches(is_sign).rsplit('\n').next().unwrap_or_default();
        let name = line.rsplit([',', '{']).next().unwrap_or_default().trim_matches(is_sign);
        let header = columns::squeezed(line);
        list.is_called_cells |= prose::is_among(name, &NAMES_OF_CELLS)
            || ["diex", "cellx"].iter().any(|axis| header.contains(axis));
        list.mentions_cells |= speaks_of(name, &OF_CELLS);
    }
    let variable = array.and_then(|array| list.source.before(array).rsplit(['\n', ',']).next());
    list.is_called_cells |= variable.is_some_and(|name| speaks_of(name, &NAMES_OF_CELLS));

    if !has_bins && list.codes.len() > 2 && list.codes.iter().copied().take(SAMPLE).all_unique() {
        list.codes = Vec::new();
    }
}
