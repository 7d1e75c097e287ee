// The page's own dialogs: Share, Embed and Saved.

import type { PolypackPlayground } from "../element/playground.js";
import { DEFAULTS } from "../element/settings.js";
import { SHARED } from "../element/state.js";
import { button, download, h } from "../element/ui/dom.js";
import { listSlots, MOST_OWN_SLOTS, type Slot } from "./autosave.js";

/** Some chat and mail programs cut a longer link. */
const LONGEST_SAFE_LINK = 2000;

function showDialog(title: string, ...content: (Node | string)[]): HTMLDialogElement {
  const close = button("Close", () => dialog.close());
  const dialog = h("dialog", { "aria-label": title }, h("h2", {}, title), ...content, close);
  dialog.addEventListener("close", () => dialog.remove());
  document.body.append(dialog);
  dialog.showModal();
  return dialog;
}

function copyable(label: string, text: string, rows: number): HTMLElement {
  const field = h("textarea", { readonly: "", rows: `${rows}`, spellcheck: "false" }, text);
  const copy = button(
    "Copy",
    async () => {
      field.select();
      try {
        await navigator.clipboard.writeText(text);
        copy.textContent = "Copied";
      } catch {
        copy.textContent = "Press Ctrl + C";
      }
    },
    { "aria-live": "polite" },
  );
  return h("div", { class: "copyable" }, h("label", {}, label, field), copy);
}

export function showShare(figure: PolypackPlayground): void {
  const link = new URL(`#${figure.state}`, location.href).href;
  const advice =
    link.length > LONGEST_SAFE_LINK
      ? "This link is long, and some programs will cut it. Export the shape as JSON to be safe."
      : "The link holds the shape, the step and the view. Nothing is uploaded.";
  showDialog("Share", h("p", {}, advice), copyable("Link", link, 4));
}

export function showEmbed(figure: PolypackPlayground): void {
  // The browser writes the markup, so every value is escaped as it should be.
  const scratch = document.implementation.createHTMLDocument();
  const markup = (tag: string, attributes: Record<string, unknown>, text = ""): string => {
    const element = scratch.createElement(tag);
    for (const [name, value] of Object.entries(attributes))
      element.setAttribute(name, String(value));
    element.textContent = text;
    return element.outerHTML;
  };
  const options = SHARED.filter((name) => figure[name] !== DEFAULTS[name]).map((name) => [
    name,
    figure[name],
  ]);
  const script = markup("script", { src: new URL("polypack.js", location.href) });
  const tag = markup(
    "polypack-playground",
    { ...Object.fromEntries(options), controls: "steps" },
    `\n  ${figure.shape.trim()}\n`,
  );
  const src = new URL(`embed.html#${figure.state}`, location.href);
  const iframe = markup("iframe", {
    src,
    title: "Polypack figure",
    width: "100%",
    height: 720,
    frameborder: 0,
  });
  showDialog(
    "Embed",
    copyable(
      "One tag, for any page. You can also copy polypack.js to your own site.",
      `${script}\n${tag}`,
      6,
    ),
    copyable("An iframe, for sites that allow no scripts.", iframe, 4),
  );
}

export function showSaved(open: (state: string) => void): void {
  const entry = ({ key, text, saved }: Slot): HTMLElement => {
    const preview = h("polypack-playground", { controls: "none" });
    if (saved) preview.state = saved.state.replace(/&(at|mode)=[^&]*/g, "");
    const action = saved
      ? button("Open", () => {
          dialog.close();
          open(saved.state);
        })
      : button("Download", () => download("damaged-drawing.txt", new Blob([text])));
    const remove = button("Delete", () => {
      localStorage.removeItem(key);
      item.remove();
    });
    const when = saved
      ? new Date(saved.time).toLocaleString([], { dateStyle: "medium", timeStyle: "short" })
      : "Damaged";
    const item = h("li", {}, saved ? preview : "", h("span", {}, when), action, remove);
    return item;
  };
  const slots = listSlots().filter((slot) => slot.saved?.own !== false);
  const intro =
    slots.length > 0
      ? `This browser keeps your latest ${MOST_OWN_SLOTS} drawings.`
      : "What you draw will be kept here, in this browser.";
  const dialog = showDialog(
    "Saved drawings",
    h("p", {}, intro),
    h("ul", { class: "saved" }, ...slots.map(entry)),
  );
}
