// The languages that a page has added, and which of them an element speaks.

import { loadModule } from "../api/module.js";
import { catalogueFaults } from "../api/wasm.js";
import { ENGLISH, type Language } from "../solver/protocol.js";

const TAG = /^[a-z]{2,8}(-[a-z\d]{1,8})*$/i;
/** Whether the first letter is of such a script, or a mark says so. */
const RIGHT_TO_LEFT = /^\P{L}*?[\u200f\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u;

/** In the order in which they were added, with their tags in lower case. */
const added: { tag: string; text: string }[] = [];
const listeners = new Set<() => void>();
const warnings = new Set<string>();

/**
 * Adds a Fluent catalogue, for the figures and worksheets whose `lang` is `tag`. It may hold only
 * some messages, and they replace those added before. docs/languages.md shows how.
 */
export function addLanguage(tag: string, text: string): void {
  if (typeof tag !== "string" || !TAG.test(tag))
    throw new Error(`the tag must name a language, such as "de" or "pt-BR", not "${tag}"`);
  if (typeof text !== "string") throw new Error("the catalogue must be the text of a Fluent file");
  added.push({ tag: tag.toLowerCase(), text });
  for (const listener of listeners) listener();
  // Each figure says so if the module cannot load.
  loadModule().then(
    () => warnOfFaults(languageNamed(tag)),
    () => {},
  );
}

/**
 * Tells an element's language now, and again whenever that may have changed.
 * @internal
 */
export function watchLanguage(
  element: Element,
  listener: (language: Language) => void,
  signal: AbortSignal,
): void {
  const hosts = [element];
  for (const host of hosts) {
    const outer = (host.getRootNode() as ShadowRoot).host;
    if (outer) hosts.push(outer);
  }
  const tell = (): void => {
    const bearer = hosts.map((host) => host.closest("[lang]")).find(Boolean);
    listener(languageNamed(bearer?.getAttribute("lang") ?? ""));
  };
  const observer = new MutationObserver(tell);
  for (const host of hosts)
    observer.observe(host.getRootNode(), { attributeFilter: ["lang"], subtree: true });
  listeners.add(tell);
  signal.addEventListener("abort", () => {
    observer.disconnect();
    listeners.delete(tell);
  });
  tell();
}

/** @internal */
export function directionOfText(text: string): "ltr" | "rtl" {
  return RIGHT_TO_LEFT.test(text) ? "rtl" : "ltr";
}

/** The catalogues of "de-AT" lie over those of "de". A language with none is English. */
function languageNamed(name: string): Language {
  const fits = ({ tag }: { tag: string }): boolean =>
    `${name}-`.toLowerCase().startsWith(`${tag}-`);
  const layers = added.filter(fits).sort((a, b) => a.tag.length - b.tag.length);
  const tag = layers.at(-1)?.tag;
  if (!tag) return name === "en" ? ENGLISH : languageNamed("en");
  return { id: `${tag} ${layers.length}`, tag, text: layers.map(({ text }) => text).join("\n") };
}

function warnOfFaults({ tag, text }: Language): void {
  for (const fault of catalogueFaults(tag, text)) {
    if (!warnings.has(fault)) console.warn(`Polypack: ${fault}`);
    warnings.add(fault);
  }
}
