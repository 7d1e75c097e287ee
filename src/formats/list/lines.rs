//! Lists of points with a point or a few to a line.

use super::columns::Columns;
use super::points::{List, Spelling, is_count_of};
use super::style::{Style, groups, is_caption, without_comment};
use crate::formats::text::{Source, Text, excerpt, number, prose, quoted, shortened};
use crate::formats::{MAX_POINTS, limits};
use crate::numbers::counted;
use crate::{Error, Result};

pub fn read<'a>(source: Source<'a>, text: &'a str, style: Style) -> Result<List<'a>> {
    let no_point = |line| source.placed(line, &not_a_point(line));
    let mut list = List::new(source, style.spelling);
    let (mut body, mut interruption, mut title) = (None, None, None);
    let mut rest = &text[style.preamble..];
    while !rest.is_empty() {
        let record = style.record(rest);
        let (line, below) = match record {
            Some((.., below)) => (rest[..rest.len() - below.len()].trim_ascii_end(), below),
            None => rest.split_once('\n').unwrap_or((rest, "")),
        };
        rest = below;
        let data = without_comment(line);
        if record.is_none() && is_caption(data) {
            if style.is_damaged_point(line) {
                return Err(no_point(line));
            }
            list.end_paragraph();
            let interrupts = data.has_digit() || shortened::is_gap(data);
            interruption = interruption.or(body.and(interrupts.then_some(line)));
            let is_title = data.contains(char::is_alphanumeric) || prose::names_board(line);
            title = title.or(is_title.then_some(line));
            continue;
        }
        match interruption.take() {
            Some(line) if shortened::is_gap(line) => return Err(shortened::error(source, line)),
            Some(line) if !list.is_called_cells => return Err(no_point(line)),
            _ => {}
        }
        // A ring or a list may follow its title on one line.
        let is_whole =
            |rest: &str| rest.trim_ascii().starts_with("{{") || groups(rest).nth(3).is_some();
        let label = data.split_once([':', '=']).filter(|(_, rest)| is_whole(rest));
        let title = title.take().or(label.map(|(label, _)| label));
        if let Some(title) = title.filter(|_| !list.points.is_empty()) {
            list.end_paragraph();
            list.titles.push((list.points.len(), title));
        }
        let added = match record {
            Some((columns, fields, _)) => list.add_record(columns, &fields),
            None => add_line(&mut list, style, data),
        };
        added.map_err(|error| source.placed(line, &error))?;
        body = Some(source.span(body.unwrap_or(line), line));
    }
    list.body = body.unwrap_or(text);
    list.end_paragraph();
    list.check_thousands()?;
    check_counts(&list).map(|()| list)
}

pub fn not_a_point(line: &str) -> Error {
    Error::input(format!("{} is not a point", quoted(line)))
}

fn add_line<'a>(list: &mut List<'a>, style: Style, line: &'a str) -> Result<()> {
    if let Some((x, y)) = style.plain_pair(line) {
        return list.add(x, y);
    }
    let fault = || not_a_point(line);
    for group in groups(line) {
        let (mut fields, count) = (style.fields(group), style.count_fields(group));
        let has_index =
            |columns: Columns| style.spelling != Spelling::Table && count == columns.count + 1;
        match style.columns {
            _ if count == 1 && group.len() == line.len() => {
                let text = fields.next().filter(|text| number::whole(text).is_some());
                list.end_paragraph();
                list.counts.push((list.points.len(), text.ok_or_else(fault)?));
                limits::check(list.counts.len(), MAX_POINTS, "points")?;
            }
            Some(columns) if count == columns.count || has_index(columns) => {
                list.add_record(columns, &fields.take(count).collect::<Vec<_>>())?;
            }
            Some(columns) if !columns.is_x_then_y() => return Err(fault()),
            _ => {
                while let Some(x) = fields.next() {
                    list.add(x, fields.next().ok_or_else(fault)?)?;
                }
            }
        }
    }
    Ok(())
}

/// A count gives the points up to the next one. The first may count the rings instead, and a last 0
/// ends a judge's file.
fn check_counts(List { source, points, counts, .. }: &List) -> Result<()> {
    for (i, &(start, text)) in counts.iter().enumerate() {
        let end = counts.get(i + 1).map_or(points.len(), |&(next, _)| next);
        let stated = number::whole(text).unwrap_or(-1);
        let counts_rings = end == 0 && stated == counts.len() as i64 - 1;
        if !counts_rings && !is_count_of(stated, &points[start..end]) {
            let (stated, found) = (excerpt(text), counted(end - start, "point"));
            let message = format!("{stated} is no point, nor the count of the {found} after it");
            return Err(source.fault(text, &message));
        }
    }
    Ok(())
}
