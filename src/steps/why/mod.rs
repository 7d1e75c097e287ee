//! Why each stage loses nothing. Each file runs one of the paper's arguments as a construction:
//! on the reader's shape if that is legible and the point arises, and otherwise on a specimen.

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
const BUILT_IN: &str = "on a built-in shape";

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
    let is_about_squares = matches!(run, Run::Tiling(_));
    let mut steps = joined(match stage {
        Stage::Shape if !is_about_squares => vec![dominoes(&size::stretching, specimens::ell)],
        Stage::Shape | Stage::Sweep | Stage::Tiling => {
            vec![
                squares(forcing::squares, specimens::shifted_rows),
                squares(forcing::intervals, specimens::shifted_rows),
                squares(forcing::cut_square, specimens::short_rows),
                squares(forcing::odd_piece, specimens::split_rows),
            ]
        }
        Stage::Even => vec![dominoes(&even::rounding, specimens::odd_square)],
        Stage::Channels => vec![
            dominoes(&channels::need, specimens::walled_hole),
            dominoes(&channels::shortness, specimens::row_of_holes),
        ],
        Stage::Offset => vec![
            dominoes(&rings::rerouting, specimens::notched_room),
            dominoes(&rings::running_out, specimens::tight_room),
            Part::choose(None, counting::stranding),
            dominoes(&counting::enough_rings, specimens::notched_room),
        ],
        Stage::Pipes => {
            let own = own.and_then(|case| pipes::of_case(case, setting.notches));
            vec![Part::choose(own, || Some(pipes::built_in(setting.notches)))]
        }
        Stage::Graph => vec![
            Part { steps: row::two_states(), subject: "on one row of a pipe" },
            dominoes(&size::stretching, specimens::ell),
            dominoes(&patches::by_offset, specimens::ell),
            Part { steps: counting::growing().unwrap_or_default(), subject: "on three rooms" },
            Part::choose(None, patches::by_corners),
        ],
        Stage::Matching => vec![dominoes(&paths::finding, specimens::maze)],
        Stage::Packing | Stage::Proof => vec![dominoes(&paths::getting_stuck, specimens::dumbbell)],
    });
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
}

impl Part {
    fn choose(own: Option<Vec<Step>>, built_in: impl FnOnce() -> Option<Vec<Step>>) -> Self {
        match own {
            Some(steps) => Self { steps, subject: OWN },
            None => Self { steps: built_in().unwrap_or_default(), subject: BUILT_IN },
        }
    }
}

/// Puts the parts in a row, and has each say what it is shown on.
fn joined(parts: Vec<Part>) -> Vec<Step> {
    let mut all = Vec::new();
    for Part { mut steps, subject } in parts {
        if let (Some(first), BUILT_IN) = (steps.first_mut(), subject) {
            let take = if all.is_empty() { "Take" } else { "Now take" };
            first.caption.insert_str(0, &format!("{take} this built-in shape. "));
        }
        for frame in steps.iter_mut().filter_map(|step| step.figure.frame.as_mut()) {
            subject.clone_into(&mut frame.subject);
        }
        all.append(&mut steps);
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
    figure.frame = Some(Frame { bounds, fold: Fold::default(), subject: String::new() });
    Step { caption: caption.into(), line: None, figure }
}
