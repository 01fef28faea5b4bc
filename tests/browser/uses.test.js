// Three users, each from a paste and a latitude to an answer. Expected values are FAO-56's and Duffie and Beckman's.
import assert from "node:assert/strict";
import { test } from "node:test";
import { SERIES, YOLA, YOLA_UNMEASURED, countPixels, syntheticDays } from "./page.js";
import { assertNear, open, openYola } from "./session.js";

const MADISON = [6.44, 9.89, 12.86, 16.05, 21.36, 23.04, 22.58, 20.33, 14.59, 10.48, 6.37, 5.74];
const shown = (app) => app.page.getByRole("region", { name: "Tables" }).innerText();
const isOnScreen = (element) => element.getBoundingClientRect().top >= 0 && element.getBoundingClientRect().bottom <= innerHeight;

for (const viewport of [{ width: 1366, height: 768 }, { width: 360, height: 640 }]) {
  test(`a student's twelve rows give the equation and the radiation with no further action, at ${viewport.width} px`, async (t) => {
    const app = await openYola(t, { viewport });
    const answer = await app.answer.innerText();
    assert.match(answer, /^Recommended: Temperature ratio/);
    assert.match(Object.values(await app.rows(/^Errors/))[0][0], /^H\/H₀ = /);
    // The table's own radiation, each month weighed by its days.
    assert.match(answer, /18\.1 MJ\/m² per day\s+5\.02 peak sun hours · 1,833 kWh\/m² a year/);
    assert.match(answer, /Brightest: May, 21\.3[^]*Lowest month, for sizing\s+Aug: 3\.79 peak sun hours\s+13\.7 MJ/);
  });

  test(`an agronomist's daily temperatures give crop water in one action, at ${viewport.width} px`, async (t) => {
    const app = await open(t, { viewport });
    await app.paste(syntheticDays(365).replace(/,[^,\n]*,[^,\n]*$/gm, ""), "9.2");
    assert.match(await app.answer.innerText(), /^Estimated radiation, mean of the year[^]*Likely error: ±\d\.\d MJ/);
    await app.press("Crop water (ET₀)");
    assert.ok(await app.page.locator(".use .figure").evaluate(isOnScreen));
    assert.match(await shown(app), /mm a year[^]*Tmin as the dew point[^]*2 m\/s[^]*sea level/);

    const january = (await app.rows("Reference evapotranspiration")).Jan[1];
    await app.select("Show", "Every day");
    const days = (await app.download("CSV")).text.trim().split("\n").slice(1).map((line) => Number(line.split(",")[1]));
    assert.equal(days.length, 365);
    assertNear([january], [days.slice(0, 31).reduce((sum, day) => sum + day)], 0.051);
  });

  test(`an installer's monthly sunshine gives the best tilt in one action, at ${viewport.width} px`, async (t) => {
    const app = await open(t, { viewport });
    await app.paste(YOLA_UNMEASURED.replace(/^([^\t]*)\t[^\t]*\t[^\t]*/gm, "$1"), "9.2");
    await app.press("On a tilted panel");
    assert.ok(await app.page.locator(".use .figure").last().evaluate(isOnScreen));
    assert.match(await shown(app), /Facing south at 11°[^]*kWh\/m² a year[^]*Lowest month on the panel: Aug[^]*11°, best for the year/);
    assert.ok((await app.page.locator(".use canvas").evaluate(countPixels, SERIES[0])) > 500);
  });
}

test("one press gives the tilt for the lowest month, which is kept and can be undone", async (t) => {
  const app = await open(t, { viewport: { width: 360, height: 640 } });
  await app.paste(`month,radiation\n${MADISON.map((value, month) => `${month + 1},${value}`).join("\n")}`, "43");
  await app.press("Use it");
  await app.press("Best for the lowest month");
  // The tilts are those of tests/reference/tilts.py.
  assert.match(await shown(app), /Facing south at 63°/);
  await app.press("Undo");
  assert.match(await shown(app), /Facing south at 35°/);
  await app.press("Best for the lowest month");
  await app.reload();
  await app.press("Use it");
  assert.match(await shown(app), /Facing south at 63°/);
  assert.equal(await app.page.getByLabel("Tilt, degrees").inputValue(), "");
  assert.equal(await app.page.getByRole("button", { name: "Best for the lowest month" }).getAttribute("aria-pressed"), "true");
});

test("a chosen tilt gives Duffie and Beckman's example, is kept, and is refused with its cause", async (t) => {
  const app = await open(t);
  await app.paste(`month,radiation\n${MADISON.map((value, month) => `${month + 1},${value}`).join("\n")}`, "43");
  await app.unfold("Method");
  await app.select("Declination", "Cooper, 1367 W/m²");
  await app.select("A month's H₀ and N", "Klein's mean day");
  await app.press("Use it");
  await app.type("Tilt, degrees", "600");
  assert.match(await shown(app), /The tilt “600” is not/);
  await app.type("Tilt, degrees", "60");
  await app.type("Ground reflects", "0,7");
  await app.reload();
  await app.press("Use it");
  const { Jan, Feb } = await app.rows("Radiation on the panel");
  assertNear([Jan[1], Feb[1]], [13.7, 17.2], 0.06);
  await app.page.getByRole("button", { name: "Show the working" }).last().click();
  assertNear([await app.page.locator(".use .result").last().textContent()], [13.7], 0.06);
});

test("the wind's height gives FAO-56's example 18, with its working", async (t) => {
  const app = await open(t);
  await app.paste("date,tmax,tmin,RHmax,RHmin,wind (km/h),radiation (MJ/m2/day)\n2001-07-06,21.5,12.3,84,63,10,22.07", "50.8");
  await app.type("Elevation, m", "100");
  await app.press("Crop water (ET₀)");
  await app.type("Wind's height, m", "10");
  assert.equal((await app.rows("Reference evapotranspiration"))["6 Jul 2001"][0], "3.88");
  await app.page.getByRole("button", { name: "Show the working" }).last().click();
  await app.settled();
  // Tmean, P, γ, Δ, the saturation at Tmax and Tmin, es, ea and the wind at 2 m, as the book prints them.
  const results = await app.page.locator(".use .result").allTextContents();
  assertNear(results.slice(0, 9), [16.9, 100.124, 0.0666, 0.122, 2.564, 1.431, 1.997, 1.409, 2.078], 0.001);
});

test("part of a year has no year's mean, and the answer is in the user's unit", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.split("\n").slice(0, 9).join("\n"), "9.2");
  await app.select("Unit", "kWh/m² per day");
  const answer = await app.answer.innerText();
  assert.match(answer, /Over 8 months only: \d\.\d\d kWh\/m² per day[^]*lacks Sep to Dec/);
  assert.doesNotMatch(answer, /a year|Lowest month/);
});
