// The answer, always in view, and the progress of a slow solve.

import type { Context, Part } from "./context.js";
import { button, h, setText } from "./dom.js";

export function answerPart({ session }: Context): Part {
  const headline = h("strong", { class: "headline" });
  const detail = h("span", { class: "detail" });
  const bar = h("progress", { "aria-label": "Progress" });
  const busy = h(
    "div",
    { class: "busy" },
    bar,
    button("Cancel", () => session.cancel()),
  );
  const words = h("p", { role: "status" }, headline, " ", detail);

  function lines(): [headline: string, detail: string] {
    const [{ standing, summary, shown, exercise }, { progress, incoming }] = [
      session.view,
      session.state,
    ];
    if (progress && !shown) return ["Solving…", progress.phase];
    if (standing) return [standing.headline, standing.detail];
    if (incoming && !shown) return ["Reading…", ""];
    if (exercise) return ["Your turn", ""];
    if (shown?.isWhy) return ["Why?", session.board.subject()];
    if (shown && summary) return [summary.answer.headline, summary.answer.detail];
    return ["No answer yet", ""];
  }

  return {
    element: h("div", { class: "answer", part: "answer" }, words, busy),
    update() {
      const [large, small] = lines();
      setText(headline, large);
      setText(detail, small);
      headline.classList.toggle("long", large.length > 24);
      const { progress, incoming } = session.state;
      busy.hidden = !progress && !incoming;
      if (progress?.fraction) bar.value = progress.fraction;
      else bar.removeAttribute("value");
    },
  };
}
