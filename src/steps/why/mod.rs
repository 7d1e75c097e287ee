//! Why each stage loses nothing. Each file runs one of the paper's arguments as a construction:
//! on the reader's shape if that is legible and the point arises, and otherwise on a specimen.

mod bundles;
mod channels;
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
use super::{Stage, Step, watch};
use crate::dominoes::paper;
use crate::say;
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

/// A shape, and the paper's run on it.
#[derive(Clone, Copy)]
struct Case<'a> {
    shape: &'a Shape,
    run: &'a paper::Run,
}

/// An argument about dominoes that can be made on the reader's shape.
struct Argument {
    /// Gives nothing if its point does not arise in a case.
    steps: fn(Case) -> Option<Vec<Step>>,
    /// The caption for a case in which nothing is at stake, if this is one.
    harmless: fn(Case) -> Option<String>,
    /// A shape and an offset on which it does arise.
    specimen: fn() -> (Shape, u64),
}

pub(super) fn explain(shape: &Shape, run: &Run, stage: Stage, setting: Setting) -> Vec<Step> {
    let own = (!setting.built_in && !shape.is_empty()).then_some((shape, run));
    let start = Explanation { stage, own, question: stage.question(), steps: Vec::new() };
    let explanation = match stage {
        Stage::Shape if matches!(run, Run::Packing(_)) => start.argue(size::STRETCHING),
        Stage::Shape | Stage::Sweep | Stage::Tiling => start
            .under(Stage::Sweep.question())
            .force_squares()
            .under(say!("ask-edge"))
            .built_in(forcing::intervals())
            .under(say!("ask-failure"))
            .built_in(forcing::failures()),
        Stage::Even => start.argue(even::ROUNDING),
        Stage::Channels => start.argue(channels::NEED),
        Stage::Offset => start
            .argue(rings::REROUTING)
            .under(say!("ask-running-out"))
            .argue(rings::RUNNING_OUT)
            .under(say!("ask-rings"))
            .built_in(counting::stranding())
            .built_in(counting::growing()),
        Stage::Pipes => start
            .built_in(pipes::moves(setting.notches))
            .under(say!("ask-middle"))
            .built_in(pipes::cut()),
        Stage::Graph => start
            .under(say!("ask-row"))
            .built_in([row::two_states()])
            .under(say!("ask-patches"))
            .built_in(patches::by_offset())
            .under(say!("ask-cube"))
            .built_in(patches::stacked())
            .under(say!("ask-bundles"))
            .built_in(bundles::comparison()),
        Stage::Matching => start.argue(paths::FINDING),
        Stage::Packing | Stage::Proof => start.argue(paths::GETTING_STUCK),
    };
    explanation.steps
}

/// The steps so far, each of which says what it answers and what it is shown on.
struct Explanation<'a> {
    stage: Stage,
    /// The reader's shape, until the explanation has turned from it.
    own: Option<(&'a Shape, &'a Run)>,
    question: String,
    steps: Vec<Step>,
}

impl Explanation<'_> {
    fn under(self, question: String) -> Self {
        Self { question, ..self }
    }

    /// Makes an argument on the reader's shape, or says why not and makes it on the specimen.
    fn argue(mut self, argument: Argument) -> Self {
        if let Some((shape, run @ Run::Packing(packing))) = self.own
            && let Some(case) = packing.paper().map(|run| Case { shape, run })
        {
            if let Some(steps) = (argument.steps)(case) {
                return self.with(steps);
            }
            let figure = watch::last_step(shape, run, self.stage).figure;
            self = self.turn_away(shape, run, figure, (argument.harmless)(case));
        }
        let (shape, offset) = (argument.specimen)();
        let run = run_at(&shape, offset);
        let steps = run.and_then(|run| (argument.steps)(Case { shape: &shape, run: &run }));
        self.built_in(steps.unwrap_or_default())
    }

    fn force_squares(mut self) -> Self {
        if let Some((shape, run @ Run::Tiling(result))) = self.own {
            if let Some(steps) = forcing::squares(shape, result.size as i64) {
                return self.with(steps);
            }
            self = self.turn_away(shape, run, watch::plain_figure(shape), None);
        }
        self.built_in(forcing::squares(&specimens::shifted_rows(), 2).unwrap_or_default())
    }

    /// A last step on the reader's shape, which says why the next is on another.
    fn turn_away(self, shape: &Shape, run: &Run, figure: Figure, reason: Option<String>) -> Self {
        let (usual_reason, fold) = match is_legible(shape) {
            true => (say!("why-unclear"), Fold::default()),
            false => (say!("why-too-large"), watch::fold(shape, run)),
        };
        self.with([folded(on(shape, reason.unwrap_or(usual_reason), figure), fold)])
    }

    fn built_in(self, steps: impl IntoIterator<Item = Step>) -> Self {
        Self { own: None, ..self }.with(steps)
    }

    fn with(mut self, steps: impl IntoIterator<Item = Step>) -> Self {
        let subject =
            if self.own.is_some() { say!("why-on-this-shape") } else { say!("why-on-an-example") };
        for mut step in steps {
            if let Some(frame) = &mut step.figure.frame {
                (frame.question, frame.subject) = (self.question.clone(), subject.clone());
            }
            self.steps.push(step);
        }
        self
    }
}

fn is_legible(shape: &Shape) -> bool {
    shape.bounds().is_some_and(|bounds| bounds.width().max(bounds.height()) <= LEGIBLE)
}

fn run_at(shape: &Shape, offset: u64) -> Option<paper::Run> {
    let carving = paper::Carving::new(shape, &mut |_| {}).ok()?;
    paper::Run::new(shape, carving, offset, 100_000, &mut |_| {}).ok()
}

/// A step that looks at the whole of a shape, unfolded.
fn on(shape: &Shape, caption: String, figure: Figure) -> Step {
    let bounds = shape.bounds().unwrap_or(Rect::new(0, 0, 1, 1));
    // The view's buttons lie over the foot of the picture.
    on_rect(Rect { y0: bounds.y0 - (bounds.height() / 9).min(2), ..bounds }, caption, figure)
}

fn on_rect(bounds: Rect, caption: String, mut figure: Figure) -> Step {
    let (question, subject) = Default::default();
    figure.frame = Some(Frame { bounds, fold: Fold::default(), question, subject });
    Step { caption, line: None, figure }
}

fn folded(mut step: Step, fold: Fold) -> Step {
    step.figure.frame = step.figure.frame.map(|frame| Frame { fold, ..frame });
    step
}
