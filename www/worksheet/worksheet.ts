// <polypack-worksheet>: gives the figures inside it to one student, and gathers their work.

import style from "inline:worksheetStyle";
import { loadModule } from "../api/module.js";
import { readHandIn, seedPrefix } from "../api/wasm.js";
import { watchLanguage } from "../element/languages.js";
import type { PolypackPlayground } from "../element/playground.js";
import { h, upgradeProperties, windowOf } from "../element/ui/dom.js";
import { Scheme } from "../element/ui/scheme.js";
import { ignoreStrayClicks } from "../element/ui/stray-clicks.js";
import { styleSheet } from "../element/ui/style-sheet.js";
import { ENGLISH, type Language } from "../solver/protocol.js";
import { speaker } from "../solver/words.js";
import { gather, isSame } from "./answers.js";
import { Course } from "./course.js";
import { type Desk, nameStrip, type Strip } from "./name-strip.js";
import { areSame, tidy } from "./names.js";
import { progressStrip } from "./progress-strip.js";
import { SavedWork } from "./saved-work.js";
import { Scorm } from "./scorm.js";
import { INITIAL, type State, scoreOf, studentOf, view } from "./state.js";

const sheetFor = styleSheet(style);

const FIGURE_EVENTS = ["change", "result", "step", "attempt", "error"];

// Frameworks that render on a server import this module where there is no DOM.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** A set of questions with shapes of each student's own. docs/teaching.md shows how to use it. */
export class PolypackWorksheet extends Base {
  static readonly observedAttributes: string[] = ["name", "student"];

  readonly #scheme = new Scheme();
  readonly #slot = h("slot");
  readonly #say = speaker(() => this.#language);
  readonly #children = new MutationObserver(() => this.#sync());
  #state = INITIAL;
  #language = ENGLISH;
  #course: Course | undefined;
  /** They wait for the module, which has their words. */
  #strips: Strip[] | undefined;
  #figures: PolypackPlayground[] = [];
  /** Whose shapes the figures have. */
  #seedPrefix: string | undefined;
  #hasModule = false;
  #isSyncing = false;
  #isStale = false;
  #connection: AbortController | undefined;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#scheme.probe, this.#slot);
    for (const name of FIGURE_EVENTS) this.addEventListener(`polypack-${name}`, () => this.#sync());
  }

  /** Sets it apart from other worksheets. */
  get name(): string {
    return this.getAttribute("name") ?? "";
  }
  set name(name: string) {
    this.setAttribute("name", name);
  }

  /** A name or a number. It is empty while the worksheet is asking. */
  get student(): string {
    return studentOf(this.#state);
  }
  set student(student: string | number | null) {
    if (student == null) this.removeAttribute("student");
    else this.setAttribute("student", String(student));
  }

  /** The student and all their work. It is empty until every question has its shape. */
  get handIn(): string {
    this.#sync();
    return this.#hasModule ? view(this.#state, this.#say).handIn : "";
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this, PolypackWorksheet.observedAttributes);
    this.#connection?.abort();
    this.#connection = new AbortController();
    const { signal } = this.#connection;
    const page = windowOf(this);
    (this.shadowRoot as ShadowRoot).adoptedStyleSheets = [sheetFor(this)];
    // The packages that the site makes ask for this, and hold a copy of the script to suit.
    if (this.hasAttribute("data-scorm") && !this.#course) this.#joinCourse(page);
    this.#saved.probe();
    this.#change({ typed: this.#state.typed || this.#saved.student, isInFrame: isGuest(page) });
    if (this.#state.typed) this.#saved.setStudent(this.#state.typed);

    const sync = (): void => this.#sync();
    this.#scheme.watch(sync, signal);
    this.#children.observe(this, { childList: true, subtree: true });
    // Another tab has saved some work.
    page.addEventListener("storage", sync, { signal });
    page.document.addEventListener("DOMContentLoaded", sync, { signal });
    watchLanguage(this, (language) => this.#setLanguage(language), signal);
    const onModule = (): void => {
      this.#hasModule = true;
      this.#sync();
    };
    // Each figure says so if the module cannot load.
    loadModule().then(onModule, () => {});
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort();
    this.#removeStrips();
  }

  /** @internal */
  attributeChangedCallback(): void {
    this.#change({ name: this.name, given: tidy(this.getAttribute("student") ?? "") });
  }

  get #saved(): SavedWork {
    return new SavedWork(this.name);
  }

  #joinCourse(page: Window): void {
    const scorm = new Scorm(page);
    const sitting = scorm.begin();
    this.#change({ sitting, trouble: sitting ? undefined : "silent" });
    if (!sitting) return;
    const course = new Course(scorm, sitting, this.name, this.#saved, (trouble) =>
      this.#change({ trouble }),
    );
    this.#course = course;
    page.document.addEventListener("visibilitychange", () => course.report());
    // A page that the browser keeps for Back goes on with the same sitting.
    page.addEventListener("pagehide", ({ persisted }) => persisted || course.finish());
  }

  #enter(name: string, isRemembered?: boolean): void {
    const typed = tidy(name);
    this.#saved.setStudent(typed, isRemembered);
    this.#change({ typed, earlier: this.#state.typed, form: undefined, isHandingIn: false });
  }

  #erase(): void {
    this.#saved.erase(this.student);
    this.#enter("", false);
  }

  /** Takes from a hand-in the work on each question that has none here. */
  #resume(text: string): boolean {
    try {
      const { worksheet, student, questions } = readHandIn(text);
      const { given } = this.#state;
      if (worksheet !== this.name || (given && !areSame(given, student))) return false;
      const store = this.#saved.storeOf(student);
      for (const [index, question] of questions.entries()) {
        const repeats = questions.slice(0, index).filter((it) => isSame(question, it)).length;
        const placed = { ...question, index, repeats };
        if (question.attempt && !store.read(placed)) store.write(placed);
      }
      this.#enter(student);
      return true;
    } catch {
      return false;
    }
  }

  #setLanguage(language: Language): void {
    if (language.id === this.#language.id) return;
    this.#language = language;
    this.#removeStrips();
    this.#sync();
  }

  #removeStrips(): void {
    for (const { element } of this.#strips ?? []) element.remove();
    this.#strips = undefined;
  }

  #change(changes: Partial<State>): void {
    this.#state = { ...this.#state, ...changes };
    this.#sync();
  }

  /** As a figure's, it is never entered twice: what the figures tell meanwhile gets another round. */
  #sync(): void {
    this.#isStale = true;
    if (this.#isSyncing || !this.#connection || !this.isConnected) return;
    this.#isSyncing = true;
    try {
      while (this.#isStale) {
        this.#isStale = false;
        this.#giveOutShapes();
        if (this.#hasModule) this.#gatherWork();
        if (this.#hasModule) this.#show();
      }
    } finally {
      this.#isSyncing = false;
    }
  }

  #giveOutShapes(): void {
    const { name, student } = this;
    const prefix = student && this.#hasModule ? seedPrefix(name, student) : undefined;
    if (prefix !== this.#seedPrefix) this.#state = { ...this.#state, entries: [] };
    this.#seedPrefix = prefix;
    const waiting = student ? "sheet-loading" : "sheet-figure-waits";
    const figures = [...this.querySelectorAll("polypack-playground")];
    for (const gone of this.#figures) if (!gone.closest("polypack-worksheet")) gone.assign({});
    for (const figure of figures) customElements.upgrade(figure);
    const isBare = this.hasAttribute("data-scorm") && !figures.some((it) => it.question.exercise);
    const assignment = prefix ? { seedPrefix: prefix } : { waiting };
    for (const figure of figures) figure.assign(isBare ? {} : assignment);
    this.#state = { ...this.#state, isBare };
    this.#figures = figures;
  }

  #gatherWork(): void {
    const saved = this.#saved;
    const questions = this.student ? this.#figures.filter((it) => it.question.exercise) : [];
    const store = this.#course ?? saved.storeOf(this.student);
    this.#state = {
      ...this.#state,
      entries: gather(questions, this.#state.entries, store),
      isParsing: this.ownerDocument.readyState === "loading",
      students: saved.students,
      isSaving: saved.isSaving,
    };
    const score = scoreOf(this.#state);
    if (score) this.#course?.setScore(score);
  }

  #show(): void {
    this.#strips ??= this.#addStrips();
    const shown = view(this.#state, this.#say);
    for (const strip of this.#strips) {
      strip.element.lang = this.#language.tag;
      strip.element.dataset.theme = this.#scheme.name;
      strip.show(shown);
    }
  }

  #addStrips(): Strip[] {
    const desk: Desk = {
      change: (changes) => this.#change(changes),
      enter: (name, isRemembered) => this.#enter(name, isRemembered),
      erase: () => this.#erase(),
      resume: (text) => this.#resume(text),
    };
    const above = nameStrip(this.#say, desk);
    const below = progressStrip(this.#say, desk);
    this.#slot.before(above.element);
    this.#slot.after(below.element);
    for (const { element } of [above, below]) ignoreStrayClicks(element, this.#connection?.signal);
    return [above, below];
  }
}

/** Browsers keep what a frame stores apart for each site around it, and Safari only for a while. */
function isGuest(page: Window): boolean {
  try {
    return page.top?.location.origin !== page.location.origin;
  } catch {
    return true;
  }
}

declare global {
  interface HTMLElementTagNameMap {
    "polypack-worksheet": PolypackWorksheet;
  }
}
