// Reloads, project files and links, and what happens when they go wrong.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { YOLA, file } from "./page.js";
import { assertYolaIsFitted, open, openYola, site } from "./session.js";
import { ROOT } from "./site.js";

const saved = (name) => readFileSync(join(ROOT, "tests", "saved", name), "utf8").trim();
const storing = (text) => (context) => context.addInitScript((text) => location.host && (localStorage["clearness.project"] ??= text), text);
const stationName = (app) => app.page.getByLabel("Station", { exact: true }).inputValue();
const NEWER = '{"format":"clearness","version":999,"project":[]}';

async function shareLink(app) {
  await app.unfold(/^File$/);
  await app.press("Share");
  return app.page.getByLabel("Share link").inputValue();
}

test("work survives a reload", async (t) => {
  const app = await openYola(t);
  await app.reload();
  await assertYolaIsFitted(app);
});

test("a project file and a link each bring the whole work to another browser", async (t) => {
  const app = await openYola(t);
  await app.unfold("Models");
  await app.tick("Tmax only", false);
  const project = await app.download("Save", "File");
  const [byFile, byLink] = [await open(t), await open(t, { address: await shareLink(app) })];
  await byFile.openProject(file(project.name, project.text));
  for (const other of [byFile, byLink]) {
    await assertYolaIsFitted(other);
    assert.equal((await other.download("Save", "File")).text, project.text);
  }
});

test("what version 1 stored opens from storage and from a link", async (t) => {
  for (const options of [{ prepare: storing(saved("version-1.clearness.json")) }, { address: site.url + saved("version-1.link") }]) {
    assert.equal(await stationName(await open(t, options)), "Synthetic farm");
  }
});

test("a link asks before it replaces the user's own work, which Undo brings back after a reload", async (t) => {
  const app = await openYola(t);
  await app.visit(site.url + saved("version-1.link"));
  await app.press("Keep mine");
  await assertYolaIsFitted(app);
  await app.visit(site.url + saved("version-1.link"));
  await app.press("Open the link");
  assert.equal(await stationName(app), "Synthetic farm");
  await app.reload();
  await app.press("Undo");
  await assertYolaIsFitted(app);
});

test("an edited example does not take the place of the user's own work", async (t) => {
  const app = await openYola(t);
  await app.example("Ilorin");
  await app.type("Latitude", "9");
  await app.example("Owerri");
  await app.reload();
  await app.press("Undo");
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("the browser's Back button returns to the last view", async (t) => {
  const app = await openYola(t);
  await app.press("Report");
  await app.page.goBack();
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("a damaged or newer file, or a cut link, is refused with its cause", async (t) => {
  const app = await openYola(t);
  await app.openProject(file("cut.clearness.json", saved("version-1.clearness.json").slice(0, 300)));
  await app.page.getByText(/damaged or cut short/).waitFor();
  await app.openProject(file("newer.clearness.json", NEWER));
  await app.page.getByText(/newer version/).waitFor();
  await app.visit(site.url + saved("version-1.link").slice(0, 200));
  await app.page.getByText(/copy the whole link/).waitFor();
  await assertYolaIsFitted(app);
});

test("stored work from a newer version is set aside, not written over", async (t) => {
  const app = await openYola(t, { prepare: storing(NEWER) });
  assert.equal((await app.download("Download it")).text, NEWER);
  await app.reload();
  assert.equal(await app.page.evaluate(() => localStorage["clearness.unreadable"]), NEWER);
});

const BROKEN_STORAGE = {
  blocked: () => Object.defineProperty(window, "localStorage", { get: () => { throw new DOMException("", "SecurityError"); } }),
  "has room for": () => (Storage.prototype.setItem = () => { throw new DOMException("", "QuotaExceededError"); }),
};
for (const [cause, breakStorage] of Object.entries(BROKEN_STORAGE)) {
  test(`storage that fails ("${cause}") is named, and the work can be saved`, async (t) => {
    const app = await openYola(t, { prepare: (context) => context.addInitScript(breakStorage) });
    await app.page.getByText(new RegExp(`will not survive a reload.*${cause}`)).waitFor();
    assert.equal(JSON.parse((await app.download("Save a project file")).text).project.tables.main[0].sheets[0].text, YOLA);
  });
}
