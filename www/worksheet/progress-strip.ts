// The strip below a worksheet's questions: how far the student is, and Hand in.

import {
  button,
  download,
  h,
  mayBlockDownloads,
  setAvailable,
  setChildren,
  setText,
  windowOf,
} from "../element/ui/dom.js";
import type { Say } from "../solver/words.js";
import type { Desk, Strip } from "./name-strip.js";

export function progressStrip(say: Say, desk: Desk): Strip {
  const warning = h("p", { class: "warning", role: "alert" });
  const dots = h("span", { class: "solved", "aria-hidden": "true" });
  const count = h("p", { role: "status" });
  const toggle = button(say("sheet-hand-in"), toggleDetails, { class: "primary" });
  const kept = h("p", { class: "kept" }, say("sheet-course-keeps"));

  const advice = h("p", { class: "advice", id: "advice" });
  const text = h("textarea", { readonly: "", rows: "4", "aria-describedby": "advice" });
  text.ariaLabel = say("sheet-hand-in-label");
  const copy = button("", copyText, { "aria-live": "polite" });
  const save = button(say("sheet-download"), saveFile);
  const blocked = h("p", { class: "warning advice", role: "status" });
  const details = h("div", { class: "row" }, advice, text, copy, save, blocked);
  let fileName = "";

  function toggleDetails(): void {
    desk.change({ isHandingIn: details.hidden === true });
    if (!details.hidden) details.scrollIntoView({ block: "nearest" });
  }

  async function copyText(): Promise<void> {
    text.focus();
    text.select();
    try {
      await navigator.clipboard.writeText(text.value);
      setText(copy, say("sheet-copied"));
    } catch {
      // An iframe is often denied the clipboard, but still has the older way.
      const isCopied = document.execCommand("copy");
      setText(copy, isCopied ? say("sheet-copied") : say("sheet-copy-by-hand"));
      if (!isCopied) return;
    }
    // A screen reader would read out the whole hand-in.
    copy.focus();
  }

  function saveFile(): void {
    download(fileName, new Blob([text.value], { type: "text/plain" }));
    if (mayBlockDownloads(windowOf(element))) setText(blocked, say("sheet-download-blocked"));
  }

  const progress = h("div", { class: "row" }, dots, count, toggle, kept);
  const strip = h("div", { class: "strip" }, warning, progress, details);
  const element = h("div", { class: "root foot" }, strip);
  return {
    element,
    show(view) {
      const { solved, handIn, unchecked } = view;
      element.hidden = view.isBare || (view.student === "" && view.warnings.length === 0);
      progress.hidden = view.student === "";
      setText(warning, view.warnings.join(" "));
      setChildren(dots, solved, () =>
        (solved ?? []).map((is) => h("i", is ? { class: "yes" } : {})),
      );
      const tally = { solved: solved?.filter(Boolean).length ?? 0, questions: solved?.length ?? 0 };
      setText(count, solved ? say("sheet-progress", tally) : say("sheet-loading"));
      kept.hidden = !view.isKept;
      toggle.hidden = view.isKept;
      setAvailable(toggle, handIn !== "");
      toggle.ariaExpanded = String(view.isHandingIn);

      details.hidden = !view.isHandingIn;
      const sentences = [say("sheet-hand-in-owner", { name: view.owner })];
      if (unchecked > 0) sentences.push(say("sheet-unchecked", { answers: unchecked }));
      setText(advice, [...sentences, say("sheet-hand-in-advice")].join(" "));
      fileName = view.fileName;
      if (text.value === handIn) return;
      text.value = handIn;
      setText(copy, say("sheet-copy"));
    },
  };
}
