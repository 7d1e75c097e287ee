// The element's attributes. Each line of the table also gives a property, a type and, where its
// scope says so, a field of the state string.

import { NAMES } from "../../../build/wasm/names.js";
import { STAGE } from "./stages.js";

/**
 * - `source` says which shape to show.
 * - `drawing` goes with a shape: an example brings its own, and undo brings the old one back.
 * - `mode` is in every state string, as those of a drawing are.
 * - `restriction` is a teacher's. A state string that is silent on it leaves the attribute in force.
 * - `look` is the host page's alone.
 */
type Scope = "source" | "drawing" | "mode" | "restriction" | "look";

interface Attribute<Value> {
  scope: Scope;
  fallback: Value;
  /** Throws what the text must be. */
  parse(text: string): Value;
}

const ATTRIBUTES = {
  /** The shape as text. */
  shape: text("source"),
  example: text("source"),
  /** Any text, from which to make a shape. */
  seed: text("source"),
  /** The symbols of a grid that are cells. */
  filled: text("source"),
  /** The form in which to read the shape's text. By default it is recognised. */
  format: text("source"),
  /** The columns of a list that hold x, y and perhaps the code. */
  columns: text("source"),
  /** The sides of a grid that hold labels. */
  labels: text("source"),

  problem: choice("drawing", ["dominoes", "squares"]),
  size: count("drawing", 2, 1),
  offset: count("drawing", "auto", 0, ["auto", "paper"]),
  /** By default, the stage that shows the answer. */
  stage: optional(choice("drawing", [...STAGE.keys()])),
  /** Counted from 1 within the stage. By default, its last. */
  step: optional(count("drawing", 1, 1)),
  view: choice("drawing", ["auto", "folded", "scale"]),
  /** About how many times as long the shape's long stretches are shown. */
  stretch: count("drawing", 1, 1),
  mode: choice("mode", ["watch", "try", "why", "quiz"]),

  /** Whether the maximum and the verdict are on screen before the reader has found them. */
  answer: choice("restriction", ["shown", "hidden"]),
  /** The stages that the timeline holds, parted by spaces. By default, all. */
  stages: optional({ scope: "restriction", fallback: "", parse: parseStages }),
  /** Whether an exercise helps the student. */
  hints: choice("restriction", ["shown", "hidden"]),

  /** Where the view opens, as in a state string. By default it shows the whole shape. */
  at: { ...text("look"), parse: (at: string): string | null => parseCamera(at) && at },
  /** A word for the part of the figure to light up. */
  highlight: optional(choice("look", NAMES.highlights)),
  controls: choice("look", ["full", "steps", "lecture", "none"]),
  theme: choice("look", ["auto", "light", "dark"]),
  /** Whether the wheel and one finger scroll the page, or act on the figure. */
  gestures: choice("look", ["page", "figure"]),
};

export type Name = keyof typeof ATTRIBUTES;
export type Settings = { [Key in Name]: (typeof ATTRIBUTES)[Key]["fallback"] };

export const ATTRIBUTE_NAMES = Object.keys(ATTRIBUTES) as Name[];
export const DEFAULTS = Object.fromEntries(
  ATTRIBUTE_NAMES.map((name) => [name, ATTRIBUTES[name].fallback]),
) as Readonly<Settings>;

export function namesIn(...scopes: Scope[]): Name[] {
  return ATTRIBUTE_NAMES.filter((name) => scopes.includes(ATTRIBUTES[name].scope));
}

/** Those of some settings that are in these scopes. */
export function settingsIn(settings: Partial<Settings>, ...scopes: Scope[]): Partial<Settings> {
  const names = namesIn(...scopes).filter((name) => name in settings);
  return Object.fromEntries(names.map((name) => [name, settings[name]]));
}

export function without<Some extends object>(object: Some, names: string[]): Some {
  const kept = Object.entries(object).filter(([name]) => !names.includes(name));
  return Object.fromEntries(kept) as Some;
}

/** The setting that an attribute's text gives, if any. Bad text throws an error that names it. */
export function parseAttribute(name: Name, text: string | null): Partial<Settings> {
  // An empty shape is a shape, and a space may be a symbol.
  if (text === null || (!text.trim() && name !== "shape" && name !== "filled")) return {};
  try {
    return { [name]: ATTRIBUTES[name].parse(text) };
  } catch (wanted) {
    throw new Error(`${name} must be ${wanted}`);
  }
}

/** The five numbers of `at`, or none for the whole shape. */
export function parseCamera(text: string | null): number[] {
  const camera = text?.split("_").map(Number) ?? [];
  if ([0, 5].includes(camera.length) && camera.every(Number.isFinite)) return camera;
  throw `five numbers such as 40_7_0.5_0.5_28, not ${JSON.stringify(text)}`;
}

function parseStages(text: string): string {
  const stages = text.toLowerCase().match(/[^\s,]+/g) ?? [...STAGE.keys()];
  const unknown = stages.find((stage) => !STAGE.has(stage));
  if (unknown === undefined) return stages.join(" ");
  throw `among ${[...STAGE.keys()].join(", ")}, not ${JSON.stringify(unknown)}`;
}

function text(scope: Scope): Attribute<string | null> {
  return { scope, fallback: null, parse: (text) => text };
}

/** One of some words, in any case. The first is the default. */
function choice<const Word extends string>(scope: Scope, words: Word[]): Attribute<Word> {
  return { scope, fallback: words[0] as Word, parse: (text) => wordIn(words, text, words) };
}

/** A whole number from `least` up, or one of some words. */
function count<Word extends string = never>(
  scope: Scope,
  fallback: number | NoInfer<Word>,
  least: number,
  words: Word[] = [],
): Attribute<number | NoInfer<Word>> {
  const parse = (text: string): number | Word =>
    Number.isSafeInteger(Number(text)) && Number(text) >= least
      ? Number(text)
      : wordIn(words, text, [...words, `a whole number from ${least} up`]);
  return { scope, fallback, parse };
}

function optional<Value>(attribute: Attribute<Value>): Attribute<Value | undefined> {
  return { ...attribute, fallback: undefined };
}

function wordIn<Word extends string>(words: Word[], text: string, choices: string[]): Word {
  const word = words.find((word) => word.toLowerCase() === text.trim().toLowerCase());
  if (word) return word;
  const list = new Intl.ListFormat("en-GB", { type: "disjunction" }).format(choices);
  throw `${list}, not ${JSON.stringify(text)}`;
}
