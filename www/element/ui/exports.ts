// The Export menu: the present picture, the whole run, and the shape and the result as JSON.

import { unpackResult } from "../../api/wasm.js";
import { gifWriter } from "../export/gif.js";
import { pagesWriter } from "../export/pages.js";
import { type Writer, writeRun } from "../export/run.js";
import { writeStretch } from "../export/stretch.js";
import type { View } from "../state/view.js";
import { paintBoard } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { button, download, h, mayBlockDownloads, menu, setText, windowOf } from "./dom.js";
import { icon } from "./icons.js";

/** Sharp on a slide, whatever the screen. */
const PNG_DENSITY = 2;
const MAY_BE_BLOCKED =
  "If no file was saved, the frame around this figure forbids it, and needs allow-downloads in its sandbox attribute.";

export function exportMenu(context: Context): Part {
  const { session, canvas, shell } = context;
  const { board } = session;
  const pictureName = (): string => `polypack-${session.view.place?.stage.name ?? "shape"}`;

  function save(name: string, file: Blob, confirmation?: string): void {
    download(name, file);
    const text = mayBlockDownloads(windowOf(shell.root)) ? MAY_BE_BLOCKED : confirmation;
    if (text) session.dispatch({ type: "tell", notice: { text } });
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
    paintBoard(board, sheet, canvas.size, PNG_DENSITY, false);
    sheet.toBlob((blob) =>
      blob ? save(`${pictureName()}.png`, blob) : session.report("the picture is too large"),
    );
  }

  let job: AbortController | undefined;
  context.signal.addEventListener("abort", () => job?.abort());
  const bar = h("progress", { "aria-label": "Export" });
  const count = h("p");
  const cancel = button("Cancel", () => job?.abort());
  const progress = h("div", { class: "sheet working", hidden: "" }, count, bar, cancel);

  async function saveRun(
    name: string,
    writer: Writer,
    advice = "",
    write = writeRun,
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
        setText(count, `Drawing step ${done + 1} of ${total}`);
        session.look();
      });
      save(name, file, `Saved ${extent} as ${name}. ${advice}`.trim());
    } catch (error) {
      session.report(error);
    }
    job?.abort();
  }

  const pictures = [
    button("Picture as SVG", () =>
      saveText(`${pictureName()}.svg`, "image/svg+xml", () => board.svg(shell.caption)),
    ),
    button("Picture as PNG", savePng),
    button("Picture as TikZ", () =>
      saveText(`${pictureName()}.tex`, "application/x-tex", () => board.tikz(shell.caption)),
    ),
  ];
  const runs = [
    button("Run as handout", () =>
      saveRun("polypack-handout.html", pagesWriter("handout"), "Open it to print or save as PDF."),
    ),
    button("Run as GIF", () => saveRun("polypack-run.gif", gifWriter(canvas.inks.read()))),
    button("Run as beamer slides", () => saveRun("polypack-slides.tex", pagesWriter("beamer"))),
  ];
  const stretch = button("Stretch as GIF", () =>
    saveRun("polypack-stretch.gif", gifWriter(canvas.inks.read()), "", writeStretch),
  );
  const shape = button("Shape as JSON", () =>
    saveText("shape.json", "application/json", () => board.shapeJson()),
  );
  const result = button("Result as JSON", () =>
    saveText("result.json", "application/json", () => {
      const { result } = session.view;
      return result ? unpackResult(result) : "";
    }),
  );
  const label = ["Export", icon("down")];
  const list = menu(label, ...pictures, h("hr"), ...runs, stretch, h("hr"), shape, result);

  return {
    element: h("div", { class: "exports" }, progress, list),
    update(view) {
      result.disabled = !view.result || view.isConcealed;
      for (const run of runs) run.disabled = job !== undefined || !canSaveRun(view);
      stretch.disabled = job !== undefined || !canSaveRun(view) || !view.controls.stretch;
      progress.hidden = !job;
    },
  };
}

function canSaveRun({ result, place, summary, isConcealed, settings }: View): boolean {
  // The run would answer a question. While the answer is hidden, an explanation uses another shape.
  const isSecret = settings.mode === "quiz" || (isConcealed && settings.mode !== "why");
  return result !== undefined && place !== undefined && !summary?.isDraft && !isSecret;
}
