// The lesson's words that light up a part of the figure which they stand over.

for (const word of document.querySelectorAll<HTMLElement>("[data-lights]")) {
  const figure = word.closest("figure")?.querySelector("polypack-playground");
  const light = (): void => figure?.setAttribute("highlight", word.dataset.lights ?? "");
  const dim = (): void => figure?.removeAttribute("highlight");
  for (const name of ["pointerenter", "focus"]) word.addEventListener(name, light);
  word.addEventListener("blur", dim);
  // A finger leaves as soon as it has tapped, so its word stays lit until the next tap.
  word.addEventListener("pointerleave", ({ pointerType }) => pointerType !== "touch" && dim());
}
