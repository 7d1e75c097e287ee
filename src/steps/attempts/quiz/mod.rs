//! Questions that are answered on the canvas, with a file for each.
//!
//! An answer is judged by the definition and never compared with the solver's own, so every right
//! one passes. "There is none" is an answer too, which makes each question fair on any shape.

mod channel;
mod path;
mod posed;
mod question;
mod region;
mod route;
mod stop;

pub use posed::Posed;

use super::{Action, Exercise, Grip, QuizStanding, Spot, Standing, Work, misfit};
use crate::editing::History;
use crate::say;
use crate::steps::plain_figure;
use crate::{Error, Result, Shape};
use question::{Sheet, Stroke, Verdict};

/// Far more than a hand makes. It bounds the time that a link can take to check.
const MOST_MARKS: usize = 4_000;

/// A question in hand.
pub struct Quiz {
    shape: Shape,
    posed: Posed,
    work: Work,
    history: History<Work>,
    stroke: Option<Stroke>,
    help: Help,
    has_tried: bool,
}

#[derive(Clone, Copy, PartialEq, Eq)]
enum Help {
    None,
    Hint,
    Answer,
}

impl Quiz {
    pub fn new(shape: Shape, posed: Posed, work: Work) -> Result<Self> {
        if work.marks.len() > MOST_MARKS {
            return Err(misfit());
        }
        let (history, has_tried) = (History::default(), work.checked);
        Ok(Self { shape, posed, work, history, stroke: None, help: Help::None, has_tried })
    }

    fn sheet(&self, hidden: bool) -> Sheet<'_> {
        Sheet { shape: &self.shape, marks: &self.work.marks, hidden }
    }

    fn mark(&mut self, spot: Spot) -> Result<()> {
        let (Ok(question), Some(stroke)) = (self.posed.question(), &self.stroke) else {
            return Ok(());
        };
        let marks = question.mark(self.sheet(false), stroke, spot)?;
        if marks.len() > MOST_MARKS {
            return Err(Error::limit(say!("question-too-long", most = MOST_MARKS)));
        }
        if marks != self.work.marks {
            self.work = Work { marks, checked: false };
        }
        // A hint stays to be worked from.
        if self.help == Help::Answer {
            self.help = Help::None;
        }
        Ok(())
    }

    /// Makes one move, which can be undone.
    fn change(&mut self, work: Work) {
        let before = std::mem::replace(&mut self.work, work);
        self.record(before);
        self.has_tried |= self.work.checked;
        self.help = Help::None;
    }

    fn restore(&mut self, kept: Option<Work>) {
        if let Some(work) = kept {
            (self.work, self.stroke, self.help) = (work, None, Help::None);
        }
    }

    fn record(&mut self, before: Work) {
        if before != self.work {
            self.history.record(before.marks.len(), before);
        }
    }
}

impl Exercise for Quiz {
    fn press(&mut self, spot: Spot) -> Result<()> {
        self.stroke = Some(Stroke { before: self.work(), first: spot, last: spot });
        self.mark(spot).inspect_err(|_| self.stroke = None)
    }

    fn drag(&mut self, spot: Spot) -> Result<()> {
        if self.stroke.as_ref().is_some_and(|stroke| stroke.last.block != spot.block) {
            self.mark(spot)?;
            self.stroke.iter_mut().for_each(|stroke| stroke.last = spot);
        }
        Ok(())
    }

    fn release(&mut self, cancelled: bool) {
        match self.stroke.take() {
            Some(stroke) if cancelled => self.work = stroke.before,
            Some(stroke) => self.record(stroke.before),
            None => {}
        }
    }

    fn grip(&self, spot: Spot) -> Grip {
        let Ok(question) = self.posed.question() else { return Grip::None };
        let is_solved = self.work.checked && self.is_right() == Ok(true);
        if is_solved { Grip::None } else { question.grip(self.sheet(false), spot.any_cell()) }
    }

    fn act(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Hint if self.help == Help::Hint => self.help = Help::None,
            Action::Hint => self.help = Help::Hint,
            Action::Reveal if self.has_tried => self.help = Help::Answer,
            Action::Clear => self.change(Work::default()),
            Action::Deny => self.change(Work { marks: Vec::new(), checked: true }),
            Action::Check if !self.work.marks.is_empty() => {
                self.change(Work { checked: true, ..self.work() })
            }
            _ => {}
        }
        Ok(())
    }

    fn undo(&mut self) {
        let earlier = self.history.undo(self.work.marks.len(), self.work());
        self.restore(earlier);
    }

    fn redo(&mut self) {
        let later = self.history.redo(self.work.marks.len(), self.work());
        self.restore(later);
    }

    fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    fn work(&self) -> Work {
        self.work.clone()
    }

    fn is_right(&self) -> Result<bool> {
        // No marks are an answer only if the student has said that there is none.
        let is_answered = self.work.checked || !self.work.marks.is_empty();
        match self.posed.question() {
            Ok(question) if is_answered => Ok(question.judge(self.sheet(true))?.right),
            _ => Ok(false),
        }
    }

    fn standing(&self, hidden: bool) -> Result<Standing> {
        let (sheet, Work { marks, checked }) = (self.sheet(hidden), &self.work);
        let mut quiz = QuizStanding {
            step: self.posed.index + 1,
            steps: self.posed.count,
            is_asked: false,
            denial: None,
            can_check: !marks.is_empty() && !checked,
            can_reveal: false,
            is_over: false,
        };
        let question = match self.posed.question() {
            Ok(question) => question,
            Err(why) => {
                return Ok(Standing {
                    headline: say!("question-none"),
                    caption: why.into(),
                    figure: plain_figure(&self.shape),
                    quiz: Some(quiz),
                    ..Standing::default()
                });
            }
        };

        let verdict = checked.then(|| question.judge(sheet)).transpose()?;
        let solved = verdict.as_ref().is_some_and(|verdict| verdict.right);
        (quiz.is_asked, quiz.denial) = (true, question.denial(sheet));
        quiz.can_reveal = self.has_tried && !solved && !hidden;
        quiz.is_over = solved || (quiz.can_reveal && self.help == Help::Answer);
        let mut detail = match (marks.is_empty(), checked) {
            (true, false) => say!("question-blank"),
            (true, true) => {
                let denial = quiz.denial.clone().unwrap_or_else(|| say!("path-denial"));
                say!("question-denied", denial = &*denial)
            }
            (false, _) => question.tally(sheet)?,
        };
        let (headline, (caption, figure)) = match (self.help, verdict) {
            (_, Some(Verdict { right: true, reason, figure })) => {
                (say!("question-correct"), (reason, figure))
            }
            _ if quiz.is_over => {
                let shown = question.judge(Sheet { marks: &question.answer(), ..sheet })?;
                detail = say!("question-again");
                (say!("question-answer"), (shown.reason, shown.figure))
            }
            (Help::Hint, _) => (say!("question-turn"), question.hint(sheet)?),
            (_, Some(Verdict { reason, figure, .. })) => {
                (say!("question-not-yet"), (reason, figure))
            }
            (_, None) => {
                (say!("question-turn"), (question.instructions(sheet), question.picture(sheet)?))
            }
        };
        Ok(Standing {
            title: self.posed.title().unwrap_or_default(),
            headline,
            detail,
            caption,
            figure,
            solved,
            has_hint: self.help == Help::Hint,
            dominoes: None,
            quiz: Some(quiz),
        })
    }

    fn standing_without_hints(&self, hidden: bool) -> Result<Standing> {
        let mut standing = self.standing(true)?;
        if let (Ok(question), false) = (self.posed.question(), standing.solved) {
            let sheet = self.sheet(hidden);
            standing.caption = question.instructions(sheet);
            standing.figure = question.picture(sheet)?;
        }
        Ok(standing)
    }
}
