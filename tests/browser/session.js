// One browser and one host for a file of tests, and a fresh profile for each test.
import assert from "node:assert/strict";
import { after } from "node:test";
import { launchChromium } from "./browsers.js";
import { Clearness, YOLA, tablePath } from "./page.js";
import { host } from "./site.js";

const browser = await launchChromium();
const hosts = [];
after(async () => {
  await browser.close();
  for (const each of hosts) each.stop();
});

/** It outlives the pages that use it, which may be fetching as they close. */
export async function ownHost(folder) {
  const own = await host(folder);
  hosts.push(own);
  return own;
}

export const site = await ownHost();

/** Fails the test if the page logs an error, panics or asks another origin for anything. */
export async function open(test, { address = site.url, prepare, waits = true, ...options } = {}) {
  const context = await browser.newContext({
    viewport: { width: 1440, height: 900 },
    permissions: ["clipboard-read", "clipboard-write"],
    serviceWorkers: "block",
    ...options,
  });
  const faults = [];
  context.on("weberror", (error) => faults.push(error.error().message));
  context.on("console", (message) => message.type() === "error" && faults.push(message.text()));
  context.on("request", (request) => new URL(request.url()).origin === new URL(address).origin || faults.push(request.url()));
  test.after(async () => {
    await context.close();
    assert.deepEqual(faults, []);
  });
  await prepare?.(context);
  context.setDefaultTimeout(60_000);
  const app = new Clearness(await context.newPage());
  await (waits ? app.visit(address) : app.page.goto(address));
  return Object.assign(app, { faults });
}

/** Another tab of the same browser. */
export async function openTab(app, address = app.page.url()) {
  const tab = new Clearness(await app.page.context().newPage());
  await tab.visit(address);
  return tab;
}

/** A first visit to a host of its own, once the site is stored. */
export async function firstVisit(test, folder, prepareHost = () => {}) {
  const own = await ownHost(folder);
  prepareHost(own);
  const app = await open(test, { address: own.url, serviceWorkers: "allow" });
  await app.page.evaluate(() => navigator.serviceWorker.controller ?? new Promise((claimed) => navigator.serviceWorker.addEventListener("controllerchange", claimed)));
  return [app, own];
}

export async function assertWorkbookIsFitted(app) {
  await app.choose(tablePath("workbooks/yola.xlsx"));
  await app.type("Latitude", "9.2");
  await assertYolaIsFitted(app);
}

/** The town, the map and the document each need a data file. */
export async function assertMapAndDocumentAreWhole(app) {
  await app.chooseTown("Yola");
  await app.press("Stations");
  await app.select("On the map", "Ångström–Prescott: a");
  assert.match((await app.downloadMap()).text, /Cameroon/);
  await app.press("Report");
  assert.match((await app.download("Download for Word (.docx)")).text, /^PK[^]*word\/styles\.xml[^]*figure1\.png/);
}

export async function openYola(test, options) {
  const app = await open(test, options);
  await app.paste(YOLA, "9.2");
  return app;
}

/** Held-out and fitted RMSE of Ångström's equation at Yola, from statsmodels. */
export async function assertYolaIsFitted(app) {
  await app.showAll();
  assert.deepEqual((await app.rows(/^Errors/))["Ångström–Prescott"].slice(1, 3), ["1.58", "1.33"]);
}

export function assertNear(actual, expected, tolerance) {
  const numbers = actual.map((value) => Number(String(value).replace("−", "-")));
  const isNear = numbers.length === expected.length && numbers.every((value, at) => Math.abs(value - expected[at]) <= tolerance);
  assert.ok(isNear, `${actual} is not within ${tolerance} of ${expected}`);
}
