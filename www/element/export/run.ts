// Takes a figure's run through a board of its own, step by step, into a file.

import { Board, type StageSummary, stepHeading, unmarked } from "../../api/wasm.js";
import { ask } from "../../solver/pool.js";
import type { Place, Reply } from "../../solver/protocol.js";
import { speak, speaker } from "../../solver/words.js";
import type { Context } from "../ui/context.js";

/** A longer run is sampled. */
const MOST_STEPS = 100;

/** The algorithm's lines, and the one that a step is at. */
export interface Code {
  lines: string[];
  line: number | undefined;
}

/** One kind of file, as it is being written. */
export interface Writer {
  boardSize: [width: number, height: number];
  /** Throws if the file has no room for this step and those checked before it. */
  check?(board: Board): void;
  add(board: Board, heading: string, caption: string, code: Code): void;
  finish(title: string): Blob;
  free(): void;
}

export interface Written {
  file: Blob;
  /** Which steps it holds: "12 steps", or "100 of 3,201 steps". */
  extent: string;
}

export type Write<Kind extends Writer> = (
  context: Context,
  writer: Kind,
  signal: AbortSignal,
  onProgress: (done: number, total: number) => void,
) => Promise<Written>;

/** Writes the steps that the timeline holds. Once `signal` is aborted, the promise never settles. */
export async function writeRun(
  { session, shell }: Context,
  writer: Writer,
  signal: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<Written> {
  // All is read at the start, so the user may go on working.
  const { settings, stages, request } = session.view;
  const { run } = session.state;
  const explains = settings.mode === "why";
  const call = {
    ...request,
    mode: explains ? "why" : "watch",
    mayDraft: false,
    wantsSolution: false,
    client: session.client,
    shape: session.board.shapeBytes(),
  };
  const places = sample(stages, MOST_STEPS);
  const say = speaker(() => request.language);
  const problem = say(`problem-${settings.problem}`);

  const board = new Board(...writer.boardSize);
  signal.addEventListener("abort", () => board.free());
  board.load(call.shape);
  board.setFolding(settings.view);
  if (run?.fold) board.setFold(run.fold);

  async function show({ stage, step }: Place): Promise<Reply> {
    const reply = await ask("step", { ...call, stage: stage.name, step }, signal);
    board.show(reply.figure);
    return reply;
  }

  // A run that is too large is refused before any of it is written.
  onProgress(0, places.length);
  for (const place of writer.check ? places : []) {
    await show(place);
    speak(request.language);
    writer.check?.(board);
  }

  for (const [done, { stage, step }] of places.entries()) {
    onProgress(done, places.length);
    const { caption, line } = await show({ stage, step });
    const own = explains ? undefined : shell.ownCaption(stage.name);
    // Another figure may have spoken meanwhile.
    speak(request.language);
    const heading = explains ? board.question() : stage.title;
    const code = { lines: explains ? [] : (run?.summary.pseudocode ?? []), line };
    writer.add(board, stepHeading(heading, step, stage.steps), own ?? unmarked(caption), code);
  }

  const total = stages.reduce((sum, { steps }) => sum + steps, 0);
  const extent =
    places.length < total
      ? say("export-some-steps", { some: places.length, steps: total })
      : say("steps", { steps: total });
  const title = say(explains ? "export-why-title" : "export-run-title", { problem, extent });
  return { file: writer.finish(title), extent };
}

/** At most so many steps. The longest stages are thinned evenly, and keep their first and last. */
function sample(stages: StageSummary[], most: number): Place[] {
  const total = (cap: number): number =>
    stages.reduce((sum, { steps }) => sum + Math.min(steps, cap), 0);
  let cap = most;
  while (total(cap) > most) cap--;
  return stages.flatMap((stage) => {
    const length = Math.min(stage.steps, cap);
    const stride = (stage.steps - 1) / Math.max(1, length - 1);
    return Array.from({ length }, (_, i) => ({ stage, step: 1 + Math.round(i * stride) }));
  });
}
