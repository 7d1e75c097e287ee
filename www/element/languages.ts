// The languages that a page has added, and which of them an element speaks.

import { loadModule } from "../api/module.js";
import { catalogueFaults } from "../api/wasm.js";
import { ENGLISH, type Language } from "../solver/protocol.js";

const TAG = /^[a-z]{2,8}(-[a-z\d]{1,8})*$/i;
/** Whether the first letter is of such a script, or a mark says so. */
const RIGHT_TO_LEFT = /^\P{L}*?[\u200f\p{sc=Arab}\p{sc=Hebr}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u;

/** How a catalogue's tag stands to a language, from the worst fit to the best. */
const [OTHER_REGION, OTHER_SCRIPT, IMPLIED, NAMED] = [1, 2, 3, 4];

interface Locale {
  script: string;
  region: string | undefined;
  hasRegion: boolean;
}

/** In the order in which they were added, with their tags in lower case. */
const added: { tag: string; text: string }[] = [];
const listeners = new Set<() => void>();
const warnings = new Set<string>();
/** The tags whose catalogues are yet to be taken up. Many that are added at once cost as one. */
const unchecked = new Set<string>();
const locales = new Map<string, Locale | undefined>();

/**
 * Adds a Fluent catalogue, for the figures and worksheets whose `lang` is `tag`. It may hold only
 * some messages, and they replace those added before. docs/languages.md shows how.
 */
export function addLanguage(tag: string, text: string): void {
  if (typeof tag !== "string" || !TAG.test(tag))
    throw new Error(`the tag must name a language, such as "de" or "pt-BR", not "${tag}"`);
  if (typeof text !== "string") throw new Error("the catalogue must be the text of a Fluent file");
  added.push({ tag: tag.toLowerCase(), text });
  if (unchecked.size === 0) queueMicrotask(takeUpAdded);
  unchecked.add(tag);
}

function takeUpAdded(): void {
  const tags = [...unchecked];
  unchecked.clear();
  for (const listener of listeners) listener();
  // Each figure says so if the module cannot load.
  loadModule().then(
    () => tags.map(languageNamed).forEach(warnOfFaults),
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
  const ranked = added.map((layer) => ({
    ...layer,
    rank: nearness(layer.tag, name.toLowerCase()),
  }));
  const near = ranked.filter(({ rank }) => rank > OTHER_REGION);
  // Another region's catalogue will do if there is no better, but English always has a better.
  const isFallback = near.length === 0 && !/^en\b/i.test(name);
  const layers = isFallback ? ranked.filter(({ rank }) => rank === OTHER_REGION) : near;
  layers.sort((a, b) => a.rank - b.rank || a.tag.length - b.tag.length);
  const tag = layers.at(-1)?.tag;
  if (!tag) return name === "en" ? ENGLISH : languageNamed("en");
  const id = `${[...new Set(layers.map(({ tag }) => tag))]} ${layers.length}`;
  return { id, tag, text: layers.map(({ text }) => text).join("\n") };
}

/** How well a catalogue suits a language, from 0 for not at all. "zh-TW" means "zh-Hant-TW". */
function nearness(tag: string, name: string): number {
  const isPrefix = `${name}-`.startsWith(`${tag}-`);
  const [own, wanted] = [tag, name].map(localeOf);
  const isSameScript = own && wanted && own.script === wanted.script;
  if (!isSameScript) return isPrefix ? OTHER_SCRIPT : 0;
  if (isPrefix) return NAMED;
  return !own.hasRegion || own.region === wanted.region ? IMPLIED : OTHER_REGION;
}

/** `script` has the language too, as in "zh-Hant". */
function localeOf(tag: string): Locale | undefined {
  if (!locales.has(tag)) {
    try {
      const given = new Intl.Locale(tag);
      const { language, script, region } = given.maximize();
      locales.set(tag, { script: `${language}-${script}`, region, hasRegion: !!given.region });
    } catch {
      locales.set(tag, undefined);
    }
  }
  return locales.get(tag);
}

function warnOfFaults({ tag, text }: Language): void {
  for (const fault of catalogueFaults(tag, text)) {
    if (!warnings.has(fault)) console.warn(`Polypack: ${fault}`);
    warnings.add(fault);
  }
}
