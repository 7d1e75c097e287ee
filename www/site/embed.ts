// embed.html: the query gives the element's attributes, and the hash a shared state.

import type { PolypackPlayground } from "../element/playground.js";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const { observedAttributes } = figure.constructor as typeof PolypackPlayground;

for (const [name, value] of new URLSearchParams(location.search)) {
  if (observedAttributes.includes(name)) figure.setAttribute(name, value);
}

function openHash(): void {
  if (location.hash.length > 1) figure.state = location.hash.slice(1);
}

openHash();
addEventListener("hashchange", openHash);
