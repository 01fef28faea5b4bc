// A first visit on a slow link: what works before each part of the program has come.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA, YOLA_UNMEASURED, syntheticDays } from "./page.js";
import { assertYolaIsFitted, open, ownHost } from "./session.js";
import { gzippedSize } from "./site.js";

/** A visit in which the files whose names start so are held until `release` is called. */
async function openHolding(t, start, options) {
  const [own, held] = [await ownHost(), {}];
  const released = new Promise((release) => (held.release = release));
  own.serve = async (name, body) => (name.startsWith(start) ? released.then(() => body) : body);
  return Object.assign(await open(t, { address: own.url, ...options }), held, { site: own });
}

test("the box and the latitude take input from the page's first response, and keep it and the caret", async (t) => {
  const app = await openHolding(t, "first", { waits: false });
  await app.page.getByRole("progressbar").waitFor();
  await app.tableBox.fill(YOLA);
  await app.page.reload();
  await app.page.getByLabel("Latitude").pressSequentially("92");
  await app.page.keyboard.press("ArrowLeft");
  app.release();
  await app.settled();
  await app.page.keyboard.type(".");
  await app.settled();
  await assertYolaIsFitted(app);
  await app.reload();
  assert.deepEqual(await app.keptNames(), ["Pasted table"]);
});

test("the first result, and a pasted table of months, need at most 600 kB", async (t) => {
  const app = await openHolding(t, "page");
  await app.paste(YOLA, "9.2");
  await assertYolaIsFitted(app);
  await app.paste(YOLA_UNMEASURED);
  assert.match(await app.answer.innerText(), /Uncalibrated/i);
  const size = gzippedSize([...app.site.requested].filter((name) => !name.startsWith("page")));
  assert.ok(size <= 600_000, `${size} bytes`);
});

test("what needs the rest of the program waits for it, with a progress bar", async (t) => {
  const app = await openHolding(t, "page");
  await app.tableBox.fill(syntheticDays(800));
  await app.page.getByLabel("Latitude").fill("9.2");
  await app.page.getByRole("button", { name: "Stations" }).click();
  await app.page.getByRole("progressbar").waitFor();
  app.release();
  await app.settled();
  assert.ok(await app.page.getByRole("img").count());
  await app.press("Calculator");
  assert.match(await app.outcome(), /800 days/);
});

test("if the rest cannot be fetched, the page says so and tries again", async (t) => {
  const own = await ownHost();
  own.serve = async (name, body) => (name.startsWith("page") ? "" : body);
  const app = await open(t, { address: own.url });
  await app.press("Use it");
  await app.answer.getByText(/could not be loaded/).waitFor();
  own.serve = async (name, body) => body;
  await app.type("Latitude", "8.5");
  assert.equal(await app.page.getByLabel("Tilt, degrees").count(), 1);
});

test("if the wasm cannot load, the page says so and gives FAO-56's equations", async (t) => {
  const app = await open(t, { waits: false, prepare: (context) => context.route(/first_bg/, (route) => route.fulfill({ status: 503 })) });
  await app.page.getByText(/could not start.*503/).waitFor();
  assert.match(await app.page.getByRole("main").innerText(), /0\.25 \+ 0\.50 n\/N/);
  assert.match(app.faults.splice(0).join(), /503/);
});
