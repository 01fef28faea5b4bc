// Project files and links, and what happens when they are damaged.
import assert from "node:assert/strict";
import { test } from "node:test";
import { NEWER, YOLA, file, saved } from "./page.js";
import { assertYolaIsFitted, open, openYola, site } from "./session.js";

test("a project file and a link each bring the whole work to another browser", async (t) => {
  const app = await openYola(t);
  await app.unfold("Models");
  await app.tick("Tmax only", false);
  const project = await app.download("Save", "File");
  const [byFile, byLink] = [await open(t), await open(t, { address: await app.shareLink() })];
  await byFile.openProject(file(project.name, project.text));
  for (const other of [byFile, byLink]) {
    await assertYolaIsFitted(other);
    assert.equal((await other.download("Save", "File")).text, project.text);
  }
});

test("an example's link is short, and opens the view that it was shared from", async (t) => {
  const app = await open(t);
  await app.example("Eight cities");
  const address = await app.shareLink();
  assert.equal(address, `${site.url}#example=eight-cities&view=stations`);
  assert.equal((await (await open(t, { address })).rows(/^RMSE of each model/))["Supit–van Kappel, in K"].length, 2 + 8);
});

test("a link of version 1 opens", async (t) => {
  const app = await open(t, { address: site.url + saved("version-1.link") });
  assert.equal(await app.page.getByLabel("Place or station", { exact: true }).inputValue(), "Synthetic farm");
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
