// What the lesson's text does: words that light up their part of a figure, two exercises, and Present.

import "./page.js";
import { presentLesson } from "./deck.js";

const lesson = document.querySelector("main") as HTMLElement;
document.querySelector("#present")?.addEventListener("click", () => presentLesson(lesson));

for (const word of document.querySelectorAll<HTMLElement>("[data-lights]")) {
  const figure = word.closest("figure")?.querySelector("polypack-playground");
  const light = (): void => figure?.setAttribute("highlight", word.dataset.lights ?? "");
  const dim = (): void => figure?.removeAttribute("highlight");
  for (const name of ["pointerenter", "focus"]) word.addEventListener(name, light);
  word.addEventListener("blur", dim);
  // A finger leaves as soon as it has tapped, so its word stays lit until the next tap.
  word.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && dim());
}

// A figure with one step needs no timeline, until its Why? is opened.
for (const figure of document.querySelectorAll("polypack-playground")) {
  if (figure.getAttribute("stages")?.includes(" ")) continue;
  figure.addEventListener("polypack-step", ({ detail }) =>
    figure.classList.toggle("one-step", figure.mode === "watch" && detail.steps === 1),
  );
}

// The proof that ends the first puzzle counts the colours, so by then they have to be on.
const puzzle = document.querySelector("#puzzle") as HTMLElement;
const colours = puzzle.querySelector("input") as HTMLInputElement;
const showColours = (): unknown => puzzle.classList.toggle("coloured", colours.checked);
// Going back to the page may bring the tick back.
addEventListener("pageshow", showColours);
colours.addEventListener("change", showColours);
puzzle.addEventListener("polypack-attempt", () => {
  if (puzzle.querySelector("polypack-playground")?.attempt?.solved) colours.checked = true;
  showColours();
});

const tooSmall = document.querySelector("#too-small");
tooSmall?.addEventListener("polypack-result", () => {
  const result = tooSmall.querySelector("polypack-playground")?.result;
  const isSolved = result && "maximum" in result && !result.maximum;
  tooSmall.querySelector("output")?.replaceChildren(isSolved ? "Done: the rings ran out." : "");
});
