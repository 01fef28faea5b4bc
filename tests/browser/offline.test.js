// The built site: offline, upgraded, as one file and as an archive.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { pathToFileURL } from "node:url";
import { YOLA, tablePath } from "./page.js";
import { assertYolaIsFitted, open, openYola, site } from "./session.js";
import { DIST, gzippedSize, host, scratchFolder } from "./site.js";

function unpackedArchive(t) {
  const folder = scratchFolder(t);
  execFileSync("tar", ["-xzf", join(DIST, "clearness-site.tar.gz"), "-C", folder]);
  return folder;
}

async function firstVisit(t, folder) {
  const own = await host(folder);
  t.after(own.stop);
  const app = await open(t, { address: own.url, serviceWorkers: "allow" });
  await app.page.evaluate(() => navigator.serviceWorker.controller ?? new Promise((claimed) => (navigator.serviceWorker.oncontrollerchange = claimed)));
  return [app, own];
}

async function assertWorkbookIsFitted(app) {
  await app.choose(tablePath("workbooks/yola.xlsx"));
  await app.type("Latitude", "9.2");
  await assertYolaIsFitted(app);
}

test("the unpacked archive works after one visit, with the server stopped", async (t) => {
  const [app, own] = await firstVisit(t, unpackedArchive(t));
  own.stop();
  await app.reload();
  await app.paste(YOLA, "9.2");
  await assertYolaIsFitted(app);
  await assertWorkbookIsFitted(app);
});

test("a first visit is within 900 kB, and the app can be installed", async (t) => {
  const [app, own] = await firstVisit(t);
  assert.ok(gzippedSize(own.requested) <= 900_000, `${gzippedSize(own.requested)} bytes`);
  const devtools = await app.page.context().newCDPSession(app.page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // A test's profile is a private one, in which nothing installs.
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
});

test("a new build is offered, and the work is kept", async (t) => {
  const folder = unpackedArchive(t);
  const [app, own] = await firstVisit(t, folder);
  await app.paste(YOLA, "9.2");
  const build = () => app.page.locator("meta[name=build]").getAttribute("content");
  const first = await build();
  for (const name of ["index.html", "service-worker.js", "style.css"]) {
    const text = readFileSync(join(folder, name), "utf8");
    writeFileSync(join(folder, name), text.replaceAll(first, "second") + (name === "style.css" ? "body { --build: second }" : ""));
  }
  await app.reload();
  assert.equal(await build(), first);
  await Promise.all([app.page.waitForEvent("load"), app.page.getByRole("button", { name: "Reload" }).click()]);
  own.stop();
  await app.reload();
  assert.equal(await build(), "second");
  assert.equal(await app.page.evaluate(() => getComputedStyle(document.body).getPropertyValue("--build")), "second");
  assert.equal((await app.page.evaluate(() => caches.keys())).length, 1);
  await assertYolaIsFitted(app);
});

test("the single file does the whole job over file://", async (t) => {
  const path = join(scratchFolder(t), "clearness.html");
  copyFileSync(join(DIST, "clearness.html"), path);
  const app = await openYola(t, { address: pathToFileURL(path).href });
  await assertYolaIsFitted(app);
  await assertWorkbookIsFitted(app);
  await app.reload();
  await assertYolaIsFitted(app);
  assert.match((await app.download("CSV")).text, /^.?model,/);
});

test("the hosted page links to the single file", async (t) => {
  const app = await open(t);
  const [download] = await Promise.all([app.page.waitForEvent("download"), app.page.getByRole("link", { name: /one file/ }).click()]);
  assert.ok(readFileSync(await download.path()).equals(readFileSync(join(DIST, "clearness.html"))));
});

test("the security policy stops a request to another origin", async (t) => {
  const [app, other] = [await open(t), await host()];
  t.after(other.stop);
  await assert.rejects(app.page.evaluate((address) => fetch(address, { mode: "no-cors" }), other.url));
  assert.equal(other.requested.size, 0);
  assert.match(app.faults.splice(0).join(), /Content Security Policy/);
});

test("if the wasm cannot load, the page says so and gives FAO-56's equations", async (t) => {
  const app = await open(t);
  await app.page.route(/page_bg/, (route) => route.fulfill({ status: 503 }));
  await app.page.goto(site.url);
  await app.page.getByText(/could not start.*503/).waitFor();
  assert.match(await app.page.getByRole("main").innerText(), /0\.25 \+ 0\.50 n\/N/);
  assert.match(app.faults.splice(0).join(), /503/);
});
