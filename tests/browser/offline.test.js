// The built site: offline, upgraded, as one file and as an archive.
import assert from "node:assert/strict";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { YOLA } from "./page.js";
import { assertMapAndDocumentAreWhole, assertWorkbookIsFitted, assertYolaIsFitted, firstVisit, open, openTab, openYola, ownHost } from "./session.js";
import { DIST, host, secondBuild, singleFile, unpackedArchive } from "./site.js";

const READY = "Ready for use offline.";

/** Has the browser look for a new build, and gives what became of it. */
const lookForUpdate = (app) => app.page.evaluate(async () => {
  const { installing } = await (await navigator.serviceWorker.ready).update();
  return new Promise((ended) => (installing.onstatechange = () => ["activated", "redundant"].includes(installing.state) && ended(installing.state)));
});

test("the unpacked archive works after one visit, with the server stopped", async (t) => {
  const [app, own] = await firstVisit(t, unpackedArchive(t));
  await app.page.getByText(READY).waitFor();
  own.stop();
  await app.reload();
  await app.paste(YOLA, "9.2");
  await assertYolaIsFitted(app);
  await assertWorkbookIsFitted(app);
  await assertMapAndDocumentAreWhole(app);
});

test("the app can be installed", async (t) => {
  const [app] = await firstVisit(t);
  const devtools = await app.page.context().newCDPSession(app.page);
  const { installabilityErrors } = await devtools.send("Page.getInstallabilityErrors");
  // A test's profile is a private one, in which nothing installs.
  assert.deepEqual(installabilityErrors.filter(({ errorId }) => errorId !== "in-incognito"), []);
});

test("a new build is offered, and the work is kept", async (t) => {
  const [app, own] = await firstVisit(t);
  await app.paste(YOLA, "9.2");
  own.directory = secondBuild(t);
  await lookForUpdate(app);
  own.stop();
  await Promise.all([app.page.waitForEvent("load"), app.page.getByRole("button", { name: "Reload" }).click()]);
  await app.page.getByText(READY).waitFor();
  assert.equal(await app.build(), "second");
  assert.equal((await app.page.evaluate(() => caches.keys())).length, 1);
  await assertYolaIsFitted(app);
});

test("a half-uploaded upgrade leaves the old build in use, until the new one is whole", async (t) => {
  const [app, own] = await firstVisit(t);
  const first = await app.build();
  own.directory = secondBuild(t);
  for (const damaged of readdirSync(own.directory).filter((name) => /second|index/.test(name))) {
    await (await app.page.context().newCDPSession(app.page)).send("Network.clearBrowserCache");
    own.serve = async (name, body) => (name === damaged ? Buffer.from(body).fill(0, body.length >> 1) : body);
    assert.equal(await lookForUpdate(app), "redundant", damaged);
  }
  const tab = await openTab(app);
  assert.equal(await tab.build(), first);
  await assertWorkbookIsFitted(tab);
  // The browser's cache still holds the last damaged file.
  own.serve = async (name, body) => body;
  await app.page.evaluate(async () => {
    const registration = await navigator.serviceWorker.ready;
    // A look that began while the file was still damaged may be under way.
    while (registration.installing) await new Promise((next) => setTimeout(next, 50));
    await registration.update();
  });
  await app.page.getByRole("button", { name: "Reload" }).waitFor();
  await app.reload();
  assert.equal(await app.build(), "second");
});

test("a first visit during an upload says what is wrong, and a reload after it works", async (t) => {
  const own = await ownHost();
  own.serve = async (name, body) => (name.startsWith("page") ? body.subarray(0, 1000) : body);
  const app = await open(t, { address: own.url, serviceWorkers: "allow", waits: false });
  await app.page.getByText(/could not start.*arrived damaged/).waitFor();
  own.serve = async (name, body) => (name.startsWith("opener") ? body.subarray(0, 1000) : body);
  await app.reload();
  await app.page.getByText("Not stored for use offline: a file did not arrive whole").waitFor();
  own.serve = async (name, body) => body;
  await app.reload();
  await app.page.getByText(READY).waitFor();
});

test("an old tab keeps its own build's files, though the host and another tab have moved on", async (t) => {
  const [old, own] = await firstVisit(t);
  own.directory = secondBuild(t);
  await lookForUpdate(old);
  const tab = await openTab(old);
  await tab.page.getByText(READY).waitFor();
  assert.equal(await tab.build(), "second");
  await (await old.page.context().newCDPSession(old.page)).send("Network.clearBrowserCache");
  await old.page.bringToFront();
  await assertWorkbookIsFitted(old);
  await assertMapAndDocumentAreWhole(old);
});

for (const [from, to] of [["", "index.html"], ["index.html", "./"]]) {
  test(`a host that redirects "./${from}" to "${to}" works on every visit`, async (t) => {
    const [app, own] = await firstVisit(t, DIST, (own) => (own.redirects[from] = to));
    await app.visit(own.url);
    own.stop();
    for (const end of ["", "index.html", "?from=mail"]) await app.visit(own.url + end);
    await app.paste(YOLA, "9.2");
    await assertYolaIsFitted(app);
  });
}

test("files that the browser has cleared are stored again, or else the page says so", async (t) => {
  const [app, own] = await firstVisit(t);
  const clearOpener = async () => {
    await app.page.getByText(READY).waitFor();
    await app.page.evaluate(async () => {
      const cache = await caches.open((await caches.keys())[0]);
      for (const request of await cache.keys()) if (request.url.includes("opener")) await cache.delete(request);
    });
    await (await app.page.context().newCDPSession(app.page)).send("Network.clearBrowserCache");
  };
  await clearOpener();
  await app.reload();
  await clearOpener();
  own.stop();
  await app.reload();
  await app.page.getByText("Not stored for use offline").waitFor();
  await app.paste(YOLA, "9.2");
  await assertYolaIsFitted(app);
});

test("with no service worker, the page says that it will not work offline", async (t) => {
  const app = await open(t, { prepare: (context) => context.addInitScript(() => delete Navigator.prototype.serviceWorker) });
  await app.page.getByText(/Not stored for use offline.*does not allow/).waitFor();
  assert.equal(await app.page.getByText(READY).count(), 0);
});

test("the single file does the whole job over file://", async (t) => {
  const app = await openYola(t, { address: singleFile(t) });
  await assertYolaIsFitted(app);
  await assertWorkbookIsFitted(app);
  await app.reload();
  await assertYolaIsFitted(app);
  assert.match((await app.download("CSV")).text, /^.?model,/);
  await assertMapAndDocumentAreWhole(app);
});

test("the single file says when it has no storage at all", async (t) => {
  const blockStorage = () => {
    for (const name of ["indexedDB", "localStorage", "sessionStorage"]) {
      Object.defineProperty(window, name, { get: () => { throw new DOMException("", "SecurityError"); } });
    }
  };
  const app = await openYola(t, { address: singleFile(t), prepare: (context) => context.addInitScript(blockStorage) });
  await app.page.getByText(/not being kept.*blocked/).waitFor();
  await assertYolaIsFitted(app);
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
