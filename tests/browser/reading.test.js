// Files, and the view in which a table is put right.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA, file, syntheticDays, tablePath } from "./page.js";
import { assertNear, assertYolaIsFitted, open, openYola } from "./session.js";

test("a workbook opens on its fullest sheet, and offers the others", async (t) => {
  const app = await open(t);
  await app.choose(tablePath("workbooks/yola.xlsx"));
  await app.type("Latitude", "9.2");
  await assertYolaIsFitted(app);
  await app.select("Sheet of yola.xlsx", "Notes");
  assert.match(await app.answer.innerText(), /No results yet/);
  assert.deepEqual(await app.site(), ["", "", "", ""]);
});

test("old workbooks and legacy encodings open", async (t) => {
  const app = await open(t);
  const utf16 = Buffer.from(`\uFEFF${YOLA}`, "utf16le");
  for (const chosen of ["workbooks/yola.xls", "workbooks/yola.ods"].map(tablePath).concat(file("yola.txt", utf16))) {
    await app.press("New");
    await app.choose(chosen);
    await app.type("Latitude", "9.2");
    await assertYolaIsFitted(app);
  }
  await app.choose(file("yola.txt", Buffer.from(YOLA.replace(/Tmax[^\t]*/, "Máxima (°C)"), "latin1")));
  assert.match(await app.outcome(), /Tmax from “Máxima \(°C\)”/);
  await app.choose(tablePath("strangers/shift-jis.csv"));
  assert.match(await app.outcome(), /Tmax from “最高気温\(℃\)”/);
});

test("a sheet for each year is read together, until one is chosen", async (t) => {
  const app = await open(t);
  await app.choose(tablePath("faults/sheet-a-year.xlsx"));
  await app.type("Latitude", "45");
  assert.match(await app.outcome(), /Read 3 sheets of “sheet-a-year.xlsx” together/);
  await app.select("Sheet of sheet-a-year.xlsx", "2001");
  assert.match(await app.outcome(), /Read the sheet “2001”/);
  await app.select("Sheet of sheet-a-year.xlsx", "Sheets read together");
  assert.match(await app.outcome(), /Read 3 sheets/);
});

test("a zip opens as the table in it", async (t) => {
  const app = await open(t);
  await app.choose(tablePath("faults/era5-download.zip"));
  assert.match(await app.outcome(), /ERA5's radiation comes from a model/);
});

test("a provider's file brings its own latitude", async (t) => {
  const app = await open(t);
  await app.choose(tablePath("look-alikes/nasa-power.csv"));
  assert.match(await app.page.getByLabel("Latitude", { exact: true }).getAttribute("placeholder"), /° [NS]/);
  assert.match(await app.outcome(), /satellite/);
});

test("a wrongly guessed unit is marked, and can be corrected", async (t) => {
  const app = await open(t);
  await app.paste("Month,Tmax,Tmin\nJan,41,23\nFeb,45,26\nMar,50,32", "45");
  await app.press("Edit");
  assert.match(await app.page.getByRole("columnheader", { name: /Tmax/ }).first().innerText(), /guessed/);
  await app.select("Unit of Tmax", "°F");
  await app.select("Unit of Tmin", "°F");
  await app.press("Done");
  await app.press("Estimates");
  const [h0, , , , , , fao56] = (await app.rows("Estimates")).Jan;
  assertNear([fao56], [0.16 * Math.sqrt(10) * h0], 0.011);
});

test("a cell can be edited, a flag overruled and a row left out, and each undone", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("17.80", "71.80"), "9.2");
  assert.match(await app.outcome(), /1 cell left out/);
  await app.press("Edit");
  const dialog = app.page.getByRole("dialog");
  const undo = () => dialog.getByRole("button", { name: "Undo" }).click().then(() => app.settled());

  await app.press("Use it anyway");
  assert.match(await app.outcome(), /None left out/);
  await undo();
  await dialog.getByRole("checkbox", { name: /^Feb/ }).click();
  await app.settled();
  assert.match(await app.outcome(), /11 months/);
  await undo();
  await dialog.getByLabel(/^Hm.*Jan$/).fill("17.80");
  await app.press("Done");
  await assertYolaIsFitted(app);
});

test("a pair's flag is overruled from one cell and restored from the other", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("34.58", "14.58"), "9.2");
  await app.press("Edit");
  await app.press("Use it anyway");
  assert.match(await app.outcome(), /None left out/);
  await app.page.getByRole("button", { name: "Leave it out" }).last().click();
  await app.settled();
  assert.match(await app.outcome(), /2 cells left out/);
});

test("Escape drops a cell's edit, and only a second one closes the check view", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const cell = app.page.getByLabel(/^Hm.*Jan$/);
  await cell.fill("20");
  await cell.press("Escape");
  assert.equal(await cell.inputValue(), "17.80");
  await cell.press("Escape");
  await app.page.getByRole("dialog").waitFor({ state: "hidden" });
  await app.settled();
  await assertYolaIsFitted(app);
});

test("a file dropped on the box is read", async (t) => {
  const app = await open(t);
  const dataTransfer = await app.page.evaluateHandle((text) => {
    const dropped = new DataTransfer();
    dropped.items.add(new File([text], "yola.tsv"));
    return dropped;
  }, YOLA);
  await app.tableBox.dispatchEvent("drop", { dataTransfer });
  await app.settled();
  await app.type("Latitude", "9.2");
  await assertYolaIsFitted(app);
});

test("two swapped cells are retyped with Tab between them", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("34.58\t18.34", "18.34\t34.58"), "9.2");
  await app.press("Edit");
  await app.page.getByLabel(/^Tmax.*Jan$/).fill("34.58");
  await app.page.keyboard.press("Tab");
  await app.settled();
  await app.page.keyboard.type("18.34");
  await app.press("Done");
  await app.showAll();
  assert.deepEqual((await app.rows(/^Errors/))["Hargreaves, with constant"].slice(1, 3), ["1.42", "1.15"]);
});

test("the press that leaves a mended cell lands, though the cell's warning goes", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("17.80", "17.8o"), "9.2");
  await app.press("Edit");
  await app.page.getByLabel(/^Hm.*Jan$/).fill("17.80");
  await app.page.getByRole("checkbox", { name: "Nov", exact: true }).click({ delay: 200 });
  await app.settled();
  assert.match(await app.outcome(), /11 months.* 1 row left out/);
});

test("an edit that is undone by the press that ends it leaves the old text", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const cell = app.page.getByLabel(/^Hm.*Jan$/);
  await cell.fill("20");
  await app.page.getByRole("dialog").getByRole("button", { name: "Undo" }).click();
  await app.settled();
  assert.equal(await cell.inputValue(), "17.80");
});

test("what was typed of one station's site is not used for the next", async (t) => {
  const app = await open(t);
  const records = file("records.csv", "station,month,sunshine\nNorth,1,8\nNorth,2,7\nSouth,1,6\nSouth,2,5\n");
  await app.choose([records, file("list.csv", "Name,Lat,Lon\nSouth,-20,30\n")]);
  await app.type("Latitude", "16.5, -8");
  await app.page.getByText("Read as 16.5° N, 8° W").waitFor();
  await app.select("One of 2 stations", "South");
  const latitude = app.page.getByLabel("Latitude", { exact: true });
  assert.deepEqual([await latitude.inputValue(), await latitude.getAttribute("placeholder")], ["", "20° S"]);
});

test("a paste too long for the box is listed like a file, and can be undone", async (t) => {
  const app = await openYola(t);
  await app.paste(syntheticDays(4000).replace("tmax", "Tmax (°C)"));
  await app.page.getByRole("listitem").getByText("Pasted table").waitFor();
  await app.settled();
  assert.match(await app.outcome(), /Read 4,?000 days \(2001–2011\) of sunshine, Tmax/);
  await app.press("Undo");
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("days can be averaged to months or to twelve means", async (t) => {
  const app = await open(t);
  await app.paste(syntheticDays(730), "9.2");
  await app.unfold("Method");
  for (const [rows, count] of [["Monthly means", "24 months"], ["Twelve long-term means", "12 months"]]) {
    await app.select("Work with", rows);
    assert.match(await app.page.locator(".errors").innerText(), new RegExp(`the same ${count}`));
  }
});

test("markup in a header or a name stays text", async (t) => {
  const markup = "<img src=x><b>bold</b>";
  const app = await open(t);
  await app.paste(YOLA.replace(/$/gm, (_, at) => (at < YOLA.length ? "\t1" : "")).replace("\t1", `\t${markup}`), "9.2");
  await app.type("Place or station", markup);
  await app.press("Edit");
  assert.ok((await app.page.getByRole("dialog").innerText()).includes(markup));
  assert.ok((await app.answer.innerText()).includes(markup));
  assert.equal(await app.page.locator("img, b").count(), 0);
});

test("a table past a limit is refused, and the work stays", async (t) => {
  const app = await openYola(t);
  await app.choose(file("wide.csv", `${"x,".repeat(600)}\n${"1,".repeat(600)}\n`));
  await app.page.getByText(/500 columns.*Your work is as it was/).waitFor();
  await app.settled();
  assert.match(await app.answer.innerText(), /^No results for the new file/);
  await app.press("Keep the earlier table");
  assert.match(await app.answer.innerText(), /^Recommended/);
  await assertYolaIsFitted(app);
});
