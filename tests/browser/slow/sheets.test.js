// The question sheets, opened in LibreOffice.
import assert from "node:assert/strict";
import { test } from "node:test";
import { EXERCISES, SHEETS, makeHomework } from "../homework.js";
import { open } from "../session.js";
import { inLibreOffice } from "./office.js";

test("each student has one page and a live link, even with the longest name", async (t) => {
  const app = await open(t);
  await makeHomework(app, ["Ama", "Ж".repeat(49) + " " + "Ж".repeat(50), "=1+1"].join("\n"));
  for (const exercise of EXERCISES) {
    await app.select("Exercise", exercise);
    const pdf = inLibreOffice(t, (await app.download(SHEETS)).bytes, "docx", "pdf");
    assert.equal(pdf.match(/\/Type\s*\/Page\b/g).length, 3, exercise);
    assert.match(pdf, /\/URI\s*\([^)]*#assignment=[^)]*student=Ama\)/);
  }
});
