//! What each form is given to recognise and to read.

use super::filled::Filled;
use super::grid::{self, Grid};
use super::list::{self, List};
use super::symbols::{Census, Symbol};
use super::text::content::Content;
use super::text::source::Source;
use crate::Result;
use std::cell::OnceCell;

pub struct Input<'a> {
    pub bytes: &'a [u8],
    /// Empty for a binary file.
    pub source: Source<'a>,
    pub content: Content<'a>,
    pub filled: Option<&'a Filled>,
    /// Whether the caller named the form, so that it need not earn its reading.
    pub is_named: bool,
    /// The symbols among which `filled` chose, for the import dialog.
    pub offered: OnceCell<Vec<Symbol>>,
    // Only a whole parse tells these forms, and their readers would otherwise repeat it.
    list: OnceCell<Option<Result<List<'a>>>>,
    grid: OnceCell<Result<Grid<'a>>>,
}

impl<'a> Input<'a> {
    pub fn new(bytes: &'a [u8], text: &'a str, filled: Option<&'a Filled>, is_named: bool) -> Self {
        let (source, content) = (Source(text), Content::find(Source(text), is_named));
        let (offered, list, grid) = Default::default();
        Self { bytes, source, content, filled, is_named, offered, list, grid }
    }

    /// The text as a list of points, if it looks like one.
    pub fn list(&self) -> Option<Result<&List<'a>>> {
        let list = self.list.get_or_init(|| list::find(self.content, self.filled, self.is_named));
        list.as_ref().map(|list| list.as_ref().map_err(Clone::clone))
    }

    /// The text as rows of symbols.
    pub fn grid(&self) -> Result<&Grid<'a>> {
        let grid = self.grid.get_or_init(|| grid::find(self.content, self.filled));
        grid.as_ref().map_err(Clone::clone)
    }

    /// The symbols that are cells.
    pub fn choose<'c>(&self, census: &'c Census) -> Result<Vec<&'c str>> {
        self.offered.get_or_init(|| census.symbols.clone());
        census.choose(self.filled)
    }
}
