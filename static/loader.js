// Fetches the site's files, starts the wasm page and the service worker, and gives the page workers that run wasm.
/* exported fetchData, offlineState, storeOffline, takeEarlyInput */
"use strict";

/** Set by scripts/site.js on the hosted page only, so a development server or the single file keeps no copy. */
const BUILD = document.querySelector("meta[name=build]")?.getAttribute("content");

// Files

/** With nothing received for this long, a download is given up. */
const STALL_SECONDS = 20;

/**
 * These are fetched past the browser's cache. That may hold a half-uploaded copy, or make a new request wait for a stalled one.
 * @type {Set<string>}
 */
const failedFiles = new Set();

/** @typedef {{ address: string, size?: number, sha256?: string, isPacked?: boolean }} SiteFile */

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

/**
 * Any file of the site, verified and unpacked. It fails with a sentence for the user.
 * @param {string} name
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function fetchFile(name) {
  // The built page lists its files. A development server has each under its own name.
  /** @type {SiteFile} */
  const file = JSON.parse(document.getElementById("files")?.textContent ?? "{}")[name] ?? { address: name };
  const showProgress = (/** @type {number} */ share) => {
    if (name === "page_bg.wasm") document.querySelector(".splash progress")?.setAttribute("value", String(share));
  };
  const downloaded = download(file, failedFiles.has(name) ? "reload" : "default", showProgress).catch((error) => {
    failedFiles.add(name);
    if (error.cause === "stalled") throw error;
    return download(file, "reload", showProgress);
  });
  if (!file.isPacked) return downloaded;
  const [packed] = await Promise.all([downloaded, program("unpacker")]);
  return unpacked(packed);
}

/**
 * @param {SiteFile} file
 * @param {RequestCache} cache
 * @param {(share: number) => void} showProgress
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function download(file, cache, showProgress) {
  const stop = new AbortController();
  /** @type {<T>(step: Promise<T>) => Promise<T>} */
  const watched = async (step) => {
    const timer = setTimeout(() => stop.abort(), 1000 * STALL_SECONDS);
    try {
      return await step;
    } catch {
      if (stop.signal.aborted) throw new Error(`Nothing arrived for ${STALL_SECONDS} seconds.`, { cause: "stalled" });
      throw new Error("The server could not be reached.");
    } finally {
      clearTimeout(timer);
    }
  };
  const response = await watched(fetch(file.address, { cache, signal: stop.signal }));
  if (!response.ok || !response.body) throw new Error(`The server answered with error ${response.status}.`);
  const [reader, chunks] = [response.body.getReader(), /** @type {BlobPart[]} */ ([])];
  let size = 0;
  for (let read = await watched(reader.read()); !read.done; read = await watched(reader.read())) {
    chunks.push(read.value);
    size += read.value.length;
    if (file.size) showProgress(size / file.size);
  }
  const bytes = new Uint8Array(await new Blob(chunks).arrayBuffer());
  if (file.sha256 && !(await isWhole(bytes, file))) throw new Error("A file arrived damaged.");
  return bytes;
}

/**
 * Plain HTTP has no digests, so there the size must do.
 * @param {Uint8Array<ArrayBuffer>} bytes
 * @param {SiteFile} file
 * @returns {Promise<boolean>}
 */
async function isWhole(bytes, file) {
  if (!crypto.subtle) return bytes.length === file.size;
  return btoa(String.fromCharCode(...new Uint8Array(await crypto.subtle.digest("SHA-256", bytes)))) === file.sha256;
}

/**
 * @param {Uint8Array<ArrayBuffer>} packed
 * @returns {Promise<Uint8Array<ArrayBuffer>>}
 */
async function unpacked(packed) {
  const unpacker = await startWorker("unpacker");
  return new Promise((resolve, reject) => {
    unpacker.onmessage = (answer) => resolve(answer.data);
    unpacker.onerror = () => reject(new Error("A file could not be unpacked."));
    unpacker.postMessage(packed);
  }).finally(() => unpacker.terminate());
}

/** A file of static/data. Called from the page. */
const fetchData = once((name) => fetchFile(`data/${name}`));

// Programs

/** The body of a worker: its first message is the compiled program, and every later one a request. */
function serveRequests() {
  // plotters-canvas knows a canvas's context only by the name that it has on a page.
  Object.assign(self, { CanvasRenderingContext2D: self.OffscreenCanvasRenderingContext2D });
  onmessage = (start) => {
    wasm_bindgen.initSync({ module: start.data });
    onmessage = (request) => {
      Promise.resolve(wasm_bindgen.answer(request.data)).then((answer) => postMessage(answer, { transfer: [answer.buffer] }));
    };
  };
}

/** @type {(name: string) => Promise<{ module: WebAssembly.Module, workerUrl: string }>} */
const program = once(async (name) => {
  const compiled = fetchFile(`${name}_bg.wasm`).then((wasm) => WebAssembly.compile(wasm));
  const glueInPage = document.querySelector(`script[data-file="${name}.js"]`)?.textContent;
  const [module, glue] = await Promise.all([compiled, glueInPage ?? fetchFile(`${name}.js`)]);
  // A blob, because a page opened from a memory stick may not start a worker from a file.
  const source = new Blob([glue, `;(${serveRequests})();`], { type: "text/javascript" });
  return { module, workerUrl: URL.createObjectURL(source) };
});

/**
 * Called from the page too.
 * @param {string} name
 * @returns {Promise<Worker>}
 */
async function startWorker(name) {
  const { module, workerUrl } = await program(name);
  const worker = new Worker(workerUrl);
  worker.postMessage(module);
  return worker;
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

/** Called from the page after each result, so that this holds none up, and is tried again if it failed. */
function storeOffline() {
  if (BUILD) keepOffline("").catch(() => setOffline("failed"));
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
 * Keeps a field's text over a reload, which many try when a load is slow.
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

/**
 * A browser that is too old for the security policy refuses even an empty wasm program.
 * @returns {boolean}
 */
function canStart() {
  try {
    new WebAssembly.Module(new TextEncoder().encode("\0asm\x01\0\0\0"));
    return "HTMLDialogElement" in window;
  } catch {
    return false;
  }
}

/**
 * The style shows that state's part of the first screen. Where this script cannot run at all, it is "unsupported".
 * @param {"loading" | "failed" | "unsupported"} state
 */
function setStart(state) {
  document.documentElement.dataset.start = state;
}

/** @returns {Promise<void>} */
async function startPage() {
  setStart("loading");
  try {
    await wasm_bindgen({ module_or_path: (await program("page")).module });
  } catch (error) {
    document.getElementById("cause")?.replaceChildren(error instanceof Error ? error.message : String(error));
    setStart(error instanceof WebAssembly.CompileError ? "unsupported" : "failed");
  }
}

if (canStart()) {
  setStart("loading");
  addEventListener("DOMContentLoaded", () => {
    keepEarlyInput("table");
    keepEarlyInput("latitude");
    document.getElementById("retry")?.addEventListener("click", startPage);
    startPage();
  });
}
