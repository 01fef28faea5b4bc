// My work: every way in which work could be lost.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { NEWER, YOLA, file, saved, syntheticDays, tablePath } from "./page.js";
import { assertYolaIsFitted, open, openTab, openYola, site } from "./session.js";
import { BLOCKED, asksBeforeClosing, database, rename, running, storing } from "./storage.js";

const ILORIN = readFileSync(tablePath("ilorin.tsv"), "utf8");
const VERSION_1 = saved("version-1.clearness.json");
const latitude = (app) => app.page.getByLabel("Latitude", { exact: true }).inputValue();
/** The title of the sample of version 1, whose first station has this name. */
const withOthers = (name) => `${name}, Station 2 and Hill`;
const station = (app) => app.page.getByLabel("Place or station", { exact: true }).inputValue();
const withoutLocks = running(() => delete Navigator.prototype.locks);

test("work survives a reload, and the closing of its tab straight after a change", async (t) => {
  const app = await openYola(t);
  await app.reload();
  await assertYolaIsFitted(app);
  await app.page.getByLabel("Place or station", { exact: true }).fill("Yola");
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
    await second.paste(ILORIN, "8.5");
    await second.keptNames();
    for (const tab of [first, second, first]) await tab.reload();
    assert.deepEqual([await first.tableBox.inputValue(), await latitude(first)], [YOLA, "9.2"]);
    assert.deepEqual([await second.tableBox.inputValue(), await latitude(second)], [ILORIN, "8.5"]);
    const before = await first.keptNames();
    await first.type("Latitude", "9.3");
    assert.equal((await first.keptNames()).length, before.length);
  });
}

test("a copy says that it is one, and keeps the original's name", async (t) => {
  const name = "Yola,  2nd try (copy)";
  const first = await openYola(t);
  const second = await first.keptNames().then(() => openTab(first));
  await rename(first, name);
  const banner = second.page.getByText("Your changes are kept in a copy");
  assert.equal(await banner.count(), 0);
  await second.type("Latitude", "8.5");
  await banner.waitFor();
  await second.press("Close");
  await banner.waitFor({ state: "hidden" });
  await second.reload();
  assert.deepEqual(await second.keptNames(), [name, name]);
  const entries = await second.myWork();
  assert.deepEqual([await entries.first().locator(".badge").allInnerTexts(), await entries.last().locator(".badge").count()], [["open", "copy"], 0]);
});

test("a copy that is made as its tab closes keeps the name too", async (t) => {
  const first = await openYola(t);
  await rename(first, "Yola farm");
  const second = await openTab(first);
  // The page closes before the database answers.
  await second.page.evaluate(() => void (IDBFactory.prototype.open = () => ({})));
  await second.page.getByLabel("Latitude", { exact: true }).fill("8.5");
  await second.page.evaluate(() => dispatchEvent(new Event("pagehide")));
  await second.page.close();
  const next = await openTab(first, site.url);
  assert.deepEqual([await latitude(next), await next.keptNames()], ["8.5", ["Yola farm", "Yola farm"]]);
});

test("another view makes no copy, no new date and no prompt", async (t) => {
  const first = await openYola(t);
  await first.keptNames();
  const dates = async () => Object.values((await database(first)).records).map((record) => JSON.parse(record).changed);
  const [before, second] = [await dates(), await openTab(first)];
  for (const tab of [first, second]) {
    await tab.press("Report");
    await tab.keptNames();
  }
  assert.equal(await asksBeforeClosing(second), false);
  assert.deepEqual(await dates(), before);
});

test("a project file takes the name under My work, and is listed by it when opened", async (t) => {
  const app = await openYola(t);
  await rename(app, "Yola farm");
  const { name, text } = await app.download("Save", "File");
  assert.match(name, /^yola-farm.*\.clearness\.json$/);
  const other = await open(t);
  await other.openProject(file(name, text));
  assert.deepEqual(await other.keptNames(), ["Yola farm"]);
});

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
  assert.deepEqual(await app.keptNames(), ["days.csv", "Pasted table", "Ilorin, changed", withOthers("From a file"), withOthers("Synthetic farm"), "Pasted table"]);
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
  await app.press("Yes, delete");
  await entries.nth(2).waitFor({ state: "hidden" });
  await app.press("Done");
  await app.reload();
  assert.deepEqual([await station(app), await app.keptNames()], ["Ilorin", ["<b>Yola</b>", "Unopened work"]]);

  await app.reopen("latitude 9.2");
  await app.myWork();
  await app.press("Delete all");
  await app.press("Yes, delete all");
  await app.page.getByText("Nothing is kept").waitFor();
  await app.press("Done");
  await app.reload();
  assert.equal(await app.page.getByRole("button", { name: "Undo" }).count(), 0);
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
const FULL = running(() => (IDBObjectStore.prototype.put = () => { throw new DOMException("", "QuotaExceededError"); }));

for (const [when, breakStorage, keysLeft] of [["moves to My work", () => {}, 1], ["stays where it is if it cannot move", FULL, 4], ["opens with no database", BLOCKED, 4]]) {
  test(`all that the first release stored ${when}`, async (t) => {
    const app = await open(t, { prepare: async (context) => [await storing(FIRST_RELEASE)(context), await breakStorage(context)] });
    const fromFile = await open(t);
    const assertIsAsFromFile = async (text) => {
      await fromFile.openProject(file("old.clearness.json", text));
      assert.equal((await app.download("Save", "File")).text, (await fromFile.download("Save", "File")).text);
    };
    await assertIsAsFromFile(VERSION_1);
    await app.reload();
    assert.deepEqual(await app.keptNames(), [withOthers("Synthetic farm"), withOthers("Replaced farm"), "Unopened work"]);
    const openNth = async (place) => {
      await (await app.myWork()).nth(place).getByRole("button", { name: "Open" }).click();
      await app.page.getByRole("dialog").waitFor({ state: "hidden" });
      await app.settled();
    };
    await openNth(1);
    await assertIsAsFromFile(FIRST_RELEASE["clearness.replaced"]);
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

// A page of the same origin, so that the database is there before Clearness first opens it.
const blank = `${site.url}blank.html`;

async function openDatabase(t, stores) {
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
  return app;
}

test("version 1 of the database opens whole, with the last change of a page that was closing", async (t) => {
  const app = await openDatabase(t, JSON.parse(saved("my-work-1.json")));
  assert.deepEqual([await app.keptNames(), await latitude(app)], [["Synthetic hill"], "9.5"]);
  assert.match(await app.tableBox.inputValue(), /^Month,Sunshine,Rs\n1,8,18\n/);

  await app.page.goto(blank);
  await app.page.evaluate((items) => void Object.assign(localStorage, items), JSON.parse(saved("unsaved-1.json")));
  await app.visit(site.url);
  assert.deepEqual([await app.keptNames(), await latitude(app)], [["Synthetic hill"], "10.5"]);
});

for (const [where, isClosing] of [["the database", false], ["localStorage", true]]) {
  test(`an entry of an older format is untouched by opening, and its first change writes it whole to ${where}`, async (t) => {
    const stores = JSON.parse(saved("my-work-1.json"));
    const [id] = Object.keys(stores.projects);
    // Spaced as no version writes it, so that any rewriting shows.
    stores.projects[id] = JSON.stringify(JSON.parse(stores.projects[id]), null, 1);
    const app = await openDatabase(t, stores);
    await app.keptNames();
    await app.reload();
    assert.deepEqual(await database(app), stores);

    if (isClosing) await app.page.evaluate(() => void (IDBFactory.prototype.open = () => ({})));
    await app.type("Latitude", "9.6");
    if (isClosing) await app.page.evaluate(() => dispatchEvent(new Event("pagehide")));
    await (isClosing ? app.reload() : app.keptNames());
    const { records, projects } = await database(app);
    assert.equal(JSON.parse(projects[id]).version, JSON.parse(JSON.parse(records[id]).choices).version);
    assert.match(projects[id], /"9\.6"/);
  });
}

for (const [cause, prepare] of [["blocked", BLOCKED], ["has room for", FULL]]) {
  test(`storage that fails ("${cause}") is named in view, and unsaved work is not closed unasked`, async (t) => {
    const app = await openYola(t, { prepare });
    const banner = app.page.getByText(new RegExp(`not being kept.*${cause}`));
    await banner.waitFor();
    await app.page.getByRole("contentinfo").scrollIntoViewIfNeeded();
    assert.ok((await banner.boundingBox()).y >= 0);
    assert.equal(await asksBeforeClosing(app), true);
    assert.equal(JSON.parse((await app.download("Save a project file")).text).project.tables[0].sheets[0].text, YOLA);
    assert.equal(await asksBeforeClosing(app), false);
  });
}
