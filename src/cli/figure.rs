//! `--svg`: the last step of a stage, drawn as the page draws it.

use super::arguments::Task;
use polypack::scene::{Palette, View, svg};
use polypack::steps::{Offset, Problem, Stage, Walkthrough};
use polypack::{Method, Shape};
use std::error::Error;

const SIZE: [f64; 2] = [960.0, 640.0];

/// Gives the run too, so that the result printed is the one drawn.
pub fn draw(
    shape: Shape,
    task: &Task,
    stage: Option<&str>,
) -> Result<(Walkthrough, String), Box<dyn Error>> {
    let stage = match task {
        Task::Tile { .. } => Stage::named(stage.unwrap_or("tiling"), &Stage::SQUARES)?,
        _ => Stage::named(stage.unwrap_or("packing"), &Stage::DOMINOES)?,
    };
    let problem = match *task {
        Task::Tile { size } => Problem::Squares(size),
        Task::Pack(Method::Paper) => Problem::Dominoes(Offset::Paper),
        Task::Pack(Method::PaperWithOffset(offset)) => Problem::Dominoes(Offset::Fixed(offset)),
        _ if Stage::OF_ANY_PACKING.contains(&stage) => Problem::DominoesQuickly,
        _ => Problem::Dominoes(Offset::Auto),
    };
    let walkthrough = Walkthrough::new(shape, problem, &mut |_| {})?;
    if let Some(obstacle) = walkthrough.answer().obstacle {
        return Err(format!("the paper's stages cannot be drawn for this shape: {obstacle}").into());
    }
    let step = walkthrough.step(stage, usize::MAX).ok_or("this run has no such stage")?;

    let mut view = View::new(SIZE);
    view.set_subject(walkthrough.shape().bounds(), walkthrough.fold());
    view.show(step.figure);
    let picture = svg(&view.scene(false, 1.0), &Palette::default(), &step.caption);
    Ok((walkthrough, picture))
}
