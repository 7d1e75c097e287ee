// A random walk of two tabs over one storage. No drawing and no attempt is lost.

import assert from "node:assert/strict";
import { test } from "node:test";
import { load, picker } from "./load.mjs";

const { NEW_TAB, update, listSlots } = await load("site/autosave", "site/slots");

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

test("each drawing as it was left, and each attempt, is in a slot", () => {
  const pick = picker(1);
  let count = 0;
  for (let walk = 0; walk < 60; walk++) {
    const storage = new Storage();
    const tabs = [0, 1].map(() => ({ tab: NEW_TAB, past: [], step: 1 }));
    /** By tab and drawing, or for an attempt by tab and shape. */
    const owed = new Map();
    const dispatch = (it, action) => {
      const snapshot = { state: stateOf(it.shown, it.step), drawing: it.shown.id };
      it.tab = update(it.tab, action, snapshot, storage);
    };
    const show = (it, shown) => {
      if (it.shown) it.past.push(it.shown);
      it.shown = shown;
    };
    const keep = (it, action) => {
      dispatch(it, action);
      const { id, shape, work } = it.shown;
      if (work) owed.delete(`${id}`);
      owed.set(work ? `${id} ${shape}` : `${id}`, stateOf(it.shown, 1));
    };
    const edit = { type: "change", own: true };
    for (let step = 0; step < 60; step++) {
      const it = pick(...tabs);
      const [fresh, slot] = [{ id: ++count, shape: `S${count}` }, pick(...listSlots(storage))];
      const paste = () => show(it, fresh) ?? keep(it, edit);
      const example = () => show(it, fresh) ?? dispatch(it, { type: "change", own: false });
      const moves = [
        paste,
        example,
        () => show(it, { ...fresh, id: it.shown.id }) ?? keep(it, edit),
        () => Object.assign(it.shown, { work: `W${count}` }) && keep(it, { type: "attempt" }),
        () => it.past.length > 0 && Object.assign(it, { shown: it.past.pop() }) && keep(it, edit),
        () => ++it.step && dispatch(it, { type: "leave" }),
        () => {
          // It looks at a slot, which may be the other tab's, and goes on with it.
          const fields = new URLSearchParams(slot.saved.state);
          const other = tabs.find((one) => one !== it);
          if (slot.key !== other.tab.current?.key || other.shown.work) return;
          show(it, { id: fresh.id, shape: fields.get("shape") });
          dispatch(it, { type: "open", slot });
          show(it, fresh);
          keep(it, edit);
        },
      ];
      (it.shown ? pick(...moves) : pick(paste, example))();
      for (const one of tabs) if (one.shown) dispatch(one, { type: "storage" });
      const own = listSlots(storage).filter(({ saved }) => saved.own);
      const kept = own.map(({ saved }) => contentOf(saved.state));
      for (const state of owed.values())
        assert.ok(kept.includes(contentOf(state)), `${state} in walk ${walk}, step ${step}`);
    }
  }
});

test("Undo to a shape whose work a link has replaced keeps the earlier work", () => {
  const storage = new Storage();
  const save = (tab, action, work) =>
    update(tab, action, { state: stateOf({ shape: "A", work }, 1), drawing: 1 }, storage);
  save(save(NEW_TAB, { type: "attempt" }, "mine"), { type: "change", own: true }, undefined);
  assert.equal(listSlots(storage).filter(({ text }) => text.includes("mine")).length, 1);
});
