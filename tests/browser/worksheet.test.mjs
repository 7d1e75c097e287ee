// A class goes through a worksheet, and is marked.

import assert from "node:assert/strict";
import { readFile } from "node:fs/promises";
import { after, test } from "node:test";
import { cornerCells, dominoCells, handInOf } from "../../benches/class.mjs";
import { init, mark } from "../../lib/index.js";
import { readHandIn, writeHandIn } from "../../lib/wasm.js";
import { hostPage, setUp } from "./harness.mjs";
import { tag } from "./markup.mjs";
import { downloaded, file, sees, tableOf } from "./site.mjs";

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
const press = (page, name) => page.getByRole("button", { name, exact: true }).click();
const handIn = (page) => page.locator("polypack-worksheet").evaluate((sheet) => sheet.handIn);

async function enter(page, name) {
  await page.getByLabel("Your name or student number").fill(name);
  await page.getByLabel("Your name or student number").press("Enter");
  await sees(page, /^\d of \d solved$/);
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
  assert.equal(await page.getByLabel("Your hand-in", { exact: true }).inputValue(), ada);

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
    `${formula} – – – 0 Pasted (2) ×`,
    "Ada Løvelace ✓ ✓ ✓ 3 ada.txt ×",
    "Bob The hand-in of Bob is cut off. – – ✓ 1 cut.txt Pasted (1) ×",
    "Eve The hand-in of Eve holds another student's work: question 1 is not on their shape. eve.txt ×",
  ]);
  const lines = (await downloaded(page, "Download CSV")).split("\r\n");
  assert.deepEqual(lines.slice(0, 3), [
    "\ufeffStudent,Question 1,Question 2,Question 3,Solved,From,Note,ID,Typed name",
    `"'=1+1,""<b>x</b>",0,0,0,0,"Pasted (2)","","","'=1+1,""<b>x</b>"`,
    '"Ada Løvelace",1,1,1,3,"ada.txt","","","Ada Løvelace"',
  ]);
  assert.match(lines[4], /^"Eve",,,,,"eve.txt"/);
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
  assert.equal(
    readHandIn(await inner.getByLabel("Your hand-in", { exact: true }).inputValue()).student,
    "ADA",
  );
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
  assert.equal((await tableOf(page))[79], "79 ✓ ✓ ✓ – – 3 export.csv (80) ×");
  assert.ok((await page.evaluate(() => window.seen)).some((part) => part > 0 && part < 1));
});

const SMALL = `<polypack-worksheet name="w">
  ${tag('shape="##/##" problem="squares" mode="quiz"')}</polypack-worksheet>`;

async function solveAs(page, name) {
  await enter(page, name);
  await press(page, "It never stops");
  await sees(page, "1 of 1 solved");
}

test("a name that is spelt another way, or mended, is offered the work", async (t) => {
  const pairs = [
    ["Işık", "IŞIK"],
    ["Groß", "GROSS"],
    ["O'Neil", "O’Neil"],
    ["Zoë", "Zoe"],
    ["123", "１２３"],
    ["Li\u200bn", "Lin"],
  ];
  const { page } = await openMarkup(t, SMALL);
  for (const [name] of pairs) {
    await solveAs(page, name);
    await press(page, "Change name");
  }
  for (const [name, spelling] of pairs) {
    await page.evaluate(() => sessionStorage.clear());
    await page.reload();
    await enter(page, spelling);
    assert.equal(await page.getByRole("button", { name: /^Go on as/ }).count(), 1, spelling);
    await page.getByRole("button", { name: /^Go on as/ }).click();
    await sees(page, "1 of 1 solved");
    assert.equal(await page.locator("polypack-worksheet").evaluate((it) => it.student), name);
  }
  await press(page, "Change name");
  await press(page, "Cancel");
  await sees(page, "1 of 1 solved");
  await press(page, "Change name");
  await enter(page, "Lynn");
  await page.getByRole("button", { name: /^Go on as Li/ }).waitFor();
});

test("a tab stays its student's, the next student is asked, and work can be erased", async (t) => {
  const { page } = await openMarkup(t, SMALL);
  await solveAs(page, "Ada");
  const next = await page.context().newPage();
  await next.goto(page.url());
  await next.getByLabel("Remember me").check();
  await solveAs(next, "Bob");
  await page.reload();
  await press(page, "Hand in");
  await sees(page, "This is the work of Ada.");

  const later = await page.context().newPage();
  await later.goto(page.url());
  await sees(later, "worksheet of Bob");
  await press(later, "Erase my work");
  await press(later, "Erase");
  await later.getByLabel("Your name").waitFor();
  const kept = await later.evaluate(() => JSON.stringify(localStorage));
  assert.deepEqual([/bob/i.test(kept), /ada/.test(kept)], [false, true]);
});

test("in another site's frame it warns, and its hand-in carries the work elsewhere", async (t) => {
  const address = site.add(hostPage(SMALL));
  const sandbox = "allow-scripts allow-same-origin";
  const guest = address.replace("127.0.0.1", "localhost");
  const frame = `<iframe sandbox="${sandbox}" width="900" height="700" src="${guest}">`;
  const inner = (await openMarkup(t, frame)).page.frameLocator("iframe");
  await solveAs(inner, "Ada");
  await sees(inner, "may forget your work");
  await press(inner, "Hand in");
  await press(inner, "Download");
  await sees(inner, "If no file was saved");
  const text = await inner.getByLabel("Your hand-in", { exact: true }).inputValue();

  const { page } = await open(t, address);
  await page.getByText("Go on from a hand-in").click();
  await page.getByLabel("Paste your hand-in").fill(text.slice(0, -30));
  await sees(page, "not a whole hand-in");
  await page.getByLabel("Paste your hand-in").fill(text);
  await sees(page, "1 of 1 solved");
  assert.equal(await handIn(page), text);
});

test("a right answer counts unchecked, and a repeated or a broken question is named", async (t) => {
  const twin = tag('shape="##/##/#." problem="squares" mode="quiz" at="0_0_0_0_20"');
  const broken = tag('example="chesboard" mode="try"');
  const markup = `<polypack-worksheet name="w" student="Ada">${twin}${twin}${broken}</polypack-worksheet>`;
  const figure = await openMarkup(t, markup);
  const { page } = figure;
  await sees(page, "0 of 2 solved");
  await sees(page, "Question 2 is the same as question 1. Question 3 cannot be shown");
  await page.mouse.click(...(await figure.pixel(0, 1)));
  await page.reload();
  await press(page, "Hand in");
  await sees(page, "1 answer is not checked yet");
  const text = await handIn(page);
  assert.deepEqual(mark(text, [text])[0].solved, [true, false]);
});
