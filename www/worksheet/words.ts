// All that a worksheet says.

export const WORDS = {
  askName: "Your name or student number",
  start: "Start",
  whyName: "Your shapes depend on it, so write it the same way each time.",
  figureWaits: "This figure appears when you have given your name, at the top.",
  student: (name: string) => `This is the worksheet of ${name}.`,
  changeName: "Change name",
  loading: "The questions are loading…",
  progress: (solved: number, questions: number) => `${solved} of ${questions} solved`,
  cannotSave: "Your work cannot be saved in this browser. Hand it in before you leave the page.",
  damaged: (question: number) =>
    `The saved work on question ${question} is damaged, so it starts afresh.`,
  handIn: "Hand in",
  handInLabel: "Your hand-in",
  handInAdvice:
    "Nothing has been sent yet. Paste this text, or upload its file, where your teacher asks for it.",
  tooLong: "There is too much work to hand in. Clear your longest answer.",
  copy: "Copy",
  copied: "Copied",
  copyByHand: "Press Ctrl or ⌘ + C",
  download: "Download",
};
