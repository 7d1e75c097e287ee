// What an explanation adds to a figure: the way in and out, a table, and notches to change.

import type { Context, Part } from "./context.js";
import { button, h, setChildren, setText } from "./dom.js";

type Slot = [box: [left: number, top: number, right: number, bottom: number], isTaken: boolean];

/** One button for both ways, so that the focus is never lost. */
export function whyButton({ session }: Context): Part {
  const { say } = session;
  const toggle = (): void => session.dispatch(session.view.mode.mode === "why" ? "back" : "why");
  const element = button("", toggle, { class: "why" });
  return {
    element,
    update({ mode, controls }) {
      setText(element, mode.mode === "why" ? say("button-back") : say("button-why"));
      element.hidden = mode.mode === "why" ? !controls.back : !controls.why;
    },
  };
}

export function tablePart({ session }: Context): Part {
  const element = h("table", { class: "numbers" });
  return {
    element,
    update() {
      const rows: string[][] = session.board.table();
      element.hidden = rows.length === 0;
      setChildren(element, rows, () =>
        rows.map((row, i) => h("tr", {}, ...row.map((text) => h(i ? "td" : "th", {}, text)))),
      );
    },
  };
}

/** Real checkboxes lie over the pipe's ends, so every kind of input can change the notches. */
export function notchesPart({ session, canvas }: Context): Part {
  const { say } = session;
  const element = h("div", { class: "notches", role: "group", "aria-label": say("notches-title") });
  const boxes = element.getElementsByTagName("input");
  element.addEventListener("change", () => {
    const bits = [...boxes].map((box, i) => Number(box.checked) << i);
    session.dispatch(
      "notches",
      bits.reduce((all, bit) => all | bit, 0),
    );
  });
  element.addEventListener("keydown", (event) => event.key === " " && event.stopPropagation());

  return {
    element,
    update({ settings, mode }) {
      const slots: Slot[] = settings.controls === "none" ? [] : session.board.notchSlots();
      const rows = slots.length / 2;
      element.hidden = rows === 0;
      const label = (i: number): string =>
        i < rows
          ? say("notches-left", { row: i + 1 })
          : say("notches-right", { row: i + 1 - rows });
      setChildren(element, rows, () =>
        slots.map((_, i) => h("input", { type: "checkbox", "aria-label": label(i) })),
      );
      const notches = mode.mode === "why" ? mode.notches : undefined;
      const [across, down] = canvas.size;
      for (const [i, [[left, top, right, bottom], isTaken]] of slots.entries()) {
        const box = boxes[i] as HTMLInputElement;
        // The picture may be a moment behind the reader's last click.
        box.checked = notches === undefined ? isTaken : ((notches >> i) & 1) === 1;
        const shares = [left / across, top / down, (right - left) / across, (bottom - top) / down];
        for (const [j, side] of ["left", "top", "width", "height"].entries())
          box.style.setProperty(side, `${100 * (shares[j] ?? 0)}%`);
      }
    },
  };
}
