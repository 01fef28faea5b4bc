// The two jobs with many stations: to compare models at them, and to give them all radiation.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { network, stationText } from "./network.js";
import { YOLA, file } from "./page.js";
import { assertNear, open, openYola } from "./session.js";
import { ROOT, scratchFolder } from "./site.js";

const MOST_ACTIONS = 10;

async function openStations(t, files, options) {
  const app = await open(t, options);
  await app.press("Stations");
  await app.choose(files, "Add files");
  return app;
}

/** Counts each press, choice and field from now on. Gives a function that tells the count. */
async function countActions(app) {
  await app.page.evaluate(() => {
    window.actions = 0;
    addEventListener("click", (event) => (window.actions += event.isTrusted), true);
    addEventListener("input", (event) => (window.actions += event.target.type !== "checkbox"), true);
  });
  return () => app.page.evaluate(() => window.actions);
}

/** Runs a line of Python on the file, whose name is `path`, and gives the JSON of its value. */
function inPython(t, download, expression) {
  const path = join(scratchFolder(t), download.name);
  writeFileSync(path, download.bytes);
  const program = `import json, openpyxl, sys, zipfile; path = sys.argv[1]; print(json.dumps(${expression}, default=str))`;
  return JSON.parse(execFileSync(join(ROOT, "scripts", "python"), ["-c", program, path], { maxBuffer: 1e8 }));
}

const sheets = (t, download) => inPython(t, download, "{sheet.title: list(sheet.values) for sheet in openpyxl.load_workbook(path)}");
const unzipped = (t, download) => inPython(t, download, "{name: zipfile.ZipFile(path).read(name).decode() for name in zipfile.ZipFile(path).namelist()}");

test("six stations are compared on test years, with published values and two formulas, in ten actions", async (t) => {
  const app = await openStations(t, network(6, 6, { days: 1461 }));
  const actions = await countActions(app);
  await app.unfold(/^Models/);
  await app.unfold("My formula");
  await app.type("Formula", "K = a*s^b");
  await app.type("Formula 2", "K = a + b*sqrt(s)");
  await app.unfold(/^Method/);
  await app.type("Test years", "2004");
  const errors = await app.rows(/^RMSE of each model/);
  await app.select("Statistic", "MBE");
  const biases = await app.rows(/^MBE of each model/);
  await app.press("Coefficients");
  const coefficients = await app.rows(/^Coefficients of each model/);
  const workbook = sheets(t, await app.download("Download workbook"));
  assert.ok((await actions()) <= MOST_ACTIONS);

  assert.ok(["My formula", "My formula 2"].every((name) => errors[name].length === 8));
  assertNear(coefficients["Ångström–Prescott: a"], Array(6).fill(0.16), 0.005);
  assertNear(coefficients["Ångström–Prescott: b"], Array(6).fill(0.5), 0.008);
  // FAO-56's a is 0.09 too high, and the mean H₀ is about 35.5.
  assertNear([Object.entries(biases).find(([name]) => /^Ångström–Prescott, FAO-56/.test(name))[1][0]], [0.09 * 35.5], 0.1);
  const [headings, ...rows] = workbook.Errors;
  const row = rows.find(([station, model]) => station === "Site 3" && model === "My formula 2");
  assert.equal(row[headings.indexOf("n")], 366);
  assert.equal(row[headings.indexOf("RMSE (MJ/m² per day)")].toFixed(2), errors["My formula 2"][4]);

  await app.openStation("Site 3");
  await app.showAll();
  assert.equal((await app.rows(/^Errors/))["My formula 2"][1], errors["My formula 2"][4]);
});

test("thirty stations with six pyranometers all get radiation, a workbook and crop files, in ten actions", async (t) => {
  const app = await openStations(t, network(30, 6, { days: 1095, gap: [400, 420] }));
  const actions = await countActions(app);
  const card = app.page.getByRole("region", { name: "Radiation at every station" });
  assert.match(await card.innerText(), /measured at 6 of the 30 stations/);
  assert.equal(await app.page.locator(".outcome .warning", { hasText: "Site 30" }).count(), 0);
  // Every station follows one equation, which is well below the atlas.
  const trial = await app.rows(/^Errors of each method/);
  assert.doesNotMatch(Object.keys(trial).find((name) => name.endsWith("used")), /^Atlas and weather/);
  const workbook = sheets(t, await app.download("Download workbook"));
  await app.select("In crop-model files, gaps of over 5 days", "Fill from the station's own climate");
  const files = unzipped(t, await app.download("DSSAT, one zip", "Crop-model files"));
  await app.press("Report");
  const report = await app.page.getByRole("article").innerText();
  assert.match((await app.download("Download for Word (.docx)")).text, /^PK/);
  assert.ok((await actions()) <= MOST_ACTIONS);

  assert.equal(workbook.Rows.length, 1 + 30 * 1095);
  const truth = stationText(29, { days: 365 }).trim().split("\n").slice(3).map((line) => Number(line.split(",").at(-1)));
  const estimated = workbook.Rows.filter(([station]) => station === "Site 30").slice(0, 365);
  assert.ok(estimated.every((row) => row[3] === "estimated"));
  // The scatter of K alone gives 0.6 MJ/m² per day.
  assert.ok(Math.sqrt(estimated.reduce((sum, row, day) => sum + (row[2] - truth[day]) ** 2, 0) / 365) < 0.8);
  const covered = estimated.filter((row, day) => row[5] <= truth[day] && truth[day] <= row[6]).length / 365;
  assert.ok(covered > 0.82 && covered < 0.99, String(covered));
  assert.equal(Object.keys(files).filter((name) => name.endsWith(".WTH")).length, 30);
  assert.match(report, /Validation RMSE of each model[^]*Radiation at every station[^]*Errors of each method[^]*Monthly means at each station/);
});

test("results come station by station, and can be cancelled and taken up again", async (t) => {
  const app = await open(t);
  await app.press("Stations");
  await app.page.locator(".data input[type=file]").setInputFiles(network(40, 40, { days: 3652 }));
  await app.page.getByRole("columnheader", { name: /^Site/ }).first().waitFor();
  await app.press("Cancel");
  const [, done] = (await app.page.locator(".working").innerText()).match(/Stopped after (\d+) of 40 stations/);
  assert.ok(done > 0 && done < 40);
  assert.equal(await app.page.getByText("Radiation at every station").count(), 0);
  await app.press("Continue");
  assert.equal(await app.page.getByRole("columnheader", { name: /^Site/ }).count(), 40);
  assert.equal(await app.page.locator(".working").count(), 0);
});

test("a warning that forty stations share is told once, and names them all", async (t) => {
  const [header, ...months] = YOLA.trim().split("\n");
  const rows = (town) => months.map((line, month) => `Town${town}\t9.2\t${month === 2 ? line.replace(/[^\t]*$/, "88.8") : line}`);
  const app = await openStations(t, file("towns.tsv", [`Station\tLatitude\t${header}`, ...Array.from({ length: 40 }, (_, town) => rows(town)).flat()].join("\n")));
  assert.equal(await app.page.getByText(/40 stations: Flagged for radiation above/).count(), 1);
  assert.match(await app.outcome(), /Town0, Town1, [^]*Town38 and Town39/);
});

test("every column of the coefficients is in its card at 1280 px, and the page never scrolls sideways", async (t) => {
  const app = await open(t, { viewport: { width: 1280, height: 720 } });
  await app.example("Eight cities");
  const overflow = (element) => element.scrollWidth - element.clientWidth;
  await app.press("Coefficients");
  assert.equal(await app.page.locator(".comparison .scroll").evaluate(overflow), 0);
  await app.page.setViewportSize({ width: 360, height: 740 });
  for (const tab of ["Models", "Coefficients", "Between stations", "Figures"]) {
    await app.press(tab);
    assert.equal(await app.page.locator("html").evaluate(overflow), 0, tab);
  }
});

test("the calculator gives the workbook of its one station", async (t) => {
  const app = await openYola(t);
  const workbook = sheets(t, await app.download("Download workbook"));
  const values = workbook.Coefficients.filter((row) => row[2] === "angstrom").map((row) => row[4]);
  // From statsmodels.
  assertNear(values, [0.168, 0.5536], 5e-5);
  assert.deepEqual(["Stations", "Errors", "Monthly means", "Rows", "Notices"].filter((name) => !workbook[name]), []);
});
