/** The element, as an author writes it. */
export const tag = (attributes = "", text = "") =>
  `<polypack-playground ${attributes}>${text}</polypack-playground>`;
