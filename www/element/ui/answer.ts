// The answer, always in view, and the progress of a slow solve.

import type { Context, Part } from "./context.js";
import { button, h, setText } from "./dom.js";

export function answerPart({ session }: Context): Part {
  const { say } = session;
  const headline = h("strong", { class: "headline" });
  const detail = h("span", { class: "detail" });
  const bar = h("progress", { "aria-label": say("answer-progress") });
  const busy = h(
    "div",
    { class: "busy" },
    bar,
    button(say("button-cancel"), () => session.cancel()),
  );
  // The two are on lines of their own, and a screen reader would run them together.
  const pause = h("span", { class: "unseen" }, "\u00a0");
  const words = h("p", { role: "status", "aria-live": "off" }, headline, pause, detail);

  let hasAnswered = false;

  function lines(): [headline: string, detail: string] {
    const { standing, summary, shown, exercise } = session.view;
    const { progress, incoming } = session.state;
    if (progress && !shown) return [say("answer-solving"), say(progress.phase)];
    if (standing) return [standing.headline, standing.detail];
    if (incoming && !shown) return [say("answer-reading"), ""];
    if (exercise) return [say("question-turn"), ""];
    if (shown?.isWhy) return [say("button-why"), session.board.subject()];
    if (shown && session.view.isConcealed)
      return [say("answer-hidden"), say("answer-hidden-until")];
    if (shown && summary) return [summary.answer.headline, summary.answer.detail];
    return [say("answer-none"), ""];
  }

  return {
    element: h("div", { class: "answer", part: "answer" }, words, busy),
    update() {
      const [large, small] = lines();
      // The first answer is not announced, or a page of figures would all speak on loading.
      if (hasAnswered) words.ariaLive = null;
      hasAnswered ||= session.view.shown !== undefined || session.view.messages.length > 0;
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
