// Present: the playground's figure alone on the screen, as a lecture.

import type { PolypackPlayground } from "../element/playground.js";
import type { Talk } from "../element/state/state.js";
import { button, setPressed } from "../element/ui/dom.js";
import { startPresenting } from "./presenting.js";

const PARTS: [keyof Talk, label: string][] = [
  ["captions", "Captions"],
  ["stretch", "Stretch"],
  ["legend", "Legend"],
  ["pseudocode", "Pseudocode"],
];

/** The speaker's choice lasts from one Present to the next. */
let talk: Talk = { captions: true, stretch: true, legend: false, pseudocode: false };

export function present(figure: PolypackPlayground): void {
  function toggleFor([part, label]: (typeof PARTS)[number]): HTMLElement {
    const toggle = button(label, () => {
      talk = { ...talk, [part]: !talk[part] };
      figure.site.setTalk(talk);
      setPressed(toggle, talk[part]);
    });
    setPressed(toggle, talk[part]);
    return toggle;
  }

  if (figure.site.isOpening) figure.site.rewind();
  figure.controls = "lecture";
  figure.site.setTalk(talk);
  startPresenting(...PARTS.map(toggleFor)).addEventListener("abort", () => {
    figure.removeAttribute("controls");
    figure.site.setTalk(undefined);
  });
}
