// A worker's part in the chart beside Stretch: counting each method's work, and timing the naive one.

import { type Count, countWork, NaiveJob } from "../api/wasm.js";
import type { Calls, CountRequest, NaiveTime } from "./protocol.js";

/** The naive method gets the best of so many runs, since a first one is mostly compiling. */
const RUNS = 3;
const LONGEST_RERUN_MILLISECONDS = 30;
/** Browsers round their clocks to a millisecond, so a rate is taken over many. */
const RATE_MILLISECONDS = 10;

/** For dominoes and for squares. */
const rates = new Map<boolean, number>();

export function count({ drawing, stretch, size, offset }: CountRequest): Count[] {
  return countWork(drawing, stretch, size, offset);
}

export function timeNaive({ shape, size }: Calls["naive"]["request"]): NaiveTime {
  const job = NaiveJob.of(shape, size);
  if (!job) return { millisecondsForAStep: rate(size !== undefined) };
  let milliseconds = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    job.run();
    milliseconds = Math.min(milliseconds, performance.now() - start);
    if (milliseconds > LONGEST_RERUN_MILLISECONDS) break;
  }
  job.free();
  return { milliseconds };
}

function rate(forSquares: boolean): number {
  const known = rates.get(forSquares);
  if (known !== undefined) return known;
  const job = NaiveJob.easiest(forSquares);
  let best = Infinity;
  for (let run = 0; run < RUNS; run++) {
    const start = performance.now();
    let steps = 0;
    while (performance.now() - start < RATE_MILLISECONDS) steps += job.run();
    best = Math.min(best, (performance.now() - start) / steps);
  }
  job.free();
  rates.set(forSquares, best);
  return best;
}
