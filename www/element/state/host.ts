// What the host page says: attributes, the element's own text, and state strings.

import { EXAMPLES, linkOfExample, OPENING_EXAMPLE } from "../examples.js";
import type { OwnText } from "../own-text.js";
import { type Name, parseAttribute, parseCamera, without } from "./attributes.js";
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
  let next = uncover({ ...state, attributes, badAttributes }, name);
  if (name === "at" || name === "view" || name === "stretch") next = lookAsTheTagSays(next);

  // Naming a shape replaces the reader's. Other attributes only change one that is still the tag's.
  const isNamed = name === "shape" || name === "example" || name === "seed";
  const differs = JSON.stringify(authorsShape(next)) !== JSON.stringify(authorsShape(state));
  return isNamed || (showsAuthorsShape(next) && differs) ? openAuthorsShape(afresh(next)) : next;
}

export function setOwnText(state: State, ownText: OwnText): State {
  const before = state.ownText;
  const next = { ...state, ownText };
  const isOutranked = state.attributes.shape != null || state.attributes.example != null;
  if (isOutranked || before?.text.trimEnd() === ownText.text.trimEnd()) return next;
  if (before) return openAuthorsShape(afresh(next));
  // What a script has done while the page was loading is later than the text.
  return showsAuthorsShape(state) ? openAuthorsShape(next) : next;
}

export function setState(state: State, text: string): State {
  const origin = { state: text };
  try {
    const { shape, ...rest } = readLink(text);
    const source = { kind: "link", link: shape } as const;
    return { ...state, owedSteps: 0, incoming: { source, cause: "host", origin, ...rest } };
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

/** With nothing left of what the reader or a link has changed, apart from the work. */
export function afresh(state: State): State {
  return {
    ...state,
    changes: {},
    mode: undefined,
    hasLeftTry: false,
    earned: undefined,
    owedSteps: 0,
  };
}

export function showNoShape(state: State, origin: Origin, text: string): State {
  const refusal = { text, isError: true };
  return { ...state, origin, refusal, incoming: undefined };
}

function showsAuthorsShape({ incoming, origin }: State): boolean {
  return (incoming?.origin ?? origin).isAuthors === true;
}

/** Drops what the reader or a link has said of a setting, so that its attribute shows through. */
function uncover(state: State, name: Name): State {
  const next = { ...state, changes: without(state.changes, [name]) };
  const isPlace = name === "mode" || name === "stage" || name === "step";
  if (state.incoming?.settings) {
    const settings = without(state.incoming.settings, [name]);
    // A step's number means another step in another stage or mode.
    if (name === "mode" || name === "stage") settings.step = authorsSettings(state).step;
    next.incoming = { ...state.incoming, settings };
  }
  if (name === "problem" && state.mode?.mode === "quiz")
    next.mode = { ...state.mode, problemBefore: undefined };
  if (isPlace && state.mode) next.mode = uncoveredMode(state, state.mode, name);
  return next;
}

function uncoveredMode(state: State, before: Mode, name: "mode" | "stage" | "step"): Mode {
  const { mode, stage, step } = authorsSettings(state);
  if (name === "stage") return { ...before, stage, step };
  if (name === "step") return { ...before, step };
  // The mode is now the author's, and so has no way back.
  const isPlaying = before.mode === mode ? before.isPlaying : undefined;
  return { mode, stage: before.stage, step, isPlaying } as Mode;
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
  const { shape, example, seed, problem, size, mode } = settings;
  const options = {
    format: settings.format ?? undefined,
    filled: settings.filled ?? undefined,
    columns: settings.columns ?? undefined,
    labels: settings.labels ?? undefined,
  };
  const written = (text: string): Pick<Incoming, "source" | "origin"> => ({
    source: { kind: "text", text, ...options },
    origin: { text },
  });
  if (shape !== null) return written(shape);
  if (example === null) {
    if (!state.ownText) return undefined;
    const { text, fault } = state.ownText;
    if (fault || text.trim()) return fault ?? written(text);
  }
  if (example === null && seed !== null) {
    const stage = mode === "quiz" ? stageOf(settings) : "shape";
    const whole = (state.seedPrefix ?? "") + seed;
    return { source: { kind: "seed", seed: whole, problem, size, mode, stage } };
  }
  const link = linkOfExample(example ?? OPENING_EXAMPLE);
  if (link) return { source: { kind: "link", link } };
  const names = EXAMPLES.map(({ name }) => name).join(", ");
  return `there is no example ${JSON.stringify(example)}; the examples are ${names}`;
}
