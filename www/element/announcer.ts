// Raises the element's events, by comparing each state with what the host page last heard.

import { parseResult } from "../api/json.js";
import type { PackResult, TileResult } from "../api/types.js";
import { unpackResult } from "../api/wasm.js";
import type { Attempt, EventDetails } from "./events.js";
import type { Session } from "./session.js";
import type { Run, State, Work } from "./state/state.js";

const parsed = new WeakMap<Run["result"], PackResult | TileResult>();

/** A large result takes long to parse, so that waits until someone reads it. */
export function resultOf(result: Run["result"]): PackResult | TileResult {
  const value = parsed.get(result) ?? parseResult(unpackResult(result));
  parsed.set(result, value);
  return value;
}

/** What the host page was last told of. */
interface Heard {
  opened?: State["opened"];
  revision?: number;
  result?: Run["result"];
  place?: string;
  /** It is "restored" from when a state brings work until that has been checked. */
  work?: Work | "restored";
  isSolved: boolean;
  errors: unknown[];
}

export class Announcer {
  readonly #target: EventTarget;
  readonly #heard: Heard = { isSolved: false, errors: [] };
  #attempt: Attempt = { solved: false };

  constructor(target: EventTarget) {
    this.#target = target;
  }

  /** The same object for as long as it says the same. Restored work has none until it is checked. */
  attempt({ view }: Session): Attempt | null {
    const { hasShape, exercise, standing, work, mode } = view;
    if (!hasShape || !exercise || (work && !standing)) return null;
    const solved = standing?.solved ?? false;
    const dominoes = mode.mode === "try" ? BigInt(standing?.dominoes ?? 0) : undefined;
    if (solved !== this.#attempt.solved || dominoes !== this.#attempt.dominoes)
      this.#attempt = dominoes === undefined ? { solved } : { solved, dominoes };
    return this.#attempt;
  }

  /** A figure that starts again may be in another page, which has heard nothing yet. */
  repeat(): void {
    this.#heard.result = undefined;
    this.#heard.place = undefined;
  }

  /** If a listener changes the figure, the later events wait for the transaction that follows. */
  announce(session: Session, caption: () => string): void {
    const { state } = session;
    const events = [
      () => this.#announceChange(session),
      () => this.#announceResult(session),
      () => this.#announceStep(session, caption),
      () => this.#announceAttempt(session),
      () => this.#announceErrors(session),
    ];
    for (const announce of events) if (session.state === state) announce();
  }

  #announceChange({ state: { opened, drawing }, isDragging }: Session): void {
    const heard = this.#heard;
    const isOpened = opened !== undefined && opened !== heard.opened;
    const isEdited = !isDragging && drawing?.revision !== heard.revision;
    if (!isOpened && !isEdited) return;
    heard.opened = opened;
    heard.revision = drawing?.revision;
    if (isOpened) heard.place = undefined;
    if (isOpened && opened.hasWork) heard.work = "restored";
    this.raise("polypack-change", { cause: isOpened ? opened.cause : "edit" });
  }

  #announceResult({ view: { result } }: Session): void {
    if (!result || result === this.#heard.result) return;
    this.#heard.result = result;
    this.raise("polypack-result", () => resultOf(result));
  }

  #announceStep({ view: { shown, mode, hasShape } }: Session, caption: () => string): void {
    if (!hasShape) return;
    const before = this.#heard.place;
    this.#heard.place = undefined;
    if (!shown) return;
    const { stage, step } = shown.place;
    this.#heard.place = `${shown.isWhy} ${mode.mode === "quiz"} ${stage.name} ${step}`;
    if (this.#heard.place === before) return;
    this.raise("polypack-step", {
      stage: stage.name,
      step,
      steps: stage.steps,
      caption: caption(),
    });
  }

  #announceAttempt(session: Session): void {
    const attempt = this.attempt(session);
    const { standing, work } = session.view;
    const heard = this.#heard;
    // A stroke can still be cancelled, so there is nothing to keep until it ends.
    if (!attempt || !standing || session.isDragging) return;
    if (work === heard.work && attempt.solved === heard.isSolved) return;
    heard.work = work;
    heard.isSolved = attempt.solved;
    this.raise("polypack-attempt", attempt);
  }

  #announceErrors({ view: { faults, messages } }: Session): void {
    const errors = [...faults, ...messages.filter(({ isError }) => isError)];
    const fresh = errors.filter((error) => !this.#heard.errors.includes(error));
    this.#heard.errors = errors;
    for (const error of fresh)
      this.raise("polypack-error", { message: typeof error === "string" ? error : error.text });
  }

  /** A detail that is given as a function is worked out only if a listener reads it. */
  raise<Name extends keyof EventDetails>(
    name: Name,
    detail: EventDetails[Name] | (() => EventDetails[Name]),
  ): void {
    const event = new CustomEvent(name, { detail, bubbles: true, composed: true });
    if (typeof detail === "function") Object.defineProperty(event, "detail", { get: detail });
    this.#target.dispatchEvent(event);
  }
}
