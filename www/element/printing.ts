// When a page goes to the printer, and when it is back.

/** Calls back before the page is laid out for paper. Nothing asynchronous is in time for that. */
export function watchPrinting(
  view: Window,
  onChange: (isPrinting: boolean) => void,
  signal: AbortSignal,
): void {
  let isAnnounced = false;
  const announce = (isPrinting: boolean) => (): void => {
    isAnnounced = isPrinting;
    onChange(isPrinting);
  };
  view.addEventListener("beforeprint", announce(true), { signal });
  view.addEventListener("afterprint", announce(false), { signal });
  // A preview may only switch the medium. A real print switches it to and fro as it counts pages,
  // and only then has the page the paper's widths.
  const onSwitch = ({ matches }: MediaQueryListEvent): void => {
    if (matches || !isAnnounced) onChange(matches);
  };
  view.matchMedia("print").addEventListener("change", onSwitch, { signal });
}
