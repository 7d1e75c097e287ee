//! Finding a list of points, be they corners or cells.

mod arrays;
mod cells;
mod columns;
pub mod dies;
mod lines;
mod points;
mod style;

pub use cells::{first_repeat, is_connected, shape_of_cells};
pub use points::{List, Spelling};

use super::filled::Filled;
use super::text::content::Content;
use super::text::source::Source;
use super::text::{Text, boards, brackets, prose};
use crate::{ErrorKind, Rect, Result};
use columns::Columns;
use style::Style;

/// What a list of cells may be called, just before it starts.
const NAMES_OF_CELLS: [&str; 3] = ["cells", "dies", "Life 1.06"];

/// Words that hint at cells, unless one of the others is beside them.
const OF_CELLS: [&str; 7] = ["cells", "dies", "polyomino", "tetromino", "pentomino", "row", "col"];
const OF_CORNERS: [&str; 5] = ["corners", "vertices", "outline", "boundary", "polygon"];

/// Gives none for other text, and for a matrix of two columns, which looks the same.
pub fn find<'a>(
    content: Content<'a>,
    filled: Option<&Filled>,
    is_format_named: bool,
) -> Option<Result<List<'a>>> {
    let (spelling, mut attempt) = parse(content, filled, is_format_named)?;
    match &mut attempt {
        Ok(list) if list.points.is_empty() && is_format_named => return None,
        Ok(list) if !list.points.is_empty() => look_around(list, content.array),
        _ => {}
    }
    let text = content.array.unwrap_or(content.text);
    let is_matrix = match (&attempt, spelling) {
        _ if is_format_named => false,
        (_, Spelling::Table | Spelling::Objects) => false,
        (Ok(list), _) => is_matrix(list, text, filled),
        (Err(error), _) => {
            let is_asked_for = filled.is_some() && spelling == Spelling::Bare;
            // Two long rows on one line look like one point past the limit.
            let is_one_pair =
                text.split_ascii_whitespace().nth(2).is_none() && !text.has_any(&[',']);
            (error.kind() == ErrorKind::Input || is_one_pair)
                && (is_asked_for || looks_binary(text))
        }
    };
    (!is_matrix).then_some(attempt)
}

fn parse<'a>(
    content: Content<'a>,
    filled: Option<&Filled>,
    is_format_named: bool,
) -> Option<(Spelling, Result<List<'a>>)> {
    // What leads up to an array on its line may have numbers, as `Out[3]=` and `a[4][2] =` do.
    let is_led = |array: &&str| {
        let before = content.source.before(array).trim_end_matches(' ');
        before.ends_with([':', '=']) && before.lines().all(|l| Columns::of_header(l).is_none())
    };
    let (source, text) = (content.source, content.array.filter(is_led).unwrap_or(content.text));
    let style = Style::detect(text);
    if style.is_none()
        && is_format_named
        && let Some(row) = style::first_of_two_rows(text)
    {
        let doubt = "these two rows may hold every x and every y; write each point as x, y";
        return Some((Spelling::Table, Err(source.fault(row, doubt))));
    }
    if let Some(array) = content.array {
        let read =
            |spelling, columns| Some((spelling, arrays::read(content, array, spelling, columns)));
        if arrays::has_objects(content.source, array) {
            return read(Spelling::Objects, None);
        } else if content.document().is_some() {
            return None;
        } else if arrays::has_pairs(array) {
            return read(Spelling::Bare, None);
        } else if brackets::depth(array).0 == 2
            && let Some(columns) = dies::columns(&mut style::groups(array.head()), is_format_named)
        {
            return read(Spelling::Table, Some(columns));
        }
    }
    // With labels on two sides, two columns are a grid if that needs no `filled`, or has it.
    if style.is_none_or(|style| style.columns.is_none())
        && let Some(Ok(list)) = Style::indexed(text).map(|style| lines::read(source, text, style))
        && (is_format_named || (filled.is_none() && cells::numbers_of(&list.points).len() > 2))
    {
        return Some((Spelling::Bare, Ok(list)));
    }
    let table = || dies::columns(&mut style::records(text.head()), is_format_named);
    let style = style.or_else(|| table().map(Style::of_table));
    let style = style.or(is_format_named.then_some(Style::PLAIN))?;
    Some((style.spelling, lines::read(source, text, style)))
}

/// Takes in what stands before the first point, and drops codes that are only labels.
fn look_around(list: &mut List, array: Option<&str>) {
    let before = list.source.before(list.place(0));
    if list.spelling == Spelling::Bare && before.trim_ascii_end().ends_with('(') {
        list.spelling = Spelling::Tuples;
    }
    let has_bins = list.is_called_cells || list.spelling == Spelling::Table;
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

    let first = &list.codes[..list.codes.len().min(64)];
    let is_new = |i: usize| !first[..i].contains(&first[i]);
    if !has_bins && first.len() > 2 && (0..first.len()).all(is_new) {
        list.codes = Vec::new();
    }
}

/// An outline wins, and then cells that say so or cannot be chance. `docs/formats.md` has the rule.
fn is_matrix(list: &List, text: &str, filled: Option<&Filled>) -> bool {
    let (points, is_marked) = (list.points.as_slice(), list.spelling != Spelling::Bare);
    let is_asked_for = list.spelling != Spelling::Headed && filled.is_some_and(Filled::has_digit);
    let is_binary = looks_binary(text);
    if !(is_binary || is_asked_for) || (list.is_called_cells && is_marked) {
        return false;
    }
    let is_outline = match list.outline().map(|shape| shape.bounds()) {
        // With only zeros and ones, it must be no more than the unit square's outline.
        Ok(Some(bounds)) if bounds == Rect::new(0, 0, 1, 1) => {
            !is_asked_for && list.corners().len() <= 5
        }
        Ok(bounds) => bounds.is_some(),
        Err(error) => error.kind() == ErrorKind::Limit,
    };
    if is_outline || first_repeat(points).is_some() {
        return !is_outline;
    }
    let numbers = cells::numbers_of(points);
    if is_marked || list.is_called_cells {
        false
    } else if points.len() > 1 && is_connected(points) {
        numbers == [0, 1] || (is_asked_for && numbers.len() == 2)
    } else {
        is_binary || numbers.len() <= 3 || 2 * cells::count_touching(points) < points.len()
    }
}

/// Whether all numbers but a judge's sizes are written with 0 and 1, or with one other digit.
fn looks_binary(text: &str) -> bool {
    let has_few_digits = |text: &str| {
        let mut seen = 0_u16;
        let lines =
            text.parts(&['\n']).filter(|line| line.has_any(&['[']) || !prose::is_wordy(line));
        lines.flat_map(str::bytes).filter(u8::is_ascii_digit).all(|digit| {
            seen |= 1 << (digit - b'0');
            seen == 0b11 || seen.is_power_of_two()
        })
    };
    let boards = boards::find(text);
    let is_binary =
        |board: &&str| board.split_once('\n').is_some_and(|(_, rows)| rows.has_only("01 ,;\t\n"));
    let ends_text = |last: &&str| has_few_digits(Source(text).after(last));
    has_few_digits(text) || (boards.iter().all(is_binary) && boards.last().is_some_and(ends_text))
}
