// The Learn view: its sliders, what can be dragged, its links, and its fit on a projector.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { assertNear, assertYolaIsFitted, open, openTab, openYola, site } from "./session.js";
import { ROOT } from "./site.js";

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

const PROJECTOR = { width: 1280, height: 720 };
const LESSONS = ["The sun", "What the sky takes", "Two towns", "Fitting by hand", "Why a closer fit can predict worse"];

const handle = (app, name) => app.page.getByRole("button", { name: new RegExp(`^${name}`) });
const line = (app) => Promise.all(["Intercept a", "Slope b"].map(async (name) => Number(await app.page.getByRole("slider", { name }).inputValue())));

async function openByHand(t, options) {
  const app = await open(t, { viewport: PROJECTOR, ...options });
  await app.press("Learn");
  await app.press("Fitting by hand");
  return app;
}

/** `along` is the share of the way across it. */
async function placeOf(part, along = 0.5) {
  const { x, y, width, height } = await part.boundingBox();
  return { x: x + along * width, y: y + height / 2 };
}

async function drag(app, from, up) {
  await app.page.mouse.move(from.x, from.y);
  await app.page.mouse.down();
  await app.page.mouse.move(from.x, from.y - up, { steps: 4 });
  await app.page.mouse.up();
  await app.settled();
}

test("the line is raised by its middle and turned by an end", async (t) => {
  const app = await openByHand(t);
  const [first] = await line(app);
  await drag(app, await placeOf(handle(app, "The whole line"), 0.12), -40);
  const [lowered, flat] = await line(app);
  assert.ok(lowered < first - 0.02 && flat === 0, `${lowered}, ${flat}`);

  const [left, right] = await Promise.all(["Left end", "Right end"].map((name) => placeOf(handle(app, name))));
  await drag(app, right, 90);
  assert.ok((await line(app))[1] > 0.1);
  const ends = await Promise.all(["Left end", "Right end"].map((name) => placeOf(handle(app, name))));
  assertNear(ends.map((end) => end.y), [left.y, right.y - 90], 2);
});

test("a finger drags the line without scrolling the page", async (t) => {
  const app = await openByHand(t, { viewport: { width: 390, height: 700 }, hasTouch: true, isMobile: true });
  const { x, y } = await placeOf(handle(app, "Left end"));
  const screen = await app.page.context().newCDPSession(app.page);
  const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
  await touch("touchStart", { x, y });
  for (const up of [15, 30, 45, 60]) await touch("touchMove", { x, y: y - up });
  await touch("touchEnd");
  await app.settled();
  assertNear([(await placeOf(handle(app, "Left end"))).y, await app.page.evaluate(() => scrollY)], [y - 60, 0], 2);
});

test("the keys move the line and remove a point, and least squares follows", async (t) => {
  const app = await openByHand(t);
  await handle(app, "Right end").press("Shift+ArrowUp");
  await app.settled();
  assert.ok((await line(app))[1] > 0);
  await app.press("Show the least-squares answer");
  await handle(app, "Point for Jan").press("Delete");
  await app.settled();
  // From NumPy's polyfit.
  assert.match(await reading(app), /slope was 0\.554, and is now 0\.571/);
  await app.press("Put back Jan");
  assert.doesNotMatch(await reading(app), /slope was/);
  await drag(app, await placeOf(handle(app, "Point for Jan")), -120);
  assert.match(await reading(app), /slope was 0\.554, and is now 0\.[0-4]/);
});

test("residuals can be shown as squares", async (t) => {
  const app = await openByHand(t);
  const shaded = () => app.pixels([0xc4, 0x16, 0x2a].map((level) => 255 - 0.18 * (255 - level)));
  const before = await shaded();
  await app.tick("Show residuals as squares");
  assert.ok((await shaded()) > before + 20_000);
});

test("a lesson's link opens it as it was, and leaves the follower's work alone", async (t) => {
  const app = await openByHand(t);
  await slide(app, "Slope b", "0.25");
  await app.tick("Show residuals as squares");
  await handle(app, "Point for Mar").press("Delete");
  const link = await app.shareLink();
  assert.ok(link.split("#")[1].length < 80, link);

  const follower = await openTab(await openYola(t), link);
  assert.equal(await reading(follower), await reading(app));
  assert.deepEqual(await line(follower), await line(app));
  assert.ok(await follower.page.getByLabel("Show residuals as squares").isChecked());
  await follower.page.getByRole("button", { name: "Put back Mar" }).waitFor();
});

test("a reload keeps the lesson as it stood", async (t) => {
  const app = await openByHand(t);
  await slide(app, "Slope b", "0.25");
  await handle(app, "Point for Mar").press("Delete");
  await app.page.getByRole("button", { name: "Put back Mar" }).waitFor();
  const before = await reading(app);
  await app.reload();
  assert.equal(await reading(app), before);
  await app.page.getByRole("button", { name: "Put back Mar" }).waitFor();
});

test("a lesson's link pasted over open work keeps that work", async (t) => {
  const app = await openYola(t);
  await app.visit(`${app.page.url()}#view=learn&lesson=sun&latitude=-20&day=246`);
  await app.page.locator(".reading", { hasText: "N = 11.7 h" }).waitFor();
  await app.press("Calculator");
  await assertYolaIsFitted(app);
});

test("each lesson fits a projector whole, in large letters, with all that it can say", async (t) => {
  const app = await openByHand(t);
  await app.example("Yola");
  await app.press("Learn");
  await handle(app, "Point for Mar").press("Delete");
  await app.tick("Show the sums of least squares");
  const measure = () => {
    const spills = (box) => box.scrollHeight > box.clientHeight || box.scrollWidth > box.clientWidth;
    const isCut = (canvas) => canvas.clientHeight < 150 || canvas.clientHeight > canvas.parentElement.clientHeight + 1;
    const boxes = [document.documentElement, ...document.querySelectorAll(".learn, .panel, .sums")];
    const letters = [...document.querySelectorAll(".about, .reading p:not(.muted), .task")].map((text) => parseFloat(getComputedStyle(text).fontSize));
    return [boxes.some(spills), [...document.querySelectorAll("canvas")].some(isCut), Math.min(...letters) >= 20];
  };
  for (const lesson of LESSONS) {
    await app.press(lesson);
    assert.deepEqual(await app.page.evaluate(measure), [false, false, true], lesson);
  }
});

const PHONE = { viewport: { width: 360, height: 700 }, hasTouch: true, isMobile: true };

test("each lesson fits a phone's width", async (t) => {
  const app = await openByHand(t, PHONE);
  await app.tick("Show the sums of least squares");
  const spills = () => [document.documentElement, ...document.querySelectorAll(".scroll, .equation")].some((box) => box.scrollWidth > box.clientWidth);
  for (const lesson of [...LESSONS, "Homework"]) {
    await app.press(lesson);
    assert.equal(await app.page.evaluate(spills), false, lesson);
  }
});

test("the keys move the sunshine and choose a town, and a link keeps the town", async (t) => {
  const app = await open(t);
  await app.press("Learn");
  await app.press("What the sky takes");
  await app.page.getByRole("slider", { name: "Sunshine fraction" }).press("End");
  await app.page.locator(".reading", { hasText: "75.0 % of H₀ reaches the ground: 61.9 % as beam" }).waitFor();
  await app.press("Two towns");
  const field = app.page.getByRole("combobox", { name: "Second town" });
  await field.fill("Niamy");
  await app.page.getByText("The list has no town of this name").waitFor();
  await field.press("Enter");
  await app.page.getByRole("row", { name: /^Niamey/ }).waitFor();
  await field.fill("zzzz");
  await field.press("Tab");
  assert.equal(await field.inputValue(), "Niamey, Niger");
  assert.equal(await reading(await openTab(app, await app.shareLink())), await reading(app));
});

test("a finger on a dot takes that dot, and the plot holds still as it moves", async (t) => {
  for (const options of [PHONE, { hasTouch: true }]) {
    const app = await openByHand(t, options);
    const screen = await app.page.context().newCDPSession(app.page);
    const touch = (type, ...touchPoints) => screen.send("Input.dispatchTouchEvent", { type, touchPoints });
    // September's dot lies over July's.
    const [july, before] = await Promise.all(["Point for Jul", "Point for Dec"].map((name) => placeOf(handle(app, name))));
    await touch("touchStart", july);
    for (const down of [10, 20]) await touch("touchMove", { x: july.x, y: july.y + down });
    await touch("touchEnd");
    await app.settled();
    assertNear([(await placeOf(handle(app, "Point for Jul"))).y, (await placeOf(handle(app, "Point for Dec"))).y], [july.y + 20, before.y], 1.5);
  }
});

test("a click on a dot gives it the keys, and Start again keeps them", async (t) => {
  const app = await openByHand(t);
  const { x, y } = await placeOf(handle(app, "Point for Jul"));
  await app.page.mouse.click(x, y);
  await app.page.keyboard.press("Delete");
  await app.page.getByRole("button", { name: "Put back Jul" }).waitFor();
  await app.page.getByRole("button", { name: "Start again" }).press("Enter");
  await app.settled();
  assert.doesNotMatch(await reading(app), /slope was/);
  assert.equal(await app.page.evaluate(() => document.activeElement.textContent), "Start again");
});

test("a plot's values leave the way back uncovered", async (t) => {
  const app = await open(t, { viewport: PROJECTOR });
  await app.press("Learn");
  for (const figure of await app.page.getByRole("figure").all()) {
    await figure.getByRole("button", { name: "Values" }).click();
    await figure.getByRole("table").waitFor();
    await figure.getByRole("button", { name: "Hide values" }).click({ timeout: 5000 });
    await figure.getByRole("img").waitFor();
  }
});

test("each link of the class's plan opens its step, with the figures that the plan gives", async (t) => {
  const rows = readFileSync(join(ROOT, "docs", "class-plan.md"), "utf8").split("\n").filter((line) => /^\| \d/.test(line));
  const shows = [/H₀ = 33\.4/, /75\.0 % of H₀/, /25\.0 % of H₀/, /0\.64[^]*0\.42/, /RMSE = /, /0\.0378[^]*Sum Σ|Sum Σ[^]*0\.0378/, /8\.01/, /day of the year is J[^]*n\/N/, /Class list/];
  assert.equal(rows.length, shows.length);
  const app = await open(t);
  for (const [step, row] of rows.entries()) {
    await app.visit(site.url + row.match(/`(#.*)`/)[1]);
    await app.page.locator("main", { hasText: shows[step] }).waitFor();
  }
});
