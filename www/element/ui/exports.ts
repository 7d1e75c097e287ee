// The Export menu: the present picture, the whole run, and the shape and the result as JSON.

import { gifWriter } from "../export/gif.js";
import { pagesWriter } from "../export/pages.js";
import { type Writer, writeRun } from "../export/run.js";
import type { Session } from "../session.js";
import { paintBoard } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { button, download, h, menu, setText } from "./dom.js";
import { icon } from "./icons.js";
import { captionSlot } from "./notes.js";

/** Sharp on a slide, whatever the screen. */
const PNG_DENSITY = 2;

export function exportMenu(context: Context): Part {
  const { session, canvas, shell } = context;
  const { board } = session;
  const pictureName = (): string => `polypack-${session.place?.stage.name ?? "shape"}`;
  const caption = (): string =>
    shell.ownCaption(captionSlot(session)) ?? session.shown?.caption ?? "";

  function saveText(name: string, type: string, write: () => string): void {
    try {
      download(name, new Blob([write()], { type }));
    } catch (refusal) {
      session.report(refusal);
    }
  }

  function savePng(): void {
    const sheet = h("canvas");
    paintBoard(board, sheet, canvas.size, PNG_DENSITY, false);
    sheet.toBlob((blob) =>
      blob ? download(`${pictureName()}.png`, blob) : session.report("the picture is too large"),
    );
  }

  let job: AbortController | undefined;
  context.signal.addEventListener("abort", () => job?.abort());
  const bar = h("progress", { "aria-label": "Export" });
  const count = h("p");
  const cancel = button("Cancel", () => job?.abort());
  const progress = h("div", { class: "sheet working", hidden: "" }, count, bar, cancel);

  async function saveRun(name: string, writer: Writer, advice = ""): Promise<void> {
    job = new AbortController();
    job.signal.addEventListener("abort", () => {
      writer.free();
      job = undefined;
      if (cancel.matches(":focus")) list.querySelector("summary")?.focus();
      session.onUpdate();
    });
    try {
      const { file, extent } = await writeRun(context, writer, job.signal, (done, total) => {
        Object.assign(bar, { value: done, max: total });
        setText(count, `Drawing step ${done + 1} of ${total}`);
        session.onUpdate();
      });
      download(name, file);
      session.tell({ text: `Saved ${extent} as ${name}. ${advice}`.trim() });
    } catch (error) {
      session.report(error);
    }
    job?.abort();
  }

  const pictures = [
    button("Picture as SVG", () =>
      saveText(`${pictureName()}.svg`, "image/svg+xml", () => board.svg(caption())),
    ),
    button("Picture as PNG", savePng),
    button("Picture as TikZ", () =>
      saveText(`${pictureName()}.tex`, "application/x-tex", () => board.tikz(caption())),
    ),
  ];
  const runs = [
    button("Run as handout", () =>
      saveRun("polypack-handout.html", pagesWriter("handout"), "Open it to print or save as PDF."),
    ),
    button("Run as GIF", () => saveRun("polypack-run.gif", gifWriter(canvas.inks.read()))),
    button("Run as beamer slides", () => saveRun("polypack-slides.tex", pagesWriter("beamer"))),
  ];
  const shape = button("Shape as JSON", () =>
    saveText("shape.json", "application/json", () => board.shapeJson()),
  );
  const result = button("Result as JSON", () =>
    saveText("result.json", "application/json", () => session.resultJson ?? ""),
  );
  const label = ["Export", icon("down")];
  const list = menu(label, ...pictures, h("hr"), ...runs, h("hr"), shape, result);

  return {
    element: h("div", { class: "exports" }, progress, list),
    update() {
      result.disabled = session.resultJson === undefined || session.conceals;
      for (const run of runs) run.disabled = job !== undefined || !canSaveRun(session);
      progress.hidden = !job;
    },
  };
}

function canSaveRun(session: Session): boolean {
  const { resultJson, place, summary, conceals, detour, settings } = session;
  // The run would answer a question. While the answer is hidden, an explanation uses another shape.
  const isSecret = settings.mode === "quiz" || (conceals && !detour.isOpen);
  return resultJson !== undefined && place !== undefined && !summary?.isDraft && !isSecret;
}
