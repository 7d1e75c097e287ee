// embed.html: the query gives the element's attributes and captions, and the hash a shared state.

import "./page.js";
import { addLanguage } from "../element/languages.js";
import type { PolypackPlayground } from "../element/playground.js";
import { SHARED } from "../element/state/link.js";
import { h } from "../element/ui/dom.js";
import { textBeside } from "./beside.js";
import { CAPTION_PREFIX } from "./embed-code.js";
import { keepInHistory } from "./lone-figure.js";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const { observedAttributes } = figure.constructor as typeof PolypackPlayground;
const query = [...new URLSearchParams(location.search)];

for (const [name, value] of query) {
  if (observedAttributes.includes(name)) figure.setAttribute(name, value);
  else if (name.startsWith(CAPTION_PREFIX))
    figure.append(h("span", { slot: name.slice(CAPTION_PREFIX.length) }, value));
}

/** German comes with the site. Any other language is a file that has been put beside this page. */
async function speak(tag: string): Promise<void> {
  document.documentElement.lang = tag;
  const [language = ""] = tag.toLowerCase().split("-");
  if (language === "de") addLanguage("de", await textBeside("german"));
  else if (language !== "en") addLanguage(tag, await catalogueOf(tag));
}

async function catalogueOf(tag: string): Promise<string> {
  const name = `polypack.${encodeURIComponent(tag)}.ftl`;
  const response = await fetch(name);
  if (!response.ok) throw new Error(`there is no ${name} beside embed.html`);
  return response.text();
}

const lang = new URLSearchParams(location.search).get("lang");
if (lang) speak(lang).catch((fault) => console.warn(`Polypack: ${fault.message}`));

function openHash(): void {
  if (location.hash.length <= 1) return;
  // A field counts where it first stands, so the query fills in what the state leaves out.
  const options = query.filter(([name]) => SHARED.some((shared) => shared === name));
  figure.state = `${location.hash.slice(1)}&${new URLSearchParams(options)}`;
}

openHash();
addEventListener("hashchange", openHash);
keepInHistory(figure);
