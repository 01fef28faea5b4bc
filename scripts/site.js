// Assembles the site from what Trunk built: node scripts/site.js BUILT DIST
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, readFileSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { basename, join } from "node:path";
import { transformSync } from "esbuild";
import { compress } from "lzma1";
import { parse } from "node-html-parser";

const [BUILT, DIST] = process.argv.slice(2);
const OLDEST_BROWSERS = ["chrome97", "firefox102", "safari16"];
const POLICY = "default-src 'none'; base-uri 'none'; form-action 'none'; img-src 'self' data:";
/** Its dictionary of 8 MB holds any of our files. A higher level packs no better, and takes a phone's memory to unpack. */
const LZMA_LEVEL = 7;

/** @typedef {Uint8Array | string} Content */
/** @typedef {{ name: string, bytes: Uint8Array, isPacked: boolean }} LoadedFile One that static/loader.js fetches. */

/** @type {(content: Content, encoding: "base64" | "hex") => string} */
const digest = (content, encoding) => createHash("sha256").update(content).digest(encoding);

/** @type {(content: Content) => string} */
const shortDigest = (content) => digest(content, "hex").slice(0, 12);

/** @type {(type: string, bytes: Uint8Array) => string} */
const dataAddress = (type, bytes) => `data:${type};base64,${Buffer.from(bytes).toString("base64")}`;

/** @type {(path: string, define?: Record<string, string>) => string} */
function minified(path, define) {
  const loader = path.endsWith(".css") ? "css" : "js";
  return transformSync(readFileSync(path), { loader, define, minify: true, charset: "utf8", target: OLDEST_BROWSERS }).code;
}

/** @type {(name: string) => LoadedFile} */
function loadedFile(name) {
  const path = join(BUILT, name);
  const bytes = name.endsWith(".js") ? Buffer.from(minified(path)) : readFileSync(path);
  const isPacked = !name.startsWith("unpacker") && !name.endsWith(".js");
  return { name, bytes: isPacked ? compress(bytes, LZMA_LEVEL) : bytes, isPacked };
}

/**
 * It names the file's contents, so that a browser never mixes the files of two builds.
 * @type {(file: LoadedFile) => string}
 */
const hostedAddress = ({ name, bytes, isPacked }) => basename(name).replace(".", `-${shortDigest(bytes)}.`) + (isPacked ? ".lzma" : "");

const dataNames = readdirSync(join(BUILT, "data")).sort().map((name) => `data/${name}`);
const workerNames = ["opener", "unpacker", "writer"].flatMap((program) => [`${program}.js`, `${program}_bg.wasm`]);
const loaded = ["page_bg.wasm", ...workerNames, ...dataNames].map(loadedFile);
const [style, loader, glue] = ["style.css", "loader.js", "page.js"].map((name) => minified(join(BUILT, name)));

/**
 * The page holds its style and scripts, so that its first response is enough to type in.
 * @type {(options: { sources: string, addressOf: (file: LoadedFile) => string, head?: string }) => string}
 */
function page({ sources, addressOf, head = "" }) {
  const html = parse(readFileSync(join(BUILT, "index.html"), "utf8"));
  /** @type {(selector: string) => import("node-html-parser").HTMLElement} */
  const element = (selector) => {
    const found = html.querySelector(selector);
    if (!found) throw new Error(`index.html has no ${selector}`);
    return found;
  };
  const [styleHash, loaderHash, glueHash] = [style, loader, glue].map((text) => `'sha256-${digest(text, "base64")}'`);
  const policy = `${POLICY}; script-src ${loaderHash} ${glueHash} 'wasm-unsafe-eval'; style-src ${styleHash}; ${sources}`;
  const files = loaded.map((file) => {
    const { name, bytes, isPacked } = file;
    return [name, { address: addressOf(file), size: bytes.length, sha256: digest(bytes, "base64"), isPacked }];
  });
  element("meta[charset]").after(`<meta http-equiv="Content-Security-Policy" content="${policy}">${head}`);
  element("link[rel=icon]").setAttribute("href", dataAddress("image/svg+xml", readFileSync("static/icon.svg")));
  element("link[rel=stylesheet]").replaceWith(`<style>${style}</style>`);
  element("script[src='loader.js']").replaceWith(`<script>${loader}</script>`);
  element("script[src='page.js']").replaceWith(
    `<script type="application/json" id="files">${JSON.stringify(Object.fromEntries(files))}</script>`,
    `<script data-file="page.js">${glue}</script>`,
  );
  return html.toString();
}

/** @type {(build: string) => string} */
function hostedPage(build) {
  const head = `<meta name="build" content="${build}"><link rel="manifest" href="manifest.webmanifest">
    <link rel="apple-touch-icon" href="icon-192.png"><link rel="alternate" type="text/html" href="clearness.html">`;
  return page({ sources: "worker-src 'self' blob:; connect-src 'self'; manifest-src 'self'", addressOf: hostedAddress, head });
}

/** @type {Record<string, Content>} What the service worker stores, by address. */
const stored = {};
for (const name of ["icon.svg", "icon-192.png", "icon-512.png", "manifest.webmanifest"]) stored[name] = readFileSync(join("static", name));
for (const file of loaded) stored[hostedAddress(file)] = file.bytes;
const contents = [...Object.values(stored), hostedPage(""), readFileSync("static/service-worker.js")];
const build = shortDigest(contents.map(shortDigest).join());
stored["index.html"] = hostedPage(build);

const files = Object.entries(stored).map(([address, content]) => ({ address, sha256: digest(content, "base64") }));
const site = {
  ...stored,
  "service-worker.js": minified("static/service-worker.js", { SITE: JSON.stringify({ build, files }) }),
  // Browsers let a page on a memory stick fetch no file, so there each address holds the file itself.
  "clearness.html": page({ sources: "worker-src blob:; connect-src data:", addressOf: ({ bytes }) => dataAddress("", bytes) }),
  LICENSE: readFileSync("LICENSE"),
  NOTICE: readFileSync("NOTICE"),
};
rmSync(DIST, { recursive: true, force: true });
mkdirSync(DIST);
for (const [name, content] of Object.entries(site)) writeFileSync(join(DIST, name), content);
execFileSync("tar", ["-czf", "clearness-site.tar.gz", ...Object.keys(site)], { cwd: DIST });
console.log(`build: wrote ${DIST}/ (build ${build})`);
