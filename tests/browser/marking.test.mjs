// From what a course system hands out to the sheet that it takes back.

import assert from "node:assert/strict";
import { mkdirSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { strToU8, zipSync } from "fflate";
import Papa from "papaparse";
import { handInOf } from "../../benches/class.mjs";
import { fromCanvas, fromMoodle, studentsOf } from "../../benches/downloads.mjs";
import { init } from "../../lib/index.js";
import { dist, setUp } from "./harness.mjs";
import { downloaded, file, sees, tableOf } from "./site.mjs";

const { open } = await setUp(after);
await init();

const KEY = handInOf("Teacher");
const STUDENTS = studentsOf(120);
const cellsOf = (text) => Papa.parse(text.replace(/^\ufeff/, ""), { skipEmptyLines: true }).data;
const give = (page, ...files) => page.locator("#class input").setInputFiles(files);

async function start(t, url = "/mark.html") {
  const { page } = await open(t, url);
  await page.locator("#key input").setInputFiles(file("key.txt", KEY));
  await sees(page, "has 5 questions");
  return page;
}

/** Takes each resubmission's second file, and gives the mark for a copied file to its author. */
async function choose(page) {
  await sees(page, "Waiting for your choice: 9");
  for (const select of await page.locator("tbody select").all()) {
    const row = await select.locator("xpath=ancestor::tr").innerText();
    const { mishap } = STUDENTS.find(({ id }) => row.includes(`_${id}_`));
    const index = { resubmitted: 2, copied: 2 }[mishap] ?? 1;
    assert.match(row, mishap === "resubmitted" ? /2 different hand-ins/ : /is identical to/);
    await select.selectOption({ index });
  }
}

/** The sheet as it should come back. `grade` writes a share of the maximum. */
function expected(rows, idOf, column, grade) {
  const unmarked = ["missing", "empty", "cut", "copied", "picture"];
  return rows.map((row) => {
    const student = STUDENTS.find(({ id }) => id === idOf(row));
    const isLeft = !student || unmarked.includes(student.mishap) || row[column] === "EX";
    return isLeft ? row : row.with(column, grade(student.solved / 5));
  });
}

for (const inFolders of [true, false])
  test(`Moodle in German, ${inFolders ? "with" : "without"} folders`, async (t) => {
    const page = await start(t);
    const { zip, sheet, rows } = fromMoodle(STUDENTS, inFolders);
    await give(page, file("Mathe-Woche 3-17.zip", zip), file("Bewertungen.csv", sheet));
    const table = await tableOf(page);
    assert.equal(table.length, 117, "one row for everyone who has handed anything in");
    const count = (note) => table.filter((row) => note.test(row)).length;
    const notes = [/is empty/, /is cut off/, /2 copies are identical/, /not plain text/];
    assert.deepEqual(notes.map(count), [3, 3, 3, 3]);
    assert.ok(table.some((row) => row.startsWith("伟 Иванова typed “s1073” ✓ – – – – 1")));

    await choose(page);
    const report = await page.locator("#report").innerText();
    assert.match(report, /102 of 117 students.*“Bewertung”, out of 20,00/);
    assert.match(report, /Missing, with nothing handed in \(3\):\s*伟 Иванова/);
    assert.match(report, /No mark: see their rows below \(12\)/);
    assert.match(report, /Unmatched, as the sheet has no such id \(3\)/);
    const filled = await downloaded(page, "Download grade sheet");
    const idOf = ([identifier]) => Number(identifier.replace(/\D/g, ""));
    assert.deepEqual(
      cellsOf(filled),
      expected(rows, idOf, 4, (share) => `${20 * share},00`),
    );
    assert.ok(filled.startsWith("\ufeff"));
  });

test("Canvas, where the teacher says which assignment it is", async (t) => {
  const page = await start(t);
  const { zip, sheet, rows } = fromCanvas(STUDENTS);
  await page.locator("#sheet input").setInputFiles(file("Grades.csv", sheet));
  await give(page, file("submissions.zip", zip));
  await choose(page);
  assert.ok(await page.getByRole("button", { name: "Download grade sheet" }).isDisabled());
  await page.getByLabel("The assignment to fill in").selectOption("Week 3 (52)");
  await sees(page, "Excused or not assigned, and left so (1)");
  const filled = cellsOf(await downloaded(page, "Download grade sheet"));
  const grade = (share) => (7.5 * share).toFixed(2);
  assert.deepEqual(
    filled,
    expected(rows, (row) => Number(row[1]), 6, grade),
  );
});

test("leaving the page asks first, once a choice has been made", async (t) => {
  const page = await start(t);
  const asks = () =>
    page.evaluate(() => !dispatchEvent(new Event("beforeunload", { cancelable: true })));
  await give(page, file("a_1_7_x.txt", handInOf("Ada")), file("a_1_8_y.txt", handInOf("Eve")));
  await sees(page, "Waiting for your choice: 1");
  assert.equal(await asks(), false);
  await page.locator("tbody select").selectOption({ index: 1 });
  assert.equal(await asks(), true);
});

test("a sheet that cannot be filled says why", async (t) => {
  const page = await start(t);
  const { sheet } = fromMoodle(STUDENTS.slice(0, 2));
  for (const [content, cause] of [
    [sheet.replaceAll("20,00", "gut schlecht"), "no column of points"],
    [Buffer.from(sheet.slice(1), "latin1"), "not in UTF-8"],
    ["a,b\n1,2\n", "no grade sheet of Moodle or Canvas"],
  ]) {
    await page.locator("#sheet input").setInputFiles(file("sheet.csv", content));
    await sees(page, cause);
  }
});

test("a zip that is damaged or expands too far gets a row, which can be removed", async (t) => {
  const page = await start(t);
  const zeros = new Uint8Array(2 ** 25);
  const bomb = zipSync(Object.fromEntries([..."abcdefghi"].map((it) => [it, zeros])), { level: 1 });
  const cut = zipSync({ "a.txt": strToU8(KEY) }).subarray(0, 200);
  await give(page, file("bomb.zip", bomb), file("cut.zip", cut));
  const [first, second] = await tableOf(page);
  assert.match(first, /expands past the limit of 256 MiB/);
  assert.match(second, /zip is damaged/);
  await page
    .getByRole("button", { name: /^Remove/ })
    .last()
    .click();
  await sees(page, "Marked: 0 of 1");
});

test("each row of an export is a submission, blank or damaged, and has its name", async (t) => {
  const page = await start(t);
  const [ada, bob, cy] = ["Ada", "Bob", "Cy"].map((name) => handInOf(name));
  const answers = { A: ada, B: bob.slice(0, 500), C: cy.slice(500), D: "", E: "-" };
  const rows = Object.entries(answers).map(([name, answer]) => [`${name}@example.org`, answer]);
  await give(page, file("responses.csv", Papa.unparse([["Mail", "Answer"], ...rows])));
  await tableOf(page);
  const marks = cellsOf(await downloaded(page, "Download CSV")).slice(1);
  assert.deepEqual(
    marks.map((row) => [row[0], row[6], row[8], row[10]]),
    [
      ["A@example.org", "3", "", "Ada"],
      ["B@example.org", "", "The hand-in of Bob is cut off.", "Bob"],
      ["C@example.org", "", "The hand-in is cut off.", ""],
      ["D@example.org", "", "This is empty.", ""],
      ["E@example.org", "", "This is not a hand-in.", ""],
    ],
  );
});

test("from disk, a folder can be chosen, and the teacher's own hand-in in it is no student's", async (t) => {
  const folder = mkdtempSync(join(tmpdir(), "polypack-"));
  t.after(() => rmSync(folder, { recursive: true }));
  const ada = handInOf("Ada");
  const files = { "mine/a.txt": KEY, "x/a.txt": "", "y/a.txt": "", "z/a.txt": `${ada}\n> ${ada}` };
  for (const [path, text] of Object.entries(files)) {
    mkdirSync(join(folder, path, ".."));
    writeFileSync(join(folder, path), text);
  }
  const { page } = await open(t, pathToFileURL(join(dist, "mark.html")).href);
  const choosing = page.waitForEvent("filechooser");
  await page.getByRole("button", { name: "Choose a folder…" }).click();
  await (await choosing).setFiles(folder);
  const mine = page.getByLabel("say which is yours");
  await mine.selectOption(await mine.getByText(/^Teacher/).innerText());
  const rows = (await tableOf(page)).map((row) => row.replace(/ \S+\.txt ×$/, ""));
  assert.deepEqual(rows, ["This is empty.", "This is empty.", "Ada ✓ ✓ ✓ – – 3"]);
});
