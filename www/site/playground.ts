// index.html: the element, the browser's history and storage, and the buttons in the header.

import "../element/index.js";
import { loadWholeModule } from "../api/module.js";
import type { PolypackPlayground } from "../element/playground.js";
import { button, closeWhenLeft, h } from "../element/ui/dom.js";
import { ignoreStrayClicks } from "../element/ui/stray-clicks.js";
import { showEmbed } from "./embed-dialog.js";
import { Keeper } from "./keeper.js";
import { present } from "./present.js";
import { showSaved } from "./saved-dialog.js";
import { showShare } from "./share-dialog.js";

const figure = document.querySelector("polypack-playground") as PolypackPlayground;
const warning = document.getElementById("warning") as HTMLElement;
const keeper = new Keeper(figure, warn);

function warn(text: string | undefined): void {
  const dismiss = button("Dismiss", () => warn(undefined));
  warning.replaceChildren(...(text ? [h("span", {}, text), dismiss] : []));
}

function openSaved(): void {
  keeper.keep();
  const dialog = showSaved({
    unsaved: keeper.unsaved,
    isSound: figure.site.isSound,
    open: (slot) => keeper.openSaved(slot),
  });
  // Deleting may have made room.
  dialog.addEventListener("close", () => keeper.keep());
}

const buttons: Record<string, () => void> = {
  saved: () => keeper.withStorage(openSaved),
  share: () => figure.state && showShare(figure.state),
  embed: () => figure.state && showEmbed(figure),
  present: () => present(figure),
};
for (const [id, act] of Object.entries(buttons)) {
  document.getElementById(id)?.addEventListener("click", act);
}

figure.site.addListener(() => {
  // Embed's preview could be made to show the answer.
  document.getElementById("embed")?.toggleAttribute("hidden", figure.site.isLocked);
});
for (const name of ["polypack-change", "polypack-error"])
  figure.addEventListener(name, () => document.getElementById("opening")?.remove());

// The page has started on the smaller module. The rest comes while the reader looks at the answer.
figure.addEventListener("polypack-result", () => loadWholeModule().catch(() => {}), { once: true });

closeWhenLeft(document.querySelector("nav details") as HTMLDetailsElement);
ignoreStrayClicks(document.body);
figure.site.makePlayground();
void keeper.openEntry();
