//! How the lines of a corner list are written.

use crate::formats::brackets::{CLOSERS, OPENERS};
use crate::formats::number::parse;
use crate::formats::prose;
use crate::formats::text::Text;

/// How many lines, and how many points of each, decide the style.
const SAMPLE: usize = 64;

/// What may stand between numbers, with and without the comma.
const SEPARATORS: &str = ", \t;|\"'[({";
const SEPARATORS_BUT_COMMA: &str = SEPARATORS.split_at(1).1;

/// The numbers of the four corners that a ring has at least.
const FEWEST_NUMBERS: usize = 8;

#[derive(Clone, Copy)]
pub struct Style {
    /// Whether `5,0` is one number.
    decimal_comma: bool,
    pub columns: Option<Columns>,
}

/// Where a header puts x and y, counted from the right, since an index column often has no name.
#[derive(Clone, Copy)]
pub struct Columns {
    pub x: usize,
    pub y: usize,
    pub count: usize,
}

impl Style {
    const PLAIN: Self = Self { decimal_comma: false, columns: None };

    /// Gives none unless most lines that are not prose look like points.
    pub fn detect(text: &str) -> Option<Self> {
        let (mut style, mut sample, mut drawn_rows) = (Self::PLAIN, Vec::new(), 0);
        for line in text.head().parts("\n") {
            let data = without_comment(line);
            if !is_caption(data) {
                sample.push(data);
            } else if let Some(columns) = header(line) {
                style.columns = if sample.is_empty() { Some(columns) } else { style.columns };
            } else if !(line.has_digit() || prose::is_wordy(line)) {
                drawn_rows += usize::from(!line.has_only("[({])} ,;|-:=\t"));
            }
            if sample.len() + drawn_rows == SAMPLE {
                break;
            }
        }
        style.decimal_comma = style.has_decimal_commas(&sample);

        // All the points may be on one line, perhaps under their count.
        let is_one_line = match sample.as_slice() {
            [count, _] => style.count_fields(count) == 1,
            lines => lines.len() == 1,
        };
        let is_flat_list = is_one_line && drawn_rows == 0 && {
            let line = sample[sample.len() - 1];
            groups(line).nth(1).is_none()
                && groups(line).any(|group| style.count_numbers(group) >= Some(FEWEST_NUMBERS))
        };
        let votes = sample.iter().filter(|line| style.lists_points(line)).count();
        (is_flat_list || 2 * votes > sample.len() + drawn_rows).then_some(style)
    }

    /// The numbers of a group, and whatever else stands among them.
    pub fn fields(self, group: &str) -> impl Iterator<Item = &str> {
        let words = group.words(if self.decimal_comma { SEPARATORS_BUT_COMMA } else { SEPARATORS });
        words.map(|word| word.without_outer(",")).filter(|word| !word.is_empty())
    }

    /// Whether what looks like a caption is a row with one good coordinate, such as `#REF!,3`.
    pub fn is_damaged_point(self, line: &str) -> bool {
        let mut fields = line.parts(",;\t");
        !line.starts_with("# ")
            && fields.clone().count() == self.width()
            && fields.any(|field| parse(field.without_outer(" \"")).is_some())
    }

    fn width(self) -> usize {
        self.columns.map_or(2, |columns| columns.count)
    }

    /// Stops at a count that no row of a table reaches.
    #[inline(never)]
    pub fn count_fields(self, group: &str) -> usize {
        self.fields(group).take(SAMPLE).count()
    }

    /// Gives none unless the fields are an even count of numbers.
    fn count_numbers(self, group: &str) -> Option<usize> {
        let numbers = self.fields(group).take(SAMPLE).filter_map(parse).count();
        (numbers == self.count_fields(group) && numbers.is_multiple_of(2)).then_some(numbers)
    }

    /// Whether the points are complete without cutting at the commas inside their numbers.
    fn has_decimal_commas(self, sample: &[&str]) -> bool {
        let uncut = Self { decimal_comma: true, ..self };
        let (mut points, mut has_comma) = (0, false);
        for line in sample {
            for group in groups(line).take(SAMPLE) {
                let count = uncut.count_fields(group);
                if count > self.width() + usize::from(self.columns.is_some()) {
                    return false;
                } else if count >= self.width() {
                    points += 1;
                    has_comma |= Self::PLAIN.count_fields(group) > count;
                }
            }
        }
        has_comma && 2 * points >= FEWEST_NUMBERS
    }

    fn lists_points(self, line: &str) -> bool {
        let holds_points = |group: &str| {
            let is_pairs = |separator| {
                let mut counts = group.words(separator).take(SAMPLE).map(|p| self.count_fields(p));
                counts.all(|count| count == 0 || count == 2)
            };
            let is_table_row = self.columns.is_some() && self.count_fields(group) >= self.width();
            is_table_row
                || (self.count_numbers(group).is_some()
                    && ["\n", " ", ",", ";"].into_iter().any(is_pairs))
        };
        groups(line).next().is_some() && groups(line).take(SAMPLE).all(holds_points)
    }
}

pub fn without_comment(line: &str) -> &str {
    let line = line.cut("#").0;
    match line.cut("/") {
        (data, Some(rest)) if rest.starts_with('/') => data,
        _ => line,
    }
}

/// Whether the line has no number, or is prose that does not hold a point.
pub fn is_caption(line: &str) -> bool {
    let has_point = || {
        let group = groups(line).next().unwrap_or_default();
        let mut are_numbers = Style::PLAIN.fields(group).map(|field| parse(field).is_some());
        let [first, second, third] = [(); 3].map(|()| are_numbers.next() == Some(true));
        let may_have_label = group.has_any(",;\t") && !prose::is_phrase(group);
        second && (first || (third && may_have_label))
    };
    !line.has_digit() || (prose::is_wordy(line) && !has_point()) || header(line).is_some()
}

/// The insides of a line's brackets, less labels as in `A(0, 0)` or `1. (0, 0)`, and the rest of the line.
pub fn groups(line: &str) -> impl Iterator<Item = &str> {
    line.parts(CLOSERS).filter_map(group_of)
}

#[inline(never)]
fn group_of(part: &str) -> Option<&str> {
    let inside = part.parts(OPENERS).last()?;
    let label = &part[..part.len() - inside.len()];
    let group =
        if label.words(SEPARATORS).filter_map(parse).nth(1).is_some() { part } else { inside };
    group.words(SEPARATORS).any(|word| !word.has_only(".->") && word != "→").then_some(group)
}

fn header(line: &str) -> Option<Columns> {
    if !line.has_any("xX") {
        return None;
    }
    let line = line.without_leading("#/ ");
    let is_delimited = line.has_any(",;\t|");
    let (mut xs, mut ys, mut count) = (Vec::new(), Vec::new(), 0);
    for name in line.words(if is_delimited { ",;\t|" } else { " " }).take(SAMPLE - 2) {
        for (axis, places) in [("x", &mut xs), ("y", &mut ys)] {
            if name.words(" _(\"").any(|part| prose::is_among(part, &[axis])) {
                places.push(count);
            }
        }
        count += usize::from(!name.has_only(" \""));
    }
    let (&[x], &[y]) = (xs.as_slice(), ys.as_slice()) else { return None };
    let is_sentence = prose::is_phrase(line) && !(is_delimited && x.abs_diff(y) == 1);
    (x != y && !is_sentence).then_some(Columns { x: count - 1 - x, y: count - 1 - y, count })
}
