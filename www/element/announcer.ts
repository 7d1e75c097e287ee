// Raises the element's events, by comparing each state with what the host page last heard.

import { parseResult } from "../api/json.js";
import type { PackResult, TileResult } from "../api/types.js";
import { unpackResult } from "../api/wasm.js";
import { watchChanges } from "./changes.js";
import type { Attempt, EventDetails } from "./events.js";
import type { Session } from "./session.js";
import type { Run } from "./state/state.js";

const parsed = new WeakMap<Run["result"], PackResult | TileResult>();

/** A large result takes long to parse, so that waits until someone reads it. */
export function resultOf(result: Run["result"]): PackResult | TileResult {
  const value = parsed.get(result) ?? parseResult(unpackResult(result));
  parsed.set(result, value);
  return value;
}

export class Announcer {
  readonly #target: EventTarget;
  readonly #isNews = watchChanges();
  #errors = new Set<unknown>();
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
    for (const topic of ["result", "step"]) this.#isNews(topic, undefined);
  }

  /** A listener may change the figure, so each event looks at it afresh. */
  announce(session: Session, caption: () => string): void {
    const { opened, drawing } = session.state;
    const isOpened = this.#isNews("change", opened);
    if (isOpened) this.#isNews("step", undefined);
    if (isOpened && opened?.hasWork) this.#isNews("work", opened);
    const isEdited = !session.isDragging && this.#isNews("revision", drawing?.revision);
    if (isOpened || isEdited)
      this.raise("polypack-change", { cause: (isOpened && opened?.cause) || "edit" });

    const { result } = session.view;
    if (result && this.#isNews("result", result))
      this.raise("polypack-result", () => resultOf(result));

    const { shown, mode, hasShape } = session.view;
    const [stage, step] = [shown?.place.stage, shown?.place.step ?? 0];
    const place = stage && `${shown?.isWhy} ${mode.mode === "quiz"} ${stage.name} ${step}`;
    const detail = stage && { stage: stage.name, step, steps: stage.steps };
    if (hasShape && this.#isNews("step", place) && detail)
      this.raise("polypack-step", { ...detail, caption: caption() });

    const [attempt, { standing, work }] = [this.attempt(session), session.view];
    if (attempt && standing) {
      const hasMoved = this.#isNews("work", work);
      if (this.#isNews("solved", attempt.solved || undefined) || hasMoved)
        this.raise("polypack-attempt", attempt);
    }

    const { faults, messages } = session.view;
    const errors = [...faults, ...messages.filter(({ isError }) => isError)];
    const fresh = errors.filter((error) => !this.#errors.has(error));
    this.#errors = new Set(errors);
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
