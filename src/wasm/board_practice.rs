//! The board while a student works on an exercise.

use super::board::Board;
use super::wire;
use crate::Result;
use crate::formats::link;
use crate::steps::attempts::{Grip, Spot, Task, Work};
use wasm_bindgen::prelude::*;

/// Writes a board's `work` for a link.
#[wasm_bindgen(js_name = sealWork)]
pub fn seal_work(work: &[u8], exercise: &str) -> Result<String> {
    let Work { marks, checked } = wire::from_bytes(work)?;
    Ok(link::encode_attempt(&marks, checked, exercise))
}

/// Fails unless `sealWork` wrote this for the same exercise.
#[wasm_bindgen(js_name = unsealWork)]
pub fn unseal_work(text: &str, exercise: &str) -> Result<Vec<u8>> {
    let (marks, checked) = link::decode_attempt(text, exercise)?;
    wire::to_bytes(&Work { marks, checked })
}

#[wasm_bindgen]
impl Board {
    /// Takes up a solution's task, with any work done on it before.
    #[wasm_bindgen(js_name = openExercise)]
    pub fn open_exercise(&mut self, name: &str, task: &[u8], work: Option<Vec<u8>>) -> Result<()> {
        self.editor.cancel();
        let work = work.map_or(Ok(Work::default()), |work| wire::from_bytes(&work))?;
        let task: Task = wire::from_bytes(task)?;
        self.practice = match self.set_aside.remove(name) {
            Some(practice) if practice.work() == work => Some(practice),
            _ => Some(task.open(self.editor.shape().clone(), work)?),
        };
        Ok(())
    }

    #[wasm_bindgen(js_name = closeExercise)]
    pub fn close_exercise(&mut self, name: String) {
        self.set_aside.extend(self.practice.take().map(|practice| (name, practice)));
    }

    /// Shows the exercise, and says how it stands.
    #[wasm_bindgen(js_name = showExercise, unchecked_return_type = "Standing | undefined")]
    pub fn show_exercise(&mut self, hides_answer: bool, has_hints: bool) -> Result<JsValue> {
        let Some(practice) = &self.practice else { return Ok(JsValue::UNDEFINED) };
        let mut standing = match has_hints {
            true => practice.standing(hides_answer)?,
            false => practice.standing_without_hints(hides_answer)?,
        };
        self.view.show(std::mem::take(&mut standing.figure));
        wire::to_object(&standing)
    }

    /// The student's work, if there is any.
    pub fn work(&self) -> Result<Option<Vec<u8>>> {
        let work = self.practice.as_ref().map(|practice| practice.work());
        work.filter(|work| *work != Work::default()).map(|work| wire::to_bytes(&work)).transpose()
    }

    /// What becomes of a finger that moves off from the cursor.
    #[wasm_bindgen(unchecked_return_type = "Grip")]
    pub fn grip(&self) -> Result<JsValue> {
        let aimed = self.practice.as_ref().zip(self.spot());
        wire::to_object(&aimed.map_or(Grip::None, |(practice, spot)| practice.grip(spot)))
    }

    /// Whether the work earns the mark, be it checked or not.
    #[wasm_bindgen(js_name = isRight)]
    pub fn is_right(&self) -> bool {
        self.practice.as_ref().is_some_and(|practice| practice.is_right() == Ok(true))
    }

    pub fn act(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Action")] action: JsValue,
    ) -> Result<()> {
        let action = wire::from_object(action)?;
        self.practice.iter_mut().try_for_each(|practice| practice.act(action))
    }
}

impl Board {
    pub(super) fn spot(&self) -> Option<Spot> {
        self.aim().map(|aim| Spot { cell: aim.cell(), block: aim.block(), corner: aim.corner() })
    }
}
