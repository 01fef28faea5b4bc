// A project opens as it was left, new work inherits nothing, and nothing is lost in silence.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { YOLA, YOLA_UNMEASURED, file, tablePath } from "./page.js";
import { assertNear, assertYolaIsFitted, open, openYola } from "./session.js";

const ILORIN = readFileSync(tablePath("ilorin.tsv"), "utf8");
const ACROSS = "Item\tJan\tFeb\tMar\tApr\tMay\tJun\tJul\tAug\tSep\tOct\tNov\tDec\nSunshine\t8\t8\t7\t7\t6\t6\t5\t4\t5\t7\t8\t9\n";

const cell = (app, name) => app.page.getByRole("dialog").getByLabel(new RegExp(`^${name}$`));

test("the chosen model comes back after a reload, from a file and from a link, and Undo takes it back", async (t) => {
  const app = await open(t);
  const onPanel = async (each) => {
    await each.use("Tilted panel");
    return each.page.locator(".use").innerText();
  };
  await app.paste(YOLA_UNMEASURED, "9.2");
  const automatic = await onPanel(app);
  await app.press("Coefficients");
  await app.page.getByRole("combobox", { name: "Model", exact: true }).selectOption("hargreaves-samani@fao56-coast");
  await app.settled();
  const chosen = await onPanel(app);
  assert.notEqual(chosen, automatic);
  const project = await app.download("Save", "File");
  const [byFile, byLink] = [await open(t), await open(t, { address: await app.shareLink() })];
  await byFile.openProject(file(project.name, project.text));
  await app.press("Undo");
  assert.equal(await onPanel(app), automatic);
  await byFile.reload();
  assert.deepEqual([await onPanel(byFile), await onPanel(byLink)], [chosen, chosen]);
  await byLink.press("Let Clearness choose");
  assert.equal(await onPanel(byLink), automatic);
});

test("Fill gaps follows the chosen model", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("17.80", ""), "9.2");
  await app.showAll();
  await app.press("Tmax only");
  await app.use("Fill gaps");
  assert.match((await app.rows("The complete series")).Jan.join(), /filled,.*Tmax only/);
});

test("a table over one's own inherits nothing, and one press takes the last place", async (t) => {
  const app = await openYola(t);
  await app.type("Elevation, m", "900");
  await app.unfold("Models");
  await app.select("Take the equation from", "Typed values");
  await app.type("Coefficient a", "0.2");
  await app.type("Coefficient b", "0.5");
  await app.press("Add");
  await app.use("Tilted panel");
  await app.type("Tilt, degrees", "35");
  await app.paste(ILORIN);
  assert.deepEqual(await app.site(), ["", "", "", ""]);
  await app.press("Use the last place");
  assert.deepEqual(await app.site(), ["", "9.2", "", "900"]);
  assert.equal(await app.page.getByLabel("Tilt, degrees").inputValue(), "");
  assert.doesNotMatch(await app.page.locator("main").innerText(), /my values/);
  assert.equal((await app.keptNames()).length, 2);
});

test("one example's method does not stay on for the next", async (t) => {
  const [app, fresh] = [await open(t), await open(t)];
  await app.example("Ibadan");
  for (const each of [app, fresh]) await each.example("Eight cities");
  assert.deepEqual(await app.rows(/^RMSE of each model/), await fresh.rows(/^RMSE of each model/));
});

test("the opening example is labelled, a place typed over it goes with the next paste, and New clears all", async (t) => {
  const app = await open(t);
  const label = app.page.getByRole("region", { name: "Data" }).getByText("Example", { exact: true });
  assert.equal(await label.count(), 1);
  await app.type("Latitude", "9.2");
  await app.page.getByText("The results are still from the example's table.").waitFor();
  await app.paste(YOLA);
  assert.deepEqual([await app.site(), await label.count()], [["", "9.2", "", ""], 0]);
  await app.press("New");
  assert.deepEqual([await app.site(), await app.tableBox.inputValue()], [["", "", "", ""], ""]);
  await app.press("Undo");
  await assertYolaIsFitted(app);
});

test("a correction stays when another cell of its row is changed, and is told when its row is gone", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  await cell(app, "Hm.*Jan").fill("18.5");
  await app.press("Done");
  await app.press("Estimates");
  await app.type("Data table", YOLA.replace("34.58", "34.6"));
  assertNear([(await app.rows("Estimates")).Jan[2]], [18.5], 0);
  await app.type("Data table", YOLA.replace("34.58\t18.34", "33\t19"));
  assert.match(await app.outcome(), /Your correction to “18\.5” is not used/);
  assert.doesNotMatch(await app.outcome(), /1 correction by you/);
});

test("a second table with months across replaces the first", async (t) => {
  const app = await openYola(t);
  await app.paste(ACROSS, "9.2");
  assert.equal(await app.tableBox.inputValue(), ACROSS);
  assert.doesNotMatch(await app.answer.innerText(), /Recommended/);
});

test("of several files, each that cannot be read is named until that is closed, and the others run", async (t) => {
  const app = await open(t);
  await app.press("Stations");
  const bad = [file("empty.csv", ""), file("photo.csv", "\0".repeat(500)), file("wide.csv", `${"x,".repeat(600)}\n${"1,".repeat(600)}\n`)];
  await app.choose([bad[0], file("Yola.tsv", YOLA), bad[1], bad[2], file("Farm.tsv", YOLA_UNMEASURED)], "Add files");
  const banner = app.page.locator(".banner", { hasText: "was left out" });
  await banner.waitFor();
  await app.placeStations("Yola\t9.2\nFarm\t9.3");
  assert.deepEqual(await app.stations(), ["Yola", "Farm"]);
  assert.match(await banner.innerText(), /“empty.csv” is empty[^]*“photo.csv” is neither text[^]*“wide.csv” was left out.*500 columns/);
  await banner.getByRole("button", { name: "Close" }).click();
  await banner.waitFor({ state: "detached" });
  await app.choose(bad.slice(0, 2), "Add files");
  await app.page.getByText("“empty.csv” is empty. Your work is as it was.").waitFor();
  assert.deepEqual(await app.stations(), ["Yola", "Farm"]);
});

test("an empty file is refused, and the table stays", async (t) => {
  const app = await openYola(t);
  await app.choose(file("empty.csv", ""));
  await app.page.getByText("“empty.csv” is empty.").waitFor();
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("a file dropped anywhere on the page is taken", async (t) => {
  const app = await open(t);
  const dataTransfer = await app.page.evaluateHandle((text) => {
    const dragged = new DataTransfer();
    dragged.items.add(new File([text], "yola.tsv"));
    return dragged;
  }, YOLA);
  await app.answer.dispatchEvent("drop", { dataTransfer });
  await app.settled();
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("the grid takes a block with its header and twelve values across, and is cleared for a second site", async (t) => {
  const app = await open(t);
  await app.press("type twelve months");
  await app.pasteInto(cell(app, "Tmax.*Jan"), "Month\tTmin\tTmax\nJan\t20\t30\nFeb\t21\t31\n");
  await app.pasteInto(cell(app, "Sunshine.*Jan"), "1\t2\t3\t4\t5\t6\t7\t8\t9\t10\t11\t12");
  assert.match(await app.tableBox.inputValue(), /\nJan\t30\t20\t1\t\t\t\nFeb\t31\t21\t2\t[^]*\nDec\t\t\t12\t/);
  await app.pasteInto(cell(app, "Tmax.*Nov"), "30\n31\n32\n");
  assert.equal(await app.page.getByRole("dialog").getByRole("alert").count(), 1);
  await app.press("Clear");
  assert.equal(await cell(app, "Tmax.*Jan").inputValue(), "");
  await cell(app, "Sunshine.*Jan").fill("7");
  await app.press("Done");
  assert.equal((await app.keptNames()).length, 2);
});

test("answering a question by keyboard keeps the focus in the card", async (t) => {
  const app = await open(t);
  await app.paste(ILORIN, "8.5");
  await app.page.getByRole("button", { name: "Their mean" }).press("Enter");
  await app.settled();
  assert.equal(await app.page.getByRole("button", { name: "Their mean" }).count(), 0);
  assert.ok(await app.page.evaluate(() => document.activeElement.closest(".outcome") !== null));
});
