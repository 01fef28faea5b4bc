// Starts the wasm page, and gives it workers that run a wasm program off the main thread.
"use strict";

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
  const response = await fetch(name);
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
 * @param {string} name
 * @returns {Promise<Program>}
 */
async function compile(name) {
  const [module, glue] = await Promise.all([
    asset(`${name}_bg.wasm`).then(async (wasm) => WebAssembly.compile(await wasm.arrayBuffer())),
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
// eslint-disable-next-line no-unused-vars
async function startWorker(name) {
  const { module, workerUrl } = await program(name);
  const worker = new Worker(workerUrl);
  worker.postMessage(module);
  return worker;
}

/** @returns {Promise<void>} */
async function startPage() {
  try {
    await wasm_bindgen({ module_or_path: (await program("page")).module });
  } catch (error) {
    const cause = typeof WebAssembly === "undefined" ? "this browser has WebAssembly turned off" : String(error);
    const status = document.getElementById("loading");
    if (status) status.textContent = `The calculator could not start: ${cause}. Check the connection and reload, or try a newer browser.`;
  }
}

startPage();
