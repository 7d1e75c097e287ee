// What is on the canvas: a step of the run, the student's work, or the bare shape.

import { directionOf, type Reply } from "../solver/protocol.js";
import type { Emit } from "./events.js";
import type { Session } from "./session.js";
import { isTelling, WITHHELD } from "./veil.js";

export class Display {
  shown: Reply | undefined;

  readonly #session: Session;
  readonly #emit: Emit;
  #announcedStep = "";
  #plainRevision = 0;

  constructor(session: Session, emit: Emit) {
    this.#session = session;
    this.#emit = emit;
  }

  showReply(reply: Reply): void {
    const [session, before] = [this.#session, this.shown];
    if (!before) this.#announcedStep = "";
    this.shown = reply;
    if (session.practising) this.#openExercise(reply);
    else if (session.conceals && !reply.isWhy && isTelling(reply.place.stage.name))
      this.#withhold(reply);
    else {
      session.board.show(reply.figure);
      session.onMove(before && !reply.solution ? directionOf(before, reply, session.summary) : 0);
    }
  }

  /** Says whether the attempt has changed. */
  showExercise(): boolean {
    const { exercise } = this.#session;
    let hasChanged = false;
    try {
      hasChanged = exercise.show();
    } catch (refusal) {
      this.#session.report(refusal);
    }
    const { shown } = this;
    const { standing, place } = exercise;
    if (shown && standing)
      this.shown = { ...shown, place: place ?? shown.place, caption: standing.caption };
    return hasChanged;
  }

  showUnsolved(): void {
    const session = this.#session;
    // This comes with each report of progress, and rebuilding a large figure is not cheap.
    const isPlain = !this.shown && this.#plainRevision === session.board.revision();
    if (session.resultJson === undefined && !isPlain) this.#showPlain();
    session.onUpdate();
  }

  announceStep(): void {
    if (!this.shown) return;
    const { place, caption, isWhy } = this.shown;
    const [stage, step] = [place.stage.name, place.step];
    const key = `${isWhy} ${!this.#session.standing?.quiz} ${stage} ${step}`;
    if (key === this.#announcedStep) return;
    this.#announcedStep = key;
    this.#emit("polypack-step", { stage, step, steps: place.stage.steps, caption });
  }

  /** A reply that was meant for an earlier wish may hold the answer, so it is never shown. */
  #openExercise({ goal }: Reply): void {
    const { exercise, solving } = this.#session;
    try {
      if (goal && solving.isSettled) exercise.open(goal);
    } catch (refusal) {
      this.#session.report(refusal);
    }
    if (exercise.isOpen) this.showExercise();
    else this.#showPlain();
  }

  #withhold(reply: Reply): void {
    this.#session.board.showPlain();
    const place = { stage: { ...reply.place.stage, steps: 1 }, step: 1 };
    this.shown = { ...reply, place, caption: WITHHELD, line: undefined };
  }

  #showPlain(): void {
    const { board } = this.#session;
    board.showPlain();
    this.shown = undefined;
    this.#plainRevision = board.revision();
  }
}
