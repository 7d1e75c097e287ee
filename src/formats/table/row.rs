//! A row and its fields.

use crate::Result;
use crate::formats::filled::BLANK;
use crate::formats::text::{Text, character_length, number, prose};
use crate::formats::{MAX_LINES, limits};

/// It parts the fields of a row that has been cut. No input has it, as it is a control character.
const FIELD_END: u8 = 0x1F;

#[derive(Clone, Copy, PartialEq)]
pub enum Kind {
    /// Only white space.
    Blank,
    /// `-----` or `=====`
    Rule,
    /// A comment or a size line, which is certainly no row.
    Note,
    /// It has a word, so it may be a title.
    Wordy,
    Plain,
}

/// A line of the source, or the fields that were cut from it.
#[derive(Clone, Copy)]
pub struct Row<'a> {
    pub text: &'a str,
    /// Where it starts in the source.
    pub at: u32,
    pub kind: Kind,
}

impl Kind {
    pub fn of(line: &str) -> Self {
        if line.is_blank() {
            Self::Blank
        } else if prose::is_wordy(line) {
            Self::Wordy
        } else if prose::is_rule(line) {
            Self::Rule
        } else {
            Self::Plain
        }
    }
}

impl<'a> Row<'a> {
    pub fn fields(&self) -> Fields<'a> {
        Cut::Fields.of(self.text)
    }

    /// The fields that are not empty.
    pub fn written(&self) -> impl Iterator<Item = &'a str> + Clone + use<'a> {
        self.fields().filter(|&field| field != BLANK)
    }

    pub fn field(&self, index: usize) -> &'a str {
        self.fields().nth(index).unwrap_or(BLANK)
    }

    pub fn width(&self) -> usize {
        Cut::Fields.width(self.text)
    }

    /// Whether it has no field that is not empty.
    pub fn is_empty(&self) -> bool {
        self.text.bytes().all(|byte| byte == FIELD_END || byte.is_ascii_whitespace())
    }

    /// Whether it is more than a blank line, a rule or a note.
    pub fn may_be_data(&self) -> bool {
        matches!(self.kind, Kind::Plain | Kind::Wordy)
    }

    /// Whether it may be data, and has a field that is not empty.
    pub fn is_written(&self) -> bool {
        self.may_be_data() && !self.is_empty()
    }

    /// How many of its fields are numbers, up to two.
    pub fn count_numbers(&self) -> usize {
        let has_digit = self.text.has_byte(|byte| byte.is_ascii_digit());
        if has_digit {
            self.fields().filter(|field| number::is_number(field)).take(2).count()
        } else {
            0
        }
    }

    /// The white space with which a line starts.
    pub fn indent(&self) -> &'a str {
        &self.text[..self.text.len() - self.text.trim_ascii_start().len()]
    }

    pub fn without_first(self, count: usize, cut: Cut) -> Self {
        let mut fields = cut.of(self.text);
        fields.nth(count - 1);
        Self { text: fields.rest.unwrap_or_default(), ..self }
    }

    pub fn without_last(self) -> Self {
        let (text, _) = self.text.rsplit_once(char::from(FIELD_END)).unwrap_or_default();
        Self { text, ..self }
    }
}

/// How the text of a row gives its fields.
#[derive(Clone, Copy, PartialEq)]
pub enum Cut {
    Characters,
    Words,
    /// As a [`Builder`] wrote them.
    Fields,
}

impl Cut {
    pub fn of(self, text: &str) -> Fields<'_> {
        let text = match self {
            Self::Characters => text.trim_ascii_end(),
            Self::Words => text.trim_ascii(),
            Self::Fields => text,
        };
        Fields { cut: self, rest: Some(text).filter(|text| !text.is_empty()) }
    }

    pub fn width(self, text: &str) -> usize {
        match self {
            Self::Characters if text.is_ascii() => text.trim_ascii_end().len(),
            Self::Fields if !text.is_empty() => {
                1 + text.bytes().filter(|&b| b == FIELD_END).count()
            }
            _ => self.of(text).count(),
        }
    }
}

/// An empty field is [`BLANK`].
#[derive(Clone)]
pub struct Fields<'a> {
    cut: Cut,
    rest: Option<&'a str>,
}

impl<'a> Iterator for Fields<'a> {
    type Item = &'a str;

    // As a call, it takes a tenth of the time of reading a list. Inlined, it adds to the download.
    #[cfg_attr(not(target_family = "wasm"), inline(always))]
    fn next(&mut self) -> Option<&'a str> {
        let text = self.rest?;
        if self.cut == Cut::Fields {
            let end = text.bytes().position(|byte| byte == FIELD_END);
            self.rest = end.map(|end| &text[end + 1..]);
            let field = &text[..end.unwrap_or(text.len())];
            return Some(if field.is_empty() { BLANK } else { field });
        }
        let (field, rest) = if self.cut == Cut::Characters {
            text.split_at(character_length(text))
        } else {
            let end = text.bytes().position(|byte| byte.is_ascii_whitespace());
            let (word, rest) = text.split_at(end.unwrap_or(text.len()));
            (word, rest.trim_ascii_start())
        };
        self.rest = Some(rest).filter(|rest| !rest.is_empty());
        Some(field)
    }
}

/// Writes rows of fields into one string, which takes little more room than their source.
pub struct Builder<'a> {
    store: &'a mut String,
    /// Where each row ends in the store, where it starts in the source, and its kind.
    rows: Vec<(u32, u32, Kind)>,
    fields_in_row: usize,
}

impl<'a> Builder<'a> {
    pub fn new(store: &'a mut String) -> Self {
        Self { store, rows: Vec::new(), fields_in_row: 0 }
    }

    #[inline]
    pub fn push(&mut self, field: &str) {
        if self.fields_in_row > 0 {
            self.store.push(char::from(FIELD_END));
        }
        match field.as_bytes() {
            // Copying one byte by a call would double the time for a sheet.
            &[byte @ ..0x80] => self.store.push(char::from(byte)),
            _ => self.store.push_str(field),
        }
        self.fields_in_row += 1;
    }

    pub fn fields_in_row(&self) -> usize {
        self.fields_in_row
    }

    pub fn end_row(&mut self, at: u32, kind: Kind) -> Result<()> {
        self.rows.push((self.store.len() as u32, at, kind));
        limits::check_fields(std::mem::take(&mut self.fields_in_row))?;
        limits::check(self.rows.len(), MAX_LINES, "points or lines")
    }

    pub fn finish(self) -> Vec<Row<'a>> {
        let (store, mut start): (&'a str, usize) = (self.store, 0);
        let row = |(end, at, kind)| {
            let text = &store[start..end as usize];
            start = end as usize;
            Row { text, at, kind }
        };
        self.rows.into_iter().map(row).collect()
    }
}
