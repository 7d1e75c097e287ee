// The offset slider, with the automatic and the paper's values marked on it.

import type { Settings } from "../state/attributes.js";
import type { Context, Part } from "./context.js";
import { button, h, setPressed, setText, setValue } from "./dom.js";
import { settingField } from "./setting-field.js";

/** The slider is logarithmic, since everything of interest happens among the small offsets. */
const NOTCHES = 200;

export function offsetPart({ session }: Context): Part {
  const { say } = session;
  const set = (offset: Settings["offset"]): void => session.dispatch("change", { offset });
  let most = 1;
  let wasWanted = false;
  const notchOf = (offset: number): number => (NOTCHES * Math.log1p(offset)) / Math.log1p(most);
  const offsetOf = (notch: number): number =>
    Math.round(Math.expm1((notch * Math.log1p(most)) / NOTCHES));
  const choose = (offset: number): void => set(Math.max(0, offset));

  const slider = h("input", {
    type: "range",
    max: `${NOTCHES}`,
    step: "any",
    "aria-label": say("offset-slider"),
  });
  slider.addEventListener("input", () => choose(offsetOf(slider.valueAsNumber)));
  // An arrow key moves by one offset, not by one notch.
  slider.addEventListener("keydown", (event) => {
    const change = { ArrowLeft: -1, ArrowDown: -1, ArrowRight: 1, ArrowUp: 1 }[event.key];
    if (!change) return;
    event.preventDefault();
    choose(Math.min(most, offsetOf(slider.valueAsNumber) + change));
  });
  const exact = settingField(session, "offset");
  exact.ariaLabel = say("offset-exact");
  const automatic = button("", () => set("auto"));
  const paper = button("", () => set("paper"));
  const ticks = [h("i"), h("i")] as const;
  const verdict = h("p", { role: "status" });
  const summary = h("summary");
  const element = h(
    "details",
    { class: "offset", part: "offset" },
    summary,
    h("div", { class: "row" }, h("div", { class: "track" }, slider, ...ticks), exact),
    h("div", { class: "row" }, automatic, paper),
    verdict,
  );

  return {
    element,
    update({ settings, summary: run, place }) {
      const offsets = run?.answer.offsets;
      const isChosen = settings.offset !== "auto";
      element.hidden =
        settings.mode !== "watch" || settings.problem !== "dominoes" || (!offsets && !isChosen);
      const wanted = place?.stage.name === "offset" || isChosen;
      // It opens when it matters and closes afterwards, but not on a user who is working it.
      if (wanted !== wasWanted) element.open = wanted || element.matches(":focus-within");
      wasWanted = wanted;

      const used = typeof settings.offset === "number" ? settings.offset : offsets?.used;
      const offset = used ?? "–";
      setText(
        summary,
        isChosen ? say("offset-chosen", { offset }) : say("offset-automatic", { offset }),
      );
      setText(automatic, say("offset-use-automatic", { offset: offsets?.auto ?? "" }));
      setText(paper, say("offset-use-paper", { offset: offsets?.paper ?? "" }));
      setPressed(automatic, !isChosen);
      setPressed(paper, settings.offset === "paper");
      setText(verdict, offsets?.verdict ?? "");
      if (used === undefined) return;

      most = Math.max(offsets?.paper ?? most, used, 1);
      slider.valueAsNumber = notchOf(used);
      slider.ariaValueText = String(used);
      setValue(exact, String(used));
      for (const [tick, value] of [
        [ticks[0], offsets?.auto],
        [ticks[1], offsets?.paper],
      ] as const) {
        tick.hidden = value == null;
        tick.dataset.value = String(value);
        tick.style.setProperty("--at", String(notchOf(value ?? 0) / NOTCHES));
      }
    },
  };
}
