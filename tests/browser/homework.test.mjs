// From Set as homework and Embed to one file, and from that to a mark or a score.

import assert from "node:assert/strict";
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { after, test } from "node:test";
import { pathToFileURL } from "node:url";
import { strFromU8, unzipSync } from "fflate";
import { root } from "../../scripts/shell.mjs";
import { Driver, dist, setUp } from "./harness.mjs";
import { downloaded, file, hasLaid, press, says, sees, tableOf } from "./site.mjs";

const { open, site } = await setUp(after);

const onDisk = (name) => pathToFileURL(join(dist, name)).href;
const RUNTIME = readFileSync(join(root, "node_modules/scorm-again/dist/scorm12.min.js"));
site.add(RUNTIME, {}, "/scorm12.js");

/** Two boards to fill, and one sweep. */
async function setHomework(t, language = "en") {
  const teacher = await open(t, onDisk("exercises.html"));
  const { page } = teacher;
  await press(teacher, "Set as homework");
  const form = page.getByRole("dialog");
  await form.getByLabel("Title").fill("Week <3> & </script>");
  for (const count of await form.getByRole("spinbutton").all()) await count.fill("0");
  await form.getByLabel("Lay as many").fill("2");
  await form.getByLabel("Where will the sweep").fill("1");
  await form.getByLabel("Hints").check();
  await form.getByLabel("Language").selectOption(language);
  return page;
}

function saveAlone(t, html) {
  const folder = mkdtempSync(join(tmpdir(), "polypack-"));
  t.after(() => rmSync(folder, { recursive: true }));
  writeFileSync(join(folder, "page.html"), html);
  return pathToFileURL(join(folder, "page.html")).href;
}

/** Hosts a package as a course system does, by what its manifest says. */
async function host(page) {
  const files = unzipSync(await downloaded(page, "Download SCORM package", null));
  const start = await page.evaluate((xml) => {
    const manifest = new DOMParser().parseFromString(xml, "application/xml");
    const item = manifest.querySelector("organizations item").getAttribute("identifierref");
    const resource = manifest.querySelector(`resource[identifier=${item}]`);
    const isSco = resource.getAttribute("adlcp:scormtype") === "sco";
    return isSco && !manifest.querySelector("parsererror") && resource.getAttribute("href");
  }, strFromU8(files["imsmanifest.xml"]));
  return site.add(Buffer.from(files[start]));
}

/** One sitting, on a fresh profile unless `page` is given. `record` is all that the system keeps. */
async function sit(t, address, record, { page, prepare = "" } = {}) {
  const course = site.add(`<!doctype html><meta charset="utf-8"><script src="/scorm12.js"></script>
    <script>
      window.API = new Scorm12API({ logLevel: 5 });
      API.loadFromJSON(${JSON.stringify(record)}, "cmi");
      API.on("LMSCommit", () => { window.committed = API.renderCMIToJSONObject().cmi; });
      ${prepare}
    </script><iframe src="${address}" width="1000" height="750"></iframe>`);
  const tab = page ?? (await open(t, "/icon.svg")).page;
  await tab.goto(course);
  const frame = tab.frameLocator("iframe");
  return {
    page: tab,
    frame,
    question: (number) => new Driver(frame, `polypack-playground:nth-of-type(${number})`),
    /** Waits for this score, and gives the record for the next sitting. */
    async scored(raw) {
      await tab.waitForFunction((raw) => window.committed?.core.score.raw === raw, raw);
      await tab.locator("iframe").evaluate((it) => it.remove());
      const { core, suspend_data } = await tab.evaluate(() => window.committed);
      const { student_id, student_name, lesson_status, score } = core;
      return { core: { student_id, student_name, lesson_status, score }, suspend_data };
    },
  };
}

const ADA = { core: { student_id: "u17", student_name: "Løvelace, Ada" } };

async function fillBoard(figure) {
  await figure.click("Fill at random");
  while (!(await figure.get("attempt")).solved) await figure.button(/Hint|Flip/).click();
}

/** Picks the right edge, and does not check it. */
async function pickStop(figure) {
  await says(figure, ".headline", "Your turn");
  const { reason } = await figure.get("result");
  await figure.canvas.focus();
  for (const key of Array(45).fill("ArrowLeft")) await figure.canvas.press(key);
  while (!(await figure.text(".detail")).endsWith(`x = ${reason.x}`))
    for (const key of ["ArrowRight", "Space"]) await figure.canvas.press(key);
}

test("a package keeps the work and the score over two sittings, on two computers", async (t) => {
  const address = await host(await setHomework(t));
  const first = await sit(t, address, ADA);
  await sees(first.frame, "worksheet of Løvelace, Ada");
  await sees(first.frame, "0 of 3 solved");
  assert.deepEqual(
    await first.frame.getByRole("button", { name: /Hand in|name|Start$/ }).all(),
    [],
  );
  await fillBoard(first.question(1));
  await first.question(2).click("Fill at random");
  const { dominoes } = await first.question(2).get("attempt");
  const record = await first.scored("33.33");
  assert.equal(record.core.lesson_status, "incomplete");

  const prepare =
    'window.scores = []; API.on("LMSSetValue.cmi.core.score.raw", (_, it) => scores.push(it));';
  const second = await sit(t, address, record, { prepare });
  await sees(second.frame, "1 of 3 solved");
  await hasLaid(second.question(2), dominoes);
  await fillBoard(second.question(2));
  await pickStop(second.question(3));
  assert.equal((await second.scored("100")).core.lesson_status, "completed");
  assert.ok(!(await second.page.evaluate(() => scores)).includes("0"), "the score never drops");

  const other = await sit(t, address, { core: { student_id: "u18", student_name: "B" } });
  await sees(other.frame, "0 of 3 solved");
});

test("a system that fails or is full is named, the hand-in works, and no move is lost", async (t) => {
  const teacher = await setHomework(t);
  const address = await host(teacher);
  const key = await downloaded(teacher, "Download key");

  const failing = await sit(t, address, ADA);
  await sees(failing.frame, "keeps your work");
  await failing.page.evaluate(() => Object.assign(API, { LMSCommit: () => "false" }));
  await fillBoard(failing.question(1));
  await sees(failing.frame, "course system does not answer");
  await failing.frame.getByRole("button", { name: "Hand in" }).click();
  const handIn = await failing.frame.getByLabel("Your hand-in", { exact: true }).inputValue();
  await (await sit(t, address, ADA, { page: failing.page })).scored("33.33");

  const prepare = `const set = API.LMSSetValue.bind(API);
    API.LMSSetValue = (name, value) => (value.length > 60 ? "false" : set(name, value));`;
  const full = await sit(t, address, ADA, { prepare });
  await fillBoard(full.question(1));
  await sees(full.frame, "cannot hold this much work");
  await full.scored("33.33");

  const alone = await sit(t, address, ADA, { prepare: "delete window.API" });
  await sees(alone.frame, "course system does not answer");
  await alone.frame.getByLabel("Your name").waitFor();

  await teacher.goto(onDisk("mark.html"));
  await teacher.locator("#class input").setInputFiles([file("a.txt", handIn), file("k.txt", key)]);
  assert.deepEqual(await tableOf(teacher), ["u17 ✓ – – 1 a.txt ×"]);
});

test("the page needs nothing else, speaks its language, and is a homework of its own", async (t) => {
  const teacher = await setHomework(t, "de");
  const html = await downloaded(teacher, "Download page");
  const key = await downloaded(teacher, "Download key");
  const student = await open(t, saveAlone(t, html));
  const { page } = student;
  assert.equal(await page.title(), "Week <3> & </script>");
  await page.getByRole("textbox").first().fill("Ada");
  await page.keyboard.press("Enter");
  await sees(page, "0 von 3");
  await sees(page, "2. Lege so viele");
  const handIn = await page.locator("polypack-worksheet").evaluate((it) => it.handIn);
  const mark = (key) =>
    page.evaluate(
      (texts) => Polypack.init().then(() => Polypack.mark(texts[0], [texts[1]])),
      [key, handIn],
    );
  assert.deepEqual(await mark(key), [{ student: "Ada", solved: [false, false, false] }]);

  await teacher.getByLabel("Hints", { exact: true }).uncheck();
  await sees(teacher, "this is another homework");
  assert.match(
    (await mark(await downloaded(teacher, "Download key")))[0].error,
    /another worksheet/,
  );
});

test("Embed saves its figure as a page and as a package, from a site on disk", async (t) => {
  const figure = await open(t, onDisk("index.html"));
  const { page } = figure;
  await figure.set({ example: "chessboard", stage: "proof" });
  await press(figure, "Embed");
  const copy = await open(t, saveAlone(t, await downloaded(page, "Download page")));
  assert.deepEqual([(await copy.settled()).dominoes, await copy.get("stage")], [30n, "proof"]);
  const watching = await sit(t, await host(page), ADA);
  await says(watching.question(1), ".headline", "30 dominoes");
  await watching.page.waitForFunction(() => committed.core.lesson_status === "completed");

  await page.getByRole("combobox", { name: "Readers" }).selectOption("try");
  const laying = await sit(t, await host(page), ADA);
  await fillBoard(laying.question(1));
  await laying.scored("100");
});

test("a page or a package is its own key, and a student who hands it in is named", async (t) => {
  const teacher = await setHomework(t);
  const html = await downloaded(teacher, "Download page");
  const zip = await downloaded(teacher, "Download SCORM package", null);
  const student = await open(t, saveAlone(t, html));
  await student.page.getByRole("textbox").first().fill("Ada");
  await student.page.keyboard.press("Enter");
  await fillBoard(student.other("polypack-playground:nth-of-type(1)"));
  const handIn = await student.page.locator("polypack-worksheet").evaluate((it) => it.handIn);

  await press({ page: teacher }, "Close");
  await press({ page: teacher }, "Set as homework");
  await downloaded(teacher, "Download key");
  await sees(teacher, "An earlier one is its own key");

  for (const key of [file("week.html", html), file("week.zip", zip)]) {
    const { page } = await open(t, "/mark.html");
    await page.locator("#key input").setInputFiles(key);
    await sees(page, "has 3 questions");
    const handedIn = [file("ada_11_501_work.txt", handIn), file("bob_12_502_week.html", html)];
    await page.locator("#class input").setInputFiles(handedIn);
    const [ada, bob, ...others] = await tableOf(page);
    assert.match(ada, /^ada.* 1\b/);
    assert.match(bob, /^bob.*the homework's page/);
    assert.deepEqual(others, []);
  }
});

test("a reload keeps the work on Embed's page and in its iframe, and keeps the answer hidden", async (t) => {
  const figure = await open(t, "/#v=2&mode=try&shape=BAICAAQDBixXbJs");
  await hasLaid(figure, 0);
  await press(figure, "Embed");
  await figure.page.getByLabel("Hide the answer").check();
  const saved = saveAlone(t, await downloaded(figure.page, "Download page"));
  const iframe = await figure.page.locator(".copyable textarea").last().inputValue();
  const address = iframe.match(/src="(.*?)"/)[1].replaceAll("&amp;", "&");
  for (const url of [saved, address]) {
    const copy = await open(t, url);
    await hasLaid(copy, 0);
    await copy.drag([0.5, 0.5], [1.5, 0.5]);
    await hasLaid(copy, 1);
    await copy.page.reload();
    await hasLaid(copy, 1);
    assert.equal(await copy.get("answer"), "hidden");
  }
});
