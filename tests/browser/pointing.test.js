// Tables in no known language, mended by pointing alone. They hold Yola's numbers, whose fit is known from statsmodels.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { YOLA, file, syntheticDays, tablePath } from "./page.js";
import { assertYolaIsFitted, open } from "./session.js";

const MONTHS = ["Zab", "Qel", "Wix", "Yop", "Kuv", "Bre", "Gnu", "Hix", "Plu", "Vra", "Tzo", "Ulm"];
const ROWS = [
  ["Fep", "Grol", "Muk", "Vash", "Drin"],
  ...YOLA.trim().split("\n").slice(1).map((line, month) => [MONTHS[month], ...line.split("\t").slice(1)]),
];
const asText = (rows) => rows.map((row) => row.join("\t")).join("\n");
const DOWN = asText(ROWS);
const ACROSS = asText(ROWS[0].map((_, column) => ROWS.map((row) => row[column])));
const PHONE = { viewport: { width: 360, height: 740 }, hasTouch: true, isMobile: true };

const cell = (app, name) => app.page.locator(`.raw [data-cells="${name}"]`);
const soFar = (app) => app.page.getByRole("dialog").getByRole("status").innerText();
const ranges = async (app) => (await app.page.getByRole("list", { name: "Ranges" }).getByRole("listitem").allInnerTexts()).map((text) => text.replace(/\s+/g, " ").replace(" Remove", ""));

async function startPointing(t, text, options) {
  const app = await open(t, options);
  await app.paste(text, "9.2");
  await app.press("Point at the cells");
  return app;
}

async function say(app, content, unit) {
  await app.select("They hold", content);
  if (unit) await app.page.getByRole("dialog").getByLabel("Unit", { exact: true }).selectOption({ label: unit });
  await app.press("Use these cells");
}

async function drag(app, first, last) {
  await cell(app, first).hover();
  await app.page.mouse.down();
  await cell(app, last).hover();
  await app.page.mouse.up();
}

async function pressInDialog(app, name) {
  await app.page.getByRole("dialog").getByRole("button", { name, exact: true }).click();
  await app.settled();
}

async function sayFirstMonth(app, name) {
  await app.page.getByRole("group", { name: /Which month is “Zab”/ }).getByRole("button", { name }).click();
  await app.settled();
}

test("columns are pointed at by mouse, and the work is saved, reopened and undone", async (t) => {
  const app = await startPointing(t, DOWN);
  await drag(app, "A2", "A13");
  await say(app, "Month");
  await drag(app, "D13", "D2");
  await say(app, "Sunshine");
  await cell(app, "E:E").click();
  await say(app, "Measured radiation", "MJ/m² per day");
  assert.deepEqual(await ranges(app), ["A2:A13 Month", "D2:D13 Sunshine", "E:E Measured radiation, MJ/m² per day"]);
  await pressInDialog(app, "Undo");
  assert.equal(await soFar(app), "Read 12 months: Sunshine.");
  await say(app, "Measured radiation");
  await app.press("Done");
  assert.doesNotMatch(await app.answer.innerText(), /^Recommended/);
  await sayFirstMonth(app, "Jan");
  assert.match(await app.answer.innerText(), /^Recommended/);
  await assertYolaIsFitted(app);

  const saved = await app.download("Save", "File");
  await app.reload();
  await assertYolaIsFitted(app);
  const other = await open(t);
  await other.openProject(file(saved.name, saved.text));
  await assertYolaIsFitted(other);
  await other.press("Point at the cells");
  await other.press("Read it automatically");
  assert.doesNotMatch(await soFar(other), /^Read/);
  await pressInDialog(other, "Undo");
  await other.press("Done");
  await assertYolaIsFitted(other);
});

test("rows that run across are pointed at by touch, on a phone", async (t) => {
  const app = await startPointing(t, ACROSS, PHONE);
  for (const [line, content] of [[1, "Month"], [4, "Sunshine"]]) {
    await cell(app, `B${line}`).tap();
    await app.page.getByText("Now tap the last cell.").waitFor();
    await cell(app, `M${line}`).tap();
    await say(app, content);
  }
  await cell(app, "5:5").tap();
  await say(app, "Measured radiation");
  assert.deepEqual(await ranges(app), ["B1:M1 Month", "B4:M4 Sunshine", "5:5 Measured radiation"]);
  await app.press("Done");
  await sayFirstMonth(app, "Jan");
  await assertYolaIsFitted(app);
});

test("a long tag does not push the numbers out of view on a phone", async (t) => {
  const app = await startPointing(t, ACROSS, PHONE);
  await app.type("Cells", "B2:M5");
  await say(app, "Values of the named variables");
  const { x, width } = await cell(app, "C2").boundingBox();
  assert.ok(x + width < 300, `${x + width}`);
});

test("cells are pointed at by keyboard alone", async (t) => {
  const app = await open(t);
  await app.paste(DOWN, "9.2");
  const { keyboard } = app.page;
  const keys = async (...names) => {
    for (const name of names) await keyboard.press(name);
    await app.settled();
  };
  const tabTo = async (control, key = "Tab") => {
    for (let presses = 0; !(await control.evaluate((element) => element === document.activeElement)); presses += 1) {
      assert.ok(presses < 60, "Tab never reaches it");
      await keyboard.press(key);
    }
  };
  const sayByKeys = async (content) => {
    await keyboard.type(content);
    await tabTo(app.page.getByRole("button", { name: "Use these cells" }));
    await keys("Enter");
  };
  await tabTo(app.page.getByRole("button", { name: "Point at the cells" }), "Shift+Tab");
  await keys("Enter");
  const grid = app.page.getByRole("grid");
  const isInGrid = () => grid.evaluate((element) => element === document.activeElement);
  assert.ok(await isInGrid());
  await keys("ArrowDown", "ArrowDown", "Control+Shift+ArrowDown", "Enter");
  await sayByKeys("Month");
  assert.ok(await isInGrid());
  await keys("Control+ArrowRight", ...Array(11).fill("Shift+ArrowUp"), "Enter");
  await sayByKeys("Measured");
  await tabTo(app.page.getByLabel("Cells", { exact: true }), "Shift+Tab");
  await keyboard.type("d2:d");
  await keys("Tab");
  await sayByKeys("Sunshine");
  assert.deepEqual(await ranges(app), ["A2:A13 Month", "E2:E13 Measured radiation", "D2:D Sunshine"]);
  await keys("Escape");
  await app.page.getByRole("dialog").waitFor({ state: "hidden" });
  await sayFirstMonth(app, "Jan");
  await assertYolaIsFitted(app);
});

test("a lost column is added to the reader's guess, and a corrected cell stays corrected", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("S (hr)", "Vash").replace("17.80", "17.8o"), "9.2");
  await app.press("Edit");
  await app.page.getByLabel(/^Hm.*Jan$/).fill("17.80");
  await app.press("Done");
  await app.press("Point at the cells");
  assert.equal((await ranges(app)).length, 4);
  await cell(app, "D:D").click();
  await say(app, "Sunshine");
  await app.press("Done");
  await assertYolaIsFitted(app);
});

test("Done applies the choice in the form, but not a range that was only picked and removed", async (t) => {
  const app = await startPointing(t, YOLA.replace("S (hr)", "Vash"));
  assert.equal(await app.page.getByRole("dialog").getByRole("button", { name: "Undo" }).count(), 0);
  await cell(app, "D:D").click();
  await app.select("They hold", "Sunshine");
  await app.press("Done");
  await assertYolaIsFitted(app);

  await app.press("Edit");
  await pressInDialog(app, "Point at the cells");
  await pressInDialog(app, "D:D");
  await pressInDialog(app, "Remove D:D");
  await app.press("Done");
  assert.doesNotMatch(await app.page.getByRole("list", { name: "Variables in use" }).innerText(), /Sunshine/);
});

test("a guess that reads a refused table is used with one press", async (t) => {
  const app = await startPointing(t, asText([YOLA.split("\n")[0].split("\t"), ...ROWS.slice(1)]));
  await app.press("Use the marked ranges");
  assert.match(await soFar(app), /^Read 12 months/);
  await app.press("Done");
  await sayFirstMonth(app, "Jan");
  await assertYolaIsFitted(app);
});

test("each of the sheets that are read together can be pointed at", async (t) => {
  const app = await open(t);
  await app.choose(tablePath("faults/sheet-a-year.xlsx"));
  await app.press("Edit");
  await pressInDialog(app, "Point at the cells");
  await app.select("Table", "sheet-a-year.xlsx: 2002");
  await app.press("Remove all");
  await cell(app, "A:A").click();
  await say(app, "Date");
  await cell(app, "B:B").click();
  await say(app, "Tmax");
  await app.press("Use the same cells in the other tables");
  // Two of the 730 rows have no Tmax.
  assert.equal(await soFar(app), "Read 728 days (2001–2003): Tmax.");
});

test("a station that is refused among others is mended from their list", async (t) => {
  const app = await open(t);
  await app.press("Stations");
  await app.choose([file("Kano.tsv", YOLA), file("Farm.tsv", DOWN)], "Add files");
  await app.press("Point at the cells of Farm");
  await cell(app, "A:A").click();
  await say(app, "Month");
  await cell(app, "B:B").click();
  await say(app, "Tmax");
  assert.equal(await soFar(app), "Read 12 months: Tmax.");
});

test("a long table is shown a page at a time, and the keys reach its end", async (t) => {
  const app = await open(t);
  await app.choose(file("long.csv", syntheticDays(100_000, 1750).replace(/^.*/, "Fep,Grol,Muk,Vash,Drin")));
  await app.press("Point at the cells");
  await cell(app, "D2").click();
  await app.page.keyboard.press("Control+Shift+ArrowDown");
  await cell(app, "D100001").waitFor();
  assert.ok((await app.page.getByRole("grid").getByRole("row").count()) <= 61);
  await say(app, "Sunshine");
  assert.match(await soFar(app), /^Read 100,000 days/);
});

for (const [colorScheme, options] of [["light", {}], ["dark", PHONE]]) {
  test(`the grid has no violation by axe, ${colorScheme}`, async (t) => {
    const app = await startPointing(t, YOLA.replace("S (hr)", "Vash"), { colorScheme, reducedMotion: "reduce", ...options });
    await app.type("Cells", "D2:D13");
    await say(app, "Sunshine");
    await app.page.evaluate(axe.source);
    const { violations } = await app.page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
    assert.deepEqual(violations.map(({ id, nodes }) => `${id} at ${nodes[0].html.slice(0, 100)}`), []);
    assert.ok(await app.page.getByRole("dialog").evaluate((dialog) => dialog.scrollWidth <= dialog.clientWidth));
  });
}
