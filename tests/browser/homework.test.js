// Homework: a lecturer's sheets and key, and a student's link.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { test } from "node:test";
import { AWKWARD_NAMES, CLASS_LIST, EXERCISES, KEY, SHEETS, makeHomework } from "./homework.js";
import { file } from "./page.js";
import { assertYolaIsFitted, open, openTab, openYola, site } from "./session.js";
import { ROOT, scratchFolder, singleFile } from "./site.js";

const SOWETO =
  "#assignment=angstrom&lat=-26.27&n=9.5_8.6_8.9_8.8_10.0_9.7_9.8_10.3_10.0_9.8_9.9_9.3" +
  "&h=26.8_22.9_20.9_17.9_16.2_14.4_15.6_18.6_22.3_23.2_25.0_25.2&town=Soweto%2C+South+Africa&student=Ama";
const H0 = "H₀ in Jan, MJ/m² per day";

const remarks = (app, number) => app.page.getByRole("form", { name: `Question ${number}` }).getByRole("status").innerText();

/** In another browser. */
async function savedAndOpened(t, app) {
  const [{ name, text }, other] = [await app.download("Save", "File"), await open(t)];
  await other.openProject(file(name, text));
  return other;
}

test("NumPy gets thirty students' keys from their sheets, and the names stay text", async (t) => {
  const app = await open(t);
  const names = [...AWKWARD_NAMES, ...Array.from({ length: 30 - AWKWARD_NAMES.length }, (_, index) => `Learner ${index}`)];
  await makeHomework(app, names.join("\n"));
  assert.deepEqual(await app.page.getByRole("table", { name: "Students" }).getByRole("link").allInnerTexts(), names);
  const folder = scratchFolder(t);
  for (const exercise of EXERCISES) {
    await app.select("Exercise", exercise);
    const paths = [];
    for (const button of [SHEETS, KEY]) {
      const { name, bytes } = await app.download(button);
      paths.push(join(folder, name));
      writeFileSync(paths.at(-1), bytes);
    }
    const printed = execFileSync("scripts/python", ["tests/reference/homework.py", ...paths], { cwd: ROOT, encoding: "utf8" });
    assert.deepEqual(JSON.parse(printed), names);
  }
});

test("a student's link opens their own table and no other name, and needs no data file", async (t) => {
  const lecturer = await open(t);
  await makeHomework(lecturer, "Ama\nKofi");
  const [, , [, , town, link]] = (await lecturer.copy("Copy")).split("\n").map((line) => line.split("\t"));

  const asked = [];
  const prepare = (context) => context.on("request", (request) => asked.push(request.url()));
  const student = await open(t, { address: link, prepare, viewport: { width: 360, height: 700 } });
  const text = await student.page.locator("main").innerText();
  assert.ok(text.includes("Kofi") && text.includes(town) && text.includes("synthetic"), text);
  assert.doesNotMatch(text, /Ama\b|marking key|Right/);
  assert.equal(Object.keys(await student.rows("Synthetic monthly means")).length, 12);
  assert.deepEqual(asked.filter((address) => /atlas|towns/.test(address)), []);
  assert.equal(await student.page.evaluate(() => document.documentElement.scrollWidth), 360);
});

test("a wrong answer is traced to its step, and the answers outlast a reload, a visit to the calculator and a file", async (t) => {
  const app = await open(t, { address: site.url + SOWETO });
  // From NumPy: the first with the latitude's minus lost.
  await app.type(H0, "23.47");
  assert.equal(await remarks(app, 2), "");
  await app.page.getByLabel(H0).press("Enter");
  await app.settled();
  assert.match(await remarks(app, 2), /Look at the step for φ\. You get this value if a southern latitude is taken as positive/);
  await app.type(H0, "42,7");
  await app.type("b", "0.475");
  await app.press("Check");
  await app.reload();
  await app.press("Calculator");
  await app.press("My homework");
  assert.deepEqual([await remarks(app, 2), await remarks(app, 3)], ["Right answers: 1 of 1.", "Right answers: 1 of 1."]);
  assert.equal(await app.page.getByLabel(H0).inputValue(), "42,7");
  assert.equal(await app.shareLink(), site.url + SOWETO);
  assert.equal(await remarks(await savedAndOpened(t, app), 2), "Right answers: 1 of 1.");
});

test("a student's link leaves open work alone, and one that is cut short says so", async (t) => {
  const app = await openYola(t);
  await app.visit(site.url + SOWETO.slice(0, 100));
  await app.page.getByText("the homework's table in it is cut short").waitFor();
  await app.visit(site.url + SOWETO);
  await app.press("Calculator");
  await assertYolaIsFitted(app);
});

test("the class list outlasts a reload and comes back from its link and its file, and a bad one names its fault", async (t) => {
  const app = await open(t);
  await makeHomework(app, "Ama\nKofi");
  await app.type("Seed", "7");
  const [students, link] = [await app.rows("Students"), await app.shareLink()];
  await app.page.getByText("This link is for you, not for your students").waitFor();
  await app.press("The sun");
  await app.reload();
  await app.press("Homework");
  assert.deepEqual(await app.rows("Students"), students);
  assert.deepEqual(await (await openTab(app, link)).rows("Students"), students);
  assert.deepEqual(await (await savedAndOpened(t, app)).rows("Students"), students);

  await app.type(CLASS_LIST, "600");
  assert.match(await app.page.getByRole("alert").innerText(), /from 1 to 500/);
  assert.equal(await app.page.getByRole("button", { name: SHEETS }).count(), 0);
});

test("the single file makes sheets, and says why they have no links", async (t) => {
  const app = await open(t, { address: singleFile(t) });
  await makeHomework(app, "3");
  await app.page.getByText("the sheets and the key have no links").waitFor();
  assert.equal((await app.download(SHEETS)).name, "homework-angstrom-seed-1-questions.docx");
});
