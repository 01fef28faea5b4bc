// Rows that are weeks, and years that are not Gregorian.
import assert from "node:assert/strict";
import { readFileSync } from "node:fs";
import { test } from "node:test";
import { open } from "./session.js";

const table = (name) => readFileSync(new URL(`../tables/faults/${name}`, import.meta.url), "utf8");
const firstRow = async (app) => Object.keys(await app.rows("Estimates"))[0];

test("weeks are counted as weeks, and listed by their own days", async (t) => {
  const app = await open(t);
  await app.paste(table("weeks.csv"), "23.07");
  assert.match(await app.outcome(), /52 standard weeks/);
  assert.equal(await firstRow(app), "1–7 Jan 2019");
});

test("a year that cannot be Gregorian is a question, which one press answers", async (t) => {
  const app = await open(t);
  await app.paste(table("solar-hijri-months.csv"), "32.62");
  const question = app.page.getByRole("group", { name: /Which calendar is the year 1385 of/ });
  assert.equal(await firstRow(app), "21 Mar – 20 Apr 2006");
  await question.getByRole("button", { name: /Lunar Hijri/ }).click();
  await app.settled();
  assert.equal(await question.count(), 0);
  assert.match(await firstRow(app), /1965$/);
  await app.press("Undo");
  assert.equal(await question.count(), 1);
});
