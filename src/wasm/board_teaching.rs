//! What the board offers to explanations: motion, words that point, and things to click.

use super::board::Board;
use super::wire;
use crate::Result;
use crate::scene::Annotation;
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
impl Board {
    pub fn moves(&self, forward: bool) -> bool {
        self.view.moves(forward)
    }

    /// The words that `highlight` can light in this figure.
    pub fn words(&self) -> Vec<String> {
        self.view.figure().words().map(String::from).collect()
    }

    /// The word for each line of the legend, or an empty one.
    #[wasm_bindgen(js_name = legendWords)]
    pub fn legend_words(&self) -> Vec<String> {
        let roles = self.view.figure().legend().into_iter().map(|(role, _)| role);
        roles.map(|role| role.words().first().copied().unwrap_or_default().into()).collect()
    }

    pub fn highlight(&mut self, word: &str) {
        self.view.highlight(word);
    }

    /// What a step of an explanation answers.
    pub fn question(&self) -> String {
        self.view.figure().frame.as_ref().map_or(String::new(), |frame| frame.question.clone())
    }

    /// Whose shape an explanation is on.
    pub fn subject(&self) -> String {
        self.view.figure().frame.as_ref().map_or(String::new(), |frame| frame.subject.clone())
    }

    pub fn table(&self) -> Result<JsValue> {
        wire::to_object(&self.view.figure().table)
    }

    /// The places for notches, left ones first, each as its box and whether it holds one.
    #[wasm_bindgen(js_name = notchSlots)]
    pub fn notch_slots(&self) -> Result<JsValue> {
        let figure = self.view.figure();
        let taken = figure
            .layer(Annotation::Slot)
            .iter()
            .map(|s| figure.layer(Annotation::Notch).contains(s));
        let slots: Vec<_> =
            self.view.boxes(Annotation::Slot.into()).into_iter().zip(taken).collect();
        wire::to_object(&slots)
    }
}
