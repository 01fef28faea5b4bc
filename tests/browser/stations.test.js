// A project of several stations, and the equations that they take from one another.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { YOLA, YOLA_UNMEASURED, file, saved, syntheticDays, tablePath } from "./page.js";
import { assertNear, open, site } from "./session.js";

const OWERRI = readFileSync(tablePath("owerri.tsv"), "utf8");

async function openThree(t, options) {
  const app = await open(t, options);
  await app.press("Stations");
  await app.choose([file("Yola.tsv", YOLA), file("Owerri.tsv", OWERRI), file("Farm.tsv", YOLA_UNMEASURED)], "Add files");
  await app.placeStations("Farm\t9.2\nYola\t9.2\t12.5\t186\nOwerri\t5.5\t7");
  return app;
}

async function takeEquation(app, source) {
  await app.unfold("Models");
  await app.select("Take the equation from", source);
}

test("the two views show the same stations, and a press goes from one to the other", async (t) => {
  const app = await openThree(t);
  assert.deepEqual(await app.stations(), ["Yola", "Owerri", "Farm"]);
  assert.match(await app.page.getByRole("list", { name: "Stations" }).innerText(), /measured · 5\.5° N[^]*no pyranometer · 9\.2° N/);
  await app.openStation("Yola");
  assert.deepEqual(await app.site(), ["Yola", "9.2", "12.5", "186"]);
  assert.match(await app.answer.innerText(), /Recommended for Yola/);
  await app.type("Place or station", "Yola airport");
  await app.press("All stations");
  await app.press("Monthly means");
  assert.deepEqual(Object.keys(await app.rows(/^Monthly means/)), ["Yola airport", "Owerri", "Farm"]);
});

test("thirty files of the same days are thirty stations, and one press joins them", async (t) => {
  const app = await open(t);
  const warmer = (by) => syntheticDays(60).replace(/^([\d-]+),([\d.]+)/gm, (_, date, tmax) => `${date},${Number(tmax) + by}`);
  await app.choose(Array.from({ length: 30 }, (_, at) => file(`site ${at + 1}.csv`, warmer(at / 4))));
  assert.equal((await app.stations()).length, 30);
  assert.equal(await app.page.getByText(/The latitude is missing/).count(), 1);
  await app.press("They are one station");
  assert.equal(await app.page.getByRole("button", { name: "Remove" }).count(), 30);
});

test("a station takes its equation from another, and opens so from a file, a link and a reload", async (t) => {
  const app = await openThree(t);
  await app.openStation("Farm");
  await takeEquation(app, "Yola");
  await app.select("Which of its models", "Tmax only");
  const project = await app.download("Save", "File");
  const [byFile, byLink] = [await open(t), await open(t, { address: await app.shareLink() })];
  await byFile.openProject(file(project.name, project.text));
  await app.reload();
  for (const each of [app, byFile, byLink]) {
    assert.match(await each.answer.innerText(), /Your choice for Farm: Tmax only, from Yola/);
    // The coefficients are statsmodels'.
    assertNear([(await each.rows("Estimates")).Jan[2]], [32.375 * (-0.0675 + 0.0163 * 34.58)], 0.06);
  }
});

test("the pool is of the other stations, and the controls that this replaces are gone", async (t) => {
  const app = await open(t);
  await app.example("Three stations");
  assert.equal(await app.page.getByRole("button", { name: /Borrow/ }).count(), 0);
  await app.openStation("Yola");
  await takeEquation(app, "The other stations, pooled");
  assert.match(await app.answer.innerText(), /Ångström–Prescott, pooled from Owerri and Ilorin/);
  await app.press("Use it");
  assert.equal(await app.page.getByText(/Apply elsewhere|My coefficients/).count(), 0);
});

test("a link to an example carries none of the files that were loaded before", async (t) => {
  const app = await openThree(t);
  await app.example("Yola");
  assert.equal(await app.shareLink(), `${site.url}#example=yola`);
  await app.press("Stations");
  assert.deepEqual(await app.stations(), ["Yola"]);
});

test("a saved project of stations opens on them, with no example", async (t) => {
  const project = await (await openThree(t)).download("Save", "File");
  const app = await open(t);
  await app.openProject(file(project.name, project.text));
  assert.deepEqual(await app.stations(), ["Yola", "Owerri", "Farm"]);
  await app.press("Calculator");
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("the grid of positions tells of a name that is no station's, and removes a station", async (t) => {
  const app = await openThree(t, { viewport: { width: 360, height: 740 } });
  await app.press("Positions");
  await app.pasteInto(app.page.getByLabel("Latitude of Farm"), "Kano, 12, 8.5\nFarm, 10.5, 12");
  assert.match(await app.page.getByRole("dialog").innerText(), /no station here[^]*“Kano”/);
  assert.equal(await app.page.getByLabel("Latitude of Farm").inputValue(), "10.5");
  await app.page.getByRole("button", { name: "Remove Yola" }).dblclick();
  await app.press("Done");
  assert.deepEqual(await app.stations(), ["Owerri", "Farm"]);
});

test("a file of positions places the stations, even in the calculator", async (t) => {
  const app = await openThree(t);
  await app.openStation("Farm");
  await app.choose(file("positions.csv", "Station,Latitude (°S),Longitude\nFarm,3,30\n"));
  assert.deepEqual(await app.site(), ["Farm", "3 S", "30", ""]);
});

test("one press makes a station of each sheet of a workbook", async (t) => {
  const app = await open(t);
  const sheets = [{ name: "Yola", text: YOLA }, { name: "Owerri", text: OWERRI }];
  const project = { tables: [{ name: "sites.xlsx", sheets, sheet: 0 }], choices: { stations: [{ tables: [0] }] } };
  await app.openProject(file("sites.clearness.json", JSON.stringify({ format: "clearness", version: 2, project })));
  await app.press("Read all its sheets, as stations");
  await app.page.getByRole("list", { name: "Stations" }).waitFor();
  assert.deepEqual(await app.stations(), ["Yola", "Owerri"]);
});

test("a file of version 1 opens with the tables of all three slots", async (t) => {
  const app = await open(t);
  await app.openProject(file("old.clearness.json", saved("version-1.clearness.json")));
  assert.match(await app.outcome(), /3 corrections by you/);
  await app.press("Stations");
  assert.deepEqual(await app.stations(), ["Synthetic farm", "Station 2", "Hill"]);
  await app.press("Monthly means");
  assert.deepEqual(Object.keys(await app.rows(/^Monthly means/)), ["Hill"]);
});
