// A static host for a built site, on the loopback address and under a sub-folder.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { copyFileSync, mkdtempSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { gzipSync } from "node:zlib";

export const ROOT = join(import.meta.dirname, "..", "..");
export const DIST = join(ROOT, "dist");

const FOLDER = "/some/sub-folder/";
const TYPES = {
  ".css": "text/css",
  ".html": "text/html",
  ".js": "text/javascript",
  ".png": "image/png",
  ".svg": "image/svg+xml",
  ".wasm": "application/wasm",
  ".webmanifest": "application/manifest+json",
};

/** In bytes. */
export const gzippedSize = (names) => [...names].reduce((sum, name) => sum + gzipSync(readFileSync(join(DIST, name))).length, 0);

/** A folder outside the checkout, removed after the test. */
export function scratchFolder(test) {
  const folder = mkdtempSync(join(tmpdir(), "clearness-"));
  test.after(() => rmSync(folder, { recursive: true }));
  return folder;
}

/** The address of the single file, alone in a folder. */
export function singleFile(test) {
  const path = join(scratchFolder(test), "clearness.html");
  copyFileSync(join(DIST, "clearness.html"), path);
  return pathToFileURL(path).href;
}

/** What a site's owner would upload, in a folder of its own. */
export function unpackedArchive(test, dist = DIST) {
  const folder = scratchFolder(test);
  execFileSync("tar", ["-xzf", join(dist, "clearness-site.tar.gz"), "-C", folder]);
  return folder;
}

/** A later build, named `second`, whose every program has another address. */
export function secondBuild(test) {
  const folder = unpackedArchive(test);
  const read = (name) => readFileSync(join(folder, name), "utf8");
  const digest = (text) => createHash("sha256").update(text).digest("base64");
  const first = read("index.html").match(/name="build" content="(\w+)"/)[1];
  const renamed = (text) => text.replaceAll(first, "second").replace(/-[0-9a-f]{12}\./g, "-second.");
  const page = renamed(read("index.html"));
  writeFileSync(join(folder, "service-worker.js"), renamed(read("service-worker.js")).replace(digest(read("index.html")), digest(page)));
  writeFileSync(join(folder, "index.html"), page);
  for (const name of readdirSync(folder).filter((name) => renamed(name) !== name)) {
    writeFileSync(join(folder, renamed(name)), readFileSync(join(folder, name)));
    rmSync(join(folder, name));
  }
  return folder;
}

/** While it runs, `directory` can be changed, `redirects` can send one name to another, and `serve` can hold or alter a file. */
export async function host(directory = DIST) {
  const site = { directory, requested: new Set(), redirects: {}, serve: async (name, body) => body };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(FOLDER.length) || "index.html";
    const target = site.redirects[pathname.slice(FOLDER.length)];
    if (target) return response.writeHead(301, { location: target }).end();
    const body = pathname.startsWith(FOLDER) && (await readFile(join(site.directory, name)).catch(() => null));
    if (!body) return response.writeHead(404).end();
    site.requested.add(name);
    const caching = ["index.html", "service-worker.js"].includes(name) ? "no-cache" : "max-age=31536000";
    const served = await site.serve(name, body);
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream", "cache-control": caching }).end(served);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}
