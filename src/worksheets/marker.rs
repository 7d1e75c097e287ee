//! Judges each answer again, on the shape that its student should have had.

use super::hand_in::{HandIn, Question, malformed, seed_prefix};
use crate::formats::link;
use crate::geometry::stretched;
use crate::seeds::{self, Purpose};
use crate::steps::attempts::{Task, Work};
use crate::steps::{Offset, Problem, Stage, Walkthrough};
use crate::{Error, Result, Shape};
use serde::Serialize;
use std::cell::OnceCell;

/// The questions of one worksheet, as the teacher's own hand-in gives them.
pub struct Marker {
    worksheet: String,
    questions: Vec<SetQuestion>,
}

/// A sound hand-in.
#[derive(Debug, PartialEq, Eq, Serialize)]
#[cfg_attr(feature = "wasm", derive(tsify::Tsify))]
pub struct Marked {
    /// Whose it is.
    pub student: String,
    /// Whether each question is answered rightly.
    pub solved: Vec<bool>,
}

struct SetQuestion {
    key: Question,
    problem: Problem,
    /// The stage and which of its questions, or nothing for laying dominoes.
    quiz: Option<(Stage, usize)>,
    stretch: u64,
    source: Source,
}

enum Source {
    Seed(String, Purpose),
    /// The same for everyone, and so solved only once.
    Shared(Shape, OnceCell<Result<Walkthrough>>),
}

impl Marker {
    /// `key` is the teacher's hand-in. Its answers play no part.
    pub fn new(key: &str) -> Result<Self> {
        let HandIn { worksheet, questions, .. } = HandIn::read(key)?;
        let questions = questions.into_iter().map(SetQuestion::new).collect::<Result<_>>()?;
        Ok(Self { worksheet, questions })
    }

    /// Fails on a hand-in that is damaged, answers other questions, or is on the wrong shapes.
    pub fn mark(&self, text: &str) -> Result<Marked> {
        let hand_in = HandIn::read(text)?;
        let HandIn { student, worksheet, questions } = &hand_in;
        let refusal = |fault: &str| Error::input(format!("the hand-in of {student} {fault}"));
        if *worksheet != self.worksheet {
            return Err(refusal(&format!("is from another worksheet, \"{worksheet}\"")));
        }
        let edition =
            || refusal("is from another worksheet: it has this name, but other questions");
        let pairs = || self.questions.iter().zip(questions);
        if questions.len() != self.questions.len() || !pairs().all(|(set, given)| set.is(given)) {
            return Err(edition());
        }
        let mut solved = Vec::new();
        for (number, (set, given)) in (1..).zip(pairs()) {
            let own;
            let walkthrough = match &set.source {
                Source::Seed(seed, purpose) => {
                    let shape = seeds::shape(&(seed_prefix(worksheet, student) + seed), *purpose)?;
                    if !is_link_to(&shape, &given.shape) {
                        return Err(refusal(&format!(
                            "holds another student's work: question {number} is not on their shape"
                        )));
                    }
                    own = set.solve(&shape);
                    &own
                }
                Source::Shared(shape, _) if !is_link_to(shape, &given.shape) => {
                    return Err(edition());
                }
                Source::Shared(shape, once) => once.get_or_init(|| set.solve(shape)),
            };
            let walkthrough = walkthrough.as_ref().map_err(Clone::clone)?;
            solved.push(set.judge(walkthrough, given).map_err(|_| {
                refusal(&format!(
                    "holds another student's work, or has been altered: the answer to question \
                     {number} was not made on its shape"
                ))
            })?);
        }
        Ok(Marked { student: hand_in.student, solved })
    }
}

impl SetQuestion {
    fn new(key: Question) -> Result<Self> {
        let number = |word: &str| word.parse::<u64>().map_err(|_| malformed());
        let index = |step: &str| step.parse::<usize>().ok()?.checked_sub(1);
        let quiz = |stage, among, step| -> Result<_> {
            Ok(Some((Stage::named(stage, among)?, index(step).ok_or_else(malformed)?)))
        };
        let (name, stretch) = key.exercise.split_once(" stretch ").unwrap_or((&key.exercise, "1"));
        let stretch = number(stretch)?;
        let (problem, quiz, purpose) = match name.split(' ').collect::<Vec<_>>()[..] {
            ["try"] => (Problem::DominoesQuickly, None, Purpose::Board),
            ["quiz", "squares", size, stage, step] => {
                let side = number(size)?;
                (Problem::Squares(side), quiz(stage, &Stage::SQUARES, step)?, Purpose::Stop(side))
            }
            ["quiz", "dominoes", offset, stage, step] => {
                let offset = match offset {
                    "auto" => Offset::Auto,
                    "paper" => Offset::Paper,
                    fixed => Offset::Fixed(number(fixed)?),
                };
                let purpose = Purpose::of("dominoes", 2, "quiz", Some(stage))?;
                (Problem::Dominoes(offset), quiz(stage, &Stage::DOMINOES, step)?, purpose)
            }
            _ => return Err(malformed()),
        };
        let source = match &key.seed {
            Some(seed) => Source::Seed(seed.clone(), purpose),
            None => Source::Shared(link::decode(&key.shape)?, OnceCell::new()),
        };
        Ok(Self { key, problem, quiz, stretch, source })
    }

    fn is(&self, other: &Question) -> bool {
        self.key.exercise == other.exercise && self.key.seed == other.seed
    }

    fn solve(&self, shape: &Shape) -> Result<Walkthrough> {
        let side = if let Problem::Squares(side) = self.problem { side } else { 2 };
        let shape = stretched(shape, self.stretch, side)?;
        Walkthrough::new(shape, self.problem, &mut |_| {})
    }

    /// Fails on work that was not done on this shape.
    fn judge(&self, walkthrough: &Walkthrough, given: &Question) -> Result<bool> {
        let Question { exercise, shape, attempt, .. } = given;
        let (marks, checked) = match attempt {
            Some(attempt) => link::decode_attempt(attempt, &format!("{exercise} {shape}"))?,
            None => (Vec::new(), false),
        };
        let task = match self.quiz {
            Some((stage, index)) => Task::question(walkthrough, stage, index)?,
            None => Task::laying(walkthrough)?,
        };
        let exercise = task.open(walkthrough.shape().clone(), Work { marks, checked })?;
        exercise.is_right()
    }
}

/// Another release may pack a link otherwise. One that is far too long is not worth unpacking.
fn is_link_to(shape: &Shape, given: &str) -> bool {
    let own = link::encode(shape);
    given == own || (given.len() < 4 * own.len() && link::decode(given).as_ref() == Ok(shape))
}
