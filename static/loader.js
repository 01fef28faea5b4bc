// Starts the wasm page and the service worker, and gives the page workers that run wasm off the main thread.
/* exported applyUpdate */
"use strict";

/** Set by scripts/build on the hosted page only, so a development server or the single file keeps no copy. */
const BUILD = document.querySelector("meta[name=build]")?.getAttribute("content");

const IS_PACKED = document.documentElement.hasAttribute("data-packed");

/**
 * A file of the site: fetched, or unpacked from the single offline file.
 * @param {string} name
 * @returns {Promise<Response>}
 */
async function asset(name) {
  const packed = document.querySelector(`script[data-file="${name}"]`)?.textContent;
  if (packed) {
    const gzipped = new Blob([Uint8Array.from(atob(packed), (character) => character.charCodeAt(0))]);
    return new Response(gzipped.stream().pipeThrough(new DecompressionStream("gzip")));
  }
  const response = await fetch(BUILD ? `${name}?build=${BUILD}` : name);
  if (!response.ok) throw new Error(`${name} could not be fetched (${response.status})`);
  return response;
}

/** The body of a worker: its first message is the compiled program, and every later one a request. */
function serveRequests() {
  onmessage = (start) => {
    wasm_bindgen.initSync({ module: start.data });
    onmessage = (request) => {
      const answer = wasm_bindgen.answer(request.data);
      postMessage(answer, { transfer: [answer.buffer] });
    };
  };
}

/** @typedef {{ module: WebAssembly.Module, workerUrl: string }} Program */

/** @type {Map<string, Promise<Program>>} */
const programs = new Map();

/**
 * A program's wasm, which scripts/build packs and a development server does not.
 * @param {string} name
 * @returns {Promise<BufferSource>}
 */
async function wasmOf(name) {
  const bytesOf = async (/** @type {string} */ file) => new Uint8Array(await (await asset(file)).arrayBuffer());
  if (!IS_PACKED || name === "unpacker") return bytesOf(`${name}_bg.wasm`);
  const [packed, unpacker] = await Promise.all([bytesOf(`${name}_bg.wasm.lzma`), startWorker("unpacker")]);
  return new Promise((resolve, reject) => {
    unpacker.onmessage = (answer) => resolve(answer.data);
    unpacker.onerror = () => reject(new Error(`${name} could not be unpacked`));
    unpacker.postMessage(packed);
  }).finally(() => unpacker.terminate());
}

/**
 * @param {string} name
 * @returns {Promise<Program>}
 */
async function compile(name) {
  const [module, glue] = await Promise.all([
    wasmOf(name).then((wasm) => WebAssembly.compile(wasm)),
    asset(`${name}.js`).then((script) => script.text()),
  ]);
  // A blob, because a page opened from a memory stick may not start a worker from a file.
  const source = new Blob([glue, `;(${serveRequests})();`], { type: "text/javascript" });
  return { module, workerUrl: URL.createObjectURL(source) };
}

/**
 * @param {string} name
 * @returns {Promise<Program>}
 */
function program(name) {
  const compiled = programs.get(name) ?? compile(name);
  programs.set(name, compiled);
  compiled.catch(() => programs.delete(name));
  return compiled;
}

/**
 * Called from the page.
 * @param {string} name
 * @returns {Promise<Worker>}
 */
async function startWorker(name) {
  const { module, workerUrl } = await program(name);
  const worker = new Worker(workerUrl);
  worker.postMessage(module);
  return worker;
}

/** @type {ServiceWorkerRegistration | undefined} */
let registration;

/**
 * Keeps the site for use offline, and tells the page when a newer build is waiting.
 * @returns {Promise<void>}
 */
async function keepOffline() {
  const registered = (registration = await navigator.serviceWorker.register("service-worker.js"));
  const announce = () => registered.waiting && registered.active && dispatchEvent(new Event("updateready"));
  const watch = () => registered.installing?.addEventListener("statechange", announce);
  registered.addEventListener("updatefound", watch);
  watch();
  announce();
  // An installed app may stay open for weeks. With no network there is nothing to learn.
  document.addEventListener("visibilitychange", () => document.hidden || registered.update().catch(() => {}));
}

/**
 * Called from the page.
 * @returns {void}
 */
function applyUpdate() {
  // Another tab may have applied it already.
  if (!registration?.waiting) return location.reload();
  const { waiting } = registration;
  waiting.addEventListener("statechange", () => waiting.state === "activated" && location.reload());
  waiting.postMessage("activate");
}

/** @returns {Promise<void>} */
async function startPage() {
  try {
    await wasm_bindgen({ module_or_path: (await program("page")).module });
    // Plain HTTP and private windows have no service workers; the page works there all the same.
    if (BUILD) keepOffline().catch(() => {});
  } catch (error) {
    const cause = typeof WebAssembly === "undefined" ? "this browser has WebAssembly turned off" : String(error);
    const status = document.getElementById("loading");
    if (status) status.textContent = `The calculator could not start: ${cause}. Check the connection and reload, or try a newer browser.`;
  }
}

startPage();
