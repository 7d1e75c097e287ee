// The markup that puts a figure in another page.

import { DEFAULTS, type Settings } from "../element/state/attributes.js";
import { readLink, SHARED, writeLink } from "../element/state/link.js";
import { languageScript } from "../language-script.js";
import type { Tongue } from "./language-choice.js";
import { type Attributes, escaped, tag } from "./markup.js";

/** In the query of embed.html, this and a stage's name stand for that stage's slot. */
export const CAPTION_PREFIX = "caption-";

export interface Embedding {
  /** A state string. Its attempts are left out. */
  state: string;
  /** Its shape on one line, which no tool between the author and the page will change. */
  shape: string;
  controls: Settings["controls"];
  /** Whether it has the Stretch slider, even while it is not stretched. */
  hasSlider: boolean;
  captions: [stage: string, text: string][];
  language: Tongue;
}

export function attributesOf(embedding: Embedding): Attributes {
  const fields = new URLSearchParams(stateOf(embedding));
  const attributes: Attributes = {};
  for (const name of [...SHARED, "at"]) {
    const value = fields.get(name);
    if (value !== null) attributes[name] = value;
  }
  if (embedding.hasSlider) attributes.stretch ??= "1";
  if (embedding.controls !== DEFAULTS.controls) attributes.controls = embedding.controls;
  if (embedding.language.tag !== "en") attributes.lang = embedding.language.tag;
  return { ...attributes, shape: embedding.shape };
}

export function figureTag(embedding: Embedding): string {
  // Markdown puts the tag in a paragraph, which a span can be in, and a p cannot.
  const captions = embedding.captions.map(
    ([slot, text]) => `\n  ${tag("span", { slot }, escaped(text))}`,
  );
  const content = captions.length > 0 ? `${captions.join("")}\n` : "";
  return tag("polypack-playground", attributesOf(embedding), content);
}

export function tagCode(embedding: Embedding): string {
  const { tag: language, catalogue } = embedding.language;
  const lines = [scriptTag("polypack.js")];
  if (language === "de") lines.push(scriptTag("polypack.de.js"));
  else if (catalogue) lines.push(tag("script", {}, languageScript(language, catalogue).trim()));
  return [...lines, figureTag(embedding)].join("\n");
}

export function iframeCode(embedding: Embedding): string {
  const { controls, captions } = embedding;
  const url = new URL(`embed.html#${stateOf(embedding)}`, location.href);
  const { stretch, lang } = attributesOf(embedding);
  if (controls !== "steps") url.searchParams.set("controls", controls);
  if (stretch) url.searchParams.set("stretch", stretch);
  if (lang) url.searchParams.set("lang", lang);
  for (const [stage, text] of captions) url.searchParams.set(CAPTION_PREFIX + stage, text);
  const size = { width: "100%", height: "720", frameborder: "0" };
  return tag("iframe", { src: url.href, title: "Polypack figure", ...size });
}

/** The host's page does not wait for it. */
function scriptTag(name: string): string {
  return tag("script", { src: new URL(name, location.href).href, async: "" });
}

function stateOf({ state }: Embedding): string {
  return writeLink({ ...readLink(state), attempts: {} });
}
