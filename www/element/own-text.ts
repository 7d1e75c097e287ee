// The shape written between the element's tags, with the lines that its author saw.

import { damageTo, LOST_SPACES } from "./damage.js";

// Unicode's own separators stand in for the markup, until it is clear which lines it adds.
const BREAK = "\u2028";
const PARAGRAPH = "\u2029";
const CAPTION = "\ufffc";

export interface OwnText {
  text: string;
  /** Why the text cannot be trusted to be what was written. */
  fault: string | undefined;
}

export function readOwnText(element: Element): OwnText {
  const marked = markedText(element).replace(/\n[ \t]*\ufffc+(?=[ \t]*\n)|\ufffc/g, "");
  const paragraphs = marked.split(PARAGRAPH).filter((paragraph) => /[^ \t\n]/.test(paragraph));
  // Where the source has a line for each row, its indents are the author's too.
  const [first = ""] = paragraphs;
  const hasSourceLines = /^[ \t]*\n/.test(first) && !/\u2028(?![ \t]*(\n|$))/.test(first);
  if (paragraphs.length <= 1 && (hasSourceLines || !first.includes(BREAK))) {
    const text = first.replaceAll(BREAK, "");
    return { text, fault: damageTo(text, element) };
  }

  const blocks = paragraphs.map(withoutLayout);
  const text = blocks.join(blocks.some((block) => block.includes("\n")) ? "\n\n" : "\n");
  const indents = new Set(text.match(/^ *(?=[^ \n])/gm));
  const isDrawnWithSpaces = new Set(text.match(/\S/gu)).size === 1;
  const fault = indents.size > 1 && isDrawnWithSpaces ? LOST_SPACES : damageTo(text, element);
  return { text: text.replace(/^ +/gm, "").replaceAll("\u00a0", " "), fault };
}

function markedText(parent: Node): string {
  const textOf = (node: Node): string => {
    if (node.nodeType === Node.TEXT_NODE) return node.nodeValue ?? "";
    if (node.nodeType !== Node.ELEMENT_NODE) return "";
    const element = node as Element;
    if (element.matches("[slot], style, noscript")) return CAPTION;
    if (element.matches("br")) return BREAK;
    // Blogs and forums swap an emoji for a picture of it.
    if (element.matches("img")) return element.getAttribute("alt") ?? "";
    const text = markedText(element);
    return element.matches("p, div, pre, h1, h2, h3, h4, h5, h6")
      ? PARAGRAPH + text + PARAGRAPH
      : text;
  };
  return [...parent.childNodes].map(textOf).join("");
}

/** A paragraph's lines, less the line ends and indents that only lay out its source. */
function withoutLayout(paragraph: string): string {
  const lines = paragraph.replace(/\n[ \t]*/g, "\n").replace(/\u2028([ \t]*\n)?/g, "\n");
  return lines.replace(/^[ \t]*\n/, "").trimEnd();
}
