// The atlas on the page: a place with no table, its report, and the satellite beside measurements.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA_UNMEASURED } from "./page.js";
import { assertNear, firstVisit, open, openTab, openYola, ownHost } from "./session.js";
import { singleFile } from "./site.js";

const PHONE = { viewport: { width: 360, height: 640 } };
/** NASA's published values for the cell whose centre is at 9.5° N, 12.5° E, in MJ/m² per day. */
const PUBLISHED = [21.1, 22.54, 23.08, 22.28, 20.92, 19.58, 18.0, 17.24, 18.65, 20.3, 21.64, 20.7];

/** Two actions: the name is typed, and Enter is pressed. */
async function assertNiameysLowestMonth(app) {
  await app.placeField.fill("Niamey");
  await app.placeField.press("Enter");
  await app.answer.getByText(/^Dec: 5\.\d\d peak sun hours$/).waitFor();
  await app.settled();
  const [hours, cautious] = (await app.answer.locator(".lowest").innerText()).match(/\d\.\d\d/g).map(Number);
  const [, , estimate, lower] = (await app.rows("Estimates")).Dec;
  assertNear([hours, cautious], [estimate / 3.6, lower / 3.6], 0.01);
  assert.ok(cautious < hours);
  await app.page.getByRole("img", { name: /^Map of the atlas/ }).waitFor();
  assert.ok(await app.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
}

test("two actions lead from an empty page to Niamey's lowest month, on a phone", async (t) => {
  const app = await open(t, PHONE);
  await app.press("New");
  await assertNiameysLowestMonth(app);
});

test("and from a first visit's example, with the server stopped", async (t) => {
  const [app, own] = await firstVisit(t);
  await app.page.getByText("Ready for use offline.").waitFor();
  own.stop();
  await app.page.setViewportSize(PHONE.viewport);
  await app.reload();
  await assertNiameysLowestMonth(app);
});

test("and in the single file", async (t) => {
  await assertNiameysLowestMonth(await open(t, { ...PHONE, address: singleFile(t) }));
});

test("a place alone has a tilted panel and a report, and a link opens it again", async (t) => {
  const app = await open(t);
  await app.chooseTown("Niamey");
  const answer = await app.answer.innerText();
  assert.equal(await (await openTab(app, await app.shareLink())).answer.innerText(), answer);
  await app.page.bringToFront();
  await app.reload();
  await app.press("On a tilted panel");
  assert.match(await app.page.locator(".listing").innerText(), /peak sun hours[^]*Unlikely to be below/);
  await app.press("Report");
  assert.match(await app.page.locator(".report").innerText(), /NASA Langley[^]*WMO[^]*GeoNames[^]*The lowest month, Dec/);
  assert.match((await app.download("Download for Word (.docx)")).text, /^PK[^]*figure2\.png/);
});

test("with measurements, the satellite is scored and can be drawn, and the equation stays", async (t) => {
  const app = await openYola(t);
  await app.answer.getByText("With the longitude, Clearness can also check").waitFor();
  await app.type("Latitude", "9.5");
  await app.type("Longitude", "12.5");
  await app.answer.getByText("Recommended: Temperature ratio").waitFor();
  assert.equal((await app.rows(/^Errors/))["Satellite climate"][0], "published values");
  await app.press("Satellite climate");
  await app.press("Estimates");
  assertNear(Object.values(await app.rows("Estimates")).map((cells) => cells[4]), PUBLISHED, 0.1);
  await app.press("Map");
  await app.page.getByRole("img", { name: /^Map of the atlas/ }).waitFor();
});

test("the atlas is fetched only for a position, and no other estimate is shown meanwhile", async (t) => {
  const own = await ownHost();
  const app = await open(t, { address: own.url });
  await app.paste(YOLA_UNMEASURED, "9.2");
  assert.ok(![...own.requested].some((name) => name.startsWith("atlas")));
  let release;
  const held = new Promise((next) => (release = next));
  own.serve = async (name, body) => (name.startsWith("atlas") ? held.then(() => body) : body);
  await app.page.getByLabel("Longitude", { exact: true }).fill("12.5");
  await app.answer.getByText("Loading the atlas…").waitFor();
  release();
  await app.answer.getByText("Uncalibrated estimate: Atlas").waitFor();
});

test("if the atlas arrives damaged, the table still has its answer, and the page can try again", async (t) => {
  const own = await ownHost();
  own.serve = async (name, body) => (name.startsWith("atlas") ? body.subarray(1) : body);
  const app = await open(t, { address: own.url });
  await app.paste(YOLA_UNMEASURED, "9.2");
  await app.type("Longitude", "12.5");
  await app.page.getByText("The atlas could not be loaded").waitFor();
  await app.answer.getByText("Uncalibrated estimate: Ångström–Prescott, FAO-56 values").waitFor();
  own.serve = async (name, body) => body;
  await app.press("Try again");
  await app.answer.getByText("Uncalibrated estimate: Atlas").waitFor();
});
