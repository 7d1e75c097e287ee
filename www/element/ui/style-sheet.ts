// A constructed sheet needs no leave from a style-src policy, but serves only its own document.

import { windowOf } from "./dom.js";

/** Gives the sheet for a node's document, which is made once. */
export function styleSheet(text: string): (node: Node) => CSSStyleSheet {
  const sheets = new WeakMap<Document, CSSStyleSheet>();
  return (node) => {
    const view = windowOf(node);
    let sheet = sheets.get(view.document);
    if (!sheet) {
      sheet = new view.CSSStyleSheet();
      sheet.replaceSync(text);
      sheets.set(view.document, sheet);
    }
    return sheet;
  };
}
