//! `--svg` and `--tikz`: steps of a run, drawn as the page draws them.

use super::arguments::{Output, Steps};
use super::{Fallible, files, progress};
use polypack::export::{Document, Medium, PAPER_SIZE, Words, heading, tikz};
use polypack::numbers::{counted, grouped};
use polypack::progress::Progress;
use polypack::scene::{Palette, View, svg};
use polypack::steps::{Offset, Problem, Stage, Step, Walkthrough};
use polypack::words::unmarked;
use polypack::{Method, Shape, say};
use std::path::{Path, PathBuf};

const SCREEN_SIZE: [f64; 2] = [960.0, 640.0];
/// The most that `--step all` draws.
const MOST_STEPS: usize = 2_000;

/// What the options ask to have drawn.
pub struct Figures<'a> {
    pub stage: Option<Stage>,
    pub output: &'a Output,
    /// Whether the paper's method was named, so that no other may stand in for it.
    pub needs_paper: bool,
}

/// A step, counted from 0, among those of its stage.
#[derive(Clone, Copy)]
struct Place {
    stage: Stage,
    index: usize,
    count: usize,
}

impl Figures<'_> {
    /// The way to pack that has the steps wanted.
    pub fn packing_problem(&self, method: Method) -> Problem {
        let stage = self.stage.unwrap_or(Stage::Packing);
        let is_plain = Stage::OF_ANY_PACKING.contains(&stage) && !self.output.why;
        match method {
            Method::Paper => Problem::Dominoes(Offset::Paper),
            Method::PaperWithOffset(offset) => Problem::Dominoes(Offset::Fixed(offset)),
            Method::PaperWithAutoOffset => Problem::Dominoes(Offset::Auto),
            Method::Naive => Problem::DominoesNaively,
            _ if is_plain && !self.is_whole_run() => Problem::DominoesQuickly,
            _ => Problem::Dominoes(Offset::Auto),
        }
    }

    /// Gives the run too, so that the result printed is the one drawn.
    pub fn draw(&self, shape: Shape, problem: Problem) -> Fallible<Walkthrough> {
        let run = Walkthrough::new(shape, problem, &mut progress::meter())?;
        let answer = if let Problem::Squares(_) = problem { Stage::Tiling } else { Stage::Packing };
        let stage = self.stage.unwrap_or(answer);
        if problem == Problem::DominoesNaively && self.count(&run, stage) == 0 {
            Err(format!("the naive method has no stage {}", stage.name()))?;
        }
        if let Some(obstacle) = run.obstacle() {
            if self.needs_paper || self.count(&run, stage) == 0 {
                Err(format!("the paper's stages cannot be drawn for this shape: {obstacle}"))?;
            } else if self.is_whole_run() {
                eprintln!("polypack: some of the paper's stages are left out: {obstacle}");
            }
        }
        let places = self.places(&run, stage)?;
        let is_series = self.output.step == Some(Steps::All);

        if let Some(out) = &self.output.svg {
            let mut number = 0;
            self.show_each(&run, &places, SCREEN_SIZE, |view, words| {
                number += 1;
                let out = if is_series { &numbered(out, number, places.len()) } else { out };
                Ok(files::write(
                    out,
                    &svg(&view.scene(false, 1.0), &Palette::default(), words.caption),
                )?)
            })?;
        }
        match &self.output.tikz {
            Some(out) if is_series => {
                let mut slides = Document::new(Medium::Beamer);
                self.show_each(&run, &places, PAPER_SIZE, |view, words| {
                    Ok(slides.add(view, words)?)
                })?;
                files::write(out, &slides.file(&say!("steps", steps = places.len())))?;
            }
            Some(out) => self.show_each(&run, &places, PAPER_SIZE, |view, words| {
                Ok(files::write(out, &tikz(view, words.caption)?)?)
            })?,
            None => {}
        }
        Ok(run)
    }

    fn is_whole_run(&self) -> bool {
        self.stage.is_none() && self.output.step == Some(Steps::All)
    }

    /// The number of steps that a stage has to draw.
    fn count(&self, run: &Walkthrough, stage: Stage) -> usize {
        match self.output.why {
            true => run.why(stage).len(),
            false => run.stages().iter().find(|listed| listed.0 == stage).map_or(0, |it| it.1),
        }
    }

    fn places(&self, run: &Walkthrough, stage: Stage) -> Fallible<Vec<Place>> {
        let stages = match self.is_whole_run() {
            true => run.stages().into_iter().map(|(stage, _)| stage).collect(),
            false => vec![stage],
        };
        let mut all = Vec::new();
        for stage in stages {
            let count = self.count(run, stage);
            all.extend((0..count).map(|index| Place { stage, index, count }));
        }
        let steps = counted(all.len(), "step");
        let number = match self.output.step {
            None => all.len(),
            Some(Steps::One(number)) => number,
            Some(Steps::All) if all.len() <= MOST_STEPS => return Ok(all),
            Some(Steps::All) => Err(format!(
                "there are {steps}, and --step all draws up to {}; choose with --stage and --step N",
                grouped(MOST_STEPS)
            ))?,
        };
        let place = number.checked_sub(1).and_then(|index| all.get(index));
        Ok(vec![*place.ok_or(format!("there is no step {number}: {} has {steps}", stage.name()))?])
    }

    /// Hands over a view of each place, with its words.
    fn show_each(
        &self,
        run: &Walkthrough,
        places: &[Place],
        size: [f64; 2],
        mut take: impl FnMut(&View, Words) -> Fallible<()>,
    ) -> Fallible<()> {
        let (mut view, mut report) = (View::new(size), progress::meter());
        view.set_subject(run.shape().bounds(), run.fold());
        let pseudocode = if self.output.why { Vec::new() } else { run.pseudocode() };
        for (done, &Place { stage, index, count }) in places.iter().enumerate() {
            report(Progress { phase: "busy-drawing", done, total: places.len() });
            let step = match self.output.why {
                true => run.why(stage).into_iter().nth(index),
                false => run.step(stage, index),
            };
            let Step { figure, caption, line } = step.ok_or("this run has no such step")?;
            view.show(figure);
            let heading = &heading(&stage.title(), index + 1, count);
            take(
                &view,
                Words { heading, caption: &unmarked(&caption), pseudocode: &pseudocode, line },
            )?;
        }
        Ok(())
    }
}

/// `run.svg` becomes `run-01.svg`, with enough digits for the names to sort.
fn numbered(path: &Path, number: usize, count: usize) -> PathBuf {
    let digits = count.to_string().len().max(2);
    let mut name = path.file_stem().unwrap_or_default().to_owned();
    name.push(format!("-{number:0digits$}"));
    if let Some(extension) = path.extension() {
        name.extend([".".as_ref(), extension]);
    }
    path.with_file_name(name)
}
