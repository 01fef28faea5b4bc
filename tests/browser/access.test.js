// Every view by axe, in both themes and at both widths, and the main job by keyboard.
import assert from "node:assert/strict";
import { test } from "node:test";
import axe from "axe-core";
import { CLASS_LIST } from "./homework.js";
import { YOLA, YOLA_UNMEASURED } from "./page.js";
import { assertYolaIsFitted, open } from "./session.js";

const unfoldAll = (app) => app.page.locator("main details:not(.menu)").evaluateAll((folds) => folds.forEach((fold) => (fold.open = true)));
const pressing = (...names) => names.map((name) => [name, (app) => app.press(name)]);

/** Each is reached from the one before. */
const VIEWS = [
  ["the first screen", async () => {}],
  ["everything unfolded", unfoldAll],
  ...pressing("Coefficients", "Show the working", "More statistics", "Values", "Estimates", "Use it", "Diffuse and beam", "Crop water"),
  ["the working of a use", (app) => app.page.getByRole("button", { name: "Show the working" }).last().click().then(() => app.settled())],
  ...pressing("Tilted panel"),
  ["the file menu", (app) => app.unfold(/^File$/)],
  ...pressing("Share", "Close", "type twelve months"),
  ["a slip in the grid", (app) => app.type("Tmax (°C), Feb", "3x")],
  ...pressing("Done"),
  ["no measurements", (app) => app.paste(YOLA_UNMEASURED, "9.2")],
  ["a flagged table", (app) => app.paste(YOLA.replace("17.80", "71.80").replace("19.26", "x"), "9.2")],
  ...pressing("Edit", "Done"),
  ["my work", (app) => app.myWork()],
  ...pressing("Delete", "Done"),
  ["the examples", (app) => app.unfold("Examples")],
  ["days", (app) => app.page.keyboard.press("Escape").then(() => app.example("Ilorin, daily"))],
  ...pressing("Factors", "Use it", "Crop water", "Fill gaps", "Crop-model files"),
  ["a list of towns", (app) => app.placeField.fill("Springfield").then(() => app.page.getByRole("listbox").waitFor()).then(() => app.placeField.press("ArrowDown"))],
  ["an unknown town", (app) => app.type("Place or station", "Niamy")],
  ...pressing("Niamey, Niger", "pick on the map", "Cancel"),
  ["several stations", (app) => app.example("Three stations")],
  ...pressing("Positions", "Done", "Calculator"),
  ["an equation from another station", (app) => unfoldAll(app).then(() => app.select("Take the equation from", "Yola"))],
  ...pressing("Learn", "Values", "What the sky takes", "Two towns", "Fitting by hand"),
  ["the sums", (app) => app.tick("Show the sums of least squares")],
  ...pressing("Why a closer fit can predict worse", "Homework"),
  ["a class", (app) => app.type(CLASS_LIST, "Name\nAma")],
  ["a student's page", async (app) => app.visit(app.page.url() + (await app.page.getByRole("link", { name: "Ama" }).getAttribute("href")))],
  ["a wrong answer", (app) => app.type("b", "9").then(() => app.press("Check"))],
  ...pressing("Report"),
];

for (const [colorScheme, width] of [["light", 1440], ["dark", 1440], ["light", 360], ["dark", 360]]) {
  test(`no view has a violation or scrolls sideways, ${colorScheme} at ${width} px`, async (t) => {
    const app = await open(t, { colorScheme, viewport: { width, height: 800 }, reducedMotion: "reduce" });
    await app.page.evaluate(axe.source);
    const found = [];
    for (const [name, reach] of VIEWS) {
      await reach(app);
      // Preloading would fetch the stylesheet again, for a rule on locked orientation alone.
      const { violations } = await app.page.evaluate(() => window.axe.run({ preload: false, resultTypes: ["violations"] }));
      found.push(...violations.map(({ id, nodes }) => `${name}: ${id} at ${nodes[0].html.slice(0, 100)}`));
      if (await app.page.evaluate(() => document.documentElement.scrollWidth > innerWidth)) found.push(`${name}: too wide`);
    }
    assert.deepEqual(found, []);
  });
}

test("the main job can be done by keyboard alone", async (t) => {
  const app = await open(t);
  const { keyboard } = app.page;
  const isFocused = (control) => control.evaluate((element) => element === document.activeElement);
  const tabTo = async (control, key) => {
    for (let presses = 0; !(await isFocused(control)); presses += 1) {
      assert.ok(presses < 300, `Tab never reaches ${control}`);
      await keyboard.press("Tab");
    }
    if (key) await keyboard.press(key);
    await app.settled();
  };
  await app.page.evaluate((text) => navigator.clipboard.writeText(text), YOLA);
  await tabTo(app.tableBox, "ControlOrMeta+V");
  await tabTo(app.page.getByLabel("Latitude", { exact: true }));
  await keyboard.type("9.2");
  await app.settled();
  await tabTo(app.page.getByRole("button", { name: /^Show all/ }), "Enter");
  await assertYolaIsFitted(app);
  await tabTo(app.page.locator("summary", { hasText: "Models" }).first(), "Enter");
  await tabTo(app.page.getByRole("checkbox", { name: "Tmax only", exact: true }), "Space");
  assert.ok(!("Tmax only" in (await app.rows(/^Errors/))));

  const opener = app.page.getByRole("button", { name: "Edit", exact: true });
  await tabTo(opener, "Enter");
  await app.page.getByRole("dialog").waitFor();
  await keyboard.press("Escape");
  await app.settled();
  assert.ok(await isFocused(opener));
});
