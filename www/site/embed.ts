// embed.html: the query gives the element's attributes and captions, and the hash a shared state.

import type { PolypackPlayground } from "../element/playground.js";
import { SHARED } from "../element/state/link.js";
import { h } from "../element/ui/dom.js";
import { CAPTION_PREFIX } from "./embed-code.js";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const { observedAttributes } = figure.constructor as typeof PolypackPlayground;
const query = [...new URLSearchParams(location.search)];

for (const [name, value] of query) {
  if (observedAttributes.includes(name)) figure.setAttribute(name, value);
  else if (name.startsWith(CAPTION_PREFIX))
    figure.append(h("span", { slot: name.slice(CAPTION_PREFIX.length) }, value));
}

function openHash(): void {
  if (location.hash.length <= 1) return;
  // A field counts where it first stands, so the query fills in what the state leaves out.
  const options = query.filter(([name]) => SHARED.some((shared) => shared === name));
  figure.state = `${location.hash.slice(1)}&${new URLSearchParams(options)}`;
}

openHash();
addEventListener("hashchange", openHash);
