// The buttons of try-it-yourself and of a question, which take the timeline's place.

import type { Action as Move } from "../../api/wasm.js";
import type { Action } from "../state/update.js";
import { openAnotherShape } from "./bar.js";
import type { Context, Part } from "./context.js";
import { button, h, setAvailable, setText } from "./dom.js";
import { undoPart } from "./undo.js";

export function practicePart(context: Context): Part {
  const { session, canvas } = context;
  const { say } = session;
  const act = (move: Move): void => session.edit((board) => board.act(move));
  /** The button goes with what it leaves, and the focus must not go with it. */
  const leaveFor = (...action: Action): void => {
    session.dispatch(...action);
    canvas.element.focus({ preventScroll: true });
  };
  const check = button(say("button-check"), () => act("check"), { class: "primary" });
  const deny = button("", () => act("deny"));
  const hint = button("", () => act("hint"));
  const scatter = button(say("button-scatter"), () =>
    act({ scatter: Math.floor(Math.random() * 2 ** 32) }),
  );
  const clear = button("", () => act("clear"));
  const reveal = button(say("button-reveal"), () =>
    session.view.mode.mode === "quiz"
      ? act("reveal")
      : leaveFor("watch", { stage: undefined, step: undefined }),
  );
  const next = button(say("button-next"), () => leaveFor("nextQuestion"), {
    class: "primary",
  });
  const another = button(say("button-another"), () => openAnotherShape(session));
  const leave = button(say("button-leave"), () => leaveFor("back"));
  const history = undoPart(context);
  const buttons = [
    check,
    deny,
    hint,
    scatter,
    clear,
    history.element,
    reveal,
    next,
    another,
    leave,
  ];
  const element = h("div", { class: "practice", part: "timeline" }, ...buttons);

  return {
    element,
    update(view, status) {
      const { standing, exercise, controls, settings, isConcealed } = view;
      const isQuiz = settings.mode === "quiz";
      const quiz = standing?.quiz;
      check.hidden = !quiz?.isAsked;
      setAvailable(check, quiz?.canCheck === true);
      deny.hidden = !quiz?.denial;
      setText(deny, quiz?.denial ?? "");
      hint.hidden = !controls.hint;
      const afterHint = isQuiz ? say("button-hide-hint") : say("button-flip");
      setText(hint, standing?.hasHint ? afterHint : say("button-hint"));
      setAvailable(hint, standing?.solved === false);
      hint.classList.toggle("primary", !isQuiz);
      scatter.hidden = isQuiz || !controls.hint;
      clear.hidden = isQuiz && !quiz?.isAsked;
      setText(clear, isQuiz ? say("button-restart") : say("button-lift"));
      reveal.hidden = !controls.showAnswer;
      next.hidden = !controls.nextQuestion;
      another.hidden = !controls.choose;
      leave.hidden = !controls.back || !(isQuiz || isConcealed);
      // With the full controls, these are in the toolbar.
      history.element.hidden = !controls.undo || settings.controls === "full";
      history.update(view, status);
      element.hidden = !exercise || (quiz?.isAsked === false && leave.hidden);
    },
  };
}

/** The playground's way from a stage to its question. */
export function questionLink({ session, canvas }: Context): Part {
  const { say } = session;
  const element = button(say("button-quiz"), () => {
    session.dispatch("quiz", `${session.view.place?.stage.name}`);
    canvas.element.focus({ preventScroll: true });
  });
  element.classList.add("ask");
  return {
    element,
    update({ controls, mode, place }) {
      const hasQuestion = controls.questions.includes(`${place?.stage.name}`);
      element.hidden = mode.mode !== "watch" || !hasQuestion;
    },
  };
}
