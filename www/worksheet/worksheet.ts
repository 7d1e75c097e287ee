// <polypack-worksheet>: gives the figures inside it to one student, and gathers their work.

import style from "inline:worksheetStyle";
import { loadModule } from "../api/module.js";
import { type Question, seedPrefix, writeHandIn } from "../api/wasm.js";
import { watchLanguage } from "../element/languages.js";
import type { PolypackPlayground } from "../element/playground.js";
import { h, upgradeProperties, windowOf } from "../element/ui/dom.js";
import { Scheme } from "../element/ui/scheme.js";
import { styleSheet } from "../element/ui/style-sheet.js";
import { ENGLISH, type Language } from "../solver/protocol.js";
import { speaker } from "../solver/words.js";
import { HandInPanel, NamePanel } from "./panels.js";
import { SavedWork } from "./saved-work.js";

const sheetFor = styleSheet(style);

const FIGURE_EVENTS = ["polypack-change", "polypack-result", "polypack-attempt", "polypack-error"];

/** A figure's question, as it stood when it was last saved or restored. */
interface Answer {
  question: Question;
  /** What the storage held then. */
  saved: string | undefined;
  solved: boolean;
  isDamaged?: boolean;
}

// Frameworks that render on a server import this module where there is no DOM.
const Base = (globalThis.HTMLElement ?? Object) as typeof HTMLElement;

/** A set of questions with shapes of each student's own. docs/teaching.md shows how to use it. */
export class PolypackWorksheet extends Base {
  static readonly observedAttributes: string[] = ["name", "student"];

  readonly #storage = new SavedWork();
  readonly #scheme = new Scheme();
  readonly #slot = h("slot");
  readonly #say = speaker(() => this.#language);
  readonly #children = new MutationObserver(() => this.#update());
  #language = ENGLISH;
  /** They wait for the module, which has their words. */
  #panels: [NamePanel, HandInPanel] | undefined;
  #figures: PolypackPlayground[] = [];
  #answers = new WeakMap<PolypackPlayground, Answer>();
  /** The name that was typed, here or on an earlier visit. */
  #entered = "";
  /** Whose shapes the figures have. */
  #seedPrefix: string | undefined;
  #hasModule = false;
  #handIn = "";
  #connection: AbortController | undefined;

  constructor() {
    super();
    this.attachShadow({ mode: "open" }).append(this.#scheme.probe, this.#slot);
    for (const name of FIGURE_EVENTS) this.addEventListener(name, () => this.#update());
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
    return this.#givenStudent || this.#entered;
  }
  set student(student: string | number | null) {
    if (student == null) this.removeAttribute("student");
    else this.setAttribute("student", String(student));
  }

  /** The student and all their work. It is empty until every question has its shape. */
  get handIn(): string {
    this.#update();
    return this.#handIn;
  }

  /** @internal */
  connectedCallback(): void {
    upgradeProperties(this, PolypackWorksheet.observedAttributes);
    this.#connection?.abort();
    this.#connection = new AbortController();
    const [view, { signal }] = [windowOf(this), this.#connection];
    (this.shadowRoot as ShadowRoot).adoptedStyleSheets = [sheetFor(this)];
    this.#scheme.watch(() => this.#update(), signal);
    this.#children.observe(this, { childList: true, subtree: true });
    // Another tab has saved some work.
    view.addEventListener("storage", () => this.#update(), { signal });
    view.document.addEventListener("DOMContentLoaded", () => this.#update(), { signal });
    this.#entered ||= this.#storage.student(this.name) ?? "";
    this.#storage.probe();
    watchLanguage(this, (language) => this.#setLanguage(language), signal);
    this.#update();
    const onModule = (): void => {
      this.#hasModule = true;
      this.#update();
    };
    // Each figure says so if the module cannot load.
    loadModule().then(onModule, () => {});
  }

  /** @internal */
  disconnectedCallback(): void {
    this.#connection?.abort();
  }

  /** @internal */
  attributeChangedCallback(): void {
    if (this.#connection) this.#update();
  }

  get #givenStudent(): string {
    return tidy(this.getAttribute("student") ?? "");
  }

  #enter(name: string): void {
    this.#entered = tidy(name);
    this.#storage.saveStudent(this.name, this.#entered || undefined);
    this.#update();
  }

  #setLanguage(language: Language): void {
    if (language.id === this.#language.id) return;
    for (const { element } of this.#panels ?? []) element.remove();
    [this.#language, this.#panels] = [language, undefined];
    this.#update();
  }

  #addPanels(): [NamePanel, HandInPanel] {
    const above = new NamePanel(this.#say, (name) => this.#enter(name));
    const below = new HandInPanel(this.#say);
    this.#slot.before(above.element);
    this.#slot.after(below.element);
    above.element.lang = below.element.lang = this.#language.tag;
    return [above, below];
  }

  #update(): void {
    if (!this.isConnected) return;
    const { name: worksheet, student } = this;
    this.#giveOutShapes();
    if (!this.#hasModule) return;
    this.#panels ??= this.#addPanels();
    const [namePanel, handInPanel] = this.#panels;
    const figures = this.#figures.filter((figure) => figure.question.exercise);
    const answers = figures.flatMap((figure) => this.#keepInStep(figure) ?? []);
    const isWhole =
      this.ownerDocument.readyState !== "loading" && answers.length === figures.length;
    const warnings = answers.flatMap((it, index) =>
      it.isDamaged ? this.#say("sheet-damaged", { question: index + 1 }) : [],
    );
    if (!this.#storage.isSaving) warnings.push(this.#say("sheet-cannot-save"));

    this.#handIn = "";
    try {
      const questions = answers.map(({ question }) => question);
      if (isWhole && questions.length > 0)
        this.#handIn = writeHandIn({ student, worksheet, questions });
    } catch {
      warnings.push(this.#say("sheet-too-long"));
    }
    const solved = isWhole ? answers.map(({ solved }) => solved) : undefined;
    const fileName = `${worksheet} ${student}.txt`.trim().replace(/[^\p{L}\p{M}\p{N}.]+/gu, "-");
    namePanel.show(student, !this.#givenStudent);
    handInPanel.show(student ? { solved, warnings, handIn: this.#handIn, fileName } : undefined);
    for (const { element } of [namePanel, handInPanel]) element.dataset.theme = this.#scheme.name;
  }

  #giveOutShapes(): void {
    const { name, student } = this;
    const prefix = student && this.#hasModule ? seedPrefix(name, student) : undefined;
    if (prefix !== this.#seedPrefix) this.#answers = new WeakMap();
    this.#seedPrefix = prefix;
    const waiting = student ? "sheet-loading" : "sheet-figure-waits";
    const figures = [...this.querySelectorAll("polypack-playground")];
    for (const gone of this.#figures) if (!gone.closest("polypack-worksheet")) gone.assign({});
    for (const figure of figures) {
      customElements.upgrade(figure);
      figure.assign(prefix ? { seedPrefix: prefix } : { waiting });
    }
    this.#figures = figures;
  }

  /** Saves the figure's work if that has changed, and otherwise gives it what has been saved. */
  #keepInStep(figure: PolypackPlayground): Answer | undefined {
    const { name, student } = this;
    const question = figure.question.read();
    if (!question) return undefined;
    let answer = this.#answers.get(figure);
    if (answer?.question.shape !== question.shape || answer.question.exercise !== question.exercise)
      answer = { question: { ...question, attempt: undefined }, saved: undefined, solved: false };
    if (question.attempt !== answer.question.attempt) {
      this.#storage.saveAttempt(name, student, question);
      answer = { question, saved: question.attempt, solved: answer.solved };
    }
    const saved = this.#storage.attempt(name, student, question);
    if (saved !== answer.saved) {
      const isDamaged = !figure.question.resume(saved);
      answer = { question: figure.question.read() ?? question, saved, solved: false, isDamaged };
    }
    answer.solved = figure.question.isSolved ?? answer.solved;
    this.#answers.set(figure, answer);
    return answer;
  }
}

/** One spelling for names that look the same. */
function tidy(name: string): string {
  return name
    .normalize()
    .replace(/[\s\p{Cc}]+/gu, " ")
    .trim();
}

declare global {
  interface HTMLElementTagNameMap {
    "polypack-worksheet": PolypackWorksheet;
  }
}
