// The Stretch slider, with its chart.

import { chartPart } from "./chart.js";
import type { Context, Part } from "./context.js";
import { h } from "./dom.js";
import { writeNumber } from "./numbers.js";

const NOTCHES = 100;

/** The stretch at a share of the way to the largest, on a logarithmic scale and in round numbers. */
export function stretchAt(share: number, largest: number): number {
  const round = Number(Math.ceil(largest ** share).toPrecision(2));
  return share === 1 ? largest : Math.min(round, largest);
}

export function stretchPart(context: Context): Part {
  const { session } = context;
  const { say } = session;
  let largest = 1;
  let fingerprint = "";
  const slider = h("input", { type: "range", max: `${NOTCHES}`, value: "0" });
  const chosen = (): number => stretchAt(slider.valueAsNumber / NOTCHES, largest);
  slider.addEventListener("input", () => session.dispatch("change", { stretch: chosen() }));
  const chart = chartPart(context);
  const label = h("label", {}, say("stretch-title"), slider);
  const box = h("div", { class: "chart-box" }, chart.element);
  const element = h("div", { class: "stretch", part: "stretch" }, label, box);

  return {
    element,
    update(view, status) {
      const { controls, settings, hasShape } = view;
      const { drawing } = session.state;
      element.hidden = !controls.stretch;
      if (element.hidden || !hasShape || !drawing) return;
      if (fingerprint !== drawing.fingerprint) largest = session.board.largestStretch();
      fingerprint = drawing.fingerprint;
      slider.disabled = largest === 1;
      // Near its start, several notches stand for one stretch.
      if (chosen() !== settings.stretch || slider.disabled)
        slider.valueAsNumber = (NOTCHES * Math.log(settings.stretch)) / Math.log(largest + 1);
      slider.ariaValueText = `${writeNumber(say, settings.stretch)} ×`;
      chart.update(view, status);
    },
  };
}
