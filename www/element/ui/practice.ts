// The buttons of try-it-yourself, which take the timeline's place.

import type { Context, Part } from "./context.js";
import { button, h, setAvailable, setText } from "./dom.js";

export function practicePart({ session }: Context): Part {
  const hint = button("Hint", () => session.edit((board) => board.hint()), { class: "primary" });
  const scatter = button("Fill at random", () => session.edit((board) => board.scatter()));
  const lift = button("Lift all", () => session.edit((board) => board.liftAll()));
  const leave = button("Show the answer", () => session.set({ mode: "watch", stage: undefined }));
  const element = h("div", { class: "practice", part: "timeline" }, hint, scatter, lift, leave);

  return {
    element,
    update() {
      element.hidden = !session.practising;
      setText(hint, session.standing?.hasHint ? "Flip the path" : "Hint");
      setAvailable(hint, session.standing?.solved === false);
    },
  };
}
