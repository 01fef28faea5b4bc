// Prints the page's speed, memory and size. scripts/bench runs it, with the path of debilt.csv.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium } from "./browsers.js";
import { SIX, median, peakMemory, startStopwatch, timeSciPy } from "./measuring.js";
import { Clearness, YOLA, file, syntheticDays } from "./page.js";
import { gzippedSize, host } from "./site.js";

const RUNS = 9;
const COMMON = ["angstrom", "sunshine-quadratic", "sunshine-tmax", "hargreaves-samani", "hargreaves-linear", "tmax", "temperature-ratio"];
const site = await host();

function printMedians(name, runs) {
  const [time, longest, memory] = ["time", "longest", "memory"].map((key) => Math.round(median(runs.map((run) => run[key]))));
  console.log(`| ${name} | ${time} | ${longest || "under 50"} | ${memory} |`);
}

/** Each run has a new browser, so none gains from code that an earlier one compiled. */
async function measure(name, latitude, models, act, prepare = async () => {}) {
  const runs = [];
  while (runs.length < RUNS) {
    const browser = await launchChromium();
    const app = new Clearness(await browser.newPage({ viewport: { width: 1440, height: 900 }, permissions: ["clipboard-write"] }));
    await app.visit(site.url);
    const choices = { reading: { main: { latitude } }, settings: { models } };
    await app.openProject(file("a.json", JSON.stringify({ format: "clearness", version: 1, project: { choices } })));
    await prepare(app);
    await app.page.waitForTimeout(1000);
    await app.page.evaluate(startStopwatch);
    await act(app);
    runs.push({ ...(await app.page.evaluate(() => window.stopwatch)), memory: await peakMemory(browser) });
    await app.answer.getByText(/^(Recommended|Provisional result)/).waitFor();
    await browser.close();
    // Straight after each run, since a shared machine's speed changes from one minute to the next.
    if (models === SIX) runs.at(-1).scipy = timeSciPy([process.argv[2]]);
  }
  printMedians(name, runs);
  if (models !== SIX) return;
  console.log(`| The same in NumPy and SciPy | ${median(runs.map((run) => run.scipy))} | | |`);
  console.log(`| The page's time over SciPy's | ${median(runs.map((run) => run.time / run.scipy)).toFixed(2)} | | |`);
}

/** From the press to the download, for a report with the map. `slowdown` is that of the page's own thread. */
async function wordDocument(name, slowdown) {
  const runs = [];
  while (runs.length < RUNS) {
    const browser = await launchChromium();
    const app = new Clearness(await browser.newPage({ viewport: { width: 1440, height: 900 } }));
    await app.visit(`${site.url}#example=ilorin-daily&view=report&both=true`);
    await app.page.waitForTimeout(2000);
    await (await app.page.context().newCDPSession(app.page)).send("Emulation.setCPUThrottlingRate", { rate: slowdown });
    await app.page.evaluate(() => {
      window.blocks = [0];
      new PerformanceObserver((tasks) => window.blocks.push(...tasks.getEntries().map((task) => task.duration))).observe({ type: "longtask" });
    });
    const [start, downloaded] = [performance.now(), app.page.waitForEvent("download")];
    await app.page.getByText("Download for Word").dispatchEvent("click");
    await downloaded;
    const time = performance.now() - start;
    await app.page.waitForTimeout(200);
    runs.push({ time, longest: Math.max(...(await app.page.evaluate(() => window.blocks))), memory: await peakMemory(browser) });
    await browser.close();
  }
  printMedians(name, runs);
}

/** The processor time of the page's own thread: to read the list of towns, and for all that follows each key. */
async function townSearch() {
  const browser = await launchChromium();
  const app = new Clearness(await browser.newPage({ viewport: { width: 1440, height: 900 }, serviceWorkers: "block" }));
  await app.visit(site.url);
  await app.page.waitForTimeout(2000);
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send("Performance.enable", { timeDomain: "threadTicks" });
  const used = async () => 1000 * (await devtools.send("Performance.getMetrics")).metrics.find(({ name }) => name === "TaskDuration").value;
  const timed = async (act, wait) => {
    const before = await used();
    await act();
    await app.page.waitForTimeout(wait);
    return Math.round((await used()) - before);
  };
  console.log(`| Reading the list, once | ${await timed(() => app.placeField.focus(), 5000)} |`);
  await app.chooseTown("Niamey");
  const times = [];
  for (const text of ["san jose, costa rica", "ouagadougou burkina", "springfield", "kwatarkwashi rice farm"]) {
    await app.type("Place or station", "");
    for (const key of text) times.push(await timed(() => app.page.keyboard.type(key), 350));
  }
  console.log(`| A key, the median | ${median(times)} |\n| A key, the slowest of ${times.length} | ${Math.max(...times)} |`);
  await browser.close();
}

/** On a link of 400 kbit/s with round trips of 400 ms, from a host that compresses nothing. */
async function firstVisit() {
  const browser = await launchChromium();
  const app = new Clearness(await browser.newPage());
  app.page.setDefaultTimeout(120_000);
  const devtools = await app.page.context().newCDPSession(app.page);
  await devtools.send("Network.enable");
  await devtools.send("Network.emulateNetworkConditions", { offline: false, latency: 400, downloadThroughput: 50_000, uploadThroughput: 50_000 });
  site.requested.clear();
  const start = performance.now();
  const report = (what, names) => console.log(`| ${what} | ${((performance.now() - start) / 1000).toFixed(1)} | ${Math.round(gzippedSize(names) / 1000)} |`);
  await app.page.goto(site.url, { waitUntil: "commit" });
  await app.page.getByLabel("Latitude").click({ trial: true });
  await app.tableBox.click();
  report("The box and the latitude take input", ["index.html"]);
  await app.settled();
  // The service worker asks for the rest as that result is drawn.
  report("The first result", [...site.requested].filter((name) => /^(index|page|unpacker)/.test(name)));
  await app.page.getByText("Ready for use offline").waitFor();
  console.log(`| Stored for use offline | | ${Math.round(gzippedSize(site.requested) / 1000)} |`);
  await browser.close();
}

// By path, since Playwright would itself block the page to hand over a file's bytes.
const choosing = (path) => (app) => app.page.locator(".data input[type=file]").first().setInputFiles(path);
const debilt = choosing(process.argv[2]);
const scratch = mkdtempSync(join(tmpdir(), "clearness-"));
console.log("| In Chromium | Time, ms | Longest block, ms | Peak memory, MB |\n|---|--:|--:|--:|");
const keystroke = (app) => app.tableBox.pressSequentially("1");
const yola = (app) => app.type("Data table", YOLA.trim());
await measure("Twelve rows, seven common models", "9.2", COMMON, keystroke, yola);
await measure("Twelve rows, every model", "9.2", null, keystroke, yola);
await measure("De Bilt, six models", "52.1", SIX, debilt);
await measure("De Bilt, every model", "52.1", null, debilt);
const copying = (text) => (app) => app.page.evaluate((text) => navigator.clipboard.writeText(text), text);
const pasting = (app) => app.tableBox.press("ControlOrMeta+V");
await measure("De Bilt pasted, six models", "52.1", SIX, pasting, copying(readFileSync(process.argv[2], "utf8")));
for (const rows of [15000, 150000]) {
  writeFileSync(join(scratch, "days.csv"), syntheticDays(rows, 1601));
  await measure(`${rows.toLocaleString("en")} synthetic days, one model`, "9.2", ["angstrom"], choosing(join(scratch, "days.csv")));
}
await measure("150,000 days pasted, one model", "9.2", ["angstrom"], pasting, copying(syntheticDays(150000, 1601)));
await wordDocument("A Word document", 1);
await wordDocument("The same, with the page six times slower", 6);
console.log("\n| The search for a town | Processor time, ms |\n|---|--:|");
await townSearch();
console.log("\n| A first visit | Time, s | Gzipped, kB |\n|---|--:|--:|");
await firstVisit();
site.stop();
rmSync(scratch, { recursive: true });
