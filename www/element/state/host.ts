// What the host page says: attributes, the element's own text, and state strings.

import { EXAMPLES, OPENING_EXAMPLE } from "../examples.js";
import type { OwnText } from "../own-text.js";
import { type Name, namesIn, parseAttribute, parseCamera } from "./attributes.js";
import { readLink } from "./link.js";
import { stageOf } from "./stages.js";
import {
  authorsSettings,
  INITIAL,
  type Incoming,
  type Mode,
  type Origin,
  type State,
} from "./state.js";

export function setAttribute(state: State, name: Name, text: string | null): State {
  const attributes = without(state.attributes, [name]);
  const badAttributes = without(state.badAttributes, [name]);
  try {
    Object.assign(attributes, parseAttribute(name, text));
  } catch (error) {
    badAttributes[name] = (error as Error).message;
  }
  const isNewDrawing = name === "example" || name === "seed";
  const replaced = isNewDrawing ? namesIn("drawing") : [name];
  let next = uncover({ ...state, attributes, badAttributes }, replaced);
  if (name === "at" || name === "view" || name === "stretch") next = lookAsTheTagSays(next);

  // Naming a shape replaces the reader's. Other attributes only change one that is still the tag's.
  const isNamed = isNewDrawing || name === "shape";
  const isAuthors = (next.incoming?.origin ?? next.origin).isAuthors;
  const differs = JSON.stringify(authorsShape(next)) !== JSON.stringify(authorsShape(state));
  return isNamed || (isAuthors && differs) ? openAuthorsShape(next) : next;
}

export function setOwnText(state: State, ownText: OwnText): State {
  const [before, next] = [state.ownText, { ...state, ownText }];
  const { shape, example } = state.attributes;
  if (shape != null || example != null || before?.text.trimEnd() === ownText.text.trimEnd())
    return next;
  // A state that was set while the page was loading is later than the text.
  const isAuthors = (state.incoming?.origin ?? state.origin).isAuthors;
  return before || isAuthors ? openAuthorsShape(next) : next;
}

export function setState(state: State, text: string): State {
  const origin = { state: text };
  try {
    const { shape, ...rest } = readLink(text);
    const source = { kind: "link", link: shape } as const;
    return { ...state, incoming: { source, cause: "host", origin, ...rest } };
  } catch (error) {
    return showNoShape(state, origin, (error as Error).message);
  }
}

/** A worksheet gives the figure to another student, who must see nothing of the last one's work. */
export function setSeedPrefix(state: State, seedPrefix: string | undefined): State {
  const { attributes, badAttributes, ownText, language } = state;
  return openAuthorsShape({ ...INITIAL, attributes, badAttributes, ownText, language, seedPrefix });
}

/** The tag's `seed`, if that is where its shape comes from. */
export function authorsSeed(state: State): string | undefined {
  const shape = authorsShape(state);
  const isSeeded = typeof shape === "object" && shape.source.kind === "seed";
  return (isSeeded && state.attributes.seed) || undefined;
}

/** Drops what the reader or a link has said of these, so that the attributes show through. */
function uncover(state: State, names: Name[]): State {
  const { incoming, mode: before } = state;
  const next = { ...state, changes: without(state.changes, names) };
  if (incoming?.settings)
    next.incoming = { ...incoming, settings: without(incoming.settings, names) };
  if (names.includes("problem") && before?.mode === "quiz")
    next.mode = { ...before, problemBefore: undefined };
  if (!names.some((name) => name === "mode" || name === "stage" || name === "step")) return next;

  const { mode, stage, step } = authorsSettings(state);
  // A step's number means another step in another stage or mode.
  if (next.incoming?.settings && !names.includes("step")) next.incoming.settings.step = step;
  const place = { stage: names.includes("stage") ? stage : before?.stage, step };
  const isSame = before && (!names.includes("mode") || before.mode === mode);
  const after: Mode = isSame ? { ...(next.mode ?? before), ...place } : { mode, ...place };
  return { ...next, mode: before && after, leftExercise: isSame ? state.leftExercise : undefined };
}

function lookAsTheTagSays(state: State): State {
  const camera = parseCamera(authorsSettings(state).at);
  return { ...state, camera, incoming: state.incoming && { ...state.incoming, camera } };
}

function openAuthorsShape(state: State): State {
  const shape = authorsShape(state);
  if (typeof shape === "string") return showNoShape(state, { isAuthors: true }, shape);
  const origin = { ...shape?.origin, isAuthors: true };
  if (!shape) return { ...state, origin, incoming: undefined };
  const camera = parseCamera(authorsSettings(state).at);
  return { ...state, incoming: { source: shape.source, cause: "host", origin, camera } };
}

/** The shape that the tag gives, or why it gives none, or nothing until its text is there. */
function authorsShape(state: State): Pick<Incoming, "source" | "origin"> | string | undefined {
  const settings = authorsSettings(state);
  const { shape, example, seed, filled, format, problem, size, mode } = settings;
  const written = (text: string): Pick<Incoming, "source" | "origin"> => ({
    source: { kind: "text", text, filled: filled ?? undefined, format: format ?? undefined },
    origin: { text },
  });
  if (shape !== null) return written(shape);
  if (example === null) {
    if (!state.ownText) return undefined;
    const { text, fault } = state.ownText;
    if (fault || text.trim()) return fault ?? written(text);
    const stage = mode === "quiz" ? stageOf(settings) : "shape";
    if (seed !== null)
      return {
        source: { kind: "seed", seed: (state.seedPrefix ?? "") + seed, problem, size, mode, stage },
      };
  }
  const found = EXAMPLES.find(({ name }) => name === (example ?? OPENING_EXAMPLE));
  if (found)
    return { source: { kind: "text", text: found.shape }, origin: { example: found.name } };
  const names = EXAMPLES.map(({ name }) => name).join(", ");
  return `there is no example ${JSON.stringify(example)}; the examples are ${names}`;
}

export function showNoShape(state: State, origin: Origin, text: string): State {
  const refusal = { text, isError: true };
  return { ...state, origin, refusal, incoming: undefined };
}

function without<Some extends object>(object: Some, names: string[]): Some {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !names.includes(key))) as Some;
}
