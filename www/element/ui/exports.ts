// The Export menu: the present picture, the whole run, and the shape and the result as JSON.

import { type Chart, chartSvg, chartTikz, unpackResult } from "../../api/wasm.js";
import { gifWriter } from "../export/gif.js";
import { pagesWriter } from "../export/pages.js";
import { type Write, type Writer, writeRun } from "../export/run.js";
import { writeStretch } from "../export/stretch.js";
import type { View } from "../state/view.js";
import { paintBoard } from "./canvas.js";
import { saveAsText } from "./canvas-keys.js";
import type { Context, Part } from "./context.js";
import { button, download, h, mayBlockDownloads, menu, setText, windowOf } from "./dom.js";
import { icon } from "./icons.js";

/** Sharp on a slide, whatever the screen. */
const PNG_DENSITY = 2;

export function exportMenu(context: Context): Part {
  const { session, canvas, comparison, shell } = context;
  const { say } = session;
  const pictureName = (): string => `polypack-${session.view.place?.stage.name ?? "shape"}`;

  function save(name: string, file: Blob, confirmation?: string): void {
    download(name, file);
    const text = mayBlockDownloads(windowOf(shell.root)) ? say("export-blocked") : confirmation;
    if (text) session.dispatch("tell", { text });
  }

  function saveText(name: string, type: string, write: () => string): void {
    try {
      save(name, new Blob([write()], { type }));
    } catch (refusal) {
      session.report(refusal);
    }
  }

  function savePng(): void {
    const sheet = h("canvas");
    paintBoard(session.board, sheet, canvas.size, PNG_DENSITY, false);
    sheet.toBlob((blob) =>
      blob ? save(`${pictureName()}.png`, blob) : session.report(say("export-picture-too-large")),
    );
  }

  let job: AbortController | undefined;
  context.signal.addEventListener("abort", () => job?.abort());
  const bar = h("progress", { "aria-label": say("export-title") });
  const count = h("p");
  const cancel = button(say("button-cancel"), () => job?.abort());
  const progress = h("div", { class: "sheet working", hidden: "" }, count, bar, cancel);

  async function saveRun<Kind extends Writer>(
    name: string,
    writer: Kind,
    confirmation = "export-saved",
    write: Write<Kind> = writeRun,
  ): Promise<void> {
    job = new AbortController();
    job.signal.addEventListener("abort", () => {
      writer.free();
      job = undefined;
      if (cancel.matches(":focus")) list.querySelector("summary")?.focus();
      session.look();
    });
    try {
      const { file, extent } = await write(context, writer, job.signal, (done, total) => {
        Object.assign(bar, { value: done, max: total });
        setText(count, say("export-drawing", { number: done + 1, count: total }));
        session.look();
      });
      save(name, file, say(confirmation, { extent, name }));
    } catch (error) {
      session.report(error);
    }
    job?.abort();
  }

  const pictures = [
    button(say("export-svg"), () =>
      saveText(`${pictureName()}.svg`, "image/svg+xml", () => session.board.svg(shell.caption)),
    ),
    button(say("export-png"), savePng),
    button(say("export-tikz"), () =>
      saveText(`${pictureName()}.tex`, "application/x-tex", () =>
        session.board.tikz(shell.caption),
      ),
    ),
    button(say("export-text"), () => saveAsText(context)),
  ];
  const runs = [
    button(say("export-handout"), () =>
      saveRun("polypack-handout.html", pagesWriter("handout"), "export-saved-handout"),
    ),
    button(say("export-gif"), () => saveRun("polypack-run.gif", gifWriter(canvas.inks.read()))),
    button(say("export-beamer"), () => saveRun("polypack-slides.tex", pagesWriter("beamer"))),
  ];
  const stretch = button(say("export-stretch"), () =>
    saveRun("polypack-stretch.gif", gifWriter(canvas.inks.read()), "export-saved", writeStretch),
  );
  const saveChart = (
    name: string,
    type: string,
    write: (chart: Chart, footnote: string) => string,
  ): void => {
    const { chart, times } = comparison;
    if (chart && times) saveText(name, type, () => write(chart, say("time-both", { ...times })));
  };
  const charts = [
    button(say("export-chart-svg"), () =>
      saveChart("polypack-chart.svg", "image/svg+xml", (chart, footnote) =>
        chartSvg(chart, footnote, canvas.inks.read()),
      ),
    ),
    button(say("export-chart-tikz"), () =>
      saveChart("polypack-chart.tex", "application/x-tex", chartTikz),
    ),
  ];
  const shape = button(say("export-shape"), () =>
    saveText("shape.json", "application/json", () => session.board.shapeJson()),
  );
  const result = button(say("export-result"), () =>
    saveText("result.json", "application/json", () => {
      const { result } = session.view;
      return result ? unpackResult(result) : "";
    }),
  );
  const label = [say("export-title"), icon("down")];
  const groups = [pictures, runs, [...charts, stretch], [shape, result]];
  const list = menu(label, ...groups.flatMap((group) => [h("hr"), ...group]).slice(1));

  return {
    element: h("div", { class: "exports" }, progress, list),
    update(view) {
      result.disabled = !view.result || view.isConcealed;
      for (const run of runs) run.disabled = job !== undefined || !canSaveRun(view);
      stretch.disabled = job !== undefined || !canSaveRun(view) || !comparison.isWhole;
      for (const chart of charts) chart.disabled = !comparison.isWhole;
      progress.hidden = !job;
    },
  };
}

function canSaveRun({ result, place, summary, isConcealed, settings }: View): boolean {
  // The run would answer a question. While the answer is hidden, an explanation uses another shape.
  const isSecret = settings.mode === "quiz" || (isConcealed && settings.mode !== "why");
  return result !== undefined && place !== undefined && !summary?.isDraft && !isSecret;
}
