// Prints the page's speed, memory and size. scripts/bench runs it, with the path of debilt.csv.
import { mkdtempSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { launchChromium } from "./browsers.js";
import { Clearness, YOLA, file, syntheticDays } from "./page.js";
import { gzippedSize, host } from "./site.js";

const RUNS = 5;
const SIX = ["angstrom", "sunshine-quadratic", "hargreaves-samani", "sunshine-tmax-rh", "supit-clearness", "bristow-campbell"];
const COMMON = ["angstrom", "sunshine-quadratic", "sunshine-tmax", "hargreaves-samani", "hargreaves-linear", "tmax", "temperature-ratio"];
const site = await host();
const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

/** In the page: milliseconds from the next input to the frame after its results, and the longest task meanwhile. */
function startStopwatch() {
  window.stopwatch = new Promise((stop) => {
    let [start, longest] = [0, 0];
    for (const type of ["input", "paste"]) addEventListener(type, () => (start ||= performance.now()), { capture: true });
    new PerformanceObserver((tasks) => tasks.getEntries().forEach((task) => (longest = Math.max(longest, task.duration)))).observe({ type: "longtask" });
    const main = document.querySelector("main");
    new MutationObserver((_, observer) => {
      if (main.ariaBusy === "true") return;
      observer.disconnect();
      requestAnimationFrame(() => {
        const time = performance.now() - start;
        // Long enough to include the storing of the work.
        setTimeout(() => stop({ time, longest }), 800);
      });
    }).observe(main, { attributeFilter: ["aria-busy"] });
  });
}

/** The peak resident memory of the tab's whole process, in MB. Only Linux tells. */
async function peakMemory(browser) {
  const { processInfo } = await (await browser.newBrowserCDPSession()).send("SystemInfo.getProcessInfo");
  const peak = ({ id }) => readFileSync(`/proc/${id}/status`, "utf8").match(/VmHWM:\s*(\d+)/)[1] / 1024;
  return process.platform === "linux" ? Math.max(...processInfo.filter(({ type }) => type === "renderer").map(peak)) : NaN;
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
  }
  const [time, longest, memory] = ["time", "longest", "memory"].map((key) => Math.round(median(runs.map((run) => run[key]))));
  console.log(`| ${name} | ${time} | ${longest || "under 50"} | ${memory} |`);
}

async function size() {
  const browser = await launchChromium();
  for (const [what, serviceWorkers] of [["Before the first result", "block"], ["The whole first visit", "allow"]]) {
    site.requested.clear();
    const app = new Clearness(await browser.newPage({ serviceWorkers }));
    await app.visit(site.url);
    if (serviceWorkers === "allow") await app.page.evaluate(() => navigator.serviceWorker.ready);
    console.log(`${what}: ${Math.round(gzippedSize(site.requested) / 1000)} kB gzipped`);
  }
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
await size();
site.stop();
rmSync(scratch, { recursive: true });
