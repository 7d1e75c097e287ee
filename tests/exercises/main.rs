//! Try-it-yourself, the four questions, and attempts in links. Each checker is held to an oracle
//! that works cell by cell from the definition.

#[path = "../common/mod.rs"]
mod common;

mod channel;
mod hand_ins;
mod laying;
mod path;
mod quiz;
mod region;
mod seeds;
mod stop;

use common::*;
use polypack::scene::Role;
use polypack::steps::attempts::{Action, Exercise, Standing, Task, Work};
use polypack::steps::{Offset, Problem, Stage, Walkthrough};
use polypack::{Point, Rect, Shape};

const AUTO: Problem = Problem::Dominoes(Offset::Auto);
const FAR: i64 = 1_000_000_000_000_000;

fn walk(shape: Shape, problem: Problem) -> Walkthrough {
    Walkthrough::new(shape, problem, &mut |_| {}).unwrap()
}

fn points(cells: &[Cell]) -> Vec<Point> {
    cells.iter().map(|&(x, y)| Point::new(x, y)).collect()
}

fn pick(exercise: &mut dyn Exercise, cells: &[Cell]) {
    for cell in points(cells) {
        exercise.press(cell.into()).unwrap();
        exercise.release(false);
    }
}

fn worded(standing: Standing) -> Standing {
    check_caption(&standing.caption);
    standing
}

/// One question about one shape.
struct Asked<'a>(&'a Walkthrough, Stage, usize);

impl Asked<'_> {
    fn open(&self, work: Work) -> Box<dyn Exercise> {
        let Self(walkthrough, stage, index) = *self;
        let task = Task::question(walkthrough, stage, index).unwrap();
        task.open(walkthrough.shape().clone(), work).unwrap()
    }

    fn blank(&self) -> Standing {
        worded(self.open(Work::default()).standing(false).unwrap())
    }

    fn check(&self, marks: &[Cell]) -> Standing {
        worded(self.open(Work { marks: points(marks), checked: true }).standing(false).unwrap())
    }
}

/// The cells within the outline that a role draws.
fn outlined(standing: &Standing, role: Role) -> Cells {
    let mut cells = Cells::new();
    let sides = standing.figure.layer(role);
    let right = sides.iter().map(|side| side.x1).max().unwrap_or(0);
    for side in sides.iter().filter(|side| side.width() == 0) {
        cells = &cells ^ &cells_in(Rect { x1: right, ..*side }).collect();
    }
    cells
}
