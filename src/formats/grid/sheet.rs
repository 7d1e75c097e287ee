//! The rows of a table of fields. Lines of words above and below it are titles, unless their words
//! are its codes.

use super::{Body, in_doubt, labelled, parted, sides};
use crate::Result;
use crate::formats::MAX_SYMBOLS;
use crate::formats::filled::{BLANK, Filled};
use crate::formats::input::Input;
use crate::formats::options::Labels;
use crate::formats::symbols::is_empty;
use crate::formats::table::{Kind, Row, Style, Table};
use crate::formats::text::prose;
use itertools::Itertools;
use std::collections::{BTreeMap, BTreeSet};
use std::ops::Range;

pub fn body<'a>(input: Input, table: &Table<'a>) -> Result<Body<'a>> {
    let (filled, is_said) = (&input.said.filled, input.said.labels.is_some());
    if let Some(body) = labelled::find(table, input.said.labels)? {
        return Ok(body);
    }
    let (lines, sheet) = (&table.rows, Sheet::new(table, filled));
    let Some(core) = sheet.core()? else { return sheet.without_cells() };

    // A row with a rare code, such as `1,ERR,0`, is wordy too. One that starts with it may be a title.
    let above = lines[..core.start].last();
    let top = above.map_or(Ok(None), |line| sheet.as_row(line, &core))?;
    let bottom = lines.get(core.end).map_or(Ok(None), |line| sheet.as_row(line, &core))?;
    let is_in_doubt =
        |line: &&Row| !is_said && sheet.codes.is_empty() && prose::has_word(line.field(0));
    if let Some(line) = bottom.filter(is_in_doubt) {
        return Err(in_doubt(table, line));
    }
    let rows = core.start - usize::from(top.is_some())..core.end + usize::from(bottom.is_some());
    sheet.check_margins(&rows)?;

    let possible = sides::possible_labels(&lines[rows.clone()], filled);
    let mut body = Body::unlabelled(sheet.with_empty_rows(rows, &possible), table.stripped);
    body.labels = possible;
    let may_have_top = body.labels.iter().any(|labels| labels.top);
    if top.filter(is_in_doubt).is_some() && !may_have_top {
        let with_top = body.labels.iter().map(|&labels| Labels { top: true, ..labels });
        body.labels = with_top.chain(body.labels.iter().copied()).collect();
    } else if top.is_none() && !may_have_top {
        // If the caller says that the top has labels, they are these headings.
        body.stripped.top |= above.is_some_and(|line| sheet.is_full_line_of_words(line));
    }
    Ok(body)
}

struct Sheet<'t, 'a> {
    table: &'t Table<'a>,
    /// The fields of most rows.
    width: usize,
    /// The words that are symbols of the grid.
    codes: BTreeSet<&'a str>,
    /// Whether each row starts with a name of its own.
    has_named_rows: bool,
}

impl<'t, 'a> Sheet<'t, 'a> {
    fn new(table: &'t Table<'a>, filled: &Filled) -> Self {
        let width = table
            .usual_width(|row| row.is_written() && (row.kind == Kind::Plain || row.width() > 1))
            .max(1);
        let mut sheet = Self { table, width, codes: BTreeSet::new(), has_named_rows: false };
        let wordy = table.rows.iter().filter(|line| line.kind == Kind::Wordy);
        let plain = table.rows.iter().filter(|line| line.kind == Kind::Plain && line.is_written());
        sheet.codes = codes(wordy.clone().filter(|line| sheet.has_form_of_row(line)), filled);
        sheet.has_named_rows = sheet.codes.is_empty()
            && plain.count() < 2
            && wordy.filter(|it| sheet.is_named_row(it)).count() > 1;
        sheet
    }

    /// From the first line that is certainly a row to the last.
    fn core(&self) -> Result<Option<Range<usize>>> {
        let lines = &self.table.rows;
        let first = lines.iter().position(|line| self.is_row(line));
        let last = lines.iter().rposition(|line| self.is_row(line));
        let Some((first, last)) = first.zip(last) else { return Ok(None) };
        let is_lone_word = |line: &Row| {
            line.field(0) != BLANK && line.written().count() == 1 && self.codes.is_empty()
        };
        let is_title = |line: &Row| match line.kind {
            Kind::Wordy if self.is_row(line) => false,
            Kind::Wordy => line.width() != self.width || is_lone_word(line),
            kind => kind == Kind::Rule,
        };
        match (first..last).find(|&at| is_title(&lines[at])) {
            Some(at) => Err(parted(self.table, &lines[first..], at - first)),
            None => Ok(Some(first..last + 1)),
        }
    }

    fn is_row(&self, line: &Row) -> bool {
        match line.kind {
            Kind::Plain => line.is_written(),
            Kind::Wordy if self.has_form_of_row(line) => {
                let has_code = line.fields().any(|field| self.codes.contains(field));
                has_code
                    || self.has_rare_code(line)
                    || (self.has_named_rows && self.is_named_row(line))
            }
            _ => false,
        }
    }

    /// As `FAIL,,` has, in a grid of `PASS`: the codes and the line are in capitals, with no phrase.
    fn has_rare_code(&self, line: &Row) -> bool {
        let is_capitals = |field: &str| {
            !prose::has_word(field) || !field.contains(|c: char| c.is_lowercase() || c == ' ')
        };
        !self.codes.is_empty()
            && line.width() == self.width
            && !prose::is_total(line.field(0))
            && line.fields().chain(self.codes.iter().copied()).all(is_capitals)
            && !line.fields().all(prose::has_word)
    }

    fn has_form_of_row(&self, line: &Row) -> bool {
        let may_be_short = self.table.style == Style::Sheet && !line.text.contains(' ');
        let is_setting = line.text.contains([':', '=']) && prose::is_setting(self.table.line(line));
        (may_be_short || line.width() == self.width) && !is_setting
    }

    fn is_named_row(&self, line: &Row) -> bool {
        let has_cells =
            line.written().nth(1).is_some() && !line.fields().skip(1).any(prose::has_word);
        self.width > 2 && line.width() == self.width && has_cells
    }

    fn is_full_line_of_words(&self, line: &Row) -> bool {
        let is_full = line.width() == self.width && line.written().count() + 1 >= self.width;
        line.kind == Kind::Wordy && is_full && self.has_form_of_row(line)
    }

    /// A line of words beside the core, if it is otherwise made of the core's symbols.
    fn as_row<'l>(&self, line: &'l Row<'a>, core: &Range<usize>) -> Result<Option<&'l Row<'a>>> {
        if line.kind != Kind::Wordy {
            return Ok(None);
        }
        let symbols: BTreeSet<_> =
            self.table.rows[core.clone()].iter().flat_map(Row::fields).dedup().collect();
        let is_symbol = |field: &str| symbols.contains(field);
        let width = self.table.rows[core.start].width();
        if line.width() > width && line.fields().take(width).all(is_symbol) {
            return Err(in_doubt(self.table, line));
        }
        let mut others = line.fields().filter(|field| !prose::has_word(field));
        let is_row = line.width() == self.width
            && self.has_form_of_row(line)
            && !prose::is_total(line.field(0))
            && line.fields().filter(|field| prose::has_word(field)).all_equal()
            && others.clone().any(|field| field != BLANK)
            && others.all(is_symbol);
        Ok(is_row.then_some(line))
    }

    /// Refuses rows that are fewer than the full lines of words around them, and so part of those.
    fn check_margins(&self, rows: &Range<usize>) -> Result<()> {
        let lines = &self.table.rows;
        let margins = lines[..rows.start].iter().chain(&lines[rows.end..]);
        let is_record =
            |line: &&Row| self.is_full_line_of_words(line) && line.written().count() == self.width;
        match margins.filter(is_record).collect_vec()[..] {
            ref records @ [first, _, _, ..] if records.len() > rows.len() => {
                Err(self.table.source.unknown(self.table.line(first)))
            }
            _ => Ok(()),
        }
    }

    /// Empty rows at the ends belong to a grid whose empty cells are empty fields, unless a title
    /// or labels show where it ends.
    fn with_empty_rows(&self, rows: Range<usize>, labels: &[Labels]) -> Vec<Row<'a>> {
        let (lines, has_top) = (&self.table.rows, labels[0].top);
        let empty_rows = |margin: &[Row<'a>]| {
            let is_open = !margin.iter().any(Row::is_written) && !labels.iter().any(|it| it.left);
            margin.iter().filter(|line| line.kind == Kind::Plain && is_open).copied().collect_vec()
        };
        let above = if labels.iter().any(|it| it.top) {
            Vec::new()
        } else {
            empty_rows(&lines[..rows.start])
        };
        let below = empty_rows(&lines[rows.end..]);
        let cells = || lines[rows.clone()].iter().skip(usize::from(has_top)).flat_map(Row::fields);
        let has_empty_fields = || {
            let spells_empties = cells().any(|cell| cell != BLANK && is_empty(cell));
            !spells_empties && (cells().contains(BLANK) || cells().all_equal())
        };
        if above.len() + below.len() > 0 && has_empty_fields() {
            [&above, &lines[rows], &below].concat()
        } else {
            lines[rows].to_vec()
        }
    }

    /// A table of empty fields is the empty shape. Words alone are no table.
    fn without_cells(&self) -> Result<Body<'a>> {
        let Table { source, rows, .. } = self.table;
        if rows.iter().any(Row::is_written)
            || !source.0.contains([',', ';', '\t', '|', '[', '(', '{'])
        {
            return Err(source.unknown(source.0.trim_ascii_start()));
        }
        let rows = rows.iter().filter(|line| line.kind == Kind::Plain).copied().collect();
        Ok(Body::unlabelled(rows, Labels::NONE))
    }
}

/// A word is a code if `filled` names it, or if it comes twice, and not only at the start of lines.
fn codes<'r, 'a: 'r>(
    lines: impl Iterator<Item = &'r Row<'a>>,
    filled: &Filled,
) -> BTreeSet<&'a str> {
    let (mut codes, mut columns) = (BTreeSet::new(), BTreeMap::new());
    // Most fields are the same code as the one before.
    let mut last_code = "";
    for (column, field) in lines.flat_map(|line| line.fields().enumerate()) {
        if field == last_code || !prose::has_word(field) {
            continue;
        }
        let comes_again = columns.get(field).is_some_and(|earlier| earlier + column > 0);
        if comes_again || filled.lists(field) {
            codes.insert(field);
            last_code = field;
        } else if columns.len() < MAX_SYMBOLS {
            columns.insert(field, column);
        }
    }
    codes
}
