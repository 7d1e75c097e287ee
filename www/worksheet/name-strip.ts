// The strip above a worksheet's questions: whose they are, and the ways back to earlier work.

import { button, h, setChildren, setText } from "../element/ui/dom.js";
import type { Say } from "../solver/words.js";
import type { State, View } from "./state.js";

const LONGEST_NAME = 100;

export interface Strip {
  element: HTMLElement;
  show(view: View): void;
}

export interface Desk {
  change(changes: Partial<State>): void;
  enter(name: string, isRemembered?: boolean): void;
  erase(): void;
  /** Says whether the hand-in could be used. */
  resume(handIn: string): boolean;
}

export function nameStrip(say: Say, desk: Desk): Strip {
  const field = h("input", { type: "text", maxlength: `${LONGEST_NAME}`, spellcheck: "false" });
  const remember = h("input", { type: "checkbox" });
  const owner = h("p", { tabindex: "-1" });
  /** A button that has been pressed may be gone, and the focus must not go with it. */
  const then = (act: () => void) => (): void => {
    act();
    if (!asking.hidden) field.select();
    [field, keep, owner].find((element) => element.offsetParent)?.focus();
  };
  const open = (form: State["form"]) => then(() => desk.change({ form }));

  const start = then(() => field.value.trim() && desk.enter(field.value, remember.checked));
  const cancel = button(say("button-cancel"), open(undefined));
  // A sandboxed iframe submits no form.
  field.addEventListener("keydown", (event) => {
    if (event.key === "Escape") cancel.click();
    if (event.key !== "Enter" || event.isComposing) return;
    event.preventDefault();
    start();
  });
  const asking = h(
    "div",
    { class: "row asking" },
    h("label", {}, say("sheet-ask-name"), field),
    button(say("sheet-start"), start, { class: "primary" }),
    cancel,
    h("p", { class: "advice" }, say("sheet-why-name")),
    h("label", { class: "tick" }, remember, say("sheet-remember")),
  );

  const rename = button(say("sheet-change-name"), open("name"));
  const erase = button(say("sheet-erase"), open("erase"));
  const known = h("div", { class: "row" }, owner, rename, erase);

  const question = h("p", { role: "alert" });
  const keep = button(say("button-cancel"), open(undefined));
  const confirm = button(say("sheet-erase-confirm"), then(desk.erase));
  const erasing = h("div", { class: "row" }, question, confirm, keep);

  const goOnAs = (name: string): HTMLElement =>
    button(
      say("sheet-go-on-as", { name }),
      then(() => desk.enter(name)),
    );
  const likely = h("div", { class: "row names", role: "status" });
  const otherNames = h("div", { class: "row names" });
  const unlikely = h("details", {}, h("summary", {}, say("sheet-other-names")), otherNames);

  const pasted = h("textarea", { rows: "2", spellcheck: "false" });
  const refusal = h("p", { class: "warning", role: "alert" });
  const resuming = h(
    "details",
    {},
    h("summary", {}, say("sheet-resume")),
    h("label", { class: "wide" }, say("sheet-resume-label"), pasted),
    refusal,
  );
  pasted.addEventListener("input", () => {
    const isUsed = desk.resume(pasted.value);
    setText(refusal, isUsed || !pasted.value ? "" : say("sheet-resume-refused"));
    if (!isUsed) return;
    pasted.value = "";
    resuming.open = false;
    owner.focus();
  });

  const caution = h("p", { class: "advice" });
  const rows = [asking, known, erasing, likely, unlikely, caution, resuming];
  const element = h("div", { class: "root" }, h("div", { class: "strip" }, ...rows));
  return {
    element,
    show(view) {
      const { student, isAsking, isErasing } = view;
      element.hidden = view.isBare;
      if (isAsking && asking.hidden) field.value = student;
      asking.hidden = !isAsking;
      cancel.hidden = student === "";
      known.hidden = isAsking || isErasing;
      rename.hidden = !view.canRename;
      erase.hidden = !view.canErase;
      erasing.hidden = !isErasing;
      resuming.hidden = !view.canResume;
      setText(owner, say("sheet-student", { name: view.owner }));
      setText(question, isErasing ? say("sheet-erase-question", { name: view.owner }) : "");

      const offered = isAsking ? [] : view.likely;
      const lead = h("p", { class: "advice" }, say("sheet-work-elsewhere"));
      setChildren(likely, offered, () =>
        offered.length > 0 ? [lead, ...offered.map(goOnAs)] : [],
      );
      setChildren(otherNames, view.unlikely, () => view.unlikely.map(goOnAs));
      unlikely.hidden = isAsking || view.unlikely.length === 0;
      setText(caution, view.mayBeForgotten ? say("sheet-in-frame") : "");
    },
  };
}
