//! Questions that are answered on the canvas, with a file for each.
//!
//! An answer is judged by the definition and never compared with the solver's own, so every right
//! one passes. "There is none" is an answer too, which makes each question fair on any shape.

mod channel;
mod path;
mod region;
mod route;
mod stop;

use super::{Action, Exercise, QuizStanding, Spot, Standing, Work, misfit};
use crate::dominoes::paper::Reduction;
use crate::editing::History;
use crate::numbers::grouped;
use crate::scene::Figure;
use crate::steps::run::Run;
use crate::steps::{Offset, Problem, Stage, Walkthrough, plain_figure};
use crate::{Error, Packing, Point, Rect, Result, Shape};
use channel::NextChannel;
use path::AugmentingPath;
use region::Region;
use serde::{Deserialize, Serialize};
use stop::Stop;

/// Far more than a hand makes. It bounds the time that a link can take to check.
const MOST_MARKS: usize = 4_000;

/// What is particular to one question.
trait Question {
    fn title(&self) -> &'static str;
    /// What to do, with every term that it needs.
    fn instructions(&self, sheet: Sheet) -> String;
    /// The words for "there is none", unless the instructions rule that out.
    fn denial(&self, sheet: Sheet) -> Option<&'static str>;
    /// The marks once a stroke has come to `spot`. At the press, that is the stroke's last spot.
    fn mark(&self, sheet: Sheet, stroke: &Stroke, spot: Spot) -> Result<Vec<Point>>;
    /// The marks in a few words.
    fn tally(&self, sheet: Sheet) -> Result<String>;
    /// The question with the marks on it.
    fn picture(&self, sheet: Sheet) -> Result<Figure>;
    fn hint(&self, sheet: Sheet) -> Result<(String, Figure)>;
    fn judge(&self, sheet: Sheet) -> Result<Verdict>;
    /// The marks of one right answer.
    fn answer(&self) -> Vec<Point>;
}

/// What a question is asked about, and what has been marked on it.
#[derive(Clone, Copy)]
struct Sheet<'a> {
    shape: &'a Shape,
    marks: &'a [Point],
    /// Whether only a right answer may give away the maximum or the verdict.
    hidden: bool,
}

/// A press, and the drag since.
struct Stroke {
    before: Work,
    first: Spot,
    last: Spot,
}

struct Verdict {
    right: bool,
    reason: String,
    figure: Figure,
}

fn right(reason: impl Into<String>, figure: Figure) -> Result<Verdict> {
    Ok(Verdict { right: true, reason: reason.into(), figure })
}

fn wrong(reason: impl Into<String>, figure: Figure) -> Result<Verdict> {
    Ok(Verdict { right: false, reason: reason.into(), figure })
}

/// One of a stage's questions.
#[derive(Serialize, Deserialize)]
pub struct Posed {
    topic: Topic,
    index: usize,
    count: usize,
}

#[derive(Serialize, Deserialize)]
enum Topic {
    Stop(Stop),
    Channel(NextChannel),
    Path(AugmentingPath),
    Region(Region),
    /// Why there is nothing to ask.
    Nothing(String),
}

impl Posed {
    pub fn new(walkthrough: &Walkthrough, stage: Stage, index: usize) -> Result<Self> {
        let only = |topic| Ok(Self { topic, index: 0, count: 1 });
        let nothing = |why: &str| only(Topic::Nothing(why.to_owned()));
        let among = |count: usize, topic: &dyn Fn(usize) -> Topic| {
            let (count, index) = (count.max(1), index.min(count.saturating_sub(1)));
            Ok(Self { topic: topic(index), index, count })
        };
        let shape = walkthrough.shape();
        let packing = match &walkthrough.run {
            _ if shape.is_empty() => {
                return nothing("The shape has no cells, so there is nothing to ask.");
            }
            Run::Tiling(result) if stage == Stage::Sweep => {
                return only(Topic::Stop(Stop::of(result)));
            }
            Run::Tiling(_) => return nothing("This stage has no question. The sweep has one."),
            Run::Packing(packing) => packing,
        };
        // A draft has no stages, and too small an offset overlooks paths that a student could find.
        let falls_short = walkthrough.is_draft() || !packing.result().maximum;
        match (stage, packing.reduction(), packing.paper()) {
            (Stage::Proof, ..) => only(Topic::Region(Region::of(walkthrough)?)),
            (Stage::Channels, Some(Reduction { carving, .. }), _) => {
                among(carving.channels.len(), &|i| Topic::Channel(NextChannel::of(carving, i)))
            }
            (Stage::Channels | Stage::Matching, ..) if falls_short => {
                let problem = Problem::Dominoes(Offset::Auto);
                Self::new(&Walkthrough::new(shape.clone(), problem, &mut |_| {})?, stage, index)
            }
            (Stage::Matching, _, Some(run)) => {
                among(run.path_count(), &|i| Topic::Path(AugmentingPath::of(run, i)))
            }
            (Stage::Channels | Stage::Matching, ..) => nothing(
                "This shape is too intricate for this stage to be shown. The proof has a question \
                 on any shape.",
            ),
            _ => nothing(
                "This stage has no question. The channels, the matching and the proof have one each.",
            ),
        }
    }

    /// The question, or why there is none.
    fn question(&self) -> Result<&dyn Question, &str> {
        match &self.topic {
            Topic::Stop(question) => Ok(question),
            Topic::Channel(question) => Ok(question),
            Topic::Path(question) => Ok(question),
            Topic::Region(question) => Ok(question),
            Topic::Nothing(why) => Err(why),
        }
    }
}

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
            let most = grouped(MOST_MARKS);
            return Err(Error::limit(format!("an answer may have up to {most} corners")));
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

    fn travel(&mut self, redo: bool) {
        if let Some(other) = self.history.travel(redo, self.work.marks.len(), self.work()) {
            (self.work, self.stroke, self.help) = (other, None, Help::None);
        }
    }

    fn can_undo_and_redo(&self) -> (bool, bool) {
        self.history.can_undo_and_redo()
    }

    fn work(&self) -> Work {
        self.work.clone()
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
                    headline: "No question here".into(),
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
            (true, false) => "nothing marked so far".to_owned(),
            (true, true) => "you say that there is none".to_owned(),
            (false, _) => question.tally(sheet)?,
        };
        let (headline, (caption, figure)) = match (self.help, verdict) {
            (_, Some(Verdict { right: true, reason, figure })) => ("Correct", (reason, figure)),
            _ if quiz.is_over => {
                let shown = question.judge(Sheet { marks: &question.answer(), ..sheet })?;
                detail = "mark one of your own to try again".to_owned();
                ("The answer", (shown.reason, shown.figure))
            }
            (Help::Hint, _) => ("Your turn", question.hint(sheet)?),
            (_, Some(Verdict { reason, figure, .. })) => ("Not yet", (reason, figure)),
            (_, None) => ("Your turn", (question.instructions(sheet), question.picture(sheet)?)),
        };
        Ok(Standing {
            title: question.title(),
            headline: headline.into(),
            detail,
            caption,
            figure,
            solved,
            has_hint: self.help == Help::Hint,
            dominoes: None,
            quiz: Some(quiz),
        })
    }
}

/// The sides of a rectangle, which is how hints and mistakes are drawn.
fn outline(rect: Rect) -> Vec<Rect> {
    Shape::from_disjoint([rect]).border()
}

/// The block and the domino that cover a cell. Linear in the blocks.
fn domino_at(packing: &Packing, cell: Point) -> Option<(Rect, Rect)> {
    let holding = |blocks: &[Rect]| blocks.iter().copied().find(|block| block.contains(cell));
    let other_half = |at: i64, start: i64| start + ((at - start) ^ 1);
    let lying = holding(&packing.horizontal).map(|b| (b, other_half(cell.x, b.x0), cell.y));
    let standing = || holding(&packing.vertical).map(|b| (b, cell.x, other_half(cell.y, b.y0)));
    lying.or_else(standing).map(|(block, x, y)| (block, Rect::spanning(cell, Point::new(x, y))))
}
