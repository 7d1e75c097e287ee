// The markup that puts a figure in another page.

import { DEFAULTS, type Settings } from "../element/state/attributes.js";
import { type Link, SHARED, writeLink } from "../element/state/link.js";

/** In the query of embed.html, this and a stage's name stand for that stage's slot. */
export const CAPTION_PREFIX = "caption-";

export interface Embedding {
  /** The shape on one line, which no tool between the author and the page will change. */
  shape: string;
  /** With no attempt in it. */
  state: Link;
  controls: Settings["controls"];
  captions: [stage: string, text: string][];
}

export function tagCode({ shape, state, controls, captions }: Embedding): string {
  const fields = new URLSearchParams(writeLink(state));
  const options = [...fields].filter(([name]) => name === "at" || SHARED.some((is) => is === name));
  const attributes = {
    ...Object.fromEntries(options),
    ...(controls !== DEFAULTS.controls && { controls }),
    shape,
  };
  const figure = element("polypack-playground", attributes);
  // Markdown puts the tag in a paragraph, which a span can be in, and a p cannot.
  for (const [slot, text] of captions) figure.append("\n  ", element("span", { slot }, text));
  if (captions.length > 0) figure.append("\n");
  const script = element("script", { src: new URL("polypack.js", location.href).href });
  return `${script.outerHTML}\n${figure.outerHTML}`;
}

export function iframeCode({ state, controls, captions }: Embedding): string {
  const url = new URL(`embed.html#${writeLink(state)}`, location.href);
  if (controls !== "steps") url.searchParams.set("controls", controls);
  for (const [stage, text] of captions) url.searchParams.set(CAPTION_PREFIX + stage, text);
  const size = { width: "100%", height: "720", frameborder: "0" };
  return element("iframe", { src: url.href, title: "Polypack figure", ...size }).outerHTML;
}

/** The browser writes the markup, so all is escaped. Nothing starts in a document of its own. */
function element(tag: string, attributes: Record<string, string>, text = ""): HTMLElement {
  const element = document.implementation.createHTMLDocument().createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(text);
  return element;
}
