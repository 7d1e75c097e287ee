//! What the board says to a screen reader, and the cursor's jumps.

use super::board::Board;
use super::wire;
use crate::editing::Aim;
use crate::scene::Position;
use crate::speech::{Feature, Picture, Side, Target, as_text, place};
use crate::steps::attempts::Work;
use crate::words::brief;
use crate::{Point, Rect, Result, say};
use std::cmp::Ordering;
use wasm_bindgen::prelude::*;

/// How things stood before a key, so that the board can say what the key did.
#[wasm_bindgen]
pub struct Moment {
    area: u128,
    work: Option<Work>,
    cursor: Rect,
    features: Vec<Feature>,
}

#[wasm_bindgen]
impl Board {
    pub fn summary(&self) -> String {
        self.picture().summary()
    }

    #[wasm_bindgen(js_name = shortSummary)]
    pub fn short_summary(&self) -> String {
        self.picture().short_summary()
    }

    pub fn pointers(&self) -> String {
        self.picture().pointers()
    }

    pub fn text(&self, caption: &str) -> Result<String> {
        as_text(&self.picture(), caption)
    }

    #[wasm_bindgen(js_name = describeCursor)]
    pub fn describe_cursor(&self) -> String {
        self.picture().describe(self.under_cursor())
    }

    #[wasm_bindgen(js_name = readLine)]
    pub fn read_line(&self, is_row: bool) -> String {
        self.picture().read_line(self.under_cursor().lower_left(), is_row)
    }

    pub fn moment(&self) -> Moment {
        let cursor = self.under_cursor();
        Moment {
            area: self.editor.shape().area(),
            work: self.practice.as_ref().map(|practice| practice.work()),
            cursor,
            features: self.picture().features(cursor.lower_left()),
        }
    }

    /// What has changed in the drawing or the attempt, if anything, and where the cursor is.
    #[wasm_bindgen(js_name = changesSince)]
    pub fn changes_since(&self, before: Moment) -> Option<String> {
        let now = self.moment();
        let cells = brief(now.area.abs_diff(before.area));
        let origin = &*place(before.cursor);
        let place = &*place(now.cursor);
        match now.area.cmp(&before.area) {
            Ordering::Greater => return Some(say!("heard-added", cells, place)),
            Ordering::Less => return Some(say!("heard-removed", cells, place)),
            Ordering::Equal => {}
        }
        let picture = self.picture();
        let features = picture.features(before.cursor.lower_left());
        let (gained, lost) =
            (only_in(&features, &before.features), only_in(&before.features, &features));
        if now.cursor != before.cursor {
            // A drag that starts on a mark takes marks away, which the new cell would not tell.
            let has_lost = !lost.is_empty() && gained.is_empty() && lost != say!("heard-picked");
            let loss = has_lost.then(|| say!("heard-lost", parts = &*lost, place = origin))?;
            return Some(format!("{loss} {}", picture.describe(now.cursor)));
        }
        match (&*gained, &*lost) {
            ("", "") => (now.work != before.work).then(|| say!("heard-changed")),
            ("", parts) => Some(say!("heard-lost", parts, place)),
            (parts, _) if picture.has(now.cursor.lower_left()) => {
                Some(say!("heard-gained", parts, place))
            }
            (parts, _) => Some(say!("heard-gained-outside", parts, place)),
        }
    }

    /// Goes to where something changes, and says whether there was such a place.
    pub fn leap(&mut self, right: i32, up: i32) -> bool {
        let toward = match (right, up) {
            (1.., _) => Side::Right,
            (..=-1, _) => Side::Left,
            (_, 1..) => Side::Up,
            _ => Side::Down,
        };
        let cell = self.picture().next_change(self.under_cursor().lower_left(), toward);
        cell.map(|cell| self.put_cursor(cell)).is_some()
    }

    /// Goes to the next place of a kind, or the one before, and says what is there.
    pub fn seek(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "Target")] target: JsValue,
        backward: bool,
    ) -> Result<String> {
        let target: Target = wire::from_object(target)?;
        let picture = Picture::of(self.view.figure());
        let all = picture.targets(target);
        if all.is_empty() {
            return Ok(say!("heard-none"));
        }
        let index = match (self.sought.get(&target), backward) {
            (None, false) => 0,
            (Some(last), false) => (last + 1) % all.len(),
            (last, true) => (last.unwrap_or(&0) + all.len() - 1) % all.len(),
        };
        let words = picture.announce(target, all[index], index + 1, all.len());
        self.sought.insert(target, index);
        self.put_cursor(all[index].lower_left());
        Ok(words)
    }
}

impl Board {
    fn picture(&self) -> Picture<'_> {
        Picture::of(self.view.figure())
    }

    /// The cells under the cursor, or else those in the middle of the view.
    fn under_cursor(&self) -> Rect {
        let at = self.view.cursor.unwrap_or(self.view.camera().centre);
        Aim { view: &self.view, at }.dab()
    }

    /// On exactly this cell. The view closes in on it only if it cannot be picked as things are.
    fn put_cursor(&mut self, cell: Point) {
        let folded = self.view.fold().fold(Rect::cell(cell)).lower_left();
        let aim = Aim { view: &self.view, at: Position::at(folded) };
        if aim.block() == Rect::cell(cell) && self.view.camera().visible(0.0).contains(folded) {
            self.view.cursor = Some(aim.at);
        } else {
            self.view.visit(cell, self.close_up());
        }
        self.shows_cursor = true;
        self.nudge(0, 0);
    }
}

fn only_in(one: &[Feature], other: &[Feature]) -> String {
    let own = one.iter().filter(|feature| !other.contains(feature));
    own.map(Feature::words).collect::<Vec<_>>().join(", ")
}
