// A static host for a built site, on the loopback address and under a sub-folder.
import { mkdtempSync, readFileSync, rmSync } from "node:fs";
import { readFile } from "node:fs/promises";
import { createServer } from "node:http";
import { tmpdir } from "node:os";
import { extname, join } from "node:path";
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

export async function host(directory = DIST) {
  const site = { directory, requested: new Set() };
  const server = createServer(async (request, response) => {
    const { pathname } = new URL(request.url, "http://localhost");
    const name = pathname.slice(FOLDER.length) || "index.html";
    const body = pathname.startsWith(FOLDER) && (await readFile(join(site.directory, name)).catch(() => null));
    if (!body) return response.writeHead(404).end();
    site.requested.add(name);
    response.writeHead(200, { "content-type": TYPES[extname(name)] ?? "application/octet-stream" }).end(body);
  });
  await new Promise((listening) => server.listen(0, "127.0.0.1", listening));
  site.url = `http://127.0.0.1:${server.address().port}${FOLDER}`;
  site.stop = () => {
    server.close();
    server.closeAllConnections();
  };
  return site;
}
