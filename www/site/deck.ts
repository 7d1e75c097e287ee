// The lesson as a lecture. A slide is a heading with one figure, or with the paragraphs that follow
// one another. A clicker goes through a figure's steps, and then on to the next slide.

import { button, h } from "../element/ui/dom.js";
import { startPresenting } from "./presenting.js";

/** Keys that some clickers send for PageDown and PageUp. */
const OTHER_KEYS: Record<string, string> = { ArrowRight: "PageDown", ArrowLeft: "PageUp" };
const STEPS: Record<string, number> = { PageDown: 1, PageUp: -1 };

export function presentLesson(lesson: HTMLElement): void {
  const slides = slidesOf(lesson);
  const figures = [...lesson.querySelectorAll("polypack-playground")];
  const stepped = figures.filter((figure) => figure.controls === "steps");
  const count = h("output");
  let index = 0;

  function show(wanted: number): void {
    index = Math.max(0, Math.min(wanted, slides.length - 1));
    for (const part of lesson.children)
      part.classList.toggle("shown", slides[index]?.includes(part) === true);
    count.value = `${index + 1} / ${slides.length}`;
  }

  /** The figure on show hears it first, and keeps it if it has a step left that way. */
  function click(key: string): void {
    document.body.dispatchEvent(new KeyboardEvent("keydown", { key, cancelable: true }));
  }

  function onKey(event: KeyboardEvent): void {
    const other = OTHER_KEYS[event.key];
    const isFree = !(event.target as Element).closest("polypack-playground");
    if (other && isFree) click(other);
    else show(index + (STEPS[event.key] ?? 0));
  }

  const signal = startPresenting(
    button("‹", () => click("PageUp"), { "aria-label": "Previous" }),
    count,
    button("›", () => click("PageDown"), { "aria-label": "Next" }),
  );
  document.addEventListener("keydown", onKey, { capture: true, signal });
  for (const figure of stepped) {
    if (figure.mode === "why") figure.site.rewind();
    figure.controls = "lecture";
    figure.site.setTalk({
      captions: true,
      stretch: false,
      legend: figure.mode !== "try",
      pseudocode: false,
    });
  }
  signal.addEventListener("abort", () => {
    for (const figure of stepped) {
      figure.controls = "steps";
      figure.site.setTalk(undefined);
    }
    // The opener is given the focus first, which scrolls to it.
    queueMicrotask(() => index > 0 && slides[index]?.at(-1)?.scrollIntoView({ block: "center" }));
  });
  show(0);
}

function slidesOf(lesson: HTMLElement): Element[][] {
  const slides: Element[][] = [];
  let heading: Element[] = [];
  for (const part of lesson.querySelectorAll(":scope > :is(h1, h2, h3, p, figure)")) {
    if (part.matches("h1, h2, h3")) heading = [part];
    else if (part.matches("p + p")) slides.at(-1)?.push(part);
    else slides.push([...heading, part]);
  }
  return slides;
}
