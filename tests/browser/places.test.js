// Choosing a place: by a town's name, on the map, from the device, and from a station's name.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA } from "./page.js";
import { assertNear, assertYolaIsFitted, open, openYola, ownHost } from "./session.js";

const NIAMEY = ["Niamey", "13.51", "2.11", "206"];
const PHONE = { viewport: { width: 360, height: 640 }, hasTouch: true, isMobile: true };

const options = (app) => app.page.getByRole("listbox", { name: "Towns" }).getByRole("option");
const cards = (app) => app.page.locator(".data h2").allInnerTexts();
const isFocused = (control) => control.evaluate((element) => element === document.activeElement);
const button = (app, name) => app.page.getByRole("button", { name, exact: true });
const hasAskedForTowns = (host) => [...host.requested].some((name) => name.startsWith("towns"));
const longitudeIs = (app, text) => app.page.waitForFunction((text) => document.querySelectorAll(".site .fields input")[1].value === text, text);

/** The latitude and longitude under the map's cross, north and east of zero. */
async function underCross(app) {
  return (await app.page.locator(".picked strong").innerText()).match(/[\d.]+/g).map(Number);
}

async function openMap(app) {
  await app.press("pick on the map");
  await button(app, "Use this position").click({ trial: true });
  return app.page.getByRole("application", { name: /^Map/ });
}

test("a first visit fetches no towns, and a name and Enter give that town's answer", async (t) => {
  const own = await ownHost();
  const app = await open(t, { address: own.url });
  const example = await app.site();
  assert.ok(!hasAskedForTowns(own));
  await app.placeField.click();
  await app.page.keyboard.type("niamey");
  await app.page.getByText("Towns from GeoNames (CC BY 4.0)").waitFor();
  assert.deepEqual(await app.site(), ["niamey", ...example.slice(1)]);
  await app.page.keyboard.press("Enter");
  await app.answer.getByText("Radiation at Niamey").waitFor();
  assert.deepEqual([await app.site(), await cards(app), await app.tableBox.inputValue()], [NIAMEY, ["Place", "Data"], ""]);
  assert.ok(await isFocused(app.placeField));
  await app.page.getByText("Niamey, Niger: 13.51° N, 2.11° E").waitFor();
  await app.press("Undo");
  assert.deepEqual(await app.site(), example);
});

test("a table that is pasted after a town keeps that place, and the box keeps the focus", async (t) => {
  const app = await open(t);
  await app.chooseTown("Yola");
  await app.paste(YOLA);
  assert.deepEqual(await app.site(), ["Yola", "9.21", "12.48", "180"]);
  assert.match((await cards(app)).join(), /^Data[^,]*$/);
  assert.ok(await isFocused(app.tableBox));
});

test("the arrow keys choose among towns of one name, Escape closes the list, and the table stays", async (t) => {
  const app = await openYola(t);
  await app.placeField.pressSequentially("cordoba");
  await options(app).first().waitFor();
  await app.placeField.press("Escape");
  assert.equal(await app.placeField.getAttribute("aria-expanded"), "false");
  assert.deepEqual(await app.site(), ["cordoba", "9.2", "", ""]);
  await assertYolaIsFitted(app);
  for (const key of ["ArrowDown", "ArrowDown", "ArrowDown", "ArrowDown", "ArrowUp"]) await app.placeField.press(key);
  const active = app.page.locator(`#${await app.placeField.getAttribute("aria-activedescendant")}`);
  assert.match(await active.innerText(), /^Córdoba, Spain\s+37\.89° N, 4\.77° W/);
  await app.placeField.press("Enter");
  // A second Enter must not change to the largest Córdoba.
  await app.placeField.press("Enter");
  assert.deepEqual((await app.site()).slice(0, 3), ["Córdoba", "37.89", "-4.77"]);
  assert.equal(await app.tableBox.inputValue(), YOLA);
});

test("if the list arrives damaged, the page says so and can try again", async (t) => {
  const own = await ownHost();
  own.serve = async (name, body) => (name.startsWith("towns") ? body.subarray(1) : body);
  const app = await open(t, { address: own.url });
  await app.placeField.fill("Niamey");
  await app.page.getByText("The list of towns could not be loaded. A file arrived damaged.").waitFor();
  own.serve = async (name, body) => body;
  await app.press("Try again");
  await app.chooseTown("Niamey");
  assert.deepEqual(await app.site(), NIAMEY);
});

test("on a phone, the first screen says that a town is enough, and a touch chooses one", async (t) => {
  const app = await open(t, PHONE);
  const line = await app.page.getByText("A town is enough.").boundingBox();
  assert.ok(line.y + line.height < PHONE.viewport.height / 2);
  await button(app, "Type your town").tap();
  await app.page.keyboard.type("Ndjam");
  await options(app).filter({ hasText: "N'Djamena, Chad" }).tap();
  await app.answer.getByText("Radiation at N'Djamena").waitFor();
  assert.ok(await app.page.evaluate(() => document.documentElement.scrollWidth <= innerWidth));
});

test("an unknown town is told, stays as the name and moves nothing", async (t) => {
  const app = await openYola(t);
  await app.placeField.fill("<b>Niamy");
  await app.placeField.press("Enter");
  await app.page.getByText("“<b>Niamy” is not in the list, which holds towns of 15,000 people or more.").waitFor();
  assert.deepEqual(await app.site(), ["<b>Niamy", "9.2", "", ""]);
  await app.placeField.fill("Niamy");
  await app.placeField.press("Enter");
  assert.deepEqual(await app.site(), ["Niamy", "9.2", "", ""]);
  await app.press("Niamey, Niger");
  assert.deepEqual(await app.site(), NIAMEY);
});

test("a name that is typed over a town's does not pass for another place", async (t) => {
  const app = await open(t);
  await app.chooseTown("Niamey");
  await app.type("Place or station", "Agadez");
  await app.placeField.press("Tab");
  await app.answer.getByText(/The results are for the position of Niamey, Niger\. That is \d+ km from Agadez/).waitFor();
  await app.press("Use the position of Agadez, Niger");
  await app.answer.getByText("Radiation at Agadez").waitFor();
  assert.deepEqual((await app.site()).slice(0, 3), ["Agadez", "16.97", "7.99"]);
});

test("the answer does not wait for the list of towns, and the warning follows it", async (t) => {
  const own = await ownHost();
  let release;
  const held = new Promise((resolve) => (release = resolve));
  own.serve = async (name, body) => (name.startsWith("towns") ? held.then(() => body) : body);
  const app = await open(t, { address: own.url });
  await app.tableBox.fill(`Station: Nairobi\nLatitude: 1.28\nLongitude: 36.82\nmonth,tmax,tmin\n1,26,13\n2,27,13\n3,27,14`);
  await app.answer.getByText(/for Nairobi: .*atlas/i).waitFor();
  release();
  await app.answer.getByText("The position is 280 km from Nairobi, Kenya.").waitFor();
});

test("one press takes a table's own site in place of the last town", async (t) => {
  const app = await open(t);
  await app.chooseTown("Zinder");
  await app.paste(`Station: Niamey\nLatitude: 13.48\nLongitude: 2.17\n${YOLA}`);
  await app.answer.getByText("They are 740 km apart.").waitFor();
  await app.press("Use the file's site");
  assert.deepEqual(await app.site(), ["Niamey", "13.48", "2.17", ""]);
});

test("a position that is typed as the place is taken on Enter", async (t) => {
  const app = await open(t);
  await app.placeField.fill("13.5, 2.1");
  await app.placeField.press("Enter");
  await app.answer.getByText("Radiation at a point near Niamey").waitFor();
  assert.deepEqual(await app.site(), ["a point near Niamey", "13.5", "2.1", ""]);
});

test("a table's title offers its town", async (t) => {
  const app = await open(t);
  await app.paste(`Monthly climate of Niamey Airport 1991-2020\n${YOLA}`);
  await app.press("Yes, use its position");
  assert.deepEqual(await app.site(), NIAMEY);
});

test("on a phone, the answer for a town comes before the Data card, and the focus is kept", async (t) => {
  const app = await open(t, { viewport: PHONE.viewport });
  await app.chooseTown("Niamey");
  await app.answer.getByText("Radiation at Niamey").waitFor();
  const isAnswerFirst = async () => (await app.answer.boundingBox()).y < (await app.tableBox.boundingBox()).y;
  assert.ok((await isAnswerFirst()) && (await isFocused(app.placeField)));
  await app.paste(YOLA);
  assert.ok(!(await isAnswerFirst()) && (await isFocused(app.tableBox)));
});

test("the map moves by keys, buttons and the pointer, and its position replaces the last town", async (t) => {
  const app = await open(t);
  await app.chooseTown("Niamey");
  const map = await openMap(app);
  assert.deepEqual(await underCross(app), [13.51, 2.11]);
  await app.press("Go north");
  await app.press("Zoom in");
  await map.press("Shift+ArrowDown");
  assert.deepEqual(await underCross(app), [14.51, 2.11]);
  // The map is now 340 pixels and 4 degrees high.
  const { x, y } = await map.boundingBox();
  await app.page.mouse.move(x + 200, y + 200);
  await app.page.mouse.down();
  await app.page.mouse.move(x + 200, y + 200 - 80, { steps: 4 });
  await app.page.mouse.up();
  assertNear(await underCross(app), [14.51 - (4 * 80) / 340, 2.11], 0.011);
  await map.press("Enter");
  await app.page.getByRole("dialog").waitFor({ state: "hidden" });
  assert.deepEqual(await app.site(), ["a point near Niamey", "13.57", "2.11", ""]);
  await openMap(app);
  await app.press("Go east");
  await app.page.keyboard.press("Escape");
  assert.deepEqual(await app.site(), ["a point near Niamey", "13.57", "2.11", ""]);
});

test("on a phone, a touch on the map picks a position in place of the example", async (t) => {
  const app = await open(t, PHONE);
  const map = await openMap(app);
  const before = await underCross(app);
  await map.tap({ position: { x: 200, y: 150 } });
  const [latitude, longitude] = await underCross(app);
  assert.ok(latitude > before[0] + 10 && longitude > before[1]);
  await button(app, "Use this position").tap();
  await app.answer.getByText(/^Radiation at/).waitFor();
  assertNear((await app.site()).slice(1, 3), [latitude, longitude], 0);
  assert.deepEqual(await cards(app), ["Place", "Data"]);
  assert.ok(await isFocused(button(app, "pick on the map")));
});

test("the device's position is taken on a press, rounded, and sent nowhere", async (t) => {
  const app = await open(t, { permissions: ["geolocation"], geolocation: { latitude: 13.77912, longitude: 8.98374, accuracy: 40_000 } });
  await app.chooseTown("Niamey");
  const requests = [];
  app.page.context().on("request", (request) => requests.push(request.url()));
  await app.press("use my position");
  await longitudeIs(app, "8.98");
  assert.deepEqual(await app.site(), ["a point near Zinder", "13.78", "8.98", ""]);
  await app.page.getByText("The device may be 40 km off").waitFor();
  assert.deepEqual(requests.filter((url) => url.startsWith("http")), []);
});

test("a position that comes after a town was chosen changes nothing", async (t) => {
  const hold = () => (navigator.geolocation.getCurrentPosition = (give) => (window.givePosition = give));
  const app = await open(t, { prepare: (context) => context.addInitScript(hold) });
  await app.press("use my position");
  await app.page.getByText("Finding your position…").waitFor();
  await app.chooseTown("Niamey");
  await app.page.evaluate(() => window.givePosition({ coords: { latitude: 40, longitude: 9, accuracy: 10 } }));
  await app.settled();
  assert.deepEqual(await app.site(), NIAMEY);
});

for (const [what, mock, said] of [
  ["is refused", () => (navigator.geolocation.getCurrentPosition = (_, fail) => fail({ code: 1 })), "This page is not allowed to know your position."],
  ["takes too long", () => (navigator.geolocation.getCurrentPosition = (_, fail) => fail({ code: 3 })), "The device took too long"],
  ["is not offered by the browser", () => delete Navigator.prototype.geolocation, "This browser cannot give your position."],
]) {
  test(`if the device's position ${what}, the page says so and changes nothing`, async (t) => {
    const app = await open(t, { prepare: (context) => context.addInitScript(mock) });
    const before = await app.site();
    await app.press("use my position");
    await app.page.getByText(said).waitFor();
    assert.deepEqual(await app.site(), before);
  });
}

test("a station's name in a table offers its town, if the latitude agrees", async (t) => {
  const app = await open(t);
  await app.paste(`Station: KANO AIRPORT\n${YOLA}`);
  const offer = app.page.getByText("Is this Kano, Nigeria?");
  await offer.waitFor();
  await app.type("Latitude", "9.2");
  assert.equal(await offer.count(), 0);
  await app.type("Latitude", "12.05");
  await app.press("Yes, add its longitude");
  assert.deepEqual(await app.site(), ["", "12.05", "8.52", "484"]);
  assert.equal(await offer.count(), 0);
});
