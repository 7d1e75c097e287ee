import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { after, test } from "node:test";
import { dist, holed, setUp } from "./harness.mjs";

const { open, openMarkup } = await setUp(after);

const GERMAN = '<script src="/polypack.de.js"></script>';
const BOARD = 'example="chessboard" controls="steps"';

const adding = (tag, text) =>
  `<script>Polypack.addLanguage("${tag}", ${JSON.stringify(text).replaceAll("<", "\\x3c")})</script>`;

/** The English catalogue, with every letter that a reader would see made Cyrillic. */
function madeUpLanguage() {
  const english = readFileSync(join(dist, "polypack.en.ftl"), "utf8");
  const syntaxOrLetter = /^[\w-]+ =|^ *\*?\[\w+\]|\{ [$\w-]+|[a-z]/gim;
  return english.replace(syntaxOrLetter, (found) => (found.length > 1 ? found : "ж"));
}

/** Keeps the console's warnings, and all the text that is painted or put in a shadow root. */
function spy() {
  Object.assign(window, { warnings: [], seen: new Set() });
  console.warn = (text) => window.warnings.push(text);
  const { fillText } = CanvasRenderingContext2D.prototype;
  CanvasRenderingContext2D.prototype.fillText = function (text, ...place) {
    window.seen.add(text);
    fillText.call(this, text, ...place);
  };
  window.look = async ({ shadowRoot }) => {
    await new Promise(requestAnimationFrame);
    for (const node of shadowRoot.querySelectorAll("*")) {
      for (const name of ["title", "label", "aria-label", "aria-valuetext"])
        window.seen.add(node.getAttribute(name) ?? "");
      for (const child of node.childNodes) window.seen.add(child.nodeValue ?? "");
    }
  };
}

/** Steps through the timeline on show, and gives its length. */
async function walk(element) {
  const length = Number(element.shadowRoot.querySelector(".transport [type=range]").max);
  for (let step = 1; step < length; step++) {
    await window.look(element);
    element.next();
    await new Promise((done) => element.addEventListener("polypack-step", done, { once: true }));
  }
  await window.look(element);
  return length;
}

test("a made-up language leaves no English in any stage or mode", async (t) => {
  const figure = await openMarkup(
    t,
    `${adding("xx", madeUpLanguage())}<div lang="xx"><polypack-playground></polypack-playground>
     <polypack-worksheet><polypack-playground seed="1" mode="try"></polypack-playground>
     </polypack-worksheet></div>`,
    { before: spy },
  );
  const look = () => figure.element.evaluate((element) => window.look(element));
  const problems = {
    rooms: "shape even channels offset pipes graph matching proof",
    "shifted-rows": "sweep",
  };
  let steps = 0;
  for (const [example, stages] of Object.entries(problems)) {
    await figure.set({ example, mode: "watch", stage: "shape" });
    steps += await figure.element.evaluate(walk);
    for (const stage of stages.split(" ")) {
      await figure.set({ mode: "why", stage });
      steps += await figure.element.evaluate(walk);
    }
    for (const stage of stages.match(/channels|matching|proof|sweep/g)) {
      await figure.set({ mode: "quiz", stage });
      // "There is none", then the hint, and then the answer.
      for (const index of [1, 2, 5]) {
        await look();
        await figure.element.locator(".practice button").nth(index).dispatchEvent("click");
      }
      await look();
    }
  }
  assert.ok(steps > 60, `only ${steps} steps`);
  await figure.set({ example: "huge-chessboard", mode: "watch", stage: "offset", offset: 3 });
  await look();
  await figure.set({ shape: holed(1200), offset: "auto", stage: "packing" });
  await look();
  await figure.set({ example: "chessboard", mode: "try" });
  await look();
  await figure.set({ mode: "watch", answer: "hidden", stage: "proof" });
  await look();

  const [sheet, question] = ["", " > *"].map((it) => figure.other(`polypack-worksheet${it}`));
  for (const student of [null, "Жанна"]) {
    await sheet.element.evaluate((element, student) => (element.student = student), student);
    if (student) await sheet.until((element) => element.handIn);
    for (const { element } of [sheet, question]) await element.evaluate((it) => window.look(it));
  }

  const [seen, warnings] = await figure.page.evaluate(() => [[...window.seen], window.warnings]);
  const isEnglish = (text) => /[a-z]{2}/i.test(text.replace("x mod", ""));
  assert.deepEqual([seen.filter(isEnglish), warnings], [[], []]);
  assert.ok(seen.length > 300, `only ${seen.length} texts`);
});

test("each figure follows its own lang, when it changes too, and keeps its work", async (t) => {
  const german = await openMarkup(
    t,
    `${GERMAN}<div lang="de-AT"><polypack-playground id="a" example="huge-chessboard" highlight="uncovered">
     </polypack-playground></div><polypack-playground id="b" lang="fr" ${BOARD} mode="try">
     </polypack-playground>`,
    { before: spy, viewport: { width: 1000, height: 1400 } },
  );
  const other = german.other("#b");
  await Promise.all([german.settled(), other.settled()]);
  assert.equal(await german.text(".headline"), "499.999.999.999.999.999.999.999.999.998 Dominos");
  assert.equal(await german.text(".caption [data-word=uncovered]"), "frei");
  assert.match((await german.heard("step")).map((it) => it.caption).join(), /2 Zellen frei\./);

  await other.click("Hint");
  await other.click("Flip the path");
  assert.equal(await other.text(".headline"), "1 of 30 laid");
  await other.element.evaluate((element) => element.setAttribute("lang", "de"));
  await other.element.getByText("1 von 30 gelegt").waitFor();
  await german.element.evaluate((element) => element.parentNode.removeAttribute("lang"));
  await german.element.getByText("998 dominoes").waitFor();
  assert.deepEqual(await german.page.evaluate(() => window.warnings), []);
});

test("an export is in its figure's language, and so are the numbers that it reads", async (t) => {
  const figure = await openMarkup(
    t,
    `${GERMAN}<polypack-playground lang="de" shape="0 0, 2 0, 2 2, 0 2"></polypack-playground>
     <polypack-playground id="b" ${BOARD}></polypack-playground>`,
  );
  await figure.settled();
  for (const [factor, area] of [
    ["1.000", 4_000_000n],
    ["0,5", 1_000_000n],
  ]) {
    await figure.menu("Mehr");
    await figure.element.getByLabel("Faktor").fill(factor);
    await figure.click("Skalieren");
    await figure.until((element, area) => element.result?.area === area, area);
  }
  await figure.menu("Export");
  await figure.other("#b").element.evaluate((element) => element.play());
  const saved = figure.page.waitForEvent("download");
  await figure.click("Ablauf als Handout");
  const handout = readFileSync(await (await saved).path(), "utf8");
  assert.match(handout, /<html lang="de">.*Dominos packen.*1\.000\.000 Zellen.*Liegendes Domino/s);
  assert.doesNotMatch(handout.replace(/<style>.*<\/style>|„.*“/s, ""), / the |\|core/i);
});

test("a catalogue that comes late stays text, and what it lacks is English, said once", async (t) => {
  const figure = await openMarkup(
    t,
    `<div lang="fr">${`<polypack-playground ${BOARD}></polypack-playground>`.repeat(2)}</div>`,
    { before: spy },
  );
  await figure.settled();
  const text =
    "watch-packing = <img src=x> <vide|uncovered> { $cells }\ndominoes = { $oops }\nbutton-why = {";
  await figure.page.evaluate((text) => Polypack.addLanguage("fr", text), text);
  await figure.element.getByText("<img src=x> vide 2").waitFor();
  assert.equal(await figure.text(".headline"), "30 dominoes");
  await figure.click("Why?");
  const warnings = await figure.page.evaluate(() => window.warnings);
  assert.equal(warnings.length, 3);
  assert.match(warnings.join("\n"), /button-why = \{”\n.*: dominoes\n.*missing/);
  await assert.rejects(
    figure.page.evaluate(() => Polypack.addLanguage("a = b", "fr")),
    /must name a language/,
  );
});

test("one English caption can be reworded", async (t) => {
  const figure = await openMarkup(
    t,
    `${adding("en", "watch-packing = Only { dominoes } fit.")}
     <polypack-playground lang="" ${BOARD}></polypack-playground>`,
    { before: spy },
  );
  await figure.settled();
  assert.equal(await figure.text(".caption"), "Only 30 dominoes fit.");
  assert.deepEqual(await figure.page.evaluate(() => window.warnings), []);
});

test("right-to-left text starts at the right, and the picture stays as it is", async (t) => {
  const figure = await openMarkup(
    t,
    `${adding("ar", "watch-packing = Q لا يتسع لأكثر من { $dominoes }.")}
     <polypack-playground id="a" ${BOARD}></polypack-playground>
     <polypack-playground id="b" ${BOARD} dir="rtl" lang="ar"></polypack-playground>
     <polypack-playground id="c" ${BOARD}><p slot="packing">هذا هو الحل.</p></polypack-playground>`,
    { viewport: { width: 1000, height: 1800 } },
  );
  const figures = ["#a", "#b", "#c"].map((id) => figure.other(id));
  const sideOfStart = (element) => {
    const caption = element.shadowRoot.querySelector(".caption");
    const text = (element.firstElementChild ?? caption.lastChild).firstChild;
    const [range, box] = [new Range(), caption.getBoundingClientRect()];
    const first = text.data.search(/\p{L}/u);
    range.setStart(text, first);
    range.setEnd(text, first + 1);
    const { left, right } = range.getBoundingClientRect();
    return (left - box.left < 2 && "left") || (box.right - right < 2 && "right");
  };
  const sides = [];
  for (const each of figures) {
    await each.settled();
    sides.push(await each.element.evaluate(sideOfStart));
  }
  assert.deepEqual(sides, ["left", "right", "right"]);
  assert.equal(await figures[1].picture(), await figures[0].picture());
});

test("a catalogue serves the tags that mean its language, and the nearest comes first", async (t) => {
  const tags = ["zh", "zh-Hant", "pt-BR", "fr-CA", "de", "de-DE", "en-GB"];
  const catalogues = tags.map((tag) => adding(tag, `try-title = [${tag}]`)).join("");
  const figure = await openMarkup(t, `${catalogues}<polypack-playground ${BOARD} mode="try">`);
  for (const [lang, title] of Object.entries({
    "zh-TW": "[zh-Hant]",
    "zh-CN": "[zh]",
    pt: "[pt-BR]",
    fr: "[fr-CA]",
    de: "[de]",
    "en-US": "Try it yourself",
    "de-DE": "[de-DE]",
  })) {
    await figure.element.evaluate((element, lang) => element.setAttribute("lang", lang), lang);
    await figure.element.locator(".title").getByText(title, { exact: true }).waitFor();
  }
});

test("an iframe takes a language, and fields take the digits of any script", async (t) => {
  const figure = await open(t, "/embed.html?lang=de&example=chessboard&controls=full");
  await figure.element.locator(".headline", { hasText: "30 Dominos" }).waitFor();
  await figure.menu("Mehr");
  await figure.element.getByLabel("Faktor").fill("۲");
  await figure.page.keyboard.press("Enter");
  await figure.until((element) => element.result?.area === 248n);
  await figure.click("Quadrate");
  await figure.element.getByRole("spinbutton").selectText();
  await figure.page.keyboard.insertText("۴");
  await figure.until((element) => element.size === 4);
});
