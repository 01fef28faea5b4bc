// The workbook: downloaded with no network, and opened in LibreOffice.
import assert from "node:assert/strict";
import { test } from "node:test";
import { stationText } from "../network.js";
import { file } from "../page.js";
import { firstVisit } from "../session.js";
import { inLibreOffice } from "./office.js";

const NAMES = ["=1+1", "007", "<b>Goiânia</b> (Airport)"];

test("LibreOffice finds numbers and dates in the workbook, and users' text as text", async (t) => {
  const [app, site] = await firstVisit(t);
  await app.page.getByText("Ready for use offline").waitFor();
  site.stop();
  await app.reload();
  await app.press("Stations");
  await app.choose(NAMES.map((_, at) => file(`${"abc"[at]}.csv`, stationText(at, { days: 60, isMeasured: at < 2 }))), "Add files");
  await app.press("Positions");
  for (const [at, name] of NAMES.entries()) await app.type(`Name of ${"abc"[at]}`, name);
  await app.press("Done");
  const book = inLibreOffice(t, (await app.download("Download workbook")).bytes, "xlsx", "fods");

  const sheets = [...book.matchAll(/<table:table table:name="([^"]*)"/g)].map((match) => match[1]);
  assert.deepEqual(sheets, ["Stations", "Coefficients", "Errors", "Ranks", "Monthly means", "Rows", "Notices", "Notes"]);
  assert.doesNotMatch(book, /table:formula=/);
  const texts = new Set([...book.matchAll(/office:value-type="string"[^>]*>\s*<text:p>([^<]*)/g)].map((match) => match[1]));
  assert.deepEqual(["=1+1", "007", "&lt;b&gt;Goiânia&lt;/b&gt; (Airport)"].filter((name) => !texts.has(name)), []);
  const first = stationText(0, { days: 1 }).trim().split(",").at(-1);
  assert.match(book.slice(book.indexOf('table:name="Rows"')), new RegExp(`office:date-value="2001-01-01"[^]*?office:value="${Number(first)}"`));
});
