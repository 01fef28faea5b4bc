// Starts the wasm page and the service worker, and gives the page workers that run wasm off the main thread.
/* exported finishLoading, hasWholePage, offlineState, takeEarlyInput */
"use strict";

/** Set by scripts/build on the hosted page only, so a development server or the single file keeps no copy. */
const BUILD = document.querySelector("meta[name=build]")?.getAttribute("content");

const IS_PACKED = document.documentElement.hasAttribute("data-packed");

// Files

/** @typedef {{ address: string, size: number, sha256: string }} HostedFile */

/** @type {Record<string, HostedFile>} */
const HOSTED = JSON.parse(document.getElementById("files")?.textContent ?? "{}");

/**
 * A file of the site: from within the page, or fetched.
 * @param {string} name
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function bytesOf(name) {
  const within = document.querySelector(`script[data-file="${name}"]`);
  if (within?.getAttribute("type") === "text/plain") {
    const gzipped = new Blob([Uint8Array.from(atob(within.textContent ?? ""), (character) => character.charCodeAt(0))]);
    return new Uint8Array(await new Response(gzipped.stream().pipeThrough(new DecompressionStream("gzip"))).arrayBuffer());
  }
  if (within) return new TextEncoder().encode(within.textContent ?? "");
  // The browser's cache may hold a file that it fetched while that was half uploaded.
  return fetchWhole(name, "default").catch(() => fetchWhole(name, "reload"));
}

/**
 * @param {string} name
 * @param {RequestCache} cache
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function fetchWhole(name, cache) {
  const file = HOSTED[name];
  const response = await fetch(file?.address ?? name, { cache });
  if (!response.ok || !response.body) throw new Error(`${name} could not be fetched (${response.status})`);
  const [reader, chunks] = [response.body.getReader(), /** @type {BlobPart[]} */ ([])];
  let size = 0;
  for (let read = await reader.read(); !read.done; read = await reader.read()) {
    chunks.push(read.value);
    size += read.value.length;
    if (name === "first_bg.wasm.lzma") document.querySelector(".splash progress")?.setAttribute("value", String(size / file.size));
  }
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  if (file && !(await isWhole(bytes, file))) throw new Error(`${name} arrived damaged`);
  return bytes;
}

/**
 * Plain HTTP has no digests, so there the size must do.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {HostedFile} file
 * @returns {Promise<boolean>}
 */
async function isWhole(bytes, file) {
  if (!crypto.subtle) return bytes.length === file.size;
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)))) === file.sha256;
}

// Programs

/**
 * Gives each name's result once, unless it failed.
 * @template T
 * @param {(name: string) => Promise<T>} make
 * @returns {(name: string) => Promise<T>}
 */
function once(make) {
  /** @type {Map<string, Promise<T>>} */
  const made = new Map();
  return (name) => {
    const result = made.get(name) ?? make(name);
    made.set(name, result);
    result.catch(() => made.delete(name));
    return result;
  };
}

const packOf = once((name) => bytesOf(`${name}_bg.wasm.lzma`));

/**
 * A program's wasm, which scripts/build packs and a development server does not. `first` is the first part of `page`.
 * @param {string} name
 * @returns {Promise<BufferSource>}
 */
async function wasmOf(name) {
  if (!IS_PACKED || name === "unpacker") return bytesOf(`${name}_bg.wasm`);
  const dictionary = name === "page" ? packOf("first") : new Uint8Array();
  const [packed, against] = await Promise.all([packOf(name), dictionary, program("unpacker")]);
  const unpacker = await startWorker("unpacker");
  return new Promise((resolve, reject) => {
    unpacker.onmessage = (answer) => resolve(answer.data);
    unpacker.onerror = () => reject(new Error(`${name} could not be unpacked`));
    unpacker.postMessage([packed, against]);
  }).finally(() => unpacker.terminate());
}

/** The body of a worker: its first message is the compiled program, and every later one a request. */
function serveRequests() {
  onmessage = (start) => {
    wasm_bindgen.initSync({ module: start.data });
    onmessage = (request) => {
      const answer = wasm_bindgen.answer(...request.data);
      postMessage(answer, { transfer: [answer.buffer] });
    };
  };
}

let isPageWhole = false;

/** @type {(name: string) => Promise<{ module: WebAssembly.Module, workerUrl: string }>} */
const program = once(async (name) => {
  const compiled = wasmOf(name).then((wasm) => WebAssembly.compile(wasm));
  const [module, glue] = await Promise.all([compiled, bytesOf(name === "first" ? "page.js" : `${name}.js`)]);
  isPageWhole ||= name === "page";
  // A blob, because a page opened from a memory stick may not start a worker from a file.
  const source = new Blob([glue, `;(${serveRequests})();`], { type: "text/javascript" });
  return { module, workerUrl: URL.createObjectURL(source) };
});

/**
 * Called from the page.
 * @param {string} name
 * @returns {Promise<Worker>}
 */
async function startWorker(name) {
  const { module, workerUrl } = await program(name);
  const worker = new Worker(workerUrl);
  // The first part stops where it needs the rest, which is no fault to report.
  if (name === "first") worker.addEventListener("error", (event) => event.preventDefault());
  worker.postMessage(module);
  return worker;
}

/**
 * Called from the page.
 * @returns {boolean}
 */
function hasWholePage() {
  return isPageWhole;
}

// Offline

let offline = BUILD ? "storing" : "";

/**
 * Called from the page.
 * @returns {string}
 */
function offlineState() {
  return offline;
}

/** @param {string} state */
function setOffline(state) {
  offline = state;
  dispatchEvent(new Event("offlinechange"));
}

/** Stores the site, and tells the page how that stands. */
const keepOffline = once(async () => {
  if (!navigator.serviceWorker) return setOffline(isSecureContext ? "unsupported" : "insecure");
  const workers = navigator.serviceWorker;
  workers.onmessage = ({ data }) => setOffline(!data.isWhole ? "failed" : data.build === BUILD ? "ready" : "updated");
  workers.oncontrollerchange = () => workers.controller?.postMessage({ build: BUILD });
  const registration = await workers.register("service-worker.js").catch(() => workers.getRegistration());
  if (!registration) throw new Error("the service worker was refused");
  const watch = () => {
    const { installing } = registration;
    installing?.addEventListener("statechange", () => {
      if (installing.state === "redundant" && offline === "storing") setOffline("failed");
    });
  };
  registration.addEventListener("updatefound", watch);
  watch();
  registration.active?.postMessage({ build: BUILD });
  // An installed app may stay open for weeks. With no network there is nothing to learn.
  document.addEventListener("visibilitychange", () => document.hidden || registration.update().catch(() => {}));
});

/**
 * Called from the page after each result, so that what failed is tried again.
 * @returns {Promise<void>}
 */
async function finishLoading() {
  try {
    await program("page");
    if (BUILD) keepOffline("").catch(() => setOffline("failed"));
  } catch {
    setOffline("failed");
  }
}

// Before the page starts

/**
 * @param {string} name
 * @returns {HTMLInputElement | null}
 */
function earlyField(name) {
  return document.querySelector(`.splash [name="${name}"]`);
}

/**
 * Keeps a field's text over a reload, which is what a stalled load calls for.
 * @param {string} name
 */
function keepEarlyInput(name) {
  const [field, key] = [earlyField(name), `clearness.early.${name}`];
  if (!field) return;
  field.value ||= inSession((storage) => storage.getItem(key)) ?? "";
  addEventListener("pagehide", () => inSession((storage) => storage.setItem(key, field.isConnected ? field.value : "")));
  inSession((storage) => storage.removeItem(key));
}

/**
 * @template T
 * @param {(storage: Storage) => T} use
 * @returns {T | null} Null if storage is blocked or full.
 */
function inSession(use) {
  try {
    return use(sessionStorage);
  } catch {
    return null;
  }
}

/**
 * Called from the page just before it is drawn. The caret moves to the field that takes this one's place.
 * @param {string} name
 * @returns {string}
 */
function takeEarlyInput(name) {
  const field = earlyField(name);
  if (field && field === document.activeElement) {
    const { selectionStart, selectionEnd } = field;
    new MutationObserver((_, observer) => {
      /** @type {HTMLInputElement | null} */
      const successor = document.querySelector(name === "table" ? ".data textarea" : ".data .latitude input");
      if (!successor) return;
      observer.disconnect();
      successor.focus();
      successor.setSelectionRange(selectionStart, selectionEnd);
    }).observe(document.body, { childList: true, subtree: true });
  }
  return field?.value ?? "";
}

/** @returns {Promise<void>} */
async function startPage() {
  try {
    // Where the files are at hand, there is nothing to gain from starting on the first part.
    const isAtHand = !BUILD || navigator.serviceWorker?.controller;
    await wasm_bindgen({ module_or_path: (await program(isAtHand ? "page" : "first")).module });
  } catch (error) {
    const cause = typeof WebAssembly === "undefined" ? "this browser has WebAssembly turned off" : String(error);
    const status = document.getElementById("loading");
    if (status) status.textContent = `The calculator could not start: ${cause}. Check the connection and reload, or try a newer browser.`;
    document.querySelector(".splash progress")?.remove();
  }
}

keepEarlyInput("table");
keepEarlyInput("latitude");
addEventListener("DOMContentLoaded", startPage);
