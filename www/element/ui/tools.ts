// The drawing tools.

export const TOOLS = {
  move: { label: "Move", key: "m", hint: "drag to move the view." },
  brush: { label: "Brush", key: "b", hint: "drag to add cells, or pick one to remove it." },
  eraser: { label: "Eraser", key: "e", hint: "drag to remove cells." },
  rectangle: { label: "Rectangle", key: "r", hint: "drag to add a rectangle." },
  cut: { label: "Cut out", key: "c", hint: "drag to remove a rectangle." },
  outline: {
    label: "Outline",
    key: "o",
    hint: "pick corner after corner, then the first again to close.",
  },
  edge: { label: "Edge", key: "d", hint: "drag an edge, or pick one and type its length." },
};

export type Tool = keyof typeof TOOLS;
