// Signs that a tool has changed an element's text on its way to the page, past restoring.
// The reader sees for itself whether line ends were lost.

const WAY_OUT = 'Put the shape in an attribute, with / between its rows: shape=".####/#####"';
const HEADING = "h1, h2, h3, h4, h5, h6";
/** The elements that Markdown makes of a grid's symbols, which it removes. */
const FORMATTING = `${HEADING}, em, strong, del, s, sub, sup, mark, hr, li, table, blockquote`;

export const LOST_SPACES = `HTML does not keep the spaces that start this shape's rows. Write them as dots. ${WAY_OUT}`;

/** What was done to the element's text and the way out, if anything was. */
export function damageTo(text: string, element: Element): string | undefined {
  const cause = causeOfDamage(text, element);
  return cause && `${cause}. ${WAY_OUT}`;
}

function causeOfDamage(text: string, element: Element): string | undefined {
  if (wasCut(text, element))
    return "Markdown cut this shape short, at a blank line or at a row that it took for a heading or a rule";
  if (wasFormatted(element))
    return "Markdown took part of this shape for headings, emphasis or other formatting";
  const rows = text.split("\n").filter((line) => line.trim() !== "" && !hasWords(line));
  const [symbol] = rows.join("\n").match(/[…±]|[–—](?!\d)/) ?? [];
  if (symbol) return `The page's typography turned a run of this shape's symbols into ${symbol}`;
  return undefined;
}

/** Runs of x and o are rows. */
function hasWords(text: string | null): boolean {
  return /\p{L}{2}/u.test(text?.replace(/xx+|oo+|xo|ox/gi, "") ?? "");
}

/**
 * Python-Markdown puts the element in a paragraph, and ends both at a blank line or a row that
 * starts with #. The other rows follow as headings and paragraphs.
 */
function wasCut(text: string, element: Element): boolean {
  const block = element.parentElement;
  if (!block?.matches(`p, ${HEADING}`) || element.nextSibling || /\n\s*$/.test(text)) return false;
  let rest = block.nextElementSibling;
  if (rest?.matches(HEADING) && /^([^\p{L}\p{N}]|[xo])*$/iu.test(rest.textContent)) return true;

  while (rest?.matches(`${HEADING}, hr`)) rest = rest.nextElementSibling;
  if (!rest?.matches("p, pre, ul") || rest.querySelector(":not(em, strong, code, li)"))
    return false;
  const wasLeftOpen = text === "" ? rest.textContent.trim() !== "" : text.startsWith("\n");
  return wasLeftOpen && !hasWords(rest.textContent);
}

function wasFormatted(element: Element): boolean {
  const parts = element.querySelectorAll(
    `:is(${FORMATTING}):not(:scope > [slot], :scope > [slot] *)`,
  );
  // After a blank line, CommonMark starts a paragraph, which swallows the element's end tag.
  const followsBareText = (paragraph: Element): boolean =>
    paragraph.previousSibling?.nodeType === Node.TEXT_NODE &&
    paragraph.previousSibling.nodeValue?.trim() !== "";
  return (
    [...parts].some((part) => !hasWords(part.textContent)) ||
    [...element.querySelectorAll(":scope > p:not([slot])")].some(followsBareText)
  );
}
