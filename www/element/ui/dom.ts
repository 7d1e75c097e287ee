// Builds elements without parsing markup, so that no text can ever become any.

type Child = Node | string;
type Attributes = Record<string, string>;

export function h<Tag extends keyof HTMLElementTagNameMap>(
  tag: Tag,
  attributes: Attributes = {},
  ...children: Child[]
): HTMLElementTagNameMap[Tag] {
  const element = document.createElement(tag);
  for (const [name, value] of Object.entries(attributes)) element.setAttribute(name, value);
  element.append(...children);
  return element;
}

export function button(
  label: Child | Child[],
  onClick: () => void,
  attributes: Attributes = {},
): HTMLButtonElement {
  const element = h("button", { type: "button", ...attributes }, ...[label].flat());
  element.addEventListener("click", onClick);
  return element;
}

/** Leaves equal text alone, so that screen readers do not repeat it and selections survive. */
export function setText(element: Element, text: string): void {
  if (element.textContent !== text) element.textContent = text;
}

/** Writing `lang` or `dir` restyles all that is inside, even if the value is the same. */
export function setAttribute(element: Element, name: string, value: string): void {
  if (element.getAttribute(name) !== value) element.setAttribute(name, value);
}

export function setPressed(element: Element, pressed: boolean): void {
  element.setAttribute("aria-pressed", String(pressed));
}

/** Unlike `disabled`, this lets a button that has just been used up keep the focus. */
export function setAvailable(element: Element, available: boolean): void {
  element.setAttribute("aria-disabled", String(!available));
}

/** Sets a field's value, unless the user is typing in it. */
export function setValue(field: HTMLInputElement, value: string): void {
  if (!field.matches(":focus")) field.value = value;
}

/** Whether an element has a use of its own for pasted text, and for undo. */
export function isTextField(element: Element): boolean {
  return element.matches("textarea, input:is([type=text], [type=number], :not([type]))");
}

const keys = new WeakMap<Element, string>();

/** Rebuilds an element's children only when what they show has changed. */
export function setChildren(parent: Element, shows: unknown, build: () => Child[]): void {
  const key = JSON.stringify(shows) ?? "";
  if (keys.get(parent) !== key) parent.replaceChildren(...build());
  keys.set(parent, key);
}

/** A button that opens a panel, which closes on Escape, on use, and when the focus leaves. */
export function menu(label: Child[], ...items: Child[]): HTMLDetailsElement {
  const summary = h("summary", {}, ...label);
  const details = h(
    "details",
    { class: "menu" },
    summary,
    h("div", { class: "sheet", tabindex: "-1" }, ...items),
  );
  closeWhenLeft(details);
  return details;
}

export function closeWhenLeft(details: HTMLDetailsElement): void {
  details.toggleAttribute("data-menu", true);
  details.addEventListener("focusout", ({ relatedTarget }) => {
    if (!details.contains(relatedTarget as Node | null)) details.open = false;
  });
  const close = (): void => {
    details.open = false;
    details.querySelector("summary")?.focus();
  };
  details.addEventListener("keydown", ({ key }) => key === "Escape" && close());
  details.addEventListener(
    "click",
    ({ target }) => (target as Element).closest("button") && close(),
  );
}

export function download(name: string, blob: Blob): void {
  const href = URL.createObjectURL(blob);
  h("a", { href, download: name }).click();
  setTimeout(() => URL.revokeObjectURL(href), 60_000);
}

/** A sandbox drops a download without a sign, and a frame of another origin cannot be inspected. */
export function mayBlockDownloads(view: Window): boolean {
  if (view === view.parent) return false;
  const frame = view.frameElement;
  const allows = frame?.getAttribute("sandbox")?.includes("allow-downloads") ?? true;
  return !frame || !allows || mayBlockDownloads(view.parent);
}

/** The window that a node is in, which after a move need not be this script's. */
export function windowOf(node: Node): Window & typeof globalThis {
  return node.ownerDocument?.defaultView ?? window;
}

/** A property that was set before its element was defined hides the accessor, until it is set again. */
export function upgradeProperties(element: HTMLElement, names: string[]): void {
  for (const name of names.filter((name) => Object.hasOwn(element, name))) {
    const value = Reflect.get(element, name);
    Reflect.deleteProperty(element, name);
    Reflect.set(element, name, value);
  }
}

/** Scrolls whatever an element scrolls in, as a finger on it would. */
export function scrollAround(element: Element, pixels: number): void {
  for (let box: Element | null = element; box; box = parentOf(box)) {
    const before = box.scrollTop;
    const scrolls = /auto|scroll/.test(getComputedStyle(box).overflowY);
    if (scrolls) box.scrollBy({ top: pixels, behavior: "instant" });
    if (box.scrollTop !== before) return;
  }
  windowOf(element).scrollBy({ top: pixels, behavior: "instant" });
}

function parentOf(element: Element): Element | null {
  const host = (element.getRootNode() as ShadowRoot).host;
  return element.assignedSlot ?? element.parentElement ?? host ?? null;
}
