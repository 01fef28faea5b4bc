// Prints the page's speed with many stations. scripts/bench runs it, with the path of debilt.csv.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium } from "./browsers.js";
import { SIX, median, peakMemory, startStopwatch, timeSciPy } from "./measuring.js";
import { Clearness, file } from "./page.js";
import { host } from "./site.js";

const TEN_YEARS = 3652;
const site = await host();
const scratch = mkdtempSync(join(tmpdir(), "clearness-"));
const [header, ...days] = readFileSync(process.argv[2], "utf8").trim().split("\n");

/** Each station is another ten years of De Bilt. Those after the first `measured` lose their last column, the radiation. */
function writeStations(count, measured) {
  const numbers = Array.from({ length: count }, (_, at) => at);
  const tables = numbers.map((at) => {
    const first = at * Math.floor((days.length - TEN_YEARS) / count);
    const lines = [header, ...days.slice(first, first + TEN_YEARS)];
    const path = join(scratch, `Site ${at + 1}.csv`);
    writeFileSync(path, lines.map((line) => (at < measured ? line : line.replace(/,[^,]*$/, ""))).join("\n"));
    return path;
  });
  const positions = join(scratch, "positions.csv");
  writeFileSync(positions, ["Station,Latitude,Longitude", ...numbers.map((at) => `Site ${at + 1},52.1,${(4.5 + (8 * ((at * 37) % count)) / count).toFixed(3)}`)].join("\n"));
  return { tables, positions };
}

/** From the choice of the files to the frame after the last result, in a new browser; and then for a change at one station. */
async function run({ tables, positions }, models) {
  const browser = await launchChromium();
  const app = new Clearness(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
  app.page.setDefaultTimeout(600_000);
  await app.visit(site.url);
  const choices = { method: { settings: { models } }, is_on_stations: true };
  await app.openProject(file("a.json", JSON.stringify({ format: "clearness", version: 2, project: { choices } })));
  await app.page.getByText("Ready for use offline").waitFor();
  await app.page.waitForTimeout(1000);
  const timed = async (act) => {
    await app.page.evaluate(startStopwatch);
    await act();
    return app.page.evaluate(() => window.stopwatch);
  };
  const whole = await timed(() => app.page.locator(".data input[type=file]").setInputFiles([...tables, positions]));
  await app.page.getByRole("img", { name: /^Map/ }).waitFor();
  await app.press("Positions");
  const change = await timed(() => app.page.getByLabel("Elevation, m of Site 1", { exact: true }).fill("10"));
  const memory = await peakMemory(browser);
  await browser.close();
  return { ...whole, change: change.time, memory };
}

async function measure(name, { count, measured = count, models = SIX, runs = 1, hasSciPy = false }) {
  const [stations, results] = [writeStations(count, measured), []];
  while (results.length < runs) {
    const result = await run(stations, models);
    // Straight after each run, since a shared machine's speed changes from one minute to the next.
    results.push({ ...result, scipy: hasSciPy ? timeSciPy(stations.tables) : NaN });
  }
  const of = (key) => Math.round(median(results.map((result) => result[key])));
  console.log(`| ${name} | ${of("time")} | ${(of("time") / count).toFixed(0)} | ${of("change")} | ${of("longest") || "under 50"} | ${of("memory")} |`);
  if (!hasSciPy) return;
  console.log(`| The same in NumPy and SciPy | ${of("scipy")} | ${(of("scipy") / count).toFixed(0)} | | | |`);
  console.log(`| The page's time over SciPy's | ${median(results.map((result) => result.time / result.scipy)).toFixed(2)} | | | | |`);
}

console.log("| Stations of ten years | Time, ms | For each | After a change at one | Longest block | Peak memory, MB |\n|---|--:|--:|--:|--:|--:|");
await measure("30, six models", { count: 30, runs: 9, hasSciPy: true });
await measure("30, every model", { count: 30, models: null });
for (const count of [100, 500]) await measure(`${count}, six models`, { count });
for (const count of [30, 100, 500]) await measure(`${count}, six models, one in five measured`, { count, measured: count / 5 });
site.stop();
rmSync(scratch, { recursive: true });
