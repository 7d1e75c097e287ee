// Takes the step on show through every size of the Stretch slider, into a file.

import { Board } from "../../api/wasm.js";
import { ask } from "../../solver/pool.js";
import { speaker } from "../../solver/words.js";
import { timesOf } from "../ui/comparison.js";
import type { Context } from "../ui/context.js";
import { stretchAt } from "../ui/stretch.js";
import type { GifWriter } from "./gif.js";
import type { Written } from "./run.js";

/** Most of the change is at the start, so the frames are closer there. */
const SHARES = [0, 1, 3, 5, 8, 15, 25, 40, 55, 70, 85, 100].map((percent) => percent / 100);
const MILLISECONDS_FOR_A_FRAME = 600;
const MILLISECONDS_AT_EACH_END = 2500;

export async function writeStretch(
  { session, comparison }: Context,
  writer: GifWriter,
  signal: AbortSignal,
  onProgress: (done: number, total: number) => void,
): Promise<Written> {
  const { request, settings } = session.view;
  const { client } = session;
  const curve = comparison.chart?.curve ?? [];
  const say = speaker(() => request.language);
  const board = new Board(...writer.boardSize);
  signal.addEventListener("abort", () => board.free());
  board.load(session.board.drawingBytes());
  board.setFolding(settings.view);
  const largest = board.largestStretch();
  const stretches = [...new Set(SHARES.map((share) => stretchAt(share, largest)))];

  for (const [done, stretch] of stretches.entries()) {
    onProgress(done, stretches.length);
    board.stretch(stretch, request.size ?? 2, false);
    const whole = { key: `${request.key} ${stretch}`, mayDraft: false, wantsSolution: true };
    const call = { ...request, ...whole, stretch, client, shape: board.shapeBytes() };
    const { solution, figure } = await ask("step", call, signal);
    if (solution?.fold) board.setFold(solution.fold);
    board.show(figure);
    if (!solution) continue;
    const naive = await ask("naive", { shape: call.shape, size: request.size }, signal);
    const { counts } = solution.summary;
    const heading = say("export-stretch-by", { stretch });
    const { ours, naive: theirs } = timesOf(solution.milliseconds, naive, counts);
    const lines = [
      say("export-corners", { corners: board.corners() }),
      `${say("time-ours")} ${ours}`,
      `${say("time-naive")} ${theirs}`,
    ];
    const isEnd = stretch === 1 || stretch === largest;
    const time = isEnd ? MILLISECONDS_AT_EACH_END : MILLISECONDS_FOR_A_FRAME;
    writer.addWithChart(
      board,
      heading,
      { curve, mark: { stretch, counts } },
      lines.join("\n"),
      time,
    );
  }
  return {
    file: writer.finish(say("stretch-title")),
    extent: say("export-sizes", { sizes: stretches.length }),
  };
}
