// The buttons of try-it-yourself and of a question, which take the timeline's place.

import { type Action, quizStage } from "../exercise.js";
import { STAGES_WITH_QUESTIONS } from "../stages.js";
import type { Context, Part } from "./context.js";
import { button, h, setAvailable, setText } from "./dom.js";

export function practicePart({ session, canvas }: Context): Part {
  const { settings } = session;
  const act = (action: Action): void => session.edit((board) => board.act(action));
  const check = button("Check", () => act("check"), { class: "primary" });
  const deny = button("", () => act("deny"));
  const hint = button("", () => act("hint"));
  const scatter = button("Fill at random", () =>
    act({ scatter: Math.floor(Math.random() * 2 ** 32) }),
  );
  const clear = button("", () => act("clear"));
  const reveal = button("Show the answer", () =>
    settings.mode === "quiz" ? act("reveal") : session.set({ mode: "watch", stage: undefined }),
  );
  const next = button(
    "Next question",
    () => {
      session.set({ step: (session.place?.step ?? 0) + 1 });
      canvas.element.focus({ preventScroll: true });
    },
    { class: "primary" },
  );
  const leave = button("Back to the steps", () => {
    session.set({ mode: "watch", stage: quizStage(settings) });
    canvas.element.focus({ preventScroll: true });
  });
  const buttons = [check, deny, hint, scatter, clear, reveal, next, leave];
  const element = h("div", { class: "practice", part: "timeline" }, ...buttons);

  return {
    element,
    update() {
      const { standing, practising, conceals } = session;
      const [isQuiz, quiz] = [settings.mode === "quiz", standing?.quiz];
      check.hidden = !quiz?.isAsked;
      setAvailable(check, quiz?.canCheck === true);
      deny.hidden = !quiz?.denial;
      setText(deny, quiz?.denial ?? "");
      hint.hidden = clear.hidden = isQuiz && !quiz?.isAsked;
      setText(hint, !standing?.hasHint ? "Hint" : isQuiz ? "Hide hint" : "Flip the path");
      setAvailable(hint, standing?.solved === false);
      hint.classList.toggle("primary", !isQuiz);
      scatter.hidden = isQuiz;
      setText(clear, isQuiz ? "Start again" : "Lift all");
      reveal.hidden = isQuiz ? !quiz?.canReveal : conceals;
      next.hidden = !quiz?.isOver || quiz.step === quiz.steps;
      leave.hidden = !isQuiz || settings.controls !== "full";
      element.hidden = !practising || (quiz?.isAsked === false && leave.hidden);
    },
  };
}

/** The playground's way from a stage to its question. */
export function questionLink({ session, player, canvas }: Context): Part {
  const element = button("Test yourself", () => {
    player.pause();
    session.set({ mode: "quiz", stage: session.place?.stage.name, step: undefined });
    canvas.element.focus({ preventScroll: true });
  });
  element.classList.add("ask");
  return {
    element,
    update() {
      const { mode, controls } = session.settings;
      const hasQuestion = STAGES_WITH_QUESTIONS.includes(session.place?.stage.name ?? "");
      element.hidden = !hasQuestion || mode !== "watch" || controls !== "full";
    },
  };
}
