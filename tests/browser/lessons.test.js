// The Learn view's sliders.
import assert from "node:assert/strict";
import { test } from "node:test";
import { open, openYola } from "./session.js";

const reading = (app) => app.page.locator(".reading").textContent();

async function slide(app, name, value) {
  await app.page.getByRole("slider", { name }).fill(value);
  await app.settled();
}

test("the sun follows latitude and date", async (t) => {
  const app = await open(t);
  await app.press("Learn");
  await slide(app, "Latitude", "-20");
  await slide(app, "Date", "246");
  // FAO-56, examples 8 and 9.
  assert.match(await reading(app), /N = 11\.7 h.*H₀ = 32\.2 MJ/);
});

test("a line is fitted by hand to the class's own table, and then by least squares", async (t) => {
  const app = await openYola(t);
  await app.press("Learn");
  await app.press("Fitting by hand");
  await app.tick("Use the calculator's table");
  await slide(app, "Intercept a", "0.283");
  await slide(app, "Slope b", "0.57");
  assert.match(await reading(app), /4\.65 MJ/);
  await app.press("Show the least-squares answer");
  assert.match(await reading(app), /0\.168.*0\.554.*1\.33 MJ.*least-squares line/);
});

test("a higher degree is scored on the rows fitted and on those held out", async (t) => {
  const app = await openYola(t);
  await app.press("Learn");
  await app.press("Why a closer fit can predict worse");
  await app.tick("Use the calculator's table");
  await slide(app, "Degree", "2");
  assert.match(await reading(app), /1\.12[^]*1\.52/);
});

test("the reading follows a slider that is still held", async (t) => {
  // Installed later, the false clock could not cancel a timer that the page had set on the real one.
  const app = await open(t, { prepare: (context) => context.clock.install() });
  await app.press("Learn");
  await app.page.clock.pauseAt(Date.now() + 60_000);
  await app.page.getByRole("slider", { name: "Latitude" }).hover({ position: { x: 2, y: 5 } });
  await app.page.mouse.down();
  await app.page.locator(".reading", { hasText: "N = 0.0 h" }).waitFor();
});
