// A random walk of two tabs over one storage. No drawing and no attempt is lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import { load, picker } from "./load.mjs";

const { NEW_TAB, opened, save, slotOf, listSlots } = await load(
  "www/site/autosave",
  "www/site/slots",
);

class Storage extends Map {
  getItem = (key) => this.get(key) ?? null;
  setItem = (key, text) => void this.set(key, text);
  removeItem = (key) => void this.delete(key);
  key = (index) => [...this.keys()][index];
  get length() {
    return this.size;
  }
}

const stateOf = ({ shape, work }, step) =>
  `v=2&mode=try&step=${step}${work ? `&attempt=${work}` : ""}&shape=${shape}`;
const contentOf = (state) => state.replace(/&step=\d+/, "");

const snapshotOf = (shown, step = 1) => ({ state: stateOf(shown, step), drawing: shown.id });

test("each drawing as it was left, and each attempt, is in a slot, and no example is", () => {
  const pick = picker(1);
  let count = 0;
  for (let walk = 0; walk < 60; walk++) {
    const storage = new Storage();
    const tabs = [0, 1].map(() => ({ tab: NEW_TAB, past: [], step: 1 }));
    /** By drawing, or for an attempt by drawing and shape. */
    const owed = new Map();
    const keep = (it, cause) => {
      it.tab = save(it.tab, cause, snapshotOf(it.shown, it.step), storage);
    };
    const show = (it, shown) => {
      if (it.shown) it.past.push(it.shown);
      it.shown = shown;
    };
    const change = (it, cause) => {
      keep(it, cause);
      const { id, shape, work } = it.shown;
      const isExample = shape.startsWith("E") && !work;
      if (work || isExample) owed.delete(`${id}`);
      if (!isExample) owed.set(work ? `${id} ${shape}` : `${id}`, stateOf(it.shown, 1));
    };
    const open = (it, shown, isOwn, key) => {
      show(it, shown);
      it.tab = opened(it.tab, snapshotOf(shown), isOwn, key);
      change(it, "change");
    };
    for (let step = 0; step < 60; step++) {
      const it = pick(...tabs);
      const other = tabs.find((one) => one !== it);
      const id = ++count;
      const paste = () => open(it, { id, shape: `S${id}` }, true);
      const example = () => open(it, { id, shape: `E${id}` }, false);
      const edit = () => {
        show(it, { id: it.shown.id, shape: `S${id}` });
        change(it, "change");
      };
      const attempt = () => {
        it.shown.work = `W${id}`;
        change(it, "attempt");
      };
      const undo = () => {
        it.shown = it.past.pop() ?? it.shown;
        change(it, "change");
      };
      const look = () => {
        it.step++;
        keep(it, "change");
      };
      const takeOn = () => {
        const key = other.shown && !other.shown.work && slotOf(other.tab, snapshotOf(other.shown));
        if (!key) return;
        open(it, { id, shape: other.shown.shape }, true, key);
        it.shown = { id, shape: `S${id}` };
        change(it, "change");
      };
      const moves = [paste, example, edit, attempt, undo, look, takeOn];
      (it.shown ? pick(...moves) : pick(paste, example))();
      for (const one of tabs) if (one.shown) keep(one, "storage");

      const kept = listSlots(storage).map(({ saved }) => contentOf(saved.state));
      for (const state of owed.values())
        assert.ok(kept.includes(contentOf(state)), `${state} in walk ${walk}, step ${step}`);
      assert.ok(!kept.some((state) => state.includes("try&shape=E")), `walk ${walk}`);
    }
  }
});

test("Undo to a shape whose work a link has replaced keeps the earlier work", () => {
  const storage = new Storage();
  const tab = save(NEW_TAB, "attempt", snapshotOf({ id: 1, shape: "A", work: "mine" }), storage);
  save(tab, "change", snapshotOf({ id: 1, shape: "A" }), storage);
  assert.equal(listSlots(storage).filter(({ text }) => text.includes("mine")).length, 1);
});
