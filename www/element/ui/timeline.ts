// The stages, and the buttons and slider that move through their steps.

import type { StageSummary } from "../../api/wasm.js";
import { STAGE } from "../state/stages.js";
import type { Clock } from "./clock.js";
import type { Context, Part } from "./context.js";
import { button, h, setAvailable, setChildren, setText } from "./dom.js";
import { icon, iconButton } from "./icons.js";
import { togglePlay } from "./keys.js";
import { numberSigns } from "./numbers.js";

const SPEEDS = [0.5, 1, 2, 4, 8];

export function timelinePart({ session, shell }: Context, clock: Clock): Part {
  const { say } = session;
  const go = (index: number): void => session.dispatch("go", index);
  const stages = h("ol", { class: "stages", "aria-label": say("timeline-stages") });
  const backward = [
    iconButton("first", say("timeline-first"), () => go(1)),
    iconButton("back", say("timeline-previous"), () => go(session.view.index - 1)),
  ];
  const next = iconButton("forward", say("timeline-next"), () => go(session.view.index + 1));
  const forward = [next, iconButton("last", say("timeline-last"), () => go(session.view.length))];
  for (const end of [backward[0], forward[1]]) end?.classList.add("end");
  const play = button([], () => togglePlay(session), { class: "primary play" });
  const scrubber = h("input", { type: "range", min: "1", "aria-label": say("timeline-step") });
  scrubber.addEventListener("input", () => go(scrubber.valueAsNumber));
  const count = h("span", { class: "count" });
  const speed = h(
    "select",
    { "aria-label": say("timeline-speed") },
    ...SPEEDS.map((times) =>
      h("option", { value: `${times}` }, `${times}×`.replace(".", numberSigns(say).point)),
    ),
  );
  speed.addEventListener("change", () => session.dispatch("speed", Number(speed.value)));
  // Without the top bar, this is the way back to a packing that the reader has begun.
  const resume = button(say("try-title"), () => session.dispatch("try"));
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
  // The stages' names mean nothing to a newcomer, so the opening picture has them folded away.
  const summary = h("summary", {}, say("timeline-all"), icon("down"));
  const all = h("details", {}, summary, stages);
  let isUnfolded = false;
  all.addEventListener("toggle", () => {
    if (!all.open || !shell.root.hasAttribute("data-opening")) return;
    isUnfolded = true;
    stages.querySelector<HTMLElement>("[aria-current]")?.focus({ preventScroll: true });
    session.look();
  });
  const element = h("div", { class: "timeline", part: "timeline" }, all, transport);

  /** The method's six steps have numbers, which stand for their labels where room is short. */
  function chip(stage: StageSummary): HTMLElement {
    const name = say(`stage-${stage.name}`);
    const all = session.view.summary?.stages ?? [];
    const number = all.indexOf(stage);
    const answer = all.findIndex(({ name }) => STAGE.get(name)?.isAnswer);
    const isStep = session.view.settings.problem === "dominoes" && number < answer;
    const label = h("span", { class: "label" }, name);
    const digit = h("span", { class: "number", "aria-hidden": "true" }, `${number}`);
    const content = isStep && number > 0 ? [digit, label] : name;
    return h(
      "li",
      {},
      button(content, () => session.dispatch("watch", { stage: stage.name, step: 1 }), {
        title: stage.title,
      }),
    );
  }

  function beat(): HTMLElement {
    const line = h("i", { class: "beat" });
    line.style.animationDuration = `${clock.wait?.milliseconds ?? 0}ms`;
    return line;
  }

  return {
    element,
    update(view) {
      const { place, index, length, mode, controls, settings } = view;
      element.hidden = !controls.step;
      const isFolded = view.isOpening && !isUnfolded;
      const wasFolded = shell.root.hasAttribute("data-opening");
      if (!isFolded || !wasFolded) all.open = !isFolded;
      shell.root.toggleAttribute("data-opening", isFolded);
      resume.hidden = !controls.try || settings.controls === "full";
      speed.value = String(session.state.speed);
      setChildren(play, mode.isPlaying && (clock.wait?.key ?? true), () =>
        mode.isPlaying
          ? [icon("pause"), say("timeline-pause"), beat()]
          : [icon("play"), say("timeline-play")],
      );
      // While a new shape is being solved, the old timeline holds its place.
      if (!place) return;

      // An explanation has no stages. One that the reader opened keeps their room, so nothing jumps.
      stages.hidden = mode.mode === "why" && !mode.back;
      stages.style.visibility = mode.mode === "why" ? "hidden" : "";
      const titles = view.stages.map(({ name, title }) => [name, title]);
      setChildren(stages, titles, () => view.stages.map(chip));
      const current = view.stages.indexOf(place.stage);
      for (const [i, tab] of [...stages.querySelectorAll("button")].entries()) {
        tab.ariaCurrent = i === current ? "step" : null;
        const done = i === current ? place.step / place.stage.steps : Number(i < current);
        tab.style.setProperty("--done", `${100 * done}%`);
      }
      for (const control of backward) setAvailable(control, index > 1);
      for (const control of forward) setAvailable(control, index < length);
      const leadsBack = mode.back !== undefined && index === length;
      if (leadsBack) setAvailable(next, true);
      next.title = next.ariaLabel = leadsBack ? say("timeline-back") : say("timeline-next");
      Object.assign(scrubber, { max: length, value: index });
      scrubber.ariaValueText = say("timeline-place", {
        stage: say(`stage-${place.stage.name}`),
        number: place.step,
        count: place.stage.steps,
      });
      setText(count, `${index} / ${length}`);
      // On a phone the caption has just come in above the buttons, and pushed them off the screen.
      const mayScroll = settings.gestures === "figure" || element.matches(":focus-within");
      if (wasFolded && !isFolded && mayScroll) element.scrollIntoView({ block: "nearest" });
    },
  };
}
