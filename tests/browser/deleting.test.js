// Deleting under My work: its confirmation, its Undo, and what other tabs do.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { NEWER, YOLA, file, saved, syntheticDays, tablePath } from "./page.js";
import { open, openTab, openYola, site } from "./session.js";
import { BLOCKED, asksBeforeClosing, database, rename, running, storing } from "./storage.js";

const ILORIN = readFileSync(tablePath("ilorin.tsv"), "utf8");
const EMPTY = { names: {}, projects: {}, records: {} };
const inDialog = (app, name) => app.page.getByRole("dialog").getByRole("button", { name, exact: true }).first();
const deletedBanner = (app) => app.page.getByText("This work was deleted in another tab, and is not being kept.");
const latitude = (app) => app.page.getByLabel("Latitude", { exact: true });

/** As if every tab missed the news of a deletion. */
const withoutMessages = running(() => {
  BroadcastChannel.prototype.postMessage = () => {};
  addEventListener("focus", (event) => event.target === window && event.stopImmediatePropagation(), true);
});

/** In the open dialog. "Delete" is the first entry's. */
async function remove(app, label) {
  await inDialog(app, label).click();
  await inDialog(app, `Yes, ${label.toLowerCase()}`).click();
  await inDialog(app, "Undo").waitFor();
}

async function deleteAll(app) {
  await app.myWork();
  await remove(app, "Delete all");
  await app.press("Done");
}

/** The first tab has the work's lock, and the second shows the same work. */
async function twoTabs(t, options) {
  const first = await openYola(t, options);
  await rename(first, "Yola farm");
  return { first, second: await openTab(first) };
}

async function twice(app, button, press) {
  const { x, y, width, height } = await button.boundingBox();
  for (let count = 0; count < 2; count++) {
    await press(x + width - 4, y + height / 2);
    await app.page.waitForTimeout(150);
  }
}

const HASTY_PRESSES = {
  "a double click": (app, button) => button.dblclick({ delay: 60 }),
  "a quick second click": (app, button) => twice(app, button, (x, y) => app.page.mouse.click(x, y)),
  "a double tap": (app, button) => twice(app, button, (x, y) => app.page.touchscreen.tap(x, y)),
  "a held Enter": async (app, button) => {
    await button.focus();
    for (let count = 0; count < 30; count++) await app.page.keyboard.down("Enter").then(() => app.page.waitForTimeout(30));
    await app.page.keyboard.up("Enter");
  },
  "a repeated Enter": async (app, button) => {
    await button.focus();
    for (let count = 0; count < 2; count++) await app.page.keyboard.press("Enter").then(() => app.page.waitForTimeout(700));
  },
};

for (const [how, press] of Object.entries(HASTY_PRESSES)) {
  test(`${how} does not confirm a deletion`, async (t) => {
    const app = await openYola(t, { hasTouch: true });
    for (const label of ["Delete", "Delete all"]) {
      await app.myWork();
      await press(app, inDialog(app, label));
      await app.page.keyboard.press("Escape");
      assert.deepEqual(await app.keptNames(), ["Pasted table"]);
    }
  });
}

test("a name that is being typed survives a deletion in another tab", async (t) => {
  const first = await openYola(t);
  await first.paste(ILORIN, "8.5");
  const entries = await first.myWork();
  const second = await openTab(first);
  await entries.last().getByLabel("Name").fill("Yola farm");
  await second.myWork();
  await remove(second, "Delete");
  await entries.nth(1).waitFor({ state: "hidden" });
  assert.equal(await entries.getByLabel("Name").inputValue(), "Yola farm");
});

test("the keyboard alone deletes, and undoes that", async (t) => {
  const app = await openYola(t);
  await app.myWork();
  await inDialog(app, "Delete").press("Enter");
  await inDialog(app, "Yes, delete").click({ trial: true });
  for (const key of ["Tab", "Enter"]) await app.page.keyboard.press(key);
  await app.page.getByText("Nothing is kept").waitFor();
  for (const key of ["Enter", "Tab", "Enter"]) await app.page.keyboard.press(key);
  await inDialog(app, "Open").waitFor();
});

test("Undo in the dialog stores one entry or all as they were, even one that cannot be opened", async (t) => {
  const app = await openYola(t, { prepare: storing({ "clearness.unreadable": NEWER }) });
  await rename(app, "Yola farm");
  await app.paste(ILORIN, "8.5");
  const entries = await app.myWork();
  const before = await database(app);
  await app.page.getByText(/shared computer.*close this tab/).waitFor();
  await remove(app, "Delete");
  await remove(app, "Delete all");
  await app.page.getByText("Nothing is kept").waitFor();
  assert.deepEqual(await database(app), EMPTY);
  for (const last of [1, 2]) {
    await inDialog(app, "Undo").click();
    await entries.nth(last).waitFor();
  }
  assert.deepEqual([await database(app), await inDialog(app, "Undo").count()], [before, 0]);
  assert.equal(await app.tableBox.inputValue(), ILORIN);
});

test("the header's Undo opens deleted work again under its own id, after other changes", async (t) => {
  const app = await openYola(t);
  await rename(app, "Yola farm");
  const before = await database(app);
  await deleteAll(app);
  await app.type("Latitude", "7");
  await app.keptNames();
  for (let count = 0; count < 2; count++) await app.press("Undo");
  assert.deepEqual([await app.keptNames(), await database(app)], [["Yola farm"], before]);
  await app.type("Latitude", "9.3");
  await app.reload();
  assert.deepEqual([await latitude(app).inputValue(), await app.keptNames()], ["9.3", ["Yola farm"]]);
  assert.deepEqual(Object.keys((await database(app)).records), Object.keys(before.records));
});

test("entries that could not enter the database are deleted and put back too", async (t) => {
  const items = { "clearness.project": saved("version-1.clearness.json"), "clearness.unreadable": NEWER };
  const app = await open(t, { prepare: async (context) => [await storing(items)(context), await BLOCKED(context)] });
  const stored = () => app.page.evaluate(() => ({ ...localStorage }));
  await deleteAll(app);
  assert.deepEqual(await stored(), { visited: "true" });
  await app.press("Undo");
  await app.keptNames();
  assert.deepEqual(await stored(), { ...items, visited: "true" });
});

test("an Undo that finds no room says so, and is tried again", async (t) => {
  const app = await openYola(t);
  await deleteAll(app);
  await app.page.evaluate(() => {
    window.put = IDBObjectStore.prototype.put;
    IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); };
  });
  await app.press("Undo");
  await app.page.getByText(/not being kept.*has room for/).waitFor();
  assert.equal(await asksBeforeClosing(app), true);
  await app.page.evaluate(() => void (IDBObjectStore.prototype.put = window.put));
  assert.deepEqual(await app.keptNames(), ["Pasted table"]);
});

for (const [which, deleter, other] of [["has the lock", "second", "first"], ["would make a copy", "first", "second"]]) {
  test(`a tab that ${which} is told of a deletion, and keeps the work again only when asked`, async (t) => {
    const tabs = await twoTabs(t);
    const app = tabs[other];
    await deleteAll(tabs[deleter]);
    await deletedBanner(app).waitFor();
    await app.type("Latitude", "9.3");
    assert.equal(await asksBeforeClosing(app), true);
    assert.deepEqual([await app.keptNames(), await app.page.evaluate(() => localStorage.length)], [[], 0]);
    assert.match((await app.download("Save a project file")).name, /^yola-farm/);
    await app.press("Keep it again");
    await deletedBanner(app).waitFor({ state: "hidden" });
    await app.reload();
    assert.deepEqual([await latitude(app).inputValue(), await app.keptNames()], ["9.3", ["Yola farm"]]);
  });

  test(`a tab that ${which} and missed the news learns of it when it writes`, async (t) => {
    const tabs = await twoTabs(t, { prepare: withoutMessages });
    await deleteAll(tabs[deleter]);
    await tabs[other].type("Latitude", "9.3");
    await deletedBanner(tabs[other]).waitFor();
    assert.deepEqual(await database(tabs[other]), EMPTY);
  });

  test(`a tab that ${which} and missed the news does not bring the work back by closing`, async (t) => {
    const tabs = await twoTabs(t, { prepare: withoutMessages });
    await deleteAll(tabs[deleter]);
    // The page closes before the database answers.
    await tabs[other].page.evaluate(() => void (IDBFactory.prototype.open = () => ({})));
    await tabs[other].tableBox.pressSequentially("1");
    await asksBeforeClosing(tabs[other]);
    await tabs[deleter].page.waitForFunction(() => localStorage.length === 1);
    assert.deepEqual(await tabs[deleter].keptNames(), []);
    const next = await openTab(tabs[deleter], site.url);
    assert.deepEqual([await database(next), await next.page.evaluate(() => localStorage.length)], [EMPTY, 0]);
  });

  test(`a tab that ${which} says after a reload that its work was deleted, until that is undone`, async (t) => {
    const tabs = await twoTabs(t);
    await deleteAll(tabs[deleter]);
    await tabs[other].reload();
    const banner = tabs[other].page.getByText("The work that was open here was deleted in another tab.");
    await banner.waitFor();
    assert.notEqual(await tabs[other].tableBox.inputValue(), YOLA);
    await tabs[deleter].press("Undo");
    await banner.waitFor({ state: "hidden" });
  });
}

test("the banner goes when the other tab undoes the deletion, and changes made meanwhile are stored", async (t) => {
  const { first, second } = await twoTabs(t);
  await deleteAll(second);
  await deletedBanner(first).waitFor();
  await first.type("Latitude", "9.3");
  await second.press("Undo");
  await deletedBanner(first).waitFor({ state: "hidden" });
  await first.reload();
  assert.deepEqual([await latitude(first).inputValue(), await first.keptNames()], ["9.3", ["Yola farm"]]);
});

test("Undo does not overwrite work that another tab has kept again", async (t) => {
  const { first, second } = await twoTabs(t);
  await deleteAll(second);
  await first.type("Latitude", "9.3");
  await first.press("Keep it again");
  await first.keptNames();
  const before = await database(first);
  await second.press("Undo");
  await second.keptNames();
  assert.deepEqual(await database(first), before);
});

test("deleted work that has not changed closes with no prompt, and stays deleted", async (t) => {
  const { first, second } = await twoTabs(t);
  await deleteAll(second);
  await deletedBanner(first).waitFor();
  assert.equal(await asksBeforeClosing(first), false);
  assert.deepEqual(await (await openTab(second, site.url)).keptNames(), []);
});

test("what is left of deleted work stays deleted when a table is taken back, but a new table is kept", async (t) => {
  const first = await openYola(t);
  await first.press("Stations");
  await first.choose(file("days.csv", syntheticDays(40)), "Add files");
  await first.keptNames();
  await deleteAll(await openTab(first));
  await deletedBanner(first).waitFor();
  await first.press("Undo");
  assert.deepEqual([await first.keptNames(), await deletedBanner(first).count()], [[], 1]);
  await first.press("Calculator");
  await first.paste(ILORIN);
  assert.deepEqual([await first.keptNames(), await deletedBanner(first).count()], [["Pasted table"], 0]);
});
