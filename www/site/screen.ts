// What is on screen, kept in the present entry of the browser's history. A reload, Back and Forward
// bring it back from there, whatever has become of the storage.

/** The tab's copy, for a link from another of the site's pages, which makes a new entry. */
const TAB_KEY = "polypack.screen";

export interface Screen {
  state: string;
  /** Whether it is the user's work, and so belongs under Saved. */
  isOwn: boolean;
  /** Where it is under Saved. */
  slot?: string | undefined;
}

export function screenOfEntry(): Screen | undefined {
  return asScreen(history.state);
}

export function screenOfTab(): Screen | undefined {
  try {
    return asScreen(JSON.parse(sessionStorage.getItem(TAB_KEY) ?? "null"));
  } catch {
    return undefined;
  }
}

/** Says whether it is kept. Browsers refuse or ignore a page that does this too often. */
export function keepScreen(screen: Screen, address: string): boolean {
  const text = JSON.stringify(screen);
  const isKept = (): boolean => JSON.stringify(history.state) === text && location.href === address;
  if (isKept()) return true;
  try {
    history.replaceState(screen, "", address);
    sessionStorage.removeItem(TAB_KEY);
    sessionStorage.setItem(TAB_KEY, text);
  } catch {
    // The tab's copy is only a convenience, and the entry is checked below.
  }
  return isKept();
}

function asScreen(value: unknown): Screen | undefined {
  const { state, isOwn, slot } = Object(value);
  return typeof state === "string" ? { state, isOwn: isOwn === true, slot } : undefined;
}
