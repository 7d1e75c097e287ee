// The Stretch slider, with its chart.

import { chartPart } from "./chart.js";
import type { Context, Part } from "./context.js";
import { h } from "./dom.js";
import { writeNumber } from "./numbers.js";

const NOTCHES = 100;
/** A shape with more cannot keep up with the hand, and is stretched when that stops or lets go. */
const MOST_CORNERS_FOLLOWED = 4000;
const PAUSE_MILLISECONDS = 400;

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
  /** Set while the slider is ahead of the figure. */
  let pause: number | undefined;
  const follow = (): void => {
    clearTimeout(pause);
    pause = undefined;
    session.dispatch("change", { stretch: chosen() });
  };
  slider.addEventListener("input", () => {
    if (session.board.corners() <= MOST_CORNERS_FOLLOWED) return follow();
    clearTimeout(pause);
    pause = setTimeout(follow, PAUSE_MILLISECONDS);
  });
  slider.addEventListener("change", () => pause !== undefined && follow());
  context.signal.addEventListener("abort", () => clearTimeout(pause));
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
      chart.update(view, status);
      if (fingerprint !== drawing.fingerprint) largest = session.board.largestStretch();
      fingerprint = drawing.fingerprint;
      slider.disabled = largest === 1;
      // Near its start, several notches stand for one stretch.
      if (pause === undefined && (chosen() !== settings.stretch || slider.disabled))
        slider.valueAsNumber = (NOTCHES * Math.log(settings.stretch)) / Math.log(largest + 1);
      slider.ariaValueText = `${writeNumber(say, settings.stretch)} ×`;
    },
  };
}
