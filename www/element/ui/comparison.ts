// Gathers what the chart beside Stretch shows. The mark's counts come with the answer. The lines
// and the naive method's time follow, in short jobs of their own, so that no answer waits for them.

import type { Chart, Count, Sample } from "../../api/wasm.js";
import { estimatedTime, measuredTime, sampledStretches } from "../../api/wasm.js";
import { submit } from "../../solver/pool.js";
import type { CountRequest, NaiveTime } from "../../solver/protocol.js";
import type { Session } from "../session.js";
import type { Run } from "../state/state.js";

/** While the reader draws or drags, these jobs would hold up the next answer. */
const PAUSE_MILLISECONDS = 300;

interface Curve {
  /** The same for the same drawing, problem and offset. */
  key: string;
  drawing: number;
  request: Omit<CountRequest, "stretch">;
  stretches: number[];
  samples: Sample[];
}

export interface Times {
  ours: string;
  naive: string;
}

export class Comparison {
  readonly #session: Session;
  /** The last whole one. It stays up while that of an edited drawing is being counted. */
  #shown: Curve | undefined;
  #next: Curve | undefined;
  #naive: { key: string; stretch: number; time: NaiveTime | undefined } | undefined;
  /** Each problem's, from the last estimate. */
  readonly #rates = new Map<boolean, NaiveTime>();
  #job: AbortController | undefined;
  /** What was last asked for, and the wait for a pause after that. */
  #asked: string | undefined;
  #pause: number | undefined;

  constructor(session: Session, signal: AbortSignal) {
    this.#session = session;
    signal.addEventListener("abort", () => {
      this.#job?.abort();
      clearTimeout(this.#pause);
    });
  }

  get chart(): Chart | undefined {
    const { run } = this.#session.state;
    const counts = this.#session.view.summary?.counts ?? [];
    if (!run || counts.length === 0) return undefined;
    const curve = this.#shown;
    const isOfRun =
      curve?.drawing === run.request.drawing && curve.request.size === run.request.size;
    return { curve: isOfRun ? curve.samples : [], mark: { stretch: run.request.stretch, counts } };
  }

  /** Whether the lines are those of the shape and the options on show. */
  get isWhole(): boolean {
    const run = this.#run;
    return !!run && this.#shown?.key === this.#keyOf(run) && this.#naive?.key === run.request.key;
  }

  get times(): Times | undefined {
    const { run } = this.#session.state;
    if (!run || !this.chart) return undefined;
    const own = this.#naive?.key === run.request.key ? this.#naive.time : undefined;
    const last = this.#naive?.time;
    // Until this shape has been timed, it is likely to be as the last one was.
    const time = own ?? (last && "milliseconds" in last ? last : this.#rates.get(isSquares(run)));
    return timesOf(run.milliseconds, time, run.summary.counts);
  }

  /** Starts the next job, if one is needed and none is under way. */
  gather(): void {
    this.#awaitPause();
    const run = this.#run;
    if (!run || this.#job || this.#session.isDragging) return;
    if (this.#pause !== undefined && !this.#isTimeMisleading(run)) return;
    if (this.#naive?.key !== run.request.key) this.#timeNaive(run);
    else if (this.#shown?.key !== this.#keyOf(run) && !run.summary.isDraft) this.#countNext(run);
  }

  /** The first chart does not wait, since a page may be printed as soon as it opens. */
  #awaitPause(): void {
    const key = `${this.#session.view.request.key} ${this.#session.isDragging}`;
    const isNew = key !== this.#asked;
    this.#asked = key;
    if (!isNew || !this.#shown) return;
    clearTimeout(this.#pause);
    this.#pause = setTimeout(() => {
      this.#pause = undefined;
      this.gather();
    }, PAUSE_MILLISECONDS);
  }

  /** An estimate follows the count, but a measured time says nothing of another stretch. */
  #isTimeMisleading({ request }: Run): boolean {
    const last = this.#naive;
    return !!last?.time && "milliseconds" in last.time && last.stretch !== request.stretch;
  }

  /** The run of the shape on the board, if it has a chart. */
  get #run(): Run | undefined {
    const { view, state } = this.#session;
    return view.result && view.controls.stretch && this.chart ? state.run : undefined;
  }

  #keyOf(run: Run): string {
    return `${this.#session.state.drawing?.fingerprint} ${run.request.size} ${offsetOf(run)}`;
  }

  #timeNaive(run: Run): void {
    const { key, size, stretch } = run.request;
    const shape = this.#session.board.shapeBytes();
    this.#job = new AbortController();
    submit("naive", { shape, size }, this.#job.signal, (outcome) => {
      const time = outcome instanceof Error ? undefined : outcome;
      this.#naive = { key, stretch, time };
      if (time && "millisecondsForAStep" in time) this.#rates.set(isSquares(run), time);
      this.#goOn();
      this.#session.look();
    });
  }

  #countNext(run: Run): void {
    const curve = this.#next?.key === this.#keyOf(run) ? this.#next : this.#newCurve(run);
    this.#next = curve;
    const stretch = curve.stretches.shift() ?? 1;
    this.#job = new AbortController();
    submit("count", { ...curve.request, stretch }, this.#job.signal, (counts) => {
      if (!(counts instanceof Error)) curve.samples.push({ stretch, counts });
      if (curve.stretches.length === 0) {
        this.#shown = curve;
        this.#next = undefined;
        this.#session.look();
      }
      this.#goOn();
    });
  }

  #newCurve(run: Run): Curve {
    const { board } = this.#session;
    return {
      key: this.#keyOf(run),
      drawing: run.request.drawing,
      request: { drawing: board.drawingBytes(), size: run.request.size, offset: offsetOf(run) },
      stretches: [...sampledStretches(board.largestStretch())],
      samples: [],
    };
  }

  #goOn(): void {
    this.#job = undefined;
    this.gather();
  }
}

/** In the language last spoken. The naive method's count comes first among the `counts`. */
export function timesOf(
  milliseconds: number,
  naive: NaiveTime | undefined,
  counts: Count[],
): Times {
  const ours = measuredTime(milliseconds);
  if (!naive) return { ours, naive: "…" };
  if ("milliseconds" in naive) return { ours, naive: measuredTime(naive.milliseconds) };
  return { ours, naive: estimatedTime(naive.millisecondsForAStep * Number(counts[0]?.count)) };
}

function isSquares(run: Run): boolean {
  return run.request.size !== undefined;
}

function offsetOf({ summary }: Run): number | undefined {
  const work = summary.counts.at(-1)?.work;
  return work?.kind === "graph" ? work.offset : undefined;
}
