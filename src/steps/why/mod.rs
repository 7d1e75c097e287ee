//! Why each stage loses nothing. Each file runs one of the paper's arguments as a construction:
//! on the reader's shape if that is legible and the point arises, and otherwise on a specimen.

mod bundles;
mod channels;
mod close_up;
mod counting;
mod even;
mod forcing;
mod layers;
mod layout;
mod notches;
mod patches;
mod paths;
mod pipes;
mod rings;
mod row;
mod search;
mod size;
mod specimens;
mod walls;

use super::run::Run;
use super::{Stage, Step};
use crate::dominoes::paper;
use crate::scene::{Figure, Fold, Frame};
use crate::{Rect, Shape};

/// What can be changed about an explanation.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Setting {
    /// The pipe's notches: a bit for each row on the left, then one for each on the right.
    pub notches: Option<u32>,
    /// Whether to keep off the reader's shape, so as not to give its answer away.
    pub built_in: bool,
}

/// The longest side of a shape whose single cells can be followed, on a phone too.
const LEGIBLE: i64 = 48;

const OWN: &str = "on this shape";
const BUILT_IN: &str = "on a built-in example";

/// A shape, and the paper's run on it.
#[derive(Clone, Copy)]
struct Case<'a> {
    shape: &'a Shape,
    run: &'a paper::Run,
}

/// Gives nothing if its point does not arise in a case.
type Argument<'a> = &'a dyn Fn(Case) -> Option<Vec<Step>>;

pub(super) fn explain(shape: &Shape, run: &Run, stage: Stage, setting: Setting) -> Vec<Step> {
    let (own, side) = match run {
        _ if setting.built_in => (None, None),
        Run::Packing(packing) => (packing.paper().map(|run| Case { shape, run }), None),
        Run::Tiling(result) => (None, Some(result.size as i64)),
    };
    let dominoes = |argument: Argument, specimen: fn() -> (Shape, u64)| {
        Part::choose(own.and_then(argument), || {
            let (shape, offset) = specimen();
            argument(Case { shape: &shape, run: &run_at(&shape, offset)? })
        })
    };
    let squares = |argument: fn(&Shape, i64) -> Option<Vec<Step>>, specimen: fn() -> Shape| {
        let own = side.and_then(|side| argument(shape, side));
        Part::choose(own, || argument(&specimen(), 2))
    };
    let built_in = |steps: fn() -> Option<Vec<Step>>| Part::choose(None, steps);
    let area = || dominoes(&size::stretching, specimens::ell).under(Stage::Shape.question());
    let parts = match stage {
        Stage::Shape if matches!(run, Run::Packing(_)) => vec![area()],
        Stage::Shape | Stage::Sweep | Stage::Tiling => vec![
            squares(forcing::squares, specimens::shifted_rows).under(Stage::Sweep.question()),
            squares(forcing::intervals, specimens::shifted_rows).under("What does an edge do?"),
            squares(forcing::cut_square, specimens::short_rows).under("When does the sweep fail?"),
            squares(forcing::odd_piece, specimens::split_rows),
        ],
        Stage::Even => vec![dominoes(&even::rounding, specimens::odd_square)],
        Stage::Channels => vec![
            dominoes(&channels::need, specimens::walled_hole),
            dominoes(&bundles::shortness, specimens::row_of_holes).under("Why the shortest?"),
            built_in(bundles::widening),
        ],
        Stage::Offset => vec![
            dominoes(&rings::rerouting, specimens::notched_room),
            dominoes(&rings::running_out, specimens::tight_room).under("What if rings run out?"),
            built_in(counting::stranding).under("How many rings will do?"),
            dominoes(&counting::enough_rings, specimens::notched_room),
        ],
        Stage::Pipes => {
            let own = own.and_then(|case| pipes::of_case(case, setting.notches));
            vec![Part::choose(own, || Some(pipes::built_in(setting.notches)))]
        }
        Stage::Graph => vec![
            Part { steps: row::two_states(), subject: "on one row of a pipe", question: None },
            area(),
            dominoes(&patches::by_offset, specimens::ell).under("Where are the vertices?"),
            built_in(patches::with_hole),
            built_in(counting::growing).under("How large is the offset?"),
            built_in(patches::by_corners).under("Why n³?"),
        ],
        Stage::Matching => vec![dominoes(&paths::finding, specimens::maze)],
        Stage::Packing | Stage::Proof => vec![dominoes(&paths::getting_stuck, specimens::dumbbell)],
    };
    let mut steps = joined(stage.question(), parts);
    let is_tiled = own.is_some_and(|case| case.run.result.uncovered.is_empty() && shape.area() > 0);
    if let (Stage::Packing | Stage::Proof, true, Some(first)) = (stage, is_tiled, steps.first_mut())
    {
        first.caption.insert_str(0, "Your shape is fully covered, which is proof enough. ");
    }
    steps
}

/// The steps of one argument, and what they are shown on.
struct Part {
    steps: Vec<Step>,
    subject: &'static str,
    /// Its heading, unless it goes on under the one before.
    question: Option<&'static str>,
}

impl Part {
    fn choose(own: Option<Vec<Step>>, built_in: impl FnOnce() -> Option<Vec<Step>>) -> Self {
        let subject = if own.is_some() { OWN } else { BUILT_IN };
        Self { steps: own.or_else(built_in).unwrap_or_default(), subject, question: None }
    }

    fn under(self, question: &'static str) -> Self {
        Self { question: Some(question), ..self }
    }
}

/// Puts the parts in a row, each under its question, and has them say what they are shown on.
fn joined(mut heading: &str, parts: Vec<Part>) -> Vec<Step> {
    let (mut all, mut was_built_in) = (Vec::new(), false);
    for Part { mut steps, subject, question } in parts {
        heading = question.unwrap_or(heading);
        if let (Some(first), BUILT_IN, false) = (steps.first_mut(), subject, was_built_in) {
            first.caption.insert_str(0, "Here is a built-in example. ");
        }
        for frame in steps.iter_mut().filter_map(|step| step.figure.frame.as_mut()) {
            (frame.question, frame.subject) = (heading.into(), subject.into());
        }
        all.append(&mut steps);
        was_built_in = subject == BUILT_IN;
    }
    all
}

fn is_legible(shape: &Shape) -> bool {
    shape.bounds().is_some_and(|bounds| bounds.width().max(bounds.height()) <= LEGIBLE)
}

fn run_at(shape: &Shape, offset: u64) -> Option<paper::Run> {
    let carving = paper::Carving::new(shape, &mut |_| {}).ok()?;
    paper::Run::new(shape, carving, offset, 100_000, &mut |_| {}).ok()
}

/// A step that looks at the whole of a shape, unfolded.
fn on(shape: &Shape, caption: impl Into<String>, figure: Figure) -> Step {
    let bounds = shape.bounds().unwrap_or(Rect::new(0, 0, 1, 1));
    // The view's buttons lie over the foot of the picture.
    on_rect(Rect { y0: bounds.y0 - (bounds.height() / 9).min(2), ..bounds }, caption, figure)
}

fn on_rect(bounds: Rect, caption: impl Into<String>, mut figure: Figure) -> Step {
    let (question, subject) = Default::default();
    figure.frame = Some(Frame { bounds, fold: Fold::default(), question, subject });
    Step { caption: caption.into(), line: None, figure }
}
