//! How the lines of a corner list are written.

use crate::formats::brackets::{CLOSERS, OPENERS};
use crate::formats::number::parse;
use crate::formats::prose;

/// How many lines, and how many points of each, decide the style.
const SAMPLE: usize = 64;

#[derive(Default)]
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
    /// Gives none unless most lines that are not prose look like points.
    pub fn detect(text: &str) -> Option<Self> {
        let is_data = |line: &&str| !line.trim().is_empty() && !is_caption(line);
        let sample: Vec<_> =
            text.lines().map(without_comment).filter(is_data).take(SAMPLE).collect();
        let above = text.lines().take_while(|line| !is_data(&without_comment(line)));
        let mut style = Self { decimal_comma: false, columns: above.filter_map(header).last() };

        let sampled = || sample.iter().flat_map(|line| groups(line).take(SAMPLE));
        let width = style.columns.map_or(2, |columns| columns.count);
        let length = |group: &str| words(group).take(width + 2).count();
        let is_full = |group: &&str| length(group) >= width;
        style.decimal_comma = sampled().filter(is_full).count() >= 4
            && sampled().all(|group| length(group) <= width + usize::from(style.columns.is_some()))
            && sampled().filter(is_full).flat_map(words).any(|word| word.contains(','));

        // Lines of marks count against a corner list, and lines such as "x y" do not.
        let marks = text.lines().take(SAMPLE).filter(|line| is_marks(line)).count();
        let is_alone = sample.len() == 1;
        let votes = sample.iter().filter(|line| style.lists_points(line, is_alone)).count();
        let counts = sample.iter().filter(|line| style.fields(line).take(2).count() == 1).count();
        let is_counted_line =
            sample.len() == 2 && counts == 1 && style.lists_points(sample[1], true);
        let is_long = || groups(sample[1]).flat_map(|group| style.fields(group)).nth(7).is_some();
        (2 * votes > sample.len() + marks || (is_counted_line && is_long())).then_some(style)
    }

    /// The numbers of a group, and whatever else stands among them.
    pub fn fields<'a>(&self, group: &'a str) -> impl Iterator<Item = &'a str> + use<'a> {
        let splits = !self.decimal_comma;
        let parts = words(group).flat_map(move |word| word.split(move |c| splits && c == ','));
        parts.filter(|part| !part.is_empty())
    }

    /// Whether what looks like a caption is a row with one good coordinate, such as `#REF!,3`.
    pub fn is_damaged_point(&self, line: &str) -> bool {
        let fields = || line.split([',', ';', '\t']).map(|field| field.trim_matches([' ', '"']));
        let width = self.columns.map_or(2, |columns| columns.count);
        !line.starts_with("# ")
            && fields().count() == width
            && fields().any(|field| parse(field).is_some())
    }

    fn lists_points(&self, line: &str, is_alone: bool) -> bool {
        let is_flat = is_alone && groups(line).nth(1).is_none();
        let holds_points = |group: &str| {
            let fields = || self.fields(group).take(SAMPLE);
            let (count, numbers) = (fields().count(), fields().filter_map(parse).count());
            let is_pairs = |separator| {
                let parts = group.split(separator).filter(|part| !part.trim().is_empty());
                parts.take(SAMPLE).all(|part| self.fields(part).take(3).count() == 2)
            };
            match self.columns {
                Some(columns) if count >= columns.count => numbers >= 2,
                _ if numbers < count || count % 2 == 1 => false,
                _ => {
                    count == 2
                        || (is_flat && count >= 8)
                        || [' ', ',', ';'].into_iter().any(is_pairs)
                }
            }
        };
        groups(line).next().is_some() && groups(line).take(SAMPLE).all(holds_points)
    }
}

pub fn without_comment(line: &str) -> &str {
    let starts = ["#", "//"].into_iter().filter_map(|sign| line.find(sign));
    &line[..starts.min().unwrap_or(line.len())]
}

/// Whether the line has no number, or is prose that does not hold a point.
pub fn is_caption(line: &str) -> bool {
    let has_point = || {
        let group = groups(line).next().unwrap_or_default();
        let first_fields = || Style::default().fields(group).take(3).map(parse);
        let is_table_row = group.contains([',', ';', '\t']) && !prose::is_phrase(group);
        let labels = usize::from(is_table_row && first_fields().next() == Some(None));
        first_fields().skip(labels).take(2).flatten().count() == 2
    };
    !prose::has_digit(line) || (prose::is_wordy(line) && !has_point()) || header(line).is_some()
}

/// The insides of a line's brackets, less labels as in `A(0, 0)`, and the rest of the line.
pub fn groups(line: &str) -> impl Iterator<Item = &str> {
    let inside = |part| match str::rsplit_once(part, OPENERS) {
        Some((label, inside)) if words(label).all(|word| parse(word).is_none()) => inside,
        _ => part,
    };
    let has_content =
        |group: &&str| words(group).any(|word| !matches!(word, "." | "-" | ">" | "->" | "→"));
    line.split(CLOSERS).map(inside).filter(has_content)
}

fn words(group: &str) -> impl Iterator<Item = &str> {
    let parts = group.split([' ', '\t', ';', '|', '"', '\'', '[', '(', '{']);
    parts.map(|word| word.trim_matches(',')).filter(|word| !word.is_empty())
}

fn header(line: &str) -> Option<Columns> {
    let line = line.trim_start_matches(['#', '/', ' ']);
    let separator = [',', ';', '\t', '|'].into_iter().find(|&sign| line.contains(sign));
    let names = line.rsplit(separator.unwrap_or(' ')).map(|name| name.trim_matches([' ', '"']));
    let names = names.filter(|name| !name.is_empty()).take(SAMPLE);
    let place = |axis: &str| {
        let is_axis =
            |name: &str| name.split([' ', '_', '(']).any(|part| prose::is_among(part, &[axis]));
        let mut places = names.clone().enumerate().filter(|(_, name)| is_axis(name));
        places.next().filter(|_| places.next().is_none()).map(|(place, _)| place)
    };
    let columns = Columns { x: place("x")?, y: place("y")?, count: names.clone().count() };
    (columns.x != columns.y && !prose::is_phrase(line)
        || columns.x.abs_diff(columns.y) == 1 && separator.is_some())
    .then_some(columns)
}

fn is_marks(line: &str) -> bool {
    let line = line.trim();
    let is_sign = |c: char| OPENERS.contains(&c) || CLOSERS.contains(&c) || " ,;|-:=\t".contains(c);
    !prose::has_digit(line)
        && !line.chars().all(is_sign)
        && !prose::is_wordy(line)
        && header(line).is_none()
}
