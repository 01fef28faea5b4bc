// The page as a user works it.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./site.js";

export const tablePath = (name) => join(ROOT, "tests", "tables", name);
export const YOLA = readFileSync(tablePath("yola.tsv"), "utf8");

export const saved = (name) => readFileSync(join(ROOT, "tests", "saved", name), "utf8").trim();
export const NEWER = '{"format":"clearness","version":999,"project":[]}';

export const YOLA_UNMEASURED = YOLA.replace(/\t[^\t\n]*$/gm, "");

/** Seeded days in which radiation follows sunshine. */
export function syntheticDays(count, firstYear = 2001) {
  let seed = 1;
  const random = () => (seed = (seed * 48271) % 2147483647) / 2147483647;
  const rows = Array.from({ length: count }, (_, day) => {
    const date = new Date(Date.UTC(firstYear, 0, 1 + day)).toISOString().slice(0, 10);
    const [share, tmin] = [random(), 18 + 4 * random()];
    const values = [tmin + 5 + 6 * share + 3 * random(), tmin, 11 * share, 8 + 16 * share + 3 * random()];
    return [date, ...values.map((value) => value.toFixed(1))].join(",");
  });
  return `date,tmax,tmin,sunshine,radiation\n${rows.join("\n")}\n`;
}

export const file = (name, text) => ({ name, mimeType: "text/plain", buffer: Buffer.from(text) });

/** The first two series' colours, and the band's, in the light theme. */
export const SERIES = [[0x00, 0x72, 0xb2], [0xd5, 0x5e, 0x00]];
const BAND = SERIES[0].map((level) => 255 - 0.16 * (255 - level));

/** In the page: how many of a plot's pixels are within a shade of a colour. */
export function countPixels(canvas, colour) {
  const { data } = canvas.getContext("2d").getImageData(0, 0, canvas.width, canvas.height);
  let count = 0;
  for (let at = 0; at < data.length; at += 4) count += colour.every((level, channel) => Math.abs(data[at + channel] - level) < 4);
  return count;
}

export class Clearness {
  constructor(page) {
    this.page = page;
    this.tableBox = page.getByRole("textbox", { name: "Data table" });
    this.placeField = page.getByRole("combobox", { name: "Place or station" });
    this.answer = page.getByRole("region", { name: "Answer" });
  }

  /** Waits until the results are those of the last change. */
  async settled() {
    await this.page.evaluate(() => new Promise((next) => setTimeout(next)));
    await this.page.getByText("Opening…").waitFor({ state: "hidden" });
    await this.page.locator('main[aria-busy="false"]').waitFor();
  }

  async visit(address) {
    await this.page.goto(address);
    await this.settled();
  }

  async reload() {
    await this.page.reload();
    await this.settled();
  }

  async press(name) {
    await this.page.getByRole("button", { name, exact: true }).first().click();
    await this.settled();
  }

  async unfold(text) {
    await this.page.locator("summary", { hasText: text }).first().click();
  }

  async type(label, text) {
    await this.page.getByLabel(label, { exact: true }).fill(text);
    await this.settled();
  }

  async tick(name, isOn = true) {
    await this.page.getByRole("checkbox", { name, exact: true }).setChecked(isOn);
    await this.settled();
  }

  async select(name, label) {
    await this.page.getByRole("combobox", { name, exact: true }).selectOption({ label });
    await this.settled();
  }

  async example(name) {
    await this.unfold("Examples");
    await this.page.getByRole("banner").getByText(name, { exact: true }).click();
    await this.settled();
  }

  async use(name) {
    await this.press("Use it");
    await this.press(name);
  }

  /** Puts every model in the error table, if it is short. */
  async showAll() {
    const all = this.page.getByRole("button", { name: /^Show all/ });
    if (await all.count()) await all.click();
    await this.settled();
  }

  async openProject(files) {
    await this.unfold(/^File$/);
    await this.choose(files, "Open");
  }

  async shareLink() {
    await this.unfold(/^File$/);
    await this.press("Share");
    return this.page.getByLabel("Share link").inputValue();
  }

  /** Opens My work, and gives its entries. */
  async myWork() {
    await this.press("My work");
    const dialog = this.page.getByRole("dialog");
    await dialog.getByText(/^(Nothing is kept|Delete all)/).waitFor();
    return dialog.getByRole("listitem");
  }

  /** The names under My work, the latest first. */
  async keptNames() {
    const names = await (await this.myWork()).getByLabel("Name").evaluateAll((fields) => fields.map((field) => field.value));
    await this.press("Done");
    return names;
  }

  /** Opens the entry under My work that says `text`. */
  async reopen(text) {
    await (await this.myWork()).filter({ hasText: text }).getByRole("button", { name: "Open" }).click();
    await this.page.getByRole("dialog").waitFor({ state: "hidden" });
    await this.settled();
  }

  build() {
    return this.page.locator("meta[name=build]").getAttribute("content");
  }

  /** Through the clipboard and the keyboard, into whatever the box already holds. */
  async paste(text, latitude) {
    await this.pasteInto(this.tableBox, text);
    if (latitude) await this.type("Latitude", latitude);
  }

  /** Pastes into any field. */
  async pasteInto(field, text) {
    await this.page.evaluate((text) => navigator.clipboard.writeText(text), text);
    await field.press("ControlOrMeta+V");
    await this.settled();
  }

  /** The names in the list under Stations. */
  stations() {
    return this.page.getByRole("list", { name: "Stations" }).locator("strong").allInnerTexts();
  }

  /** From the list under Stations. */
  async openStation(name) {
    await this.page.getByRole("list", { name: "Stations" }).getByText(name, { exact: true }).click();
    await this.settled();
  }

  async placeStations(list) {
    await this.press("Positions");
    await this.pasteInto(this.page.getByRole("dialog").getByRole("textbox").first(), list);
    await this.press("Done");
  }

  /** The first match. */
  async chooseTown(text) {
    await this.placeField.fill(text);
    await this.page.getByRole("listbox", { name: "Towns" }).waitFor();
    await this.placeField.press("Enter");
    await this.settled();
  }

  /** What the fields of the station's name, latitude, longitude and elevation hold. */
  site() {
    return Promise.all(["Place or station", "Latitude", "Longitude", "Elevation, m"].map((label) => this.page.getByLabel(label, { exact: true }).inputValue()));
  }

  async choose(files, button = "Choose files") {
    const chooser = this.page.waitForEvent("filechooser");
    await this.page.getByRole("button", { name: button, exact: true }).click();
    await (await chooser).setFiles(files);
    await this.settled();
  }

  /** The cells of each row of a table's body, by the row's first cell. */
  async rows(name) {
    const cellsOf = (table) => [...table.tBodies[0].rows].map((row) => [...row.cells].map((cell) => cell.textContent.trim()));
    const rows = await this.page.getByRole("table", { name }).first().evaluate(cellsOf);
    return Object.fromEntries(rows.map(([first, ...rest]) => [first, rest]));
  }

  /** What the page says that it read. */
  outcome() {
    return this.page.locator(".outcome").first().innerText();
  }

  pixels(colour) {
    return this.page.locator("canvas").first().evaluate(countPixels, colour);
  }

  bandPixels() {
    return this.pixels(BAND);
  }

  async download(button, menu) {
    if (menu) await this.unfold(new RegExp(`^${menu}$`));
    const started = this.page.waitForEvent("download");
    await this.press(button);
    const download = await started;
    const bytes = readFileSync(await download.path());
    return { name: download.suggestedFilename(), bytes, text: bytes.toString() };
  }

  /** As SVG. */
  async downloadMap() {
    const started = this.page.waitForEvent("download");
    await this.page.locator("figure", { has: this.page.getByRole("img", { name: /^Map of / }) }).getByRole("button", { name: "SVG" }).click();
    return { text: readFileSync(await (await started).path(), "utf8") };
  }

  async copy(button, type = "text/plain") {
    await this.page.evaluate(() => navigator.clipboard.writeText("nothing yet"));
    await this.press(button);
    while ((await this.page.evaluate(() => navigator.clipboard.readText())) === "nothing yet") await this.page.waitForTimeout(20);
    return this.page.evaluate(async (type) => (await (await navigator.clipboard.read())[0].getType(type)).text(), type);
  }
}

/** In the page, for browsers whose downloads cannot be caught: presses for the Word document, and gives its bytes as text. */
export function wordDocumentInPage() {
  return new Promise((give) => {
    HTMLAnchorElement.prototype.click = () => {};
    URL.createObjectURL = (blob) => {
      give(blob.text());
      return "";
    };
    document.querySelector(".chief button").click();
  });
}
