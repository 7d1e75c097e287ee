//! Steps for paper and slides. All are written from the scene that the screen shows.

#[cfg(feature = "wasm")]
mod animation;
mod beamer;
mod handout;
mod tex;
mod tikz;

#[cfg(feature = "wasm")]
pub(crate) use animation::Animation;
pub use tikz::{tikz, tikz_in_points};

use crate::say;
use crate::scene::{Mark, Scene, View};
use crate::{Error, Result};

/// The pixels of a picture that fits a column of text, with labels that can still be read there.
pub const PAPER_SIZE: [f64; 2] = [600.0, 440.0];
/// The side of a legend's swatch, in pixels.
const SWATCH: f64 = 20.0;
const MOST_MEGABYTES: usize = 50;
/// About what a box, a line or a disc takes in a file.
const BYTES_TO_A_MARK: usize = 25;

/// What a [`Document`] is written as.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Medium {
    /// A LaTeX file with a slide for each step.
    Beamer,
    /// A web page to print, which needs no other file.
    Handout,
}

/// What goes with a step's picture.
#[derive(Clone, Copy, Default)]
pub struct Words<'a> {
    /// It stands above the step.
    pub heading: &'a str,
    /// What happened.
    pub caption: &'a str,
    /// The algorithm's lines, for slides. An explanation has none.
    pub pseudocode: &'a [String],
    /// The one that the step is at.
    pub line: Option<usize>,
}

/// Steps one after another, each with its caption and legend, in the light colours.
pub struct Document {
    medium: Medium,
    body: String,
    marks: usize,
}

impl Document {
    /// One with no steps yet.
    pub fn new(medium: Medium) -> Self {
        Self { medium, body: String::new(), marks: 0 }
    }

    /// Counts what a view shows without writing it, and fails if there is no room for it. A spare
    /// document can thus find out whether a whole run would be refused.
    pub fn reserve(&mut self, view: &View) -> Result<()> {
        self.marks += match self.medium {
            Medium::Beamer => tikz::check_size(&view.scene(false, tikz::EXACT))?,
            Medium::Handout => count_marks(&view.scene(false, handout::PIXEL_RATIO)),
        };
        if self.marks > (MOST_MEGABYTES << 20) / BYTES_TO_A_MARK {
            return Err(Error::limit(say!("export-too-large", megabytes = MOST_MEGABYTES)));
        }
        Ok(())
    }

    /// Adds what a view shows. Fails, before it writes anything, if there is no room for it.
    pub fn add(&mut self, view: &View, words: Words) -> Result<()> {
        self.reserve(view)?;
        self.body += &match self.medium {
            Medium::Beamer => beamer::slide(view, words)?,
            Medium::Handout => handout::section(view, words.heading, words.caption),
        };
        Ok(())
    }

    /// The file, with the steps so far.
    pub fn file(&self, title: &str) -> String {
        match self.medium {
            Medium::Beamer => beamer::file(&self.body, title),
            Medium::Handout => handout::file(&self.body, title),
        }
    }
}

/// The boxes, lines and discs of a scene. The first mark is the ground, which is not counted.
fn count_marks(scene: &Scene) -> usize {
    let counts = scene.marks[1..].iter().map(|(_, mark)| match mark {
        Mark::Boxes { boxes: all, .. } | Mark::Lines { lines: all, .. } => all.len(),
        Mark::Discs { centres, .. } => centres.len(),
        Mark::Text { .. } => 0,
    });
    counts.sum()
}

/// What stands above step `number` of the `count` in the stage with this title.
pub fn heading(title: &str, number: usize, count: usize) -> String {
    match count {
        1 => title.to_owned(),
        _ => say!("export-heading", title, number, count),
    }
}
