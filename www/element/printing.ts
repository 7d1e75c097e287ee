// When a page goes to the printer, and when it is back.

/** Calls back before the page is laid out for paper. Nothing asynchronous is in time for that. */
export function watchPrinting(
  view: Window,
  onChange: (isPrinting: boolean) => void,
  signal: AbortSignal,
): void {
  view.addEventListener("beforeprint", () => onChange(true), { signal });
  view.addEventListener("afterprint", () => onChange(false), { signal });
  // Tools that make a PDF or a preview may only switch the medium.
  view
    .matchMedia("print")
    .addEventListener("change", ({ matches }) => onChange(matches), { signal });
}
