// Saving the current step as a picture, and the shape and the result as JSON.

import { paintBoard } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { button, download, h, menu } from "./dom.js";
import { icon } from "./icons.js";

/** Sharp on a slide, whatever the screen. */
const PNG_DENSITY = 2;

export function exportMenu({ session, canvas }: Context): Part {
  const { board } = session;
  const pictureName = (): string => `polypack-${session.place?.stage.name ?? "shape"}`;
  const saveText = (name: string, text: string, type: string): void =>
    download(name, new Blob([text], { type }));

  const svg = button("Picture as SVG", () => {
    const caption = session.standing?.caption ?? session.shown?.caption ?? "";
    saveText(`${pictureName()}.svg`, board.svg(caption), "image/svg+xml");
  });
  const png = button("Picture as PNG", () => {
    const sheet = h("canvas");
    paintBoard(board, sheet, canvas.size, PNG_DENSITY, false);
    sheet.toBlob((blob) =>
      blob ? download(`${pictureName()}.png`, blob) : session.report("the picture is too large"),
    );
  });
  const shape = button("Shape as JSON", () =>
    saveText("shape.json", board.shapeJson(), "application/json"),
  );
  const result = button("Result as JSON", () =>
    saveText("result.json", session.resultJson ?? "", "application/json"),
  );
  const element = menu(["Export", icon("down")], svg, png, shape, result);

  return {
    element,
    update() {
      result.disabled = session.resultJson === undefined;
    },
  };
}
