// The main job in Firefox, which Puppeteer can drive unpatched.
import assert from "node:assert/strict";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { launchFirefox } from "./browsers.js";
import { SERIES, YOLA, countPixels, wordDocumentInPage } from "./page.js";
import { DIST, host } from "./site.js";

test("Firefox fits a table and writes its report, hosted and from the single file", async (t) => {
  const [browser, site] = [await launchFirefox(), await host()];
  t.after(() => browser.close().finally(site.stop));
  for (const address of [site.url, pathToFileURL(join(DIST, "clearness.html")).href]) {
    const page = await browser.newPage();
    await page.goto(address);
    await page.waitForSelector('main[aria-busy="false"]');
    await page.$eval('[aria-label="Data table"]', (box, text) => {
      box.select();
      box.focus();
      document.execCommand("insertText", false, text);
    }, YOLA);
    await page.type('::-p-xpath(//label[span="Latitude"]/input)', "9.2");
    await page.waitForFunction(() => document.querySelector('main[aria-busy="false"] .echo')?.textContent.includes("9.2"));
    await page.click("::-p-text(Show all)");
    await page.waitForFunction(() => document.querySelectorAll(".errors tbody tr").length > 10);
    const rows = await page.$$eval(".errors tbody tr", (rows) => rows.map((row) => [...row.cells].map((cell) => cell.textContent).slice(0, 4).join(" ")));
    assert.ok(rows.includes("Ångström–Prescott H/H₀ = 0.1680 + 0.5536 n/N 1.58 1.33"), String(rows));
    assert.ok((await page.$eval("canvas", countPixels, SERIES[0])) > 500);
    await page.click("::-p-text(Report)");
    await page.waitForSelector("article");
    assert.match(await page.evaluate(wordDocumentInPage), /figure1\.png.{1,40}PNG/s);
  }
});
