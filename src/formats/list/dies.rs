//! Telling a die list without a header, `x y bin` on each line, from a narrow matrix of codes.
//!
//! Positions do not repeat. Beyond that, four signs speak for a list: the lines are many, they are
//! in order, most positions have a neighbour, and most of their numbers are no codes. Three signs
//! settle it. With two, the text is refused until `format` says.

use super::cells::{count_touching, distinct, first_repeat, numbers_of};
use super::columns::Columns;
use super::style::Style;
use crate::Point;
use crate::formats::text::{all_equal, number};

const SAMPLE: usize = 4096;
const MOST_COLUMNS: usize = 16;

/// Takes the text of each record.
pub fn columns<'a>(
    records: &mut dyn Iterator<Item = &'a str>,
    is_format_named: bool,
) -> Option<Columns> {
    let fields = |record| Style::PLAIN.fields(record).take(MOST_COLUMNS + 1).collect::<Vec<_>>();
    let mut sample: Vec<_> = records.take(8).map(fields).collect();
    let count = sample.get(sample.len() / 2)?.len();
    if !(3..=MOST_COLUMNS).contains(&count) || (sample.len() == 1 && count > 3) {
        return None;
    }
    sample.extend(records.take(SAMPLE).map(fields));
    let position = |fields: &Vec<&'a str>| {
        let (x, y) = (number::whole(fields.first()?)?, number::whole(fields.get(1)?)?);
        (fields.len() == count).then(|| (Point::new(x, y), fields[2]))
    };
    let (points, codes): (Vec<_>, Vec<_>) = sample.iter().filter_map(position).unzip();

    // The positions of a second wafer repeat those of the first.
    let length = first_repeat(&points).map_or(points.len(), |(_, again)| again);
    let is_whole = length == points.len();
    // Four lines are too few to judge, but a block of 2 × 2 with a bin past 1 is in doubt.
    let is_block = length == 4
        && numbers_of(&points).len() == 2
        && codes.iter().any(|code| number::whole(code) > Some(1));
    let needed = if is_whole && count <= 4 && (length >= 5 || is_block) { 2 } else { 3 };
    let fewest = match (count, is_whole) {
        (..=4, true) => 3,
        (..=4, false) => 6,
        _ => 12,
    };
    let is_likely = length >= fewest
        && !are_row_labels(&points)
        && signs(&points[..length], &codes[..length]).1 >= needed;
    let is_table = 4 * points.len() > 3 * sample.len();
    (is_table && (is_likely || is_format_named)).then(|| Columns::first_of(count))
}

pub fn are_sure(points: &[Point], codes: &[&str]) -> bool {
    matches!(signs(points, codes), (true, 3..))
}

/// Whether most positions have a neighbour, and how many of the four signs there are.
fn signs(points: &[Point], codes: &[&str]) -> (bool, usize) {
    let is_monotone = |key: fn(&Point) -> i64| {
        let steps = points.windows(2).map(|pair| (key(&pair[1]) - key(&pair[0])).signum());
        all_equal(steps.filter(|&step| step != 0))
    };
    let touch = 4 * count_touching(points) >= 3 * points.len();

    let numbers = numbers_of(points);
    let codes = distinct(codes.iter().filter_map(|code| number::whole(code)).collect());
    let shared = codes.iter().filter(|code| numbers.binary_search(code).is_ok()).count();
    let are_no_codes = 2 * shared < numbers.len() && codes.len() <= 3.max(numbers.len() / 2);
    let is_in_order = is_monotone(|point| point.x) || is_monotone(|point| point.y);
    (touch, [points.len() >= 8, is_in_order, touch, are_no_codes].map(usize::from).iter().sum())
}

/// Whether the first column counts up from 0 or 1, or down to it.
fn are_row_labels(points: &[Point]) -> bool {
    let steps = || points.windows(2).map(|pair| pair[1].x - pair[0].x);
    let least = points.iter().map(|point| point.x).min();
    matches!(least, Some(0 | 1)) && all_equal(steps()) && steps().all(|step| step.abs() == 1)
}
