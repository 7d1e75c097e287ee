// The chart beside Stretch: the plot, a legend with the counts at the mark, and the two times.

import { type Chart, chartLines, chartTable, chartTitle, paintChart } from "../../api/wasm.js";
import { prepare } from "./canvas.js";
import type { Context, Part } from "./context.js";
import { h, setChildren, setText, windowOf } from "./dom.js";
import { writeNumber } from "./numbers.js";

export function chartPart({ session, canvas, comparison, shell, signal }: Context): Part {
  const { say } = session;
  const plot = h("canvas", { "aria-hidden": "true" });
  const legend = h("dl");
  const ours = h("b", { class: "ours" });
  const naive = h("b", { class: "naive" });
  const times = h(
    "p",
    { class: "times" },
    h("span", { title: say("time-ours-help") }, say("time-ours"), " ", ours),
    " ",
    h("span", { title: say("time-naive-help") }, say("time-naive"), " ", naive),
  );
  const table = h("table");
  const text = h("div", { class: "unseen" }, table);
  const element = h("div", { class: "chart", role: "group" }, plot, legend, times, text);
  let painted = "";
  // Asking for the size in the middle of an update would lay the page out twice.
  let room = [0, 0];
  const observer = new (windowOf(shell.root).ResizeObserver)(() => {
    room = [plot.clientWidth, plot.clientHeight];
    if (comparison.chart) paint(comparison.chart);
  });
  observer.observe(plot);
  signal.addEventListener("abort", () => observer.disconnect());

  function legendRows(chart: Chart): HTMLElement[] {
    return chartLines(chart).map(({ label, value, ink, width, isDashed }, index) => {
      const swatch = h("i");
      swatch.style.borderTop = `${width / 12}em ${isDashed ? "dashed" : "solid"}`;
      swatch.style.borderColor = canvas.colours[ink] ?? "";
      const title = writeNumber(say, chart.mark.counts[index]?.count ?? 0);
      return h("div", {}, h("dt", {}, swatch, label), h("dd", { title }, value));
    });
  }

  function tableRows(chart: Chart): HTMLElement[] {
    const [headings, ...rows] = chartTable(chart);
    if (!headings) return [];
    const row = (tag: "th" | "td", cells: string[]): HTMLElement =>
      h("tr", {}, ...cells.map((cell) => h(tag, {}, cell)));
    const caption = h("caption", {}, say("chart-table", { title: chartTitle(chart) }));
    return [caption, row("th", headings), ...rows.map((cells) => row("td", cells))];
  }

  function paint(chart: Chart): void {
    // The plot's own pixels grow with the text, as a lecture's does.
    const scale = canvas.textScale;
    const [width = 0, height = 0] = shell.isOnPaper ? [plot.clientWidth, plot.clientHeight] : room;
    const size = [width / scale, height / scale] as const;
    const look = JSON.stringify([chart, size, canvas.textRatio, canvas.colours]);
    if (look === painted || size.includes(0)) return;
    painted = look;
    const pen = prepare(plot, [...size], canvas.textRatio);
    paintChart(chart, pen, ...size, canvas.textRatio, canvas.colours);
  }

  return {
    element,
    update() {
      const { chart, times } = comparison;
      if (chart) paint(chart);
      // It keeps its room, so that the slider holds still.
      element.style.visibility = chart ? "" : "hidden";
      element.ariaBusy = `${!!chart && !comparison.isWhole}`;
      setText(ours, times?.ours ?? "");
      setText(naive, times?.naive ?? "");
      setChildren(legend, [chart?.mark, canvas.colours], () => (chart ? legendRows(chart) : []));
      setChildren(table, [chart?.curve], () => (chart ? tableRows(chart) : []));
      if (chart) element.ariaLabel = chartTitle(chart);
    },
  };
}
