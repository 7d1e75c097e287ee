// Working the site's pages as a user would: the header, the clipboard, fingers, and what is stored.

import { readFile } from "node:fs/promises";

export const PHONE = { viewport: { width: 390, height: 664 }, hasTouch: true, isMobile: true };

export const says = (figure, selector, hasText) =>
  figure.element.locator(selector, { hasText }).waitFor();

export const press = ({ page }, name) =>
  page.getByRole("button", { name, exact: true }).first().click();

export const hasArea = (figure, area) =>
  figure.until((element, area) => element.result?.area === BigInt(area), area);

export const hasLaid = (figure, count) =>
  says(figure, ".headline", new RegExp(`^${count} (of|laid)`));

export const choose = (figure, name) => figure.element.getByLabel("Example").selectOption(name);

export function paste(figure, text) {
  return figure.canvas.evaluate((canvas, text) => {
    const clipboardData = new DataTransfer();
    clipboardData.setData("text/plain", text);
    canvas.focus();
    const init = { clipboardData, bubbles: true, composed: true };
    canvas.dispatchEvent(new ClipboardEvent("paste", init));
  }, text);
}

/** The states under Saved, oldest first. */
export async function savedStates({ page }) {
  const entries = await page.evaluate(() => Object.entries(localStorage));
  return entries
    .filter(([key]) => key.startsWith("polypack.drawing."))
    .map(([, text]) => JSON.parse(text))
    .sort((a, b) => a.time - b.time)
    .map(({ state }) => state);
}

export function fillStorage() {
  for (let size = 2 ** 22, i = 0; size >= 1; i++) {
    try {
      localStorage.setItem(`${i}`, "x".repeat(size));
    } catch {
      size /= 2;
    }
  }
}

/** Moves a finger from one pixel of the page to another. */
export async function swipe(page, from, to) {
  const devtools = await page.context().newCDPSession(page);
  for (let tick = 0; tick <= 8; tick++) {
    const [x, y] = from.map((start, axis) => start + ((to[axis] - start) * tick) / 8);
    const type = tick === 0 ? "touchStart" : "touchMove";
    await devtools.send("Input.dispatchTouchEvent", { type, touchPoints: [{ x, y }] });
  }
  await devtools.send("Input.dispatchTouchEvent", { type: "touchEnd", touchPoints: [] });
  await devtools.detach();
}

export async function middleOf(locator) {
  const { x, y, width, height } = await locator.boundingBox();
  return [x + width / 2, y + height / 2];
}

/** With the pause of a real hand, in which the first click takes effect. */
export async function doubleClick(page, [x, y]) {
  await page.mouse.click(x, y);
  await page.waitForTimeout(120);
  await page.mouse.down({ clickCount: 2 });
  await page.mouse.up({ clickCount: 2 });
}

export const sees = (page, text) => page.getByText(text).first().waitFor();

export const file = (name, content) => ({ name, mimeType: "", buffer: Buffer.from(content) });

/** What a button saves: text, or with no encoding bytes. */
export async function downloaded(page, name, encoding = "utf8") {
  const click = page.getByRole("button", { name, exact: true }).click();
  const [download] = await Promise.all([page.waitForEvent("download"), click]);
  return readFile(await download.path(), encoding);
}

/** The rows of mark.html. */
export async function tableOf(page) {
  await sees(page, "Marked:");
  const rows = await page.locator("tbody tr").allInnerTexts();
  return rows.map((row) => row.replace(/\s+/g, " ").trim());
}

/** Opens Saved, and gives the area of each drawing in it, as its picture is described. */
export async function savedAreas({ page }) {
  await page.getByRole("button", { name: "Saved", exact: true }).click();
  const areas = [];
  for (const picture of await page.locator(".saved canvas").all()) {
    await picture.scrollIntoViewIfNeeded();
    const described = picture.and(page.getByLabel(/\d+ cells?/));
    areas.push(Number((await described.getAttribute("aria-label")).match(/(\d+) cell/)[1]));
  }
  await page.getByRole("button", { name: "Close", exact: true }).last().click();
  return areas.sort((a, b) => a - b);
}
