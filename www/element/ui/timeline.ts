// The stages, and the buttons and slider that move through their steps.

import { isAnswerStage, type StageSummary } from "../../solver/protocol.js";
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
  const next = iconButton("forward", "Next step", () => player.go(player.index + 1));
  const forward = [next, iconButton("last", "Last step", () => player.go(player.length))];
  for (const end of [backward[0], forward[1]]) end?.classList.add("end");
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

  /** The method's six steps have numbers, which stand for their labels where room is short. */
  function chip(stage: StageSummary): HTMLElement {
    const all = session.summary?.stages ?? [];
    const number = all.indexOf(stage);
    const isStep = session.settings.problem === "dominoes" && number < all.findIndex(isAnswerStage);
    const label = h("span", { class: "label" }, stage.label);
    const digit = h("span", { class: "number", "aria-hidden": "true" }, `${number}`);
    const content = isStep && number > 0 ? [digit, label] : stage.label;
    return h(
      "li",
      {},
      button(content, () => player.goToStage(stage.name), { title: stage.title }),
    );
  }

  function beat(): HTMLElement {
    const line = h("i", { class: "beat" });
    line.style.animationDuration = `${player.millisecondsToAStep}ms`;
    return line;
  }

  return {
    element,
    update() {
      element.hidden = session.practising;
      hasPractised ||= session.practising && session.settings.mode === "try";
      resume.hidden = !hasPractised || session.settings.controls !== "steps";
      const { place } = session;
      const { index, length, playing } = player;
      setChildren(play, playing && player.beat, () =>
        playing ? [icon("pause"), "Pause", beat()] : [icon("play"), "Play"],
      );
      // While a new shape is being solved, the old timeline holds its place.
      if (!place) return;

      // An explanation has no stages. One that the reader opened keeps their room, so nothing jumps.
      stages.hidden = session.detour.isOpen && !session.detour.leadsBack;
      stages.style.visibility = session.detour.isOpen ? "hidden" : "";
      const labels = player.stages.map(({ label }) => label);
      setChildren(stages, labels, () => player.stages.map(chip));
      const current = player.stages.indexOf(place.stage);
      for (const [i, tab] of [...stages.querySelectorAll("button")].entries()) {
        tab.ariaCurrent = i === current ? "step" : null;
        const done = i === current ? place.step / place.stage.steps : Number(i < current);
        tab.style.setProperty("--done", `${100 * done}%`);
      }
      for (const control of backward) setAvailable(control, index > 1);
      for (const control of forward) setAvailable(control, index < length);
      const leadsBack = session.detour.leadsBack && index === length;
      if (leadsBack) setAvailable(next, true);
      next.title = next.ariaLabel = leadsBack ? "Back to the run" : "Next step";
      Object.assign(scrubber, { max: length, value: index });
      scrubber.ariaValueText = `${place.stage.label}, step ${place.step} of ${place.stage.steps}`;
      setText(count, `${index} / ${length}`);
    },
  };
}
