// The stages, and the buttons and slider that move through their steps.

import type { Context, Part } from "./context.js";
import { button, h, setAvailable, setChildren, setText } from "./dom.js";
import { icon, iconButton } from "./icons.js";

const SPEEDS = [0.5, 1, 2, 4, 8];

export function timelinePart({ session, player }: Context): Part {
  const stages = h("ol", { class: "stages", "aria-label": "Stages" });
  const backward = [
    iconButton("first", "First step", () => player.go(1)),
    iconButton("back", "Previous step", () => player.go(player.index - 1)),
  ];
  const forward = [
    iconButton("forward", "Next step", () => player.go(player.index + 1)),
    iconButton("last", "Last step", () => player.go(player.length)),
  ];
  const play = button([], () => player.toggle(), { class: "primary play" });
  const scrubber = h("input", { type: "range", min: "1", "aria-label": "Step" });
  scrubber.addEventListener("input", () => player.go(scrubber.valueAsNumber));
  const count = h("span", { class: "count" });
  const speed = h(
    "select",
    { "aria-label": "Speed" },
    ...SPEEDS.map((times) => h("option", { value: `${times}` }, `${times}×`)),
  );
  speed.value = String(player.speed);
  speed.addEventListener("change", () => {
    player.speed = Number(speed.value);
  });
  // Without the top bar, this is the way back to a packing that the reader has begun.
  const resume = button("Try it yourself", () => {
    player.pause();
    session.set({ mode: "try" });
  });
  let hasPractised = false;
  const transport = h(
    "div",
    { class: "transport" },
    ...backward,
    play,
    ...forward,
    scrubber,
    count,
    speed,
    resume,
  );
  const element = h("div", { class: "timeline", part: "timeline" }, stages, transport);

  return {
    element,
    update() {
      element.hidden = session.practising;
      hasPractised ||= session.practising;
      resume.hidden = !hasPractised || session.settings.controls !== "steps";
      const { place } = session;
      const { index, length, playing } = player;
      setChildren(play, playing, () =>
        playing ? [icon("pause"), "Pause"] : [icon("play"), "Play"],
      );
      // While a new shape is being solved, the old timeline holds its place.
      if (!place) return;

      const chips = player.stages.map(({ name, label, title }) => ({ name, label, title }));
      setChildren(stages, chips, () =>
        chips.map(({ name, label, title }) =>
          h(
            "li",
            {},
            button(h("span", { class: "label" }, label), () => player.goToStage(name), { title }),
          ),
        ),
      );
      const current = player.stages.indexOf(place.stage);
      for (const [i, chip] of [...stages.querySelectorAll("button")].entries()) {
        chip.ariaCurrent = i === current ? "step" : null;
        const done = i === current ? place.step / place.stage.steps : Number(i < current);
        chip.style.setProperty("--done", `${100 * done}%`);
      }
      for (const control of backward) setAvailable(control, index > 1);
      for (const control of forward) setAvailable(control, index < length);
      Object.assign(scrubber, { max: length, value: index });
      scrubber.ariaValueText = `${place.stage.label}, step ${place.step} of ${place.stage.steps}`;
      setText(count, `${index} / ${length}`);
    },
  };
}
