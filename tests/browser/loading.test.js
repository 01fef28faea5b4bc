// A first visit on a slow link: what works before each file has come, and what is said if one does not.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA, syntheticDays, tablePath } from "./page.js";
import { assertYolaIsFitted, open, ownHost } from "./session.js";

/** A visit in which the files whose names start so are held until `release` is called. */
async function openHolding(t, start, options) {
  const [own, held] = [await ownHost(), {}];
  const released = new Promise((release) => (held.release = release));
  own.serve = async (name, body) => (name.startsWith(start) ? released.then(() => body) : body);
  return Object.assign(await open(t, { address: own.url, ...options }), held, { site: own });
}

/** With a clock that the test can move on. */
const withClock = (context) => context.clock.install();

async function requestFor(app, start) {
  while (![...app.site.requested].some((name) => name.startsWith(start))) await app.page.waitForTimeout(20);
}

async function waitOutStall(app, start) {
  await requestFor(app, start);
  await app.page.clock.fastForward(21_000);
  await app.page.getByText("Nothing arrived for 20 seconds.").waitFor();
}

test("the box and the latitude take input from the page's first response, and keep it and the caret", async (t) => {
  const app = await openHolding(t, "page", { waits: false });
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

test("any table is answered with no file but the program", async (t) => {
  const own = await ownHost();
  const app = await open(t, { address: own.url });
  await app.paste(YOLA.replaceAll("\t", ","), "12");
  await app.paste(syntheticDays(800), "9.2");
  assert.match(await app.outcome(), /800 days/);
  assert.deepEqual([...own.requested].filter((name) => !/^(index|page_bg|unpacker|manifest|icon)/.test(name)), []);
});

test("if the program cannot load, the page says why and gives FAO-56's equations", async (t) => {
  const app = await open(t, { waits: false, prepare: (context) => context.route(/page_bg/, (route) => route.fulfill({ status: 503 })) });
  await app.page.getByText(/could not start.*503/).waitFor();
  assert.match(await app.page.getByRole("main").innerText(), /0\.25 \+ 0\.50 n\/N/);
  assert.match(app.faults.splice(0).join(), /503/);
});

test("if the program stalls, the page says so, and another try keeps what was typed", async (t) => {
  const app = await openHolding(t, "page", { waits: false, prepare: withClock });
  await app.tableBox.fill(YOLA);
  await app.page.getByLabel("Latitude").fill("9.2");
  await waitOutStall(app, "page");
  app.release();
  await app.press("Try again");
  await assertYolaIsFitted(app);
});

test("the stations' results do not wait for the map's outlines, which are tried again after a stall", async (t) => {
  const app = await openHolding(t, "outlines", { prepare: withClock });
  await app.unfold("Examples");
  await app.page.getByText("Three stations", { exact: true }).click();
  await app.page.getByText("The outlines have not been loaded.").waitFor();
  assert.equal(await app.page.getByRole("columnheader", { name: "Yola" }).count(), 1);
  await app.page.getByRole("progressbar").waitFor();
  await waitOutStall(app, "outlines");
  await app.settled();
  app.release();
  await app.page.getByRole("button", { name: "Try again" }).click();
  await app.page.getByText("Outlines by Natural Earth.").waitFor();
  await app.select("On the map", "Ångström–Prescott: a");
  assert.match((await app.downloadMap()).text, /Cameroon/);
  assert.equal(await app.page.getByText("could not be loaded").count(), 0);
});

test("Enter in the field for a town takes effect when the list arrives", async (t) => {
  const app = await openHolding(t, "towns");
  await app.placeField.fill("Niamey");
  await app.placeField.press("Enter");
  await app.page.getByText("Loading the list of towns…").waitFor();
  app.release();
  await app.answer.getByText("Radiation at Niamey, mean of the year").waitFor();
  await app.page.getByRole("heading", { name: "Place" }).waitFor();
  assert.equal(await app.page.getByLabel("Latitude").inputValue(), "13.51");
});

test("Enter comes to nothing if another name is typed before the list arrives", async (t) => {
  const app = await openHolding(t, "towns");
  await app.placeField.fill("Niamey");
  await app.placeField.press("Enter");
  await app.placeField.fill("Agadez");
  app.release();
  await app.page.getByRole("option", { name: "Agadez, Niger" }).waitFor();
  assert.equal(await app.page.getByLabel("Longitude").inputValue(), "");
});

test("another try does not wait for the service worker's own request, which has stalled for good", async (t) => {
  const app = await openHolding(t, "outlines", { prepare: withClock, serviceWorkers: "allow" });
  await requestFor(app, "outlines");
  await app.unfold("Examples");
  await app.page.getByText("Three stations", { exact: true }).click();
  await app.page.getByRole("progressbar").waitFor();
  await waitOutStall(app, "outlines");
  app.site.serve = async (name, body) => body;
  await app.page.getByRole("button", { name: "Try again" }).click();
  await app.page.getByText(/Outlines by|could not be loaded/).waitFor();
  await app.select("On the map", "Ångström–Prescott: a");
  assert.match((await app.downloadMap()).text, /Cameroon/);
});

for (const [file, said] of [["word-styles", "The styles of the Word document"], ["outlines", "The map's outlines"]]) {
  test(`no document is written while ${file} arrives damaged, and another try writes it`, async (t) => {
    const own = await ownHost();
    own.serve = async (name, body) => (name.startsWith(file) ? Buffer.from(body).fill(0, body.length >> 1) : body);
    const app = await open(t, { address: `${own.url}#example=three-stations&view=report&of=stations` });
    app.page.on("download", () => app.faults.push("a download"));
    await app.press("Download for Word (.docx)");
    await app.page.getByText("Writing the Word document…").waitFor({ state: "hidden" });
    await app.page.getByText(`${said} could not be loaded. A file arrived damaged. Your file cannot be written yet.`).waitFor();
    app.page.removeAllListeners("download");
    own.serve = async (name, body) => body;
    assert.match((await app.download("Try again")).name, /\.docx$/);
    await app.page.getByText("Outlines by Natural Earth.").waitFor();
  });
}

test("if the part that opens workbooks stalls, the page says so, and the file can be chosen again", async (t) => {
  const app = await openHolding(t, "opener_bg", { prepare: withClock });
  const choose = () => app.page.locator(".data input[type=file]").first().setInputFiles(tablePath("workbooks/yola.xlsx"));
  await choose();
  await waitOutStall(app, "opener_bg");
  app.release();
  await choose();
  await app.settled();
  await app.type("Latitude", "9.2");
  await assertYolaIsFitted(app);
});
