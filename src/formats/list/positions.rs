//! Which columns may hold x and y, where no heading says. Unless the text is said to be a
//! list, they are only offered.

use super::List;
use super::headings::Pair;
use super::points::{is_closed_path, is_piece};
use crate::formats::filled::BLANK;
use crate::formats::symbols::is_empty;
use crate::formats::table::{Row, Style};
use crate::formats::text::{Text, number, prose};
use crate::{Point, Shape};
use itertools::Itertools;
use std::collections::HashSet;

/// x and y are neighbours among so many first columns.
const LEADING_COLUMNS: usize = 8;
/// A table of up to so many columns, beside an index, looks like a list.
const NARROW: usize = 4;
/// The codes of a grid hardly make so many different pairs in a row,
const MANY_PAIRS: usize = 24;
/// nor a piece of so many cells.
const MANY_CELLS: usize = 10;
/// In the first two columns, or in what looks like a list, a piece of so many cells will do.
const FEW_CELLS: usize = 4;

/// How the numbers of two columns are like positions.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
enum Fit {
    /// They make an outline or one piece.
    JoinsUp,
    /// No pair of them repeats.
    Differs,
    /// They start as one board, and then a pair comes again.
    Repeats,
}

impl<'a> List<'a> {
    /// The pairs of columns whose numbers could be positions, the likeliest first.
    pub fn possible_pairs(&self) -> Vec<Pair> {
        let fits = self.fits();
        let has_whole = fits.first().is_some_and(|(fit, _)| *fit != Fit::Repeats);
        let kept = fits.into_iter().filter(|(fit, _)| !has_whole || *fit != Fit::Repeats);
        kept.map(|(_, pair)| pair).collect()
    }

    /// Those of them that fit best, for text that is said to be a list. Else its first two columns.
    pub(super) fn likeliest_pairs(&self) -> Vec<Pair> {
        let best = self.fits().into_iter().min_set_by_key(|&(fit, _)| fit);
        if best.is_empty() {
            vec![(0, 1)]
        } else {
            best.into_iter().map(|(_, pair)| pair).collect()
        }
    }

    fn fits(&self) -> Vec<(Fit, Pair)> {
        let Self { header, table, .. } = self;
        let are_words =
            header.names.iter().skip(1).any(|name| name.has_letter() && !name.has_digit());
        let has_headings = table.style == Style::Objects || are_words;
        let is_bit = |field: &str| field == BLANK || matches!(number::whole(field), Some(0 | 1));
        if !has_headings && self.full_records().flat_map(Row::fields).all(is_bit) {
            return Vec::new();
        }
        let first_column = self.full_records().map(|row| number::whole(row.field(0)));
        let has_index = header.names.first() == Some(&BLANK) || is_index(first_column);
        let is_narrow = header.width <= NARROW + usize::from(has_index && header.names.is_empty());
        let has_column_apart = || self.has_column_apart(usize::from(has_index));
        let looks_like_list = match self.full_records().take(FEW_CELLS).count() {
            _ if has_headings => true,
            FEW_CELLS => is_narrow || has_column_apart(),
            // So few pairs differ by chance.
            rows => is_narrow && (has_column_apart() || rows >= header.width),
        };

        let first = usize::from(header.names.first() == Some(&BLANK));
        let columns = first..header.width.min(LEADING_COLUMNS).saturating_sub(1);
        let fits = columns.filter_map(|x| Some((self.fit(x, looks_like_list)?, (x, x + 1))));
        let fits = fits.collect_vec();
        let with = |wanted: Fit| fits.iter().copied().filter(move |&(fit, _)| fit == wanted);
        [Fit::JoinsUp, Fit::Differs, Fit::Repeats].into_iter().flat_map(with).collect()
    }

    fn fit(&self, x: usize, looks_like_list: bool) -> Option<Fit> {
        let (points, are_all) = until_repeat(self.full_records(), x)?;
        let count = points.len();
        if !are_all {
            let is_board =
                count >= MANY_PAIRS || (looks_like_list && count > FEW_CELLS && is_piece(&points));
            return is_board.then_some(Fit::Repeats);
        }
        let may_be_list = looks_like_list || count >= MANY_PAIRS;
        let fewest = if x == 0 { FEW_CELLS } else { MANY_CELLS };
        if (may_be_list || count >= fewest) && (is_piece(&points) || is_outline(&points)) {
            return Some(Fit::JoinsUp);
        }
        // An index differs in every line, whatever stands beside it.
        let counts =
            |axis: fn(&Point) -> i64| is_index(points.iter().map(|point| Some(axis(point))));
        let has_index = (x == 0 && counts(|it| it.x))
            || (count >= MANY_PAIRS && (counts(|it| it.x) || counts(|it| it.y)));
        (may_be_list && !has_index).then_some(Fit::Differs)
    }

    /// Whether the table is two rows whose columns are points, as `numpy.where` gives them.
    pub fn is_transposed(&self) -> bool {
        let Some((xs, ys)) = self.records().collect_tuple() else { return false };
        let point = |(x, y)| Some(Point::new(number::whole(x)?, number::whole(y)?));
        let points: Option<Vec<_>> = xs.fields().zip(ys.fields()).map(point).collect();
        let Some(points) = points.filter(|points| points.len() > 3) else { return false };
        let is_binary = points.iter().all(|point| matches!((point.x, point.y), (0 | 1, 0 | 1)));
        let may_be_codes = is_binary || self.input.said.filled.is_given() || self.is_headed();
        let joins_up = is_piece(&points) || (is_outline(&points) && points.iter().all_unique());
        prose::mentions(self.table.name, &["x", "xs"]) || (joins_up && !may_be_codes)
    }

    fn full_records(&self) -> impl Iterator<Item = &'a Row<'a>> + Clone + use<'a> {
        let width = self.header.width;
        self.records().filter(move |row| row.width() == width)
    }

    /// Whether a column of a short table shares no value with the others, as words, measurements
    /// and serial numbers do. The columns of a grid share their codes.
    fn has_column_apart(&self, first: usize) -> bool {
        let rows = self.full_records().take(MANY_PAIRS).collect_vec();
        let values = |column: usize| rows.iter().map(move |row| row.field(column));
        let is_apart = |column: usize| {
            let own: HashSet<_> = values(column).collect();
            let is_shared = |(other, field)| other != column && own.contains(field);
            let is_bare = own.iter().all(|field| is_empty(field));
            !is_bare && !rows.iter().any(|row| row.fields().enumerate().skip(first).any(is_shared))
        };
        rows.len() < MANY_PAIRS && (first..self.header.width.min(LEADING_COLUMNS)).any(is_apart)
    }
}

fn is_outline(points: &[Point]) -> bool {
    is_closed_path(points) && Shape::from_rings([points]).is_ok_and(|shape| !shape.is_empty())
}

/// Whether three or more numbers go up or down in equal steps.
fn is_index(numbers: impl Iterator<Item = Option<i64>> + Clone) -> bool {
    let mut steps = numbers.clone().tuple_windows().map(|(a, b)| Some(b? - a?));
    numbers.clone().nth(2).is_some()
        && matches!(steps.all_equal_value(), Ok(Some(step)) if step != 0)
}

/// The points in a column and the next, up to the first that repeats, and whether those are all.
/// Gives none unless nearly all rows have whole numbers there.
fn until_repeat<'a>(
    rows: impl Iterator<Item = &'a Row<'a>>,
    x: usize,
) -> Option<(Vec<Point>, bool)> {
    let (mut points, mut seen, mut others) = (Vec::new(), HashSet::new(), 0);
    let (mut rows, mut are_all) = (rows.peekable(), true);
    while let Some(row) = rows.next() {
        let (x, y) = row.fields().skip(x).next_tuple()?;
        let (Some(x), Some(y)) = (number::position(x), number::position(y)) else {
            others += 1;
            continue;
        };
        let point = Point::new(x, y);
        if !seen.insert(point) {
            // An outline may end where it started.
            are_all = points[0] == point && rows.peek().is_none() && is_outline(&points);
            break;
        }
        points.push(point);
    }
    (points.len() > 1 && points.len() > 8 * others).then_some((points, are_all))
}
