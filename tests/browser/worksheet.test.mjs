// A class goes through a worksheet, and is marked.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { cornerCells, dominoCells, handInOf } from "../../benches/class.mjs";
import { init } from "../../lib/index.js";
import { readHandIn, writeHandIn } from "../../lib/wasm.js";
import { hostPage, setUp } from "./harness.mjs";

const { open, openMarkup, site } = await setUp(after);
await init();

/** `at` puts cell (0, 0) where the driver expects it. */
const WORKSHEET = `<style>polypack-playground { --polypack-height: 520px }</style>
  <polypack-worksheet name="week3">
    <p>First, a picture.</p>
    <polypack-playground seed="look" controls="none"></polypack-playground>
    <polypack-playground id="q1" seed="a" mode="try" hints="hidden" at="0_0_0_0_20"></polypack-playground>
    <polypack-playground id="q2" seed="b" mode="quiz" stage="proof" at="0_0_0_0_20"></polypack-playground>
    <div><polypack-playground id="q3" shape="##/##" problem="squares" mode="quiz"></polypack-playground></div>
  </polypack-worksheet>`;
const TALL = { viewport: { width: 1280, height: 1000 } };

const fixture = (name) =>
  readFile(new URL(`../fixtures/hand-in-1/${name}`, import.meta.url), "utf8");
const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const sees = (page, text) => page.getByText(text).waitFor();
const handIn = (page) => page.locator("polypack-worksheet").evaluate((sheet) => sheet.handIn);

async function enter(page, name) {
  await page.getByLabel("Your name or student number").fill(name);
  await page.getByLabel("Your name or student number").press("Enter");
  await sees(page, /^\d of \d solved$/);
}

async function downloaded(page, name) {
  const [download] = await Promise.all([page.waitForEvent("download"), press(page, name)]);
  return readFile(await download.path(), "utf8");
}

/** Drags from the first of each two cells to the second. */
async function dragPairs(figure, cellsOf) {
  await figure.until((element) => element.result && element.attempt);
  await figure.canvas.evaluate((canvas) => canvas.scrollIntoView({ block: "center" }));
  const [cells, { mouse }] = [cellsOf(await figure.get("result")), figure.page];
  const [left, bottom] = await figure.pixel(0.5, 0.5);
  for (const [index, [x, y]] of cells.entries()) {
    await mouse.move(left + 20 * x, bottom - 20 * y);
    await (index % 2 === 0 ? mouse.down() : mouse.up());
  }
}

async function tableOf(page) {
  await sees(page, "Marked:");
  const rows = await page.locator("tbody tr").allInnerTexts();
  return rows.map((row) => row.replace(/\s+/g, " ").trim());
}

test("three students work, one reloads, and a copy and a cut are named beside them", async (t) => {
  const driver = await openMarkup(t, WORKSHEET, TALL);
  const [{ page }, q1, q2, q3] = [driver, ...[1, 2, 3].map((n) => driver.other(`#q${n}`))];
  const formula = '=1+1,"<b>x</b>';
  await sees(q1.element, "when you have given your name");
  assert.deepEqual([await handIn(page), await q1.get("result")], ["", null]);

  await enter(page, "Teacher");
  const key = await handIn(page);
  await press(page, "Change name");
  await enter(page, " Ada   Løvelace ");
  await dragPairs(q1, ({ packing }) => dominoCells(packing).slice(0, 20));
  const before = await handIn(page);
  await page.reload();
  await sees(page, "the worksheet of Ada Løvelace");
  await sees(page, "10 of");
  assert.equal(await handIn(page), before);
  assert.deepEqual(await q1.element.getByRole("button", { name: /Hint|random|Another/ }).all(), []);
  await dragPairs(q1, ({ packing }) => dominoCells(packing).slice(20));
  await dragPairs(q2, ({ certificate }) => certificate.flatMap(cornerCells));
  await q2.click("Check");
  await q3.click("It never stops");
  await sees(page, "3 of 3 solved");
  await press(page, "Hand in");
  const ada = await downloaded(page, "Download");
  assert.equal(await page.getByLabel("Your hand-in").inputValue(), ada);

  await press(page, "Change name");
  await enter(page, "Bob");
  await sees(page, "0 of 3 solved");
  await q3.click("It never stops");
  await sees(page, "1 of 3 solved");
  const bob = await handIn(page);
  await page.locator("polypack-worksheet").evaluate((it, name) => (it.student = name), formula);
  await dragPairs(q2, () => cornerCells([0, 0, 15, 12]));
  await q2.click("Check");
  const third = await handIn(page);
  const shapes = [ada, bob, third].flatMap((text) =>
    readHandIn(text).questions.map((q) => q.shape),
  );
  assert.equal(new Set(shapes).size, 7);

  await page.goto(`${site.origin}/mark.html`);
  const copy = writeHandIn({ ...readHandIn(ada), student: "Eve" });
  const files = [file("ada.txt", ada), file("eve.txt", copy), file("cut.txt", bob.slice(0, 400))];
  await page.locator("#class input").setInputFiles(files);
  await page
    .getByLabel("The class’s hand-ins")
    .fill(`Hi!\n${bob}${third}${bob}`.replaceAll("\n", "\n> "));
  await sees(page, "give your own hand-in");
  await page.locator("#key input").setInputFiles(file("key.txt", key));
  assert.deepEqual(await tableOf(page), [
    "The hand-in of Eve holds another student's work: question 1 is not on their shape. eve.txt",
    "The hand-in of Bob is cut off. cut.txt",
    `${formula} – – – 0 Pasted (2)`,
    "Ada Løvelace ✓ ✓ ✓ 3 ada.txt",
    "Bob 2 hand-ins have this name. – – ✓ 1 Pasted (1)",
    "Bob 2 hand-ins have this name. – – ✓ 1 Pasted (3)",
  ]);
  const lines = (await downloaded(page, "Download CSV")).split("\r\n");
  assert.deepEqual(
    [lines[0], lines[2], lines[3], lines[4]],
    [
      "\ufeffStudent,Question 1,Question 2,Question 3,Solved,From,Note",
      '"",,,,,"cut.txt","The hand-in of Bob is cut off."',
      `"'=1+1,""<b>x</b>",0,0,0,0,"Pasted (2)",""`,
      '"Ada Løvelace",1,1,1,3,"ada.txt",""',
    ],
  );
  await press(page, "Ada Løvelace");
  await driver.other("dialog polypack-playground").until((figure) => figure.attempt?.solved);
});

test("the first version's saved work opens whole, in two tabs that stay in step", async (t) => {
  const quiz = (seed, more) =>
    `<polypack-playground seed="${seed}" mode="quiz" ${more}></polypack-playground>`;
  const markup = `<polypack-worksheet name="week3">
    <polypack-playground example="chessboard" mode="try"></polypack-playground>
    <polypack-playground seed="a" mode="try"></polypack-playground>
    ${quiz("b", "stage=matching")}${quiz("c", "stage=channels")}${quiz("d", "problem=squares")}${quiz("e", "")}
    </polypack-worksheet>`;
  const stored = JSON.parse(await fixture("saved.json"));
  const driver = await openMarkup(t, markup, { stored });
  const { page } = driver;
  await sees(page, "5 of 6 solved");
  assert.equal(await handIn(page), await fixture("ada.txt"));

  const other = await page.context().newPage();
  await other.goto(page.url());
  await sees(other, "5 of 6 solved");
  await driver.click("Lift all");
  await sees(other, "4 of 6 solved");
  assert.equal(await handIn(other), await handIn(page));

  const proof = Object.keys(stored).find((key) => key.includes("proof"));
  await page.evaluate((key) => localStorage.setItem(key, "nonsense"), proof);
  await page.reload();
  await sees(page, "The saved work on question 6 is damaged");
  await sees(page, "3 of 6 solved");
});

test("in a sandboxed iframe it says that it cannot save, and still hands in", async (t) => {
  const frame = `<iframe sandbox="allow-scripts" width="900" height="700" src="${site.add(hostPage(WORKSHEET))}">`;
  const inner = (await openMarkup(t, frame)).page.frameLocator("iframe");
  await enter(inner, "Ada");
  await sees(inner, "cannot be saved");
  await press(inner, "It never stops");
  await press(inner, "Change name");
  await enter(inner, "ADA");
  await sees(inner, "1 of 3 solved");
  await press(inner, "Hand in");
  assert.equal(readHandIn(await inner.getByLabel("Your hand-in").inputValue()).student, "ADA");
});

test("exercises.html makes a key with no question in sight, and a long marking shows progress", async (t) => {
  const { page } = await open(t, "/exercises.html", { viewport: { width: 360, height: 640 } });
  await enter(page, "Ada");
  const marks = await page.evaluate(
    async (key) => {
      await Polypack.init();
      return Polypack.mark(key, [key]);
    },
    await handIn(page),
  );
  assert.deepEqual(marks, [{ student: "Ada", solved: Array(6).fill(false) }]);

  await page.goto(`${site.origin}/mark.html`);
  await page.getByLabel("Your own hand-in").fill(handInOf("Teacher"));
  await sees(page, "has 5 questions");
  await page.evaluate(() => {
    const bar = document.querySelector("progress");
    window.seen = [];
    const note = () => bar.hidden || window.seen.push(bar.position);
    new MutationObserver(note).observe(bar, { attributes: true });
  });
  const handIns = Array.from({ length: 80 }, (_, number) => handInOf(String(number)));
  await page.locator("#class input").setInputFiles(file("export.csv", handIns.join()));
  assert.equal((await tableOf(page))[79], "79 ✓ ✓ ✓ – – 3 export.csv (80)");
  assert.ok((await page.evaluate(() => window.seen)).some((part) => part > 0 && part < 1));
});
