// Answers requests with the wasm module. It runs in a worker, or on the page if there can be none.

import { Drawing, gridSymbols, Solution, type Summary, seededShape } from "../api/wasm.js";
import { count, timeNaive } from "./comparing.js";
import type { Call, FromWorker, Progress, Reading, Reply, Source, StepCall } from "./protocol.js";
import { choicesOf, findPlace } from "./protocol.js";
import { speak } from "./words.js";

interface Kept {
  key: string;
  solution: Solution;
  summary: Summary;
  milliseconds: number;
}

const LONGEST_RETIMED_MILLISECONDS = 100;

const solutions = new Map<number, Kept>();
let isWarm = false;

/** Sends any number of progress messages, and then one reply or error. */
export function serve(call: Call, send: (message: FromWorker) => void): void {
  try {
    if (call.name === "read") send({ reply: read(call.request) });
    else if (call.name === "count") send({ reply: count(call.request) });
    else if (call.name === "naive") send({ reply: timeNaive(call.request) });
    else if (call.name === "symbols")
      send({ reply: gridSymbols(call.request.bytes, call.request) });
    else send({ reply: step(call.request, (progress) => send({ progress })) });
  } catch (thrown) {
    const { name, message } = thrown instanceof Error ? thrown : new Error(String(thrown));
    send({ error: { name, message, choices: choicesOf(thrown) } });
  }
}

export function forget(client: number): void {
  solutions.get(client)?.solution.free();
  solutions.delete(client);
}

function read(source: Source): Reading {
  const drawing = open(source);
  const reading = {
    shape: drawing.bytes(),
    description: drawing.description(),
    isEmpty: drawing.isEmpty(),
  };
  drawing.free();
  return reading;
}

function open(source: Source): Drawing {
  if (source.kind === "link") return Drawing.readLink(source.link);
  if (source.kind === "seed")
    return seededShape(source.seed, source.problem, source.size, source.mode, source.stage);
  const bytes = source.kind === "text" ? new TextEncoder().encode(source.text) : source.bytes;
  return Drawing.read(bytes, source, source.kind === "text");
}

/** A thread's first solve is mostly the browser compiling, so a quick one is timed again. */
function timed(solve: () => Solution): [Solution, milliseconds: number] {
  const start = performance.now();
  const solution = solve();
  const milliseconds = performance.now() - start;
  const isCold = !isWarm;
  isWarm = true;
  if (!isCold || milliseconds > LONGEST_RETIMED_MILLISECONDS) return [solution, milliseconds];
  solution.free();
  return timed(solve);
}

function solve(call: StepCall, report: (progress: Progress) => void): Kept {
  const { client, key, shape, size, offset, mayDraft } = call;
  const onProgress = (phase: string, fraction: number): void => report({ phase, fraction });
  let kept = solutions.get(client);
  if (kept?.key !== key) {
    forget(client);
    const [solution, milliseconds] = timed(
      () => new Solution(shape, size, offset, mayDraft, onProgress),
    );
    kept = { key, solution, milliseconds, summary: solution.summary() };
    solutions.set(client, kept);
  } else if (kept.summary.isDraft && !mayDraft) {
    const start = performance.now();
    kept.solution.complete(onProgress);
    kept.milliseconds += performance.now() - start;
    kept.summary = kept.solution.summary();
  }
  return kept;
}

function step(call: StepCall, report: (progress: Progress) => void): Reply {
  speak(call.language);
  const { solution, summary, milliseconds } = solve(call, report);
  const { why } = call;
  let place = findPlace(summary.stages, call.stage, call.step);
  // An explanation needs no run, so it is there even for a stage that this one lacks.
  const name = why ? call.stage : place.stage.name;
  const made = why
    ? solution.why(name, (call.step ?? 1) - 1, why.notches, why.builtIn)
    : solution.step(name, place.step - 1);
  const { caption, line, figure, steps } = made;
  made.free();
  if (steps) place = findPlace([{ ...place.stage, name, steps }], name, call.step ?? 1);
  const fold = (): Uint8Array | undefined =>
    summary.isDraft && call.keepsFold ? undefined : solution.fold(call.stretch !== 1);
  const isExercise = call.mode === "try" || call.mode === "quiz";
  return {
    solution: call.wantsSolution
      ? { summary, milliseconds, result: solution.result(), fold: fold() }
      : undefined,
    task: isExercise ? solution.task(call.mode, call.stage, call.step) : undefined,
    place,
    caption,
    line,
    figure,
  };
}
