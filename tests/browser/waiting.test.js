// Controls while the worker has yet to answer, as with a long table or on a slow phone.
import assert from "node:assert/strict";
import { test } from "node:test";
import { YOLA, syntheticDays } from "./page.js";
import { assertYolaIsFitted, open, openYola } from "./session.js";

/** In the page: keeps every message from the workers until `release` is called. */
function holdRequests() {
  const { postMessage } = Worker.prototype;
  const held = [];
  Worker.prototype.postMessage = function (...message) {
    held.push([this, message]);
  };
  window.release = () => {
    Worker.prototype.postMessage = postMessage;
    for (const [worker, message] of held) worker.postMessage(...message);
  };
}

async function beforeAnyAnswer(app, act) {
  await app.page.evaluate(holdRequests);
  await act();
  await app.page.evaluate(() => window.release());
  await app.settled();
}

const control = (app, role, name) => app.page.getByRole(role, { name, exact: true });

test("a row's tick follows the hand at once, both ways", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const tick = (month) => app.page.getByRole("checkbox", { name: new RegExp(`^${month}`) });
  await tick("Mar").click();
  await app.settled();
  await beforeAnyAnswer(app, async () => {
    for (const [month, isOn] of [["Feb", false], ["Mar", true], ["Apr", false]]) {
      await tick(month).click();
      assert.equal(await tick(month).isChecked(), isOn, month);
    }
  });
  assert.match(await app.outcome(), /10 months/);
});

test("a flag shows at once that it is overruled", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("17.80", "71.80"), "9.2");
  await app.press("Edit");
  await beforeAnyAnswer(app, async () => {
    await control(app, "button", "Use it anyway").click();
    assert.equal(await control(app, "button", "Leave it out").count(), 1);
  });
  assert.match(await app.outcome(), /None left out/);
});

test("a menu and a cell return to what is in use when their changes are undone", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const dialog = app.page.getByRole("dialog");
  const [menu, cell] = [control(app, "combobox", "Role of Months"), dialog.getByLabel(/^Hm.*Jan$/)];
  await beforeAnyAnswer(app, async () => {
    await menu.selectOption("ignore");
    await cell.fill("20");
    await dialog.getByRole("button", { name: "Undo" }).click({ clickCount: 2 });
  });
  assert.deepEqual([await menu.inputValue(), await cell.inputValue()], ["month", "17.80"]);
  await app.press("Done");
  await assertYolaIsFitted(app);
});

test("quick presses on two swatches both count", async (t) => {
  const app = await openYola(t);
  await app.showAll();
  const swatches = ["Tmax only", "Garcia"].map((name) => control(app, "button", `Draw ${name}`));
  const pressed = () => Promise.all(swatches.map((swatch) => swatch.getAttribute("aria-pressed")));
  assert.deepEqual(await pressed(), ["false", "false"]);
  await beforeAnyAnswer(app, async () => {
    for (const swatch of swatches) await swatch.click();
  });
  assert.deepEqual(await pressed(), ["true", "true"]);
});

test("models are ticked and unticked at once", async (t) => {
  const app = await openYola(t);
  await app.unfold("Models");
  await beforeAnyAnswer(app, async () => {
    await control(app, "button", "Clear all").click();
    await control(app, "checkbox", "Tmax only").check();
    await control(app, "checkbox", "Ångström–Prescott").check();
    await control(app, "checkbox", "Tmax only").uncheck();
  });
  assert.deepEqual(Object.keys(await app.rows(/^Errors/)), ["Ångström–Prescott recommended"]);
});

test("two quick presses turn two pages", async (t) => {
  const app = await open(t);
  await app.paste(syntheticDays(120), "9.2");
  await app.press("Estimates");
  await beforeAnyAnswer(app, () => control(app, "button", "Next").dblclick());
  assert.equal(Object.keys(await app.rows("Estimates"))[0], "4 Mar 2001");
});

test("a cell that is typed in again is not overwritten by the answer to its last edit", async (t) => {
  const app = await openYola(t);
  await app.press("Edit");
  const cell = app.page.getByLabel(/^Hm.*Jan$/);
  await beforeAnyAnswer(app, async () => {
    await cell.fill("20");
    await cell.press("Enter");
    await cell.fill("21");
  });
  assert.equal(await cell.inputValue(), "21");
});

test("a cell that is being typed in is kept when the view is closed over it", async (t) => {
  const app = await open(t);
  await app.paste(YOLA.replace("17.80", "71.80").replace("19.26", "91.26"), "9.2");
  await app.press("Edit");
  await app.page.getByRole("checkbox", { name: /^Only rows/ }).check();
  await app.settled();
  await app.page.getByLabel(/^Hm.*Jan$/).fill("17.80");
  await app.page.keyboard.press("Enter");
  await app.page.keyboard.type("19.26");
  await app.settled();
  await app.page.getByRole("dialog").evaluate((dialog) => dialog.close());
  await app.settled();
  await assertYolaIsFitted(app);
});

test("after running out of memory, the page keeps the controls that it advises", async (t) => {
  const app = await open(t);
  await app.paste(syntheticDays(800), "9.2");
  // A worker that runs out of memory ends with an error.
  await app.page.evaluate(() => {
    const { postMessage } = Worker.prototype;
    Worker.prototype.postMessage = function () {
      Worker.prototype.postMessage = postMessage;
      setTimeout(() => this.dispatchEvent(new Event("error")));
    };
  });
  await app.type("Elevation, m", "100");
  assert.match(await app.answer.innerText(), /memory ran out.*fewer models.*monthly means/);
  await app.unfold("Models");
  assert.equal(await control(app, "checkbox", "Ångström–Prescott").isChecked(), true);
  await app.unfold("Method");
  await app.select("Work with", "Monthly means");
  assert.match(await app.answer.innerText(), /Recommended/);
});

/** In the page: cuts short the next `count` requests to a worker, which is a fault that it panics on. */
function spoilRequests(count) {
  const { postMessage } = Worker.prototype;
  Worker.prototype.postMessage = function (message, ...rest) {
    const isSpoilt = message instanceof Uint8Array && count-- > 0;
    postMessage.call(this, ...(isSpoilt ? [message.slice(0, 1)] : [message, ...rest]));
  };
}

test("a panic in the worker is told as a fault of ours, with its message, on any page", async (t) => {
  const FAULT = /a fault in Clearness.*panicked at src\/screen\/protocol\.rs.*of one build/s;
  const app = await openYola(t);
  await app.page.evaluate(spoilRequests, 1);
  await app.type("Elevation, m", "100");
  assert.match(await app.answer.innerText(), FAULT);
  assert.doesNotMatch(await app.answer.innerText(), /memory/);
  await app.page.evaluate(spoilRequests, 1);
  await app.press("Stations");
  assert.match(await app.page.getByRole("alert").innerText(), FAULT);
  await app.press("Calculator");
  await assertYolaIsFitted(app);
  app.faults.length = 0;
});

test("so is a panic on the page, and a reload has the work", async (t) => {
  const app = await openYola(t);
  await app.page.evaluate(() => {
    Worker.prototype.postMessage = function () {
      setTimeout(() => this.dispatchEvent(new MessageEvent("message", { data: new Uint8Array() })));
    };
  });
  await app.page.getByLabel("Elevation, m").fill("100");
  assert.match(await app.page.getByRole("alert").innerText(), /a fault in Clearness.*panicked at/s);
  await app.reload();
  await assertYolaIsFitted(app);
  assert.equal(await app.page.getByLabel("Elevation, m").inputValue(), "100");
  assert.match(app.faults.splice(0).join(), /unreachable/);
});

test("a copy that the browser refuses is offered again, for another press", async (t) => {
  const app = await openYola(t);
  await app.page.evaluate(() => void (document.execCommand = () => !delete document.execCommand));
  await app.press("Copy");
  assert.match(await app.copy("Copy now"), /^model\t/i);
});
