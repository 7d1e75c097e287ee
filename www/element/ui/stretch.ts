// The Stretch slider, and beside it what grows with the shape and what does not.

import type { Context, Part } from "./context.js";
import { h, setChildren, setText } from "./dom.js";
import { writeNumber } from "./numbers.js";

const NOTCHES = 100;

/** The stretch at a share of the way to the largest, on a logarithmic scale and in round numbers. */
export function stretchAt(share: number, largest: number): number {
  const round = Number(Math.ceil(largest ** share).toPrecision(2));
  return share === 1 ? largest : Math.min(round, largest);
}

export function stretchPart({ session }: Context): Part {
  const { say } = session;
  const written = (count: string | number | null | undefined): string =>
    count == null ? "–" : writeNumber(say, count);
  let [largest, fingerprint] = [1, ""];
  const slider = h("input", { type: "range", max: `${NOTCHES}`, value: "0" });
  const chosen = (): number => stretchAt(slider.valueAsNumber / NOTCHES, largest);
  slider.addEventListener("input", () => session.dispatch("change", { stretch: chosen() }));

  const counter = (name: string, label: string, title: string) => {
    const value = h("dd");
    return { value, element: h("div", { class: name, title }, h("dt", {}, label), value) };
  };
  const cells = counter("cells", say("table-cells"), say("stretch-cells-help"));
  const corners = counter("corners", say("stretch-corners"), say("stretch-corners-help"));
  const searched = counter("searched", say("stretch-searched"), say("stretch-searched-help"));
  const time = counter("time", say("stretch-time"), say("stretch-time-help"));
  const counters = [cells, corners, searched, time].map(({ element }) => element);
  const element = h(
    "div",
    { class: "stretch" },
    h("label", {}, say("stretch-title"), slider),
    h("dl", {}, ...counters),
  );

  return {
    element,
    update({ controls, settings, summary, hasShape }) {
      element.hidden = !controls.stretch;
      const { drawing, run } = session.state;
      if (element.hidden || !hasShape || !drawing) return;
      if (fingerprint !== drawing.fingerprint) largest = session.board.largestStretch();
      fingerprint = drawing.fingerprint;
      slider.disabled = largest === 1;
      // Near its start, several notches stand for one stretch.
      if (chosen() !== settings.stretch || slider.disabled)
        slider.valueAsNumber = (NOTCHES * Math.log(settings.stretch)) / Math.log(largest + 1);
      slider.ariaValueText = `${written(settings.stretch)} ×`;

      searched.element.hidden = settings.problem === "squares";
      const groups = written(summary?.counts.cells).match(/\d+\D?|./g) ?? [];
      setChildren(cells.value, groups, () => groups.flatMap((group) => [group, h("wbr")]));
      setText(corners.value, written(summary?.counts.corners));
      setText(searched.value, written(summary?.counts.vertices));
      setText(
        time.value,
        run ? say("stretch-milliseconds", { milliseconds: Math.ceil(run.milliseconds) }) : "–",
      );
    },
  };
}
