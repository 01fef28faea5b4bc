// Twelve months typed on a phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA } from "./page.js";
import { assertNear, open, openYola } from "./session.js";

/** As much of a phone's screen as its keypad leaves. */
const PHONE = { viewport: { width: 360, height: 380 }, hasTouch: true, isMobile: true };
const cell = (app, name, month) => app.page.getByLabel(new RegExp(`^${name} .*, ${month}$`));

async function openGrid(t) {
  const app = await open(t, PHONE);
  await app.press("type twelve months");
  return app;
}

/** In the page: whether a tap in the middle of an element would land on it. */
function isInView(element) {
  const { left, top, width, height } = element.getBoundingClientRect();
  return element.contains(document.elementFromPoint(left + width / 2, top + height / 2));
}

test("at the last cell its month, its heading and Done are in view, and the keypad is numeric", async (t) => {
  const app = await openGrid(t);
  const last = cell(app, "Radiation", "Dec");
  await last.tap();
  const around = [app.page.getByRole("rowheader", { name: "Dec" }).last(), app.page.locator(".months thead th").last(), app.page.getByRole("button", { name: "Done" })];
  for (const part of [last, ...around]) assert.ok(await part.evaluate(isInView), String(part));
  assert.equal(await last.getAttribute("inputmode"), "decimal");
  assert.equal(await app.page.locator(".months").evaluate((box) => box.scrollWidth - box.clientWidth), 0);
});

test("values typed from a book give their estimate, the last of them too", async (t) => {
  const app = await openGrid(t);
  await cell(app, "Sunshine", "Jan").tap();
  await app.page.keyboard.type("8,33");
  await app.press("Done");
  await app.type("Latitude", "9.2");
  assertNear([(await app.rows("Estimates")).Jan[2]], [32.375 * (0.25 + (0.5 * 8.33) / 11.53)], 0.011);
});

test("the keys that a keypad lacks change the sign and move on, from December to the next column", async (t) => {
  const app = await openGrid(t);
  await cell(app, "Tmax", "Dec").tap();
  await app.page.keyboard.type("2.5");
  await app.page.getByRole("button", { name: "Change the sign" }).tap();
  await app.page.getByRole("button", { name: "Next cell" }).tap();
  await app.page.keyboard.type("4");
  await app.press("Done");
  assert.match(await app.tableBox.inputValue(), /^Jan\t\t4\t[^]*^Dec\t-2\.5\t/m);
});

test("Enter moves down, a slip is named by its month, and a pasted block fills its cells", async (t) => {
  const app = await openGrid(t);
  const column = (name) => Promise.all(["Jan", "Feb", "Mar"].map((month) => cell(app, name, month).inputValue()));
  await cell(app, "Sunshine", "Jan").focus();
  await app.page.keyboard.type("6.2\n8.o\n6.3\n");
  await app.settled();
  assert.deepEqual(await column("Sunshine"), ["6.2", "8.o", "6.3"]);
  assert.equal(await app.page.locator(".faults").innerText(), "Feb, Sunshine: not a number.");

  await app.page.evaluate(() => navigator.clipboard.writeText("30\t20\r\n31\t\r\n32\t22\r\n"));
  await cell(app, "Tmax", "Jan").press("ControlOrMeta+V");
  await app.settled();
  assert.deepEqual([await column("Tmax"), await column("Tmin")], [["30", "31", "32"], ["20", "", "22"]]);
  await app.press("Done");
  assert.match(await app.outcome(), /“8\.o” for Feb\./);
});

test("neither Escape, a reload nor starting again loses a cell, and Undo takes back just one", async (t) => {
  const app = await openGrid(t);
  await cell(app, "Tmax", "Jan").focus();
  await app.page.keyboard.type("31.5\n32.5");
  await app.page.keyboard.press("Escape");
  await app.press("type twelve months");
  await cell(app, "Tmax", "Mar").focus();
  await app.page.keyboard.type("33.5\n34.5");
  await app.press("Done");
  await app.press("Undo");
  await app.press("Edit");
  await cell(app, "Tmax", "May").focus();
  await app.page.keyboard.type("35.5");
  await app.reload();
  assert.match(await app.tableBox.inputValue(), /Jan\t31\.5\t+\nFeb\t32\.5\t+\nMar\t33\.5\t+\nApr\t+\nMay\t35\.5\t/);
});

test("the grid leaves a pasted table alone until something is typed, and then offers its place", async (t) => {
  const app = await openYola(t, PHONE);
  await app.press("type twelve months");
  await app.press("Done");
  assert.equal(await app.tableBox.inputValue(), YOLA);

  await app.press("type twelve months");
  await cell(app, "Sunshine", "Jan").tap();
  await app.page.keyboard.type("8.3\n7.3");
  await app.press("Done");
  assert.deepEqual(await app.site(), ["", "", "", ""]);
  await app.press("Use the last place");
  assert.deepEqual(await app.site(), ["", "9.2", "", ""]);
});

test("a pasted table's cell that is being typed in outlives a reload", async (t) => {
  const app = await openYola(t, PHONE);
  await app.press("Edit");
  await app.page.getByLabel(/^Hm.*Jan$/).fill("18.5");
  await app.reload();
  await app.press("Edit");
  assert.equal(await app.page.getByLabel(/^Hm.*Jan$/).inputValue(), "18.5");
});

test("a block pasted into a cell takes the place of what was being typed there", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const first = app.page.getByLabel(/^Hm.*Jan$/);
  await first.fill("3");
  await app.page.evaluate(() => navigator.clipboard.writeText("18.1\n19.1\n"));
  await first.press("ControlOrMeta+V");
  await app.press("Done");
  await app.press("Edit");
  assert.equal(await first.inputValue(), "18.1");
});
