// From the released site to this one. scripts/build-released builds the former.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { YOLA, file, tablePath } from "../page.js";
import { assertMapAndDocumentAreWhole, assertWorkbookIsFitted, assertYolaIsFitted, firstVisit, openTab } from "../session.js";
import { DIST, ROOT, unpackedArchive } from "../site.js";

const RELEASED = join(ROOT, "target", "released", "dist");
const ILORIN = readFileSync(tablePath("ilorin.tsv"), "utf8");
const BUILD = readFileSync(join(DIST, "index.html"), "utf8").match(/name="build" content="(\w+)"/)[1];

test("a user of the released site is offered this one, keeps all their work, and can go offline", async (t) => {
  const [app, site] = await firstVisit(t, unpackedArchive(t, RELEASED));
  const other = await openTab(app);
  await app.page.bringToFront();
  await app.paste(ILORIN, "8.5");
  await app.paste(YOLA, "9.2");
  await app.use("Tilted panel");
  await app.type("Tilt, degrees", "35");
  // The two builds word the lowest month differently.
  const onPanel = async () => {
    const [, year, month, hours] = (await app.page.locator(".use").innerText()).match(/(Facing[^]*than flat)[^]*on the panel: (\w+),?\s+([\d.]+) peak/);
    return { year, month, hours, table: await app.rows("Radiation on the panel") };
  };
  const [before, project, link] = [await onPanel(), await app.download("Save", "File"), await app.shareLink()];
  const names = await app.keptNames();
  site.directory = unpackedArchive(t);
  await app.page.evaluate(async () => void (await (await navigator.serviceWorker.ready).update()));
  await Promise.all([app.page.waitForEvent("load"), app.page.getByRole("button", { name: "Reload" }).click()]);
  await app.page.getByText("Ready for use offline.").waitFor();
  site.stop();
  await app.reload();
  assert.equal(await app.build(), BUILD);
  await assertYolaIsFitted(app);
  await app.use("Tilted panel");
  assert.deepEqual([await onPanel(), await app.keptNames()], [before, names]);
  const migrated = (await app.download("Save", "File")).text;
  await app.press("New");
  await app.openProject(file(project.name, project.text));
  assert.equal((await app.download("Save", "File")).text, migrated);
  await assertMapAndDocumentAreWhole(app);
  await app.reopen("latitude 8.5");
  assert.equal(await app.tableBox.inputValue(), ILORIN);
  await app.visit(link);
  assert.equal(await app.page.getByLabel("Tilt, degrees").inputValue(), "35");

  // The tab that was left open still runs the released build, on that build's files, and its work is not lost either.
  await other.page.bringToFront();
  await assertWorkbookIsFitted(other);
  await other.reload();
  assert.equal(await other.build(), BUILD);
  assert.equal((await other.keptNames())[0], "yola.xlsx");
  await assertYolaIsFitted(other);
});
