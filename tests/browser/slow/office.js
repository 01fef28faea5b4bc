// Opens a file in LibreOffice.
import { execFileSync } from "node:child_process";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { scratchFolder } from "../site.js";

/** The file as LibreOffice understood it, in one of its own flat formats. */
export function inLibreOffice(t, bytes, extension, flatExtension) {
  const folder = scratchFolder(t);
  writeFileSync(join(folder, `file.${extension}`), bytes);
  const profile = `-env:UserInstallation=${pathToFileURL(join(folder, "profile"))}`;
  execFileSync("soffice", [profile, "--headless", "--convert-to", flatExtension, `file.${extension}`], { cwd: folder });
  return readFileSync(join(folder, `file.${flatExtension}`), "utf8");
}
