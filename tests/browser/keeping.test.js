// My work: every way in which work could be lost.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { NEWER, YOLA, file, saved, syntheticDays, tablePath } from "./page.js";
import { assertYolaIsFitted, open, openTab, openYola, site } from "./session.js";

const ILORIN = readFileSync(tablePath("ilorin.tsv"), "utf8");
const VERSION_1 = saved("version-1.clearness.json");
const latitude = (app) => app.page.getByLabel("Latitude", { exact: true }).inputValue();
const station = (app) => app.page.getByLabel("Station", { exact: true }).inputValue();
const running = (script, argument) => (context) => context.addInitScript(script, argument);
const withoutLocks = running(() => delete Navigator.prototype.locks);

/** As an earlier visit left `localStorage`. */
const storing = (items) => running((items) => {
  if (location.host && !localStorage.visited) Object.assign(localStorage, items, { visited: true });
}, items);

/** Closes the tab as a user would, and says whether the browser asked first. */
async function asksBeforeClosing(app) {
  const asked = new Promise((answer) => {
    app.page.once("dialog", (dialog) => dialog.dismiss().then(() => answer(true)));
    app.page.once("close", () => answer(false));
  });
  await app.page.close({ runBeforeUnload: true });
  return asked;
}

test("work survives a reload, and the closing of its tab straight after a change", async (t) => {
  const app = await openYola(t);
  await app.reload();
  await assertYolaIsFitted(app);
  await app.page.getByLabel("Station", { exact: true }).fill("Yola");
  assert.equal(await asksBeforeClosing(app), false);
  const next = await openTab(app, site.url);
  await assertYolaIsFitted(next);
  assert.deepEqual(await next.keptNames(), ["Yola"]);
});

for (const [where, prepare] of [["", undefined], [", also with no locks, as on plain HTTP", withoutLocks]]) {
  test(`each of two tabs returns to its own work${where}`, async (t) => {
    const first = await openYola(t, { prepare });
    await first.keptNames();
    const second = await openTab(first);
    await second.type("Latitude", "8.5");
    await second.paste(ILORIN);
    await second.keptNames();
    for (const tab of [first, second, first]) await tab.reload();
    assert.deepEqual([await first.tableBox.inputValue(), await latitude(first)], [YOLA, "9.2"]);
    assert.deepEqual([await second.tableBox.inputValue(), await latitude(second)], [ILORIN, "8.5"]);
    const before = await first.keptNames();
    await first.type("Latitude", "9.3");
    assert.equal((await first.keptNames()).length, before.length);
  });
}

test("links, a file, examples and another table each leave the user's own work in the list", async (t) => {
  const app = await openYola(t);
  for (let count = 0; count < 2; count++) await app.visit(site.url + saved("version-1.link"));
  assert.equal(await station(app), "Synthetic farm");
  await app.openProject(file("other.clearness.json", VERSION_1.replace("Synthetic farm", "From a file")));
  await app.example("Ilorin");
  await app.type("Latitude", "9");
  await app.example("Owerri");
  await app.paste(ILORIN, "8.5");
  await app.choose(file("days.csv", syntheticDays(40)));
  await app.reload();
  assert.deepEqual(await app.keptNames(), ["days.csv", "Pasted table", "Ilorin, changed", "From a file", "Synthetic farm", "Pasted table"]);
  await app.reopen("latitude 9.2");
  await assertYolaIsFitted(app);
});

test("a table pasted over one that is nearly the same leaves that in the list", async (t) => {
  const app = await openYola(t);
  await app.paste(YOLA.replace("17.80", "18.70"));
  await app.reload();
  await (await app.myWork()).nth(1).getByRole("button", { name: "Open" }).click();
  await app.page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("an untouched example is not listed, and its tab returns to it", async (t) => {
  const app = await openYola(t);
  await app.example("Ibadan");
  await app.type("Latitude", "8");
  assert.deepEqual(await app.keptNames(), ["Ibadan, changed", "Pasted table"]);
  await app.press("Undo");
  await app.keptNames();
  await app.reload();
  assert.deepEqual([await station(app), await app.keptNames()], ["Ibadan", ["Pasted table"]]);
});

test("a table of many megabytes is kept", async (t) => {
  const app = await open(t);
  await app.openProject(file("a.json", '{"format":"clearness","version":1,"project":{"choices":{"settings":{"models":["angstrom"]}}}}'));
  await app.choose(file("日照.csv", syntheticDays(250_000, 1301)));
  await app.keptNames();
  await app.page.getByLabel("Latitude", { exact: true }).fill("9.2");
  assert.equal(await asksBeforeClosing(app), false);
  const next = await openTab(app, site.url);
  assert.match(await next.outcome(), /250,000 days/);
  assert.equal(await latitude(next), "9.2");
});

test("work is renamed, deleted, and cleared from a shared computer", async (t) => {
  const app = await openYola(t, { prepare: storing({ "clearness.unreadable": NEWER }) });
  await app.paste(ILORIN, "8.5");
  const entries = await app.myWork();
  await entries.nth(1).getByLabel("Name").fill("<b>Yola</b>");
  await entries.first().getByRole("button", { name: "Delete" }).click();
  await app.press("Keep");
  await app.press("Delete");
  await app.press("Delete for good");
  await entries.nth(2).waitFor({ state: "hidden" });
  await app.press("Done");
  await app.reload();
  assert.deepEqual([await station(app), await app.keptNames()], ["Ilorin", ["<b>Yola</b>", "Unopened work"]]);

  await app.reopen("latitude 9.2");
  await app.myWork();
  await app.press("Delete all");
  await app.press("Delete all for good");
  await app.page.getByText("Nothing is kept").waitFor();
  await app.press("Done");
  assert.equal(await app.page.getByRole("button", { name: "Undo" }).count(), 0);
  await app.reload();
  assert.deepEqual([await app.keptNames(), await app.page.evaluate(() => Object.keys(localStorage))], [[], ["visited"]]);
  assert.notEqual(await app.tableBox.inputValue(), YOLA);
});

test("the browser is asked to keep the storage", async (t) => {
  const app = await openYola(t, { prepare: running(() => navigator.storage && (navigator.storage.persist = async () => (window.wasAsked = true))) });
  await app.page.waitForFunction(() => window.wasAsked);
  assert.deepEqual(await app.keptNames(), ["Pasted table"]);
});

const FIRST_RELEASE = {
  "clearness.project": VERSION_1,
  "clearness.replaced": VERSION_1.replace("Synthetic farm", "Replaced farm"),
  "clearness.unreadable": NEWER,
};
const BLOCKED = running(() => Object.defineProperty(window, "indexedDB", { get: () => { throw new DOMException("", "SecurityError"); } }));
const FULL = running(() => (IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); }));

for (const [when, breakStorage, keysLeft] of [["moves to My work", () => {}, 1], ["stays where it is if it cannot move", FULL, 4], ["opens with no database", BLOCKED, 4]]) {
  test(`all that the first release stored ${when}`, async (t) => {
    const app = await open(t, { prepare: async (context) => [await storing(FIRST_RELEASE)(context), await breakStorage(context)] });
    const project = async () => JSON.parse((await app.download("Save", "File")).text);
    assert.deepEqual(await project(), JSON.parse(VERSION_1));
    await app.reload();
    assert.deepEqual(await app.keptNames(), ["Synthetic farm", "Replaced farm", "Unopened work"]);
    const openNth = async (place) => {
      await (await app.myWork()).nth(place).getByRole("button", { name: "Open" }).click();
      await app.page.getByRole("dialog").waitFor({ state: "hidden" });
      await app.settled();
    };
    await openNth(1);
    assert.deepEqual(await project(), JSON.parse(FIRST_RELEASE["clearness.replaced"]));
    await openNth(2);
    assert.equal((await app.download("Download it")).text, NEWER);
    assert.equal(await app.page.evaluate(() => localStorage.length), keysLeft);
  });
}

test("stored work from a newer version is offered as a file, not written over", async (t) => {
  const app = await openYola(t, { prepare: storing({ "clearness.project": NEWER }) });
  assert.equal((await app.download("Download it")).text, NEWER);
  assert.deepEqual(await app.keptNames(), ["Pasted table", "Unopened work"]);
});

test("version 1 of the database opens whole, with the last change of a page that was closing", async (t) => {
  const stores = JSON.parse(saved("my-work-1.json"));
  // From a page of the same origin, so that the database is there before Clearness first opens it.
  const blank = `${site.url}blank.html`;
  const prepare = (context) => context.route(blank, (route) => route.fulfill({ contentType: "text/html", body: '<link rel="icon" href="data:,">' }));
  const app = await open(t, { address: blank, prepare, waits: false });
  await app.page.evaluate((stores) => new Promise((stored) => {
    const request = indexedDB.open("clearness", 1);
    request.onupgradeneeded = () => {
      for (const [name, items] of Object.entries(stores)) {
        const store = request.result.createObjectStore(name);
        for (const [id, text] of Object.entries(items)) store.put(text, id);
      }
    };
    request.onsuccess = () => stored(request.result.close());
  }), stores);
  await app.visit(site.url);
  assert.deepEqual([await app.keptNames(), await latitude(app)], [["Synthetic hill"], "9.5"]);
  assert.match(await app.tableBox.inputValue(), /^Month,Sunshine,Rs\n1,8,18\n/);

  await app.page.goto(blank);
  await app.page.evaluate((items) => void Object.assign(localStorage, items), JSON.parse(saved("unsaved-1.json")));
  await app.visit(site.url);
  assert.deepEqual([await app.keptNames(), await latitude(app)], [["Synthetic hill"], "10.5"]);
});

for (const [cause, prepare] of [["blocked", BLOCKED], ["has room for", FULL]]) {
  test(`storage that fails ("${cause}") is named in view, and unsaved work is not closed unasked`, async (t) => {
    const app = await openYola(t, { prepare });
    const banner = app.page.getByText(new RegExp(`not being kept.*${cause}`));
    await banner.waitFor();
    await app.page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    assert.ok((await banner.boundingBox()).y >= 0);
    assert.equal(await asksBeforeClosing(app), true);
    assert.equal(JSON.parse((await app.download("Save a project file")).text).project.tables.main[0].sheets[0].text, YOLA);
    assert.equal(await asksBeforeClosing(app), false);
  });
}
