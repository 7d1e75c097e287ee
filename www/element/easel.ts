// Keeps the board in step with a figure's state. It gives the board only what has changed, and
// returns what the board has to tell in turn.

import { Board } from "../api/wasm.js";
import type { ShapeBytes } from "../solver/protocol.js";
import { areEqual } from "./bytes.js";
import { messageOf } from "./errors.js";
import type { State, Work } from "./state/state.js";
import type { Action } from "./state/update.js";
import type { View } from "./state/view.js";

/** What the board has been given since its shape was loaded. */
interface Given {
  folding?: string;
  camera?: number[];
  /** The key of the run whose fold it has. */
  fold?: string;
  /** The exercise that is open, and the work on it. */
  exercise?: string;
  work?: Work;
  /** The solver's figure, or a name for a picture that the board makes itself. */
  picture?: Uint8Array | string;
}

export class Easel {
  readonly board = new Board(640, 400);
  #given: Given = {};
  /** Where the board's camera was when it was last put somewhere, or told of. */
  #lastCamera = "";
  /** Whether the camera is where the state has put it, and no hand has moved the picture since. */
  #isCameraAsAsked = false;
  #link = { revision: -1, text: "" };

  /** The drawing as a link has it. That takes a while for a large one, so it is kept. */
  get link(): string {
    const revision = this.board.revision();
    if (this.#link.revision !== revision) this.#link = { revision, text: this.board.drawingLink() };
    return this.#link.text;
  }

  load(shape: ShapeBytes): void {
    this.board.load(shape);
    // Loading has drawn the shape alone, unstretched.
    this.#given = { picture: plainPicture(this.board.revision(), 1) };
  }

  /** The reader has worked on the board. */
  touch(): void {
    this.#isCameraAsAsked = false;
    if (this.#given.exercise) this.#given.picture = undefined;
  }

  follow(state: State, view: View, isDragging: boolean): Action[] {
    const overstretch = view.hasShape ? this.#stretch(view) : [];
    if (overstretch.length > 0) return overstretch;
    if (view.hasShape) this.#aim(state, view, isDragging);
    const misfit = this.#openExercise(state, view);
    const verdict = this.#showPicture(state, view);
    return [...verdict, ...misfit, ...this.cameraMove()];
  }

  /** Tells of the camera, if it has moved. */
  cameraMove(): Action[] {
    const camera = [...this.board.bookmark()];
    if (`${camera}` === this.#lastCamera) return [];
    this.#given.camera = camera;
    this.#lastCamera = `${camera}`;
    this.#isCameraAsAsked = false;
    return [["camera", camera]];
  }

  #stretch({ settings, request, failure, shown }: View): Action[] {
    try {
      if (!failure) this.board.stretch(settings.stretch, request.size ?? 2, !!shown?.figure);
      return [];
    } catch (error) {
      return [["overstretched", this.board.largestStretch(), `stretch: ${messageOf(error)}`]];
    }
  }

  /** Folds the shape and looks at it as the state says. */
  #aim({ camera, run }: State, { settings, result }: View, isDragging: boolean): void {
    const { board } = this;
    const given = this.#given;
    if (given.folding !== settings.view) board.setFolding(settings.view);
    given.folding = settings.view;
    if (given.camera !== camera) this.#putCamera(camera);

    // A new fold would move the picture under the user's hand.
    const isDue = result ? !isDragging : run?.request.stretch !== settings.stretch;
    if (!run?.fold || !isDue || given.fold === run.request.key) return;
    const isStill = this.#isCameraAsAsked && `${[...board.bookmark()]}` === this.#lastCamera;
    board.setFold(run.fold);
    given.fold = run.request.key;
    // A camera was chosen through the run's fold, and only now can be put exactly.
    if (isStill && camera.length > 0) this.#putCamera(camera);
  }

  #putCamera(camera: number[]): void {
    this.board.restoreBookmark(Float64Array.from(camera));
    this.#given.camera = camera;
    this.#lastCamera = `${[...this.board.bookmark()]}`;
    this.#isCameraAsAsked = true;
  }

  #openExercise({ drawing, language }: State, { exercise, task, work, settings }: View): Action[] {
    const { board } = this;
    const given = this.#given;
    const name = exercise && `${drawing?.fingerprint} ${exercise} ${settings.hints} ${language.id}`;
    if (given.exercise && (given.exercise !== name || given.work !== work)) {
      board.closeExercise(given.exercise);
      given.exercise = undefined;
    }
    if (!name || !task || given.exercise) return [];
    given.exercise = name;
    given.work = work;
    given.picture = undefined;
    try {
      board.openExercise(name, task, work);
      return [];
    } catch (misfit) {
      board.openExercise(name, task);
      return [["tell", { text: messageOf(misfit), isError: true }]];
    }
  }

  #showPicture({ refusal, drawing }: State, view: View): Action[] {
    const { board } = this;
    const { shown, settings } = view;
    if (refusal || !drawing) {
      if (this.#takePicture("nothing")) board.showNothing();
    } else if (this.#given.exercise) {
      if (this.#takePicture(`exercise ${settings.answer}`)) return this.#showExercise(view);
    } else if (!shown?.figure) {
      if (this.#takePicture(plainPicture(drawing.revision, settings.stretch))) board.showPlain();
    } else if (this.#takePicture(shown.figure)) {
      board.show(shown.figure);
    }
    return [];
  }

  /** Notes which picture is due, and says whether the board has yet to show it. */
  #takePicture(picture: Given["picture"]): boolean {
    const isOther = picture !== this.#given.picture;
    this.#given.picture = picture;
    return isOther;
  }

  #showExercise({ settings }: View): Action[] {
    const { answer, hints } = settings;
    try {
      const standing = this.board.showExercise(answer === "hidden", hints === "shown");
      if (!standing) return [];
      const work = this.board.work();
      const before = this.#given.work;
      // Work that has not changed stays the same object.
      this.#given.work = work && before && areEqual(work, before) ? before : work;
      return [["work", this.#given.work, standing]];
    } catch (error) {
      return [["tell", { text: messageOf(error), isError: true }]];
    }
  }
}

/** Tells one picture of the shape alone from another. */
function plainPicture(revision: number, stretch: number): string {
  return `${revision} ${stretch}`;
}
