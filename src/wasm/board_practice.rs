//! The board in try-it-yourself mode.

use super::board::Board;
use super::wire;
use crate::numbers::grouped;
use crate::steps::Practice;
use crate::{Error, Result};
use serde::Serialize;
use wasm_bindgen::prelude::*;

#[derive(Serialize)]
#[serde(rename_all = "camelCase")]
struct Standing {
    score: String,
    caption: String,
    has_hint: bool,
    solved: bool,
}

#[wasm_bindgen]
impl Board {
    /// Starts toward a solution's `goal`, or without one stops. The dominoes laid are kept for as
    /// long as the shape stays the same.
    #[wasm_bindgen(js_name = setPractice)]
    pub fn set_practice(&mut self, goal: Option<Vec<u8>>) -> Result<()> {
        self.editor.cancel();
        let Some(goal) = goal else {
            self.set_aside = self.practice.take().or(self.set_aside.take());
            return Ok(());
        };
        let (shape, goal) = (self.editor.shape(), wire::from_bytes(&goal)?);
        let resumed = self.set_aside.take().filter(|practice| practice.shape() == shape);
        self.practice = Some(resumed.unwrap_or_else(|| Practice::new(shape.clone(), goal)));
        Ok(())
    }

    /// Shows the student's packing, and says how it stands.
    #[wasm_bindgen(js_name = showPractice)]
    pub fn show_practice(&mut self) -> Result<JsValue> {
        let Some(practice) = &self.practice else { return Ok(JsValue::NULL) };
        let (step, laid, missing) = (practice.step(), practice.laid(), practice.missing());
        self.view.show(step.figure);
        wire::to_object(&Standing {
            score: format!("{} of {} laid", grouped(laid), grouped(laid + missing)),
            caption: step.caption,
            has_hint: practice.has_hint(),
            solved: missing == 0,
        })
    }

    pub fn hint(&mut self) {
        self.practice.iter_mut().for_each(Practice::hint_or_flip);
    }

    pub fn scatter(&mut self) -> Result<()> {
        let seed = (js_sys::Math::random() * f64::from(u32::MAX)) as u32;
        self.practice.iter_mut().try_for_each(|practice| practice.scatter(seed))
    }

    #[wasm_bindgen(js_name = liftAll)]
    pub fn lift_all(&mut self) {
        self.practice.iter_mut().for_each(Practice::clear);
    }
}

impl Board {
    pub(super) fn touch_cell(&mut self) -> Result<()> {
        let Some(aim) = self.aim() else { return Ok(()) };
        if aim.grain() > 1 {
            return Err(Error::input("zoom in until single cells show, then lay a domino"));
        }
        let cell = aim.block().lower_left();
        self.practice.iter_mut().for_each(|practice| practice.touch(cell));
        Ok(())
    }
}
