// Older browsers, imitated by taking from Chromium what they lack.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, openYola, ownHost } from "./session.js";

const OLDEST = /cannot start in this browser.*Chrome or Edge 97, Firefox 102, Safari 16/;

test("with no MathML, equations are text, with their roots and powers", async (t) => {
  const app = await openYola(t, { prepare: (context) => context.addInitScript(() => delete window.MathMLElement) });
  await app.showAll();
  await app.press("Hargreaves–Samani");
  // The coefficient is from statsmodels.
  assert.ok((await app.page.locator(".equation").allInnerTexts()).includes("H/H₀ = 0.1451 √ΔT"));
  await app.press("Report");
  assert.ok((await app.page.locator(".equation").allInnerTexts()).includes("RMSE = √(∑(eᵢ²)/n)"));
  assert.equal(await app.page.locator("math").count(), 0);
});

test("fields have their borders with no color-mix()", async (t) => {
  const app = await open(t);
  assert.doesNotMatch(await app.page.locator("style").textContent(), /color-mix/);
  assert.equal(await app.page.getByLabel("Latitude").evaluate((field) => getComputedStyle(field).borderTopWidth), "1px");
});

test("a browser that refuses wasm is told which ones work, and downloads no program", async (t) => {
  const own = await ownHost();
  // As a browser reads the policy if it does not know that word.
  own.serve = async (name, body) => (name === "index.html" ? String(body).replace("'wasm-unsafe-eval'", "") : body);
  const app = await open(t, { address: own.url, waits: false });
  assert.match(await app.page.getByRole("status").innerText(), OLDEST);
  assert.equal(await app.page.getByRole("progressbar").count(), 0);
  assert.deepEqual([...own.requested].filter((name) => name.includes("wasm")), []);
  app.faults.length = 0;
});

test("so is one that cannot run the loader at all", async (t) => {
  const app = await open(t, { waits: false, javaScriptEnabled: false });
  assert.match(await app.page.getByRole("status").innerText(), OLDEST);
});

test("one whose workers have no canvas is told to print the report", async (t) => {
  const app = await openYola(t);
  await app.press("Report");
  for (const worker of app.page.workers()) await worker.evaluate(() => delete self.OffscreenCanvas).catch(() => {});
  await app.press("Download for Word (.docx)");
  await app.page.getByText(/could not draw the figures\. Print the report/).waitFor();
});
